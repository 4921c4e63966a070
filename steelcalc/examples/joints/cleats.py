"""joint-double-angle: two angles, bolted to the beam's web and to the support."""

from steelcalc.calc import Sheet, assume, calculation, heading, note, require, suffix, unchecked
from steelcalc.calc.maths import compare
from steelcalc.codes.aisc_360_22 import manual
from steelcalc.examples.joints import beam_ends, bolting
from steelcalc.examples.joints.bolting import Ply
from steelcalc.examples.joints.parts import Joint, admit_steel, conclude
from steelcalc.examples.joints.pictures import box, draw_bolts
from steelcalc.figures import Drawing
from steelcalc.figures.palette import DARK_STEEL, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(
    code: str, section: str, V_u: Force, n: int, d_b: Length, grade: str, threads: str, s: Length, a: Length,
    t: Length, l_ev: Length, l_eh: Length, F_y: Stress, F_u: Stress, l_eb: Length, F_ub: Stress, t_s: Length,
    F_us: Stress, edges: str,
) -> None:  # fmt: skip
    admit_steel(F_y, F_u)
    _joint, _beam = Joint(code, V_u), beam_ends.read_beam(section, a, l_eb)
    _rules, _angle = _joint.rules, Ply(t, F_u, l_ev, l_eh, rolled=True)
    _angles, _web, _support = _angle._replace(n=2), Ply(_beam.t_w, F_ub, None, l_eb), Ply(t_s, F_us)
    assume(_("Both legs have the same holes. The bolts in the support share the shear, far from its edges."))
    unchecked(_("The joint's capacity to turn with the beam"))

    heading(_("One bolt"))
    _holes = bolting.holes_for(_rules, d_b, s)
    require(a > t + _holes.d_h / 2, _("A hole runs into the angle's other leg."))
    bolting.admit_layout(_rules, _holes, grade, (_angles, _web))
    bolting.admit_layout(_rules, _holes, grade, (_angle, _support))
    L = (n - 1) * s + 2 * l_ev  # Length of the angles
    R_v = bolting.bolt_shear(_rules, d_b, grade, threads, 2)
    if _rules.manual and compare("<=", a, manual.GREATEST_CLEAT_ARM):
        R_bolts = beam_ends.upright_line(_rules, _holes, n, R_v, _angles, _web)
        note(_("AISC's Manual neglects the eccentricity of one line of bolts within 3 in of the support."))
    else:
        unchecked(_("Bending of the angles"))
        R_bolts = beam_ends.eccentric_line(_rules, _holes, n, a, R_v, _angles, _web)
    _joint.check_bolts("bolts", _("Bolts in the beam's web"), R_bolts)

    heading(_("Bearing on one outstanding leg"))
    with suffix("leg"):
        _near = bolting.bearing(_rules, _holes, _angle)
    heading(_("Bolts in the support"))
    with suffix("s"):
        _far = bolting.bearing(_rules, _holes, _support)
        r_v = R_v / 2  # These bolts have one shear plane
        R_line = bolting.line_of_bolts(n, r_v, _near, _far, "support_rows")
        R_bolts = 2 * R_line  # All the lines
    _joint.check_bolts("support bolts", _("Bolts in the support"), R_bolts)

    beam_ends.check_plate(_joint, _holes, n, L, _angles, F_y, l_ev, l_eh)
    bolting.check_spacing(_rules, _holes, edges, (_angles, _web, _support))
    beam_ends.check_fit(_beam, L)
    conclude(_joint)


def draw(sheet: Sheet) -> Drawing:
    """The support's face is drawn beside the elevation, to the same scale."""
    drawing, beam, L, a, t = Drawing(sheet.system), sheet["beam"], sheet["L"], sheet["a"], sheet["t"]
    view, web, leg = drawing.sketch(), beam.t_w / 2, a + sheet["l_eh"]
    beam_ends.elevation(view, sheet)
    view.rect(-a, -L / 2, t, L, PLATE)
    middle, half = sheet["l_eh"] + 0.7 * beam.d + max(leg, beam.b_f / 2), beam.d / 2
    view.polygon(box(middle - web, -half, middle + web, half), STEEL)
    for side in (-1, 1):
        back, wide = middle + side * web, beam.b_f / 2
        view.polygon(box(middle - wide, side * half, middle + wide, side * (half - beam.t_f)), DARK_STEEL)
        view.polygon(box(back, -L / 2, back + side * leg, L / 2), PLATE)
        view.polygon(box(back, -L / 2, back + side * t, L / 2), PLATE)
    ys = [L / 2 - sheet["l_ev"] - place * sheet["s"] for place in range(sheet["n"])]
    modes = sheet["support_rows"] if sheet["weakest"].key == "support bolts" else None
    draw_bolts(view, [[(middle + side * (web + a), y) for side in (-1, 1)] for y in ys], sheet["d_h"], modes, (0, 1))
    return drawing
