// The component that shows HTML which kconn wrote itself.
import { markup } from "./dom.js";

export class MarkupPart {
  constructor(host) {
    this.host = host;
  }

  update({ data: { html } }) {
    if (html !== this.html) this.host.replaceChildren(...markup(html));
    this.html = html;
  }

  destroy() {}
}
