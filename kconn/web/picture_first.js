// Fetching and rendering Streamlit's widgets takes longer than all else on a page, so they wait for its first picture.
import { painted } from "./dom.js";

const LONGEST = 700; // milliseconds; a slow run must get its progress bar, and an error its message

let pictured = null;

function firstPicture() {
  return new Promise((resolve) => {
    const watcher = new MutationObserver(() => painted().then(done));
    const done = () => resolve(watcher.disconnect());
    watcher.observe(document.body, { subtree: true, attributeFilter: ["data-renderer"] });
    setTimeout(done, LONGEST);
  });
}

/** Wraps the function through which Streamlit loads the code of an element, when it first shows one of its kind. */
export function afterPicture(load) {
  return (importing, ...more) => {
    pictured ??= firstPicture();
    if (!String(importing).includes("BidiComponent")) return pictured.then(() => load(importing, ...more));
    // A promise would make React render the page twice, even if it has long been kept.
    return window.kconnBridge ? { then: (use) => use(window.kconnBridge) } : load(importing, ...more);
  };
}
