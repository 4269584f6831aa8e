// Shows plotly figures. Their sizes are in canvas units, and are scaled here to follow the window and the zoom.
import { fitted } from "./motion.js";
import { pointable } from "./pointing.js";

const SIZES = new Set(["size", "width"]);
const CONFIG = { displayModeBar: false, scrollZoom: true, doubleClick: false, showTips: false };

function scaled(value, factor, key) {
  if (SIZES.has(key)) return Array.isArray(value) ? value.map((size) => size * factor) : value * factor;
  if (key === "dash") return value.replace(/[\d.]+/g, (length) => (length * factor).toFixed(1));
  if (Array.isArray(value) || typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, scaled(part, factor, name)]));
}

function distance([x, y], [ax, ay], [bx, by]) {
  const along = Math.max(0, Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0));
  return Math.hypot(ax + along * (bx - ax) - x, ay + along * (by - ay) - y);
}

/** The node under a point, or else the nearest edge within reach. A shape of edges lists their ends as its name. */
function hit({ data, shapes }, point, reach) {
  const found = [];
  for (const { x, y, customdata, marker } of data) {
    customdata?.forEach((node, i) => {
      const away = Math.hypot(x[i] - point[0], y[i] - point[1]) - marker.size / 2;
      found.push([away < 2 ? away - 1e6 : away, { node }]);
    });
  }
  for (const { name, path } of shapes.filter((shape) => shape.name)) {
    const lines = path.split("M").slice(1).map((line) => line.split("L").map((pair) => pair.split(",").map(Number)));
    JSON.parse(name).forEach((edge, place) => {
      const line = lines[place];
      for (let i = 1; i < line.length; i++) found.push([distance(point, line[i - 1], line[i]), { edge }]);
    });
  }
  return found.filter(([away]) => away <= reach).sort((a, b) => a[0] - b[0])[0]?.[1];
}

export function plotlyView(host, events, options) {
  return pointable(host, events, options, (tell) => plotIn(host, tell));
}

function plotIn(host, events) {
  const plot = host.appendChild(document.createElement("div"));
  let figure = null;
  let zoomed = null; // the axis ranges, once the user has zoomed or panned
  let listening = false;

  function camera() {
    const ranges = zoomed ?? [figure.xaxis.range, figure.yaxis.range];
    return fitted(host, ranges.map(([from, to]) => Math.abs(to - from)), ranges.map(([from, to]) => (from + to) / 2));
  }

  async function render() {
    const { clientWidth: width, clientHeight: height } = host;
    host.toggleAttribute("data-zoomed", Boolean(figure && zoomed));
    if (!figure || !width || !height) return;
    const { data, shapes, legend, description, xaxis, yaxis, ...layout } = figure;
    const [x, y] = zoomed ?? [xaxis.range, yaxis.range];
    const factor = camera().scale;
    const sized = (parts) => parts.map((part) => scaled(part, factor));
    await window.Plotly.react(plot, sized(data), {
      ...layout, width, height,
      font: { family: getComputedStyle(host).fontFamily },
      shapes: sized(shapes),
      xaxis: { ...xaxis, range: [...x] },
      yaxis: { ...yaxis, range: [...y] },
    }, CONFIG);
    if (!listening) listen();
  }

  function listen() {
    listening = true;
    plot.on("plotly_relayout", () => {
      zoomed = [plot.layout.xaxis.range, plot.layout.yaxis.range];
      render();
    });
  }

  // Plotly's own click needs a hover first, and drops the second of two quick ones.
  plot.addEventListener("pointerdown", (down) => {
    window.addEventListener("pointerup", (up) => {
      if (!figure || down.button || Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) > 6) return;
      const box = plot.getBoundingClientRect();
      const { x, y, scale } = camera();
      const found = hit(figure, [(up.clientX - box.x - x) / scale, (up.clientY - box.y - y) / scale], 10 / scale);
      if (found) events(found);
    }, { once: true });
  }, { capture: true });

  const sizes = new ResizeObserver(render);
  sizes.observe(host);
  return {
    draw(next, refit) {
      figure = next;
      if (refit) zoomed = null;
      return render();
    },
    camera,
    aim({ x, y, scale }) {
      zoomed = [[-x / scale, (host.clientWidth - x) / scale], [(host.clientHeight - y) / scale, -y / scale]];
      render();
    },
    pick: (point, reach) => hit(figure, point, reach),
    reset() {
      zoomed = null;
      render();
    },
    destroy() {
      figure = null;
      sizes.disconnect();
      window.Plotly.purge(plot);
      plot.remove();
    },
  };
}
