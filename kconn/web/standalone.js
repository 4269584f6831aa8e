// Starts the player in an exported HTML file.
import { applyPalette } from "./dom.js";
import { Player } from "./player.js";
import { unpack } from "./reels.js";
import { svgView } from "./svg_view.js";

const { reels, palettes } = unpack(document.getElementById("deck").textContent);
const dark = matchMedia("(prefers-color-scheme: dark)");
const recolour = () => applyPalette(document.documentElement, palettes[dark.matches ? "dark" : "light"]);
dark.addEventListener("change", recolour);
recolour();

const player = new Player(document.getElementById("player"));
player.load(reels[0], svgView(player.canvas), reels);
player.go(0);
player.root.dataset.renderer = "svg";
