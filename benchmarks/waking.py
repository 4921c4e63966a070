"""How long after its kernel is ready a chapter's first panel is live, beside a bare ipywidgets slider.

``python -m benchmarks.waking [--times N] [NOTEBOOK]...`` opens each notebook with a new kernel, and runs nothing. The
baseline is a cell that imports ipywidgets and shows one slider, sent as soon as its kernel is ready.
"""

import argparse
import statistics
import tempfile
from pathlib import Path

import nbformat

from tools.browser import Lab, lab
from tools.refresh import KERNEL

# The kernel is ready when it first answers. A widget is live once its slider has been painted.
WATCH = """
window.times = {};
const look = setInterval(() => {
    const session = window.jupyterapp?.shell.currentWidget?.sessionContext;
    if (!session?.session?.kernel) return;
    clearInterval(look);
    session.session.kernel.info.then(() => {
        times.ready = performance.now();
        if (session.path === 'baseline.ipynb') jupyterapp.commands.execute('notebook:run-all-cells');
    });
}, 5);
const watcher = new MutationObserver(() => {
    if (!document.querySelector('.jp-OutputArea :is([role=slider], input[type=range])')) return;
    watcher.disconnect();
    requestAnimationFrame(() => setTimeout(() => { times.live = performance.now() }));
});
watcher.observe(document, {childList: true, subtree: true});
"""


def seconds(session: Lab, name: str) -> float:
    session.open(name)
    session.page.wait_for_function("times.live")
    elapsed = session.page.evaluate("times.live - times.ready") / 1000
    session.page.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")
    return elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", default=["01-tension.ipynb", "es/09-beam-columns.ipynb"])
    parser.add_argument("--times", type=int, default=5)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, lab(Path(folder)) as session:
        cell = nbformat.v4.new_code_cell("import ipywidgets\nipywidgets.IntSlider()")
        baseline = nbformat.v4.new_notebook(cells=[cell], metadata={"kernelspec": KERNEL})
        nbformat.write(baseline, session.folder / "baseline.ipynb")
        session.page.add_init_script(WATCH)
        for name in ["baseline.ipynb", *args.notebooks]:
            times = [seconds(session, name) for _time in range(args.times)]
            print(f"{name}: median {statistics.median(times):.2f} s, slowest {max(times):.2f} s", flush=True)


if __name__ == "__main__":
    main()
