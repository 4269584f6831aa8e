// The Streamlit components. One of kind "x" is the class that x_part.js exports, and nothing else:
// it is made with its host element, and has update(component) and destroy().
import { load } from "./views.js";

const live = new Set();

// Streamlit calls a component's clean-up on every change of data, so watch for real removal instead.
new MutationObserver(() => {
  for (const part of live) {
    if (!part.host.isConnected) {
      live.delete(part);
      part.host.kconn = null;
      part.destroy();
    }
  }
}).observe(document.body, { childList: true, subtree: true });

export async function update(host, component) {
  const { kind, assets } = component.data;
  const [module] = await Promise.all([import(`./${kind}_part.js`), ...assets.map(load)]);
  if (!host.isConnected) return;
  const [Kind] = Object.values(module);
  host.kconn ??= new Kind(host);
  live.add(host.kconn);
  await host.kconn.update(component);
}
