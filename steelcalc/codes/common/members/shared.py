"""What the codes have in common: a section's plates, its elastic buckling, and shares of a strength."""

from typing import Any, NamedTuple

from steelcalc.calc import GEOMETRY, MECHANICS, Citation, Code, calculation, formula, note
from steelcalc.codes.common import compression
from steelcalc.codes.common.members.edition import admit
from steelcalc.i18n import _
from steelcalc.mechanics import buckling
from steelcalc.mechanics import torsional_buckling as torsion
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress

TWISTING_SHAPES = ("channel", "tee", "angle", "welded-I", "double-angle", "double-channel")

polar_radius = compression.polar_radius.citing(MECHANICS, "torsional buckling")
_ratio = compression.slenderness.citing(MECHANICS, "effective length")
_greatest = compression.greatest_slenderness.citing(MECHANICS, "effective length")
_unsymmetric = compression.unsymmetric_stress.citing(MECHANICS, "flexural-torsional buckling")
_least = compression.least_stress.citing(MECHANICS, "flexural-torsional buckling")


class Plate(NamedTuple):
    """Equal plates of a section. ``part`` ends their symbols: f for the flanges and w for the web."""

    kind: str
    part: str
    n: int
    b: Length
    t: Length


def only_i_shapes(s: Section, code: Code, clause: str) -> None:
    admit(s, ("I",), Citation(code, clause))


def twists(s: Section, L_y: Length, L_z: Length | None) -> bool:
    """Whether buckling with twist can govern. In a rolled I it can only where twist is held less often than sway."""
    return s.shape in TWISTING_SHAPES or (s.shape == "I" and L_z is not None and L_z > L_y)


@formula(GEOMETRY)
def outstand(b_f: Length) -> Length:
    """Width of half a flange."""
    b = b_f / 2
    return b


@formula
def is_slender(lambda_e: float, lambda_r: float) -> bool:
    """Class of the plate."""
    if lambda_e > lambda_r:
        note(_("This plate is slender."))
        return True
    note(_("This plate is not slender: all of it works."))
    return False


@formula
def exceeds(lambda_e: float, limit: float) -> bool:
    """Comparison with the limit."""
    _beyond = lambda_e > limit
    return _beyond


@calculation
def plates(s: Section, h: Any) -> tuple[Plate, ...]:
    """The flanges and the web of any shape but a round tube or a bar. ``h`` is the web's width as the code has it."""
    if s.part:
        return tuple(plate._replace(n=2 * plate.n) for plate in plates(s.part, h))
    if s.b_f2 is not None:
        b = outstand(s.b_f)
        b_2 = outstand(s.b_f2)
        return Plate("flange", "f", 2, b, s.t_f), Plate("flange", "f2", 2, b_2, s.t_f2), Plate("web", "w", 1, h, s.t_w)
    if s.shape in ("I", "welded-I", "tee"):
        b = outstand(s.b_f)
        _stem = s.shape == "tee"
        _web = Plate("stem", "w", 1, s.d, s.t_w) if _stem else Plate("web", "w", 1, h, s.t_w)
        return Plate("flange", "f", 2 if _stem else 4, b, s.t_f), _web
    if s.shape == "channel":
        return Plate("flange", "f", 2, s.b_f, s.t_f), Plate("web", "w", 1, h, s.t_w)
    if s.shape == "angle":
        return Plate("leg", "f", 1, s.b_f, s.t_f), Plate("leg", "w", 1, s.d, s.t_w)
    return Plate("wall", "f", 2, s.b, s.t_f), Plate("wall", "w", 2, s.h, s.t_w)


@calculation
def _slenderness(s: Section, L_x: Length, L_y: Length) -> tuple[float, float, float]:
    """The greatest ratio, then those about x and y. An angle's are about its principal axes, over the longer length."""
    if s.shape == "angle":
        _longer = max(L_x, L_y)
        KL_over_r_w = _ratio(_longer, s.r_w)
        KL_over_r_z = _ratio(_longer, s.r_z)
        _major, _minor = KL_over_r_w, KL_over_r_z
    else:
        KL_over_r_x = _ratio(L_x, s.r_x)
        KL_over_r_y = _ratio(L_y, s.r_y)
        _major, _minor = KL_over_r_x, KL_over_r_y
    KL_over_r = _greatest(_major, _minor)
    return KL_over_r, _major, _minor


