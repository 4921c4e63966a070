"""The clauses for bolts, welds and joints, the examples' verdicts, and the claims of the connections notebook."""

import pytest

from steelcalc import InputError
from steelcalc.codes.aisc_asd_1989 import bolts as asd_bolts
from steelcalc.codes.aisc_asd_1989 import welds as asd_welds
from steelcalc.codes.cirsoc_301_el import bolts, welds
from steelcalc.examples.connections.fillets import least_leg
from steelcalc.mechanics.fasteners import Load, bolt_group, critical_force, grid
from steelcalc.units import MPa, cm, inch, ksc, mm, si, tf, to
from steelcalc.views.summary import verdict
from tests.helpers import solve


def failing(id, /, **inputs):
    return [check.label for check in solve(id, **inputs).checks if check.kind != "comparison" and not check.ok]


def value(id, name, unit="", /, **inputs):
    return solve(id, **inputs).value(name, unit)


@pytest.mark.parametrize("threads, F_v", [("included", 1480), ("excluded", 2100)])
def test_the_ellipse_runs_from_pure_tension_to_pure_shear(threads, F_v):
    shares = (0, 0.3, 0.6, 0.99, 1.01, 2)
    F_t = [to(asd_bolts.tension_with_shear(3090 * ksc, k * F_v * ksc, threads), "kgf/cm^2") for k in shares]
    assert F_t[0] == pytest.approx(3090) and F_t[3] > 0 == F_t[4] and F_t == sorted(F_t, reverse=True)
    assert to(asd_bolts.allowable_shear(2500 * ksc, threads), "kgf/cm^2") == pytest.approx(F_v)


def test_an_unknown_place_for_the_threads_is_refused():
    with pytest.raises(InputError, match="included"):
        asd_bolts.allowable_shear(2100 * ksc, "out")


@pytest.mark.parametrize("f_v, F_t", [(0, 600), (90, 600), (200, 380), (500, 0)])
def test_the_interaction_line_is_capped_and_never_negative(f_v, F_t):
    assert to(bolts.tension_with_shear(780 * MPa, 2, f_v * MPa, 600 * MPa)[1], "MPa") == pytest.approx(F_t)


def test_pretension_is_seven_tenths_of_a_bolts_strength():
    """A325: 120 ksi up to 1 in and 105 ksi above, on the stress area of a coarse thread."""
    for (d, T_b), threads in zip(asd_bolts.PRETENSION, (13, 11, 10, 9, 8, 7, 7, 6, 6), strict=True):
        area = 0.7854 * (to(d, "in") - 0.9743 / threads) ** 2
        assert to(T_b, "kip") == pytest.approx(0.7 * area * (120 if threads > 7 else 105), rel=0.05)


def test_tension_beyond_the_pretension_leaves_no_friction():
    assert si(asd_bolts.slip_with_tension(1200 * ksc, 3000 * ksc, 5 * cm**2, 10 * tf)[1]) == 0


@pytest.mark.parametrize("s, l_e, width", [(8, 6, 2.4), (5, 6, 2), (8, 3, 1.5)])
def test_bearing_is_limited_by_the_hole_the_spacing_or_the_edge(s, l_e, width):
    R_p = asd_bolts.hole_bearing(2 * cm, s * cm, l_e * cm, 1 * cm, 4000 * ksc)
    assert to(R_p, "kgf") == pytest.approx(4000 * width)


def test_size_limits_follow_their_tables():
    edges = [to(asd_bolts.least_edge_distance(d * inch), "in") for d in (0.5, 1, 1.25, 1.5)]
    assert edges == pytest.approx([0.75, 1.25, 1.625, 1.875])
    legs = [to(least_leg(t * mm), "mm") for t in (6, 13, 19, 38, 57, 152, 153)]
    assert legs == pytest.approx([3, 5, 6, 8, 10, 13, 16])
    assert [to(asd_welds.greatest_leg(t * mm), "mm") for t in (6, 10)] == pytest.approx([6, 8.4])
    assert [welds.long_weld_factor(ratio) for ratio in (100, 200, 300, 400)] == pytest.approx([1, 0.8, 0.6, 0.45])


