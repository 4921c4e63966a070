"""What the lessons on earthquake share."""

from steelcalc.calc import Sheet, calculation
from steelcalc.codes.ntc_bc import flexure, rigid_joints
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.palette import INK
from steelcalc.i18n import _
from steelcalc.sections.materials import steel
from steelcalc.sections.section import Section
from steelcalc.units import Length, Moment, Stress, si


def listed(grade: str) -> str:
    """The grade as table 1.1 of the NTC has it."""
    return f"NTC {grade}"


def yield_stress(grade: str) -> Stress:
    return steel(listed(grade)).F_y


@calculation
def beam_hinge(s: Section, grade: str) -> tuple[Stress, float, Moment]:
    F_yv = yield_stress(grade)  # Yield stress of the beam
    R_y = rigid_joints.yield_ratio(listed(grade))
    M_pv = flexure.plastic_moment(s.Z_x, F_yv)
    return F_yv, R_y, M_pv


def _member(view: Sketch, s: Section, start: Length, end: Length, upright: bool) -> None:
    """An I from the side, along an axis through the origin."""
    half, inner, a, b = si(s.d) / 2, si(s.d / 2 - s.t_f), si(start), si(end)
    turn = -1 if upright else 1
    view.polygon([point[::turn] for point in ((a, -half), (b, -half), (b, half), (a, half))])
    for y in (-inner, inner):
        view.line([(a, y)[::turn], (b, y)[::turn]], INK, 0.6)


def joint(view: Sketch, beam: Section, column: Section, n_v: int, reach: float) -> list[int]:
    """A column and its beams, ``reach`` beam depths long. Gives the sides on which there is a beam."""
    length, sides = reach * beam.d, [1, -1][:n_v]
    _member(view, column, -length, length, True)
    for side in sides:
        _member(view, beam, side * column.d / 2, side * (column.d / 2 + length), False)
    view.label((column.d / 2 + length / 2, -beam.d / 2), beam.name, (0, -16), size=9)
    view.label((-column.d / 2, -0.85 * length), column.name, (-4, 0), size=9)
    return sides


def sketch_joint(sheet: Sheet, length: str) -> Drawing:
    """The joint of a problem, with its column's force and the input ``length`` written beside it."""
    beam, column = sheet["beam_section"], sheet["column_section"]
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch()
    joint(view, beam, column, sheet["n_v"], 1.3)
    view.force((0, 1.3 * beam.d), (0, -16), view.named(sheet["P_u"]), pushing=True)
    words = _("Each bay: {length}") if length == "L" else _("Each storey: {length}")
    view.label((column.d / 2, beam.d), words.format(length=view.named(sheet[length])), (8, 0))
    return drawing
