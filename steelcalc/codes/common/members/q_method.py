"""A column under AISC LRFD 1993 or CIRSOC 301-EL, which differ only in their constants and clause numbers."""

from dataclasses import dataclass
from typing import Any

from steelcalc.calc import calculation, formula, heading, note, suffix
from steelcalc.codes.common.members import shared
from steelcalc.codes.common.members.shared import Plate
from steelcalc.codes.common.slender import width_ratio
from steelcalc.errors import OutOfScope
from steelcalc.i18n import _
from steelcalc.mechanics.torsional_buckling import coupling
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Stress


@dataclass(frozen=True)
class Edition:
    """An edition's moduli, its modules of clauses, and the shared steps under its own citations."""

    E: Stress
    G: Stress
    columns: Any
    slender: Any
    tees_and_tubes: Any
    slenderness: Any
    least_elastic_stress: Any
    equivalent_slenderness: Any
    factors_take_E: bool = False


@formula
def least_factor(Q_s_f: float, Q_s_w: float) -> float:
    """Stress factor of the more slender plate."""
    Q_s = min(Q_s_f, Q_s_w)
    return Q_s


@calculation
def stress_factor(plates: tuple[Plate, ...], rules: dict[str, tuple[Any, ...]], F_y: Stress) -> float:
    """Q_s. ``rules`` gives each kind of outstanding plate its clause, and any further argument of that clause."""
    _free = [plate for plate in plates if plate.kind in rules]
    _factors = []
    for _plate in _free:
        _clause, *_more = rules[_plate.kind]
        with suffix(_plate.part):
            lambda_e = width_ratio(_plate.b, _plate.t)
            Q_s = _clause(lambda_e, F_y, *_more)
        _factors.append(Q_s)
    if _factors[1:]:
        Q_s = least_factor(_factors[0], _factors[1])
        return Q_s
    return _factors[0] if _factors else 1.0


@calculation
def slender_walls(plates: tuple[Plate, ...], slender: Any, F_y: Stress) -> list[tuple[int, Length, Length]]:
    """Those of the plates held along both edges that are beyond their limit."""
    _walls = []
    for _plate in plates:
        if _plate.kind in ("web", "wall"):
            with suffix(_plate.part):
                lambda_e = width_ratio(_plate.b, _plate.t)
                lambda_r = (slender.web_limit if _plate.kind == "web" else slender.tube_limit)(F_y)
            if shared.is_slender(lambda_e, lambda_r):
                _walls.append((_plate.n, _plate.b, _plate.t))
    return _walls


@calculation
def factor_at_stress(s: Section, slender: Any, walls: Any, Q_s: float, f: Stress) -> float:
    """Q, with the effective widths at the stress ``f``."""
    _width = slender.tube_effective_width if s.shape == "box" else slender.effective_width
    _plates = []
    for _place, (_n, _b, _t) in enumerate(walls, 1):
        with suffix(_place):
            b_e = _width(_b, _t, f)
        _plates.append((_n, _b, b_e, _t))
    A_ef = slender.effective_area(s.A, _plates)
    Q_a = slender.area_factor(A_ef, s.A)
    Q = slender.combined_factor(Q_s, Q_a)
    return Q


@calculation
def _area_factor(code: Edition, s: Section, walls: Any, lambda_c: float, F_y: Stress, Q_s: float) -> float:
    heading(_("Compression: effective area"))
    _width = code.slender.tube_effective_width if s.shape == "box" else code.slender.effective_width
    try:
        Q = code.slender.iterated_factor(_width, walls, lambda_c, F_y, s.A, Q_s)
    except OutOfScope:
        note(_("A plate is right at its limit and the rounds do not settle. The first is kept, which is safe."))
        F_cr_i = code.columns.slender_critical_stress(lambda_c, F_y, Q_s)
        f = code.slender.wall_stress(F_cr_i)
        Q = factor_at_stress(s, code.slender, walls, Q_s, f)
    return Q


@calculation
def stocky_tee(code: Edition, s: Section, F_y: Stress, ratios: tuple[float, float, float]) -> Stress:
    """A tee with no slender plate has a rule of its own, which couples the inelastic stress about y with twist."""
    lambda_cx = code.columns.slenderness_parameter(ratios[1], F_y, code.E)
    F_crx = code.columns.critical_stress(lambda_cx, F_y)
    lambda_cy = code.columns.slenderness_parameter(ratios[2], F_y, code.E)
    F_cry = code.columns.critical_stress(lambda_cy, F_y)
    r_0 = shared.polar_radius(s.x_0, s.y_0, s.I_x, s.I_y, s.A)
    H = coupling(s.y_0, r_0)
    F_crz = code.tees_and_tubes.tee_torsional_stress(code.G, s.J, s.A, r_0)
    F_crft = code.tees_and_tubes.tee_critical_stress(F_cry, F_crz, H)
    F_cr = min(F_crx, F_crft)  # Critical stress
    return F_cr


@calculation
def compression(code: Edition, s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None) -> Force:
    heading(_("Compression: local buckling"))
    _walls = []
    if s.shape == "pipe":
        D_over_t = width_ratio(s.d, s.t_w)
        Q = code.tees_and_tubes.round_tube_factor(D_over_t, F_y)
        _Q = Q
    else:
        _more = (code.E,) if code.factors_take_E else ()
        _rules = {"flange": (code.slender.flange_factor, *_more), "leg": (code.slender.angle_factor, *_more)}
        _plates = shared.plates(s, s.h)
        _Q = stress_factor(_plates, _rules | {"stem": (code.tees_and_tubes.stem_factor,)}, F_y)
        _walls = slender_walls(_plates, code.slender, F_y)

    heading(_("Compression"))
    _ratios = code.slenderness(s, L_x, L_y)
    if s.shape == "tee" and _Q in (1,):
        F_cr = stocky_tee(code, s, F_y, _ratios)
    else:
        if shared.twists(s, L_y, L_z):
            F_e = code.least_elastic_stress(s, code.E, code.G, _ratios, L_x, L_y, L_z)
            lambda_c = code.equivalent_slenderness(F_y, F_e)
        else:
            lambda_c = code.columns.slenderness_parameter(_ratios[0], F_y, code.E)
        if _walls:
            Q = _area_factor(code, s, _walls, lambda_c, F_y, _Q)
            _Q = Q
        if _Q in (1,):
            F_cr = code.columns.critical_stress(lambda_c, F_y)
        else:
            F_cr = code.columns.slender_critical_stress(lambda_c, F_y, _Q)
    P_c = code.columns.compression_strength(F_cr, s.A)
    return P_c
