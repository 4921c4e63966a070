"""course-modal: the five-storey building by its modes, beside the static method."""

from itertools import pairwise
from string import ascii_uppercase
from typing import Any, NamedTuple

from steelcalc.calc import Sheet, calculation, check, heading, keep, note, quiet, remark, suffix, table, unchecked
from steelcalc.codes.rcdf_1987 import modal, seismic
from steelcalc.examples.frames.five_storeys import NUMBERS, masses, require_building, state_scope
from steelcalc.examples.frames.sharing import Frames, distribute, every_frame, frame_shear, frames_at, twist
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import FAILURE, INK, LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import modes
from steelcalc.units import Force, Length, LineLoad, Time, m, sec, si

Spectrum = tuple[float, Time, Time, float]
"""c, T_a, T_b and r."""


class Mode(NamedTuple):
    T: Time
    a: float
    a_red: float
    shape: list[float]
    response: list[tuple[Force, Length]]


class Direction(NamedTuple):
    modes: list[Mode]
    shears: list[Force]


@calculation
def one_mode(
    title: str, _omega: Any, shape: list[float], weights: list[Force], springs: list[LineLoad], spectrum: Spectrum,
    Q: float, g: Any,
) -> Mode:  # fmt: skip
    heading(title)
    omega = _omega  # Circular frequency, from the eigenvalue problem
    T = modes.period(omega)
    Gamma = modes.participation(list(zip(weights, shape, strict=True)))
    a = seismic.spectral_ordinate(T, *spectrum)
    Q_red = seismic.reduction_factor(T, Q, spectrum[1])
    a_red, A = modal.modal_acceleration(a, Q_red, g)
    heading(_("{mode}, level by level").format(mode=title))
    _response: list[tuple[Force, Length]] = []
    for _level, (_phi, _K) in enumerate(zip(shape, springs, strict=True), 1):
        with suffix(_level):
            phi, u, V = modes.modal_response(Gamma, _phi, A, omega, _K, _response[-1][1] if _response else 0 * m)
        _response.append((V, u))
    return Mode(T, a, a_red, shape, _response)


@calculation
def shake(
    axis: str, storeys: list[Frames], weights: list[Force], W: Force, spectrum: Spectrum, Q: float, g: Any
) -> Direction:
    heading(_("Along {axis}: storey stiffnesses").format(axis=axis))
    _springs, _modes, _shears = [], [], []
    for _level, _frames in enumerate(storeys, 1):
        with suffix(_level):
            K: Any = sum(k for k, _at in _frames.values())  # Stiffness of the storey
        _springs.append(K)
    for _n, (_omega, _shape) in enumerate(modes.natural_modes([each / g for each in weights], _springs), 1):
        with suffix(_n):
            _title = _("Along {axis}, mode {n}").format(axis=axis, n=_n)
            _mode = one_mode(_title, _omega, _shape, weights, _springs, spectrum, Q, g)
        _modes.append(_mode)
    heading(_("Along {axis}: the modes combined").format(axis=axis))
    for _level in range(len(storeys)):
        with suffix(_level + 1):
            V, u = modal.combined([each.response[_level] for each in _modes])
        _shears.append(V)
    if any(short.T > (1 - modal.LEAST_PERIOD_GAP) * long.T for long, short in pairwise(_modes)):
        remark(
            _("Two periods along {axis} are within 10 %, so their modes interact: that is left out.").format(axis=axis)
        )
    V_min = modal.least_base_shear(_modes[0].a_red, W)
    if not check(_("Least base shear along {axis}").format(axis=axis), V_min, _shears[0], "comparison"):
        _more = f"{100 * (V_min / _shears[0] - 1):.0f}"
        _text = _(
            "Along {axis}, the norms would raise every force by about {more} %. As in the book, they are not raised."
        )
        remark(_text.format(axis=axis, more=_more))
    return Direction(_modes, _shears)


