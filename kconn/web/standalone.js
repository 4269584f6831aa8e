// Starts the player in an exported HTML file.
import { applyPalette } from "./dom.js";
import { Player } from "./player.js";
import { svgView } from "./svg_view.js";

const { deck, palettes } = JSON.parse(document.getElementById("deck").textContent);
const dark = matchMedia("(prefers-color-scheme: dark)");
const recolour = () => applyPalette(document.documentElement, palettes[dark.matches ? "dark" : "light"]);
dark.addEventListener("change", recolour);
recolour();

const player = new Player(document.getElementById("player"));
player.load(deck, svgView(player.canvas), 0);
