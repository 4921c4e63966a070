"""portal-frame: how the stiffness of the beam decides the sway and the moments of a portal."""

from steelcalc.calc import Sheet, calculation, heading, keep
from steelcalc.figures import Drawing, frame
from steelcalc.figures.palette import INK, LOAD
from steelcalc.i18n import _
from steelcalc.mechanics.frames import Loads
from steelcalc.mechanics.storeys import StoreyFrame
from steelcalc.units import Area, Force, Inertia, Length, LineLoad, Stress, display


@calculation
def solve(F: Force, w: LineLoad, rho: float, base: str, L: Length, h: Length, I_c: Inertia, A: Area, E: Stress) -> None:
    heading(_("Stiffness analysis"))
    I_b = rho * I_c * L / h  # Moment of inertia of the beam
    _portal = StoreyFrame([L], [h], [(E, A, I_c)], [(E, A, I_b)], "fixed" if base == "fixed" else "pin")
    _loads = Loads([(_portal.node(line, 1), F / 2, 0, 0) for line in (1, 2)], [(_portal.beams[1, 1], w)])
    _solution = _portal.solve(_loads)
    _right = _solution.spans[_portal.columns[2, 1]]
    u = _portal.sway(_solution, 1) if F else 0 * h  # Sway, from the stiffness method
    M_foot = _solution.reaction(1)[2]  # Moment at the foot of the right column
    _M_head = _right.end_moments[1]
    M_head = _M_head  # Moment at the head of the right column
    keep(solution=_solution)


def draw(sheet: Sheet) -> Drawing:
    solution, L, h = sheet["solution"], sheet["L"], sheet["h"]
    members = [span.stations(16) for span in solution.spans]
    drawing = Drawing(sheet.system, height=240)
    left = drawing.sketch((0, 0, 0.53, 1), _("Loads and deflected shape"))
    right = drawing.sketch((0.53, 0, 0.47, 1), _("Bending moments"))
    times = frame.deflected(left, members, 40)
    if sheet["F"]:
        left.force((0, h), (26, 0), pushing=True)
        left.label((0, h), "F", (-14, 5), LOAD)
    if sheet["w"]:
        frame.down_arrows(left, [(L * step / 8, 1.04 * h) for step in range(9)], h / 8)
        left.label((L / 2, 1.17 * h), left.named(sheet["w"]), (0, 3), LOAD)
    left.caption(_("Displacements × {times}").format(times=display.number_text(times)), INK)
    peak = frame.moment_diagram(right, members, 0.25 * min(L, h))
    right.caption(_("Largest: {M}").format(M=sheet.text(peak)))
    for view in (left, right):
        view.include((-0.2 * L, -0.1 * h), (1.2 * L, 1.4 * h))
        for node, kind in solution.frame.supports.items():
            view.support(solution.frame.nodes[node], kind)
    return drawing
