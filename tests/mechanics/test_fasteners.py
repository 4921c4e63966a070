"""Bolt and weld groups: equilibrium, invariance, closed forms and published coefficients."""

import math
import random

import pytest

from steelcalc import InputError, OutOfScope, Sheet
from steelcalc.mechanics import contact
from steelcalc.mechanics.fasteners import Load, bolt_group, critical_force, forces, grid, magnitude, weld_group
from steelcalc.mechanics.instant_centre import collapse
from steelcalc.units import N, cm, inch, kN, m, si
from tests.helpers import assert_shown_is_computed

SEEDS = range(25)
FULL = (1 - math.exp(-3.4)) ** 0.55


def scatter(chance, count):
    return [(chance.uniform(-0.4, 0.4) * m, chance.uniform(-0.4, 0.4) * m) for _point in range(count)]


def any_load(chance, flat=False):
    P, at = [chance.uniform(-9, 9) for _axis in "xyz"], [chance.uniform(-1, 1) for _axis in "xyz"]
    if flat:
        P[2] = at[2] = 0
    return Load(*(part * N for part in P), *(part * m for part in at), chance.uniform(-3, 3) * N * m)


def any_welds(chance):
    return [scatter(chance, 2) for _line in range(chance.randint(2, 5))]


def wrench(point, force):
    """A force, and its moments about the origin."""
    (x, y, z), (a, b, c) = [*map(si, point), 0][:3], [*map(si, force), 0][:3]
    return [a, b, c, y * c - z * b, z * a - x * c, x * b - y * a]


def applied(load):
    *rest, M_z = wrench(load[3:6], load[:3])
    return [*rest, M_z + si(load.M_0)]


def total(points, vectors):
    return [sum(column) for column in zip(*map(wrench, points, vectors), strict=True)]


def turned(pair, angle):
    x, y = pair
    return x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)


def moved(point, angle):
    x, y = turned(point, angle)
    return x + 2 * m, y - 1 * m


def moved_load(load, angle):
    return Load(*turned(load[:2], angle), load.P_z, *moved(load[3:5], angle), load.z_P, load.M_0)


def sizes(group, load):
    return [si(magnitude(force)) for force in forces(group, load)]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_forces_on_any_bolts_add_up_to_the_load(seed):
    chance = random.Random(seed)
    points, load = scatter(chance, chance.randint(3, 12)), any_load(chance)
    assert total(points, forces(bolt_group(points), load)) == pytest.approx(applied(load), abs=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_forces_along_any_welds_add_up_to_the_load(seed):
    """Simpson's rule is exact here."""
    chance = random.Random(seed)
    lines, load = any_welds(chance), any_load(chance)
    group, points, shares = weld_group(lines), [], []
    for a, b in lines:
        along, length = [a, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), b], math.dist(map(si, a), map(si, b))
        points += along
        for weight, force in zip((1, 4, 1), forces(group, load, along), strict=True):
            shares.append([si(part) * weight * length / 6 for part in force])
    assert total(points, shares) == pytest.approx(applied(load), abs=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_and_moving_the_whole_problem_changes_nothing(seed):
    chance = random.Random(seed)
    points, lines, angle = scatter(chance, chance.randint(3, 9)), any_welds(chance), chance.uniform(0, 6.3)
    load, flat = any_load(chance), any_load(chance, flat=True)
    bolts, others = bolt_group(points), bolt_group([moved(point, angle) for point in points])
    assert sizes(others, moved_load(load, angle)) == pytest.approx(sizes(bolts, load))
    assert collapse(others, moved_load(flat, angle)).C == pytest.approx(collapse(bolts, flat).C)
    welds = weld_group([[moved(end, angle) for end in line] for line in lines])
    assert sizes(welds, moved_load(load, angle)) == pytest.approx(sizes(weld_group(lines), load))


@pytest.mark.parametrize("seed", range(5))
def test_the_critical_force_is_the_greatest_along_the_welds_and_shows_its_working(seed):
    chance = random.Random(seed)
    lines, load = any_welds(chance), any_load(chance)
    with Sheet() as sheet:
        q_r = critical_force(group := weld_group(lines), load)
    along = [(a[0] + (b[0] - a[0]) * k / 10, a[1] + (b[1] - a[1]) * k / 10) for a, b in lines for k in range(11)]
    assert si(q_r) == pytest.approx(max(si(magnitude(force)) for force in forces(group, load, along)))
    assert_shown_is_computed(sheet)


def test_weld_groups_have_their_textbook_properties():
    b, d = 0.2, 0.3
    corners = [(0 * m, 0 * m), (b * m, 0 * m), (b * m, d * m), (0 * m, d * m)]
    sides = [(corners[side - 1], corners[side]) for side in range(4)]
    assert si(weld_group(sides).J) == pytest.approx((b + d) ** 3 / 6)
    assert si(weld_group(sides[:2]).J) == pytest.approx(((b + d) ** 4 - 6 * b**2 * d**2) / (12 * (b + d)))


@pytest.mark.parametrize("angle", [0, 0.4, math.pi / 2])
def test_a_single_line_bends_along_itself_but_not_about_itself(angle):
    group = weld_group([[moved((x * m, 0 * m), angle) for x in (-0.5, 0.5)]])
    ends = forces(group, moved_load(Load(P_z=1 * N, x_P=1 * m), angle))
    assert [si(force[2]) for force in ends] == pytest.approx([1 - 6, 1 + 6])
    with pytest.raises(OutOfScope, match="in one line"):
        forces(group, moved_load(Load(P_z=1 * N, y_P=1 * cm), angle))


def test_a_single_bolt_takes_a_force_but_no_moment():
    bolt = bolt_group([("0 cm", "0 cm")])
    assert si(critical_force(bolt, Load("3 kN", "4 kN", "12 kN"))) == pytest.approx(13000)
    with pytest.raises(OutOfScope, match="single bolt"):
        critical_force(bolt, Load(P_y="1 kN", x_P="1 cm"))


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: bolt_group([]), "at least one"),
        (lambda: bolt_group([(1, 2)]), "no unit"),
        (lambda: bolt_group([("1 cm",)]), "two coordinates"),
        (lambda: bolt_group([("1 cm", "0 cm")] * 2), "same place"),
        (lambda: weld_group([[("1 cm", "0 cm")] * 2]), "different ends"),
        (lambda: forces(bolt_group(grid(2, 2, cm, cm)), Load(P_y="3 cm")), "wrong dimension"),
        (lambda: collapse(bolt_group(grid(2, 2, cm, cm)), Load(P_y=kN, z_P=cm)), "in the plane"),
        (lambda: collapse(bolt_group(grid(1, 1, cm, cm)), Load(P_y=kN)), "two bolts"),
    ],
)
def test_bad_groups_and_loads_are_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def coefficient(columns, rows, gauge, e, degrees=0):
    """For a pitch of 3, with every length in inches."""
    angle = math.radians(degrees)
    load = Load(math.sin(angle) * kN, -math.cos(angle) * kN, x_P=e * inch)
    return collapse(bolt_group(grid(columns, rows, gauge * inch, 3 * inch)), load).C


