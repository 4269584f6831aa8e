// What the components share: messages to the server, and a view in the chosen renderer.
import { ThemedView } from "./views.js";

let serial = Date.now();

export class Part {
  constructor(host) {
    this.host = host;
    this.sent = [];
  }

  /** Streamlit may merge quick changes of state, so the last few messages go together, each with a number. */
  send(message) {
    this.sent = [...this.sent.slice(-19), { ...message, id: ++serial }];
    this.component.setStateValue("messages", this.sent);
    return serial;
  }

  useView(canvas, renderer, events) {
    if (this.view?.renderer !== renderer) {
      this.view?.destroy();
      this.view = new ThemedView(canvas, renderer, this.component.data.palettes, events, this.component.data);
    }
    return this.view;
  }

  destroy() {
    this.view?.destroy();
  }
}
