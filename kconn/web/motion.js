// Motion for every view, on a light SVG sheet above it. The view itself is drawn at once, so no key waits.
// A figure's `sketch` (see kconn/drawing/sketch.py) tells where its nodes, edges and paths are.

export const FINGER = 24; // pixels from a tap to a node's centre, however small the node
const GLIDE = 360; // milliseconds
const REVEAL = 110;
const GROW = 420;

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const paint = (colour) => `var(--kc-${colour})`;

function readSketch([kind, places, looks, wires, trails]) {
  const lookOf = new Map(looks.flatMap((look) => look.nodes.map((node) => [node, look])));
  const dots = new Map(places.map(([node, x, y, r, name, size]) => [node, { x, y, r, name, size, look: lookOf.get(node) }]));
  return { ...kind, dots, wires, trails };
}

const placing = ({ x, y }, scale = 1) => `translate(${x},${y}) scale(${scale})`;

function dotShape(dot) {
  const { corners, fill, stroke, width, text } = dot.look;
  const pen = { fill: paint(fill), stroke: paint(stroke), "stroke-width": width };
  const type = { y: dot.size * 0.35, "font-size": dot.size, "font-weight": 700, "text-anchor": "middle", fill: paint(text) };
  return shape("g", { transform: placing(dot) },
    corners ? shape("polygon", { ...pen, points: corners.map((length) => length * dot.r).join() }) : shape("circle", { ...pen, r: dot.r }),
    shape("text", type, dot.size ? dot.name : ""));
}

/** Paths that are new lie under a veil, which draws back from their sources. A node that has just failed fades. */
function explain(layer, before, after) {
  const known = new Set(before.trails.map(({ course }) => course));
  const fresh = after.trails.filter(({ course }) => !known.has(course));
  const animations = fresh.map(({ course, width }) => {
    const veil = { d: course, pathLength: 1, fill: "none", stroke: paint("paper"), "stroke-width": width + 1.5, "stroke-dasharray": "1 2", opacity: 0.92 };
    return layer.appendChild(shape("path", veil)).animate({ strokeDashoffset: [0, -1] }, { duration: GROW, fill: "forwards" });
  });
  for (const node of new Set(fresh.flatMap(({ nodes }) => nodes))) layer.append(dotShape(after.dots.get(node)));
  for (const [node, dot] of after.dots) {
    const old = before.dots.get(node);
    if (dot.look.failed && old && !old.look.failed) {
      animations.push(layer.appendChild(dotShape(old)).animate({ opacity: [1, 0] }, { duration: GROW, easing: "ease-in", fill: "forwards" }));
    }
  }
  return animations;
}

/** Cover the view, and return a function that shows the nodes that share of the way to their new places. */
function glide(layer, before, after) {
  layer.append(shape("rect", { x: -1e4, y: -1e4, width: 2e4, height: 2e4, fill: paint("paper") }));
  const lines = after.wires.map(({ colour, width, dash }) =>
    layer.appendChild(shape("path", { stroke: paint(colour), "stroke-width": width, "stroke-dasharray": dash.join(" ") })));
  const shapes = new Map([...after.dots].map(([node, dot]) => [node, layer.appendChild(dotShape(dot))]));
  return (share) => {
    const at = new Map();
    for (const [node, to] of after.dots) {
      const from = before.dots.get(node) ?? to;
      const [x, y, r] = ["x", "y", "r"].map((key) => from[key] + (to[key] - from[key]) * share);
      shapes.get(node).setAttribute("transform", placing({ x, y }, r / to.r));
      at.set(node, `${x},${y}`);
    }
    after.wires.forEach(({ ends }, place) => lines[place].setAttribute("d", ends.map((node, i) => "ML"[i % 2] + at.get(node)).join("")));
  };
}

/** Where a canvas of this size lies when it is fitted into the host, around a point of it. */
export function fitted(host, [width, height] = [800, 520], [x, y] = [400, 260]) {
  const scale = Math.min(host.clientWidth / width, host.clientHeight / height) || 1;
  return { x: host.clientWidth / 2 - x * scale, y: host.clientHeight / 2 - y * scale, scale };
}

/**
 * Add motion and `locate` to a view. Its `camera()` maps the canvas to the host: times `scale`, plus `x` and `y`.
 * Its `draw(figure, refit, fixed)` is told whether to undo the zoom, and whether nodes may not be dragged.
 */
export function animated(host, view) {
  let shown = null;
  let sheet = null;

  function stop() {
    sheet?.remove();
    sheet = null;
  }

  /** A node's centre and radius in CSS pixels from the host's corner, or null. */
  function locate(node) {
    const dot = shown?.dots.get(node);
    if (!dot) return null;
    const { x, y, scale } = view.camera();
    return { x: x + dot.x * scale, y: y + dot.y * scale, r: dot.r * scale };
  }

  async function move(before, after, drawn) {
    const pairs = [...after.dots].map(([node, dot]) => [before.dots.get(node), dot]).filter(([old]) => old);
    const moved = pairs.some(([old, dot]) => old.x !== dot.x || old.y !== dot.y);
    if (pairs.some(([old, dot]) => old.name !== dot.name) || (moved && !before.cut && !after.cut)) return;
    const camera = view.camera();
    const layer = shape("g", { transform: placing(camera, camera.scale) });
    const show = moved && glide(layer, before, after);
    const animations = moved ? [] : explain(layer, before, after);
    if (!show && !animations.length) return;
    const style = "position:absolute;inset:0;width:100%;height:100%;pointer-events:none";
    const own = (sheet = host.appendChild(shape("svg", { class: "kc-motion", "aria-hidden": true, style }, layer)));
    if (show) {
      show(0);
      await drawn;
      for (let start = performance.now(), time = 0; time < 1 && own === sheet; ) {
        await new Promise(requestAnimationFrame);
        time = Math.min((performance.now() - start) / GLIDE, 1);
        show(time * time * (3 - 2 * time));
      }
      animations.push(own.animate({ opacity: [1, 0] }, { duration: REVEAL, fill: "forwards" }));
    }
    await Promise.all(animations.map(({ finished }) => finished));
    own.remove();
  }

  return {
    ...view,
    draw({ sketch, ...figure }) {
      const before = shown;
      shown = sketch && readSketch(sketch);
      stop();
      const drawn = view.draw(figure, before?.cut !== shown?.cut, Boolean(shown?.cut || shown?.twins));
      if (before && shown && !matchMedia("(prefers-reduced-motion: reduce)").matches) move(before, shown, drawn);
      return drawn;
    },
    sketch: () => shown,
    locate,
    /** The nearest node that a point of the host is on, taking each to be at least `reach` in radius. */
    nodeAt([x, y], reach) {
      const gaps = [...(shown?.dots.keys() ?? [])].map((node) => {
        const at = locate(node);
        return [Math.hypot(at.x - x, at.y - y) - Math.max(at.r, reach), node];
      });
      const node = gaps.filter(([gap]) => gap <= 0).sort((a, b) => a[0] - b[0])[0]?.[1];
      return node !== undefined && shown.twins ? node % shown.twins : node;
    },
    destroy() {
      stop();
      view.destroy();
    },
  };
}
