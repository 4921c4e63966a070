// The toolbar's Hand in button. Python supplies every word, and makes the report.

const STYLE = `
.sc-hand-in { width: min(26rem, 75vw); display: grid; gap: 0.6rem; }
.sc-hand-in label { display: grid; gap: 0.15rem; }
.sc-hand-in :is(input, select) { box-sizing: border-box; width: 100%; }
.sc-hand-in :is(p, ul) { margin: 0; overflow-wrap: anywhere; }
.sc-hand-in [role="alert"] { color: var(--jp-ui-font-color1); border-left: 3px solid var(--jp-warn-color1); padding-left: 0.6rem; }
.sc-hand-in [role="alert"]:empty { display: none; }
.sc-hand-in a { color: var(--jp-content-link-color); text-decoration: underline; }
`;

/** @typedef {{name: string, label: string, value: string, options?: [value: string, label: string][]}} Field */

/** @returns {any} */
function element(
  /** @type {string} */ tag,
  /** @type {object} */ properties,
  /** @type {(Node | string)[]} */ ...children
) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function control(/** @type {Field} */ { name, label, value, options }) {
  const choices = options?.map(([each, text]) => element("option", { value: each, selected: each === value }, text));
  return element(
    "label",
    {},
    label,
    choices ? element("select", { name }, ...choices) : element("input", { name, value }),
  );
}

/** @param {import("./plugin.js").Lab} lab @param {string} title @param {Node[]} parts @param {object[]} buttons */
function dialog(lab, title, parts, buttons) {
  const node = element("div", { className: "sc-hand-in" }, element("style", {}, STYLE), ...parts);
  return new lab.apputils.Dialog({
    title,
    body: new lab.widgets.Widget({ node }),
    buttons,
    focusNodeSelector: "input",
  });
}

function notices(/** @type {string[]} */ lines) {
  return element("div", { role: "alert" }, ...lines.map((line) => element("p", {}, line)));
}

/** @param {import("./plugin.js").Lab} lab @param {any} panel @param {import("./keeper.js").Keeper} keeper */
async function handIn(lab, panel, keeper) {
  const { Dialog } = lab.apputils;
  const ask = async (/** @type {string} */ name, /** @type {object} */ given) => {
    await keeper.claimKernel();
    const { reply, error } = await keeper.call(name, given);
    if (!reply) throw new Error(error);
    return reply;
  };
  const { fields, texts } = await ask("form", { settings: { ...panel.model.getMetadata("steelcalc") } });
  const controls = fields.map(control);
  let made = { refusal: "" };
  do {
    const buttons = [Dialog.cancelButton({ label: texts.cancel }), Dialog.okButton({ label: texts.accept })];
    const asking = dialog(lab, texts.title, [notices(made.refusal ? [made.refusal] : []), ...controls], buttons);
    if (!(await asking.launch()).button.accept) return;
    const inputs = controls.map((/** @type {HTMLElement} */ each) => each.querySelector("input, select"));
    const chosen = Object.fromEntries(inputs.map((/** @type {HTMLInputElement} */ each) => [each.name, each.value]));
    const waiting = dialog(lab, texts.title, [element("p", { role: "status" }, texts.writing)], []);
    void waiting.launch();
    made = await ask("hand_in", { notebook: panel.model.toJSON(), chosen }).finally(() => waiting.reject());
  } while (made.refusal);
  await deliver(lab, panel, texts, made);
}

/** @param {import("./plugin.js").Lab} lab @param {any} panel @param {Record<string, string>} texts @param {any} made */
async function deliver(lab, panel, texts, { cover, name, content, message, warnings }) {
  panel.model.setMetadata("steelcalc", { ...panel.model.getMetadata("steelcalc"), ...cover });
  if (!panel.model.readOnly) void panel.context.save();
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))]));
  const link = element("a", { href, download: name }, texts.download);
  link.click();
  const parts = [element("p", {}, `${message} `, link), notices(warnings)];
  await dialog(lab, texts.title, parts, [lab.apputils.Dialog.okButton({ label: texts.close })]).launch();
  URL.revokeObjectURL(href);
}

/**
 * @param {import("./plugin.js").Lab} lab
 * @param {any} panel
 * @param {import("./keeper.js").Keeper} keeper
 * @param {Record<string, string>} texts
 */
export function addHandIn(lab, panel, keeper, { label, tooltip, asleep }) {
  const { ToolbarButton, showErrorMessage } = lab.apputils;
  if ([...panel.toolbar.names()].includes("steelcalc-hand-in")) return;
  const onClick = () =>
    handIn(lab, panel, keeper).catch((error) =>
      showErrorMessage(label, panel.sessionContext.session?.kernel ? error : asleep),
    );
  const button = new ToolbarButton({ label, tooltip, onClick });
  // Near the start, where a narrow window does not fold it away.
  panel.toolbar.insertItem(1, "steelcalc-hand-in", button);
}
