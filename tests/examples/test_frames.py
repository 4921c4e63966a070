"""The frame solver against closed forms, anaStruct and equilibrium; the seismic clauses; the notebook's prompts."""

import math
import random

import pytest

from steelcalc import InputError, OutOfScope
from steelcalc.codes.rcdf_1987 import seismic
from steelcalc.examples.frames.column_forces import column_forces
from steelcalc.examples.frames.sharing import every_frame
from steelcalc.mechanics.frames import Loads, Member, PlaneFrame
from steelcalc.mechanics.storeys import StoreyFrame
from steelcalc.units import kN, m, sec, si, tf, to
from tests.helpers import governs, solve

E, A, I, GA, L = 2e11, 6e-3, 1e-4, 1.5e8, 4.0
approx = pytest.approx


def beam(supports, GA_s=GA):
    return PlaneFrame([(0, 0), (L, 0)], [Member(0, 1, E, A, I, GA_s)], supports)


def random_frame(seed, shear=True):
    """Leaning columns, sloping beams, a pinned brace, and every kind of support and load."""
    chance = random.Random(seed)
    pick, lines, levels = chance.uniform, chance.randint(2, 4), chance.randint(2, 4)
    nodes = [(6 * i + pick(-1, 1), 4 * j + pick(-1, 1)) for j in range(levels) for i in range(lines)]
    pairs = [(node - lines, node) for node in range(lines, len(nodes))]
    pairs += [(node - 1, node) for node in range(lines, len(nodes)) if node % lines]
    members = [
        Member(a, b, E, A * pick(1, 3), I * pick(1, 9), GA * pick(1, 3) if shear else math.inf) for a, b in pairs
    ]
    kinds = ["fixed", "pin", "roller"] if shear else ["fixed", "pin"]
    supports = {0: "fixed"} | {node: chance.choice(kinds) for node in range(1, lines)}
    loads = Loads([(node, pick(-1e4, 1e4), pick(-1e4, 1e4), shear * pick(-1e4, 1e4)) for node in range(len(nodes))])
    if shear:
        for index, (a, b) in enumerate(pairs):
            loads.uniform.append((index, pick(-5e3, 5e3)))
            loads.points.append((index, pick(-1e4, 1e4), pick(0, math.dist(nodes[a], nodes[b]))))
        members.append(Member(0, lines + 1, E, A))
    return PlaneFrame(nodes, members, supports), loads


def test_a_cantilever_deflects_in_bending_and_in_shear():
    solution = beam({0: "fixed"}).solve(Loads([(1, 500, -1000, 0)]))
    tip = [500 * L / (E * A), -1000 * (L**3 / (3 * E * I) + L / GA), -1000 * L**2 / (2 * E * I)]
    assert solution.moved[1] == approx(tip)
    assert solution.reactions[0] == approx([-500, 1000, 1000 * L])


def test_a_simple_beam_under_a_uniform_load():
    span = beam({0: "pin", 1: "roller"}).solve(Loads(uniform=[(0, 2 * kN / m)])).spans[0]
    assert span.moment(L / 2) == approx(2000 * L**2 / 8)
    assert span.deflection(L / 2) == approx(-2000 * (5 * L**4 / (384 * E * I) + L**2 / (8 * GA)))


@pytest.mark.parametrize("GA_s", [1e6, GA, math.inf])
def test_loads_at_the_third_points_give_the_same_end_moments_whatever_the_shear_rigidity(GA_s):
    solution = beam({0: "fixed", 1: "fixed"}, GA_s).solve(Loads(points=[(0, 900, L / 3), (0, 900, 2 * L / 3)]))
    assert list(map(si, solution.spans[0].end_moments)) == approx([-2 * 900 * L / 9] * 2)


def test_a_point_load_on_a_member_acts_as_it_would_on_a_node():
    whole = beam({0: "fixed", 1: "pin"}).solve(Loads(points=[(0, 1000, 1.1)]))
    halves = [Member(0, 2, E, A, I, GA), Member(2, 1, E, A, I, GA)]
    split = PlaneFrame([(0, 0), (L, 0), (1.1, 0)], halves, {0: "fixed", 1: "pin"}).solve(Loads([(2, 0, -1000, 0)]))
    assert whole.reactions[0] == approx(split.reactions[0])
    assert whole.spans[0].deflection(1.1) == approx(split.moved[2][1])


