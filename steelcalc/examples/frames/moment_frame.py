"""course-frame: a five-storey steel moment frame under gravity, earthquake and their combinations."""

from itertools import accumulate, pairwise
from typing import Any

from steelcalc.calc import MECHANICS, Sheet, calculation, formula, heading, keep, require, suffix, unchecked
from steelcalc.examples.frames.lists import same_length
from steelcalc.figures import Drawing, frame
from steelcalc.figures.palette import INK, LOAD
from steelcalc.i18n import _
from steelcalc.mechanics.frames import Loads, Solution
from steelcalc.mechanics.storeys import StoreyFrame, storey_stiffness
from steelcalc.units import Area, Force, Inertia, Length, LineLoad, N, Stress, display, m, si


@formula(MECHANICS, "shear deformation")
def shear_rigidity(G: Stress, A: Area, kappa: float) -> Force:
    """Shear rigidity of the section."""
    GA = G * A / kappa
    return GA


@formula(MECHANICS, "shear deformation")
def shear_constant(E: Stress, I: Inertia, GA: Force, L: Length) -> float:
    """Flexibility of a cantilever in shear over its flexibility in bending."""
    C = 3 * E * I / (GA * L**2)
    return C


def gravity(
    plane: StoreyFrame, w: list[LineLoad], P: list[list[Force]], places: list[list[Length]], W_col: list[Force]
) -> Loads:
    """``w`` and ``P`` are those of a floor, then of the roof. A column's weight acts at its foot."""
    loads = Loads([(plane.node(line, storey - 1), 0, -W_col[storey - 1], 0) for line, storey in plane.columns])
    for (bay, level), member in plane.beams.items():
        roof = level == plane.storeys[-1]
        loads.uniform.append((member, w[roof]))
        loads.points += [(member, P[roof][bay - 1], place[bay - 1]) for place in places]
    return loads


def lateral(plane: StoreyFrame, forces: list[Force], lines: range) -> Loads:
    return Loads([(plane.node(line, level), F, 0, 0) for level, F in enumerate(forces, 1) for line in lines])


@calculation
def reactions(solution: Solution, case: str) -> list[tuple[Force, Force, Force]]:
    _found = []
    for node in solution.frame.supports:
        _H, _V, _M = solution.reaction(node)
        with suffix(f"{node + 1}_{case}"):
            H = _H  # Horizontal reaction, positive to the right
            V = _V  # Vertical reaction, positive upwards
            M = _M  # Base moment, positive anticlockwise
        _found.append((H, V, M))
    return _found


def beam_peak(plane: StoreyFrame, action: str, *solutions: Solution) -> Force:
    """The largest of the beams' ``end_moments`` or ``end_shears``."""
    spans = [solution.spans[member] for solution in solutions for member in plane.beams.values()]
    return max(abs(value) for span in spans for value in getattr(span, action))


