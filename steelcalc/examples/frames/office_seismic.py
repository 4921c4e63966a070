"""office-seismic: masses, static forces, periods and torsion of a three-storey building."""

from typing import Any

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    floor,
    heading,
    keep,
    note,
    remark,
    require,
    suffix,
    table,
    unchecked,
)
from steelcalc.codes.rcdf_1987 import seismic
from steelcalc.examples.frames.lists import increasing, same_length
from steelcalc.examples.frames.sharing import distribute, every_frame, frame_shear, twist
from steelcalc.figures import Drawing, frame, spread
from steelcalc.figures.palette import GOOD, LOAD, SERIES
from steelcalc.i18n import _
from steelcalc.units import Force, Length, LineLoad, Time, sec, text

_LETTERS = "ONMLKJIHGFED"
"""The book letters its frames backwards along x, and numbers them from 3a along y."""


def _unnamed(loads: list[Force]) -> list[Force]:
    """A sum of these is written ΣP, and not as one symbol for each column."""
    return [1 * load for load in loads]


@calculation
def centre_of_mass(
    loads: list[Force], W_c: Force, W: Force, xs: list[Length], ys: list[Length]
) -> tuple[Length, Length]:
    """``loads`` go row by row, from the largest y to the smallest."""
    _rows = [loads[start : start + len(xs)] for start in range(0, len(loads), len(xs))][::-1]
    _by_x = [(sum(P + W_c for P in line), at) for line, at in zip(zip(*_rows, strict=True), xs, strict=True)]
    _by_y = [(sum(P + W_c for P in line), at) for line, at in zip(_rows, ys, strict=True)]
    table(_("Weight on each line of columns"), ["x", "W"], [pair[::-1] for pair in _by_x])
    x = sum(W * x for W, x in _by_x) / W  # Centre of mass, x
    table(_("Weight on each line of columns"), ["y", "W"], [pair[::-1] for pair in _by_y])
    y = sum(W * y for W, y in _by_y) / W  # Centre of mass, y
    return x, y


@calculation
def estimate_period(
    axis: str, weights: list[Force], forces: list[Force], shears: list[Force], n: int, stiffnesses: list[LineLoad]
) -> Time:
    _sways: list[Length] = []
    for level, (V, k) in enumerate(zip(shears, stiffnesses, strict=True), 1):
        with suffix(f"{axis}{level}"):
            u = _sways[-1] + V / (n * k) if _sways else V / (n * k)  # Displacement of the level
        _sways.append(u)
    with suffix(axis):
        sum_Fu: Any = sum(F * u for F, u in zip(forces, _sways, strict=True))  # Sum of force times displacement
        T = seismic.period(list(zip(weights, _sways, strict=True)), sum_Fu)
    return T


