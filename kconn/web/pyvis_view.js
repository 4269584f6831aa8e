// Shows pyvis networks with pyvis's own build of vis-network, and paints regions and captions on its canvas.
import { fitted } from "./motion.js";
import { pointable } from "./pointing.js";

export function pyvisView(host, events, options) {
  return pointable(host, events, options, (tell) => networkIn(host, tell, options));
}

function networkIn(host, events, { draggable }) {
  const frame = host.appendChild(document.createElement("div"));
  frame.style.cssText = "position:absolute;inset:0";
  const face = getComputedStyle(host).fontFamily;
  const nodes = new window.vis.DataSet();
  const edges = new window.vis.DataSet();
  const network = new window.vis.Network(frame, { nodes, edges }, {
    physics: false,
    layout: { improvedLayout: false },
    nodes: { chosen: false },
    edges: { chosen: false, arrowStrikethrough: false },
    interaction: { dragNodes: draggable, selectConnectedEdges: false, tooltipDelay: 120, zoomSpeed: 0.6 },
  });
  let figure = null;
  let zoomed = false;
  let pinned = false; // in a cut view or side by side, where a node's place is not its own
  let homes = new Map();
  let shown = new Map(); // each node's record, as JSON

  /** Regions were drawn for where nodes stood. Once one has moved they might lie, so they wait for new ones. */
  const shift = (id) => {
    const [now, then] = [network.getPosition(id), homes.get(id)];
    return { x: now.x - then.x, y: now.y - then.y };
  };
  const stale = () => figure.nodes.some(({ id }) => Math.hypot(...Object.values(shift(id))) > 2);

  network.on("beforeDrawing", (context) => figure && !stale() && figure.areas.forEach((area) => paintArea(context, area)));
  network.on("afterDrawing", (context) => {
    host.toggleAttribute("data-zoomed", zoomed);
    if (!figure) return;
    const moved = stale();
    for (const caption of figure.captions) {
      if (caption.follows !== null) paintCaption(context, caption, face, shift(caption.follows));
      else if (!moved) paintCaption(context, caption, face, { x: 0, y: 0 });
    }
  });
  network.on("click", ({ pointer }) => events(pick([pointer.canvas.x, pointer.canvas.y])));
  network.on("dragEnd", ({ nodes: [node] }) => {
    if (node === undefined || !draggable || pinned) return void (zoomed = true);
    const { x, y } = network.getPosition(node);
    shown.delete(node);
    network.unselectAll();
    events({ moved: node, point: [x, y] });
  });
  network.on("zoom", () => (zoomed = true));
  network.on("resize", () => setTimeout(() => figure && !zoomed && fitCanvas()));

  function pick(point) {
    const at = network.canvasToDOM({ x: point[0], y: point[1] });
    const [node, edge] = [network.getNodeAt(at), network.getEdgeAt(at)];
    if (node !== undefined) return { node };
    return edge === undefined ? { point } : { edge: edges.get(edge).ends, point };
  }

  function aim({ x, y, scale }) {
    network.moveTo({ position: { x: (host.clientWidth / 2 - x) / scale, y: (host.clientHeight / 2 - y) / scale }, scale });
  }

  const fitCanvas = () => aim(fitted(host));

  host.network = network; // lets tests ask where things are
  return {
    draw(next, refit, fixed) {
      figure = null;
      zoomed &&= !refit;
      if (pinned !== fixed) network.setOptions({ interaction: { dragNodes: draggable && !fixed } });
      pinned = fixed;
      const records = new Map(next.nodes.map((node) => [node.id, JSON.stringify(node)]));
      edges.clear(); // edges are drawn in the order of adding
      nodes.remove(nodes.getIds().filter((id) => !records.has(id)));
      nodes.update(next.nodes.filter(({ id }) => shown.get(id) !== records.get(id)));
      edges.add(next.edges.map((edge, id) => ({ ...edge, id })));
      shown = records;
      homes = new Map(next.nodes.map((node) => [node.id, node]));
      figure = next;
      if (!zoomed) fitCanvas();
      network.redraw();
    },
    camera: () => (zoomed ? { ...network.canvasToDOM({ x: 0, y: 0 }), scale: network.getScale() } : fitted(host)),
    aim(camera) {
      zoomed = true;
      aim(camera);
    },
    pick,
    reset() {
      zoomed = false;
      fitCanvas();
    },
    destroy() {
      figure = null;
      network.destroy();
      frame.remove();
    },
  };
}

function paintArea(context, { rings, color, opacity, dash }) {
  const path = new Path2D(rings.map((ring) => `M${ring.join("L")}Z`).join(""));
  context.save();
  Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth: 2, globalAlpha: opacity });
  context.fill(path, "evenodd");
  context.globalAlpha = 1;
  context.setLineDash(dash);
  context.stroke(path);
  context.restore();
}

function paintCaption(context, { text, x, y, size, color, background, boxed }, face, shift) {
  context.save();
  context.translate(x + shift.x, y + shift.y);
  Object.assign(context, { font: `700 ${size}px ${face}`, textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  if (boxed) {
    const width = context.measureText(text).width + size / 2;
    context.fillStyle = background;
    context.beginPath();
    context.roundRect(-width / 2, -size * 0.65, width, size * 1.3, 4);
    context.fill();
  } else if (background) {
    Object.assign(context, { strokeStyle: background, lineWidth: 4 });
    context.strokeText(text, 0, 1);
  }
  context.fillStyle = color;
  context.fillText(text, 0, 1);
  context.restore();
}
