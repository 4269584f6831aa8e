// The column beside the picture: narration, lemma, pseudocode and budget, or a question.
import { el } from "./dom.js";

const VERDICTS = { true: ["right", "✓ Right. "], false: ["wrong", "✕ Not quite. "], null: ["open", "? "] };

/** `actions` holds what the server can do; offline it is empty, and the controls that need it are left out. */
export function explanation(frame, deck, actions) {
  return [
    el("h2", {}, unbroken(frame.headline)),
    el("p", {}, unbroken(frame.text)),
    frame.pick && actions.pick && targetPicker(frame.pick, deck.names, actions.pick),
    frame.idle && actions.example &&
      el("button", { class: "kc-offer", onclick: actions.example }, "Open an example where this phase has work"),
    frame.lemma && el("div", { class: "kc-lemma" }, el("b", {}, frame.lemma), el("span", {}, frame.formula)),
    el("ol", { class: "kc-code", "aria-label": "Pseudocode" },
      deck.code.map((line, place) => el("li", { "aria-current": place === frame.line && "step" }, line))),
    el("div", { class: "kc-budget" },
      el("div", { class: "kc-row kc-head" }, el("span", {}, "Spent, of the proof's budget"), el("span", {}, frame.yardstick)),
      frame.budget.map((line) =>
        el("div", { class: "kc-row", style: `--filled:${line.filled * 100}%` },
          el("span", {}, line.name), el("span", {}, line.text)))),
  ];
}

/** Keep short terms such as "A–B" and "4-connected" on one line. */
function unbroken(text) {
  return text.split(/( )/).map((word) => (/.[-–→]./.test(word) && word.length < 18 ? el("span", { class: "kc-term" }, word) : word));
}

function nodeOptions(names, wanted, selected) {
  return names.map((name, node) => wanted(node) && el("option", { value: node, selected: node === selected }, name));
}

function targetPicker({ root, target }, names, pick) {
  const onchange = (event) => pick(Number(event.target.value));
  return el("label", { class: "kc-pick" }, "Click any node, or choose one: ",
    el("select", { "data-focus": "target", onchange }, nodeOptions(names, (node) => node !== root, target)));
}

export function question(frame, deck, chosen, actions) {
  const parts = [el("div", { class: "kc-kicker" }, "Your prediction"), el("h2", {}, frame.headline), el("p", {}, frame.text)];
  const button = (label, onclick, main) => el("button", { class: main && "kc-main", "data-focus": label, onclick }, label);
  const row = (...children) => el("div", { class: "kc-answers" }, ...children);
  if (frame.verdict) {
    const [mood, opening] = VERDICTS[frame.verdict.right];
    return [...parts,
      el("p", { class: `kc-verdict kc-${mood}`, role: "status" }, el("b", {}, opening), frame.verdict.text),
      row(frame.form === "nodes" && button("Try again", actions.retry), button("Continue", actions.next, true))];
  }
  const skip = button("Just show me", actions.next);
  if (frame.form === "yes-no") {
    return [...parts, row(button("Yes", () => actions.submit("yes"), true), button("No", () => actions.submit("no"), true), skip)];
  }
  if (frame.form === "number") {
    const input = el("input", { type: "number", step: "any", required: true, "aria-label": "Your answer", "data-focus": "number" });
    const check = () => input.reportValidity() && actions.submit(input.value);
    input.addEventListener("keydown", (event) => event.key === "Enter" && check());
    return [...parts, row(input, button("Check", check, true), skip)];
  }
  const chips = deck.names.map((name, node) =>
    el("button", { "aria-pressed": String(chosen.has(node)), "data-focus": `node ${node}`, onclick: () => actions.pick(node) }, name));
  return [...parts, el("div", { class: "kc-chips" }, chips), row(button("Check", () => actions.submit(""), true), skip)];
}

/** Replace the panel's content, keeping keyboard focus, and shrink the type until all of it is in view. */
export function fill(panel, parts) {
  const focused = panel.contains(document.activeElement);
  const name = focused && document.activeElement.dataset.focus;
  panel.replaceChildren(...parts.filter(Boolean));
  if (focused) {
    const again = [...panel.querySelectorAll("[data-focus]")].find((node) => node.dataset.focus === name);
    (again ?? panel.querySelector("input, .kc-chips button, .kc-main") ?? panel).focus({ preventScroll: true });
  } else if (!matchMedia("(pointer: coarse)").matches && document.activeElement === document.body) {
    panel.querySelector("input, .kc-chips button, .kc-main")?.focus({ preventScroll: true });
  }
  fit(panel);
}

export function fit(panel) {
  panel.style.fontSize = "";
  for (let size = 97; size >= 70 && panel.scrollHeight > panel.clientHeight + 1; size -= 3) {
    panel.style.fontSize = `${size}%`;
  }
}
