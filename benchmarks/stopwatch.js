// Runs in a page before its own scripts, and tells when something has been painted.

/** Resolves with the time of the first painted frame in which `holds()` is true. */
window.whenPainted = (holds) => new Promise((resolve) => {
  const watcher = new MutationObserver(() => {
    if (!holds()) return;
    watcher.disconnect();
    // A task queued from the next frame runs after that frame is painted.
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  });
  watcher.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
});

/** Resolves with the milliseconds from the next click until the elements of each selector are other than now. */
window.timeNextClick = async (selectors) => {
  const state = (selector) => JSON.stringify([...document.querySelectorAll(selector)].map((node) => node.textContent));
  const click = new Promise((resolve) => addEventListener("pointerup", (event) => resolve(event.timeStamp), { capture: true, once: true }));
  const ends = selectors.map((selector) => {
    const before = state(selector);
    return window.whenPainted(() => state(selector) !== before);
  });
  const late = new Promise((_, reject) => setTimeout(reject, 60_000, new Error(`No change in ${selectors}`)));
  const [start, ...times] = await Promise.race([Promise.all([click, ...ends]), late]);
  return times.map((time) => time - start);
};

window.firstPainted = Object.fromEntries(Object.entries({
  text: '[data-testid="stMarkdown"] p',
  picture: "[data-renderer]",
  widgets: ".stSelectbox",
  plotly: '[data-renderer="plotly"]',
}).map(([name, selector]) => [name, window.whenPainted(() => document.querySelector(selector))]));
