"""From a solved base plate to its elevation and plan."""

from dataclasses import replace
from typing import Any

from steelcalc.calc import Sheet
from steelcalc.figures import Drawing, Sketch, given_part
from steelcalc.figures.base_plate import Base, elevation, plan


def base_of(sheet: Sheet) -> Base:
    known: dict[str, Any] = {**sheet.inputs, **sheet.results}
    B, f_p, get = known["B"], known["f_p"], known.get
    D = get("D", B)
    return Base(
        D=D, B=B, d=get("d", get("b_L", 0.5 * D)), b_f=get("b_f", get("b_L", 0.5 * B)), box="b_L" in known,
        t=get("t_thin", get("t_p", D / 16)), P=known["P"], e=get("e", 0 * D), y=get("y", D), f_p=f_p,
        f_0=get("f_0", f_p), F_p=known["F_p"], m=get("m"), n=get("n"), a_edge=get("a_edge"), T=get("T"),
        n_a=get("n_a", 2), d_a=get("d_a", D / 20), M=sheet.inputs.get("M"),
        ribs=tuple(known[name] for name in ("n_s", "t_s", "H_s", "c_top")) if "H_s" in known else None,
    )  # fmt: skip


def _views(base: Base, drawing: Drawing) -> Sketch:
    """Returns the elevation."""
    view = drawing.sketch((0, 0, 0.56, 1))
    elevation(view, base)
    plan(drawing.sketch((0.56, 0, 0.44, 1)), base)
    return view


def picture(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    _views(base_of(sheet), drawing)
    return drawing


def problem_picture(sheet: Sheet) -> Drawing | None:
    """The plate is drawn at a nominal thickness: its own is an answer."""
    base = base_of(sheet)
    drawing = Drawing(sheet.system)
    view = _views(replace(base, t=base.D / 16), drawing)
    if "L" in sheet:
        view.label((-base.d / 2, base.D / 3), view.named(sheet["L"]), (-5, 0))
    return given_part(drawing, sheet)
