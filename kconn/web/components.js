// The Streamlit components. One of kind "x" is the class in x_part.js:
// it is made with its host element, and has update(component) and destroy().
import { AddressPart } from "./address_part.js";
import { KeptPart } from "./kept_part.js";
import { MarkupPart } from "./markup_part.js";
import { afterPicture } from "./picture_first.js";
import { PicturePart } from "./picture_part.js";
import { PlacePart } from "./place_part.js";
import { PlayerPart } from "./player_part.js";
import { SavePart } from "./save_part.js";
import { TypingPart } from "./typing_part.js";

const KINDS = {
  address: AddressPart, kept: KeptPart, markup: MarkupPart, picture: PicturePart,
  place: PlacePart, player: PlayerPart, save: SavePart, typing: TypingPart,
};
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
  if (!host.isConnected) return;
  host.kconn ??= new KINDS[component.data.kind](host);
  live.add(host);
  await host.kconn.update(component);
}

export { afterPicture };
