"""The draft CIRSOC's examples say where the edition of 2018 would fail them."""

import pytest

import steelcalc

FAILS = "Under CIRSOC 301-2018 this fails."


def compared(id, **changes):
    sheet = steelcalc.example(f"cirsoc-{id}").solve(**changes)
    checks = [each for each in sheet.checks if each.label.endswith("(2018)")]
    assert checks and all(each.kind == "comparison" for each in checks)
    assert {step.cite.code.name for step in sheet.groups[-1].items if hasattr(step, "cite")} == {"CIRSOC 301-2018"}
    return sheet, max(each.ratio for each in checks), [each for each in sheet.remarks if each.startswith(FAILS)]


@pytest.mark.parametrize(
    ("id", "ratio", "why"),
    [
        ("01", 1.053, "net tension plane"),
        ("11", 1.383, "about x too"),
        ("13", 1.117, "1.5"),
        ("14b", 1.040, "F.4"),
        ("14c", 1.051, "F.5"),
        ("16a", 1.038, "effective widths"),
        ("17", 1.057, "90 %"),
        ("18", 1.058, "wind"),
    ],
)
def test_an_example_that_2018_fails_says_why(id, ratio, why):
    _sheet, found, remarks = compared(id)
    assert found == pytest.approx(ratio, abs=0.001) and why in remarks[0] and f"{ratio:.3f}" in remarks[0]


@pytest.mark.parametrize("id", ["02", "04", "10", "12", "15", "16b"])
def test_an_example_that_2018_passes_has_no_remark(id):
    _sheet, found, remarks = compared(id)
    assert found < 1 and not remarks


def test_the_bolted_tie_has_the_editions_own_answer():
    """Example 1 of Troglia, Troglia and Angulo Bocco (INTI-CIRSOC, 2018)."""
    sheet = compared("01")[0]
    found = [sheet.value(f"R_d_{name}_2018", "kN") for name in ("bolt", "end", "inner", "line")]
    assert found == pytest.approx([61.63, 55.95, 67.69, 179.2], rel=0.012)
    A_gv, A_nt = (sheet.value(name, "mm2") for name in ("A_gv", "A_nt"))
    assert sheet.value("R_d_bs_2018", "N") == pytest.approx(0.75 * (0.6 * 235 * A_gv + 370 * A_nt))


def test_the_sway_column_is_compared_at_the_later_factor_on_wind():
    assert compared("18")[1] == pytest.approx(compared("18", gamma_W=1.5)[0].ratio, rel=0.002)


def test_a_beam_has_the_strengths_of_the_member_check():
    beam = compared("14b", L_b="3 m")[0]
    s = steelcalc.welded_section(*(beam[name] for name in ("d", "b_f", "t_f", "t_w")))
    member = steelcalc.check_member(s, "cirsoc-301-2018", **{name: beam[name] for name in ("F_y", "L_b", "C_b")})
    assert (beam["M_d_2018"], beam["V_d_2018"]) == (member["M_cx"], member["V_c"])


def test_the_comparison_follows_the_inputs_and_leaves_the_verdict():
    assert compared("11")[0].ok and compared("11")[0].ratio < 1
    assert not compared("11", M_u_b="0 kN*m")[2]


def test_a_case_that_2018_refuses_is_still_solved():
    sheet = steelcalc.example("cirsoc-13").solve(t_filler="40 mm")
    assert any("does not cover" in each and "E.6.3" in each for each in sheet.remarks)
    assert not any(name.endswith("_2018") for name in sheet.results)
