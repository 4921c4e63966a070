"""Q and the effective area: their points, their properties, and the claims of the notebook's prompts."""

from itertools import pairwise

import pytest

from steelcalc import OutOfScope
from steelcalc.calc.steps import Table
from steelcalc.codes.aisc_lrfd_1993 import compression
from steelcalc.codes.aisc_lrfd_1993 import slender as aisc
from steelcalc.codes.aisi_1991 import compression as aisi_1991
from steelcalc.codes.aisi_1996 import compression as aisi
from steelcalc.codes.cirsoc_301_el import slender as cirsoc
from steelcalc.codes.ntc_1995 import slender as ntc
from steelcalc.figures import spread
from steelcalc.units import MPa, cm, ksc, ksi
from tests.helpers import solve

E, F_y = 200000 * MPa, 300 * MPa


def share(width, **constants):
    return lambda ratio: width(ratio * cm, cm, F_y, **constants) / (ratio * cm)


# Each rule as a function of b/t, the stress unit of its limits, and the step in per cent at each limit.
RULES = {
    "AISC angle": (lambda x: aisc.angle_factor(x, F_y), ksi, {76: 0, 155: -0.3}),
    "AISC flange": (lambda x: aisc.flange_factor(x, F_y), ksi, {95: 0, 176: 0}),
    "AISC single angle": (lambda x: aisc.single_angle_factor(x, F_y, E), E, {0.446: 0, 0.910: -0.4}),
    "AISC web": (share(aisc.effective_width), ksi, {253: -0.3}),
    "AISC tube": (share(aisc.tube_effective_width), ksi, {238: -0.4}),
    "CIRSOC angle": (lambda x: cirsoc.angle_factor(x, F_y, E), MPa, {200: 0, 407: -1.3}),
    "CIRSOC flange": (lambda x: cirsoc.flange_factor(x, F_y, E), MPa, {250: 0, 460: 0.1}),
    "CIRSOC web": (share(cirsoc.effective_width), MPa, {665: -0.4}),
    "CIRSOC tube": (share(cirsoc.tube_effective_width), MPa, {625: -0.4}),
    "NTC angle": (lambda x: ntc.angle_factor(x, F_y), ksc, {640: 0, 1300: -0.9}),
    "NTC flange": (lambda x: ntc.flange_factor(x, F_y), ksc, {830: -1.7, 1470: -0.4}),
    "NTC web": (share(ntc.effective_width), ksc, {2100: 0}),
    "NTC box": (share(ntc.effective_width, c_1=2734, c_2=544), ksc, {2100: -3.5}),
}


@pytest.mark.parametrize("name", RULES)
def test_branches_meet_or_step_as_documented_and_q_never_rises(name):
    rule, unit, steps = RULES[name]
    for constant, step in steps.items():
        limit = constant / (F_y / unit) ** 0.5
        assert 100 * (rule(limit * 1.000001) / rule(limit * 0.999999) - 1) == pytest.approx(step, abs=0.06)
    values = [rule(ratio) for ratio in spread(2, 200, 199)]
    assert values[0] == 1 and values[-1] > 0 and all(b <= a for a, b in pairwise(values))


def test_the_editions_agree_on_their_limits():
    for name in ("angle_limit", "flange_limit", "web_limit"):
        limits = [getattr(code, name)(F_y) for code in (aisc, cirsoc, ntc)]
        assert max(limits) / min(limits) < 1.05
    assert aisc.tube_limit(F_y) == pytest.approx(cirsoc.tube_limit(F_y), rel=1e-3)


def test_aisi_branches_meet_and_its_ratios_are_limited():
    assert [aisi.effective_share(x) for x in (0.673, 0.6731, 1, 2)] == pytest.approx([1, 1, 0.78, 0.445], abs=1e-4)
    assert aisi_1991.nominal_stress(F_y * 0.500001, F_y) / F_y == pytest.approx(0.5, abs=1e-5)
    with pytest.raises(OutOfScope, match=r"B1\.1"):
        solve("debuen-2-7", t="1 mm")


def test_q_of_one_gives_the_plain_curve():
    for lambda_c in spread(0.1, 2.5, 25):
        Q = cirsoc.iterated_factor(cirsoc.effective_width, [(4, 20 * cm, 1 * cm)], lambda_c, F_y, 84 * cm**2)
        assert Q == 1
        assert compression.slender_critical_stress(lambda_c, F_y, Q) == compression.critical_stress(lambda_c, F_y)


