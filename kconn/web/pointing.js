// Clicks and fingers, for the views that take them. One finger scrolls the page or taps; two zoom and pan.
import { animated, FINGER } from "./motion.js";

const SLIP = 10;

/**
 * `make(events)` gives the view. It has `pick(point, reach)` for what lies at a point of the canvas,
 * and `aim(camera)`. The libraries would pan with one finger, so they never hear of touches.
 */
export function pointable(host, events, { draggable } = {}, make) {
  const tell = (event) => {
    const { twins } = view.sketch() ?? {};
    if (twins && "node" in event) event.node %= twins;
    if (twins && event.edge) event.edge = event.edge.map((node) => node % twins);
    events(event);
  };
  const view = animated(host, make(tell));
  const listeners = new AbortController();
  const on = (type, listener) => host.addEventListener(type, listener, { capture: true, passive: false, signal: listeners.signal });
  const spot = ({ clientX, clientY }) => {
    const { x, y } = host.getBoundingClientRect();
    return [clientX - x, clientY - y];
  };
  let tap = null;
  let pinch = null;
  let dragging = false;

  function fingers(touches) {
    const [[ax, ay], [bx, by]] = [...touches].map(spot);
    return { x: (ax + bx) / 2, y: (ay + by) / 2, apart: Math.hypot(ax - bx, ay - by) || 1 };
  }

  on("pointerdown", (event) => {
    if (event.pointerType !== "touch") return;
    dragging = Boolean(draggable) && event.isPrimary && view.nodeAt(spot(event), 0) !== undefined;
    tap = event.isPrimary && !dragging ? spot(event) : null;
    if (!dragging) event.stopPropagation();
  });
  on("pointerup", (event) => {
    const [start, at] = [tap, spot(event)];
    tap = null;
    if (!start || Math.hypot(at[0] - start[0], at[1] - start[1]) > SLIP) return;
    const { x, y, scale } = view.camera();
    const node = view.nodeAt(at, FINGER);
    const found = node === undefined ? view.pick([(at[0] - x) / scale, (at[1] - y) / scale], SLIP / scale) : { node };
    if (found) tell(found);
  });
  on("pointercancel", () => (tap = null));
  on("touchstart", (event) => {
    if (dragging) return event.preventDefault();
    event.stopPropagation();
    pinch = event.touches.length === 2 ? { ...fingers(event.touches), camera: view.camera() } : null;
  });
  on("touchmove", (event) => {
    if (!pinch || event.touches.length !== 2) return;
    if (event.cancelable) event.preventDefault();
    const [now, { camera }] = [fingers(event.touches), pinch];
    const by = now.apart / pinch.apart;
    if (by * camera.scale <= Math.min(host.clientWidth / 800, host.clientHeight / 520)) view.reset();
    else view.aim({ x: now.x - (pinch.x - camera.x) * by, y: now.y - (pinch.y - camera.y) * by, scale: camera.scale * by });
  });

  return {
    ...view,
    destroy() {
      listeners.abort();
      host.removeAttribute("data-zoomed");
      view.destroy();
    },
  };
}
