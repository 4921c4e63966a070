// The only code that this extension ever runs in a kernel. A cell's source is never sent: a teacher opens students' files.

const REPLY = "application/x-steelcalc-reply+json";

// A kernel imports from its notebook's folder, where a student may have left a `steelcalc.py`. So the folder stays off
// the path until the user runs a cell.
const CALL = `
import sys
from IPython import get_ipython
shell = get_ipython()
if shell.execution_count <= 1 and "" in sys.path:
    place = sys.path.index("")
    sys.path[:] = filter(None, sys.path)
    def restore(*_):
        shell.events.unregister("pre_run_cell", restore)
        sys.path.insert(place, "")
    shell.events.register("pre_run_cell", restore)
from steelcalc.ui.waking import call
call(message)
`;

/** @param {string} text */
function base64(text) {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * Call a function of `steelcalc.ui.waking`. Rejects if the kernel goes away meanwhile.
 * @param {any} kernel
 * @param {string} name
 * @param {object} given
 * @param {(output: import("./outputs.js").Output) => void} [updated] Told of each later update of what the call showed.
 * @returns {Promise<{status: string, error?: string, outputs: import("./outputs.js").Output[], reply: any}>}
 */
export async function call(kernel, name, given, updated) {
  const code = `exec("""${CALL}""", {"message": "${base64(JSON.stringify([name, given]))}"})`;
  const future = kernel.requestExecute({ code, silent: true, store_history: false, stop_on_error: false }, !updated);
  /** @type {import("./outputs.js").Output[]} */
  const outputs = [];
  future.onIOPub = (/** @type {any} */ { header, content }) => {
    const output = { output_type: "display_data", data: content.data, metadata: content.metadata ?? {} };
    if (header.msg_type === "display_data") outputs.push(output);
    else if (header.msg_type === "update_display_data") updated?.(output);
  };
  const { status, evalue } = (await future.done).content;
  return { status, error: evalue, outputs, reply: outputs.find((output) => REPLY in output.data)?.data[REPLY] };
}
