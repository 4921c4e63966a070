"""The beam solver, against closed forms."""

import pytest

from steelcalc import InputError
from steelcalc.mechanics import beams
from steelcalc.mechanics.beams import Beam, equal_spans
from steelcalc.units import MPa, cm, kN, m, si

L, w, P, E, I = 6 * m, 10 * kN / m, 40 * kN, 200000 * MPa, 8000 * cm**4


@pytest.mark.parametrize(
    ("count", "reactions", "support_moment"),
    [
        (1, [1 / 2, 1 / 2], 0),
        (2, [3 / 8, 10 / 8, 3 / 8], -1 / 8),
        (3, [0.4, 1.1, 1.1, 0.4], -0.1),
        (4, [11 / 28, 32 / 28, 26 / 28, 32 / 28, 11 / 28], -3 / 28),
    ],
)
def test_equal_spans_match_the_handbook(count, reactions, support_moment):
    beam = equal_spans(count, L, w)
    assert [R / (w * L) for R in beam.reactions] == pytest.approx(reactions)
    assert beam.moment(L) / (w * L**2) == pytest.approx(support_moment, abs=1e-12)
    assert beam.greatest_shear() / (w * L) == pytest.approx(0.5 - support_moment)


def test_deflections_match_the_handbook():
    assert [beams.deflection_coefficient(n) for n in (1, 2, 3)] == pytest.approx([5 / 384, 0.005416, 0.006884], 1e-4)
    assert equal_spans(1, L, w).greatest_deflection(E, I) / beams.simple_deflection(w, L, E, I) == pytest.approx(1)
    five = Beam([L], points=[(P, n * L / 6) for n in range(1, 6)])
    assert five.moment(L / 2) * L**2 / (E * I * five.deflection(L / 2, E, I)) == pytest.approx(108 / 11)


def test_unequal_spans_obey_the_three_moment_equation():
    a, b = 4 * m, 7 * m
    beam = Beam([a, b], [(w, 0 * m, a)], [(P, a + b / 2)])
    assert beam.moment(a) / (-(w * a**3 / 4 + 3 * P * b**2 / 8) / (2 * (a + b))) == pytest.approx(1)
    assert [si(beam.deflection(x, E, I)) for x in beam.supports] == pytest.approx([0, 0, 0], abs=1e-12)


def test_live_load_on_two_of_three_spans():
    assert Beam([L] * 3, [(w, 0 * m, 2 * L)]).moment(L) / (w * L**2) == pytest.approx(-7 / 60)


def test_a_diagram_holds_both_sides_of_a_jump_and_the_exact_peak():
    rows = Beam([L], points=[(P, L / 3)]).diagram()
    assert [V / si(P) for x, V, _M in rows if abs(x - 2) < 1e-6] == pytest.approx([2 / 3, -1 / 3])
    assert max(M for _x, _V, M in equal_spans(2, L, w).diagram(7)) == pytest.approx(si(9 * w * L**2 / 128))


@pytest.mark.parametrize("share", [0.5, 0.8, 1])
def test_the_closed_form_for_a_segment_agrees_with_the_solver(share):
    M_max, *quarters = equal_spans(1, L, w).segment_moments(0 * m, share * L)
    assert [M / M_max for M in quarters] == pytest.approx(beams.segment_shares(share * L, L))


def test_a_load_off_the_beam_and_a_beam_of_no_length_are_refused():
    with pytest.raises(InputError, match="beyond the end"):
        Beam([L], points=[(P, 2 * L)])
    with pytest.raises(InputError, match="at least one span"):
        Beam([])
