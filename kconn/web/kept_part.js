// The component that stores the server's changes to kept values, and answers its questions about them.
import { currentFault, onOtherTabsWriting, readAll, write } from "./kept.js";

const YEAR = 365 * 24 * 3600;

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

async function serve(own, { since, serial: latest, changes, ask }, send) {
  if (own.mayBeLate) {
    own.mayBeLate = false; // the server saw no cookie, and took this for a new visitor
    own.late = own.address !== null || (await readAll()).length > 0;
  }
  if (own.late) return send({ late: true });
  if (since > own.applied) return send({ missed: own.applied });
  const fresh = changes.filter(([number]) => number > own.applied);
  own.applied = Math.max(own.applied, latest);
  if (fresh.length) await write(fresh.map(([, ...change]) => change));
  if (!ask || (own.answered === ask.id && Date.now() < own.patientUntil)) return;
  const wanted = (name, entry) => (entry.lazy && !ask.names.includes(name) ? { ...entry, text: null } : entry);
  const entries = (await readAll()).map(([name, entry]) => [name, wanted(name, entry)]);
  Object.assign(own, { answered: ask.id, patientUntil: Date.now() + 1000 });
  send({ answers: ask.id, serial: own.applied, entries, fault: currentFault(), address: own.address });
}

export class KeptPart {
  update(component) {
    const { data } = component;
    if (data.session !== session?.id) begin(data.session, data.ask);
    const own = session;
    // As a trigger, since state would be sent again with every later click.
    const send = (message) => component.setTriggerValue("messages", [{ ...message, session: own.id, id: ++serial }]);
    own.send = send;
    const done = queue.then(() => serve(own, data, send));
    queue = done.catch(() => {});
    return done;
  }

  destroy() {}
}
