"""plastic-span and plastic-beam: beams that carry more after their first hinge."""

from steelcalc.calc import Sheet, calculation, check, formula, heading, keep, require
from steelcalc.codes.ntc_bc import E, plastic
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.examples.plastic import pictures
from steelcalc.figures import Drawing, Sketch, beam, frame
from steelcalc.figures.palette import INK, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics import hinges
from steelcalc.units import Force, Length, LineLoad, Moment, Stress, m, si

_FIXED_ENDS = {"both fixed": 2, "one fixed": 1, "both pinned": 0}
_PROPERTIES = ("I_x", "S_x", "Z_x", "r_y", "d", "t_w")


@formula
def end_strengths(M_R: Moment, n_f: int) -> tuple[Moment, Moment]:
    """Moment that each end can hold: none at a pin."""
    M_RA = min(n_f, 1) * M_R
    M_RB = max(n_f - 1, 0) * M_R
    return M_RA, M_RB


@calculation
def solve_span(shape: str, ends: str, L: Length, w_u: LineLoad, L_b: Length, F_y: Stress, F_u: Stress) -> None:
    heading(_("The hinge"))
    _s = look_up(shape, *_PROPERTIES, only_i=True)
    plastic.check_steel(F_y, F_u)
    M_R = plastic.hinge_strength(_s, F_y, L_b)

    heading(_("First hinge and collapse"))
    n_f = _FIXED_ENDS[ends]  # Fixed ends
    M_RA, M_RB = end_strengths(M_R, n_f)
    w_1 = hinges.first_hinge_line_load(M_R, L, n_f)
    w_c = hinges.collapse_line_load(M_R, M_RA, M_RB, L)
    gain = w_c / w_1  # Gain over an elastic design
    check(_("Collapse"), w_u, w_c)

    heading(_("Shear"))
    M_A = min(w_u / w_1, 1) * M_RA  # Moment at the left end
    M_B = min(w_u / w_1, 1) * M_RB  # Moment at the right end
    V_u = w_u * L / 2 + (M_A - M_B) / L  # Shear at the left end
    V_R = plastic.check_shear(_s, F_y, V_u)


def _span(view: Sketch, sheet: Sheet) -> None:
    L, fixed = sheet["L"], _FIXED_ENDS[sheet["ends"]]
    view.line([(0, 0), (L, 0)], INK, 2.5)
    beam.uniform_load(view, 0, L, 0.06 * L, view.named(sheet["w_u"]), 20)
    for end, (x, side) in enumerate(((0, -1), (L, 1))):
        pictures.wall(view, (x, 0), side) if fixed > end else view.support((x, 0), "roller" if end else "pin")
    view.dim((0, 0), (L, 0), -26, L)


def sketch_span(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=130)
    _span(drawing.sketch(), sheet)
    return drawing


def draw_span(sheet: Sheet) -> Drawing:
    L, M_R, M_A, M_B, fixed = (sheet[name] for name in ("L", "M_R", "M_A", "M_B", "n_f"))
    w, collapsed = min(sheet["w_u"], sheet["w_c"]), sheet["w_u"] >= sheet["w_c"]

    def moment(x: Length) -> Moment:
        return w * x * (L - x) / 2 - M_A - (M_B - M_A) * x / L

    drawing = Drawing(sheet.system)
    view, level, depth = drawing.sketch(), -0.3 * L, 0.13 * L
    _span(view, sheet)
    stations = [((si(x), si(level)), (0.0, 0.0), si(moment(x))) for x in (L * step / 40 for step in range(41))]
    frame.moment_diagram(view, [stations], depth * max(abs(each[2]) for each in stations) / si(M_R), dot=False)
    for sign in (1, -1):
        view.line([(0, level + sign * depth), (L, level + sign * depth)], MUTED, 0.7, "--")
        view.label((L, level + sign * depth), "M_R", (4, 0), MUTED)
    places = [0 * L, L][: fixed * (M_A >= M_R)] + [L / 2 + (M_A - M_B) / (w * L)] * collapsed
    for x in places:
        pictures.hinge(view, (x, level))
    pictures.state_caption(view, len(places), collapsed)
    return drawing


@calculation
def solve_point(shape: str, L: Length, a: Length, P_u: Force, L_b: Length, F_y: Stress, F_u: Stress) -> None:
    require(0.02 * L <= a <= 0.98 * L, _("The load must lie within the span, {L}, and clear of its ends."), L=L)
    heading(_("The hinge"))
    _s = look_up(shape, *_PROPERTIES, only_i=True)
    plastic.check_steel(F_y, F_u)
    M_R = plastic.hinge_strength(_s, F_y, L_b)

    heading(_("First hinge and collapse"))
    b = L - a  # Distance to the other end
    P_1 = hinges.first_hinge_load(M_R, L, a, b)
    P_c = hinges.collapse_load(M_R, L, a, b)
    gain = P_c / P_1  # Gain over an elastic design
    _points, _loads = [(0.0, 0.0), (si(a), 0.0), (si(L), 0.0)], [(0.0, 0.0), (0.0, -si(P_u)), (0.0, 0.0)]
    _chain = hinges.Chain(_points, [si(E * _s.I_x)] * 2, [si(M_R)] * 3, _loads)
    _stages = _chain.stages()
    pictures.sequence_table(_stages, "P", P_u)
    check(_("Collapse"), P_u, P_c)

    heading(_("Shear"))
    V_u = min(P_u, 2 * M_R / min(a, b))  # Greatest shear that the load or the hinges allow
    V_R = plastic.check_shear(_s, F_y, V_u)
    keep(chain=_chain, stages=_stages)


def _point(view: Sketch, sheet: Sheet) -> None:
    L, a = sheet["L"], sheet["a"]
    view.line([(0, 0), (L, 0)], INK, 2.5)
    pictures.wall(view, (0, 0), -1)
    pictures.wall(view, (L, 0), 1)
    view.force((a, 0), (0, -26), view.named(sheet["P_u"]), pushing=True)
    for name, x, side in (("A", 0, 5), ("B", a, 5), ("C", L, -5)):
        view.label((x, 0), name, (side, 3))
    view.dim((0, 0), (a, 0), -18, a)
    view.dim((0, 0), (L, 0), -38, L)


def sketch_point(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=140)
    _point(drawing.sketch(), sheet)
    return drawing


def draw_point(sheet: Sheet) -> Drawing:
    chain, stages, L, P_u = (sheet[name] for name in ("chain", "stages", "L", "P_u"))
    now, drawing = hinges.stage_at(stages, 1), Drawing(sheet.system)
    _point(drawing.sketch((0, 0.55, 0.52, 0.45)), sheet)
    view = drawing.sketch((0, 0, 0.52, 0.55), _("Bending moments"))
    view.include((0, -0.17 * L), (L, 0.17 * L))
    pictures.moments_and_hinges(view, chain, now, 0.17 * L)
    pictures.state_caption(view, len(now.hinges), now is stages[-1])
    sags = [-chain.movement(stage, 1)[1] * m for stage in (*stages, now)]
    chart = drawing.chart((_("Deflection under the load"), sags[-2]), ("P", P_u), (0.52, 0, 0.48, 1))
    loads = [stage.factor * P_u for stage in stages]
    pictures.load_path(chart, sags[:-1], loads, (sags[-1], now.factor * P_u), pictures.new_hinges(stages))
    return drawing
