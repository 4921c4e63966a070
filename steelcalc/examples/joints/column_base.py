"""joint-base-plate: an I column's plate, under compression and a moment about the strong axis."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, note, require, sqrt, unchecked
from steelcalc.codes.aisc_360_22 import manual
from steelcalc.codes.aisc_asd_1989 import base_plates as cantilevers
from steelcalc.codes.common.joint_rules import JointRules
from steelcalc.examples.joints.parts import rules_of
from steelcalc.figures import Drawing, base_plate
from steelcalc.figures.palette import FAILURE, INK
from steelcalc.i18n import _
from steelcalc.mechanics import base_plates as statics
from steelcalc.sections import catalogue
from steelcalc.units import Force, Length, Moment, Stress

_overhangs = cantilevers.overhangs.citing(manual.AISC_MANUAL, "14-2, 14-3")
_inner_overhang = cantilevers.inner_overhang.citing(manual.AISC_MANUAL, "14-4")


def _admit_anchors(n_a: int, d_a: Length, a_edge: Length, F_ua: Stress, room: Length, B: Length) -> None:
    require(n_a > 1 and d_a * a_edge * F_ua > 0, _("Give two anchors or more on each side, with d_a, a_edge and F_ua."))
    clear = d_a < a_edge < room - d_a / 2 and (n_a - 1) * d_a < B - 2 * a_edge
    require(clear, _("The anchors must be clear of the column, of the plate's edge and of each other."))


def _anchors_pull(y_min: Length, e: Length, D: Length, a_edge: Length) -> bool:
    """``y_min`` is the contact that the load needs. Anchors inside it cannot help a load that is on the plate."""
    return bool(D - 2 * e < y_min < D - a_edge or 2 * e >= D)


@calculation
def _anchored(P_u: Force, e: Length, D: Length, B: Length, h: Length, F_p: Stress) -> tuple[Length, Stress, Force]:
    M_A = statics.moment_about_anchors(P_u, e, D, h)
    M_lim = F_p * B * h**2 / 2  # Most that the concrete can balance about the anchors
    check(_("Concrete, against overturning"), M_A, M_lim)
    y = statics.even_anchored_contact(M_A, M_lim, h)
    f_p = F_p  # The concrete works at its strength
    T = max(f_p * B * y - P_u, 0 * P_u)  # Pull of the anchors
    return y, f_p, T


@calculation
def _check_anchors(rules: JointRules, T: Force, n_a: int, d_a: Length, F_ua: Stress) -> None:
    A_b = rules.bolts.area(d_a)
    F_nt = rules.bolts.rod_stress(F_ua)
    T_r = T / n_a  # Pull on one anchor
    R_a = rules.bolts.strength(A_b, F_nt)
    check(_("Anchors in tension"), T_r, R_a)


@calculation
def solve(
    code: str, section: str, P_u: Force, M_u: Moment, D: Length, B: Length, t: Length, F_y: Stress, f_c: Stress,
    c: Length, n_a: int, d_a: Length, a_edge: Length, F_ua: Stress,
) -> None:  # fmt: skip
    _rules, _column = rules_of(code), catalogue.section(section)
    require(_column.shape == "I", _("The column must be a rolled I, and {name} is not."), name=_column.title)
    assume(_("The pressure is even, as in AISC's method. The grout is at least as strong as the concrete."))
    unchecked(_("Shear at the base, the column's welds, and the anchors' hold in the concrete"))

    heading(_("Bearing on the concrete"))
    m, n = _overhangs(D, B, _column.d, _column.b_f)
    if n_a:
        _admit_anchors(n_a, d_a, a_edge, F_ua, (D - _column.d) / 2, B)
    A_1 = B * D  # Area of the plate
    A_2 = A_1 * (1 + 2 * c / max(B, D)) ** 2  # Largest similar area on the pedestal
    P_p = _rules.parts.concrete(A_1, A_2, f_c)
    F_p = P_p / A_1  # Pressure that the concrete can take
    check(_("Bearing on the concrete"), P_u, P_p)

    heading(_("Pressure under the plate"))
    e = statics.eccentricity(M_u, P_u)
    _T, _pulled = 0 * P_u, n_a and _anchors_pull(P_u / (F_p * B), e, D, a_edge)
    if _pulled:
        note(_("The concrete alone cannot balance the moment, so the anchors pull."))
        h = D - a_edge  # From the compressed edge to the anchors
        y, f_p, T = _anchored(P_u, e, D, B, h, F_p)
        _T = T
        _check_anchors(_rules, T, n_a, d_a, F_ua)
    else:
        y, f_p = statics.even_pressure(P_u, e, D, B)
        if M_u.value:
            check(_("Pressure on the concrete"), f_p, F_p)

    heading(_("The plate in bending"))
    k_p = f_p / F_p  # Share of the concrete's strength in use
    n_prime = _inner_overhang(_column.d, _column.b_f)
    X, lambda_n = manual.inner_factor(_column.d, _column.b_f, k_p)
    if y >= m:
        l = max(m, n, lambda_n * n_prime)  # Longest cantilever
        M_p = statics.uniform_strip_moment(f_p, l, B)
    else:
        l = max(n, lambda_n * n_prime)  # Longest cantilever
        M_p = f_p * B * max(y * (m - y / 2), l**2 / 2)  # Moment in the plate, from a short contact
    if _pulled:
        M_T = statics.anchor_strip_moment(_T, m, a_edge, n_a, d_a, B, B)
        M_r = max(M_p, M_T)  # Moment in a strip as wide as the plate
    else:
        M_r = M_p  # Moment in a strip as wide as the plate
    Z = B * t**2 / 4  # Plastic modulus of the plate
    M_c = _rules.parts.bending(Z, F_y)
    check(_("Bending of the plate"), M_r, M_c)
    t_min = t * sqrt(M_r / M_c)  # Thickness needed
    keep(column=_column, pull=_T)


def draw(sheet: Sheet) -> Drawing:
    column, drawing, anchored = sheet["column"], Drawing(sheet.system), sheet["n_a"] > 0
    base = base_plate.Base(
        sheet["D"], sheet["B"], sheet["t"], column.d, column.b_f, sheet["P_u"], sheet["e"], sheet["y"], sheet["f_p"],
        sheet["f_p"], sheet["F_p"], m=sheet["m"], n=sheet["n"], a_edge=sheet["a_edge"] if anchored else None,
        T=sheet["pull"], n_a=sheet["n_a"], d_a=sheet["d_a"], M=sheet["M_u"],
    )  # fmt: skip
    base_plate.elevation(drawing.sketch((0, 0, 0.55, 1)), base)
    view = drawing.sketch((0.55, 0, 0.45, 1))
    base_plate.plan(view, base)
    view.caption(view.named(sheet["t_min"]), INK if sheet["t_min"] <= sheet["t"] else FAILURE)
    return drawing
