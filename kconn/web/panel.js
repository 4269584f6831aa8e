// The column beside the picture: words, lemma, the ways into side tracks, and bars or pseudocode and budget.
import { el, markup } from "./dom.js";

const ASIDES = { why: ["Why?", "W"], how: ["How?", "H"] };
const FIRST_CONTROL = ".kc-answers input, .kc-asking .kc-chips button, .kc-options button, .kc-answers .kc-main";

export function explanation(frame, player) {
  const asides = Object.keys(ASIDES).filter((kind) => frame[kind]);
  return [
    frame.headline && el("h2", {}, unbroken(frame.headline)),
    prose(frame),
    frame.text && el("p", {}, unbroken(frame.text)),
    frame.pick && picker(frame, player),
    ...offers(frame, player),
    (frame.lemma || frame.formula) && lemma(frame, player),
    frame.bars?.length && el("div", { class: "kc-bars" }, frame.bars.map(barRow)),
    asides.length && el("div", { class: "kc-asides" }, asides.map((kind) => asideButton(kind, frame[kind].title, player))),
    frame.code && el("ol", { class: "kc-code kc-folded", "aria-label": "Pseudocode" },
      frame.code.map((line, place) => el("li", { "aria-current": place === frame.line && "step", class: !near(place, frame) && "kc-far" }, line))),
    frame.code && !frame.bars.length && el("div", { class: "kc-budget kc-folded" },
      el("div", { class: "kc-row kc-head" }, el("span", {}, "Spent, of the proof's budget"), el("span", {}, frame.yardstick)),
      frame.budget.map(barRow)),
  ];
}

/** Whether a line of the pseudocode is one of the three around the current one. */
function near(place, { line, code }) {
  return Math.abs(place - Math.max(1, Math.min(line ?? 0, code.length - 2))) <= 1;
}

export function prose(frame) {
  return frame.prose && el("div", { class: "kc-prose" }, markup(frame.prose));
}

export function offers(frame, player) {
  return player.server ? frame.offers.map(([label, action]) => el("button", { class: "kc-offer", onclick: () => player.tell(action) }, label)) : [];
}

function lemma(frame, player) {
  const name = frame.why
    ? el("button", { class: "kc-lemma-name", title: "See why (W)", onclick: () => player.open("why") }, frame.lemma)
    : el("b", {}, frame.lemma);
  const trust = frame.trusted && el("span", { class: "kc-trust", title: "The paper cites this result and does not prove it" }, "taken on trust");
  return el("div", { class: "kc-lemma" }, frame.lemma && el("div", {}, name, trust), frame.formula && el("div", { class: "kc-formula" }, markup(frame.formula)));
}

function asideButton(kind, title, player) {
  const [label, key] = ASIDES[kind];
  return el("button", { class: `kc-open kc-${kind}`, title, "aria-keyshortcuts": key, onclick: () => player.open(kind) },
    el("b", {}, label), el("span", {}, title.replace(/^(Why|How) /, "")), el("kbd", {}, key));
}

function barRow({ name, label, text, filled, tone }) {
  return el("div", { class: "kc-row", "data-tone": tone, style: `--filled:${filled * 100}%` }, el("span", {}, label ? markup(label) : name), el("span", {}, text));
}

/** Keep short terms such as "A–B" and "4-connected" on one line. */
function unbroken(text) {
  return text.split(/( )/).map((word) => (/.[-–→]./.test(word) && word.length < 18 ? el("span", { class: "kc-term" }, word) : word));
}

export function nodeChips(names, among, chosen, player) {
  return el("div", { class: "kc-chips" }, among.map((node) =>
    el("button", { "aria-pressed": String(chosen.includes(node)), "data-focus": `node ${node}`, onclick: () => player.click({ node }) }, names[node])));
}

function picker({ pick, names }, player) {
  if (!player.server) return el("p", { class: "kc-small" }, "In the app, this choice of nodes is yours.");
  if (!pick.single) return el("div", { class: "kc-pick" }, pick.prompt, nodeChips(names, pick.among, pick.chosen, player));
  const onchange = (event) => player.click({ node: Number(event.target.value) });
  return el("label", { class: "kc-pick" }, `${pick.prompt} `, el("select", { "data-focus": "pick", onchange },
    pick.among.map((node) => el("option", { value: node, selected: node === pick.chosen[0] }, names[node]))));
}

/** Replace the panel's content, keeping keyboard focus, and make all of it fit. */
export function fill(panel, parts) {
  const focused = panel.contains(document.activeElement);
  const name = focused && document.activeElement.dataset.focus;
  const idle = document.hasFocus() && [document.body, panel.parentElement].includes(document.activeElement);
  panel.replaceChildren(...parts.filter(Boolean));
  panel.scrollTop = 0;
  if (focused) {
    const again = [...panel.querySelectorAll("[data-focus]")].find((node) => node.dataset.focus === name);
    (again ?? panel.querySelector(FIRST_CONTROL) ?? panel).focus({ preventScroll: true });
  } else if (idle && !matchMedia("(pointer: coarse)").matches) {
    panel.querySelector(".kc-answers input")?.focus({ preventScroll: true });
  }
  fit(panel);
}

/** The type shrinks a little, then the pseudocode gives up its far lines, then the type shrinks more. The rest scrolls. */
export function fit(panel) {
  const excess = () => panel.scrollHeight / (panel.clientHeight + 1);
  const [most, least] = ["most", "least"].map((end) => Number(getComputedStyle(panel).getPropertyValue(`--kc-${end}-type`)));
  panel.style.fontSize = `${most}%`;
  panel.classList.remove("kc-tight");
  if (excess() > 1.12) panel.classList.add("kc-tight");
  for (let size = most - 3; size >= least && excess() > 1; size -= 3) panel.style.fontSize = `${size}%`;
}
