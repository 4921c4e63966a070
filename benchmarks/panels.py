"""Every panel in Chromium, beside a stock ``@handcalc`` with ``interact``.

``python -m benchmarks.panels [--moves N] [--shots FOLDER] [CHAPTER]...`` runs each chapter (``03``, ``es/03`` or a
file's name), moves a slider of each panel with the keyboard, and times the page from the key to the last paint. The
open group of steps is the one that the move changes most. The baseline is timed before and after; the faster counts.
"""

import argparse
import contextlib
import re
import statistics
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import nbformat

import steelcalc
from steelcalc.calc import Sheet
from steelcalc.resources import NOTEBOOKS
from steelcalc.units import to
from steelcalc.views.html import verdict_html
from steelcalc.views.working import Working
from tools.browser import Lab, lab

TARGET = 2.5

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

WATCH = """(element, quiet) => {
    window.timing = new Promise(done => {
        let start, timer;
        const mark = event => { start ??= event.timeStamp };
        for (const type of ['keydown', 'input']) document.addEventListener(type, mark, {capture: true, once: true});
        const finish = milliseconds => { watcher.disconnect(); done(milliseconds) };
        const watcher = new MutationObserver(() => start && requestAnimationFrame(() => setTimeout(() => {
            clearTimeout(timer);
            timer = setTimeout(finish, quiet, performance.now() - start);
        })));
        watcher.observe(element, {childList: true, characterData: true, subtree: true});
        timer = setTimeout(finish, 20000, null);
    });
}"""
STOCK_QUIET, PANEL_QUIET = 450, 30
"""Milliseconds of stillness that end a move. The baseline paints in several goes; a panel gets one message."""


def timed(root: Any, move: Callable[[int], object], moves: int, quiet: int) -> float:
    """Median milliseconds to the last paint, moving away and back."""
    times = []
    for turn in range(moves):
        root.evaluate(WATCH, quiet)
        move(turn % 2)
        times.append(root.page.evaluate("window.timing"))
        if times[-1] is None:
            raise RuntimeError(f"a move changed nothing in {root}")
    return statistics.median(times)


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


def telling_move(before: Sheet) -> Move | None:
    """A step that changes the verdict, if any does."""
    example, solvable = before.example, None
    keys = {1: ("ArrowRight", "ArrowLeft"), -1: ("ArrowLeft", "ArrowRight")}
    for spec in (example.inputs[name] for name in example.sliders if example.defaults[name] is not None):
        for sign in keys if spec.range and not spec.choices else ():
            number = to(example.defaults[spec.name], spec.own_unit) + sign * spec.slider_step
            with contextlib.suppress(ValueError):
                move = Move(spec.name, keys[sign], example.solve(**{spec.name: f"{number} {spec.own_unit}"}))
                if spec.range[0] <= number <= spec.range[1]:
                    solvable = solvable or move
                    if verdict_html(move.sheet) != verdict_html(before):
                        return move
    return solvable


def costliest_group(before: Sheet, moved: Sheet | None) -> int:
    """The one in which a move changes the most markup; with no move known, the largest."""

    def steps(sheet: Sheet) -> list[list[str]]:
        working = Working(sheet)
        return [list(map(working.item, group.items)) for group in sheet.groups[: len(before.groups)]]

    unchanged = {step for group in steps(before) for step in group} if moved else set()
    sizes = [sum(len(step) for step in group if step not in unchanged) for group in steps(moved or before)]
    return sizes.index(max(sizes))


def open_only(panel: Any, group: int) -> None:
    for reveal in panel.locator("[data-do=reveal]").all():
        reveal.dispatch_event("click")
    for key in {0, group} if group else ():
        panel.locator(f".sc-working [data-do=fold][data-name='{key}']").dispatch_event("click")
    panel.locator(f".sc-working [data-name='{group}'][aria-expanded=true]").wait_for()
    panel.locator(".sc-working [aria-expanded=true]").nth(1).wait_for(state="detached")


