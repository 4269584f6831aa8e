// The player's keys.

const STEPS = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
const LETTERS = {
  w: (player) => player.open("why"),
  h: (player) => player.open("how"),
  c: (player) => player.turn(),
  p: (player) => player.present(!player.presenting, true),
};

export function pressKey(player, event) {
  if (!player.level || event.altKey || event.ctrlKey || event.metaKey) return;
  const { key, target } = event;
  const dialog = document.querySelector('[role="dialog"], [role="listbox"]');
  // A download button drops the focus while it works, and its dialog then no longer hears Escape.
  if (key === "Escape" && target === document.body) dialog?.querySelector('[aria-label="Close"]')?.click();
  if (dialog) return;
  const typing = target.matches?.('textarea, input:not([type="range"], [type="checkbox"], [type="radio"])');
  if (key in STEPS) {
    if (typing && target.value && key.startsWith("Arrow") && !target.matches('[role="combobox"]')) return;
    player.move(STEPS[key]);
  } else if (key === "Escape") {
    if (!player.escape()) return;
  } else if (typing) {
    return;
  } else if (key === " " && !target.matches?.('button, select, summary, input:not([type="range"])')) {
    player.move(event.shiftKey ? -1 : 1);
  } else if (key === "Home" || key === "End") {
    player.go(key === "Home" ? 0 : Infinity);
  } else if (key.toLowerCase() in LETTERS && target.tagName !== "SELECT") {
    if (!event.repeat) LETTERS[key.toLowerCase()](player);
  } else return;
  event.preventDefault();
  event.stopPropagation();
}
