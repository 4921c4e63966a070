// A panel or an exercise is two outputs of its cell: its record, and then its view. docs/formats.md describes them.

export const WIDGET = "application/vnd.jupyter.widget-view+json";
const RECORDS = ["application/vnd.steelcalc.panel+json", "application/vnd.steelcalc.exercise+json"];

/** @typedef {{output_type: string, data: Record<string, any>, metadata: Record<string, any>}} Output */
/** @typedef {[mime: string, record: any]} Held */
/** @typedef {{index: number, held: Held, record: Output, view: Output, widget: string | undefined}} Pair */
/** @typedef {{figure?: string, view?: Record<string, string>}} Still What Python sends to stand for a widget. */

/** @returns {Held | undefined} */
function heldIn(/** @type {any} */ data) {
  const mime = RECORDS.find((each) => data?.[each]?.constructor === Object);
  return mime ? [mime, data[mime]] : undefined;
}

/** @returns {Pair[]} */
function pairsIn(/** @type {Output[]} */ outputs) {
  return outputs.flatMap((record, index) => {
    const [held, view] = [heldIn(record.data), outputs[index + 1]];
    return held && view?.data && !heldIn(view.data)
      ? [{ index, held, record, view, widget: view.data[WIDGET]?.model_id }]
      : [];
  });
}

export function pairsOf(/** @type {any} */ cell) {
  return pairsIn(cell.outputs.toJSON());
}

/** @returns {Output} */
function shown(/** @type {Record<string, any>} */ data) {
  return { output_type: "display_data", data, metadata: {} };
}

/**
 * The two outputs as they read with no kernel: the figure, and then the steps with no widget to go missing.
 * @param {Pair} pair
 * @param {Still} still
 */
export function asleep({ record, view }, still) {
  const text = Object.entries({ ...view.data, ...still.view }).filter(([mime]) => mime !== WIDGET);
  return [
    shown({ ...record.data, ...(still.figure && { "text/markdown": still.figure }) }),
    shown(Object.fromEntries(text)),
  ];
}

/**
 * Have the cell saved, copied and moved in its sleeping form, which reads anywhere, and leave the screen alone.
 * @param {any} cell
 * @param {(pair: Pair) => Still} stillOf
 */
export function saveAsleep({ sharedModel }, stillOf) {
  sharedModel.toJSON = () => {
    const json = Object.getPrototypeOf(sharedModel).toJSON.call(sharedModel);
    const outputs = [...json.outputs];
    for (const pair of pairsIn(outputs)) outputs.splice(pair.index, 2, ...asleep(pair, stillOf(pair)));
    return { ...json, outputs };
  };
}

/** Show a view that our own call made. It alone is trusted: the cell's other outputs may be a stranger's. */
export function showTrusted(/** @type {any} */ cell, /** @type {number} */ index, /** @type {Output} */ view) {
  const usual = cell.outputs.contentFactory;
  cell.outputs.contentFactory = {
    createOutputModel: (/** @type {object} */ options) => usual.createOutputModel({ ...options, trusted: true }),
  };
  try {
    cell.outputs.set(index, view);
  } finally {
    cell.outputs.contentFactory = usual;
  }
}

/** The records that only the cell's metadata still has. @returns {Held[]} */
function lost(/** @type {any} */ cell, /** @type {Held[]} */ present) {
  const copies = cell.getMetadata("steelcalc")?.records;
  return (Array.isArray(copies) ? copies : [])
    .map(heldIn)
    .filter((held) => held !== undefined)
    .filter(([mime, record]) => !present.some(([kind, other]) => kind === mime && other.example === record.example));
}

/** Copy the cell's records to its metadata. Those that it has lost stay there until it has `runWell` without them. */
export function keepCopies(/** @type {any} */ cell, runWell = false) {
  const present = pairsOf(cell).map((pair) => pair.held);
  const records = [...present, ...(runWell ? [] : lost(cell, present))].map(([mime, record]) => ({ [mime]: record }));
  if (JSON.stringify(records) === JSON.stringify(cell.getMetadata("steelcalc")?.records ?? [])) return;
  if (records.length) cell.setMetadata("steelcalc", { records });
  else cell.deleteMetadata("steelcalc");
}

/** Put back, asleep, what Clear outputs or a failed run took. */
export function bringBack(/** @type {any} */ cell) {
  for (const [mime, record] of lost(
    cell,
    pairsOf(cell).map((pair) => pair.held),
  )) {
    cell.outputs.add(shown({ [mime]: record, "text/plain": "" }));
    cell.outputs.add(shown({ "text/plain": "" }));
  }
}
