"""What the allowable-stress examples share: the thesis's route to F_a and F_bx, and the interaction diagram."""

from typing import NamedTuple

from steelcalc.calc import Sheet, calculation, check, formula, in_scope, remark, sqrt, suffix
from steelcalc.codes.aisc_asd_1989 import AISC_ASD, compression, flexure
from steelcalc.codes.aisc_asd_1989 import flexure_local as local
from steelcalc.codes.aisc_asd_1989.interaction import basic_axial_stress
from steelcalc.examples.premises import weigh
from steelcalc.figures import Drawing, interaction
from steelcalc.figures.drawing import Box
from steelcalc.figures.palette import FAILURE, LOAD
from steelcalc.i18n import _
from steelcalc.sections.i_shape import flange_radius
from steelcalc.sections.section import Section
from steelcalc.units import Length, Quantity, Stress, cm, ksc, ksi

IMCA_LEAST_C_M = 0.4


class Shape(NamedTuple):
    """A rolled I shape as the thesis's tables give it. ``d_Af`` is a bare number, per centimetre."""

    r_T: Length
    b_f: Length
    d_Af: float
    bf_2tf: float
    d_tw: float


def table_values(s: Section) -> dict[str, Length | float]:
    """What a ``Shape`` needs beyond the catalogue's properties."""
    return {
        "r_T": flange_radius(s.b_f, s.t_f, s.d - 2 * s.t_f, s.t_w),
        "d_Af": flexure.depth_over_flange(s.d, s.b_f, s.t_f) * cm,
        "bf_2tf": local.flange_slenderness(s.b_f, s.t_f),
        "d_tw": local.web_slenderness(s.d, s.t_w),
    }


@calculation
def axial_allowable(KL_r_x: float, KL_r_y: float, F_y: Stress, E: Stress) -> Stress:
    KL_r = max(KL_r_x, KL_r_y)  # Governing slenderness
    check(_("Slenderness"), KL_r, compression.max_slenderness, "detailing", (AISC_ASD, "B7"))
    C_c = compression.transition_slenderness(E, F_y)
    F_cr, FS = compression.buckling_stress(KL_r, C_c, F_y, E)
    F_a = F_cr / FS  # Allowable compressive stress
    return F_a


def fully_effective(shape: Shape, f_a: Stress, F_y: Stress) -> None:
    """Refuse plates for which Appendix B5 would reduce F_a. A web keeps its whole width up to 195/√f."""
    flange = shape.bf_2tf <= 95 / sqrt(F_y / ksi)
    web = shape.d_tw <= 253 / sqrt(F_y / ksi) or shape.d_tw * sqrt(f_a / ksi) <= 195
    message = _("AISC ASD 1989, A-B5: a plate is slender under this compression, which the example does not cover.")
    in_scope(flange and web, message)


@formula(AISC_ASD, "F1.3")
def full_stress_lengths(C_b: float, L_c2: Length, r_T: Length, lim_low: float) -> tuple[Length, Length]:
    """Lengths up to which each lateral-buckling formula still gives 0.6 F_y."""
    L_u1 = C_b * L_c2
    L_u2 = r_T * lim_low
    return L_u1, L_u2


@calculation
def unbraced_allowable(
    L_rT: float, L_b: Length, C_b: float, lim_low: float, d_over_A_f: Quantity, F_y: Stress
) -> Stress:
    lim_up = flexure.elastic_limit(C_b, F_y)
    F_b_lat = flexure.radius_stress(L_rT, lim_low, lim_up, C_b, F_y)
    F_b_tor = flexure.area_curve(L_b, d_over_A_f, C_b)
    F_b = flexure.unbraced_stress(F_b_lat, F_b_tor, F_y)
    return F_b


@calculation
def bending_allowable(
    shape: Shape, L_b: Length, C_b: float, f_a: Stress, F_y: Stress, braced: bool, credit: bool = True
) -> tuple[Stress, Stress | None]:
    """F_bx, and the value that H1-1 takes in its place if a ``braced`` column has C_b above 1."""
    _d_over_A_f = shape.d_Af / cm
    d_over_A_f = _d_over_A_f  # Depth over the area of the compression flange
    L_c1 = flexure.width_length(shape.b_f, F_y, 637)
    L_c2 = flexure.area_length(d_over_A_f, F_y)
    L_c = flexure.compact_length(L_c1, L_c2)
    lim_low = flexure.inelastic_limit(C_b, F_y)
    L_u1, L_u2 = full_stress_lengths(C_b, L_c2, shape.r_T, lim_low)
    local.not_a_girder(shape.d_tw, F_y)
    if L_b > L_c:
        L_rT = flexure.flange_column_slenderness(L_b, shape.r_T)
        F_bx = unbraced_allowable(L_rT, L_b, C_b, lim_low, d_over_A_f, F_y)
        if braced and bool(C_b > 1):
            with suffix(1):
                C_b = 1.0  # Along a braced column, H1-1 counts the moment gradient through C_m alone
                lim_low = flexure.inelastic_limit(C_b, F_y)
                F_b = unbraced_allowable(L_rT, L_b, C_b, lim_low, d_over_A_f, F_y)
            return F_bx, F_b
    elif credit:
        lambda_pf = local.compact_flange_limit(F_y)
        lambda_pw = local.compact_web_limit(F_y, f_a)
        F_bx = flexure.braced_stress(shape.bf_2tf, lambda_pf, shape.d_tw, lambda_pw, F_y)
    else:
        F_bx = flexure.basic_stress(F_y)
    return F_bx, None


def stale_chart(K_from: str, *pairs: tuple[float, float]) -> None:
    """Each pair is a reading of the alignment chart and the root of its equation."""
    if K_from == "chart" and any(read < 0.97 * solved for read, solved in pairs):
        remark(_("A chart reading of K is below what this frame needs. Take K from the equation."))
        weigh(_("K is as read from the chart."), "K_from", _("With K from the equation"), K_from="equation")


def terms(sheet: Sheet, axial: str = "ratio_a", ending: str = "") -> list[float] | None:
    """The terms of H1-1 or H1-3, or None for an unstable column."""
    names = [axial, "term_x", *(["term_y"] if "f_by" in sheet else [])]
    return [sheet[name + ending] for name in names] if all(name + ending in sheet for name in names) else None


def diagram(drawing: Drawing, sheet: Sheet, box: Box, axial: str = "ratio_a", limit: float = 1.0) -> None:
    """Each demand has its own line: the first-order one H1-2's, and the amplified one H1-1's."""
    f_a, found = sheet["f_a"], terms(sheet, axial)
    axes = [axis for axis in "xy" if f"f_b{axis}" in sheet]
    first = (sum(sheet[f"f_b{axis}"] / sheet[f"F_b{axis}"] for axis in axes), f_a)
    amplified = (sum(found[1:]), f_a) if found else None
    member = [(0.0, limit * sheet["F_a"]), (limit, 0 * ksc)]
    end = [(0.0, limit * basic_axial_stress(sheet["F_y"])), (limit, 0 * ksc)]
    label = " + ".join(f"f_b{axis} / F_b{axis}" for axis in axes)
    chart = drawing.chart((label, 1.0), ("f_a", sheet["F_a"]), box)
    interaction.boundary(chart, end, _("Limit at the end"), False, color=LOAD, linestyle="--")
    interaction.boundary(chart, member, _("Limit along the member"), color=FAILURE)
    names = _("At the end: first order"), _("Along it: amplified") if "F_ex" in sheet else _("Along it: first order")
    interaction.demands(chart, first, amplified, names)
    interaction.frame_all(chart, *end, first, amplified)
