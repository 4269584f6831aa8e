// The component that shows a single picture.
import { el, legendItems } from "./dom.js";
import { Part } from "./part.js";

export class PicturePart extends Part {
  constructor(host) {
    super(host);
    this.canvas = el("div", { class: "kc-canvas", role: "img" });
    this.legend = el("ul", { class: "kc-legend", "aria-label": "Legend" });
    this.fit = el("button", { class: "kc-fit", title: "Undo the zoom", onclick: () => this.view.reset() }, "Fit");
    this.cut = el("button", { class: "kc-cut", title: "Sort the nodes by their side of the cut (C)", onclick: () => this.toggleCut() }, "Cut view");
    this.root = el("div", { class: "kc kc-stage kc-picture" }, this.canvas, this.fit, el("div", { class: "kc-below" }, this.legend, this.cut));
    host.replaceChildren(this.root);
    this.listeners = new AbortController();
    window.addEventListener("keydown", (event) => this.key(event), { capture: true, signal: this.listeners.signal });
  }

  async update(component) {
    this.component = component;
    const { figure, renderer, clickable, legend, answered, cut } = component.data;
    this.root.classList.toggle("kc-clickable", clickable);
    this.fit.hidden = renderer === "svg";
    this.canvas.setAttribute("aria-label", figure.description);
    this.legend.hidden = !legend;
    this.legend.replaceChildren(...legendItems(figure));
    this.cut.hidden = cut === null;
    this.cut.setAttribute("aria-pressed", this.sent.findLast((message) => message.id > answered && "cut" in message)?.cut ?? cut);
    const view = this.useView(this.canvas, renderer, (event) => this.clicked(event));
    await view.draw(figure);
    for (const { id, node } of this.sent) if (id > answered && node !== undefined) view.press(node);
  }

  clicked(event) {
    if (!this.component.data.clickable) return;
    if ("node" in event) this.view.press(event.node);
    this.send(event);
  }

  toggleCut() {
    const cut = this.cut.getAttribute("aria-pressed") !== "true";
    this.cut.setAttribute("aria-pressed", cut);
    this.send({ cut });
  }

  key(event) {
    if (event.key?.toLowerCase() !== "c" || event.altKey || event.ctrlKey || event.metaKey || event.repeat || this.cut.hidden) return;
    if (event.target.closest?.('textarea, select, [contenteditable], input:not([type="checkbox"], [type="radio"])')) return;
    this.toggleCut();
    event.stopPropagation(); // to Streamlit, C means "clear the cache"
  }

  destroy() {
    this.listeners.abort();
    super.destroy();
  }
}
