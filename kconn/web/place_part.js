// The component that tells the server which slide of a lesson the student has reached, once they pause.
import { Part } from "./part.js";

const PAUSE = 500;

export class PlacePart extends Part {
  constructor(host) {
    super(host);
    this.listeners = new AbortController();
    window.addEventListener("kconn-place", ({ detail: { step } }) => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.tell(step), PAUSE);
    }, { signal: this.listeners.signal });
  }

  update(component) {
    this.component = component;
  }

  tell(step) {
    if (step !== this.told) this.send({ step });
    this.told = step;
  }

  destroy() {
    clearTimeout(this.timer);
    this.listeners.abort();
  }
}
