"""What a shear tab and a pair of cleats share: the beam, one line of bolts in its web, and a plate in shear."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, require, suffix, unchecked
from steelcalc.codes.common.joint_rules import JointRules
from steelcalc.examples.joints import bolting
from steelcalc.examples.joints.blocks import Flat, block_shear, blocks
from steelcalc.examples.joints.bolting import Holes, Ply
from steelcalc.examples.joints.groups import line_coefficient
from steelcalc.examples.joints.parts import Joint
from steelcalc.examples.joints.pictures import box, caption, draw_block, draw_bolts
from steelcalc.figures import Sketch, joints
from steelcalc.figures.palette import DARK_STEEL, MUTED, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Stress


def read_beam(name: str, a: Length, l_eb: Length) -> Section:
    beam = section(name)
    message = _("The beam must be a rolled I or channel, and {name} is not.")
    require(beam.shape in ("I", "channel"), message, name=beam.title)
    require(l_eb < a, _("The beam runs into its support: l_eb must be less than a."))
    assume(_("The beam is not coped, has no axial force, and is the only one on this part of the support."))
    unchecked(_("The beam and its support, as members"))
    keep(beam=beam)
    return beam


@calculation
def eccentric_line(rules: JointRules, holes: Holes, n: int, e: Length, R_v: Force, plate: Ply, web: Ply) -> Force:
    """A moment pushes the bolts sideways too, so each is given the strength of the weakest."""
    heading(_("Bearing at the holes"))
    _R_p = bolting.weakest_hole(rules, holes, plate)
    with suffix("web"):
        _R_w = bolting.weakest_hole(rules, holes, web)
    heading(_("Bolts in the beam's web"))
    r_c = min(R_v, _R_p, _R_w)  # Each bolt is given the least of shear and bearing
    C = line_coefficient(n, holes.s, e, rules.manual)
    R_bolts = C * r_c  # Strength of the group
    keep(rows=[(R_v, _R_p, _R_w).index(min(R_v, _R_p, _R_w))] * n)
    return R_bolts


@calculation
def upright_line(rules: JointRules, holes: Holes, n: int, R_v: Force, plate: Ply, web: Ply) -> Force:
    """Each bolt gives its own strength, under a force along the line."""
    heading(_("Bearing at the holes"))
    _near = bolting.bearing(rules, holes, plate)
    heading(_("Bearing on the beam's web"))
    with suffix("web"):
        _far = bolting.bearing(rules, holes, web)
    heading(_("Bolts in the beam's web"))
    R_line = bolting.line_of_bolts(n, R_v, _near, _far)
    return R_line


@calculation
def check_plate(
    joint: Joint, holes: Holes, n: int, L: Length, plate: Ply, F_y: Stress, l_ev: Length, l_eh: Length
) -> Force:
    """Shear and block shear. It returns the strength for yielding."""
    heading(_("The plate in shear"))
    _parts = joint.rules.parts
    _n_p = plate.n
    t_p = _n_p * plate.t  # Thickness in shear
    A_g = L * t_p  # Gross area
    R_yield = _parts.shear_yielding(A_g, F_y)
    joint.check("yields", _("Yielding in shear"), R_yield)
    A_n = _parts.net_area(A_g, n, holes.w_h, t_p)
    R_fracture = _parts.shear_rupture(A_n, plate.F_u)
    joint.check("breaks", _("Rupture in shear"), R_fracture)
    heading(_("Block shear"))
    L_v = L - l_ev  # Length of a shear plane
    _flat = Flat(t_p, F_y, plate.F_u, L_v, n - 0.5, holes.w_h)
    joint.check("block", _("Block shear"), block_shear(joint.rules, _flat, blocks([0 * L], None, l_eh), "block"))
    return R_yield


def check_fit(beam: Section, L: Length) -> None:
    check(_("Room between the beam's fillets"), L, beam.h, "detailing")


def elevation(view: Sketch, sheet: Sheet) -> None:
    """The line of bolts is at x = 0."""
    beam, a, L, s, l_eh, l_ev = (sheet[name] for name in ("beam", "a", "L", "s", "l_eh", "l_ev"))
    half, start, tip, key = beam.d / 2, -sheet["l_eb"], l_eh + 0.55 * beam.d, sheet["weakest"].key
    ys = [l_ev - L / 2 + place * s for place in range(sheet["n"])]
    view.polygon(box(-a - sheet["t_s"], -1.15 * half, -a, 1.15 * half), DARK_STEEL, critical=key == "support")
    view.polygon(box(start, -half, tip, half), STEEL)
    for side in (-1, 1):
        view.polygon(box(start, side * half, tip, side * (half - beam.t_f)), DARK_STEEL)
    view.polygon(box(-a, -L / 2, l_eh, L / 2), PLATE)
    view.line([(start, -L / 2), (start, L / 2)], MUTED, 0.7, "--")
    if key in ("yields", "bends"):
        view.failing(box(-a, -L / 2, -a / 2, L / 2))
    elif key == "breaks":
        view.failure([(0, -L / 2), (0, L / 2)], True)
    elif key == "block":
        draw_block(view, sheet["block"], -L / 2, ys[-1], upright=True)
    draw_bolts(view, [[(0, y)] for y in ys], sheet["d_h"], sheet["rows"] if key == "bolts" else None, (0, -1))
    view.dim((-a, 1.15 * half), (0, 1.15 * half), 6, a)
    view.dim((l_eh, ys[0]), (l_eh, ys[1]), -8, "")
    view.label((l_eh, (ys[0] + ys[1]) / 2), view.named(s), (13, 0))
    view.dim((-a - sheet["t_s"], -L / 2), (-a - sheet["t_s"], L / 2), 8, L)
    view.label((l_eh, L / 2), joints.stock_size(view, sheet["t"], "t"), (5, -2))
    view.force((0.7 * tip, half), (0, -30), view.named(sheet["V_u"]), pushing=True)
    with view.given():
        view.label((tip / 2, -half), beam.title, (0, -4))
    caption(view, sheet)
