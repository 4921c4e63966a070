"""office-column: a square ground-floor column under gravity and both components of the earthquake."""

import math
from typing import NamedTuple

from steelcalc.calc import Sheet, calculation, check, heading, keep, pi, remark, require, suffix, unchecked
from steelcalc.codes.ntc_concrete import NTC_CONCRETE
from steelcalc.concrete import columns, flexure
from steelcalc.concrete.biaxial import Square
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import CONCRETE, FAILURE, FAILURE_FILL, GOOD, INK, LOAD
from steelcalc.i18n import _
from steelcalc.mechanics.alignment import braced_factor
from steelcalc.units import Force, Length, Moment, Stress, m, tf


class Load(NamedTuple):
    """A combination, made dimensionless, and the steel index that it needs."""

    K: float
    R_x: float
    R_y: float
    q: float


@calculation
def combine(
    P_gu: Force, M_gx: Moment, M_gy: Moment, quake: tuple[Force, Moment, Force, Moment], k_x: float, k_y: float,
    F_C: float, F_R: float, b: Length, f_c2: Stress, square: Square,
) -> tuple[Load, float]:  # fmt: skip
    """``k_x`` and ``k_y`` weigh the two components. Also gives the index needed when they lift the column instead."""
    _P_sx, _M_sx, _P_sy, _M_sy = quake
    P_u = P_gu + F_C * (k_x * _P_sx + k_y * _P_sy)  # Design axial load
    M_ux = M_gx + F_C * k_x * _M_sx  # Design moment, x
    M_uy = M_gy + F_C * k_y * _M_sy  # Design moment, y
    e_b = max(M_ux, M_uy) / (P_u * b)  # Larger eccentricity over the side
    K_load = P_u / (F_R * b**2 * f_c2)  # Dimensionless load
    R_x = M_ux / (F_R * b**3 * f_c2)  # Dimensionless moment, x
    R_y = M_uy / (F_R * b**3 * f_c2)  # Dimensionless moment, y
    q = square.required_index(K_load, R_x, R_y)  # Steel index needed, by strain compatibility
    K_rev = (2 * P_gu - P_u) / (F_R * b**2 * f_c2)  # Dimensionless load with the earthquake reversed
    q_rev = square.required_index(K_rev, R_x, R_y)  # Steel index needed then
    return Load(K_load, R_x, R_y, q), q_rev


@calculation
def solve(
    b: Length, cover: Length, f_c: Stress, f_y: Stress, E_s: Stress, P_roof: Force, P_level_2: Force, P_level_1: Force,
    add_self_weight: str, gamma_c: float, H_total: Length, M_gx_bot: Moment, M_gx_top: Moment, M_gy_bot: Moment,
    M_gy_top: Moment, P_sx: Force, M_sx: Moment, P_sy: Force, M_sy: Moment, F_C: float, F_C_min: float, F_R: float,
    h_storey_1: Length, h_storey_2: Length, b_beam: Length, h_beam: Length, L_beam: Length, K_from: str, K_x: float,
    K_y: float, Q: float, u_x: Length, u_y: Length, h_drift: Length, V_storey: Force, W_building: Force,
    d_bar: Length, d_tie: Length, core_cover: Length, s_conf: Length, n_legs: int,
) -> None:  # fmt: skip
    unchecked(_("Shear"))
    unchecked(_("Anchorage and splices of the bars"))
    unchecked(_("The beam-to-column joint"))
    unchecked(_("Strong column, weak beam"))

    require(2 * max(cover, core_cover) + 3 * d_bar < b, _("The bars and their cover do not fit in the section."))
    require(h_beam < min(h_storey_1, h_storey_2), _("The beams are deeper than a storey is high."))
    heading(_("The column and its frame"))
    P_g = P_roof + P_level_2 + P_level_1  # Gravity load from the three levels
    H_1 = h_storey_1 - h_beam  # Clear height of the column
    H_2 = h_storey_2 - h_beam  # Clear height of the column above
    I_col = b**4 / 12  # Moment of inertia of a column
    I_beam = b_beam * h_beam**3 / 12  # Moment of inertia of a beam
    drift_lim = columns.sway_limit(V_storey, F_C, W_building)

    for axis, n, _K, _u, _ends in (("x", 2, K_x, u_x, (M_gx_bot, M_gx_top)), ("y", 1, K_y, u_y, (M_gy_bot, M_gy_top))):
        heading(_("Slenderness along {axis}").format(axis=axis))
        with suffix(axis):
            psi = I_col * (1 / H_1 + 1 / H_2) / (n * I_beam / L_beam)  # Stiffness ratio at the top; the base is fixed
        with suffix(f"{axis}_eq"):
            K = braced_factor(psi, 0)
        _K = _K if K_from == "chart" else K
        if abs(_K - K) > 0.02:
            remark(_("The values of K read from the chart no longer suit this column. Take K from the equation."))
        with suffix(axis):
            H_eff = _K * H_1  # Effective length
            slender = columns.slenderness(H_eff, b)
            slender_lim = columns.slenderness_limit(*_ends)
            drift = Q * _u / h_drift  # Drift ratio of the storey
        columns.first_order_suffices(slender, slender_lim, drift, drift_lim)

    heading(_("Gravity load and least moments"))
    _made_of = flexure.materials(f_c, f_y)
    if add_self_weight == "yes":
        P = P_g + gamma_c * (tf / m**3) * b**2 * H_total  # Gravity load, with the column's own weight
    else:
        P = P_g  # Gravity load, without the column's own weight
    P_gu = F_C * P  # Factored gravity load
    e_min = columns.least_eccentricity(b)
    M_min = F_C_min * P * e_min  # Least moment
    M_gx = max(F_C * M_gx_bot, M_min)  # Gravity moment at the base, x
    M_gy = max(F_C * M_gy_bot, M_min)  # Gravity moment at the base, y

    _square, _quake, _loads, _reversed = Square(cover / b, f_y / E_s), (P_sx, M_sx, P_sy, M_sy), [], []
    for axis, k_x, k_y in (("x", 1, 0.3), ("y", 0.3, 1)):
        heading(_("Earthquake mainly along {axis}").format(axis=axis))
        with suffix(axis):
            _load, _q = combine(P_gu, M_gx, M_gy, _quake, k_x, k_y, F_C, F_R, b, _made_of.f_c2, _square)
        _loads.append(_load)
        _reversed.append(_q)

    heading(_("Longitudinal steel"))
    A_s_min, A_s_max = columns.steel_limits(b, f_y)
    A_s_req = max(_loads[0].q, _loads[1].q) * _made_of.f_c2 / f_y * b**2  # Steel needed for strength
    A_s = max(A_s_req, A_s_min)  # Longitudinal steel
    check(_("Most steel allowed"), A_s, A_s_max)
    A_s_rev = max(_reversed) * _made_of.f_c2 / f_y * b**2  # Steel needed with the earthquake reversed
    if not check(_("Earthquake reversed"), A_s_rev, A_s, "comparison", (NTC_CONCRETE, "2.1.3")):
        remark(_("A_s follows the book, where the earthquake only adds to the axial load. Reversed, it needs A_s_rev."))
    check(_("Most steel allowed, earthquake reversed"), A_s_rev, A_s_max)

    heading(_("Ties"))
    s_tie = columns.tie_spacing(d_bar, d_tie, b, f_y)
    s_end = columns.end_spacing(s_tie, b)
    check(_("Spacing of the ties"), s_conf, s_end, "detailing")
    h_c = b - 2 * core_cover  # Side of the core
    A_sh_req = columns.confining_steel(b, h_c, f_c, f_y, s_conf)
    A_sh = n_legs * pi * d_tie**2 / 4  # Area of the ties' legs
    check(_("Confinement"), A_sh_req, A_sh, "detailing")
    keep(square=_square, loads=_loads)


