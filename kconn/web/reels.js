// Reels of frames: the deck's own, and those of its side tracks, which come from the server or lie in the offline file.

/** Undo `packed` of kconn/slides/frames.py. Repeated parts are shared, not copied. */
export function unpack(json) {
  const { value, pool } = JSON.parse(json);
  const whole = (part) => {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part)) return part.map(whole);
    if (!Array.isArray(part.pooled)) return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, whole(inner)]));
    const items = part.pooled.map((place) => pool[place]);
    return part.joined ? items.join(part.joined) : items;
  };
  return whole(value);
}

/** One reel that the player is in: the deck, or a side track of `kind` "why" or "how". */
export class Level {
  constructor(reel, kind = null, choices = {}) {
    Object.assign(this, { reel, kind, choices, at: 0 });
    this.remade = []; // frames of the deck that were made anew for the choices
    this.answered = null; // the question's frame with an answer drawn in
  }

  get frame() {
    const usual = this.reel.frames[this.at];
    return this.answered ?? this.remade.find(({ step, form }) => step === usual.step && form === usual.form) ?? usual;
  }

  get step() {
    return this.reel.frames[this.at].step;
  }

  get atEnd() {
    return this.at === this.reel.frames.length - 1;
  }

  /** In a side track the choices hold throughout. In the deck they end with the step, or with those that go together. */
  go(at) {
    const { frames } = this.reel;
    const [from, to] = [frames[this.at], frames[(this.at = Math.max(0, Math.min(at, frames.length - 1)))]];
    Object.assign(this, { answered: null, turned: false });
    if (!this.kind && from.step !== to.step && !(to.together && to.together === from.together)) Object.assign(this, { choices: {}, remade: [] });
  }

  /** A slide's frames are its question, if that is asked, and then the slide itself. */
  frameOf(step, pastQuestion = false) {
    const wanted = (frame) => frame.step === Math.max(0, Math.min(step, this.reel.steps - 1));
    return pastQuestion ? this.reel.frames.findLastIndex(wanted) : this.reel.frames.findIndex(wanted);
  }
}

/** Fetches each side track once. A track is named by the trail to the slide that offers it, and its kind. */
export class TrackShelf {
  constructor(server) {
    this.server = server;
    this.kept = new Map();
    this.fetching = null;
  }

  /** Resolves with the reels, where a failed one is {error}; or with null if the request was dropped. */
  async get(step, choices, wanted, stillWanted) {
    if (this.lacking(step, choices, wanted).length && this.fetching?.step === step) await this.fetching.done;
    if (stillWanted()) await this.fetch(step, choices, wanted, false);
    return this.lacking(step, choices, wanted).length ? null : wanted.map((track) => this.kept.get(trackKey(step, choices, track)));
  }

  /** The server gives up on a track that is fetched `ahead` of need and turns out to be slow. */
  async fetch(step, choices, wanted, ahead) {
    const tracks = this.lacking(step, choices, wanted);
    if (!tracks.length) return;
    const done = this.server.request({ action: "tracks", step, choices, tracks, ahead }).then((reply) => {
      reply?.reels?.forEach((json, place) => this.kept.set(trackKey(step, choices, tracks[place]), unpack(json)));
    });
    this.fetching = { step, done };
    await done;
  }

  lacking(step, choices, wanted) {
    return wanted.filter((track) => !this.kept.has(trackKey(step, choices, track)));
  }
}

function trackKey(step, choices, track) {
  return JSON.stringify([step, choices, track]);
}