@pytest.mark.parametrize("Q_trial", [0.4, 1])
def test_the_iteration_gives_itself_back_and_shows_its_rounds(Q_trial):
    walls = [(2, 40 * cm, 0.4 * cm), (2, 25 * cm, 0.4 * cm)]
    sheet = aisc.iterated_factor.sheet(aisc.effective_width, walls, 0.8, F_y, 53 * cm**2, 0.9, 0.85, Q_trial)
    (rounds,) = [item for group in sheet.groups for item in group.items if isinstance(item, Table)]
    assert 2 < len(rounds.rows) < 12 and rounds.rows[0][1] == Q_trial
    assert sheet["Q"] == pytest.approx(sheet["Q_i"], abs=5e-5) and sheet["Q"] == pytest.approx(0.9 * sheet["Q_a"])
    assert sheet["b_e_1"] < 40 * cm and sheet["b_e_2"] < 25 * cm


def test_an_iteration_that_does_not_converge_is_refused():
    b = 1.0005 * 665 / (0.85 * compression.critical_stress(0.2, F_y) / MPa) ** 0.5 * cm
    with pytest.raises(OutOfScope, match=r"A-B\.5\.3.*does not settle"):
        cirsoc.iterated_factor(cirsoc.effective_width, [(4, b, 1 * cm)], 0.2, F_y, 4 * b * cm)


@pytest.mark.parametrize(
    ("id", "name", "values", "results"),
    [
        ("debuen-2-5", "L", [f"{x} m" for x in range(1, 31)], ["R_c_ntc", "R_c_aisi"]),
        ("debuen-2-7", "L", [f"{x} cm" for x in range(20, 400, 15)], ["R_c_aisc", "R_c_aisi"]),
        ("debuen-2-8", "L", [f"{x} cm" for x in range(20, 500, 15)], ["R_c_ntc", "R_c_aisi"]),
        ("thin-methods", "KL_over_r", range(5, 205, 5), ["P_n_yield", "P_n_Q", "P_n_AISI"]),
    ],
)
def test_strength_never_rises_with_length(id, name, values, results):
    sheets = [solve(id, **{name: value}) for value in values]
    assert all(longer[result] <= shorter[result] for shorter, longer in pairwise(sheets) for result in results)


def test_prompts_of_the_lessons():
    assert solve("thin-box", t="0.9 cm")["Q"] < 1 == solve("thin-box", t="0.95 cm")["Q"]
    assert [round(solve("thin-box", B=B).value("P_n", "tf")) for B in ("40 cm", "60 cm")] == [172, 182]
    for name, ratio in (("Q_angle", 30), ("Q_flange", 34), ("Q_web", 99)):
        assert solve("thin-plates", b_over_t=ratio)[name] < 0.5 < solve("thin-plates", b_over_t=ratio - 1)[name]
    assert solve("thin-plates", F_y="3515 ksc")["Q_flange"] < solve("thin-plates")["Q_flange"]

    def merged(**inputs):
        sheet = solve("thin-methods", **inputs)
        plain = compression.critical_stress(sheet["lambda_c"], sheet["F_y"]) * sheet["A_g"]
        return all(sheet[name] == plain for name in ("P_n_yield", "P_n_Q", "P_n_AISI"))

    assert merged(KL_over_r=180) and not merged(KL_over_r=175) and merged(t="1 cm")
    sheet = solve("thin-methods")
    assert sheet["P_n_Q"] > max(sheet["P_n_yield"], sheet["P_n_AISI"])


def test_prompts_of_the_examples():
    def gain(id, result, name, before, after):
        return round(100 * (solve(id, **{name: after})[result] / solve(id, **{name: before})[result] - 1))

    def says(words, id, **inputs):
        return any(words in remark for remark in solve(id, **inputs).remarks)

    assert gain("debuen-2-5", "R_c_ntc", "t", "1.6 cm", "1.65 cm") == 18 and says("0.9", "debuen-2-5", t="1.65 cm")
    assert gain("debuen-2-5", "A_ef_ntc", "L", "6 m", "18 m") == 0
    assert round(solve("debuen-2-5", L="18 m").value("A_e_aisi", "cm^2")) == 163
    assert says("twisting", "debuen-2-7", L="2.15 m") and says("weak axis", "debuen-2-7", L="2.2 m")
    assert gain("debuen-2-7", "R_c_aisi", "L", "2 m", "0.5 m") == 6
    assert [gain("debuen-2-8", R, "F_y", "2530 ksc", "4220 ksc") for R in ("R_c_ntc", "R_c_aisi")] == [0, 16]
    assert says("twisting", "debuen-2-8", K_y=0.75) and not says("twisting", "debuen-2-8", K_y=0.8)


def test_prompts_of_the_rippling_plate():
    long, short, free = (solve("plate-ripple", **inputs) for inputs in ({}, {"a": "80 cm"}, {"edges": "one free"}))
    assert [(each["n"], round(each.value("F_el", "kgf/cm^2"))) for each in (long, short)] == [(4, 1152), (2, 1152)]
    assert round(free["k"], 2) == 0.49 and round(long["F_el"] / free["F_el"]) == 8