def test_the_coefficient_of_the_aisc_manual():
    """Six bolts in a line, loaded at 6 in, as EZbolt's README quotes it (github.com/wcfrobert/ezbolt)."""
    assert round(coefficient(1, 6, 3, 6), 2) == 3.55


@pytest.mark.parametrize(
    "pattern, C",
    [
        ((1, 2, 3, 2), 1.178), ((1, 4, 3, 3), 2.814), ((1, 4, 3, 6), 1.730), ((1, 12, 3, 36), 2.717),
        ((2, 6, 5.5, 16), 3.554), ((2, 4, 3, 8, 15), 2.957), ((2, 4, 3, 8, 45), 3.597), ((3, 5, 3, 12, 30), 5.413),
        ((3, 3, 3, 6, 75), 7.272),
    ],
)  # fmt: skip
def test_coefficients_agree_with_an_independent_program(pattern, C):
    """Computed with EZbolt 0.3.0, which finds the centre by Brandt's method."""
    assert coefficient(*pattern) == pytest.approx(C, abs=1e-3)


def test_the_coefficient_has_its_closed_form_limits():
    assert coefficient(2, 3, 3, 0) == pytest.approx(6 * FULL)
    assert collapse(bolt_group(grid(2, 3, cm, cm)), Load(P_y=kN)).centre is None
    assert coefficient(1, 2, 3, 2) == pytest.approx(2 * FULL * 1.5 / math.hypot(1.5, 2))
    assert 1e5 * coefficient(2, 2, 3, 1e5) == pytest.approx(4 * FULL * math.hypot(1.5, 1.5), rel=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_at_collapse_the_bolts_balance_the_load_and_turn_about_the_centre(seed):
    chance = random.Random(seed)
    points, load = scatter(chance, chance.randint(2, 12)), any_load(chance, flat=True)
    group, P = bolt_group(points), si(magnitude(load[:2]))
    C, centre, shares = collapse(group, load)
    assert total(points, shares) == pytest.approx([C * part / P for part in applied(load)], abs=1e-7)
    arms = [(si(x - centre[0]), si(y - centre[1])) for x, y in points]
    r_max = max(math.hypot(*arm) for arm in arms)
    for (x, y), (a, b) in zip(arms, shares, strict=True):
        assert x * a + y * b == pytest.approx(0, abs=1e-8)
        assert math.hypot(a, b) == pytest.approx((1 - math.exp(-3.4 * math.hypot(x, y) / r_max)) ** 0.55, abs=1e-5)
    assert C <= FULL * len(points)


@pytest.mark.parametrize("seed", range(10))
def test_pulled_bolts_and_the_pressure_below_them_balance_the_moment(seed):
    chance = random.Random(seed)
    heights = sorted(chance.uniform(3, 60) * cm for _row in range(chance.randint(1, 7)))
    A_b, b, M = chance.uniform(1, 8) * cm**2, chance.uniform(5, 40) * cm, 50 * kN * m
    c = contact.neutral_axis(heights, 2, A_b, b)
    f_t, f_p = contact.extreme_stresses(M, heights, heights[-1], 2, A_b, b, c)
    pulls = [(2 * A_b * f_t * (y - c) / (heights[-1] - c), y) for y in heights if y > c]
    assert si(sum(T for T, _y in pulls)) == pytest.approx(si(f_p * b * c / 2))
    assert si(sum(T * (y - c / 3) for T, y in pulls)) == pytest.approx(si(M))
