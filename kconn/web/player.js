// Steps through a deck and its side tracks. A reel's frames are all in the page, so a step never waits for the server.
import { Chrome } from "./chrome.js";
import { el, legendItems } from "./dom.js";
import { pressKey } from "./keys.js";
import { Notice } from "./notice.js";
import { explanation, fill, fit } from "./panel.js";
import { question } from "./question.js";
import { Level, TrackShelf, unpack } from "./reels.js";

const SECONDS_A_STEP = 4;

export class Player {
  /** `server` is absent offline. It has request(message), which resolves with a reply or null, tell(message), cancel() and moved(place). */
  constructor(host, server = null) {
    this.server = server;
    this.levels = [];
    this.chrome = new Chrome(this);
    this.canvas = el("div", { class: "kc-canvas", role: "img" });
    this.legend = el("ul", { class: "kc-legend", "aria-label": "Legend" });
    this.panel = el("section", { class: "kc-panel", "aria-live": "polite", tabindex: -1 });
    this.notice = new Notice(() => this.arrive(), () => server.cancel());
    this.note = el("p", { class: "kc-note", hidden: true });
    this.cutter = el("button", { class: "kc-cut", hidden: true, onclick: () => this.turn() }, "Cut view", el("kbd", {}, "C"));
    const reset = server && el("button", { class: "kc-fit", title: "Undo the zoom", onclick: () => this.view.reset() }, "Fit");
    this.root = el("div", { class: "kc kc-player", tabindex: -1 },
      this.chrome.phases, this.chrome.trail,
      el("div", { class: "kc-stage" }, this.note, this.canvas, reset, el("div", { class: "kc-under" }, this.legend, this.cutter)),
      this.panel, this.chrome.controls, this.notice.node);
    // A button that was clicked would otherwise keep the focus, and Space would press it again.
    this.root.addEventListener("click", ({ detail, target }) => detail && target.closest("button") && this.root.focus({ preventScroll: true }));
    host.replaceChildren(this.root);
    this.listeners = new AbortController();
    const options = { capture: true, signal: this.listeners.signal };
    window.addEventListener("keydown", (event) => pressKey(this, event), options);
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.leftFullscreen(), options);
    this.sizes = new ResizeObserver(() => fit(this.panel));
    this.sizes.observe(this.panel);
  }

  get level() {
    return this.levels.at(-1);
  }

  /** Which slide this is, in the server's terms. */
  get place() {
    const trail = this.levels.slice(1).map((level) => [level.kind, level.step]);
    return { step: this.levels[0].step, trail, choices: this.level.choices };
  }

  /** Offline, `reels` are the side tracks, by the numbers that frames give. */
  load(deck, view, reels = []) {
    Object.assign(this, { view, reels, shelf: new TrackShelf(this.server), levels: [new Level(deck)] });
    this.chrome.load(deck);
  }

  /** Go to a place. With `unseen`, the picture stays as it is until a side track is there. */
  async jump({ step, trail = [], choices = {} }, pastQuestion, unseen = false) {
    this.levels.length = 1;
    const main = this.level;
    this.go(main.frameOf(step, pastQuestion || trail.length > 0), unseen && trail.length > 0);
    if (!trail.length) return;
    const reels = await this.tracks(trail.map(([kind], depth) => [trail.slice(0, depth), kind]), choices);
    if (!reels) return;
    let fault = null;
    for (const [depth, [kind, index]] of trail.entries()) {
      fault = reels[depth].error;
      if (fault) break;
      this.levels.push(new Level(reels[depth], kind, choices));
      this.level.at = this.level.frameOf(index, pastQuestion || depth < trail.length - 1);
      if (index >= reels[depth].steps) fault = `“${reels[depth].title}” has slides 1 to ${reels[depth].steps}, not ${index + 1}.`;
      if (fault) break;
    }
    this.go(this.level.at);
    if (fault) this.notice.say(`The link leads no further than this. ${fault}`);
  }

  goToStep(step) {
    this.go(this.level.frameOf(step));
  }

  /** Either end of a side track leads back. Only a `deliberate` press ends the deck. */
  move(by, deliberate = false) {
    const { level } = this;
    const beyond = by > 0 ? level.atEnd : level.at === 0;
    if (!beyond) this.go(level.at + by);
    else if (level.kind) this.leave();
    else if (by > 0 && deliberate && this.chrome.finish) this.tell("end");
  }

  go(at, unseen = false) {
    this.level.go(at);
    this.arrive(unseen);
  }

  arrive(unseen = false) {
    this.notice.cancel();
    Object.assign(this, { clicks: [], answer: { nodes: [], edges: [] } });
    if (this.level.frame.form || this.level.atEnd) this.playing(false);
    if (unseen) return;
    this.show();
    this.server?.moved(this.place);
  }

  async open(kind) {
    const { frame, choices } = this.level;
    if (!frame[kind]) return;
    const [reel] = this.server ? ((await this.tracks([[this.place.trail, kind]], choices)) ?? []) : [this.reels[frame[kind].reel]];
    if (reel?.error) this.notice.say(`“${frame[kind].title}” cannot be shown. ${reel.error}`);
    if (!reel?.frames) return;
    this.playing(false);
    this.levels.push(new Level(reel, kind, choices));
    this.arrive();
  }

  /** Back to the slide at this depth, as it was left. */
  leave(depth = this.levels.length - 2) {
    this.levels.length = depth + 1;
    this.playing(false);
    this.arrive();
  }

  /** Whether there was anything to get out of. */
  escape() {
    if (this.notice.active) this.arrive();
    else if (this.level.kind) this.leave();
    else if (this.presenting) this.present(false);
    else return false;
    return true;
  }

  tracks(wanted, choices) {
    return this.notice.wait((stillWanted) => this.shelf.get(this.place.step, choices, wanted, stillWanted));
  }

  fetchAhead() {
    const { step, trail, choices } = this.place;
    const wanted = ["why", "how"].filter((kind) => this.level.frame[kind]).map((kind) => [trail, kind]);
    if (!this.timer) this.shelf.fetch(step, choices, wanted, true);
  }

  async ask(message) {
    this.playing(false);
    const reply = await this.notice.wait(() => this.server.request({ ...this.place, ...message }));
    if (!reply) return;
    const { level } = this;
    const { error, choices, frame, frames, reel } = unpack(reply.json);
    this.clicks = [];
    if (choices) level.choices = choices;
    if (frame) level.answered = frame;
    if (frames) level.remade = frames;
    if (reel) {
      const { step } = level;
      level.reel = reel;
      level.at = level.frameOf(step, true);
    }
    this.show();
    if (error) this.notice.say(error);
  }

  tell(action) {
    this.playing(false);
    this.server.tell({ action, ...this.place, cut: this.cut });
  }

  /** Whether the cut view is on screen; undefined where there is none. */
  get cut() {
    const { frame, turned } = this.level;
    return frame.cut === undefined ? undefined : frame.cut !== Boolean(turned && frame.other);
  }

  turn() {
    const { level } = this;
    if (level.frame.cut === undefined) return;
    level.turned = !level.turned;
    if (level.frame.other) this.show();
    else this.ask(level.frame.form ? { action: "choose", ...this.answer } : { action: "remake", clicks: this.clicks });
  }

  /** A click on the picture, or on a button that stands for one. */
  click({ node, edge }) {
    const { pick, form, verdict, names, edges, directed } = this.level.frame;
    if (!this.server || verdict) return;
    const toggled = (list, item) => (list.includes(item) ? list.filter((other) => other !== item) : [...list, item]);
    if (pick?.among.includes(node)) {
      this.clicks.push(node);
      this.ask({ action: "remake", clicks: this.clicks });
    } else if (form === "nodes" && node < names.length) {
      this.answer.nodes = toggled(this.answer.nodes, node);
      this.ask({ action: "choose", ...this.answer });
    } else if (form === "edges" && edge) {
      const own = edges.find(([u, v]) => (u === edge[0] && v === edge[1]) || (!directed && v === edge[0] && u === edge[1]));
      if (!own) return;
      const others = this.answer.edges.filter((other) => String(other) !== String(own));
      this.answer.edges = others.length < this.answer.edges.length ? others : [...others, own];
      return void this.ask({ action: "choose", ...this.answer });
    } else return;
    this.view.press?.(node);
  }

  /** Chosen edges stay, since they can be a whole network's worth of clicks. */
  retry() {
    if (this.answer.edges.length) this.ask({ action: "choose", ...this.answer });
    else this.go(this.level.at);
  }

  /** Without a value, ask to be shown an answer. */
  submit(value) {
    if (this.server) return void this.ask({ action: value === undefined ? "reveal" : "answer", ...this.answer, value });
    this.level.answered = this.level.frame.verdicts[value ?? ""];
    this.show();
  }

  /** A press is drawn at once. Further ones before the screen has caught up all count, and only the last is drawn. */
  show() {
    this.behind = true;
    if (this.nextPaint) return;
    queueMicrotask(() => this.paint());
    this.nextPaint = requestAnimationFrame(() => {
      this.nextPaint = null;
      if (this.behind) this.show();
    });
  }

  async paint() {
    this.behind = false;
    const { level, place, cut, root } = this;
    const { frame } = level;
    const figure = (level.turned && frame.other) || frame.figure;
    this.chrome.show(this.levels);
    root.classList.toggle("kc-aside", Boolean(level.kind));
    root.classList.toggle("kc-card", !figure);
    root.classList.toggle("kc-clickable", Boolean(this.server && !frame.verdict && (frame.pick || ["nodes", "edges"].includes(frame.form))));
    this.note.textContent = frame.note;
    this.note.hidden = !frame.note;
    this.cutter.hidden = cut === undefined;
    this.cutter.setAttribute("aria-pressed", Boolean(cut));
    if (figure) {
      this.canvas.setAttribute("aria-label", figure.description);
      this.legend.replaceChildren(...legendItems(figure));
      this.legend.title = frame.credit;
    }
    fill(this.panel, (frame.form ? question : explanation)(frame, this));
    if (figure) await this.view.draw(figure);
    const trail = place.trail.map(([kind, index]) => `${kind[0]}${index + 1}`).join(".");
    Object.assign(root.dataset, { step: place.step, trail, title: this.levels[0].reel.title });
  }

  playing(on) {
    clearInterval(this.timer);
    if (on && this.level.atEnd) this.go(0);
    const seconds = SECONDS_A_STEP / Number(this.chrome.speed.value);
    this.timer = on ? setInterval(() => this.move(1), 1000 * seconds) : null;
    this.chrome.play.textContent = on ? "Pause" : "Play";
  }

  present(on, fullscreen = false) {
    this.presenting = on;
    this.root.classList.toggle("kc-presenting", on);
    this.chrome.presenter.textContent = on ? "Leave" : "Present";
    if (on) this.root.focus({ preventScroll: true });
    // A browser may refuse full screen; the player fills the window all the same. Some let it keep Escape for itself.
    if (on && fullscreen) document.documentElement.requestFullscreen?.().then(() => navigator.keyboard?.lock(["Escape"])).catch(() => {});
    if (!on && document.fullscreenElement) document.exitFullscreen();
  }

  /** Where the browser takes Escape to end full screen, it was meant for the side track all the same. */
  leftFullscreen() {
    if (this.presenting) this.escape();
  }

  destroy() {
    this.playing(false);
    this.notice.hide();
    cancelAnimationFrame(this.nextPaint);
    this.listeners.abort();
    this.sizes.disconnect();
  }
}
