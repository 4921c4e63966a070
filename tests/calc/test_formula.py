"""``@formula``, ``@calculation`` and ``Sheet``, as a student would use them."""

import math

import pytest

from steelcalc import InputError, OutOfScope, Sheet, calculation, check, formula, sqrt
from steelcalc.calc import quiet, suffix
from steelcalc.calc.linear import line_text
from steelcalc.calc.typeset import step_latex
from steelcalc.units import Area, Force, Length, MPa, Stress, cm, kN, mm
from steelcalc.views import html, markdown
from tests.helpers import assert_shown_is_computed


def lines(sheet):
    assert_shown_is_computed(sheet)
    return [line_text(line, "si") for step in sheet.steps for line in step.lines]


@formula("Code 2000", "4.2")
def strength(A: Area, F_y: Stress) -> Force:
    """Strength."""
    R = 0.9 * A * F_y
    return R


def test_one_function_gives_the_number_and_its_working():
    assert strength("10 cm2", "250 MPa") == 225 * kN
    latex = strength.sheet(10 * cm**2, 250 * MPa).latex("si")
    assert r"R &= 0.9 \cdot A \cdot F_{y} = 0.9 \cdot 10\,\mathrm{cm}^{2} \cdot 250\,\mathrm{MPa} = 225\," in latex
    assert "Strength [Code 2000, 4.2]" in latex
    with pytest.raises(InputError, match="A = 10 has no unit"):
        strength(10, "250 MPa")


def test_lines_that_handcalcs_drops_or_garbles():
    @formula
    def awkward(a, b, lambda_c):
        x=a*b  # fmt: skip
        y = -(a**2)
        deflection = a - b
        z = b**2 * lambda_c ** (2 * a)
        w = a - (b - a) / (a * b) - (a + b)
        return x + y + deflection + z + w

    sheet = awkward.sheet(1.0, -2.0, 0.00041)
    assert lines(sheet)[:4] == [
        "x = a·b = 1·(−2) = −2",
        "y = −a² = −1² = −1",
        "deflection = a − b = 1 − (−2) = 3",
        "z = b²·λ_c^(2·a) = (−2)²·0.00041^(2·1) = 6.724×10⁻⁷",
    ]
    assert r"\lambda_{c} ^{2 \cdot a}" in sheet.latex() and "awkward" in sheet.results


@pytest.mark.parametrize(
    ("x", "shown"),
    [
        (0.5, ["x ≤ 1  →  0.5 ≤ 1", "y = 1"]),
        (1.5, ["x > 1  →  1.5 > 1", "1 < x ≤ 2  →  1 < 1.5 ≤ 2", "y = x = 1.5"]),
        (4.0, ["x > 1  →  4 > 1", "x > 2  →  4 > 2", "y = √(x) = √(4) = 2"]),
    ],
)
def test_the_branch_taken_shows_its_condition(x, shown):
    @formula
    def branching(x):
        if x <= 1:
            y = 1
        elif 1 < x <= 2:
            y = x
        else:
            y = sqrt(x)
        return y

    assert lines(branching.sheet(x)) == shown


def test_math_functions_keep_units_inside_a_formula():
    @formula
    def ratio(E, F_y):
        k = math.sqrt(E) / math.sqrt(F_y)
        theta = math.atan(1) + math.pi
        return k, theta

    assert ratio(200_000 * MPa, 250 * MPa) == pytest.approx((28.284271, 1.25 * math.pi))


def test_sums_assignments_and_closures():
    cover = 2 * mm

    @formula
    def total(widths, t: Length):
        A = sum(b * t for b in widths)
        A += cover * t
        A = max(A - 1000 * cm**2, 0) if len(widths) > 5 else A
        return A

    assert lines(total.sheet([10 * mm, 20 * mm], 10 * mm))[:2] == [
        "A = Σ b·t = 10 mm·10 mm + 20 mm·10 mm = 3 cm²",
        "A = A + cover·t = 3 cm² + 2 mm·10 mm = 3.2 cm²",
    ]
    assert total([1 * mm] * 6, 1 * mm).dimensions == (cm**2).dimensions


def test_a_calculation_names_the_results_of_its_clauses():
    @calculation
    def member(T):
        for _axis, _size in (("x", 10), ("y", 20)):
            with suffix(_axis):
                A_g = _size * cm**2
                R_d = strength(A_g, 250 * MPa)  # Its own label
        with quiet():
            strength(1 * cm**2, 1 * MPa)
        check("Tension", T, R_d)

    sheet = member.sheet(460 * kN)
    assert list(sheet.results) == ["A_g_x", "R_d_x", "A_g_y", "R_d_y"]
    assert "R_d,y = 0.9·A_g,y·F_y = 0.9·20 cm²·250 MPa = 450 kN" in lines(sheet)
    assert (sheet.ok, str(sheet.governing.cite), sheet.labels["R_d_x"]) == (False, "Code 2000, 4.2", "Its own label")
    assert member.sheet(450 * kN).ok is True and strength.sheet("1 cm2", "1 MPa").ok is None


def test_no_finite_value_is_out_of_scope_and_names_the_clause():
    @formula("Code 2000", "7.1")
    def risky(a, b):
        c = sqrt(a) / b + b**0.5
        return c

    for a, b in ((-1, 1), (1, 0), (1, -1)):
        with pytest.raises(OutOfScope, match="Code 2000, 7.1: c has no finite value"):
            risky(a, b)


def test_a_result_of_the_wrong_dimension_is_refused():
    @formula
    def mistaken(A: Area) -> Force:
        return 2 * A

    with pytest.raises(InputError, match="should give a force"):
        mistaken("1 cm2")


def test_long_lines_break():
    @formula
    def long(a):
        x = sqrt((a + a + a + a + a + a + a + a + a + a + a + a) / (a * a * a * a * a * a * a * a * a * a * a / a**10))
        return x

    sheet = long.sheet(123.456 * kN)
    assert step_latex(sheet.steps[0], "si").count(r"\\") >= 3
    assert_shown_is_computed(sheet)


def test_a_users_text_stays_text():
    hostile = r"<script>x</script> $a$ } \input{x} # % *b*"
    with Sheet(hostile) as sheet:
        check(hostile, 1, 2)
    for page in (markdown.sheet_markdown(sheet), html.verdict_html(sheet), html.bars_html(sheet)):
        assert "<script>" not in page and "$a$" not in page
    assert r"\input" not in sheet.latex() and "$" not in sheet.latex()


def test_a_formula_whose_text_runs_on_at_the_margin_is_read_whole():
    # fmt: off
    @formula
    def doubled(x: float) -> float:
        """Twice.

At the margin."""
        y = (2 *
x)
        return y
    # fmt: on

    assert doubled(2.0) == doubled.sheet(2.0)["y"] == 4
