"""flexure-curve and flexure-diagrams: any rolled I shape against its unbraced length, and on a braced beam."""

from itertools import pairwise

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, note, quiet, require, table, unchecked
from steelcalc.codes.aisc_lrfd_1993 import flexure, shear
from steelcalc.codes.aisc_lrfd_1993.flexure_lateral import moment_gradient
from steelcalc.codes.aisc_lrfd_1993.flexure_local import web_slenderness
from steelcalc.examples.flexure.simple_beam import strength_curve
from steelcalc.figures import Drawing, beam
from steelcalc.figures.palette import FAILURE
from steelcalc.i18n import _
from steelcalc.mechanics.beams import Beam
from steelcalc.sections import catalogue
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, LineLoad, Moment, Stress, display, m

_PROPERTIES = ("A", "S_x", "Z_x", "I_y", "r_y", "J", "C_w")


def _i_shape(name: str) -> Section:
    shape = catalogue.section(name)
    require(shape.shape == "I", _("{name} is not an I or H shape."), name=shape.name)
    return shape


@calculation
def design_moment(s: Section, L_b: Length, C_b: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress) -> Moment:
    M_n = flexure.i_shape_moment(
        L_b, C_b, F_y, F_r, E, G, s.b_f, s.t_f, s.h, s.t_w, s.A, s.S_x, s.Z_x, s.I_y, s.r_y, s.J, s.C_w
    )
    phi_M_n = flexure.bending_strength(M_n)
    return phi_M_n


def _list_properties(shape: Section) -> None:
    heading(_("Properties of the section"))
    table(shape.name, _PROPERTIES, [[getattr(shape, name) for name in _PROPERTIES]])


@calculation
def solve_curve(section: str, L_b: Length, C_b: float, F_y: Stress, F_r: Stress, E: Stress, G: Stress) -> None:
    assume(_("The loads act at the level of the centroid."))
    unchecked(_("Shear"))
    unchecked(_("Deflection"))

    _shape = _i_shape(section)
    phi_M_n = design_moment(_shape, L_b, C_b, F_y, F_r, E, G)
    _list_properties(_shape)
    keep(r_y=_shape.r_y, S_x=_shape.S_x)


def draw_curve(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    strength_curve(drawing, sheet, max(16 * m, 1.2 * sheet["L_r"]), 0.9)
    return drawing


@calculation
def solve_beam(
    section: str, n_spans: int, L: Length, n_braces: int, w_u: LineLoad, P_u: Force, F_y: Stress, F_r: Stress,
    E: Stress, G: Stress,
) -> None:  # fmt: skip
    assume(_("The loads act at the level of the centroid."))
    unchecked(_("Deflection"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Strength and stiffness of the braces"))
    unchecked(_("Load on some spans only"))

    require(w_u > 0 or P_u > 0, _("The beam needs some load: w_u and P_u are both zero."))
    _shape = _i_shape(section)
    _middles = [(place + 0.5) * L for place in range(n_spans)]
    _beam = Beam([L] * n_spans, [(w_u, 0 * L, n_spans * L)], [(P_u, x) for x in _middles])

    heading(_("The segment that governs"))
    L_b = L / (n_braces + 1)  # Unbraced length
    _braces = [place * L_b for place in range(n_spans * (n_braces + 1) + 1)]
    _rows = []
    with quiet():
        for _start, _end in pairwise(_braces):
            _moments = _beam.segment_moments(_start, _end)
            _C_b = moment_gradient(*_moments)
            _strength = design_moment(_shape, L_b, _C_b, F_y, F_r, E, G)
            _rows.append((_start, _end, _moments[0], _C_b, _strength, _moments[0] / _strength))
    _worst = max(_rows, key=lambda row: round(row[-1], 9))
    table(_("Every segment between braces"), ("x_1", "x_2", "M_u", "C_b", "phi_M_n", _("Utilisation")), _rows)
    note(_("The most used segment is worked in full."))
    M_u, M_A, M_B, M_C = _beam.segment_moments(*_worst[:2])  # Greatest and quarter-point moments, from the diagram
    C_b = moment_gradient(M_u, M_A, M_B, M_C)
    phi_M_n = design_moment(_shape, L_b, C_b, F_y, F_r, E, G)
    check(_("Bending"), M_u, phi_M_n)

    heading(_("Shear"))
    V_u = _beam.greatest_shear()  # Greatest shear, from the diagram
    A_w = shear.web_area(_shape.d, _shape.t_w)
    lambda_w = web_slenderness(_shape.h, _shape.t_w)
    V_n = shear.web_shear(lambda_w, A_w, F_y)
    phi_V_n = shear.shear_strength(V_n)
    check(_("Shear"), V_u, phi_V_n)
    _list_properties(_shape)
    keep(beam=_beam, braces=_braces, middles=_middles, segments=_rows, worst=_worst)


def draw_beam(sheet: Sheet) -> Drawing:
    solved, (start, end, *_results) = sheet["beam"], sheet["worst"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    has_w, has_P = sheet["w_u"] > 0, sheet["P_u"] > 0
    beam.loaded_beam(
        view, solved.supports, solved.diagram(60), uniform=view.named(sheet["w_u"]) * has_w,
        point=view.named(sheet["P_u"]), points=sheet["middles"] * has_P, braced=sheet["braces"], tall=0.9,
    )  # fmt: skip
    depth = 0.9 * beam.DEPTH * solved.length
    view.rect(start, -depth, end - start, depth, FAILURE)
    view.caption(_("The dark segment governs: C_b = {C_b}").format(C_b=display.number_text(sheet["C_b"], 3)))
    return drawing
