// Shows plotly figures. Their sizes are in canvas units, and are scaled here to follow the window and the zoom.

const SIZES = new Set(["size", "width"]);
const CONFIG = { displayModeBar: false, scrollZoom: true, doubleClick: false, showTips: false };

function scaled(value, factor, key) {
  if (SIZES.has(key)) return Array.isArray(value) ? value.map((size) => size * factor) : value * factor;
  if (key === "dash") return value.replace(/[\d.]+/g, (length) => (length * factor).toFixed(1));
  if (Array.isArray(value) || typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, scaled(part, factor, name)]));
}

export function plotlyView(host, events) {
  const plot = host.appendChild(document.createElement("div"));
  let figure = null;
  let zoomed = null; // the axis ranges, once the user has zoomed or panned
  let listening = false;

  async function render() {
    const { clientWidth: width, clientHeight: height } = host;
    if (!figure || !width || !height) return;
    const { data, shapes, annotations, legend, description, xaxis, yaxis, ...layout } = figure;
    const [x, y] = zoomed ?? [xaxis.range, yaxis.range];
    const factor = Math.min(width / Math.abs(x[1] - x[0]), height / Math.abs(y[1] - y[0]));
    const sized = (parts) => parts.map((part) => scaled(part, factor));
    await window.Plotly.react(plot, sized(data), {
      ...layout, width, height,
      font: { family: getComputedStyle(host).fontFamily },
      shapes: sized(shapes),
      annotations: sized(annotations),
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
    plot.on("plotly_click", ({ points }) => {
      const ends = points[0]?.customdata;
      if (ends) events(ends.length === 1 ? { node: ends[0] } : { edge: ends });
    });
  }

  const sizes = new ResizeObserver(render);
  sizes.observe(host);
  return {
    draw(next) {
      figure = next;
      return render();
    },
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
