// The Streamlit components. One of kind "x" is the class that x_part.js exports, and nothing else:
// it is made with its host element, and has update(component) and destroy().

const live = new Set();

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

export async function update(host, component) {
  const [Kind] = Object.values(await import(`./${component.data.kind}_part.js`));
  if (!host.isConnected) return;
  host.kconn ??= new Kind(host);
  live.add(host);
  await host.kconn.update(component);
}
