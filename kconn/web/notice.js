// The box over the player that says what went wrong, or that the server is still at work.
import { el } from "./dom.js";

const PATIENCE = 300; // milliseconds before it says so

export class Notice {
  /** `dismissed` is called by its button, and `abandoned` when nobody waits for the work any more. */
  constructor(dismissed, abandoned) {
    Object.assign(this, { dismissed, abandoned, awaited: null });
    this.node = el("div", { class: "kc-notice", role: "alert", hidden: true });
  }

  get active() {
    return Boolean(this.awaited) || !this.node.hidden;
  }

  say(text, waiting = false) {
    const button = el("button", { onclick: this.dismissed }, waiting ? "Cancel" : "Close", el("kbd", {}, "Esc"));
    this.node.replaceChildren(el("span", {}, text), button);
    this.node.classList.toggle("kc-waiting", waiting);
    this.node.hidden = false;
  }

  /** The outcome of `work`, or null if the user has cancelled it or moved on. */
  async wait(work) {
    clearTimeout(this.awaited);
    const own = (this.awaited = setTimeout(() => this.say("Working it out…", true), PATIENCE));
    const outcome = await work(() => this.awaited === own);
    if (this.awaited !== own) return null;
    this.hide();
    return outcome;
  }

  cancel() {
    if (this.awaited) this.abandoned();
    this.hide();
  }

  hide() {
    clearTimeout(this.awaited);
    this.awaited = null;
    this.node.hidden = true;
  }
}
