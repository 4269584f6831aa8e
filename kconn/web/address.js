// The address bar.

/** The step is the player's to write. */
export function showQuery(query) {
  const url = new URL(location.href);
  const step = url.searchParams.get("step");
  url.search = query;
  if (step) url.searchParams.set("step", step);
  if (url.href !== location.href) history.replaceState(history.state, "", url);
}
