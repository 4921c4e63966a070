"""joint-bolted-end: a tie bolted to a gusset."""

from steelcalc.calc import Sheet, assume, calculation, heading, keep, note, require, suffix
from steelcalc.examples.joints import bolting
from steelcalc.examples.joints.blocks import Flat, block_shear, blocks
from steelcalc.examples.joints.bolting import Ply
from steelcalc.examples.joints.parts import Joint, admit_steel, conclude
from steelcalc.examples.joints.pictures import draw_bolts
from steelcalc.examples.joints.ties import check_tie, check_whitmore, draw_end, read_tie
from steelcalc.figures import Drawing
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(
    code: str, section: str, T_u: Force, n: int, n_lines: int, d_b: Length, grade: str, threads: str, slip: str,
    s: Length, g: Length, g_a: Length, l_e: Length, F_y: Stress, F_u: Stress, t_g: Length, b_g: Length, l_eg: Length,
    F_yg: Stress, F_ug: Stress, edges: str,
) -> None:  # fmt: skip
    admit_steel(F_y, F_u)
    admit_steel(F_yg, F_ug)
    _joint, _tie = Joint(code, T_u), read_tie(section)
    _rules, _part, _gauges = _joint.rules, _tie.part, bolting.gauges(n_lines, g)
    _b_0 = (n_lines - 1) * g
    _lines = [place * g - _b_0 / 2 for place in range(n_lines)]
    _top = _b_0 / 2 + g_a if _part.shape == "angle" else _part.d / 2
    _low, _high = _top - _part.d if _part.shape != "channel" else None, _top if _part.shape == "bar" else None

    heading(_("One bolt"))
    _holes = bolting.holes_for(_rules, d_b, s)
    _message = _("A hole runs into the tie's flange or outstanding leg. Check g and g_a.")
    require(_part.shape == "bar" or _top - _b_0 / 2 > _part.t_f + _holes.d_h / 2, _message)
    _side = None if _low is None else -_low - _b_0 / 2
    _plies = (
        Ply(_part.t_w, F_u, l_e, _side, _tie.n_p, _part.shape == "angle"),
        Ply(t_g, F_ug, l_eg, (b_g - _b_0) / 2),
    )
    bolting.admit_layout(_rules, _holes, grade, _plies, *_gauges)
    L_j = (n - 1) * s  # Length of the joint
    R_v = bolting.bolt_shear(_rules, d_b, grade, threads, _tie.n_p, L_j)

    heading(_("Bearing on the tie"))
    _near = bolting.bearing(_rules, _holes, _plies[0])
    heading(_("Bearing on the gusset"))
    with suffix("g"):
        _far = bolting.bearing(_rules, _holes, _plies[1])

    heading(_("All the bolts"))
    R_line = bolting.line_of_bolts(n, R_v, _near, _far)
    R_bolts = n_lines * R_line  # All the lines
    _joint.check_bolts("bolts", _("Shear and bearing of the bolts"), R_bolts)
    if slip == "bearing-type":
        assume(_("The joint may slip into bearing."), "slip")
    else:
        r_slip = _rules.bolts.slip(grade, d_b, slip[-1], _tie.n_p)
        R_slip = n * n_lines * r_slip  # Slip strength of the joint
        _joint.check("slip", _("Slip"), R_slip, r_slip)

    heading(_("The tie"))
    _end = _tie.end(L_j, n)
    A_n = _rules.parts.net_area(_end.A_g, _tie.n_p * n_lines, _holes.w_h, _part.t_w)
    check_tie(_joint, _end, A_n, F_y, F_u)

    heading(_("Block shear of the tie"))
    if _candidates := blocks(_lines, _low, _high):
        L_v = l_e + L_j  # Length of a shear plane
        _flat = Flat(_tie.n_p * _part.t_w, F_y, F_u, L_v, n - 0.5, _holes.w_h)
        _joint.check("tie block", _("Block shear of the tie"), block_shear(_rules, _flat, _candidates, "tie_block"))
    else:
        note(_("One line of bolts in a channel's web cuts out no block. Tear-out covers it."))

    check_whitmore(_joint, _b_0, L_j, b_g, t_g, F_yg, F_ug, n_lines, _holes.w_h)
    heading(_("Block shear of the gusset"))
    with suffix("g"):
        L_v = l_eg + L_j  # Length of a shear plane
        _flat = Flat(t_g, F_yg, F_ug, L_v, n - 0.5, _holes.w_h)
        _R = block_shear(_rules, _flat, blocks(_lines, -b_g / 2, b_g / 2), "gusset_block")
    _joint.check("gusset block", _("Block shear of the gusset"), _R)

    bolting.check_spacing(_rules, _holes, edges, _plies, *_gauges)
    conclude(_joint)
    keep(tie=_tie, lines=_lines, top=_top)


def draw(sheet: Sheet) -> Drawing:
    lines, top, l_e, s, key = sheet["lines"], sheet["top"], sheet["l_e"], sheet["s"], sheet["weakest"].key
    xs = [l_e + place * s for place in range(sheet["n"])]
    lap, drawing = xs[-1] + sheet["l_eg"], Drawing(sheet.system)
    view, high = drawing.sketch(), max(top, sheet["b_g"] / 2)
    draw_end(view, sheet, top, xs[0], xs[-1], lap, lines[-1] - lines[0])
    modes = {"bolts": sheet["rows"], "slip": [0] * len(xs)}.get(key)
    draw_bolts(view, [[(x, y) for y in lines] for x in xs], sheet["d_h"], modes, (-1, 0))
    view.dim((0, high), (xs[0], high), 8, "")
    view.label((0, high), view.named(l_e), (-4, 5))
    view.dim((xs[0], high), (xs[1], high), 8, s)
    view.dim((xs[-1], high), (lap, high), 8, "")
    view.label((lap, high), view.named(sheet["l_eg"]), (4, 5))
    if len(lines) > 1:
        view.dim((0, lines[0]), (0, lines[1]), 8, sheet["g"])
    if sheet["tie"].part.shape == "angle":
        view.dim((1.1 * lap, lines[-1]), (1.1 * lap, top), -1, "")
        view.label((1.1 * lap, top), view.named(sheet["g_a"]), (1, 4))
        view.centreline((0, lines[-1]), (1.15 * lap, lines[-1]))
    return drawing
