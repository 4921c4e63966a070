"""gonzalez-fa-table and gonzalez-w10-table: two tables of an allowable-stress manual, rebuilt from their formula."""

from steelcalc.calc import Sheet, assume, calculation, heading, note, record, sqrt, suffix, unchecked
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.examples.compression.curves import asd_curve, flag_slender
from steelcalc.examples.compression.shapes import stocky_plates
from steelcalc.examples.compression.sketches import any_h_section
from steelcalc.figures import Drawing, Sketch, spread
from steelcalc.figures.palette import INK, SERIES
from steelcalc.i18n import N_, _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Length, Stress, ft, inch, kip, ksi, psi


@calculation
def solve_stresses(
    F_y: Stress, E: Stress, KL_r_1: float, KL_r_2: float, KL_r_3: float, KL_r_4: float, KL_r_5: float
) -> None:
    heading(_("The constants of the curve"))
    C_c = asd.transition_slenderness(E, F_y)
    FS_0 = asd.safety_factor(0, C_c)  # Factor of safety at no length
    FS_Cc = asd.safety_factor(C_c, C_c)  # Factor of safety from C_c on
    euler_const = asd.allowable_euler_stress(1, E)  # Numerator of the elastic branch

    _ratios, _stresses = (KL_r_1, KL_r_2, KL_r_3, KL_r_4, KL_r_5), []
    flag_slender(*_ratios)
    for _place, _ratio in enumerate(_ratios, 1):
        heading(_("Main members: entry {place}").format(place=_place))
        with suffix(_place):
            F_a = asd.allowable_stress(_ratio, C_c, F_y, E)
        _stresses.append(F_a)

    heading(_("Bracing and secondary members"))
    note(_("This increase takes K = 1. It comes from the IMCA manual; AISC ASD 1989 does not have it."))
    _s_max = asd.max_slenderness
    for _place, (_ratio, _F_a) in enumerate(zip(_ratios, _stresses, strict=True), 1):
        if _ratio > _s_max:
            note(_("Entry {place} is beyond 200, where the increase stops.").format(place=_place))
        else:
            with suffix(_place):
                F_as = asd.secondary_allowable_stress(_F_a, _ratio)


def draw_stresses(sheet: Sheet) -> Drawing:
    F_y, E, C_c = sheet["F_y"], sheet["E"], sheet["C_c"]
    end = max(205, *(1.03 * sheet[f"KL_r_{place}"] for place in range(1, 6)))
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("KL/r", 1), (_("Allowable stress"), F_y))
    ratios, long = spread(0, end, 60), spread(120, 200, 20)
    chart.band(0, C_c, _("inelastic buckling"), 1)
    chart.band(C_c, end, _("elastic buckling"), 3)
    chart.curve(ratios, [asd_curve(s, F_y, E) for s in ratios], _("Main members"))
    bracing = [asd.secondary_allowable_stress(asd_curve(s, F_y, E), s) for s in long]
    chart.curve(long, bracing, _("Bracing and secondary members"))
    for place in range(1, 6):
        chart.mark(sheet[f"KL_r_{place}"], sheet[f"F_a_{place}"], str(place))
    chart.limits(x=(0, end), y=(0, 0.7 * F_y))
    return drawing


@calculation
def load_column(ending: str, ratios: list[float], C_c: float, F_y: Stress, E: Stress, A: Area) -> list[Stress]:
    """One steel's column of the table. It gives back the allowable stresses."""
    _stresses = []
    for _place, _ratio in enumerate(ratios):
        if bool(_place == 2):
            _steel = _("The stronger steel") if ending else _("The milder steel")
            heading(_("{steel}, at the longer lengths").format(steel=_steel))
        with suffix(f"{_place}{ending}"):
            F_a = asd.allowable_stress(_ratio, C_c, F_y, E)
            P = F_a * A / kip  # Allowable load, in kips
        _stresses.append(F_a)
    return _stresses


