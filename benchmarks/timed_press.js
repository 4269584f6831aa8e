// Presses a key and resolves with the milliseconds until the new step is on screen.
(key) => new Promise((resolve) => {
  const player = document.querySelector(".kc-player");
  const started = performance.now();
  const watcher = new MutationObserver(() => {
    watcher.disconnect();
    // The player marks the step once it has drawn. A task queued from the next frame runs after that is painted.
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
  });
  watcher.observe(player, { attributeFilter: ["data-step"] });
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
})