@pytest.mark.parametrize("e", ["0 cm", "12 cm", "45 cm"])
def test_the_books_corner_is_the_critical_point_of_the_general_analysis(e):
    sheet = solve("course-7-1", e=e)
    assert si(critical_force(sheet["group"], Load(P_y=-sheet["P"], x_P=e))) == pytest.approx(si(sheet["R"]))
    sheet = solve("course-7-5", e=e)
    load = Load(P_y=-sheet["P"], x_P=sheet["x_bar"] + sheet["e_w"])
    assert si(critical_force(sheet["group"], load)) == pytest.approx(si(sheet["f_r"]))
    bent = solve("weld-group", shape="two vertical", P="9100 kgf", b="2 cm", h="38 cm", e="1 cm", e_z=e)
    assert si(bent["q_r"]) == pytest.approx(si(solve("course-7-4", e=e)["f_r"]))


def test_the_splices_law_of_cosines_agrees_with_the_general_analysis():
    sheet = solve("cirsoc-05")
    group = bolt_group(grid(2, 2, 2 * sheet["x_b"], 2 * sheet["y_b"]))
    assert si(critical_force(group, Load(P_y=sheet["V_Eu"], M_0=sheet["M_wg"]))) == pytest.approx(si(sheet["P_R"]))


def test_thin_web_plates_buckle_before_they_yield():
    sheet = solve("cirsoc-05", t_cw="3 mm", l_ew="80 mm")
    assert sheet["L_b"] > sheet["L_r"]
    assert sheet["M_n"] / sheet["M_r"] == pytest.approx(sheet["L_r"] / sheet["L_b"])


def test_only_two_of_the_books_designs_fail_and_each_says_so():
    assert all(solve(id).ok for id in ("cirsoc-03", "cirsoc-08", "course-8-1", *(f"course-7-{n}" for n in range(1, 7))))
    assert failing("cirsoc-05") == ["Flange bolts: shear"] and failing("cirsoc-07") == ["Shear of the welds"]
    for id, cure in (("cirsoc-05", {"n_row": 5}), ("cirsoc-07", {"L_s": "11 cm"})):
        assert "1 %" in solve(id).remarks[0] and not solve(id, **cure).remarks
    assert "prying" in solve("cirsoc-08").remarks[0] and not solve("cirsoc-08", P_u="40 kN").remarks


def test_no_stock_bolt_is_a_result_not_an_error():
    sheet = solve("course-7-2", P="100 tf", n_b=4)
    assert "d_b_slip" not in sheet and sheet.ok is False and "largest bolt" in sheet.remarks[0]
    assert "Bolt shear" in failing("course-7-1", P="200 tf")


def test_a_poor_trial_axis_cannot_change_the_verdict():
    assert len({round(solve("course-7-3", c_na=c).ratio, 9) for c in ("3 cm", "9 cm", "18 cm")}) == 1
    assert solve("course-7-3", c_na="12 cm").remarks and not solve("course-7-3").remarks


def test_the_joint_takes_each_of_its_branches():
    assert value("course-8-1", "t_j", "cm", t_wc="6 cm") == pytest.approx(6)
    light = solve("course-8-1", t_wc="1.2 cm", t_w_joint="2 cm", t_fc="3 cm")
    assert light["A_st"] > 0 and light.ok is False and "A_st" in light.remarks[0]
    assert "M_web" in solve("course-8-1", t_fv="1.4 cm") and "M_web" not in solve("course-8-1")


@pytest.mark.parametrize(
    "id, inputs",
    [
        ("course-7-1", {"s": "1 cm"}), ("course-7-3", {"c_na": "44 cm"}), ("cirsoc-08", {"l_e": "8 mm"}),
        ("cirsoc-05", {"x_s": "17 m"}), ("cirsoc-05", {"h_cw": "300 mm"}), ("cirsoc-05", {"I_x": "30000 cm^4"}),
        ("course-8-1", {"t_fc": "23 cm"}), ("course-7-6", {"n_w": 3}),
    ],
)  # fmt: skip
def test_impossible_joints_are_refused(id, inputs):
    with pytest.raises(InputError):
        solve(id, **inputs)


TOP, WELDS, FLANGE_BOLTS = "Tension with shear, top bolts", "Shear of the welds", "Flange bolts: shear"


