// Has the browser's own Python compile what a visit imports, which halves the wait for the first panel.
// node compile.mjs INTERPRETER PACKAGES

import { pathToFileURL } from "node:url";

// Node would print the whole of Pyodide's one line of source.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [interpreter, packages] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${interpreter}/pyodide.mjs`).href);
const python = await loadPyodide();
python.mountNodeFS("/packages", packages);
python.runPython(`
import compileall, pathlib, sys

sys.path.insert(0, "/packages")
sys.dont_write_bytecode = False
assert compileall.compile_dir("/packages/steelcalc", quiet=1)

import pyodide_kernel

sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__  # the kernel took them

import piplite, ipykernel, markdown_it, site_kernel, steelcalc.ui.panel, steelcalc.ui.exercise

steelcalc.example("debuen-1-1").solve().latex()

# Unpacking changes the sources' dates, so the bytecode is marked as not to be checked against them (PEP 552).
for path in pathlib.Path("/packages").rglob("*.pyc"):
    code = path.read_bytes()
    path.write_bytes(code[:4] + (1).to_bytes(4, "little") + bytes(8) + code[16:])
`);
