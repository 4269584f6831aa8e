// The address bar. The server names the problem in it, and the player the step.
import { keep } from "./kept.js";

const OF_STEP = ["step", "why", "how"];
const [BURST, PAUSE] = [20, 400]; // Safari refuses more than 100 changes in 30 seconds

let [credit, credited, waiting, timer] = [BURST, 0, null, 0];
const entered = new Set();

function replace(url) {
  if (url.href !== location.href) history.replaceState(history.state, "", url);
}

/** With a new `entry` token, Back returns to the address as it was. */
export function showQuery(query, entry) {
  flush();
  const [old, url] = [new URLSearchParams(location.search), new URL(location.href)];
  url.search = query;
  if (entry && !entered.has(entry)) {
    entered.add(entry);
    return history.pushState(history.state, "", url);
  }
  for (const name of OF_STEP) if (old.has(name) && !url.searchParams.has(name)) url.searchParams.set(name, old.get(name));
  replace(url);
  if (old.has("step")) keepStep();
}

function keepStep() {
  if (location.pathname.endsWith("/Walkthrough")) keep("step", location.search.slice(1), "Where you were", true);
}

function flush() {
  clearTimeout(timer);
  const [wanted, url] = [waiting, new URL(location.href)];
  waiting = null;
  if (wanted?.path !== url.pathname) return;
  for (const name of OF_STEP) wanted[name] == null ? url.searchParams.delete(name) : url.searchParams.set(name, wanted[name]);
  if (url.href === location.href) return;
  credit -= 1;
  replace(url);
  keepStep();
}

/** Write {step, why, how} at once. Only a long run of quick steps is held back, until the visitor does anything else. */
export function showStep(place) {
  const now = performance.now();
  [credit, credited] = [Math.min(BURST, credit + (now - credited) / PAUSE), now];
  waiting = { ...place, path: location.pathname };
  clearTimeout(timer);
  if (credit >= 1) flush();
  else timer = setTimeout(flush, PAUSE / 2);
}

for (const event of ["blur", "beforeunload"]) window.addEventListener(event, flush);
window.addEventListener("keydown", (event) => (event.ctrlKey || event.metaKey || /^F\d/.test(event.key)) && flush(), true);
window.addEventListener("popstate", () => (waiting = null));
document.documentElement.addEventListener("pointerleave", flush);
