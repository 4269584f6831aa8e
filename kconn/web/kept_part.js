// The component that stores the server's changes to kept values, and answers its questions about them.
import { currentFault, heldBefore, onOtherTabsWriting, readAll, write } from "./kept.js";

const YEAR = 365 * 24 * 3600;
const RETRY = 4000;

let session = null; // what is known of the server's present session
let queue = Promise.resolve();
let serial = Date.now();
let outdated = false;

/** Other tabs' work is taken in when the visitor comes back to this one. */
function catchUp() {
  if (!outdated || !document.hasFocus()) return;
  outdated = false;
  session?.send({ outdated: true });
}

window.addEventListener("focus", catchUp);
onOtherTabsWriting(() => {
  outdated = true;
  catchUp();
});

function begin(id, asked) {
  // A page that is older than the session has the true address: Streamlit resends the one that was first opened.
  const address = session?.late ? session.address : session && location.search.slice(1);
  session = { id, address, applied: 0, mayBeLate: !asked };
  document.cookie = `kconn=1; path=/; max-age=${YEAR}; samesite=lax`;
}

async function serve(own, { since, serial: latest, changes, ask }) {
  if (own.mayBeLate) {
    own.mayBeLate = false; // the server saw no cookie, and took this for a new visitor
    own.late = own.address !== null || (await heldBefore);
  }
  if (own.late) return own.send({ late: true });
  if (since > own.applied) return own.send({ missed: own.applied });
  const fresh = changes.filter(([number]) => number > own.applied);
  own.applied = Math.max(own.applied, latest);
  if (fresh.length) await write(fresh.map(([, ...change]) => change));
  own.ask = ask;
  if (ask && own.answered !== ask.id) await answer(own, ask, RETRY);
}

/** An answer is lost if the connection drops or the run is cut short, so it is repeated while the question stands. */
async function answer(own, ask, patience) {
  own.answered = ask.id;
  const wanted = (name, entry) => (entry.lazy && !ask.names.includes(name) ? { ...entry, text: null } : entry);
  const entries = (await readAll()).map(([name, entry]) => [name, wanted(name, entry)]);
  own.send({ answers: ask.id, serial: own.applied, entries, fault: currentFault(), address: own.address });
  const again = () => session === own && own.ask?.id === ask.id && answer(own, ask, 2 * patience);
  setTimeout(() => enqueue(again), patience);
}

function enqueue(task) {
  const done = queue.then(task);
  queue = done.catch(() => {});
  return done;
}

export class KeptPart {
  update(component) {
    const { data } = component;
    if (data.session !== session?.id) begin(data.session, data.ask);
    const own = session;
    // As a trigger, since state would be sent again with every later click.
    own.send = (message) => component.setTriggerValue("messages", [{ ...message, session: own.id, id: ++serial }]);
    return enqueue(() => serve(own, data));
  }

  destroy() {}
}
