// Steps through a deck of frames. All frames are in the page, so a step never waits for the server.
import { el, legendItems } from "./dom.js";
import { explanation, fill, fit, question } from "./panel.js";

const KEYS = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
const SECONDS_A_STEP = 4;

export class Player {
  /** `server` is absent offline. It has request(message), stepped(step) and the buttons to offer. */
  constructor(host, server = null) {
    this.server = server;
    this.at = 0;
    this.chosen = new Set();
    this.build(host);
    this.listeners = new AbortController();
    const options = { capture: true, signal: this.listeners.signal };
    window.addEventListener("keydown", (event) => this.key(event), options);
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.present(false), options);
    this.sizes = new ResizeObserver(() => fit(this.panel));
    this.sizes.observe(this.canvas);
  }

  build(host) {
    const button = (label, onclick, more = {}) => el("button", { onclick, ...more }, label);
    this.phases = el("nav", { class: "kc-phases", "aria-label": "Phases" });
    this.canvas = el("div", { class: "kc-canvas", role: "img" });
    this.legend = el("ul", { class: "kc-legend", "aria-label": "Legend" });
    this.panel = el("section", { class: "kc-panel", "aria-live": "polite", tabindex: -1 });
    this.back = button("◀ Back", () => this.move(-1), { title: "← or Page Up" });
    this.next = button("Next ▶", () => this.move(1), { class: "kc-main", title: "→ or Page Down" });
    this.play = button("Play", () => this.playing(!this.timer), { class: "kc-play" });
    this.speed = el("select", { "aria-label": "Speed", onchange: () => this.timer && this.playing(true) },
      [0.5, 1, 2, 4, 8].map((speed) => el("option", { value: speed, selected: speed === 1 }, `${speed}×`)));
    this.scrubber = el("input", { type: "range", min: 0, "aria-label": "Step", oninput: () => this.goToStep(Number(this.scrubber.value)) });
    this.counter = el("span", { class: "kc-counter" });
    this.presenter = button("Present", () => this.present(!this.presenting, true), { title: "Large type, nothing else (P)" });
    const extras = (this.server?.buttons ?? []).map(([label, action]) =>
      button(label, () => this.server.request({ action, step: this.step }), { class: "kc-extra" }));
    const reset = this.server && button("Fit", () => this.view.reset(), { class: "kc-fit", title: "Undo the zoom" });
    this.root = el("div", { class: "kc kc-player" },
      this.phases,
      el("div", { class: "kc-stage" }, this.canvas, reset, this.legend),
      this.panel,
      el("div", { class: "kc-controls" }, this.back, this.play, this.speed, this.next, this.scrubber, this.counter, extras, this.presenter));
    host.replaceChildren(this.root);
  }

  get step() {
    return this.deck.frames[this.at].step;
  }

  load(deck, view, step) {
    this.deck = deck;
    this.view = view;
    this.scrubber.max = deck.steps - 1;
    this.phases.replaceChildren(...deck.phases.map((phase) =>
      el("button", { onclick: () => this.go(deck.frames.findIndex((frame) => frame.phase === phase)) }, phase)));
    this.go(deck.frames.findLastIndex((frame) => frame.step <= step));
  }

  goToStep(step) {
    this.go(this.deck.frames.findIndex((frame) => frame.step === step));
  }

  move(by) {
    this.go(this.at + by);
  }

  go(at) {
    this.at = Math.max(0, Math.min(at, this.deck.frames.length - 1));
    this.chosen.clear();
    this.asked = null;
    const frame = this.deck.frames[this.at];
    if (frame.form || this.at === this.deck.frames.length - 1) this.playing(false);
    this.show(frame);
    this.server?.stepped(this.step);
  }

  /** A press is drawn at once. Further ones before the screen has caught up all count, and only the last is drawn. */
  show(frame) {
    this.frame = frame;
    this.behind = true;
    if (this.waiting) return;
    queueMicrotask(() => this.paint());
    this.waiting = requestAnimationFrame(() => {
      this.waiting = null;
      if (this.behind) this.show(this.frame);
    });
  }

  async paint() {
    this.behind = false;
    const { frame, deck, step } = this;
    const { phase, form } = deck.frames[this.at];
    const figure = Object.fromEntries(Object.entries(frame.figure).map(([key, value]) =>
      [key, value?.pooled ? value.pooled.map((place) => deck.pool[place]) : value]));
    [...this.phases.children].forEach((button, place) => button.setAttribute("aria-current", deck.phases[place] === phase));
    this.scrubber.value = step;
    this.counter.textContent = `${step + 1} / ${deck.steps}`;
    this.back.setAttribute("aria-disabled", this.at === 0);
    this.next.setAttribute("aria-disabled", this.at === deck.frames.length - 1);
    this.canvas.setAttribute("aria-label", figure.description);
    this.legend.replaceChildren(...legendItems(figure));
    this.legend.title = deck.credit;
    const actions = this.server ? this.actions() : {};
    fill(this.panel, form ? question(frame, deck, this.chosen, actions) : explanation(frame, deck, actions));
    await this.view.draw(figure);
    Object.assign(this.root.dataset, { step, renderer: deck.renderer, title: deck.title });
  }

  actions() {
    return {
      pick: (node) => this.pick(node),
      submit: (value) => this.ask({ action: "answer", nodes: [...this.chosen], value }),
      retry: () => this.go(this.at),
      next: () => this.move(1),
      example: () => this.server.request({ action: "example", step: this.step }),
    };
  }

  pick(node) {
    const frame = this.deck.frames[this.at];
    if (node >= this.deck.names.length) return;
    if (frame.pick && node !== frame.pick.root) {
      this.ask({ action: "paths", nodes: [node] });
    } else if (frame.form === "nodes" && !this.frame.verdict) {
      if (!this.chosen.delete(node)) this.chosen.add(node);
      this.ask({ action: "choose", nodes: [...this.chosen] });
    }
  }

  ask(message) {
    this.playing(false);
    this.asked = this.server.request({ ...message, step: this.step });
  }

  /** The server's answer to a request, unless the user has moved on. */
  reply({ to, frame }) {
    if (to === this.asked) this.show(frame);
  }

  playing(on) {
    clearInterval(this.timer);
    if (on && this.at === this.deck.frames.length - 1) this.go(0);
    this.timer = on ? setInterval(() => this.move(1), (1000 * SECONDS_A_STEP) / Number(this.speed.value)) : null;
    this.play.textContent = on ? "Pause" : "Play";
  }

  present(on, fullscreen = false) {
    this.presenting = on;
    this.root.classList.toggle("kc-presenting", on);
    this.presenter.textContent = on ? "Leave" : "Present";
    // A browser may refuse full screen; the player fills the window all the same.
    if (on && fullscreen) document.documentElement.requestFullscreen?.().catch(() => {});
    if (!on && document.fullscreenElement) document.exitFullscreen();
  }

  key(event) {
    if (!this.deck || event.altKey || event.ctrlKey || event.metaKey) return;
    const dialog = document.querySelector('[role="dialog"], [role="listbox"]');
    // A download button drops the focus while it works, and its dialog then no longer hears Escape.
    if (event.key === "Escape" && event.target === document.body) dialog?.querySelector('[aria-label="Close"]')?.click();
    if (dialog) return;
    const typing = event.target.matches?.('textarea, input:not([type="range"], [type="checkbox"], [type="radio"])');
    if (event.key in KEYS) {
      if (typing && event.target.value && this.root.contains(event.target) && event.key.startsWith("Arrow")) return;
      this.move(KEYS[event.key]);
    } else if (event.key === "Escape" && this.presenting) {
      this.present(false);
    } else if (!typing && (event.key === "Home" || event.key === "End")) {
      this.go(event.key === "Home" ? 0 : Infinity);
    } else if (!typing && event.key === "p" && event.target.tagName !== "SELECT") {
      this.present(!this.presenting, true);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  destroy() {
    this.playing(false);
    cancelAnimationFrame(this.waiting);
    this.listeners.abort();
    this.sizes.disconnect();
  }
}
