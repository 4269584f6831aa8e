// A view in the chosen renderer and the colours of the page. SVG stands in until the renderer's library has loaded.
import { applyPalette, el, painted } from "./dom.js";
import { plotlyView } from "./plotly_view.js";
import { pyvisView } from "./pyvis_view.js";
import { svgView } from "./svg_view.js";

const VIEWS = { plotly: plotlyView, pyvis: pyvisView, svg: svgView };
const GLOBALS = { plotly: "Plotly", pyvis: "vis" };
const COLOUR_KEYS = /color$|^background$|^border$|^shadow$/;
const loading = new Map();

function load(url) {
  if (!loading.has(url)) {
    loading.set(url, new Promise((onload, reject) => {
      const onerror = () => {
        loading.delete(url);
        reject(new Error(`Could not load ${url}. Reload the page.`));
      };
      document.head.append(el("script", { src: url, onload, onerror }));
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

export class ThemedView {
  constructor(host, renderer, palettes, events, options) {
    Object.assign(this, { host, renderer, palettes, events, options });
    this.rings = new Map();
    this.theme = new MutationObserver(() => this.figure && this.dark !== pageIsDark() && this.draw(this.figure));
    this.theme.observe(document.querySelector(".stApp"), { attributeFilter: ["class"] });
    if (renderer === "svg" || window[GLOBALS[renderer]]) this.view = VIEWS[renderer](host, events, options);
  }

  /** Resolves once the figure is drawn. `more` is the renderer's to read. */
  async draw(figure, ...more) {
    this.figure = figure;
    if (this.dark !== pageIsDark()) {
      this.dark = pageIsDark();
      applyPalette(document.documentElement, this.palette);
    }
    if (this.view) return this.drawWith(this.view, this.renderer, ...more);
    if (figure.svg) {
      this.layer ??= this.host.appendChild(el("div", { class: "kc-stand-in" }));
      this.standIn ??= svgView(this.layer, this.events, this.options);
      await this.drawWith(this.standIn, "svg", ...more);
    }
    this.arriving ??= this.takeOver().catch((error) => this.failed(error));
    if (!figure.svg) await this.arriving;
  }

  get palette() {
    return this.palettes[this.dark ? "dark" : "light"];
  }

  async drawWith(view, renderer, ...more) {
    const { svg, ...rest } = this.figure;
    await view.draw(renderer === "svg" ? this.figure : coloured(rest, this.palette), ...more);
    if (this.gone) return;
    if (view === this.view) this.dropStandIn();
    this.release();
    this.host.closest(".kc").dataset.renderer = renderer;
  }

  /** Starting plotly keeps the browser busy, so the stand-in is painted first. */
  async takeOver() {
    if (this.standIn && !document.hidden) await painted();
    await load(this.options.libraries[this.renderer]);
    if (this.gone) return;
    this.view = VIEWS[this.renderer](this.host, this.events, this.options);
    await this.drawWith(this.view, this.renderer);
  }

  /** The next draw tries again. */
  failed(error) {
    console.error(error);
    this.arriving = null;
    if (this.gone) return;
    this.dropStandIn();
    this.layer = this.host.appendChild(el("div", { class: "kc-stand-in" }, `The picture could not be shown: ${error.message}`));
  }

  dropStandIn() {
    this.standIn?.destroy();
    this.layer?.remove();
    this.standIn = this.layer = null;
  }

  /** Marks a node at once, until the next figure is drawn. */
  press(node) {
    const place = this.locate(node);
    if (!place || this.rings.has(node)) return;
    const style = `left:${place.x}px;top:${place.y}px;--radius:${place.r}px`;
    this.rings.set(node, this.host.appendChild(el("span", { class: "kc-pressed", "data-node": node, style })));
  }

  release() {
    for (const ring of this.rings.values()) ring.remove();
    this.rings.clear();
  }

  locate(node) {
    return (this.standIn ?? this.view)?.locate?.(node);
  }

  reset() {
    this.view?.reset();
  }

  destroy() {
    this.gone = true;
    this.theme.disconnect();
    this.release();
    this.dropStandIn();
    this.view?.destroy();
  }
}
