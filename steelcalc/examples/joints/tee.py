"""joint-tee: a tee that hangs from two lines of bolts, whose flange pries on them."""

from steelcalc.calc import MECHANICS, Sheet, assume, calculation, formula, heading, keep, require, unchecked
from steelcalc.codes.aisc_360_22 import manual
from steelcalc.examples.joints import bolting
from steelcalc.examples.joints.bolting import Ply
from steelcalc.examples.joints.parts import Joint, admit_steel, conclude
from steelcalc.examples.joints.pictures import box, caption
from steelcalc.figures import Drawing, joints
from steelcalc.figures.palette import DARK_STEEL, FAILURE, MUTED, PLATE, STEEL, WHITE
from steelcalc.i18n import _
from steelcalc.sections import catalogue
from steelcalc.units import Force, Length, Moment, Stress


def tee_names() -> list[str]:
    return catalogue.section_names("WT", "IPE", "HE")


@formula(MECHANICS, "prying")
def _mechanisms(B_c: Force, M_c: Moment, a_prime: Length, b_prime: Length, delta: float) -> tuple[Force, Force]:
    """Pull on one bolt that breaks it with a hinge at the stem, and that hinges the flange at the bolt too.

    Why: As the flange bends, its tip presses on the support. The bolt must hold that force besides the pull.
    """
    T_1 = (B_c * a_prime + M_c) / (a_prime + b_prime)
    T_2 = (1 + delta) * M_c / b_prime
    return T_1, T_2


@formula(MECHANICS, "prying")
def _prying_force(T_r: Force, M_c: Moment, a_prime: Length, b_prime: Length, delta: float) -> Force:
    """Least prying force on one bolt."""
    q = min(max(T_r * b_prime - M_c, 0 * M_c), delta * M_c) / a_prime
    return q


@calculation
def solve(
    code: str, section: str, T_u: Force, n: int, d_b: Length, grade: str, g: Length, s: Length, l_e: Length,
    F_y: Stress, F_u: Stress, edges: str,
) -> None:  # fmt: skip
    admit_steel(F_y, F_u)
    _joint, _tee = Joint(code, T_u), catalogue.section(section)
    _rules, _parts, _t_f = _joint.rules, _joint.rules.parts, _tee.t_f
    message = _("The hanger must be a tee, or a rolled I to cut one from, and {name} is not.")
    require(_tee.shape in ("tee", "I"), message, name=_tee.title)
    assume(_("The support is at least as stiff, as strong and as wide as the tee's flange. The bolts carry no shear."))
    unchecked(_("The support, the joint on the stem, and whether the bolts must be pretensioned"))
    if not _rules.manual:
        assume(_("The code asks for prying, and gives no method. This is AISC's, with the flange at F_y."))

    heading(_("One bolt"))
    _holes = bolting.holes_for(_rules, d_b, s)
    A_b = _rules.bolts.area(d_b)
    F_nt = _rules.bolts.tension_stress(grade)
    B_c = _rules.bolts.strength(A_b, F_nt)  # Strength of a bolt in tension
    T_r = T_u / (2 * n)  # Pull on one bolt, without prying

    heading(_("The flange at one bolt"))
    a = (_tee.b_f - g) / 2  # From the bolt to the flange's tip
    b = (g - _tee.t_w) / 2  # From the bolt to the stem
    require(b > _holes.d_h / 2, _("A hole runs into the stem."))
    _plies = [Ply(_t_f, F_u, l_e, a, rolled=True)]
    bolting.admit_layout(_rules, _holes, grade, _plies)
    a_prime, b_prime = manual.prying_arms(a, b, d_b)
    p = manual.tributary_length(b, s, l_e, n)
    delta = manual.net_share(_holes.d_h, p)
    Z = p * _tee.t_f**2 / 4  # Plastic modulus of that length
    M_c = _parts.bending(Z, F_u if _rules.manual else F_y)  # Strength of that length in bending

    heading(_("Prying"))
    T_1, T_2 = _mechanisms(B_c, M_c, a_prime, b_prime, delta)
    R_bolts = 2 * n * min(B_c, T_1)  # Load that breaks the bolts
    _joint.check("pried" if T_1 / B_c < 1 else "bolts", _("Bolts in tension, with prying"), R_bolts, B_c)
    R_flange = 2 * n * T_2  # Load that hinges the flange twice
    _joint.check("hinges", _("Bending of the flange"), R_flange, M_c)
    q = _prying_force(T_r, M_c, a_prime, b_prime, delta)
    rho, beta, t_np, t_min = manual.flange_thickness(T_r, B_c, a_prime, b_prime, delta, M_c, _t_f)

    heading(_("The flange in shear, and the stem"))
    L = (n - 1) * s + 2 * l_e  # Length of the tee
    A_gv = 2 * L * _tee.t_f  # Gross area in shear
    R_yield = _parts.shear_yielding(A_gv, F_y)
    _joint.check("shears", _("Yielding in shear"), R_yield)
    A_nv = _parts.net_area(A_gv, 2 * n, _holes.w_h, _t_f)
    R_fracture = _parts.shear_rupture(A_nv, F_u)
    _joint.check("shears", _("Rupture in shear"), R_fracture)
    A_w = L * _tee.t_w  # Area of the stem
    R_web = _parts.yielding(A_w, F_y)
    _joint.check("stem", _("Yielding of the stem"), R_web)
    R_web_u = _parts.fracture(A_w, F_u)
    _joint.check("stem", _("Fracture of the stem"), R_web_u)
    bolting.check_spacing(_rules, _holes, edges, _plies, g)
    conclude(_joint)
    keep(tee=_tee)