@calculation
def solve(
    bays: list[Length], h_1: Length, h_typ: Length, n_low: int, E: Stress, nu: float, I_floor: Inertia, A_floor: Area,
    kappa_floor: float, I_roof: Inertia, A_roof: Area, kappa_roof: float, I_col_low: Inertia, A_col_low: Area,
    kappa_col_low: float, I_col_up: Inertia, A_col_up: Area, kappa_col_up: float, w_floor: LineLoad, w_roof: LineLoad,
    x_load_1: list[Length], x_load_2: list[Length], P_floor_max: list[Force], P_roof_max: list[Force],
    P_floor_inst: list[Force], P_roof_inst: list[Force], W_col: list[Force], F_test: list[Force], F_node: list[Force],
    F_C_grav: float, F_C_seis: float, shown: str,
) -> None:  # fmt: skip
    unchecked(_("Strength of the members"))
    unchecked(_("Second-order effects"))
    unchecked(_("Storey drift"))

    same_length(bays=bays, x_load_1=x_load_1, x_load_2=x_load_2, P_floor_max=P_floor_max, P_roof_max=P_roof_max)
    same_length(bays=bays, P_floor_inst=P_floor_inst, P_roof_inst=P_roof_inst)
    same_length(F_node=F_node, F_test=F_test, W_col=W_col)
    _n, _places = len(F_node), [x_load_1, x_load_2]
    require(n_low <= _n, _("n_low cannot be more than the frame's {n} storeys."), n=_n)
    _within = all(max(a, b) <= L for a, b, L in zip(x_load_1, x_load_2, bays, strict=True))
    require(_within, _("Each value of x_load_1 and x_load_2 must lie within its bay."))

    heading(_("Shear deformation"))
    G = E / (2 * (1 + nu))  # Shear modulus
    GA_floor = shear_rigidity(G, A_floor, kappa_floor)
    GA_roof = shear_rigidity(G, A_roof, kappa_roof)
    GA_col_low = shear_rigidity(G, A_col_low, kappa_col_low)
    GA_col_up = shear_rigidity(G, A_col_up, kappa_col_up)
    C_beam = shear_constant(E, I_floor, GA_floor, bays[0])
    C_col = shear_constant(E, I_col_low, GA_col_low, h_1)
    _columns = [(E, A_col_low, I_col_low, GA_col_low)] * n_low + [(E, A_col_up, I_col_up, GA_col_up)] * (_n - n_low)
    _beams = [(E, A_floor, I_floor, GA_floor)] * (_n - 1) + [(E, A_roof, I_roof, GA_roof)]
    _plane = StoreyFrame(bays, [h_1] + [h_typ] * (_n - 1), _columns, _beams)
    _test = _plane.solve(lateral(_plane, F_test, _plane.lines[:1]))
    _grav = _plane.solve(gravity(_plane, [w_floor, w_roof], [P_floor_max, P_roof_max], _places, W_col))
    _inst = _plane.solve(gravity(_plane, [w_floor, w_roof], [P_floor_inst, P_roof_inst], _places, W_col))
    _seis = _plane.solve(lateral(_plane, F_node, _plane.lines))

    heading(_("Storey stiffnesses, from the trial forces"))
    _below = 0 * m
    for storey in _plane.storeys:
        with suffix(storey):
            V: Any = sum(F_test[storey - 1 :])  # Storey shear
            u = _plane.sway(_test, storey)  # Mean sway of the level, by the stiffness method
            K = storey_stiffness(V, u, _below)
        _below = u
    u_roof_test = u  # Mean sway of the roof
    heading(_("Reactions to the trial forces"))
    reactions(_test, "test")
    heading(_("Reactions to gravity, with the maximum live load"))
    reactions(_grav, "grav")
    heading(_("Reactions to gravity, with the instantaneous live load"))
    _still = reactions(_inst, "inst")
    heading(_("Reactions to the earthquake"))
    _shaken = reactions(_seis, "seis")

    for line, (H_g, V_g, M_g), (H_s, V_s, M_s) in zip(_plane.lines, _still, _shaken, strict=True):
        heading(_("Factored reactions on line {line}, gravity with earthquake").format(line=line))
        with suffix(f"{line}_us"):
            H = F_C_seis * (H_g + H_s)  # Horizontal reaction, positive to the right
            V = F_C_seis * (V_g + V_s)  # Vertical reaction, positive upwards
            M = F_C_seis * (M_g + M_s)  # Base moment, positive anticlockwise

    heading(_("Largest values"))
    _moved = [_seis.displacement(node) for node in range(len(_plane.nodes))]
    _u_max_seis, _theta_max_seis = (max(abs(each[way]) for each in _moved) for way in (0, 2))
    u_max_seis = _u_max_seis  # Sway under the reduced earthquake forces
    theta_max_seis = _theta_max_seis  # Rotation of a joint under the same forces
    M_beam_grav = beam_peak(_plane, "end_moments", _grav)  # Beam end moment under gravity
    V_beam_grav = beam_peak(_plane, "end_shears", _grav)  # Beam shear under gravity
    _N_col_grav = max(-_grav.spans[member].axial for member in _plane.columns.values())
    N_col_grav = _N_col_grav  # Column compression under gravity
    _either_way = [_plane.solve(_inst.loads + sign * _seis.loads) for sign in (1, -1)]
    M_beam_both = beam_peak(_plane, "end_moments", *_either_way)  # Beam end moment with the earthquake either way
    M_beam_ug = F_C_grav * M_beam_grav  # Factored beam end moment, gravity
    V_beam_ug = F_C_grav * V_beam_grav  # Factored beam shear, gravity
    N_col_ug = F_C_grav * N_col_grav  # Factored column compression, gravity
    M_beam_us = F_C_seis * M_beam_both  # Factored beam end moment, gravity with earthquake
    keep(frame=_plane, test=_test, grav=_grav, inst=_inst, seis=_seis)


def factored_loads(sheet: Sheet, combination: str) -> tuple[Loads, Loads]:
    """The gravity part and the lateral part of one of the choices of the input ``shown``."""
    F_C, still, shaken = sheet["F_C_seis"], sheet["inst"].loads, sheet["seis"].loads
    parts = {
        "gravity": (sheet["F_C_grav"] * sheet["grav"].loads, Loads()),
        "earthquake": (Loads(), F_C * shaken),
        "gravity + earthquake": (F_C * still, F_C * shaken),
        "gravity − earthquake": (F_C * still, -F_C * shaken),
    }
    return parts[sheet.example.inputs["shown"].read(combination.replace(" - ", " − "))]


def draw(sheet: Sheet) -> Drawing:
    plane = sheet["frame"]
    down, sideways = factored_loads(sheet, sheet["shown"])
    members = [span.stations(6) for span in plane.solve(down + sideways).spans]
    levels = [plane.nodes[plane.node(1, level)][1] for level in plane.storeys]
    least = min(sheet["h_1"], sheet["h_typ"], *sheet["bays"])
    drawing = Drawing(sheet.system, height=250)
    left = drawing.sketch((0, 0, 0.56, 1), _("Loads and deflected shape"))
    times = frame.deflected(left, members, 50)
    starts = [(plane.elements[member].start, si(a)) for member, _P, a in down.points]
    frame.down_arrows(left, [(x + a, y) for (x, y), a in starts], 0.35 * least)
    totals = [sum(F for node, F, _F_y, _M in sideways.nodal if plane.nodes[node][1] == y) + 0 * N for y in levels]
    frame.level_forces(left, 0, levels, totals)
    if down.uniform:
        left.label((sum(sheet["bays"]) / 2, levels[-1] + 0.35 * si(least)), "P, w", (0, 2), LOAD, size=frame.SMALL)
    with left.problem_only():
        edges = [0 * m, *accumulate(sheet["bays"])]
        for (start, end), bay in zip(pairwise(edges), sheet["bays"], strict=True):
            left.dim((start, 0), (end, 0), -14, bay)
        for (low, high), h in zip(pairwise([0, *levels]), (sheet["h_1"], sheet["h_typ"]), strict=False):
            left.label((edges[-1], (low + high) / 2), left.named(h), (6, 0))
    left.caption(_("Displacements × {times}").format(times=display.number_text(times)), INK)
    right = drawing.sketch((0.56, 0, 0.44, 1), _("Factored moments"))
    right.caption(_("Largest: {M}").format(M=sheet.text(frame.moment_diagram(right, members, 0.9 * least))))
    for node in plane.supports:
        left.support(plane.nodes[node], "fixed")
    return drawing
