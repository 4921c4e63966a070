"""office-drift: the storey stiffnesses of two plane frames, and the drifts that follow from them."""

from typing import Any

from steelcalc.calc import Sheet, calculation, check, heading, keep, require, suffix, unchecked
from steelcalc.codes.ntc_concrete import materials
from steelcalc.codes.rcdf_1987 import seismic
from steelcalc.examples.frames.lists import increasing, same_length
from steelcalc.figures import Drawing, frame
from steelcalc.figures.palette import INK
from steelcalc.i18n import _
from steelcalc.mechanics.frames import Loads, Solution
from steelcalc.mechanics.storeys import MOST_STOREYS, StoreyFrame, storey_stiffness
from steelcalc.units import Force, Length, Stress, display, m


def push(plane: StoreyFrame, forces: list[Force]) -> Solution:
    """Half of each level's force goes on each of its end joints."""
    ends = (plane.lines[0], plane.lines[-1])
    nodal = [(plane.node(line, level), F / 2, 0, 0) for level, F in enumerate(forces, 1) for line in ends]
    return plane.solve(Loads(nodal))


@calculation
def drifts(
    axis: str, plane: StoreyFrame, solution: Solution, n: int, storeys: list[tuple[Force, Length]], Q: float
) -> tuple[list[float], float]:
    """The drift ratio of each storey of a building with ``n`` such frames, and the largest."""
    _below, _drifts, _ratios = 0 * m, [], []
    for storey, (V, h) in enumerate(storeys, 1):
        heading(_("Storey {n} along {axis}").format(n=storey, axis=axis))
        with suffix(f"{axis}{storey}"):
            u = plane.sway(solution, storey)  # Sway of one frame under the whole force, by the stiffness method
            k = storey_stiffness(V, u, _below)
            K = n * k  # Stiffness of all the frames together
            Delta = seismic.storey_drift(Q, V, K)
            psi = seismic.drift_ratio(Delta, h)
        _below = u
        _drifts.append(Delta)
        _ratios.append(psi)
    heading(_("The whole height along {axis}").format(axis=axis))
    with suffix(axis):
        U = sum(_drifts)  # Displacement of the roof
        psi_max = max(_ratios)  # Largest drift ratio
    return _ratios, psi_max


@calculation
def solve(
    F_level: list[Force], h_level: list[Length], bay: Length, n_bays_x: int, n_bays_y: int, b_col: Length,
    b_beam: Length, h_beam: Length, f_c: Stress, k_E: float, Q: float, walls: str,
) -> None:  # fmt: skip
    unchecked(_("Drift from torsion"))
    unchecked(_("Strength of the members"))
    unchecked(_("Second-order effects"))

    increasing(1, MOST_STOREYS, h_level=h_level)
    same_length(h_level=h_level, F_level=F_level)
    heading(_("Sections"))
    E_c = materials.modulus(f_c, k_E)
    A_col = b_col**2  # Area of a column
    I_col = b_col**4 / 12  # Moment of inertia of a column
    A_beam = b_beam * h_beam  # Area of a beam
    I_beam = b_beam * h_beam**3 / 12  # Moment of inertia of a beam
    psi_limit = seismic.drift_limit(walls)

    heading(_("Storey shears and heights"))
    _storeys = []
    for i in range(len(h_level)):
        with suffix(i + 1):
            V: Any = sum(F_level[i:])  # Storey shear
            h = h_level[i] - h_level[i - 1] if i else h_level[i]  # Height of the storey
        _storeys.append((V, h))
    _heights = [h for _V, h in _storeys]
    require(b_col < bay and h_beam < min(_heights), _("The columns or beams are too large for the bays or storeys."))

    _columns, _beams = [(E_c, A_col, I_col)] * len(_heights), [(E_c, A_beam, I_beam)] * len(_heights)
    _solutions, _ratios = {}, {}
    for axis, _bays, _across in (("x", n_bays_x, n_bays_y), ("y", n_bays_y, n_bays_x)):
        _plane = StoreyFrame([bay] * _bays, _heights, _columns, _beams)
        _solutions[axis] = push(_plane, F_level)
        _ratios[axis], _largest = drifts(axis, _plane, _solutions[axis], _across + 1, _storeys, Q)
        check(_("Storey drift along {axis}").format(axis=axis), _largest, psi_limit, "service")
    keep(solutions=_solutions, ratios=_ratios)


def draw(sheet: Sheet) -> Drawing:
    solution, levels = sheet["solutions"]["y"], sheet["h_level"]
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0, 0.55, 1), _("One frame along y"))
    times = frame.deflected(view, [span.stations(6) for span in solution.spans], 20)
    frame.level_forces(view, 0, levels, sheet["F_level"])
    for node in solution.frame.supports:
        view.support(solution.frame.nodes[node], "fixed")
    with view.problem_only():
        bay, right = sheet["bay"], sheet["bay"] * sheet["n_bays_y"]
        view.dim((0, 0), (bay, 0), -14, bay)
        for level in levels:
            view.label((right, level), view.named(level), (6, 0))
    view.caption(_("Displacements × {times}").format(times=display.number_text(times)), INK)
    chart = drawing.chart((_("Drift ratio (%)"), 1), (_("Height"), 10 * m), (0.55, 0, 0.45, 1))
    frame.drift_profile(chart, levels, sheet["ratios"], sheet["psi_limit"])
    return drawing