@pytest.mark.parametrize("rho", [0.2, 1, 5])
def test_a_portal_frame(rho):
    sheet = solve("portal-frame", rho=rho, A="1000 m^2")
    assert sheet.value("M_foot", "tf*m") == approx(10 * (3 * rho + 1) / (6 * rho + 1), 1e-5)
    cantilevers = sheet["F"] * sheet["h"] ** 3 / (24 * sheet["E"] * sheet["I_c"])
    assert sheet["u"] / cantilevers == approx((6 * rho + 4) / (6 * rho + 1), 1e-5)


@pytest.mark.parametrize("seed", range(30))
def test_any_frame_is_in_equilibrium_and_its_members_meet_their_joints(seed):
    frame, loads = random_frame(seed)
    solution = frame.solve(loads)
    forces = [(*frame.nodes[node], *force) for node, *force in loads.nodal]
    forces += [(*frame.nodes[node], *solution.reactions[node]) for node in frame.supports]
    resultants = [(index, w * frame.elements[index].L, frame.elements[index].L / 2) for index, w in loads.uniform]
    for index, P, a in resultants + loads.points:
        (x, y), (c, s) = frame.elements[index].start, frame.elements[index].along
        forces.append((x + a * c, y + a * s, P * s, -P * c, 0))
    totals = [sum(each) for each in zip(*((X, Y, M + x * Y - y * X) for x, y, X, Y, M in forces), strict=True)]
    assert totals == approx([0, 0, 0], abs=1e-3)
    for member, span in zip(frame.members, solution.spans, strict=True):
        _at, moved, M = span.stations()[-1]
        assert moved == approx(solution.moved[member.end][:2], abs=1e-10)
        assert M == approx(si(span.end_moments[1]), abs=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_displacements_agree_with_anastruct(seed):
    from anastruct import SystemElements

    frame, loads = random_frame(seed, shear=False)
    other = SystemElements(invert_y_loads=False)
    for each in frame.members:
        other.add_element([frame.nodes[each.start], frame.nodes[each.end]], EA=each.E * each.A, EI=each.E * each.I)
    ids = [min(other.node_map.values(), key=lambda n: math.dist(at, (n.vertex.x, n.vertex.y))).id for at in frame.nodes]
    for node, kind in frame.supports.items():
        (other.add_support_fixed if kind == "fixed" else other.add_support_hinged)(ids[node])
    for node, F_x, F_y, _M in loads.nodal:
        other.point_load(ids[node], Fx=F_x, Fy=-F_y)  # its y loads point down
    other.solve()
    theirs = [abs(other.get_node_displacements(id)[way]) for id in ids for way in ("ux", "uy", "phi_z")]
    assert [abs(each) for node in frame.solve(loads).moved for each in node] == approx(theirs, rel=1e-4, abs=1e-9)


SQUARE = [(0, 0), (0, 3), (4, 3), (4, 0)]


@pytest.mark.parametrize(
    ("nodes", "members", "supports"),
    [
        (SQUARE, [Member(i, i + 1, E, A) for i in range(3)], {0: "pin", 3: "pin"}),
        (SQUARE, [Member(i, i + 1, E, A, I) for i in range(3)], {0: "roller", 3: "roller"}),
        (SQUARE, [Member(i, i + 1, E, A, I) for i in range(3)], {0: "pin"}),
        (SQUARE, [Member(0, 1, E, A, I)], {0: "fixed"}),
        ([(0, 0), (1, 0.7), (2, 1.4)], [Member(0, 1, E, A), Member(1, 2, E, A)], {0: "pin", 2: "pin"}),
    ],
)
def test_a_mechanism_is_refused(nodes, members, supports):
    with pytest.raises(OutOfScope, match="mechanism: nothing holds the node at"):
        PlaneFrame(nodes, members, supports)


def test_impossible_frames_and_loads_are_refused():
    bar = PlaneFrame([(0, 0), (L, 0)], [Member(0, 1, E, A)], {0: "pin", 1: "roller"})
    with pytest.raises(OutOfScope, match="mechanism"):
        bar.solve(Loads([(1, 0, 0, 5)]))
    for attempt, words in [
        (lambda: bar.solve(Loads(uniform=[(0, 1)])), "only at its ends"),
        (lambda: bar.solve(Loads([(2, 1, 0, 0)])), "does not have"),
        (lambda: beam({0: "fixed"}).solve(Loads(points=[(0, 1, 5)])), "beyond the end"),
        (lambda: beam({0: "glued"}), "fixed, pin, roller"),
        (lambda: PlaneFrame([(0, 0), (0, 0)], [Member(0, 1, E, A)], {}), "needs a length"),
        (lambda: StoreyFrame([6 * m] * 13, [3 * m], [(E, A, I)], [(E, A, I)]), "at most 12 bays"),
    ]:
        with pytest.raises(InputError, match=words):
            attempt()


@pytest.mark.parametrize("n", range(2, 10))
def test_the_truss_by_sections_and_by_stiffness(n):
    sheet = solve("course-m-04", n_panels=n)
    forces = [si(span.axial) for span in sheet["solution"].spans]
    found = [-min(forces[:n]), max(forces[n : 2 * n + 1]), max(forces[2 * n + 1 :]), -forces[-1]]
    assert found == approx([si(sheet[name]) for name in ("F_top", "F_bot", "F_diag_1", "R")])


def test_the_spectrum():
    periods = [0, 0.3, 0.6, 3.9, 7.8, 100]
    ordinates = [seismic.spectral_ordinate(T * sec, 0.4, 0.6 * sec, 3.9 * sec, 1) for T in periods]
    assert ordinates == approx([0.1, 0.25, 0.4, 0.4, 0.2, 0.1])
    assert [seismic.reduction_factor(T * sec, 3, 0.6 * sec) for T in periods[:4]] == approx([1, 2, 3, 3])


def test_a_frame_whose_shear_torsion_reverses_is_designed_for_the_larger_torque():
    sheet = solve("course-seismic", x_cm="60 m")
    assert sheet["V_tor_1_1"] == sheet["M_ty_1"] * sheet["k_16"][0] * (-30 * m) / sheet["K_t_1"]
    assert sheet["V_1_1"] > -sheet["V_tor_1_1"] - sheet["V_dir_1_1"] > 0


def test_mirrored_plans_give_mirrored_shears():
    left, right = (every_frame(solve("course-seismic", x_cm=x)["base"]) for x in ("24 m", "36 m"))
    assert [left[name] for name in "123456AD"] == [right[name] for name in "654321AD"]


@pytest.mark.parametrize(
    ("id", "inputs", "words"),
    [
        ("course-frame", {"bays": [9, 7]}, "x_load_1 has 3 values but bays has 2"),
        ("course-frame", {"P_roof_inst": [1]}, "P_roof_inst has 1"),
        ("course-frame", {"W_col": [1, 2]}, "W_col has 2"),
        ("course-frame", {"bays": [9, 4, 9]}, "within its bay"),
        ("course-frame", {"n_low": 6}, "5 storeys"),
        ("course-seismic", {"k_25": [1e4]}, "k_25 has 1 values but z has 5"),
        ("course-seismic", {"z": [4, 3, 11, 14, 18]}, "greater than the one before"),
        ("course-seismic", {"x_cm": "61 m"}, "within the plan"),
        ("office-seismic", {"P_level_2": [20] * 27}, "P_level_2 has 27"),
        ("office-seismic", {"y_frames": [0, 6, 12]}, "21 columns"),
        ("office-seismic", {"h_level": [4, 8]}, "three levels"),
        ("office-seismic", {"T_a": "4 s"}, "less than T_b"),
        ("office-drift", {"F_level": [60, 140]}, "F_level has 2 values but h_level has 3"),
        ("office-loads", {"a_N2": "4 m"}, "too small"),
    ],
)
def test_inputs_that_do_not_fit_together(id, inputs, words):
    with pytest.raises(InputError, match=words):
        solve(id, **inputs)


def test_scope():
    with pytest.raises(OutOfScope, match="60 m"):
        solve("course-seismic", z=[15, 30, 45, 60, 75])
    with pytest.raises(OutOfScope, match=r"B5\.1"):
        solve("course-m-04", t_top="1 mm")


def test_other_numbers_of_storeys():
    drift = solve("office-drift", F_level=[50] * 4, h_level=[4, 8, 12, 16])
    assert drift["V_1"] == 200 * tf and "psi_y4" in drift and drift.figure().svg()
    one = solve("course-frame", W_col=[2], F_test=[10], F_node=[3], n_low=1)
    assert sum(one[f"H_{line}_seis"] for line in range(1, 5)) == -12 * tf and one.figure().svg()


def test_a_columns_forces():
    sheet = solve("course-frame")
    column = column_forces(sheet, 2, 1)
    assert column.P_u == sheet["V_2_us"] - 1.1 * 2.57 * tf
    assert column.M_u[0] == -sheet["M_2_us"] == column.M_nt[0] + column.M_lt[0]
    assert column.V_u == abs(column.M_u[1] - column.M_u[0]) / column.L
    assert column.sum_H == 1.1 * 4 * sum(sheet["F_node"])
    assert column_forces(sheet, 2, 1, "gravity").P_u / sheet["N_col_ug"] == approx(1, 2e-3)
    assert column_forces(sheet, 2, 1, "gravity - earthquake").P_u > column.P_u
    with pytest.raises(InputError, match="lines 1 to 4"):
        column_forces(sheet, 5)
    with pytest.raises(InputError, match="wind"):
        column_forces(sheet, combination="wind")


def values(id, name, unit, *trials):
    return [solve(id, **inputs).value(name, unit) for inputs in trials]


def test_prompts_on_the_portal_and_the_loads():
    assert values("portal-frame", "u", "cm", {"rho": 0.05}, {}, {"rho": 6}) == approx([1.8, 0.78, 0.59], abs=0.005)
    pinned = solve("portal-frame", base="pinned")
    assert pinned["u"] / solve("portal-frame")["u"] == approx(4.2, abs=0.05) and pinned["M_head"] == 10 * tf * m
    trials = [{}, {"LL_roof": "0.21 tf/m2"}, {"LL_roof": "0.22 tf/m2"}, {"t_slab": "10 cm"}]
    assert values("office-loads", "P_K22", "tf", *trials) == approx([15.71, 15.71, 16.41, 15.01], abs=0.005)


def test_prompts_on_the_truss():
    assert solve("course-m-04", H="0.7 m").ok and not solve("course-m-04", H="0.65 m").ok
    assert governs("course-m-04", H="0.65 m") == "Bottom chord"
    book, strong = solve("course-m-04"), solve("course-m-04", F_y="4500 kgf/cm2")
    assert [strong[name] / book[name] for name in ("P_bot", "P_top")] == approx([1.28, 1.03], abs=0.005)


def test_prompts_on_the_earthquake():
    book, ductile = solve("course-seismic"), solve("course-seismic", Q=4)
    assert ductile.value("V_base", "tf") == approx(472, abs=0.5) and ductile["psi_max"] == approx(book["psi_max"])
    moved = solve("course-seismic", x_cm="35.25 m")
    assert solve("course-seismic", x_cm="35 m").ok and not moved.ok and moved["psi_max"] == moved["psi_6_3"]
    assert values("office-seismic", "V_O_1", "tf", {}, {"k_acc": 0}) == approx([76, 55], abs=0.5)
    assert values("office-seismic", "V_L_1", "tf", {}, {"k_acc": 0}) == approx([54.3, 54.3], abs=0.05)
    soft = solve("office-seismic", T_a="1.2 s")
    assert [soft["a_x"], soft["Q_red_x"] / 10, soft["c_s_Tx"]] == approx([0.26, 0.21, 0.126], abs=0.004)


def test_prompts_on_the_frames():
    assert solve("office-drift", walls="attached").ratio == approx(0.985, abs=0.001)
    assert not solve("office-drift", walls="attached", b_col="74 cm").ok
    wider, deeper = solve("office-drift", b_col="85 cm"), solve("office-drift", h_beam="90 cm")
    assert [wider["psi_max_y"], deeper["psi_max_y"]] == approx([0.0048, 0.0048], abs=5e-5)
    trials = [{}, {"I_floor": "0.0029 m4"}, {"I_col_low": "0.01878 m4"}, {"E": "10195000 tf/m2"}]
    assert values("course-frame", "u_max_seis", "cm", *trials) == approx([3.6, 2.5, 3.0, 7.2], abs=0.05)
    book, soft = solve("course-frame"), solve("course-frame", **trials[-1])
    assert to(soft["M_beam_us"], "tf*m") == approx(to(book["M_beam_us"], "tf*m"))