@pytest.mark.parametrize(
    "id, name, last, first, label, others",
    [
        ("course-7-2", "threads", "excluded", "included", "Bearing type: tension with shear", {}),
        ("course-7-3", "e", "53 cm", "54 cm", TOP, {}),
        ("cirsoc-08", "P_u", "76 kN", "77 kN", TOP, {}),
        ("cirsoc-08", "P_u", "205 kN", "206 kN", TOP, {"e": "10 cm"}),
        ("cirsoc-05", "n_row", 5, 4, FLANGE_BOLTS, {}),
        ("cirsoc-05", "x_s", "3.9 m", "4 m", FLANGE_BOLTS, {}),
        ("weld-group", "shape", "C", "L", WELDS, {}),
        ("course-7-6", "F_y", "2530 kgf/cm^2", "3515 kgf/cm^2", "Greatest fillet leg", {}),
        ("course-7-6", "F_EXX", "5750 kgf/cm^2", "5740 kgf/cm^2", "Greatest fillet leg", {"F_y": "3515 kgf/cm^2"}),
        ("course-7-5", "P", "32500 kgf", "33000 kgf", "Greatest fillet leg", {}),
        ("cirsoc-03", "e", "41 cm", "42 cm", WELDS, {}),
        ("cirsoc-07", "t_a", "10 mm", "9.9 mm", "Greatest fillet leg", {"d_w": "8 mm"}),
        ("cirsoc-07", "L_s", "10.5 cm", "10 cm", WELDS, {}),
        ("course-8-1", "t_w_joint", "5.85 cm", "5.8 cm", "Shear of the panel", {}),
        ("course-8-1", "P", "690 tf", "700 tf", "Strong column, about x", {}),
    ],
)
def test_prompts_about_where_a_joint_first_fails(id, name, last, first, label, others):
    assert failing(id, **others, **{name: last}) == []
    assert failing(id, **others, **{name: first}) == [label]


@pytest.mark.parametrize(
    "id, name, unit, inputs, expected",
    [
        ("bolt-group", "k_ic", "", {}, "1.20"), ("bolt-group", "k_ic", "", {"e": "1 cm"}, "1.02"),
        ("bolt-group", "x_0", "cm", {"e": "1 cm"}, "-82"), ("bolt-group", "x_0", "cm", {}, "-5"),
        ("bolt-group", "k_ic", "", {"n_rows": 2, "n_cols": 1}, "0.98"),
        ("course-7-1", "d_b", "in", {"e": "32 cm"}, "0.750"), ("course-7-1", "d_b", "in", {"e": "32.5 cm"}, "0.875"),
        ("course-7-1", "R", "kgf", {}, "3964"), ("course-7-1", "R", "kgf", {"s": "12 cm"}, "3005"),
        ("course-7-1", "R", "kgf", {"gauge": "18 cm"}, "3762"),
        ("course-7-2", "F_t_a", "kgf/cm^2", {"threads": "included"}, "1842"),
        ("course-7-2", "d_b_slip", "in", {"n_b": 10}, "0.875"), ("course-7-2", "d_b_slip", "in", {"n_b": 12}, "0.750"),
        ("course-7-3", "f_t_exact", "kgf/cm^2", {"b_eff": "8 cm"}, "2636"),
        ("course-7-3", "f_t_exact", "kgf/cm^2", {"b_eff": "36 cm"}, "2309"),
        ("cirsoc-05", "M_Eu", "kN*m", {"x_s": "2.3 m"}, "166.4"),
        ("cirsoc-05", "M_Eu", "kN*m", {"x_s": "1 m"}, "166.4"),
        ("cirsoc-05", "M_Eu", "kN*m", {"x_s": "2.4 m"}, "169.7"),
        ("weld-group", "x_c", "cm", {"e": "4 cm"}, "15"), ("weld-group", "x_c", "cm", {"e": "3.5 cm"}, "0"),
        ("weld-group", "x_bar", "cm", {}, "3.75"), ("weld-group", "q_r", "kgf/cm", {}, "588"),
        ("weld-group", "q_r", "kgf/cm", {"shape": "all round"}, "314"),
        ("course-7-6", "w", "mm", {"b": "20 cm"}, "10"), ("course-7-6", "w", "mm", {"F_y": "3515 kgf/cm^2"}, "13"),
        ("course-7-4", "f_r", "kgf/cm", {"e": "0 cm"}, "120"), ("course-7-4", "f_r", "kgf/cm", {}, "580"),
        ("course-7-4", "w", "mm", {"L": "44 cm"}, "5"), ("course-7-4", "w", "mm", {"L": "45 cm"}, "4"),
        ("course-7-5", "w", "mm", {"h_w": "49 cm"}, "5"), ("course-7-5", "w", "mm", {"P": "33000 kgf"}, "12"),
        ("cirsoc-03", "d_w_req", "mm", {"L_v": "30 cm"}, "8.2"),
        ("cirsoc-03", "d_w_req", "mm", {"L_h": "30 cm"}, "10.1"),
        ("cirsoc-07", "d_w_mean", "mm", {}, "7.1"),
    ],
)  # fmt: skip
def test_prompts_about_a_value(id, name, unit, inputs, expected):
    assert round(value(id, name, unit, **inputs), len(expected.partition(".")[2])) == float(expected)


