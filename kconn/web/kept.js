// Named values in this browser: the other half of ui/kept.py. All are in IndexedDB, which tabs share.
// A tab's own copy of a `tab` value is in sessionStorage. What cannot be stored stays in memory.
import { el } from "./dom.js";

const STORE = "kept";
const PATIENCE = 4000; // some browsers never answer when storage is blocked
const NOTICES = {
  off: "This browser lets kconn store nothing, so your graphs and answers last only until you reload or close this tab.",
  full: "This browser's storage is full, so your latest work lasts only until you reload or close this tab.",
};
const REMEDIES = {
  off: "Save a graph as a file on the Graph page.",
  full: "On the Graph page, save your graph as a file, or delete something under Kept.",
};

const unsaved = new Map();
let [opening, fault, told] = [null, "", ""];

const otherTabs = new BroadcastChannel("kconn");

export const onOtherTabsWriting = (listener) => otherTabs.addEventListener("message", listener);
export const currentFault = () => fault;

function database() {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("kconn", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onclose = () => (opening = null);
      resolve(request.result);
    };
    setTimeout(reject, PATIENCE);
  });
  return opening;
}

async function transact(mode, act) {
  const transaction = (await database()).transaction(STORE, mode);
  const result = act(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Whether anything was kept before this page wrote to the store. Transactions run in the order they were made. */
export const heldBefore = transact("readonly", (store) => store.count()).then((count) => count.result > 0, () => false);

function failed(error) {
  fault = error?.name === "QuotaExceededError" ? "full" : "off";
  opening = fault === "off" ? null : opening;
  if (told === fault) return;
  told = fault;
  const close = el("button", { onclick: () => close.parentNode.remove() }, "OK");
  document.querySelector(".kc-unkept")?.remove();
  document.body.append(el("div", { class: "kc-unkept", role: "alert" }, `${NOTICES[fault]} ${REMEDIES[fault]}`, close));
}

/** Does something with sessionStorage. If that is off or full, the copy that tabs share has to do. */
function inTab(act) {
  try {
    return act(sessionStorage);
  } catch {
    return null;
  }
}

function copyToTab(name, entry) {
  inTab((own) => own.removeItem(`kconn ${name}`));
  if (entry?.tab) inTab((own) => own.setItem(`kconn ${name}`, JSON.stringify(entry)));
}

/** Store [name, entry] pairs, all or none; an entry of null deletes. What failed before is tried again. */
export async function write(changes) {
  for (const [name, entry] of changes) {
    unsaved.set(name, entry);
    copyToTab(name, entry);
  }
  const batch = [...unsaved];
  try {
    await transact("readwrite", (store) => {
      for (const [name, entry] of batch) entry ? store.put(entry, name) : store.delete(name);
    });
  } catch (error) {
    return failed(error);
  }
  if (batch.some(([, entry]) => !entry?.tab)) otherTabs.postMessage("written");
  for (const [name, entry] of batch) if (unsaved.get(name) === entry) unsaved.delete(name);
  if (fault && !unsaved.size) {
    fault = told = "";
    document.querySelector(".kc-unkept")?.remove();
  }
}

/** Keep a value that arises in the browser. The server sees it in its next session. */
export function keep(name, value, title, tab = false) {
  const text = JSON.stringify(value);
  return write([[name, { title, text, size: text.length, time: Date.now() / 1000, tab, lazy: false }]]);
}

/** Every [name, entry] pair. */
export async function readAll() {
  const entries = new Map();
  try {
    const [names, values] = await transact("readonly", (store) => [store.getAllKeys(), store.getAll()]);
    names.result.forEach((name, place) => {
      entries.set(name, inTab((own) => JSON.parse(own.getItem(`kconn ${name}`))) ?? values.result[place]);
      copyToTab(name, entries.get(name));
    });
  } catch (error) {
    failed(error);
  }
  return [...new Map([...entries, ...unsaved])].filter(([, entry]) => entry);
}
