// Lays out the view that steelcalc/ui/view.py describes. Every word, number and formula comes from Python.

import { listen, Sender, showValues } from "./actions.js";
import { morph } from "./morph.js";
import { followTheme, followWidth, keepKeys, takeFont, wantFont } from "./page.js";
import { allowPresenting, fitSlide, isPresenting, leaveFullScreen } from "./presenting.js";
import { explainSymbols } from "./symbols.js";

/**
 * @typedef {object} Model What anywidget gives of the widget's model.
 * @property {(name: string) => any} get
 * @property {(message: object) => void} send
 * @property {(event: string, callback: (...args: any[]) => void) => void} on
 * @property {(event: string, callback: (...args: any[]) => void) => void} off
 */

/** @param {HTMLElement} stage @param {string} mode */
function showMode(stage, mode) {
  if (stage.dataset.mode === mode) return;
  const presented = isPresenting(stage);
  stage.dataset.mode = mode;
  for (const result of stage.querySelectorAll("[data-result]")) {
    result.toggleAttribute("inert", mode.split(" ").includes("refused"));
  }
  if (presented && !isPresenting(stage)) leaveFullScreen(stage);
}

/** Focus that is lost falls to the notebook, where a letter deletes a cell. @param {HTMLElement} stage */
function holdFocus(stage) {
  const focused = document.activeElement;
  if (!focused || !stage.contains(focused)) return () => {};
  const row = focused.closest(".sc-row");
  return () => {
    if (focused.isConnected && focused.getClientRects().length && !focused.closest("[inert]")) return;
    const near = row?.isConnected && row.querySelector("input, select");
    (near instanceof HTMLElement ? near : stage).focus({ preventScroll: true });
  };
}

/** Go to what Python has newly marked. @param {HTMLElement} stage */
function goToMarked(stage) {
  const marked = stage.querySelector("[data-go]");
  if (!(marked instanceof HTMLElement) || marked.dataset.go === stage.dataset.gone) return;
  stage.dataset.gone = marked.dataset.go;
  if (!stage.contains(document.activeElement)) return;
  marked.focus({ preventScroll: true });
  marked.scrollIntoView({ block: "center" });
}

/** @param {{model: Model, el: HTMLElement}} view */
function layOut({ model, el }) {
  const stage = Object.assign(document.createElement("div"), { className: "sc-stage", tabIndex: -1 });
  stage.innerHTML = model.get("frame");
  stage.dataset.lmSuppressShortcuts = "true";
  el.append(stage);
  const sender = new Sender(model);
  const parts = [...stage.querySelectorAll("[data-part]")].map((element) => ({
    element,
    trait: `part_${element.getAttribute("data-part")}`,
    shown: "",
  }));

  function update() {
    const restoreFocus = holdFocus(stage);
    sender.heard();
    showMode(stage, model.get("mode"));
    for (const part of parts.filter(({ trait, shown }) => model.get(trait) !== shown)) {
      part.shown = model.get(part.trait);
      morph(part.element, part.shown);
    }
    if (!sender.waiting) showValues(stage);
    fitSlide(stage);
    restoreFocus();
    goToMarked(stage);
    wantFont(sender);
  }

  listen(stage, sender);
  allowPresenting(stage, sender);
  keepKeys(stage, () => isPresenting(stage));
  explainSymbols(stage);
  const observers = [
    followTheme(stage),
    followWidth(stage, (ems) => ems === model.get("room") || sender.slide("room", "", String(ems))),
  ];
  model.on("change", update);
  model.on("msg:custom", takeFont);
  update();
  return () => {
    model.off("change", update);
    for (const observer of observers) observer.disconnect();
  };
}

export default { render: layOut };
