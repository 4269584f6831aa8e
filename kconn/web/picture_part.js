// The component that shows a single picture.
import { el, legendItems } from "./dom.js";
import { Part } from "./part.js";

export class PicturePart extends Part {
  constructor(host) {
    super(host);
    this.canvas = el("div", { class: "kc-canvas", role: "img" });
    this.legend = el("ul", { class: "kc-legend", "aria-label": "Legend" });
    this.fit = el("button", { class: "kc-fit", title: "Undo the zoom", onclick: () => this.view.reset() }, "Fit");
    this.root = el("div", { class: "kc kc-stage kc-picture" }, this.canvas, this.fit, this.legend);
    host.replaceChildren(this.root);
  }

  async update(component) {
    this.component = component;
    const { figure, renderer, clickable, legend, answered } = component.data;
    this.root.classList.toggle("kc-clickable", clickable);
    this.fit.hidden = renderer === "svg";
    this.canvas.setAttribute("aria-label", figure.description);
    this.legend.hidden = !legend;
    this.legend.replaceChildren(...legendItems(figure));
    const view = this.useView(this.canvas, renderer, (event) => this.clicked(event));
    await view.draw(figure);
    for (const { id, node } of this.sent) if (id > answered && node !== undefined) view.press(node);
  }

  clicked(event) {
    if (!this.component.data.clickable) return;
    if ("node" in event) this.view.press(event.node);
    this.send(event);
  }
}
