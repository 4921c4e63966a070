"""own-beam: spans, loads and braces in; diagrams, strengths, the deflection and the lightest shape out."""

from typing import Any

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, note, remark, require, table, unchecked
from steelcalc.calc.sheet import RECORDING
from steelcalc.codes.common.flexure_lateral import moment_gradient
from steelcalc.examples.frames.lists import same_length
from steelcalc.figures import Drawing, beam
from steelcalc.figures.palette import FAILURE, GOOD, INK
from steelcalc.i18n import _
from steelcalc.mechanics.beams import deflection_limit
from steelcalc.members import beams
from steelcalc.members.checking import work_out
from steelcalc.members.editions import edition_of
from steelcalc.members.hand_check import BEYOND_A_SEGMENT
from steelcalc.members.member import read_member
from steelcalc.members.results import system_for
from steelcalc.sections.catalogue import section
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, LineLoad, Stress, display, m, si
from steelcalc.units.reading import read
from steelcalc.workbook.registry import example

MOST_SPANS, MOST_POINTS = 5, 24


def _case(case: beams.Case, spans: int) -> str:
    loads = zip(case.factors, "DL", strict=True)
    words = " + ".join(f"{display.number_text(factor)} {load}" for factor, load in loads if factor)
    return words + f" ({', '.join(map(str, case.loaded))})" * (0 < len(case.loaded) < spans)


@calculation
def _gradient(code: str, demand: beams.Demand) -> None:
    _M_max, _M_A, _M_B, _M_C = demand.moments
    M_u = _M_max  # Greatest moment in the segment
    _clause = moment_gradient.citing(edition_of(code).code, beams.RULES[code].gradient)
    if not demand.L_b.value:
        note(_("The deck holds the compressed flange all along this segment."))
    elif not (beams.RULES[code].gradient and M_u):
        note(_("C is taken as 1, which the code always allows."))
    else:
        C_b = _clause(M_u, _M_A, _M_B, _M_C)


@calculation
def _deflection(layout: beams.Layout, s: Section, n_limit: float) -> None:
    _span = max(range(len(layout.spans)), key=lambda span: layout.sags[span][0] / si(layout.spans[span]))
    heading(_("Deflection of span {n}").format(n=_span + 1))
    _Delta = layout.sags[_span][1].greatest_deflection(beams.RULES[layout.code].E, s.I_x, _span)
    Delta = _Delta  # Under the worst pattern of the live load, with no factors
    Delta_max = deflection_limit(layout.spans[_span], n_limit)
    check(_("Deflection"), max(Delta, 0 * m), Delta_max, "service")


def solve(
    shape: str | None, family: str, code: str, spans: list[Length], w_D: LineLoad, w_L: LineLoad, P_D: list[Force],
    P_L: list[Force], x_P: list[Length], n_b: int, x_b: list[Length], deck: str, load_height: str, n_limit: float,
    F_y: Stress,
) -> None:  # fmt: skip
    same_length(x_P=x_P, P_D=P_D, P_L=P_L)
    message = _("A beam can have at most {spans} spans, and {points} point loads and other braces.")
    require(len(spans) <= MOST_SPANS and len(x_P + x_b) <= MOST_POINTS, message, spans=MOST_SPANS, points=MOST_POINTS)
    starts, length = [sum(spans[:place], 0 * m) for place in range(len(spans))], sum(spans, 0 * m)
    require(max(x_P + x_b) <= length, _("A load or a brace lies beyond the end of the beam, at {L}."), L=length)
    even = [start + L * step / n_b for start, L in zip(starts, spans, strict=True) for step in range(1, n_b)]
    layout = beams.Layout(code, spans, w_D, w_L, list(zip(P_D, P_L, x_P, strict=True)), even + x_b, deck == "yes")
    blank = read_member(shape or "W12x26", code, {"F_y": F_y, "load_height": load_height})
    s = section(shape) if shape else beams.lightest(layout, blank, family, n_limit)
    symmetric = s.shape in ("I", "channel", "box", "pipe", "welded-I") and s.b_f2 is None
    require(
        symmetric, _("This beam needs a section whose top and bottom are alike. Check {name} as a member."), name=s.name
    )
    checked = beams.segments_checked(layout, blank, s)
    worst = max(checked, key=lambda each: each.severity)

    heading(_("Each segment, under its worst case"))
    rows = [
        (d.start, d.end, _case(d.case, len(spans)), d.moments[0], d.C_b, each.outcome.results.get("M_cx"), each.bending)
        for each in checked
        for d in [each.demand]
    ]
    titles = [_("From"), _("To"), _("Case (loaded spans)"), "M_u", "C_b", "M_cx", _("Utilisation")]
    table(_("With the beam's own weight, {w}").format(w=display.text(s.weight, blank.units)), titles, rows)
    if sheet := RECORDING.get():
        where = {"start": sheet.text(worst.demand.start), "end": sheet.text(worst.demand.end)}
        heading(_("The segment from {start} to {end}").format(**where))
    _gradient(code, worst.demand)
    work_out(worst.member, every=False)
    as_designed = edition_of(code).as_designed
    _deflection(layout, as_designed(worst.member).section if as_designed else s, n_limit)
    _warn_of_uplift(layout, s)
    if load_height == "top" and code != "cirsoc-301-2018" and any(each.demand.L_b.value for each in checked):
        unchecked(_("The earlier lateral buckling under a load on the top flange, for which this code has no rule"))
    _state_the_scope(code, None if shape else s)
    keep(layout=layout, worst=worst)