def test_prompts_about_what_governs():
    assert solve("cirsoc-05", n_row=5).governing.label == "Web bolts: shear"
    assert round(solve("cirsoc-05", n_row=5).ratio, 2) == 0.98
    assert value("cirsoc-08", "F_t", "MPa", e="10 cm", P_u="206 kN") < 600
    assert value("course-8-1", "ratio_fa", P="600 tf") < 0.4 < value("course-8-1", "ratio_fa", P="610 tf")
    assert value("course-8-1", "V_u", "tf", M_s="20 tf*m") == value("course-8-1", "V_u", "tf")


def test_one_bolt_by_hand():
    sheet = solve("one-bolt")
    found = [sheet.value(name, "kgf") for name in ("R_shear", "R_brg", "R_tear", "R_slip")]
    by_hand = [0.75 * 3380 * 2.8353, 0.75 * 2.4 * 1.9 * 0.8 * 4080, 0.9 * 2.9706 * 0.8 * 4080, 1.13 * 0.33 * 12700]
    assert found == pytest.approx(by_hand, rel=1e-4)
    assert failing("one-bolt") == [] and failing("one-bolt", joint="slip-critical") == ["Slip"]


@pytest.mark.parametrize(
    "inputs, label, strength",
    [
        ({}, "Bolt shear", 7.2), ({"N_s": 2}, "Tear-out", 8.7), ({"N_s": 2, "l_e": "4.8 cm"}, "Tear-out", 11.1),
        ({"N_s": 2, "l_e": "4.9 cm"}, "Bearing at the hole", 11.2),
        ({"N_s": 2, "l_e": "8 cm"}, "Bearing at the hole", 11.2),
    ],
)  # fmt: skip
def test_prompts_of_one_bolt(inputs, label, strength):
    governing = solve("one-bolt", **inputs).governing
    assert (governing.label, round(to(governing.capacity, "tf"), 1)) == (label, strength)


def test_the_throat_is_the_narrowest_cut():
    widths = {alpha: value("one-fillet", "a", "mm", alpha=f"{alpha} deg") for alpha in range(0, 91, 5)}
    assert min(widths, key=widths.get) == 45 and widths[45] == pytest.approx(0.707 * 8, rel=1e-3)
    sheet = solve("one-fillet", alpha="45 deg")
    assert sheet["f_v"] / sheet["F_w"] == pytest.approx(sheet.ratio, rel=1e-3)
    assert [round(value("one-fillet", "R_w", "kgf/cm", w=w)) for w in ("5 mm", "10 mm")] == [522, 1044]


def test_each_bolt_of_a_joint_gives_the_lesser_of_its_strengths():
    """At 12.7 mm the end holes give way and the other bolts shear, which neither check alone would show."""
    shear, tear = 2 * 0.75 * 3380 * 2.8353, 0.9 * 2.9706 * 1.27 * 4080
    assert value("design-bolts", "R", "kgf", t="1.27 cm") == pytest.approx(2 * tear + 4 * shear, rel=1e-4)
    with pytest.raises(InputError, match="even"):
        solve("design-bolts", n_b=5)


@pytest.mark.parametrize("inputs", [{}, {"n_row": 5}, {"t_cf": "8 mm"}])
def test_the_splices_caption_names_what_governs(inputs):
    sheet = solve("cirsoc-05", **inputs)
    assert f"Governs: {sheet.governing.label}" in [getattr(mark, "text", "") for mark in sheet.figure().marks()]


@pytest.mark.parametrize(
    "id, system, words",
    [
        ("course-7-1", "mks", "bolts of 3/4 in (1.905 cm) and"), ("course-7-1", "us", "bolts of 3/4 in and"),
        ("course-6-1", "si", "1 1/4 in (31.75 mm)"), ("course-7-5", "mks", "leg of 6 mm"),
    ],
)  # fmt: skip
def test_a_verdict_gives_sizes_as_they_are_ordered(id, system, words):
    assert words in verdict(solve(id).in_units(system))
