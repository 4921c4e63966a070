"""course-m-03: fifteen shapes rated by allowable stress, to find the lightest that carries a load."""

from typing import Any, NamedTuple

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, note, remark, suffix, table, unchecked
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.aisc_asd_1989 import compression as asd
from steelcalc.figures import Drawing
from steelcalc.figures.column import plain_column
from steelcalc.figures.palette import DARK_STEEL, GOOD, INK, LOAD, MUTED, WHITE
from steelcalc.i18n import N_, _
from steelcalc.units import Force, Length, LineLoad, Stress

FAMILIES = {
    N_("W and S shapes"): {"W10": "W10×45", "W12": "W12×45", "S12a": "S12×40.8", "S12b": "S12×50"},
    N_("Tubes"): {"HSS7": "HSS 7×7×1/2", "HSS8": "HSS 8×8×5/16", "HSS10": "HSS 10×10×5/16", "pipe": "Ø 273×10"},
    N_("Equal angles, and a tee"): {"LL5": "2L 5×5×3/4", "LL6": "2L 6×6×5/8", "WT": "WT10.5×46.5"},
    N_("Unequal angles"): {"LLha": "2L 6×8×1/2", "LLhb": "2L 6×8×3/4", "LLva": "2L 8×4×3/4", "LLvb": "2L 8×6×1/2"},
}
"""The ending of each candidate's inputs, and its name. The first leg of an angle is the one set back to back."""


class Rated(NamedTuple):
    name: str
    weight: LineLoad
    slenderness: float
    stress: Stress
    load: Force


@calculation
def solve(P: Force, L: Length, K: float, F_y: Stress, F_y_hss: Stress, E: Stress, **shapes: Any) -> None:
    assume(_("The load acts through the centroid."))
    unchecked(_("Local buckling"))
    unchecked(_("Torsional buckling"))
    unchecked(_("Stitches between paired angles"))
    unchecked(_("End connections"))

    heading(_("What all the candidates share"))
    KL = K * L  # Effective length
    C_c = asd.transition_slenderness(E, F_y)
    C_c_hss = asd.transition_slenderness(E, F_y_hss)
    note(_("As in the book, only flexural buckling is checked, about each shape's weaker axis."))

    _rated, _service = [], P
    for _family, _members in FAMILIES.items():
        heading(_(_family))
        for _key, _name in _members.items():
            _steel = (C_c_hss, F_y_hss) if _key.startswith("HSS") else (C_c, F_y)
            with suffix(_key):
                KL_r = KL / shapes[f"r_{_key}"]  # Slenderness ratio
                F_a = asd.allowable_stress(KL_r, *_steel, E)
                P = asd.allowable_load(F_a, shapes[f"A_{_key}"])
            _rated.append(Rated(_name, shapes[f"w_{_key}"], KL_r, F_a, P))
    note(_("The first leg named is the one set back to back."))
    note(_("The 8 × 6 × 1/2 in angles have slender legs, which would take some of their load away in A36 steel."))

    heading(_("The choice"))
    _rated.sort(key=lambda each: each.weight)
    table(_("The candidates, lightest first"), [_("Shape"), "w", "KL/r", "F_a", "P_a"], _rated)
    _adequate = [each for each in _rated if each.load >= _service]
    _chosen = _adequate[0] if _adequate else max(_rated, key=lambda each: each.load)
    keep(rated=_rated, chosen=_chosen)
    if _adequate:
        w_lightest = _chosen.weight  # Weight of the lightest adequate shape
    else:
        remark(_("No candidate carries this load. The check is that of the strongest."))
    check(_chosen.name, _service, _chosen.load)
    check(_("Slenderness"), _chosen.slenderness, asd.max_slenderness, "detailing", (AISC_ASD, "B7"))
    if _chosen.name.startswith(("2L", "WT")):
        remark(_("A tee or a pair of angles may carry less than this: twisting and local buckling are not checked."))


def draw(sheet: Sheet) -> Drawing:
    rated, P = sheet["rated"], sheet["P"]
    per_metre = max(P, *(each.load for each in rated)) / 12
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    for row, each in enumerate(rated):
        best = each is sheet["chosen"] and sheet.ok
        style: dict[str, Any] = {"color": GOOD, "weight": "bold"} if best else {"color": INK}
        fill = GOOD if best else DARK_STEEL if each.load >= P else WHITE
        with view.solved():
            view.rect(0, -row - 0.35, each.load / per_metre, 0.7, fill)
            view.label((0, -row), f"{each.name},  {sheet.text(each.weight)}", (-5, 0), size=9, **style)
            view.label((12, -row), sheet.text(each.load), (6, 0), size=9, **style)
    with view.solved():
        view.line([(P / per_metre, 0.7), (P / per_metre, 0.3 - len(rated))], LOAD, 1.6, "--")
    view.label((P / per_metre, 0.7), view.named(P), (0, 2), LOAD)
    view.caption(_("Allowable loads, lightest shape first. White bars fall short."), MUTED)
    return drawing


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch()
    plain_column(view, sheet["L"], [view.named(sheet["K"])], view.named(sheet["P"]))
    return drawing
