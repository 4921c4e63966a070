"""Every panel in Chromium, beside a stock ``@handcalc`` with ``interact``.

``python -m benchmarks.panels [--heaviest] [--shots FOLDER] [NOTEBOOK]...`` runs each notebook, moves a slider of each
panel with the keyboard, and times the page from the key press until the new verdict is painted, and until the
last change of any kind (the open steps and the figure) is. The first group of steps is open, as when a panel appears;
``--heaviest`` opens instead the one in which the move changes the most LaTeX.
"""

import argparse
import contextlib
import re
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import nbformat

import steelcalc
from steelcalc.calc import Sheet
from steelcalc.calc.steps import Step
from steelcalc.resources import NOTEBOOKS
from steelcalc.units import to
from steelcalc.views.html import item_html, verdict_html
from tools.browser import Lab, lab

BASELINE = """
from handcalcs.decorator import handcalc
from IPython.display import Latex, display
from ipywidgets import interact

@handcalc()
def bar(b, t, d_b, F_y, F_u):
    A_t = b * t
    d_h = d_b + 0.3
    A_n = A_t - 2 * d_h * t
    R_y = 0.9 * A_t * F_y
    R_u = 0.75 * A_n * F_u
    R_t = min(R_y, R_u)
    return R_t

@interact(b=(10.0, 40.0, 0.5))
def show(b=20.0):
    display(Latex(bar(b, 2.5, 2.22, 2530, 4100)[0]))
"""

WATCH = """element => {
    window.watcher?.disconnect();
    const seen = window.seen = {start: 0, verdicts: [], banners: [], last: 0};
    const mark = () => { seen.start = performance.now() };
    for (const type of ['keydown', 'mouseup', 'input'])
        document.addEventListener(type, mark, {capture: true, once: true});
    window.watcher = new MutationObserver(changes => {
        const added = changes.flatMap(change => [...change.addedNodes]);
        const verdict = added.some(node => node.matches?.('.sc-verdict, .sc-bars'));
        if (added.some(node => node.matches?.('.sc-verdict'))) seen.banners.push(performance.now());
        const painted = () => { seen.last = performance.now(); if (verdict) seen.verdicts.push(seen.last) };
        requestAnimationFrame(() => setTimeout(painted));
    });
    window.watcher.observe(element, {childList: true, subtree: true});
}"""
SETTLED = "window.seen.last > window.seen.start && performance.now() - window.seen.last > 450"


def timed(session: Lab, root: Any, move: Callable[[int], object], moves: int) -> tuple[float, float]:
    """Median milliseconds to the verdict (0 if it never changed) and to the end, moving away and back."""
    verdicts, ends = [], []
    for turn in range(moves):
        root.evaluate(WATCH)
        move(turn % 2)
        session.page.wait_for_function(SETTLED, polling=150)
        seen = session.page.evaluate("window.seen")
        verdicts += [moment - seen["start"] for moment in seen["verdicts"][:1]]
        ends.append(seen["last"] - seen["start"])
    return statistics.median(verdicts or [0]), statistics.median(ends)


def stepping(handle: Any, keys: tuple[str, str]) -> Callable[[int], object]:
    handle.focus()
    return lambda back: handle.page.keyboard.press(keys[back])


def choosing(dropdown: Any) -> Callable[[int], object]:
    """For a panel with no slider."""
    chosen = dropdown.evaluate("element => element.selectedIndex")
    return lambda back: dropdown.select_option(index=chosen if back else int(chosen == 0))


class Move(NamedTuple):
    """A slider, the keys that take it one step away and back, and the sheet at that step."""

    name: str
    keys: tuple[str, str]
    sheet: Sheet


def telling_move(id: str) -> Move | None:
    """A step that changes the verdict, if any does."""
    example = steelcalc.example(id)
    keys = {1: ("ArrowRight", "ArrowLeft"), -1: ("ArrowLeft", "ArrowRight")}
    solvable = None
    for spec in (example.inputs[name] for name in example.sliders if example.inputs[name].range):
        for sign in keys:
            number = to(example.defaults[spec.name], spec.own_unit) + sign * spec.slider_step
            with contextlib.suppress(ValueError):
                move = Move(spec.name, keys[sign], example.solve(**{spec.name: f"{number} {spec.own_unit}"}))
                if spec.range[0] <= number <= spec.range[1]:
                    solvable = solvable or move
                    if verdict_html(move.sheet) != verdict_html(example.solve()):
                        return move
    return solvable