@calculation
def solve(
    c: float, Q: float, T_a: Time, T_b: Time, r: float, g: Any, W_floor: Force, W_roof: Force, z: list[Length],
    x_cm: Length, y_cm: Length, b_x: Length, b_y: Length, e_acc: float, y_frames: list[Length], x_frames: list[Length],
    k_AD: list[LineLoad], k_BC: list[LineLoad], k_16: list[LineLoad], k_25: list[LineLoad],
) -> None:  # fmt: skip
    require_building(z, x_cm, y_cm, b_x, b_y, y_frames, x_frames, k_AD=k_AD, k_BC=k_BC, k_16=k_16, k_25=k_25)
    heading(_("The static method, to compare"))
    _n, _weights = len(z), [W_floor] * (len(z) - 1) + [W_roof]
    W = (_n - 1) * W_floor + W_roof  # Weight of the building
    c_red = seismic.reduced_coefficient(c, Q)
    V_base = seismic.base_shear(c_red, W)

    _along_x = [frames_at(ascii_uppercase, y_frames, *pair) for pair in zip(k_AD, k_BC, strict=True)]
    _along_y = [frames_at(NUMBERS, x_frames, *pair) for pair in zip(k_16, k_25, strict=True)]
    with suffix("x"):
        _x = shake("x", _along_x, _weights, W, (c, T_a, T_b, r), Q, g)
    with suffix("y"):
        _y = shake("y", _along_y, _weights, W, (c, T_a, T_b, r), Q, g)

    _plan = (x_cm, y_cm, b_x, b_y, e_acc)
    heading(_("Storey {n}: torsion").format(n=1))
    with suffix(1):
        _base = twist(_x.shears[0], *_plan, _along_x[0], _along_y[0], _y.shears[0])
    for _name in dict.fromkeys([list(_along_x[0])[-1], *list(_along_y[0])[:3]]):
        heading(_("Storey {n}: frame {name}").format(n=1, name=_name))
        with suffix(f"{_name}_1"):
            V = frame_shear(_base, _name)

    heading(_("All the frames"))
    with quiet():
        _static = distribute(V_base, list(zip(_weights, z, strict=True)))[1]
        _storeys = [twist(_x.shears[i], *_plan, _along_x[i], _along_y[i], _y.shears[i]) for i in range(_n)]
    _design, _titles = list(map(every_frame, _storeys)), [_("Storey {n}").format(n=i + 1) for i in range(_n)]
    _rows = [(_("Static"), *_static), (_("Modal, along x"), *_x.shears), (_("Modal, along y"), *_y.shears)]
    table(_("Storey shears"), [_("Method"), *_titles], _rows)
    table(
        _("Design shears"), [_("Frame"), *_titles], [(name, *(each[name] for each in _design)) for name in _design[0]]
    )
    note(_("Displacements are those of the reduced forces: multiply them by Q to check a drift."))
    state_scope()
    unchecked(_("Storey drift"))
    keep(along={"x": _x, "y": _y}, static=_static)


def draw(sheet: Sheet) -> Drawing:
    along, z = sheet["along"], [0 * m, *sheet["z"]]
    drawing, top = Drawing(sheet.system, height=350), si(z[-1])
    view = drawing.sketch((0, 0.53, 0.55, 0.47), _("Modes along x"))
    for place, mode in enumerate(along["x"].modes[:3]):
        x, scale = 0.75 * top * place, 0.28 * top / max(map(abs, mode.shape))
        points = [(x + scale * phi, y) for phi, y in zip([0, *mode.shape], z, strict=True)]
        view.line([(x, 0), (x, top)], MUTED, 0.5, "--")
        view.line(points, INK, 1.4)
        for point in points[1:]:
            view.dot(point, LOAD)
        view.support((x, 0), "fixed")
        view.label((x, 0), f"T_{place + 1} = {sheet.text(mode.T)}", (0, -6), size=9)

    spectrum = [sheet[name] for name in ("c", "T_a", "T_b", "r")]
    end = 1.3 * max(sheet["T_b"], *(each.modes[0].T for each in along.values()))
    periods = [0 * sec, sheet["T_a"], *spread(sheet["T_b"], end, 16)]
    chart = drawing.chart((_("Period"), sec), ("a", 1), (0, 0, 0.55, 0.53))
    chart.curve(periods, [seismic.spectral_ordinate(T, *spectrum) for T in periods], color=INK)
    for (axis, each), color, marker in zip(along.items(), (FAILURE, LOAD), "os", strict=True):
        style = {"color": color, "marker": marker, "linestyle": "none"}
        chart.curve([mode.T for mode in each.modes], [mode.a for mode in each.modes], axis, **style)
    chart.limits(x=(0, end), y=(0, 1.15 * sheet["c"]))
    chart.legend = "lower right"

    chart = drawing.chart((_("Storey shear"), sheet["V_base"]), (_("Height"), 10 * m), (0.55, 0, 0.45, 1))
    heights = [y for pair in pairwise(z) for y in pair]
    series = {
        _("Static"): sheet["static"],
        _("Modal, along x"): along["x"].shears,
        _("Modal, along y"): along["y"].shears,
    }
    for label, shears in series.items():
        chart.curve([V for V in shears for _end in range(2)], heights, label)
    chart.limits(x=(0, None), y=(0, 1.3 * z[-1]))
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    """The model: a mass at each level, on the storeys' springs."""
    drawing = Drawing(sheet.system, height=230)
    view = drawing.sketch()
    masses(view, sheet)
    for level, (low, high) in enumerate(pairwise([0 * m, *sheet["z"]]), 1):
        view.label((0, (low + high) / 2), f"K_{level}", (5, 0), MUTED)
    return drawing
