// The Streamlit components. One of kind "x" is the class that x_part.js exports, and nothing else:
// it is made with its host element, and has update(component) and destroy().

const live = new Set();
const modules = {};

// Streamlit calls a component's clean-up on every change of data, so watch for real removal instead.
new MutationObserver(() => {
  for (const host of live) {
    if (!host.isConnected) {
      const part = host.kconn;
      live.delete(host);
      host.kconn = null;
      part.destroy();
    }
  }
}).observe(document.body, { childList: true, subtree: true });

/** Once this has resolved, a component of that kind mounts without waiting its turn behind Streamlit's rendering. */
export function prepare(kind) {
  return (modules[kind] ??= import(`./${kind}_part.js`));
}

export async function update(host, component) {
  const [Kind] = Object.values(await prepare(component.data.kind));
  if (!host.isConnected) return;
  host.kconn ??= new Kind(host);
  live.add(host);
  await host.kconn.update(component);
}
