// Loads a renderer's library on first use, and keeps a view in the colours of the page.
import { applyPalette, el, svgView } from "./dom.js";
import { plotlyView } from "./plotly_view.js";
import { pyvisView } from "./pyvis_view.js";

const VIEWS = { plotly: plotlyView, pyvis: pyvisView, svg: svgView };
const COLOUR_KEYS = /color$|^background$|^border$|^shadow$/;
const loading = new Map();

export function load(url) {
  if (!loading.has(url)) {
    loading.set(url, new Promise((onload, reject) => {
      const onerror = () => {
        loading.delete(url);
        reject(new Error(`Could not load ${url}. Reload the page.`));
      };
      const style = url.endsWith(".css");
      document.head.append(style ? el("link", { rel: "stylesheet", href: url, onload, onerror }) : el("script", { src: url, onload, onerror }));
    }));
  }
  return loading.get(url);
}

function pageIsDark() {
  const [red, green, blue] = getComputedStyle(document.querySelector(".stApp")).backgroundColor.match(/\d+/g);
  return Number(red) + Number(green) + Number(blue) < 384;
}

/** Canvases and plotly take no CSS variables, so put the colours in. Users' text is under other keys. */
function coloured(value, palette, key = "") {
  if (typeof value === "string") {
    return COLOUR_KEYS.test(key) ? value.replace(/var\(--kc-(\w+)\)/g, (_, name) => palette[name]) : value;
  }
  if (Array.isArray(value)) return value.map((part) => coloured(part, palette, key));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, coloured(part, palette, name)]));
}

export function themedView(host, renderer, palettes, events, options) {
  const view = VIEWS[renderer](host, events, options);
  let figure = null;
  let dark = null;
  const draw = (next) => {
    figure = next;
    if (dark !== pageIsDark()) {
      dark = pageIsDark();
      applyPalette(document.documentElement, palettes[dark ? "dark" : "light"]);
    }
    return view.draw(coloured(figure, palettes[dark ? "dark" : "light"]));
  };
  const theme = new MutationObserver(() => figure && dark !== pageIsDark() && draw(figure));
  theme.observe(document.querySelector(".stApp"), { attributeFilter: ["class"] });
  return {
    renderer,
    draw,
    reset: view.reset,
    destroy() {
      theme.disconnect();
      view.destroy();
    },
  };
}
