// The component that joins the player to the server and the address bar.
import { Part } from "./part.js";
import { Player } from "./player.js";

const cursors = new Map(); // the step each run was left at, so that it survives a visit to another page

export class PlayerPart extends Part {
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