def draw(sheet: Sheet) -> Drawing:
    """The flange's top is at y = 0. Its bending is exaggerated."""
    tee, x_b, d_b, key = sheet["tee"], sheet["g"] / 2, sheet["d_b"], sheet["weakest"].key
    drawing, t, tip, web = Drawing(sheet.system), tee.t_f, tee.b_f / 2, tee.t_w / 2
    view, foot, drop = drawing.sketch(), -min(tee.d / (2 if tee.shape == "I" else 1), tip * 1.1), tip / 12
    at_bolt = {"hinges": 0.0, "pried": (tip - x_b) / (tip - web), "bolts": 1.0}.get(key, 0.0) * drop
    at_stem, at_tip = drop * (key in ("hinges", "pried", "bolts")), drop * (key == "bolts")
    right = [(web, -at_stem), (x_b, -at_bolt), (tip, -at_tip)]
    right += [(x, y - t) for x, y in right[::-1]] + [(web, foot)]
    view.polygon(box(-1.15 * tip, 0 * t, 1.15 * tip, 1.3 * t), PLATE, MUTED)
    view.polygon([*right, *[(-x, y) for x, y in right[::-1]]], STEEL)
    if key == "stem":
        view.failing(box(-web, foot, web, -2 * t))
    for side in (-1, 1):
        x, low = side * x_b, -at_bolt - t
        view.polygon(box(x - d_b / 2, low, x + d_b / 2, 1.3 * t), WHITE, critical=key in ("pried", "bolts"))
        for y, height in ((1.3 * t, 0.6 * d_b), (low, -0.8 * d_b)):
            view.rect(x - 0.8 * d_b, y, 1.6 * d_b, height, DARK_STEEL)
        hinges = {"pried": [(web, at_stem)], "hinges": [(web, at_stem), (x_b - d_b / 2, at_bolt)]}
        for place, sag in hinges.get(key, []):
            joints.ring(view, (side * place, -sag - t / 2))
        if key == "shears":
            view.failure([(side * (x_b - d_b), 0), (side * (x_b - d_b), -t)], True)
        if key in ("pried", "hinges"):
            view.force((side * tip, 0), (0, -34), "q", FAILURE, pushing=True)
    view.dim((-x_b, 1.3 * t + d_b), (x_b, 1.3 * t + d_b), 6, sheet["g"])
    view.force((0, foot), (0, -28), view.named(sheet["T_u"]))
    view.label((web, foot), f"{tee.title}\n{view.named(t, 't_f')}", (8, 6))
    caption(view, sheet)
    return drawing
