// The Streamlit components: a single picture, the walkthrough player, and the address bar.
import { el, legendItems } from "./dom.js";
import { Player } from "./player.js";
import { load, themedView } from "./views.js";

const live = new Set();
const cursors = new Map(); // the step each run was left at, so that it survives a visit to another page
let serial = Date.now();

// Streamlit calls a component's clean-up on every change of data, so watch for real removal instead.
new MutationObserver(() => {
  for (const part of live) {
    if (!part.host.isConnected) {
      live.delete(part);
      part.host.kconn = null;
      part.destroy();
    }
  }
}).observe(document.body, { childList: true, subtree: true });

export async function update(host, component) {
  if (component.data.kind === "address") return showQuery(component.data.query);
  await Promise.all(component.data.assets.map(load));
  if (!host.isConnected) return;
  host.kconn ??= new (component.data.kind === "player" ? PlayerPart : PicturePart)(host);
  live.add(host.kconn);
  await host.kconn.update(component);
}

/** The step is the player's to write. */
function showQuery(query) {
  const url = new URL(location.href);
  const step = url.searchParams.get("step");
  url.search = query;
  if (step) url.searchParams.set("step", step);
  if (url.href !== location.href) history.replaceState(history.state, "", url);
}

class Part {
  constructor(host) {
    this.host = host;
    this.sent = [];
  }

  /** Streamlit may merge quick changes of state, so the last few messages go together, each with a number. */
  send(message) {
    this.sent = [...this.sent.slice(-19), { ...message, id: ++serial }];
    this.component.setStateValue("messages", this.sent);
    return serial;
  }

  useView(canvas, renderer, events) {
    if (this.view?.renderer !== renderer) {
      this.view?.destroy();
      this.view = themedView(canvas, renderer, this.component.data.palettes, events, this.component.data);
    }
    return this.view;
  }

  destroy() {
    this.view?.destroy();
  }
}

class PicturePart extends Part {
  constructor(host) {
    super(host);
    this.canvas = el("div", { class: "kc-canvas", role: "img" });
    this.legend = el("ul", { class: "kc-legend", "aria-label": "Legend" });
    this.fit = el("button", { class: "kc-fit", title: "Undo the zoom", onclick: () => this.view.reset() }, "Fit");
    this.root = el("div", { class: "kc kc-stage kc-picture" }, this.canvas, this.fit, this.legend);
    host.replaceChildren(this.root);
  }

  async update(component) {
    this.component = component;
    const { figure, renderer, clickable, legend } = component.data;
    this.root.classList.toggle("kc-clickable", clickable);
    this.fit.hidden = renderer === "svg";
    this.canvas.setAttribute("aria-label", figure.description);
    this.legend.hidden = !legend;
    this.legend.replaceChildren(...legendItems(figure));
    const events = (event) => this.component.data.clickable && this.send(event);
    await this.useView(this.canvas, renderer, events).draw(figure);
    this.root.dataset.renderer = renderer;
  }
}

class PlayerPart extends Part {
  constructor(host) {
    super(host);
    this.player = new Player(host, {
      buttons: [["Explore this step", "explore"], ["Share and export", "share"]],
      request: (message) => {
        this.writeAddress(); // the request may lead to another page
        return this.send(message);
      },
      stepped: (step) => this.stepped(step),
    });
    const [write, options] = [() => this.writeAddress(), { signal: this.player.listeners.signal }];
    document.documentElement.addEventListener("pointerleave", write, options);
    for (const leaving of ["blur", "keydown"]) window.addEventListener(leaving, write, options); // step keys stop earlier
  }

  update(component) {
    this.component = component;
    const { deck, id, run, jump, reply } = component.data;
    if (id !== this.id) {
      if (!deck) return void this.send({ action: "deck" }); // the server thought that we had it
      if (run !== this.run) this.view?.reset();
      Object.assign(this, { id, run });
      const parsed = JSON.parse(deck);
      const view = this.useView(this.player.canvas, parsed.renderer, (event) => this.clicked(event));
      this.player.load(parsed, view, cursors.get(run) ?? 0);
    }
    if (jump && !cursors.has(jump.token)) {
      cursors.set(jump.token, 0);
      this.player.goToStep(Math.min(jump.step, this.player.deck.steps - 1));
      if (jump.present) this.player.present(true);
    }
    if (reply) this.player.reply(reply);
    this.writeAddress();
  }

  clicked(event) {
    if ("node" in event) this.player.pick(event.node);
    if ("moved" in event) this.send({ action: "move", ...event });
  }

  /** Changing the address costs a browser more than drawing a step, so steady stepping does it only now and then. */
  stepped(step) {
    cursors.set(this.run, step);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      if (this.writeAddress()) this.written = Date.now();
    }, Date.now() - (this.written ?? 0) > 15_000 ? 250 : 2500);
  }

  writeAddress() {
    if (!this.player.deck || !this.host.isConnected) return false;
    const url = new URL(location.href);
    url.searchParams.set("step", this.player.step + 1);
    if (url.href === location.href) return false;
    history.replaceState(history.state, "", url);
    return true;
  }

  destroy() {
    clearTimeout(this.pause);
    this.player.destroy();
    super.destroy();
  }
}
