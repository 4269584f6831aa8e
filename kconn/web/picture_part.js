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
    const { figure, renderer, clickable, legend } = component.data;
    this.root.classList.toggle("kc-clickable", clickable);
    this.fit.hidden = renderer === "svg";
    this.canvas.setAttribute("aria-label", figure.description);
    this.legend.hidden = !legend;
    this.legend.replaceChildren(...legendItems(figure));
    const events = (event) => this.component.data.clickable && this.send(event);
    await this.useView(this.canvas, renderer, events).draw(figure);
    this.root.dataset.renderer = renderer;
  }
}
