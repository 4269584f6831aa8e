// The component that joins the player to the server and the address bar.
import { showStep } from "./address.js";
import { Part } from "./part.js";
import { Player } from "./player.js";
import { unpack } from "./reels.js";

const IDLE = 500; // milliseconds on a slide before its side tracks are fetched
const places = new Map(); // where each run was left, so that it survives a visit to another page
const jumped = new Set();

export class PlayerPart extends Part {
  constructor(host) {
    super(host);
    this.player = new Player(host, this);
    // Any request reruns the page, which would cut into what the visitor is doing elsewhere on it.
    const elsewhere = (event) => host.contains(event.target) || clearTimeout(this.idle);
    window.addEventListener("pointerdown", elsewhere, { capture: true, signal: this.player.listeners.signal });
    this.page = new ResizeObserver(() => requestAnimationFrame(() => this.fillWindow()));
    this.page.observe(host.closest('[data-testid="stMainBlockContainer"]'));
    this.fillWindow();
  }

  fillWindow() {
    const above = this.host.getBoundingClientRect().top + (this.host.closest('[data-testid="stMain"]')?.scrollTop ?? 0);
    this.player.root.style.setProperty("--kc-above", `${Math.ceil(above) + 12}px`);
  }

  update(component) {
    this.component = component;
    const { player } = this;
    const { deck, id, run, opening, reply } = component.data;
    const jump = jumped.has(component.data.jump?.token) ? null : component.data.jump;
    player.chrome.offer(component.data);
    if (id !== this.id) {
      if (!deck) return void this.tell({ action: "deck" }); // the server thought that we had it
      const [reel, before, same] = [unpack(deck), this.view, run === this.run];
      if (!same) this.view?.reset();
      Object.assign(this, { id, run });
      this.settle(null);
      for (const frame of reel.frames) if (frame.figure && frame.step === opening?.step && !frame.form) frame.figure.svg = opening.svg;
      player.load(reel, this.useView(player.canvas, reel.renderer, (event) => this.clicked(event)));
      const place = places.get(run) ?? { step: 0 };
      if (!jump) player.jump(place, place.pastQuestion, same && before === this.view);
    }
    if (jump) {
      jumped.add(jump.token);
      player.jump(jump, false);
      if (jump.present) player.present(true);
    }
    if (reply && reply.to === this.pending?.id) this.settle(reply);
  }

  clicked(event) {
    const { player } = this;
    if (!("moved" in event)) player.click(event);
    else if (player.level.frame.movable && !player.cut) this.tell({ action: "move", ...player.place, ...event });
    else player.show(); // this picture's places are not the graph's own, so the node goes back
  }

  /** The server takes one request at a time: a later one drops the one before. */
  request(message) {
    const id = this.tell(message);
    return new Promise((resolve) => (this.pending = { id, resolve, kept: message.action === "answer" }));
  }

  tell(message) {
    clearTimeout(this.idle);
    this.settle(null);
    return this.send({ ...message, deck: this.id });
  }

  /** An answer still counts when the visitor has moved on. */
  cancel() {
    if (this.pending && !this.pending.kept) this.tell({ action: "cancel" });
  }

  settle(reply) {
    this.pending?.resolve(reply);
    this.pending = null;
  }

  moved(place) {
    const { step, trail } = place;
    places.set(this.run, { ...place, pastQuestion: !this.player.level.frame.form });
    const way = trail.length ? { [trail[0][0]]: trail.map(([kind, index]) => `${kind[0]}${index + 1}`).join(".").slice(1) } : {};
    showStep({ step: step + 1, ...way });
    const detail = { run: this.run, step, steps: this.player.levels[0].reel.steps, trail };
    window.dispatchEvent(new CustomEvent("kconn-place", { detail }));
    this.fetchWhenIdle();
  }

  fetchWhenIdle() {
    clearTimeout(this.idle);
    this.idle = setTimeout(() => {
      if (document.hidden || document.querySelector('[role="dialog"], [role="listbox"]')) return;
      if (this.pending || !document.querySelector('[data-test-script-state="notRunning"]')) this.fetchWhenIdle();
      else this.player.fetchAhead();
    }, IDLE);
  }

  destroy() {
    clearTimeout(this.idle);
    this.page.disconnect();
    this.player.destroy();
    super.destroy();
  }
}
