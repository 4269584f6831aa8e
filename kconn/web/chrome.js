// All that stands around the picture and the panel: the phases or the trail above, and the controls below.
import { el } from "./dom.js";

const SPEEDS = [0.5, 1, 2, 4, 8];

function control(label, onclick, more = {}) {
  return el("button", { onclick, ...more }, label);
}

function relabel(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export class Chrome {
  constructor(player) {
    this.player = player;
    this.phases = el("nav", { class: "kc-phases", "aria-label": "Phases" });
    this.trail = el("nav", { class: "kc-trail", "aria-label": "The way back", hidden: true });
    this.back = control("◀ Back", () => player.move(-1), { class: "kc-back", title: "← or Page Up" });
    this.next = control("Next ▶", () => player.move(1, true), { class: "kc-main", title: "→, Page Down or Space" });
    this.play = control("Play", () => player.playing(!player.timer), { class: "kc-play kc-folded" });
    this.speed = el("select", { class: "kc-folded", "aria-label": "Speed", onchange: () => player.timer && player.playing(true) },
      SPEEDS.map((speed) => el("option", { value: speed, selected: speed === 1 }, `${speed}×`)));
    this.scrubber = el("input", { type: "range", min: 0, "aria-label": "Step", oninput: () => player.goToStep(Number(this.scrubber.value)) });
    this.results = el("div", { class: "kc-results" });
    this.counter = el("span", { class: "kc-counter" });
    this.extras = el("span", { class: "kc-extras kc-folded" });
    this.presenter = control("Present", () => player.present(!player.presenting, true), { class: "kc-folded", title: "Large type, nothing else (P)" });
    const more = control("More", () => more.setAttribute("aria-expanded", player.root.classList.toggle("kc-unfolded")),
      { class: "kc-more", "aria-expanded": "false" });
    this.controls = el("div", { class: "kc-controls" }, this.back, this.play, this.speed, this.next,
      el("div", { class: "kc-scrubber kc-folded" }, this.scrubber, this.results), this.counter, more, this.extras, this.presenter);
  }

  load(deck) {
    this.phases.replaceChildren(...deck.phases.map(([phase, start]) => control(phase, () => this.player.goToStep(start))));
  }

  /** The page's own buttons as [label, action], a label for Next at the very end, and right or wrong by step. */
  offer({ buttons, finish, results }) {
    const offered = JSON.stringify([buttons, finish, results]);
    if (offered === this.offered) return;
    Object.assign(this, { offered, finish });
    this.extras.replaceChildren(...buttons.map(([label, action]) => control(label, () => this.player.tell(action))));
    this.results.replaceChildren(...results.map(([share, right]) =>
      el("span", { class: right ? "kc-right" : "kc-wrong", style: `left:${share * 100}%` }, right ? "✓" : "✕")));
  }

  show(levels) {
    const [main, level, aside] = [levels[0], levels.at(-1), levels.length > 1];
    const current = main.reel.phases.findLastIndex(([, start]) => start <= main.step);
    [...this.phases.children].forEach((phase, place) => phase.setAttribute("aria-current", place === current));
    this.phases.hidden = this.results.hidden = aside;
    this.trail.hidden = !aside;
    if (aside) this.trail.replaceChildren(...this.crumbs(levels));
    this.scrubber.max = level.reel.steps - 1;
    this.scrubber.value = level.step;
    this.counter.textContent = `${level.step + 1} / ${level.reel.steps}`;
    relabel(this.next, (level.atEnd && (aside ? "Return ↩" : this.finish)) || "Next ▶");
    this.back.setAttribute("aria-disabled", !aside && level.at === 0);
    this.next.setAttribute("aria-disabled", !aside && level.atEnd && !this.finish);
  }

  crumbs(levels) {
    const name = (level) => (level.kind ? level.reel.title : `Step ${level.step + 1}: ${level.frame.headline}`);
    return [
      ...levels.slice(0, -1).map((level, depth) => control(name(level), () => this.player.leave(depth), { class: "kc-crumb", title: name(level) })),
      el("span", { "aria-current": "location", title: name(levels.at(-1)) }, name(levels.at(-1))),
      control(["↩ Return", el("kbd", {}, "Esc")], () => this.player.leave(), { class: "kc-leave" }),
    ];
  }
}
