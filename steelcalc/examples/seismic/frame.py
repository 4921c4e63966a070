"""seismic-frame: strong column, weak beam, and the Q that a moment frame earns."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, remark, require, suffix, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, beams, ductile_frames, interaction, rigid_joints
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.examples.plastic.pictures import hinge
from steelcalc.examples.seismic import common
from steelcalc.figures import Drawing
from steelcalc.figures.palette import FAILURE, INK, LOAD
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, LineLoad, Moment, Stress, m


@calculation
def _beam_conditions(v: Section, c: Section, F_y: Stress, L_n: Length, V_u: Force, high: bool) -> bool:
    heading(_("The beams"))
    _type = beams.classify(v, F_y)[0]
    _shape = ductile_frames.check_beam(v, _type, L_n, high) & ductile_frames.check_beam_on_column(v.b_f, c.b_f)
    V_R = beams.shear_strength(v, F_y)
    return check(_("Shear in the beam"), V_u, V_R) and _shape


@calculation
def _column_conditions(c: Section, F_y: Stress, P_u: Force, K: float, H: Length, V_uc: Force, hinges: bool) -> bool:
    heading(_("The columns"))
    P_y = interaction.squash_load(c.A, F_y)
    p = local.axial_share(P_u, P_y)
    _type = beams.classify(c, F_y, p)[0]
    heading(_("Slenderness and shear of the columns"))
    KL_over_r = max(K * H / c.r_x, H / c.r_y)  # Slenderness, in the frame's plane or across it
    _shape = ductile_frames.check_column(c, _type, KL_over_r, hinges)
    V_R = beams.shear_strength(c, F_y)
    return check(_("Shear in the column"), V_uc, V_R) and _shape


@calculation
def _beam_shear(M_pv: Moment, L_n: Length, w_u: LineLoad) -> Force:
    heading(_("Shear with reduced ductility"))
    M_pr = ductile_frames.reduced_hinge_moment(M_pv)
    L_h = ductile_frames.hinge_distance(L_n, M_pr, w_u)
    V_u = ductile_frames.hinge_shear(M_pr, L_h, w_u)
    return V_u


@calculation
def solve(
    beam: str, column: str, steel: str, system: str, n_v: int, P_u: Force, L: Length, H: Length, K: float,
    w_u: LineLoad,
) -> None:  # fmt: skip
    assume(_("The joint is below the roof, with equal columns above and below it, and hinges at their faces."))
    assume(_("The slab adds no strength, and the building is not of group A."), cite=(NTC_BC, "6.2.1"))
    assume(
        _("The option of designing for the analysis's forces with F_R = 0.7 is not taken."), cite=(NTC_BC, "6.1.3.2")
    )
    assume(_("Each floor braces the column across the frame's plane."))
    unchecked(_("The panel, the connections, the bracing of the hinges and the column bases"))
    unchecked(_("Strength under the analysis's forces, and drift"))
    _high = bool(system == "high ductility")

    heading(_("The beams' hinges"))
    _c = look_up(column, "A", "d", "Z_x", "r_x", "r_y", only_i=True)
    _v = look_up(beam, "d", "Z_x", only_i=True)
    require(L > _c.d and H > _v.d, _("The bay and the storey must be larger than their members are deep."))
    F_y, R_y, M_pv = common.beam_hinge(_v, steel)
    M_pr = rigid_joints.hinge_moment(R_y, M_pv)
    d_c = _c.d  # Depth of the column
    L_n = L - d_c  # Clear span
    L_h = ductile_frames.hinge_distance(L_n, M_pr, w_u)
    V_u = ductile_frames.hinge_shear(M_pr, L_h, w_u)

    heading(_("Strong column, weak beam"))
    sum_V = V_u + (n_v - 1) * (V_u - w_u * L_h)  # Shears of the hinges at the joint
    s_h = d_c / 2  # From a hinge to the column's axis
    sum_M_pv_star = rigid_joints.beam_moments(n_v, M_pr, sum_V, s_h)
    M_pc = rigid_joints.column_moment(_c.Z_x, F_y, P_u, _c.A)
    sum_M_pc_star = 2 * M_pc  # Moments of the two columns
    rho = sum_M_pc_star / sum_M_pv_star  # Columns over beams
    _strong = rigid_joints.check_strong_column(sum_M_pv_star, sum_M_pc_star)
    H_n = H - _v.d  # Clear height
    V_uc = ductile_frames.column_shear(M_pc, H_n)

    with suffix("v"):
        _V_u = V_u if _high else _beam_shear(M_pv, L_n, w_u)
        _beams = _beam_conditions(_v, _c, F_y, L_n, _V_u, _high)
    with suffix("c"):
        _columns = _column_conditions(_c, F_y, P_u, K, H, V_uc, _high and not _strong)
    keep(beam_section=_v, column_section=_c)
    if not (_strong and _beams and _columns):
        remark(_("These members do not earn the Q of this system."))
        return
    heading(_("The Q that it earns"))
    Q = ductile_frames.behaviour_factor(system)
    if _high:
        remark(_("These members allow Q = 4 or 3. The seismic code decides which."))
    else:
        remark(_("These members allow Q = 2."))


def sketch(sheet: Sheet) -> Drawing:
    return common.sketch_joint(sheet, "L")


def draw(sheet: Sheet) -> Drawing:
    v, c, P_u, demand = (sheet[name] for name in ("beam_section", "column_section", "P_u", "sum_M_pv_star"))
    drawing, strong = Drawing(sheet.system), sheet["rho"] >= 1
    view = drawing.sketch((0, 0, 0.5, 1))
    sides = common.joint(view, v, c, sheet["n_v"], 1.5)
    view.force((0, 1.5 * v.d), (0, -18), view.named(P_u), pushing=True)
    with view.solved():
        for at in (
            [(side * (c.d + v.d / 2) / 2, 0 * m) for side in sides] if strong else [(0, 0.7 * v.d), (0, -0.7 * v.d)]
        ):
            hinge(view, at)
    view.caption(_("The beams hinge first") if strong else _("The columns may hinge first"), INK if strong else FAILURE)
    P_y, M_0 = sheet["P_y_c"], 2 * rigid_joints.column_moment(c.Z_x, sheet["F_y"], 0 * P_u, c.A)
    chart = drawing.chart(("P_u", P_y), ("ΣM", M_0), (0.5, 0, 0.5, 1))
    chart.curve([0 * P_y, P_y], [M_0, 0 * M_0], _("columns"), color=INK)
    chart.curve([0 * P_y, P_y], [demand, demand], _("beams"), color=LOAD, linestyle="--")
    chart.mark(P_u, sheet["sum_M_pc_star"])
    chart.limits(x=(0, P_y), y=(0, 1.25 * max(M_0, demand)))
    return drawing