def chapter(session: Lab, name: str, moves: int, shots: Path | None) -> dict[str, float]:
    start = time.perf_counter()
    session.open(name)
    session.command("notebook:run-all-cells")
    print(f"{name}: opened and run in {time.perf_counter() - start:.1f} s", flush=True)
    source = "\n".join(cell.source for cell in nbformat.read(NOTEBOOKS / name, 4).cells if cell.cell_type == "code")
    times = {}
    for id in dict.fromkeys(re.findall(r'example\("([^"]+)"\)\.panel', source)):
        panel, before = session.panel(id), steelcalc.example(id).solve()
        slider = telling_move(before)
        open_only(panel, costliest_group(before, slider and slider.sheet))
        if slider:
            move = stepping(panel.locator(f".sc-input-{slider.name} [type=range]"), slider.keys)
        elif panel.locator(".sc-controls select").count():
            move = choosing(panel.locator(".sc-controls select").first)
        else:
            move = stepping(panel.locator(".sc-picker input").first, ("ArrowDown", "ArrowUp"))
        panel.evaluate("element => element.scrollIntoView()")
        times[id] = timed(panel, move, moves, PANEL_QUIET)
        print(f"  {id}: {times[id]:.0f} ms" + " (REFUSED)" * panel.locator(".sc-error").count(), flush=True)
        if shots:
            session.page.screenshot(path=shots / f"{name.replace('/', '-')[:-6]}--{id}.png")
    session.command("kernelmenu:shutdown")
    return times


def baseline(session: Lab, moves: int) -> float:
    stock = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(BASELINE)])
    stock.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(stock, session.folder / "stock.ipynb")
    session.open("stock.ipynb")
    session.command("notebook:run-all-cells")
    root = session.page.locator(".widget-interact")
    root.locator("mjx-container").wait_for()
    median = timed(root, stepping(root.locator(".noUi-handle"), ("ArrowRight", "ArrowLeft")), moves, STOCK_QUIET)
    session.command("kernelmenu:shutdown")
    print(f"stock @handcalc with interact, six lines and no figure: {median:.0f} ms", flush=True)
    return median


def cause(id: str) -> str:
    """Where Python's share of a move goes. The rest is the browser's."""
    example = steelcalc.example(id)
    sheet = example.solve()
    group = {str(costliest_group(sheet, None))}
    work = {
        "solving": example.solve,
        "drawing": lambda: sheet.figure().svg(),
        "steps": lambda: Working(sheet).html(group),
    }
    return ", ".join(f"{what} {1000 * min(timeit.repeat(do, number=1, repeat=3)):.0f} ms" for what, do in work.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapters", nargs="*", default=["[0-9]"])
    parser.add_argument("--moves", type=int, default=11)
    parser.add_argument("--shots", type=Path)
    args = parser.parse_args()
    paths = sorted({path for each in args.chapters for path in NOTEBOOKS.glob(f"{each.removesuffix('.ipynb')}*.ipynb")})
    if not paths:
        parser.error("no such chapter")
    with tempfile.TemporaryDirectory() as folder, lab(Path(folder)) as session:
        stock, times = baseline(session, args.moves), {}
        for path in paths:
            times |= chapter(session, path.relative_to(NOTEBOOKS).as_posix(), args.moves, args.shots)
        stock = min(stock, baseline(session, args.moves))
    median = statistics.median(times.values())
    print(
        f"{len(times)} panels: median {median:.0f} ms, {stock / median:.2f} times the baseline's speed (aim {TARGET})"
    )
    slower = sorted((id for id in times if times[id] > stock), key=times.__getitem__, reverse=True)
    print(f"slower than the baseline: {len(slower) or 'none'}")
    for id in slower:
        print(f"  {id}: {times[id]:.0f} ms ({cause(id)})")


if __name__ == "__main__":
    main()
