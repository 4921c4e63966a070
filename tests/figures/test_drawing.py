"""The two back ends, and the themed SVG."""

import base64
import io
import math
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import steelcalc
from steelcalc.figures import Chart, Drawing, Sketch, dark_css, geometry, plots
from steelcalc.figures.marks import Path, Text
from steelcalc.figures.palette import FAILURE, INK, LOAD, WHITE
from steelcalc.figures.theme import THEMED
from steelcalc.units import cm, m, tf

SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return ["".join(each.itertext()).replace("\u200a", "") for each in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def both():
    drawing = Drawing()
    view = drawing.sketch((0, 0, 0.4, 1), "Plate")
    view.rect(0, 0, 20 * cm, 10 * cm)
    view.dim((0, 0), (20 * cm, 0), -10, 20 * cm, "b")
    chart = drawing.chart(("L", 5 * m), ("P", 10 * tf), (0.4, 0, 0.6, 1))
    chart.band(0 * m, 2 * m, "short")
    chart.curve([0 * m, 8 * m], [30 * tf, 10 * tf], "strength")
    chart.mark(4 * m, 20 * tf, "here")
    chart.level(12 * tf, "demand")
    return drawing, view, chart


def test_every_shipped_figure_is_themed_svg_with_no_compiled_package():
    script = """
import re, sys
from xml.etree import ElementTree
import steelcalc
from steelcalc.workbook.registry import example_ids
sheets = [steelcalc.example(id).solve() for id in example_ids(lessons=True)]
sys.modules.update(matplotlib=None, numpy=None)
for sheet in sheets:
    svg = sheet.figure().svg(themed=True)
    assert len(ElementTree.fromstring(svg)) > 3, sheet.example.id
    assert not re.search(r' id=|url\\(|\\bnan\\b|[:"]#', svg), sheet.example.id
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr


def test_the_back_ends_say_the_same():
    drawing, _view, chart = both()
    own, limits = texts(drawing.svg()), (chart._limits(0), chart._limits(1))
    assert drawing.opened is None
    assert (chart.axes.get_xlim(), chart.axes.get_ylim()) == tuple(map(pytest.approx, limits))
    assert sorted(texts(drawing.svg())) == sorted(own) == sorted(texts(drawing.svg()))
    assert {"Plate", "b = 20 cm", "L (m)", "P (tf)", "short", "strength", "here", "demand", "30"} <= set(own)


@pytest.mark.parametrize("limits", [(0, 1), (0, 213), (-0.09, 1.4), (31.4, 60.9), (0, 0.0123), (-7e5, 3e5), (5, 0)])
@pytest.mark.parametrize("count", [3, 6])
def test_ticks_are_matplotlibs(limits, count):
    from matplotlib.ticker import MaxNLocator

    low, high = sorted(limits)
    theirs = [at for at in MaxNLocator(count, steps=plots.STEPS).tick_values(low, high) if low <= at <= high]
    assert plots.tick_values(limits, count) == pytest.approx(theirs)


def test_what_is_added_through_matplotlib_shows():
    drawing, view, chart = both()
    chart.axes.plot([1, 2], [15, 16], label="measured")
    drawing.figure.text(0.1, 0.1, "F_y & mine")
    view.label((0, 0), "later")
    chart.curve([0 * m, 1 * m], [0 * tf, 1 * tf], "last")
    chart.limits(y=(0, 50 * tf))
    assert {"measured", "Fy & mine", "later", "last", "strength", "b = 20 cm", "50"} <= set(texts(drawing.svg()))
    assert drawing.figure.axes == [chart.axes] and view.figure is drawing.figure
    themed = drawing.svg(themed=True)
    assert " id=" not in themed
    assert "measured" in base64.b64decode(re.search(r'base64,([^"]+)', themed)[1]).decode()


def test_views_draw_on_a_figure_of_ones_own():
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6, 4))
    view, chart = Sketch(figure, (0, 0, 200, 288), "si"), Chart(figure, (200, 0, 232, 288), "si", ("x", 1), ("y", 1))
    view.circle((0, 0), 1)
    view.label((0, 0), "hole")
    chart.bars(["a", "b"], [1, 2], 1)
    assert len(figure.axes[0].patches) == 2 and chart.axes.get_ylim() == pytest.approx((0, 2.24))
    for each in (view, chart, view):
        each.finish()
    assert [text.get_text() for text in figure.texts] == ["hole"] and len(figure.artists) == 1


@pytest.mark.parametrize("style", [{"marker": "*"}, {"color": "tab:red"}, {"color": (1, 0, 0)}, {"markevery": 2}])
def test_a_style_that_only_matplotlib_knows_is_drawn_by_it(style):
    drawing, _view, chart = both()
    chart.curve([1 * m, 2 * m], [20 * tf, 21 * tf], "odd", **style)
    assert "odd" in texts(drawing.svg()) and drawing.opened is not None


@pytest.mark.parametrize("through_matplotlib", [False, True])
def test_texts_stay_text(through_matplotlib):
    words = '<script>alert("x")</script> & $5 $6'
    drawing, view, chart = both()
    with view.about('"><b>'):
        view.label((0, 0), words)
    chart.curve([], [], words)
    if through_matplotlib:
        assert drawing.figure
    assert texts(drawing.svg()).count(words) == 2
    page = ElementTree.fromstring(drawing.svg(themed=True, description=words + "\x00"))
    assert page.get("aria-label") == words
    assert {each.tag.removeprefix(SVG) for each in page.iter()} <= {"svg", "g", "path", "text", "tspan", "image"}


def test_standalone_svg_has_a_size_and_plain_colours():
    svg = both()[0].svg()
    page = ElementTree.fromstring(svg)
    assert (page.get("width"), page.get("height"), page[0].get("fill")) == ("480pt", "300pt", WHITE)
    assert "var(" not in svg and "data-about" not in svg


def contrast(a, b):
    def luminance(colour):
        shares = [int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5)]
        r, g, b = (each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in shares)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05

    return max(luminance(a) / luminance(b), luminance(b) / luminance(a))


def test_the_dark_theme_has_every_colour_and_reads():
    dark = dict(re.findall(r"--sc-fig-([\w-]+):(#\w+)", dark_css(".night")))
    assert dark_css(".night").startswith(".night{")
    assert set(dark) == {re.search(r"--sc-fig-([\w-]+)", each)[1] for each in THEMED.values()}
    grounds = ["paper", *(name for name in dark if name.startswith("band"))]
    for name in ("ink", "muted", "failure", "load", "good", "orange", "purple", "ochre", "sky"):
        assert min(contrast(dark[name], dark[ground]) for ground in grounds) >= 4.5, name
    assert min(contrast(dark["ink"], dark[fill]) for fill in ("steel", "dark-steel", "plate", "failure-fill")) >= 4.5


def test_marks_say_what_they_are_about():
    sheet = steelcalc.example("debuen-1-1").solve()
    drawing = Drawing()
    view, chart = drawing.sketch(), drawing.chart(("b", sheet["b"]), ("R", sheet["R_t"]))
    view.dim((0, 0), (sheet["b"], 0), 9, sheet["b"])
    view.caption(f"So {view.named(sheet['R_t'])}".replace(" = ", "\n"))
    with view.about("R_t_fracture"), view.about(sheet["A_n"]):
        view.failure([(0, 0), (0, 1)], True)
    view.line([(0, 0), (1, 1)])
    chart.mark(sheet["t"], sheet["R_t_yield"])
    groups = ElementTree.fromstring(drawing.svg(themed=True)).iter(f"{SVG}g")
    assert {each.get("data-about") for each in groups} == {"b", "R_t", "R_t_fracture A_n", "t R_t_yield"}


def test_a_curve_is_cut_at_the_axes_and_broken_at_none():
    drawing = Drawing()
    chart = drawing.chart(("x", 1), ("y", 1))
    chart.curve([0, 1, 2, 3, 4, 5], [0, 4, None, 1, 1, math.inf], color=LOAD)
    chart.limits(x=(0, 4), y=(0, 2))
    runs = [mark.points for mark in drawing.marks() if isinstance(mark, Path) and mark.style["edgecolor"] == LOAD]
    shares = [[value for x, y in run for value in ((x - 54) / 414, (y - 36) / 256)] for run in runs]
    assert shares == [pytest.approx(run, abs=1e-3) for run in ([0, 0, 0.125, 1], [0.75, 0.5, 1, 0.5])]


@pytest.mark.parametrize("ys", [[], [0, 0], [3, 3], [None, None]])
def test_a_chart_with_no_range_still_has_axes(ys):
    drawing = Drawing()
    drawing.chart(("x", 1), ("y", 1)).curve(range(len(ys)), ys)
    assert len(texts(drawing.svg())) >= 6


def test_hatching_stays_in_a_hollow_outline():
    u = [(0, 0), (60, 0), (60, 60), (40, 60), (40, 20), (20, 20), (20, 60), (0, 60)]
    strokes = list(geometry.hatching(u, "//////"))
    assert sum(math.dist(*each) for each in strokes) * 2 * math.sqrt(2) == pytest.approx(2800, rel=0.03)
    assert not any(20 < (a[0] + b[0]) / 2 < 40 and (a[1] + b[1]) / 2 > 20 for a, b in strokes)


def test_a_sketch_is_to_scale_and_inside_its_box():
    drawing = Drawing()
    view = drawing.sketch((0.5, 0, 0.5, 1))
    view.rect(0, 0, 4 * m, 1 * m)
    view.label((4 * m, 0), "end", (5, 0), INK)
    outline, label = drawing.marks()
    (left, bottom), _corner, (right, top), _last = outline.points
    assert (right - left) / (top - bottom) == pytest.approx(4)
    assert isinstance(label, Text) and left == pytest.approx(246, abs=0.1) and label.at[0] < 480 - 3 * 5.7


@pytest.mark.parametrize("typst", [True, False])
def test_png(typst, monkeypatch):
    from PIL import Image

    if typst:
        pytest.importorskip("typst")
    else:
        monkeypatch.setitem(sys.modules, "typst", None)
    drawing, view, _chart = both()
    view.rect(0, 0, 20 * cm, 10 * cm, FAILURE)
    view.caption("F_y for $5")
    before = drawing.svg()
    picture = Image.open(io.BytesIO(drawing.png(72))).convert("RGB")
    assert picture.size == (480, 300) and picture.getpixel((96, 140)) == (0xC8, 0x32, 0x1B)
    assert drawing.svg() == before
