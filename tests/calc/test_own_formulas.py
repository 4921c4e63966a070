"""What people write in their own formulas is shown as it was computed."""

import math
from types import SimpleNamespace

import numpy as np

from steelcalc import calculation, formula, i18n
from steelcalc.calc import MECHANICS
from steelcalc.calc.linear import line_text
from steelcalc.calc.typeset import step_latex
from steelcalc.units import N, kN, m


def symbols(sheet):
    """Each line's name and its symbolic half."""
    return [" = ".join(line_text(line, "si").split(" = ")[:2]) for step in sheet.steps for line in step.lines]


def test_an_item_shows_its_index():
    @calculation
    def spans(w, loads, grid):
        a = w[0] * w[1] + loads["dead"] + grid[1][0]
        b = w[-1] + w[len(w) - 2]
        for i in (1,):
            c = 2 * w[i]
        d = sum(w[1:]) + min(a, *w)
        return b, c, d

    assert symbols(spans.sheet([2.0, 3.0, 5.0], {"dead": 7.0}, [[0], [11]])) == [
        "a = w_0·w_1 + loads_dead + grid_1,0",
        "b = 5 + 3",
        "c = 2·w_i",
        "d = 3 + 5 + min(a, 2, 3, 5)",
    ]


def test_one_symbol_never_stands_for_two_values():
    @formula
    def area(b):
        A = b**2
        return A

    @calculation
    def mixed(top, bottom, A_1, A_2):
        x = top.t - bottom.t + top.b
        y = A_1 + A_2
        z = sum(each for each in (A_1, A_2))
        if top.t > bottom.t:
            v = sum(p.t * q.t for p, q in [(top, bottom)])
        return x, y, z, v

    plates = SimpleNamespace(t=3.0, b=9.0), SimpleNamespace(t=2.0)
    assert symbols(mixed.sheet(*plates, area.sheet(2.0)["A"], area.sheet(3.0)["A"])) == [
        "x = t_top − t_bottom + b",
        "y = A_1 + A_2",
        "z = Σ each",
        "t_top > t_bottom  →  3 > 2",
        "v = Σ t_p·t_q",
    ]


def test_a_logarithm_shows_its_base_and_a_namesake_is_not_taken_for_ours():
    def log(x):
        return math.log10(x)

    @calculation
    def decades(n, b):
        j = 2 * math.log(n, 10)
        k = math.log(n, b) + math.log2(n)
        own = log(n)
        root = (8 * m**3).sqrt(3)
        return j, k, own, root

    sheet = decades.sheet(1000.0, 4.0)
    latex = sheet.latex()
    assert r"2 \cdot \log_{10} \left( n \right)" in latex and r"\log_{b} \left( n \right) + \log_{2}" in latex
    assert r"\text{log} \left( 1000 \right) = 3" in latex and r"\ln" not in latex and "sqrt" not in latex
    assert symbols(sheet)[0] == "j = 2·log_10(n)" and r"\log_{4}" in step_latex(sheet.steps[1], "si", 8)


def test_a_loop_variable_is_not_the_unit_of_its_name():
    @formula
    def pulled(forces):
        T = sum(N for N in forces if N > 0)
        return T

    forces = [2 * kN, -3 * kN, 4 * kN]
    assert pulled.sheet(forces)["T"] == pulled(forces) == 6000 * N


def test_numpy_is_typeset_for_numbers_and_still_takes_arrays():
    @calculation
    def least(a, b):
        c = np.minimum(np.abs(a), b)
        return c

    assert symbols(least.sheet(-2 * m, 3 * m)) == ["c = min(abs(a), b)"] and least(-2 * m, 3 * m) == 2 * m
    assert list(least(np.array([-1, 5]), 3)) == [1, 3] and not least.sheet(np.array([-1, 5]), 3).steps


def test_what_is_remembered_between_sheets_follows_the_language_and_the_units():
    @calculation
    def tie(T):
        R_yield = 1.5 * T
        return R_yield

    english = tie.sheet(2.5 * kN).latex("si")
    with i18n.using("es", decimal_comma=True):
        spanish = tie.sheet(2.5 * kN).latex("si")
    assert "yield" in english and "3.75" in english and "yield" not in spanish and "3{,}75" in spanish
    assert "kip" not in english and "kip" in tie.sheet(2.5 * kN).latex("us")


def test_the_reason_for_a_clause_goes_on_its_first_step():
    @formula
    def halved(x):
        """Half."""
        y = x / 2
        return y

    @formula
    def reasoned(x):
        """A clause.

        Why: it is
        safer.
        """
        a = halved(x)
        return a

    @calculation
    def member(x):
        p = reasoned(x)  # A label of its own
        q = reasoned.citing(MECHANICS)(p)
        r = halved(q)
        return r

    assert [step.why for step in member.sheet(8.0).steps] == ["it is safer.", "it is safer.", ""]
