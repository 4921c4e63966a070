"""LaTeX is read as MathJax reads it, or refused."""

import re
from xml.etree import ElementTree

import pytest

from steelcalc.report import formulas
from steelcalc.report.tex import omml
from steelcalc.report.tex.fitting import fitted
from steelcalc.report.tex.mathml import mathml
from steelcalc.report.tex.reader import read
from steelcalc.report.tex.tokens import Macros
from steelcalc.report.tex.tree import Atom, Fraction, Scripts, Space, TexError, Text

A, B = Atom("a", "italic"), Atom("b", "italic")


def number(text):
    return Atom(text, "number")


@pytest.mark.parametrize(
    ("tex", "tree"),
    [
        (r"\frac{a}{b}^{2}", Scripts(Fraction(A, B), above=number("2"))),
        (r"{a \over b}", Fraction(A, B)),
        (r"\frac34''", Scripts(Fraction(number("3"), number("4")), above=Atom("′′"))),
        (r'\frac{3}{4}"', (Fraction(number("3"), number("4")), Atom("″"))),
        (r"a^12", (Scripts(A, above=number("1")), number("2"))),
        (r"a_b b", (Scripts(A, B), B)),
        (r"2{,}54", number("2,54")),
        (r"12 \hspace{10pt} 34 \; 56", (number("12"), Space(1), number("34"), Space(0.278), number("56"))),
        (r"a \kern 2em b", (A, Space(2), B)),
        (r"a = -b", (A, Atom("=", "relation"), Atom("−"), B)),
        (r"a \cap b", (A, Atom("∩", "binary"), B)),
        (r"{\rm kN} a", (Atom("kN"), A)),
        (r"\text{kN$\cdot$m}", (Text("kN"), Atom("⋅"), Text("m"))),
        (r"\text{tensi\'on 5% a_b ＄}", Text("tensión 5% a_b $")),
        ("a % not b\n", A),
    ],
)
def test_what_a_formula_means(tex, tree):
    assert read(tex) == tree


def test_an_array_keeps_its_columns_and_rules():
    table = read(r"\begin{array}{|l|r} \hline 12 & 34 \\[6pt] [a] \\ \hline \end{array}")
    assert table.rows == ((number("12"), number("34")), ((Atom("["), A, Atom("]")), ()))
    assert (table.aligns, table.gaps, table.row_rules, table.column_rules) == ("lr", (0, 1), {0, 2}, {0, 1})


@pytest.mark.parametrize(
    "tex",
    [r"\nothing", r"\frac{a", "a}", "a^b^c", "a & b", r"\left( a", r"\begin{tikzcd}a\end{tikzcd}", r"\hspace{x}", "a^"]
    + [r"\input{a}", r"\begin{align}a\end{aligned}", "{" * 500 + "}" * 500, r"\sqrt" * 2000 + " a", "a" * 30_000],
    ids=lambda tex: tex[:20],
)
def test_what_is_not_understood_is_refused(tex):
    with pytest.raises(TexError):
        read(tex)


def test_macros_take_arguments_and_can_be_redefined():
    macros = Macros()
    assert macros.expand(r"\newcommand\per[2][1]{\frac{#1}{#2}} \let\oldphi\phi \def\phi{\oldphi_b}") == ""
    assert read(macros.expand(r"\per{a} \per[\alpha]b \phi")) == read(r"\frac1a \frac\alpha b \phi_b")
    assert macros.expand(r"\renewcommand{\per}{b}\cdot\per") == r"\cdot b"


@pytest.mark.parametrize("tex", [r"\def\a{\a}\a", r"\def\a{\a\a}\a", r"\def\a#1{\a{#1#1}}\a x"])
def test_a_macro_that_never_ends_is_refused(tex):
    with pytest.raises(TexError):
        Macros().expand(tex)


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (r"W12$\times$26 and $M_n$", [r"\times", "M_n"]),
        (r"$\text{a$b$}$ and $c$", [r"\text{a$b$}", "c"]),
        ("$a\n\nb$c$", ["c"]),
        (r"`$a$` \$b\$ \\$c $d$", ["d"]),
        ("$5 or $6, and $x$", ["x"]),
        (r"\\(a\\) \(b\)", ["a"]),
        ("> $$a\n> b$$", ["a\nb"]),
        ("```\n$a$\n```\n$b$", ["b"]),
    ],
)
def test_dollar_signs_pair_as_in_jupyterlab(text, found):
    assert [each.tex for each in formulas.split(text, markdown=True) if not isinstance(each, str)] == found


def test_text_in_a_formula_stays_text_in_mathml():
    root = ElementTree.fromstring(mathml(read(r"a < b \text{<script>&amp;}"), False))
    assert "".join(root.itertext()) == "a<b<script>&amp;"


def test_word_gets_an_equation_for_each_row_and_no_sign_or_bracket_that_dangles():
    first, second = omml.rows(fitted(r"\begin{aligned} x &= [a + \\ &+ b]^2 & y &= 1 \end{aligned}", True))
    runs = [re.findall(r"<m:r>(<m:rPr>)?.*?preserve\">(.*?)</m:t>", omml.inline(row)) for row in (first, second)]
    assert ["".join(f"'{text}'" if plain else text for plain, text in row) for row in runs] == [
        "x='['a+'\u200b'",
        "'\u2003\u2003'+b']'2'\u2003\u2003'y=1",
    ]
