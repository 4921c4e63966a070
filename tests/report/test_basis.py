"""What a calculation report says around its steps, and its brief form."""

import pytest

import steelcalc
from steelcalc.calc import assume, unchecked
from steelcalc.calc.steps import Equation, Step
from steelcalc.cli import main
from steelcalc.report import basis, governing
from steelcalc.units.physical import is_number
from tests.helpers import ALL_IDS, solve
from tests.report.helpers import FORMATS, Words, notebook, panel, report


@pytest.mark.parametrize("extension", FORMATS)
def test_a_report_has_its_basis_figure_conclusion_and_signatures(tmp_path, extension):
    path = tmp_path / f"a.{extension}"
    assert main(["report", "debuen-1-1", "--author", "Ana", "--checked-by", "Luis", "-o", str(path)]) == 0
    words = Words(path)
    assert words.in_order("Design basis", "AISC LRFD 1993:", "Materials", "ASTM A36", "Inputs", "Figure 1.")
    assert words.in_order("Conclusion", "neither a pass", "for learning", "Prepared by Ana", "Checked by Luis")


def test_a_grade_is_named_only_if_its_strengths_are_those_used():
    lines = basis.materials(solve("debuen-1-1", F_y="2600 kgf/cm^2"))
    assert lines == ["Yield stress: F_y = 2600 kgf/cm²", "Tensile strength: F_u = 4100 kgf/cm²"]


@pytest.mark.parametrize("extension", FORMATS)
def test_a_pass_that_depends_says_on_what(tmp_path, extension):
    with steelcalc.Sheet("Beam") as sheet:
        steelcalc.check("Bending", 0.8, 1.0)
        assume("The flange is braced.", "bracing", "If it is not", 1.4)
        unchecked("Deflection")
    words = Words(sheet.report(tmp_path / f"a.{extension}", remarks="I would brace it."))
    assert words.in_order("? Depends on bracing", "Assumptions", "is braced", "1.400", "Not checked", "Deflection")
    assert words.in_order(
        "My remarks", "brace it", "Conclusion", "Depends on bracing", "rests on", "could still govern"
    )
    assert "Prepared by" not in words


def test_a_notebooks_conclusion_counts_what_failed_and_what_is_missing(tmp_path):
    cells = panel("cirsoc-01", {"T_u": "900 kN"}), panel("debuen-1-1"), panel("debuen-1-2", version=99)
    words, _warnings = report(notebook(tmp_path, *cells), brief=True)
    assert words.in_order("Figure 1.", "Only the steps", "Figure 2.", "Conclusion", "Failing: Single angle")
    assert words.in_order("no demand to check: Bolted flat bar", "Not calculated for this report: debuen-1-2")


def results(sheet):
    steps = [item for group in governing.groups(sheet) for item in group.items if isinstance(item, Step)]
    return steps, [line.result for step in steps for line in step.lines if isinstance(line, Equation)]


@pytest.mark.parametrize(
    ("b", "names"), [("20 cm", {"A_t", "R_t_yield"}), ("16 cm", {"A_t", "d_h", "A_n", "R_t_fracture"})]
)
def test_brief_keeps_what_the_governing_state_comes_from(b, names):
    assert {value.tag.name for value in results(solve("debuen-1-1", b=b))[1]} == names


@pytest.mark.parametrize("name", ALL_IDS[::4])
def test_brief_uses_no_value_whose_step_it_dropped(name):
    sheet = solve(name)
    steps, kept = results(sheet)
    dropped = {id(line.result) for line in sheet.equations} - set(map(id, kept))
    used = [leaf for step in steps for line in step.lines for leaf in line.leaves if is_number(leaf)]
    used += [sheet.governing.demand, sheet.governing.capacity] if sheet.governing else []
    assert steps and dropped.isdisjoint(map(id, used))
