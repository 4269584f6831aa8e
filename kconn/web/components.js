// The Streamlit components: a single picture, the walkthrough player, and the address bar.
import { showQuery } from "./address.js";
import { PicturePart } from "./picture_part.js";
import { PlayerPart } from "./player_part.js";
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
  if (component.data.kind === "address") return showQuery(component.data.query);
  await Promise.all(component.data.assets.map(load));
  if (!host.isConnected) return;
  host.kconn ??= new (component.data.kind === "player" ? PlayerPart : PicturePart)(host);
  live.add(host.kconn);
  await host.kconn.update(component);
}