def draw(sheet: Sheet) -> Drawing:
    b, square, loads, f_c2 = (sheet[name] for name in ("b", "square", "loads", "f_c2"))
    q, unit = sheet["A_s"] / b**2 * sheet["f_y"] / f_c2, sheet["F_R"] * b**3 * f_c2
    worst = max(loads, key=lambda load: load.q)
    angle = square.angle(q, worst.K, worst.R_x, worst.R_y)
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.4, 1))
    view.rect(-b / 2, -b / 2, b, b, CONCRETE)
    block = [(x * b, y * b) for x, y in square.block(angle, square.depth(q, worst.K, angle))]
    view.polygon(block, FAILURE_FILL, FAILURE, hatch="//", linewidth=0.5)
    view.rect(-sheet["h_c"] / 2, -sheet["h_c"] / 2, sheet["h_c"], sheet["h_c"], None, edge=INK)
    for x, y in square.bars:
        view.circle((x * b, y * b), 2 * (sheet["A_s"] / 12 / pi) ** 0.5, LOAD, edge=LOAD)
    view.dim((-b / 2, b / 2), (b / 2, b / 2), 8, b)
    view.label((0, -b / 2), view.named(sheet["A_s"]), (0, -6), LOAD)
    view.label((0, -b / 2), _("Hatched: compression\nblock at failure"), (0, -24), FAILURE)
    chart = drawing.chart(("M_x", unit), ("M_y", unit), (0.4, 0, 0.6, 1))
    reach = 0.0
    for axis, load, color, marker, dash in zip("xy", loads, (LOAD, GOOD), "os", ("-", "--"), strict=True):
        xs, ys = zip(*(square.moments(q, load.K, turn) for turn in spread(0, math.pi / 2, 31)), strict=True)
        label = _("Strength at P_u = {P}").format(P=sheet.text(sheet[f"P_u_{axis}"]))
        chart.curve([x * unit for x in xs], [y * unit for y in ys], label, color=color, linestyle=dash)
        chart.mark(load.R_x * unit, load.R_y * unit, color=color, marker=marker)
        reach = max(reach, *xs)
    chart.limits(x=(0, 1.1 * reach * unit), y=(0, 1.3 * reach * unit))
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    """The bars' size and the storeys are not to scale."""
    drawing, b = Drawing(sheet.system, height=180), sheet["b"]
    view = drawing.sketch((0, 0, 0.55, 1))
    view.rect(-0.1, 0, 0.2, 3, CONCRETE)
    view.support((0, 0), "fixed")
    for level, name in enumerate(("P_level_1", "P_level_2", "P_roof"), 1):
        view.line([(-0.7, level), (0.7, level)], INK, 2)
        view.force((0.3, level), (0, -16), pushing=True)
        view.load_label((0.3, level), view.named(sheet[name]), (6, 5))
    view.moment((0, 0), True, f"{view.named(sheet['M_gy_bot'])}\n{view.named(sheet['M_sy'])}")
    cut = drawing.sketch((0.55, 0, 0.45, 1))
    cut.rect(-b / 2, -b / 2, b, b, CONCRETE)
    for x, y in sheet["square"].bars:
        cut.dot((x * b, y * b), LOAD)
    cut.dim((-b / 2, b / 2), (b / 2, b / 2), 8, b)
    cut.dim((-b / 2, -b / 2), (-b / 2, b / 2), 8, b)
    return drawing
