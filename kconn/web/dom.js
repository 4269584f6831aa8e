// Small helpers for building the page. Strings always become text nodes, never markup.

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false && child !== ""));
  return node;
}

/** Parse SVG that kconn wrote itself, with all text escaped. */
export function svg(source) {
  return new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
}

/** Parse HTML that kconn wrote itself, or made safe. */
export function markup(source) {
  return [...new DOMParser().parseFromString(`<body>${source}`, "text/html").body.childNodes];
}

export function legendItems(figure) {
  return figure.legend.map(([swatch, meaning]) => el("li", {}, svg(swatch), meaning));
}

export function applyPalette(node, palette) {
  for (const [name, colour] of Object.entries(palette)) node.style.setProperty(`--kc-${name}`, colour);
}

export const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
