"""seismic-panel: what the beams' hinges do to the column between them."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, require, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, concentrated, interaction, rigid_joints, rupture
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.examples.seismic import common
from steelcalc.figures import Drawing
from steelcalc.figures.palette import DARK_STEEL, FAILURE, INK, PLATE
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Stress, si


@calculation
def _column_face(v: Section, c: Section, F_y: Stress, H: Length, F_p: Force) -> Force:
    """What the column cannot take from a flange, in either direction."""
    R_1 = concentrated.flange_bending(c.t_f, F_y, H)
    R_2 = concentrated.web_yielding(c.k, v.t_f, c.t_w, c.d, F_y, H)
    R_3 = concentrated.web_buckling(c.t_w, c.h, c.d, F_y, H)
    F_st = max(F_p - min(R_1, R_2, R_3), 0 * F_p)  # Force left for the continuity plates
    return F_st


@calculation
def solve(
    beam: str, column: str, steel: str, n_v: int, t_d: Length, doubler: str, P_u: Force, H: Length, t_st: Length,
    b_st: Length, F_yp: Stress,
) -> None:  # fmt: skip
    assume(_("The beams are alike, hinge at the column's face, and have their flanges welded to it."))
    assume(_("The column goes on above and below, with no moment at mid-height."))
    assume(_("The doubler is of the column's steel."))
    unchecked(_("Strong column, weak beam"))
    unchecked(_("The welds, and the connection of the beam's web"))

    heading(_("Force of a flange"))
    _c = look_up(column, "A", "d", "b_f", "t_f", "t_w", only_i=True)
    _v = look_up(beam, "d", "b_f", "t_f", "Z_x", only_i=True)
    require(H > 2 * max(_v.d, _c.d), _("The storey must be over twice as high as its members are deep."))
    F_y, R_y, M_pv = common.beam_hinge(_v, steel)
    A_p = _v.b_f * _v.t_f  # Area of the beam's flange
    F_p = rigid_joints.flange_force(R_y, M_pv, _v.d, A_p, F_y)

    heading(_("The panel"))
    d_v = _v.d  # Depth of the beam
    sum_F = rigid_joints.joint_shear(n_v, F_p, R_y, M_pv, d_v)
    V_u = sum_F * (1 - d_v / H)  # Shear in the panel, less the column's own
    t_ac = _c.t_w + t_d  # Thickness of the web and its doubler
    P_y = interaction.squash_load(_c.A, F_y)
    R = concentrated.plastic_panel_shear(_c.d, t_ac, _c.b_f, _c.t_f, d_v, F_y, P_u, P_y)
    V_R = rigid_joints.panel_strength(R)
    check(_("Shear in the panel"), V_u, V_R)
    _t = t_ac if doubler == "plug-welded" else min(_c.t_w, t_d or _c.t_w)
    lambda_z = rigid_joints.panel_slenderness(d_v, _c.d, _t)
    check(_("Buckling of the panel"), lambda_z, rigid_joints.PANEL_SLENDERNESS, "detailing")

    heading(_("The column's face"))
    F_st = _column_face(_v, _c, F_y, H, F_p)

    heading(_("Continuity plates"))
    A_st = 2 * b_st * t_st  # Area of a pair of plates
    R_st = rupture.plate_yielding(A_st, F_yp)
    check(_("Yielding of the continuity plates"), F_st, R_st)
    rigid_joints.check_continuity_plates(b_st, t_st, F_yp, _v.b_f, _v.t_f)
    check(_("Plates within the column's flanges"), 2 * b_st + t_ac, _c.b_f, "detailing", (NTC_BC, "5.8.5"))
    F_w = rigid_joints.plate_weld_force(b_st, t_st, _c.h, F_yp, V_R, n_v, F_p)
    keep(beam_section=_v, column_section=_c)


def sketch(sheet: Sheet) -> Drawing:
    return common.sketch_joint(sheet, "H")


def draw(sheet: Sheet) -> Drawing:
    v, c, t_d, t_st = (sheet[name] for name in ("beam_section", "column_section", "t_d", "t_st"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.64, 1))
    sides = common.joint(view, v, c, sheet["n_v"], 1.1)
    x, y, used = si(c.d / 2 - c.t_f), si(v.d - v.t_f) / 2, sheet["V_u"] / sheet["V_R"]
    with view.solved():
        if t_d:
            view.rect(-x, -y, 2 * x, 2 * y, PLATE)
        lean = 0.2 * x * min(used, 2)
        racked = [(-x + lean, -y), (x + lean, -y), (x - lean, y), (-x - lean, y)]
        view.failing(racked, "V_R") if used > 1 else view.line([*racked, racked[0]], INK, 0.8, "--")
        view.caption(_("The panel yields first") if used > 1 else _("The panel holds"), FAILURE if used > 1 else INK)
    for level in (-1, 1):
        view.rect(-x, level * y - si(t_st) / 2, 2 * x, t_st, DARK_STEEL)
        for side in sides:
            at = (side * (x + 0.45 * si(v.d)), level * y)
            view.force(at, (-26 * level, 0), width=2.4)
    view.load_label((x + 0.7 * si(v.d), y), view.named(sheet["F_p"]), (0, 8))
    view.force((0, 1.1 * v.d), (0, -18), view.named(sheet["P_u"]), pushing=True)
    chart = drawing.chart(("", 1), (_("Shear"), sheet["V_u"]), (0.64, 0, 0.36, 1))
    chart.bars(["V_u", "V_R"], [sheet["V_u"], sheet["V_R"]], 0 if used > 1 else None)
    chart.limits(y=(0, 1.15 * max(sheet["V_u"], sheet["V_R"])))
    return drawing
