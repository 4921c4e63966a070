// Sends what the user does to Python, and keeps each control at the value that Python last gave it.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */
/** @typedef {[action: string, name?: string, value?: string]} Action */

const TYPING_PAUSE = 300;

/** Actions go in order. Of a slider's moves, only the latest waits while Python is busy, so a drag queues nothing. */
export class Sender {
  #model;
  #me = Math.random().toString(36).slice(2);
  #count = 0;
  /** @type {Action | null} */
  #held = null;
  waiting = false;

  /** @param {import("./widget.js").Model} model */
  constructor(model) {
    this.#model = model;
  }

  /** @param {Action} action */
  send(...action) {
    this.#release();
    const [what, name = "", value = ""] = action;
    this.waiting = true;
    this.#model.send({ id: `${this.#me} ${++this.#count}`, action: what, name, value });
  }

  /** @param {Action} action */
  slide(...action) {
    if (this.#held?.[1] !== action[1]) this.#release();
    if (this.waiting) this.#held = action;
    else this.send(...action);
  }

  heard() {
    if (this.#model.get("answered") !== `${this.#me} ${this.#count}`) return;
    this.waiting = false;
    this.#release();
  }

  #release() {
    const held = this.#held;
    this.#held = null;
    if (held) this.send(...held);
  }
}

/** Boxes that hold typing which has not been sent. @type {WeakSet<Element>} */
const beingTyped = new WeakSet();

/** @param {EventTarget | null} target @returns {target is Field} */
function isField(target) {
  return target instanceof HTMLElement && target.matches("input[data-do], select[data-do], textarea[data-do]");
}

/** @param {HTMLElement} control @returns {Action} */
function actionOf(control) {
  const { do: action = "", name, value } = control.dataset;
  return [action, name, isField(control) ? control.value : value];
}

/** @param {HTMLElement} stage */
export function showValues(stage) {
  for (const field of stage.querySelectorAll("[data-do]:not(button)")) {
    if (!isField(field) || beingTyped.has(field)) continue;
    const given = field instanceof HTMLSelectElement ? field.dataset.value : field.defaultValue;
    if (field.value !== given) field.value = given ?? "";
  }
}

/** A list offers only what matches its box, so the box is emptied while the user picks. @param {HTMLElement} stage */
function offerWholeLists(stage) {
  stage.addEventListener("pointerdown", ({ target }) => {
    if (!(target instanceof HTMLInputElement && target.list) || beingTyped.has(target)) return;
    beingTyped.add(target);
    target.value = "";
  });
}

/** @param {HTMLElement} stage @param {Sender} sender */
export function listen(stage, sender) {
  /** @type {Map<Field, number>} */
  const pauses = new Map();
  const commit = (/** @type {Field} */ field) => {
    clearTimeout(pauses.get(field));
    if (!beingTyped.delete(field)) return;
    if (field.hasAttribute("list") && !field.value) showValues(stage);
    else sender.send(...actionOf(field));
  };
  offerWholeLists(stage);
  stage.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("button[data-do]:not([aria-disabled=true])") : null;
    if (button instanceof HTMLElement) sender.send(...actionOf(button));
  });
  stage.addEventListener("input", ({ target }) => {
    if (!isField(target)) return;
    if (target.type === "range") return sender.slide(...actionOf(target));
    beingTyped.add(target);
    clearTimeout(pauses.get(target));
    if ("live" in target.dataset) pauses.set(target, setTimeout(commit, TYPING_PAUSE, target));
  });
  for (const type of ["change", "focusout"]) {
    stage.addEventListener(type, ({ target }) => isField(target) && commit(target));
  }
  stage.addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (!(target instanceof HTMLInputElement && isField(target))) return;
    const { name, enter, arrows } = target.dataset;
    if (key === "Enter") {
      commit(target);
      if (enter) sender.send(enter, name);
    } else if (arrows && !event.altKey && !beingTyped.has(target) && (key === "ArrowUp" || key === "ArrowDown")) {
      event.preventDefault();
      sender.send(actionOf(target)[0], arrows, key === "ArrowUp" ? "-1" : "1");
    }
  });
}