@calculation
def _least_elastic_stress(
    s: Section, E: Stress, G: Stress, ratios: tuple[float, float, float], L_x: Length, L_y: Length,
    L_z: Length | None = None,
) -> Stress:  # fmt: skip
    """Of an open shape, by bending or with twist. With no ``L_z``, twist is held wherever it is braced about y."""
    _greatest_ratio, _major, _minor = ratios
    F_e_b = buckling.euler_stress(E, _greatest_ratio)
    if s.shape == "angle":
        _x_0, _y_0, _I_x, _I_y, _L_z = s.w_0, s.z_0, s.I_w, s.I_z, L_z or max(L_x, L_y)
    else:
        _x_0, _y_0, _I_x, _I_y, _L_z = s.x_0, s.y_0, s.I_x, s.I_y, L_z or L_y
    r_0 = polar_radius(_x_0, _y_0, _I_x, _I_y, s.A)
    if s.shape in ("tee", "double-angle"):
        F_ez = torsion.unwarped_torsional_stress(G, s.J, s.A, r_0)
    else:
        F_ez = torsion.torsional_stress(E, s.C_w, 1.0, _L_z, G, s.J, s.A, r_0)
    if not (_x_0 or _y_0):
        F_e = _least(F_e_b, F_ez)
        return F_e
    if _x_0 and _y_0:
        F_ew = buckling.euler_stress(E, _major)
        F_e_t = _unsymmetric(F_ew, F_e_b, F_ez, _x_0, _y_0, r_0)
    else:
        H = torsion.coupling(_x_0 or _y_0, r_0)
        F_es = buckling.euler_stress(E, _minor if _y_0 else _major)  # Elastic buckling about the axis of symmetry
        F_e_t = torsion.flexural_torsional(F_es, F_ez, H)
    F_e = _least(F_e_b, F_e_t)
    return F_e


# Cited as mechanics here, so that an edition's ``citing`` reaches the formulas inside.
slenderness = _slenderness.citing(MECHANICS)
least_elastic_stress = _least_elastic_stress.citing(MECHANICS)


@formula
def lesser_tension(T_yield: Force, T_fracture: Force) -> Force:
    """Strength in tension: the lesser of the two."""
    T_c = min(T_yield, T_fracture)
    return T_c


@calculation
def tension(ties: Any, A_g: Area, A_e: Area, F_y: Stress, F_u: Stress) -> Force:
    """``ties`` is an edition's module of tension clauses."""
    T_yield = ties.gross_yielding(A_g, F_y)
    T_fracture = ties.net_fracture(A_e, F_u)
    T_c = lesser_tension(T_yield, T_fracture)
    return T_c


@formula
def axial_share(P_u: Force, P_c: Force) -> float:
    """Share of the axial strength."""
    ratio_P = abs(P_u) / P_c
    return ratio_P


@formula
def bending_share(M_ux: Moment, M_cx: Any, M_uy: Moment, M_cy: Any) -> float:
    """Share of the bending strengths."""
    if M_ux and M_uy:
        ratio_M = M_ux / M_cx + M_uy / M_cy
    else:
        ratio_M = M_ux / M_cx if M_ux else M_uy / M_cy
    return ratio_M


@calculation
def combine(equation: Any, P_u: Force, P_c: Any, M_ux: Moment, M_cx: Any, M_uy: Moment, M_cy: Any) -> float:
    """``equation`` of the axial share and the bending share. A strength may be None where its force is zero."""
    if P_u:
        ratio_P = axial_share(P_u, P_c)
    else:
        ratio_P = 0.0  # There is no axial force
    ratio_M = bending_share(M_ux, M_cx, M_uy, M_cy)
    eta = equation(ratio_P, ratio_M)
    return eta
