// The panel while a question is put, and with its verdict.
import { el } from "./dom.js";
import { nodeChips, offers, prose } from "./panel.js";

const VERDICTS = { true: ["right", "✓ Right. "], false: ["wrong", "✕ Not quite. "], null: ["unsettled", "? "] };

function answerButton(label, onclick, main) {
  return el("button", { class: main && "kc-main", "data-focus": label, onclick }, label);
}

function answerRow(...children) {
  return el("div", { class: "kc-answers" }, ...children);
}

export function question(frame, player) {
  const parts = [el("div", { class: "kc-kicker" }, frame.kicker), el("h2", {}, frame.headline), prose(frame)];
  const onward = () => player.move(1, true);
  if (frame.verdict) {
    const [mood, opening] = frame.helped ? ["unsettled", "One answer: "] : VERDICTS[frame.verdict.right];
    const again = (["nodes", "edges"].includes(frame.form) || frame.alone) && answerButton("Try again", () => player.retry());
    return [...parts,
      el("p", { class: `kc-verdict kc-${mood}`, role: "status" }, el("b", {}, opening), frame.verdict.text),
      answerRow(again, answerButton("Continue", onward, true)), ...offers(frame, player)];
  }
  const others = [
    frame.example && answerButton("Show an answer", () => player.submit()),
    answerButton(frame.alone ? "Skip" : "Just show me", onward),
  ];
  return [...parts, frame.text && el("p", {}, frame.text), ...answering(frame, player, others), ...offers(frame, player)];
}

function answering(frame, player, others) {
  const option = (label, value) => answerButton(label, () => player.submit(value));
  if (frame.form === "yes-no") return [el("div", { class: "kc-options" }, option("Yes", "yes"), option("No", "no")), answerRow(others)];
  if (frame.form === "choice") return [el("div", { class: "kc-options" }, frame.options.map((each) => option(each, each))), answerRow(others)];
  if (!player.server) return [el("p", { class: "kc-small" }, "Think it through. Only the app can check this answer."), answerRow(others)];
  if (frame.form === "number") {
    const input = el("input", { type: "number", step: "any", required: true, "aria-label": "Your answer", "data-focus": "number" });
    const check = () => input.reportValidity() && player.submit(input.value);
    input.addEventListener("keydown", (event) => event.key === "Enter" && check());
    return [answerRow(input, answerButton("Check", check, true), others)];
  }
  const { names } = frame;
  const chips = frame.form === "edges" ? edgeChips(frame, player) : nodeChips(names, [...names.keys()], player.answer.nodes, player);
  return [el("div", { class: "kc-asking" }, chips), answerRow(answerButton("Check", () => player.submit(""), true), others)];
}

function edgeChips({ names, edges, directed }, player) {
  const name = ([u, v]) => `${names[u]}${directed ? "→" : "–"}${names[v]}`;
  const onchange = (event) => player.click({ edge: edges[event.target.value] });
  return el("div", { class: "kc-chips" },
    el("select", { "aria-label": "Choose an edge", "data-focus": "edge", onchange },
      el("option", { value: "" }, "Choose an edge…"), edges.map((edge, place) => el("option", { value: place }, name(edge)))),
    player.answer.edges.map((edge) => el("button", { "aria-pressed": "true", onclick: () => player.click({ edge }) }, name(edge))));
}