@calculation
def solve(
    P_level_1: list[Force], P_level_2: list[Force], P_level_3: list[Force], W_column: list[Force],
    h_level: list[Length], x_frames: list[Length], y_frames: list[Length], k_frame_x: list[LineLoad],
    k_frame_y: list[LineLoad], c: float, Q: float, c_s_rounding: str, T_a: Time, T_b: Time, r_exp: float, k_acc: float,
) -> None:  # fmt: skip
    assume(_("The building is regular, so Q is not reduced."))
    unchecked(_("Strength of the members"))
    unchecked(_("Storey drift"))
    unchecked(_("Overturning"))

    increasing(2, len(_LETTERS), x_frames=x_frames, y_frames=y_frames)
    require(len(h_level) == 3, _("This building has three levels, so h_level needs three values."))
    increasing(3, 3, h_level=h_level)
    same_length(h_level=h_level, W_column=W_column, k_frame_x=k_frame_x, k_frame_y=k_frame_y)
    same_length(P_level_1=P_level_1, P_level_2=P_level_2, P_level_3=P_level_3)
    _n = len(x_frames) * len(y_frames)
    require(len(P_level_1) == _n, _("The frames cross at {n} columns, so each level needs that many loads."), n=_n)

    heading(_("Weight of the building"))
    _loads, _weights = (P_level_1, P_level_2, P_level_3), []
    for i in range(3):
        with suffix(i + 1):
            W = sum(P for P in _unnamed(_loads[i])) + _n * W_column[i]  # Weight of the level
        _weights.append(W)
    W_total: Any = sum(_weights)  # Weight of the building

    heading(_("Base shear"))
    c_red = seismic.reduced_coefficient(c, Q)
    if c_s_rounding == "none":
        c_s = c_red  # Coefficient adopted
    else:
        c_s = floor(100 * c_red + 0.5) / 100  # Coefficient adopted
    require(c_s > 0, _("c/Q rounds to zero. Switch the rounding off, or raise c."))
    _lost = round(100 * (1 - c_s / c_red), 1)
    if _lost > 0:
        remark(_("Rounding c/Q, as the book does, lowers every force by {share} %.").format(share=text(_lost)))
    V_0 = seismic.base_shear(c_s, W_total)
    V_1_unrounded = seismic.base_shear(c_red, W_total)  # Base shear without the rounding

    heading(_("Forces and shears"))
    _forces, _shears = distribute(V_0, list(zip(_weights, h_level, strict=True)))

    for axis, _count, _stiffnesses in (("x", len(y_frames), k_frame_x), ("y", len(x_frames), k_frame_y)):
        heading(_("Period along {axis}").format(axis=axis))
        _T = estimate_period(axis, _weights, _forces, _shears, _count, _stiffnesses)
        with suffix(axis):
            a = seismic.spectral_ordinate(_T, c, T_a, T_b, r_exp)
            Q_red = seismic.reduction_factor(_T, Q, T_a)
        with suffix(f"T{axis}"):
            c_s = a / Q_red  # Coefficient that the period would allow
        if _T > T_b:
            note(_("Beyond T_b the norms also spread the reduced force differently over the height."))
        note(_("The forces are kept as they are, with no reduction for the period."))

    heading(_("Centres of mass"))
    _centres = []
    for i in range(3):
        with suffix(f"G{i + 1}"):
            _centres.append(centre_of_mass(_loads[i], W_column[i], _weights[i], x_frames, y_frames))
    b_x = x_frames[-1] - x_frames[0]  # Length of the plan
    b_y = y_frames[-1] - y_frames[0]  # Width of the plan

    _storeys, _design = [], []
    for i in range(3):
        heading(_("Storey {n}: torsion").format(n=i + 1))
        _above = list(zip(_forces[i:], _centres[i:], strict=True))
        with suffix(f"V{i + 1}"):
            x = sum(F * x_G for F, (x_G, _y) in _above) / _shears[i]  # Line of action of the shear along y
            y = sum(F * y_G for F, (_x, y_G) in _above) / _shears[i]  # Line of action of the shear along x
        _along_x = {f"{line}a": (k_frame_x[i], at) for line, at in enumerate(y_frames, 3)}
        _along_y = {name: (k_frame_y[i], at) for name, at in zip(_LETTERS, x_frames, strict=False)}
        with suffix(i + 1):
            _storey = twist(_shears[i], x, y, b_x, b_y, k_acc, _along_x, _along_y)
        _storeys.append(_storey)
        _design.append(every_frame(_storey))
        for name in [name for name in _design[i] if name in (("3a", "O") if i else ("3a", "6a", "O", "L"))]:
            heading(_("Storey {n}: frame {name}").format(n=i + 1, name=name))
            with suffix(f"{name}_{i + 1}"):
                frame_shear(_storey, name)

    heading(_("All the frames"))
    _columns = [_("Frame"), *(_("Storey {n}").format(n=i + 1) for i in range(3))]
    table(_("Design shears"), _columns, [(name, *(each[name] for each in _design)) for name in _design[0]])
    note(_("The norms also tie each storey's torsion to that of the others. As in the book, that is not applied."))
    e_1 = _storey.x.e_1  # Larger eccentricity of the top storey, earthquake along x
    e_2 = _storey.x.e_2  # Smaller eccentricity of the top storey, earthquake along x
    M_t1 = _storey.x.M_1  # Larger torque of the top storey, earthquake along x
    keep(forces=_forces, shears=_shears, base=_storeys[0])


def draw(sheet: Sheet) -> Drawing:
    base = sheet["base"]
    drawing = Drawing(sheet.system, height=330)
    view = drawing.sketch((0, 0, 0.44, 1), _("Forces and shears"))
    frame.storey_shears(view, sheet["h_level"], sheet["forces"], sheet["shears"])
    xs, ys = ({name: at for name, (_k, at) in motion.frames.items()} for motion in (base.y, base.x))
    view = drawing.sketch((0.44, 0.53, 0.56, 0.47))
    frame.plan(view, xs, ys, (base.y.line, base.x.line), (base.y.centre, base.x.centre))
    (left, right), (low, high) = (
        [each.centre + e * (1 if each.line >= each.centre else -1) for e in (each.e_1, each.e_2)]
        for each in (base.y, base.x)
    )
    with view.solved():
        view.line([(left, low), (right, low), (right, high), (left, high), (left, low)], LOAD, 0.9, "--")
    with view.problem_only():
        x, y = sheet["x_frames"], sheet["y_frames"]
        view.dim((x[0], y[-1]), (x[-1], y[-1]), 8, x[-1] if not x[0] else None)
        view.dim((x[-1], y[0]), (x[-1], y[-1]), -8, y[-1] if not y[0] else None)
    c, T_a, T_b, r = (sheet[name] for name in ("c", "T_a", "T_b", "r_exp"))
    last = 1.3 * max(T_b, sheet["T_x"], sheet["T_y"])
    periods = [0 * sec, T_a, *spread(T_b, last, 12)]
    chart = drawing.chart((_("Period"), T_a), (_("Acceleration / g"), 1), (0.44, 0, 0.56, 0.53))
    chart.curve(periods, [seismic.spectral_ordinate(T, c, T_a, T_b, r) for T in periods])
    chart.curve([0 * sec, last], [sheet["c_s"]] * 2)
    chart.mark(last / 2, sheet["c_s"], "c_s", SERIES[1], "none")
    chart.mark(sheet["T_y"], sheet["a_y"], color=GOOD, marker="s")
    chart.mark(sheet["T_x"], sheet["a_x"], "T_x, T_y")
    chart.limits(x=(0, last), y=(0, max(0.6, 1.35 * c)))
    return drawing
