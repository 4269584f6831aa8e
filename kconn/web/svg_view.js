// The view of the offline file, of thumbnails, and of the moment before a library has loaded. It does not zoom.
import { svg } from "./dom.js";
import { animated, FINGER, fitted } from "./motion.js";

export function svgView(host, events) {
  let picture = null;

  function clicked({ clientX, clientY, pointerType }) {
    const { x, y } = host.getBoundingClientRect();
    const node = view.nodeAt([clientX - x, clientY - y], pointerType === "touch" ? FINGER : 10);
    if (node !== undefined) events?.({ node });
  }

  const view = animated(host, {
    draw(figure) {
      picture?.remove();
      picture = host.appendChild(svg(figure.svg));
      picture.addEventListener("click", clicked);
    },
    camera: () => fitted(host),
    reset() {},
    destroy: () => picture?.remove(),
  });
  return view;
}
