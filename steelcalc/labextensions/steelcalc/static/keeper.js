// Keeps one notebook's panels and exercises awake while it has a kernel, and readable while it has none.

import { call } from "./kernel.js";
import { asleep, bringBack, keepCopies, pairsOf, saveAsleep, showTrusted, WIDGET } from "./outputs.js";

/** The path that each kernel was last told that it serves. Two notebooks may share a kernel. @type {Map<string, string>} */
const served = new Map();

export class Keeper {
  /** The widgets that the present kernel has shown here, each with what stands for it. @type {Map<string, import("./outputs.js").Still>} */
  #live = new Map();
  /** The widgets that have changed since that was sent. @type {Set<string>} */
  #stale = new Set();
  /** For each cell, which of its pairs the present kernel has been asked for. @type {WeakMap<object, Set<number>>} */
  #asked = new WeakMap();
  /** @type {Set<any>} */
  #changed = new Set();
  #watched = new WeakSet();
  #busy = false;
  #due = false;
  #saveAgain = false;
  /** The name by which the present kernel knows the notebook. @type {string | null} */
  #path = null;
  /** @type {any} */
  #panel;
  /** @type {(texts: Record<string, string>) => void} */
  #attached;

  /**
   * @param {any} panel A NotebookPanel whose notebook is loaded.
   * @param {(texts: Record<string, string>) => void} attached Called whenever a kernel has taken the notebook on.
   */
  constructor(panel, attached) {
    [this.#panel, this.#attached] = [panel, attached];
    const { context, sessionContext: session } = panel;
    this.#quietly(() => this.#cells().forEach(bringBack));
    this.#watch();
    panel.model.cells.changed.connect(() => this.#watch());
    session.iopubMessage.connect((/** @type {any} */ _, /** @type {any} */ { content }) => {
      const widget = content.data?.[WIDGET]?.model_id;
      if (widget && !this.#live.has(widget)) this.#live.set(widget, {});
    });
    session.kernelChanged.connect(() => this.#sleep());
    session.connectionStatusChanged.connect((/** @type {any} */ _, /** @type {string} */ status) => {
      if (status === "disconnected") this.#sleep();
    });
    session.statusChanged.connect((/** @type {any} */ _, /** @type {string} */ status) => {
      if (["restarting", "autorestarting", "dead"].includes(status)) this.#sleep();
      else if (this.#due) void this.#wakeAll();
    });
    context.pathChanged.connect(() => this.claimKernel());
    context.saveState.connect((/** @type {any} */ _, /** @type {string} */ state) => {
      if (state === "started") this.#saveAgain = this.#stale.size > 0;
      if (state === "completed" && this.#path)
        this.claimKernel()
          ?.then(() => this.call("saved", {}))
          .catch(() => {});
    });
    const onScreen = new IntersectionObserver(() => void this.#wakeAll());
    onScreen.observe(panel.node);
    panel.disposed.connect(() => onScreen.disconnect());
  }

  get #kernel() {
    return this.#panel.sessionContext.session?.kernel;
  }

  /** @returns {any[]} */
  #cells() {
    return this.#panel.isDisposed ? [] : [...this.#panel.model.cells].filter((cell) => cell.type === "code");
  }

  /** Waking is no edit: a notebook that was only opened has nothing to save. */
  #quietly(/** @type {() => void} */ change) {
    const { model } = this.#panel;
    const { dirty } = model;
    change();
    model.dirty = dirty;
  }

  #watch() {
    for (const cell of this.#cells().filter((each) => !this.#watched.has(each))) {
      this.#watched.add(cell);
      saveAsleep(cell, (pair) => this.#stillOf(pair));
      cell.outputs.changed.connect(() => this.#tidySoon(cell));
      this.#tidySoon(cell);
    }
  }

  #tidySoon(/** @type {any} */ cell) {
    if (this.#changed.add(cell).size > 1) return;
    setTimeout(() => {
      if (this.#panel.isDisposed) return;
      for (const each of this.#changed) if (!each.isDisposed) this.#quietly(() => this.#tidy(each));
      this.#changed.clear();
      if (this.#saveAgain && !this.#stale.size) void this.#panel.context.save();
      if (this.#due) void this.#wakeAll();
    });
  }

  /** The latest that Python has sent to stand for a pair's widget. */
  #stillOf(/** @type {import("./outputs.js").Pair} */ { widget, record }) {
    return Object.assign(this.#live.get(widget ?? "") ?? {}, record.metadata?.steelcalc);
  }

  /** A widget that is gone is never left on screen, where it would show an error. */
  #tidy(/** @type {any} */ cell) {
    for (const pair of pairsOf(cell)) {
      const [widget, still] = [pair.widget ?? "", this.#stillOf(pair)];
      const live = this.#live.has(widget);
      if (live) this.#stale[pair.record.metadata?.steelcalc ? "delete" : "add"](widget);
      else if (pair.widget !== undefined) {
        for (const [place, output] of asleep(pair, still).entries()) cell.outputs.set(pair.index + place, output);
      }
      this.#due ||= !live || !this.#path;
    }
    keepCopies(cell);
  }

  #sleep() {
    if (this.#panel.isDisposed) return;
    [this.#asked, this.#path, this.#saveAgain] = [new WeakMap(), null, false];
    this.#live.clear();
    this.#stale.clear();
    for (const cell of this.#cells()) this.#tidySoon(cell);
  }

  /** @param {string} name @param {object} given @param {Parameters<typeof call>[3]} [updated] */
  async call(name, given, updated) {
    return call(this.#kernel, name, given, updated);
  }

  /** Tell the kernel which notebook it serves, if it does not know and the notebook is one of ours. */
  claimKernel() {
    const [kernel, { localPath: path }] = [this.#kernel, this.#panel.context];
    if (this.#path === path && served.get(kernel?.id) === path) return Promise.resolve();
    const record = this.#cells().flatMap(pairsOf)[0]?.held[1];
    if (!kernel || !(record || this.#path)) return undefined;
    const language = record?.language ?? this.#panel.model.getMetadata("steelcalc")?.language ?? "";
    const before = this.#path === path ? null : this.#path;
    this.#path = path;
    served.set(kernel.id, path);
    return this.call("attach", { path, before, language, decimal_comma: record?.decimal_comma === true }).then(
      ({ status, reply }) => (status === "aborted" ? void served.delete(kernel.id) : reply && this.#attached(reply)),
      () => {},
    );
  }

  /** The sleeping pair that is nearest to the middle of the screen. Cells that are not laid out come last. */
  #nearest() {
    const { widgets, node } = this.#panel.content;
    const screen = node.getBoundingClientRect();
    const middle = screen.top + screen.height / 2;
    const sleeping = [];
    for (const { model: cell, node: element } of widgets) {
      const pairs = cell.type === "code" ? pairsOf(cell) : [];
      const nth = pairs.findIndex((pair, at) => !this.#live.has(pair.widget ?? "") && !this.#asked.get(cell)?.has(at));
      if (nth < 0) continue;
      const { top, bottom, height } = element.getBoundingClientRect();
      sleeping.push({ cell, nth, away: height ? Math.max(top - middle, middle - bottom) : Number.MAX_VALUE });
    }
    return sleeping.sort((a, b) => a.away - b.away)[0];
  }

  /** One at a time, so that the user's own moves and cells never wait long, and scrolling changes the order. */
  async #wakeAll() {
    const ready = () =>
      !this.#panel.isDisposed && this.#panel.isVisible && ["idle", "busy"].includes(this.#kernel?.status);
    if (this.#busy) return;
    this.#busy = true;
    try {
      while (this.#due && ready()) {
        void this.claimKernel();
        const next = this.#nearest();
        if (next) await this.#wake(next.cell, next.nth);
        else this.#due = false;
      }
    } catch {
      // The kernel went away. The next one starts again.
    } finally {
      this.#busy = false;
    }
  }

  async #wake(/** @type {any} */ cell, /** @type {number} */ nth) {
    const asked = this.#asked.get(cell) ?? new Set();
    this.#asked.set(cell, asked.add(nth));
    const pairs = pairsOf(cell);
    const before = cell.outputs.get(pairs[nth].index);
    /** @type {string | undefined} */
    let widget;
    const { status, outputs, reply } = await this.call(
      "wake",
      { cell: cell.id, records: pairs.map((pair) => pair.held), nth },
      (record) => {
        const pair = widget && !cell.isDisposed && pairsOf(cell).find((each) => each.widget === widget);
        if (pair) cell.outputs.set(pair.index, record);
      },
    );
    if (status === "aborted") asked.delete(nth);
    const [[record, view], pair] = [outputs, cell.isDisposed ? undefined : pairsOf(cell)[nth]];
    if (status !== "ok" || !view || !pair || cell.outputs.get(pair.index) !== before) return;
    widget = view.data[WIDGET].model_id;
    this.#quietly(() => {
      cell.outputs.set(pair.index, record);
      showTrusted(cell, pair.index + 1, view);
    });
    if (reply.unsaved) this.#panel.model.dirty = true;
  }
}
