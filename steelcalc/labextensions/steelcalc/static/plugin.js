import { addHandIn } from "./hand-in.js";
import { Keeper } from "./keeper.js";
import { keepCopies } from "./outputs.js";

/** @typedef {Record<"notebook" | "apputils" | "widgets", any>} Lab The modules of JupyterLab that we use. */

export function plugin(/** @type {Lab} */ lab) {
  const { INotebookTracker, NotebookActions } = lab.notebook;
  /** @type {WeakMap<object, Keeper>} */
  const keepers = new WeakMap();

  async function adopt(/** @type {any} */ panel) {
    await panel.context.ready;
    if (panel.isDisposed || keepers.has(panel.model)) return;
    /** @type {Keeper} */
    const keeper = new Keeper(panel, (texts) => addHandIn(lab, panel, keeper, texts));
    const { model } = panel;
    keepers.set(model, keeper);
    panel.disposed.connect(() => keepers.delete(model));
  }

  return {
    id: "steelcalc:live",
    description: "Wakes steelcalc's panels, keeps their work, and hands it in",
    autoStart: true,
    requires: [INotebookTracker],
    activate(/** @type {any} */ _app, /** @type {any} */ notebooks) {
      notebooks.forEach(adopt);
      // A second view of a notebook takes over when the first is closed.
      for (const signal of [notebooks.widgetAdded, notebooks.currentChanged]) {
        signal.connect((/** @type {any} */ _, /** @type {any} */ panel) => panel && adopt(panel));
      }
      NotebookActions.executionScheduled.connect((/** @type {any} */ _, /** @type {any} */ { notebook }) => {
        void keepers.get(notebook.model)?.claimKernel();
      });
      NotebookActions.executed.connect((/** @type {any} */ _, /** @type {any} */ { cell, success }) => {
        if (success && cell.model?.type === "code") keepCopies(cell.model, true);
      });
    },
  };
}
