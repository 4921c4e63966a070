"""course-m-08: a beam that a deck braces, by two codes."""

from steelcalc.calc import Sheet, calculation, heading, remark, require, unchecked
from steelcalc.codes.aisc_asd_1989 import flexure as asd
from steelcalc.codes.aisc_asd_1989 import flexure_local as asd_local
from steelcalc.codes.ntc_1995 import flexure as ntc
from steelcalc.examples.flexure import sketches
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, beam, given_part
from steelcalc.i18n import _
from steelcalc.mechanics.beams import deflection_limit, equal_spans, simple_deflection, uniform_load_for
from steelcalc.units import Length, Modulus, Stress


@calculation
def solve(
    L: Length, F_y: Stress, S_x: Modulus, Z_x: Modulus, d: Length, h: Length, t_w: Length, b_f: Length, t_f: Length,
    F_R: float, F_C: float, E: Stress,
) -> None:  # fmt: skip
    tabulated("S_x Z_x", "d b_f t_f t_w")
    unchecked(_("Shear"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Lateral buckling before the deck is fixed"))

    require(h + 2 * t_f <= d, _("The web and the two flanges do not fit in a depth of {d}."), d=d)
    heading(_("By allowable stress"))
    lambda_f = asd_local.flange_slenderness(b_f, t_f)
    lambda_pf_asd = asd_local.compact_flange_limit(F_y)
    lambda_w_asd = asd_local.web_slenderness(d, t_w)
    lambda_pw_asd = asd_local.compact_web_limit(F_y)
    F_b = asd.braced_stress(lambda_f, lambda_pf_asd, lambda_w_asd, lambda_pw_asd, F_y)
    M_R_asd = asd.allowable_moment(F_b, S_x)
    w_asd = uniform_load_for(M_R_asd, L)  # Service load by ASD
    W_asd = w_asd * L  # Whole service load by ASD

    heading(_("By the NTC"))
    lambda_pf_ntc = ntc.compact_flange_limit(F_y)
    lambda_w_ntc = ntc.web_slenderness(h, t_w)
    lambda_pw_ntc = ntc.compact_web_limit(F_y)
    M_0 = ntc.section_moment(lambda_f, lambda_pf_ntc, lambda_w_ntc, lambda_pw_ntc, Z_x, S_x, F_y)
    M_R_ntc = ntc.braced_strength(M_0, F_R)
    w_u = uniform_load_for(M_R_ntc, L)  # Greatest factored load
    w_ntc = w_u / F_C  # Service load by the NTC
    W_ntc = w_ntc * L  # Whole service load by the NTC

    heading(_("Deflection, which the book does not ask for"))
    I_x = S_x * d / 2  # Moment of inertia about x
    Delta = simple_deflection(w_asd, L, E, I_x)
    Delta_allow = deflection_limit(L, 360)
    if Delta > Delta_allow:
        remark(_("These loads come from bending alone. Under the whole ASD load the beam sags more than L/360."))


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.52, 1))
    solved = equal_spans(1, sheet["L"], sheet["w_asd"])
    beam.loaded_beam(view, solved.supports, solved.diagram(), uniform=view.named(sheet["w_asd"]), tall=2.1)
    chart = drawing.chart(("", 1), (_("Service load"), sheet["w_asd"]), (0.52, 0, 0.48, 1))
    chart.bars(["ASD 1989", "NTC 1995"], [sheet["w_asd"], sheet["w_ntc"]])
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    drawing, side, end = sketches.page(sheet)
    sketches.spans(side, sheet["L"], 1, "w", None)
    sketches.rolled_section(end, sheet)
    return given_part(drawing, sheet)