def _warn_of_uplift(layout: beams.Layout, s: Section) -> None:
    pull, x = layout.uplift(s.weight)
    if pull > 0 and (sheet := RECORDING.get()):
        text = _("The beam pulls up on its support at {x}, with {R}. These results hold only if it is tied down there.")
        remark(text.format(x=sheet.text(x), R=sheet.text(pull)))


def _state_the_scope(code: str, chosen: Section | None) -> None:
    if sheet := RECORDING.get():
        sheet.unchecked[:] = [each for each in sheet.unchecked if each != _(BEYOND_A_SEGMENT)]
    unchecked(_("Torsion, vibration, and the web and flanges under concentrated forces"))
    unchecked(_("The sag under the dead load, against a limit or a camber"))
    assume(_("Supports and braces stop the section from twisting. A point of inflection is no brace."))
    if code == "ntc-bc":
        assume(_("The load factor is 1.4, as for a building of group B. Scale the loads for any other."))
        unchecked(_("Bending with shear, away from each segment's greatest moment"))
    if chosen:
        remark(_("The lightest that passes is {name}.").format(name=chosen.name))


def draw(sheet: Sheet) -> Drawing:
    layout, (demand, member, _outcome) = sheet["layout"], sheet["worst"]
    length, drawing = si(layout.supports[-1]), Drawing(sheet.system, height=320)
    view, step = drawing.sketch(), length / 100
    beam.elevation(view, layout.supports, 1.6 * step)
    view.rect(demand.start, -1.6 * step, demand.end - demand.start, 1.6 * step, critical=True)
    beam.uniform_load(view, 0, length, 3.5 * step, f"{view.named(sheet['w_D'])},  {view.named(sheet['w_L'])}", 24)
    beam.point_loads(view, [x for P_D, P_L, x in layout.points if P_D or P_L])
    if layout.deck:
        view.line([(0, 0), (length, 0)], GOOD, 3)
    beam.braces(view, [x for x in layout.braces if x])
    for start, L in zip(layout.supports, layout.spans, strict=False):
        view.dim((start, -1.6 * step), (start + L, -1.6 * step), -20, sheet.text(L))
    beam.diagrams(view, demand.case.beam.diagram(), -15 * step, 11 * step, 6.5 * step)
    words = {"name": member.section.title, "case": _case(demand.case, len(layout.spans))}
    view.caption(_("{name} under {case}; the worst segment in red").format(**words), INK if sheet.ok else FAILURE)
    return drawing


def _given(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def _with_units(name: str, values: list[Any]) -> list[Any]:
    """A panel's table takes bare numbers in its own unit. A call must say the unit."""
    zero = 0 * example("own-beam").defaults[name][0]
    return [read(name, each or zero, zero.dimensions) for each in values]


def check_beam(
    section: str | Section | None, code: str, *, spans: Any, F_y: Any, w_D: Any = None, w_L: Any = None,
    points: Any = (), braces: Any = (), deck: bool = False, load_height: str = "top", n_limit: float = 360,
    family: str = "W", units: str | None = None,
) -> Sheet:  # fmt: skip
    """The sheet of a beam on simple supports. With ``None`` for the section, the lightest of ``family`` that passes.

    Loads are service loads, and the beam's own weight is added. Each of ``points`` is a dead load, a live load and
    their distance from the left end, from which ``braces`` are measured too.
    """
    require(not getattr(section, "overridden", ()), _("A beam takes its section by name, with no overridden property."))
    rows = [_given(each) for each in points or ()] or [[0, 0, 0]]
    require(all(len(row) == 3 for row in rows), _("Each point load is a dead load, a live load and a distance."))
    lists = dict(zip(("P_D", "P_L", "x_P"), map(list, zip(*rows, strict=True)), strict=True))
    lists |= {"spans": _given(spans), "x_b": _given(braces) or [0]}
    inputs = {name: _with_units(name, values) for name, values in lists.items()}
    loads = {"w_D": w_D or "0 kN/m", "w_L": w_L or "0 kN/m"}
    others = {
        "shape": getattr(section, "name", section),
        "family": family,
        "code": code,
        "n_b": 1,
        "deck": deck,
        "F_y": F_y,
    }
    sheet = example("own-beam").solve(**inputs, **loads, **others, load_height=load_height, n_limit=n_limit)
    return sheet.in_units(units or system_for(None, [w_D, w_L, F_y]))