@calculation
def solve_loads(
    F_y_ksi: float, F_y_hs_ksi: float, E_ksi: float, A_in2: float, I_x_in4: float, I_y_in4: float, r_y: Length,
    KL_1_ft: float, KL_2_ft: float, KL_3_ft: float,
) -> None:  # fmt: skip
    assume(_("Buckling about y governs."))
    unchecked(_("Local buckling"))
    unchecked(_("Torsional buckling"))

    heading(_("The data, and the slenderness"))
    _F_y = record("F_y", F_y_ksi * ksi, N_("Yield stress"))
    _F_y_hs = record("F_y_hs", F_y_hs_ksi * ksi, N_("Yield stress of the stronger steel"))
    _E = record("E", E_ksi * ksi, N_("Modulus of elasticity"))
    _A = record("A", A_in2 * inch**2, N_("Area"))
    _ratios: list[float] = [0]
    for _place, _feet in enumerate((KL_1_ft, KL_2_ft, KL_3_ft), 1):
        _KL = _feet * ft
        with suffix(_place):
            KL_r = _KL / r_y  # Slenderness ratio
        _ratios.append(KL_r)
    flag_slender(*_ratios)

    heading(_("The milder steel"))
    C_c = asd.transition_slenderness(_E, _F_y)
    _stresses = load_column("", _ratios, C_c, _F_y, _E, _A)

    heading(_("The stronger steel"))
    C_c_hs = asd.transition_slenderness(_E, _F_y_hs)
    _stronger = load_column("_hs", _ratios, C_c_hs, _F_y_hs, _E, _A)

    heading(_("The two steels at the second length"))
    P_a = asd.allowable_load(_stresses[2], _A)
    P_a_hs = asd.allowable_load(_stronger[2], _A)

    heading(_("The foot of the table"))
    record("F_a0_psi", _stresses[0] / psi, N_("Allowable stress at no length, in psi"))
    rx_ry = sqrt(I_x_in4 / I_y_in4)  # Ratio of the radii of gyration
    F_e_1 = asd.allowable_euler_stress(1, _E)  # Numerator of the elastic branch
    a_x = F_e_1 / ksi * I_x_in4 / 10**6  # Allowable Euler load times (KL)², in millions of kip·in²
    a_y = F_e_1 / ksi * I_y_in4 / 10**6  # Allowable Euler load times (KL)², in millions of kip·in²


def draw_loads(sheet: Sheet) -> Drawing:
    A, E, r_y = sheet["A"], sheet["E"], sheet["r_y"]
    end = r_y * max(200, *(1.05 * sheet[f"KL_r_{place}"] for place in (1, 2, 3)))
    drawing = Drawing(sheet.system)
    chart = drawing.chart(("KL", end), (_("Allowable load"), sheet["P_0"] * kip))
    lengths = spread(0 * end, end, 60)
    chart.band(max(sheet["C_c"], sheet["C_c_hs"]) * r_y, end, _("the grade does not matter"), 3)
    for ending, colour, marker in (("", SERIES[0], "o"), ("_hs", SERIES[1], "s")):
        F_y = sheet[f"F_y{ending}"]
        chart.curve(lengths, [A * asd_curve(KL / r_y, F_y, E) for KL in lengths], f"F_y = {sheet.text(F_y)}")
        for place in (1, 2, 3):
            load = sheet[f"P_{place}{ending}"] * kip
            label = sheet.text(load) if ending and place == 2 else ""
            chart.mark(sheet[f"KL_r_{place}"] * r_y, load, label, colour, marker)
    chart.limits(x=(0, end), y=(0, None))
    return drawing


def _row_of_columns(view: Sketch, columns: dict[str, float]) -> None:
    """Each under its label, and as tall as its value."""
    tallest = max(columns.values()) or 1
    for place, (label, size) in enumerate(columns.items()):
        foot, head = (0.85 * place, 0), (0.85 * place, size / tallest)
        view.line([foot, head], INK, 3)
        view.force(foot, (0, 18), pushing=True)
        view.force(head, (0, -18), pushing=True)
        view.label(foot, label, (0, -22))


def sketch_stresses(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=160)
    view = drawing.sketch(title=_("Columns of slenderness s = KL/r"))
    ratios = [sheet[f"KL_r_{place}"] for place in range(1, 6)]
    _row_of_columns(view, {view.named(s): s for s in ratios})
    return drawing


def sketch_loads(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=160)
    view = drawing.sketch((0, 0, 0.6, 1))
    lengths = [sheet[f"KL_{place}_ft"] for place in (1, 2, 3)]
    _row_of_columns(view, {f"{view.named(KL)} ft": KL for KL in lengths})
    any_h_section(drawing.sketch((0.62, 0, 0.38, 1)), sheet, "r_y")
    return drawing


def in_inches(s: Section) -> dict[str, float] | None:
    """A column shape's properties, as the manual lists them."""
    if stocky_plates(s) is None:
        return None
    return {"A_in2": s.A / inch**2, "I_x_in4": s.I_x / inch**4, "I_y_in4": s.I_y / inch**4}
