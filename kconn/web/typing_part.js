// The component that hands over what is typed in the lesson editor at each pause, so that it is kept.
// Streamlit's text areas do that only when they are left, or at Ctrl+Enter.
const PAUSE = 1000;

export class TypingPart {
  constructor() {
    this.listeners = new AbortController();
    document.addEventListener("input", ({ target }) => {
      if (!target.matches(".st-key-editor textarea")) return;
      clearTimeout(this.timer);
      const press = new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, bubbles: true });
      this.timer = setTimeout(() => target.dispatchEvent(press), PAUSE);
    }, { signal: this.listeners.signal });
  }

  update() {}

  destroy() {
    clearTimeout(this.timer);
    this.listeners.abort();
  }
}
