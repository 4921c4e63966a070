"""seismic-beam: the shear that a beam's own hinges put on it, and their bracing."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, beams, ductile_frames, rigid_joints
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.examples.plastic.pictures import hinge, wall
from steelcalc.examples.seismic.common import beam_hinge
from steelcalc.figures import Drawing, Sketch, beam, spread
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.units import Length, LineLoad, si


@calculation
def solve(shape: str, steel: str, system: str, L_n: Length, w_u: LineLoad, L_b: Length) -> None:
    assume(_("The slab adds no strength, and the axial force is under a tenth of the squash load."))
    assume(_("Each hinge is braced at both flanges, and has no holes or splices."), cite=(NTC_BC, "6.1.2"))
    unchecked(_("Bending under the analysis's forces, and bracing away from the hinges"))
    _high = bool(system == "high ductility")

    heading(_("The hinge"))
    _s = look_up(shape, "d", "t_w", "Z_x", "r_y", only_i=True)
    F_yv, R_y, M_pv = beam_hinge(_s, steel)
    if _high:
        F_ye = rigid_joints.expected_yield(R_y, F_yv)
        M_pr = rigid_joints.hinge_moment(R_y, M_pv)
    else:
        M_pr = ductile_frames.reduced_hinge_moment(M_pv)

    heading(_("Shear from the hinges"))
    L_h = ductile_frames.hinge_distance(L_n, M_pr, w_u)
    V_u = ductile_frames.hinge_shear(M_pr, L_h, w_u)
    V_R = beams.shear_strength(_s, F_yv)
    check(_("Shear"), V_u, V_R)

    heading(_("A hinge that can turn"))
    _type = beams.classify(_s, F_yv)[0]
    ductile_frames.check_beam(_s, _type, L_n, _high)
    L_max = ductile_frames.hinge_bracing(_s.r_y, F_yv)
    check(_("Bracing beside a hinge"), L_b, L_max, "detailing")


def _span(view: Sketch, sheet: Sheet) -> None:
    L, w = sheet["L_n"], sheet["w_u"]
    view.line([(0, 0), (L, 0)], INK, 2.5)
    beam.uniform_load(view, 0, L, 0.05 * L, view.named(w), 20)
    wall(view, (0, 0), -1)
    wall(view, (L, 0), 1)
    view.dim((0, 0), (L, 0), -20, L)
    view.label((0.12 * L, 0.05 * L), sheet["section"].name, (0, 2), size=9)


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=100)
    _span(drawing.sketch(), sheet)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    L, L_h, L_b, M, V, w = (sheet[name] for name in ("L_n", "L_h", "L_b", "M_pr", "V_u", "w_u"))
    drawing, span = Drawing(sheet.system), si(L)
    view = drawing.sketch()
    _span(view, sheet)
    xs = spread(0 * L, L, 41)
    rows = [(si(x), si(V - w * x), si(V * x - w * x**2 / 2 - M)) for x in xs]
    beam.diagrams(view, rows, -0.12 * span, 0.11 * span, 0.07 * span)
    beam.braces(view, [x for x in (L_b, L_h - L_b, L_h + L_b) if 0 < x < L])
    for x in (0 * L, L_h):
        hinge(view, (x, 0))
    view.caption(_("○ hinge, × lateral brace"), MUTED)
    return drawing