def open_heaviest(panel: Any, moved: Sheet) -> None:
    before = moved.example.solve()
    unchanged = {item_html(before, step) for step in before.steps}
    steps = [[item_html(moved, item) for item in group.items if isinstance(item, Step)] for group in moved.groups]
    sizes = [sum(len(step) for step in group if step not in unchanged) for group in steps[: len(before.groups)]]
    if place := sizes.index(max(sizes)):
        panel.locator(".widget-accordion:not(.sc-more) .jupyter-widget-Collapse-header").nth(place).click()
        panel.page.wait_for_timeout(1500)
        panel.evaluate("element => element.scrollIntoView()")


def drag(session: Lab, panel: Any, name: str) -> str:
    """A long, quick drag: how many of its positions were solved, and how long after it the panel was still."""
    panel.evaluate(WATCH)
    session.drag(panel, name, 0.95, steps=60)
    session.page.wait_for_function(SETTLED, polling=150)
    seen = session.page.evaluate("window.seen")
    late = sum(moment > seen["start"] for moment in seen["banners"])
    return f"{len(seen['banners'])} updates, {late} after release, still {seen['last'] - seen['start']:.0f} ms later"


def notebook(session: Lab, name: str, moves: int, shots: Path | None, heaviest: bool) -> dict[str, tuple[float, float]]:
    session.open(name)
    start = time.perf_counter()
    session.command("notebook:run-all-cells")
    print(f"{name}: Run All {time.perf_counter() - start:.1f} s", flush=True)
    source = "\n".join(cell.source for cell in nbformat.read(NOTEBOOKS / name, 4).cells if cell.cell_type == "code")
    times = {}
    for id in dict.fromkeys(re.findall(r'example\("([^"]+)"\)\.panel', source)):
        panel = session.panel(id)
        if slider := telling_move(id):
            if heaviest:
                open_heaviest(panel, slider.sheet)
            move = stepping(panel.locator(f".sc-input-{slider.name} .noUi-handle"), slider.keys)
        else:
            move = choosing(panel.locator(".sc-controls select").first)
        times[id] = timed(session, panel, move, moves)
        print(f"  {id}: verdict {times[id][0]:.0f} ms, steps and figure {times[id][1]:.0f} ms", flush=True)
        if errors := panel.locator("mjx-merror, .sc-error").count():
            print(f"  {id}: {errors} ERRORS")
        if shots:
            session.page.screenshot(path=shots / f"{name.replace('/', '-')[:-6]}--{id}.png")
    if times and slider:
        print(f"  dragging {id}: {drag(session, panel, slider.name)}")
    session.command("kernelmenu:shutdown")
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", default=sorted(path.name for path in NOTEBOOKS.glob("*.ipynb")))
    parser.add_argument("--moves", type=int, default=5)
    parser.add_argument("--shots", type=Path)
    parser.add_argument("--heaviest", action="store_true")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, lab(Path(folder)) as session:
        stock = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(BASELINE)])
        stock.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(stock, Path(folder) / "stock.ipynb")
        session.open("stock.ipynb")
        session.command("notebook:run-all-cells")
        root = session.page.locator(".widget-interact")
        root.locator("mjx-container").wait_for()
        move = stepping(root.locator(".noUi-handle"), ("ArrowRight", "ArrowLeft"))
        _verdict, end = timed(session, root, move, args.moves)
        print(f"stock @handcalc with interact, six lines and no figure: {end:.0f} ms")
        times = {}
        for name in args.notebooks:
            times |= notebook(session, name, args.moves, args.shots, args.heaviest)
    for place, (what, target) in enumerate((("verdict", 100), ("steps and figure", 300))):
        slowest = max(times, key=lambda id: times[id][place])
        median = statistics.median(each[place] for each in times.values())
        over = [id for id in times if times[id][place] >= target]
        print(f"{what} over {target} ms: {', '.join(over) or 'none'}")
        print(
            f"{what}, {len(times)} panels: median {median:.0f} ms, slowest {times[slowest][place]:.0f} ms ({slowest})"
        )


if __name__ == "__main__":
    main()
