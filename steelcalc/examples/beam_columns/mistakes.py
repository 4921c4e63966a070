"""beam-column-mistakes: the last steps of four published checks, as printed and as corrected.

Each takes its earlier results from the example's own sheet, and works the published steps again with their slips.
"""

from functools import cache

from steelcalc.calc import Sheet, calculation, check, heading, keep, note, remark
from steelcalc.codes.aisc_asd_1989 import compression as asd_compression
from steelcalc.codes.aisc_asd_1989 import flexure as asd_flexure
from steelcalc.codes.aisc_asd_1989 import interaction as asd
from steelcalc.codes.aisc_lrfd_1993 import compression, interaction
from steelcalc.examples.beam_columns.allowable import IMCA_LEAST_C_M
from steelcalc.examples.beam_columns.box_asd import WITH_EARTHQUAKE
from steelcalc.figures import Drawing
from steelcalc.figures.interaction import stacked_terms
from steelcalc.i18n import _
from steelcalc.workbook.registry import example

Sum = tuple[float, list[float], float]
"""An interaction value, its terms and its limit."""


@calculation
def end_moment_column(book: Sheet, published: bool) -> Sum:
    _lambda_c, _F_y = book["lambda_c"], book["F_y"]
    note(_("A W column by LRFD, with a moment at one end and a slenderness parameter of 1.26."))
    if published:
        F_cr = 0.877 / _lambda_c**2 * _F_y  # Critical stress
    else:
        F_cr = compression.critical_stress(_lambda_c, _F_y)
        remark(_("Up to lambda_c = 1.5 the inelastic curve applies, and H1-1a takes 8/9 of the bending term."))
    phi_P_n = compression.compression_strength(F_cr, book["A"])
    ratio_P = interaction.axial_ratio(book["P_u"], phi_P_n)
    ratio_M = interaction.moment_ratio(book["M_u"], book["phi_M_n"])
    if published:
        ratio = ratio_P + ratio_M  # Interaction of axial force and bending
    else:
        ratio = interaction.interaction_ratio(ratio_P, ratio_M)
    return ratio, [ratio_P, ratio - ratio_P], 1.0


@calculation
def box_column(book: Sheet, published: bool) -> Sum:
    _f_a, _F_y, _C_m = book["f_a"], book["F_y"], book["C_m"]
    note(_("A compact box by allowable stresses, bent about both axes by gravity and earthquake."))
    F_bx = asd_flexure.box_stress(book["lambda_f"], book["lambda_pf"], book["lambda_w"], book["lambda_pw"], _F_y)
    if published:
        F_by = 0.75 * _F_y  # Allowable bending stress about y
    else:
        F_by = asd_flexure.box_stress(book["lambda_w"], book["lambda_pf"], book["lambda_f"], book["lambda_pw"], _F_y)
        remark(_("A probable slip: 0.75 F_y is for I shapes and solid bars. A compact box takes 0.66 F_y either way."))
    ratio_a = asd.stress_ratio(_f_a, book["F_a"])  # Axial term
    den_x, term_x = asd.amplified_term(_C_m, book["f_bx"], _f_a, book["F_ex"], F_bx)
    den_y, term_y = asd.amplified_term(_C_m, book["f_by"], _f_a, book["F_ey"], F_by)
    ratio = asd.stability_ratio(ratio_a, term_x, term_y)
    return ratio, [ratio_a, term_x, term_y], WITH_EARTHQUAKE


@calculation
def ground_floor_column(book: Sheet, published: bool) -> Sum:
    _f_a, _KL_r, _C_c, _C_m = book["f_a"], book["KL_r"], book["C_c"], book["C_m"]
    note(_("A W column by allowable stresses, in a frame that sways both ways, bent about both axes."))
    if published:
        FS = 5 / 3 + 3 * _KL_r / (8 * _C_c) + _KL_r**3 / (8 * _C_c**3)  # Factor of safety
    else:
        FS = asd_compression.safety_factor(_KL_r, _C_c)
        remark(_("The cubic term of FS is subtracted, and bending about y has its own term. The column still passes."))
    F_a = book["F_cr"] / FS  # Allowable compressive stress
    ratio_a = asd.stress_ratio(_f_a, F_a)  # Axial term
    den_x, term_x = asd.amplified_term(_C_m, book["f_bx"], _f_a, book["F_ex"], book["F_bx"])
    _terms = [ratio_a, term_x]
    if not published:
        den_y, term_y = asd.amplified_term(_C_m, book["f_by"], _f_a, book["F_ey"], book["F_by"])
        _terms.append(term_y)
    ratio = asd.stability_ratio(*_terms)
    return ratio, _terms, 1.0


@calculation
def tall_column(book: Sheet, published: bool) -> Sum:
    _f_a = book["f_a"]
    note(_("An A36 column by allowable stresses, in a frame that sways about x, bent about both axes."))
    if published:
        F_bx = max(book["F_b_lat"], book["F_b_tor"])  # Allowable bending stress
        C_mx = asd.end_moment_factor(book["M1_M2_cm"], IMCA_LEAST_C_M)
    else:
        F_bx = asd_flexure.unbraced_stress(book["F_b_lat"], book["F_b_tor"], book["F_y"])
        C_mx = asd.sway_moment_factor()
        remark(_("F_bx stops at 0.6 F_y, sway makes C_m 0.85, and y has its own term. The column still passes."))
    ratio_a = asd.stress_ratio(_f_a, book["F_a"])  # Axial term
    den_x, term_x = asd.amplified_term(C_mx, book["f_bx"], _f_a, book["F_ex"], F_bx)
    _terms = [ratio_a, term_x]
    if not published:
        den_y, term_y = asd.amplified_term(book["C_my"], book["f_by"], _f_a, book["F_ey"], book["F_by"])
        _terms.append(term_y)
    ratio = asd.stability_ratio(*_terms)
    return ratio, _terms, 1.0


WORKINGS = {
    "course-m-14": end_moment_column,
    "course-m-13": box_column,
    "gonzalez-3": ground_floor_column,
    "gonzalez-sap": tall_column,
}


@cache
def _solved(id: str) -> Sheet:
    return example(id).solve()


@calculation
def solve(column: str, working: str) -> None:
    """A published working is only for comparison, so it never gives a verdict."""
    _published = working == "as published"
    heading(_("Which steps deserve a second look?") if _published else _("The corrected working"))
    note(example(column).source + ".")
    _ratio, _terms, _limit = WORKINGS[column](_solved(column), _published)
    check(_("Interaction along the member"), _ratio, _limit, "comparison" if _published else "strength")
    if _published:
        remark(_("This working has at least one slip: do not design with it."))
    keep(terms=_terms, limit=_limit)


def draw(sheet: Sheet) -> Drawing:
    bars = {_("As published"): example(sheet.example.id).solve(column=sheet["column"], working="as published")["terms"]}
    if sheet["working"] == "corrected":
        bars[_("Corrected")] = sheet["terms"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch(title=_("Interaction along the member, term by term"))
    view.include((200, 0))
    stacked_terms(view, bars, sheet["limit"])
    return drawing
