"""joint-welded-end: a tie lapped on a gusset, with a fillet along each side and perhaps one across its end."""

from steelcalc.calc import Sheet, calculation, check, heading, keep, note, require, suffix
from steelcalc.examples.joints.blocks import Flat, block_shear, blocks
from steelcalc.examples.joints.parts import Joint, admit_steel, check_fillet, conclude
from steelcalc.examples.joints.ties import check_tie, check_whitmore, draw_end, read_tie
from steelcalc.figures import Drawing
from steelcalc.figures.joints import stock_size
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Stress


@calculation
def solve(
    code: str, section: str, T_u: Force, w: Length, L: Length, end_weld: str, F_EXX: Stress, F_y: Stress, F_u: Stress,
    t_g: Length, b_g: Length, F_yg: Stress, F_ug: Stress,
) -> None:  # fmt: skip
    admit_steel(F_y, F_u)
    admit_steel(F_yg, F_ug)
    _joint, _tie, _across = Joint(code, T_u), read_tie(section), end_weld == "yes"
    _rules, _part = _joint.rules, _tie.part
    require(b_g >= _part.d + 2 * w, _("The gusset must be wider than the tie and its fillets, {b}."), b=_part.d + 2 * w)

    heading(_("The fillets"))
    _n_p = _tie.n_p
    b = _part.d  # Width between the fillets
    q_w = _rules.fillets.strength(w, F_EXX)
    L_over_w = L / w  # Length of a side fillet, in legs
    beta = _rules.fillets.long_factor(L_over_w)
    L_w = _n_p * (2 * beta * L + b) if _across else _n_p * 2 * beta * L  # Effective length of all the fillets
    if _across:
        note(_("The end fillet is given no gain for its direction."))
    R_w = q_w * L_w  # Strength of the fillets
    _joint.check("welds", _("Shear of the welds"), R_w, q_w)

    heading(_("The tie"))
    check_tie(_joint, _tie.end(L, side_welds_only=not _across), _tie.whole.A, F_y, F_u)
    _t = min(_part.t_w, _part.t_f)
    A_v = _n_p * (2 * L + b) * _t if _across else _n_p * 2 * L * _t  # Area of the tie along the fillets
    R_v = _rules.parts.shear_rupture(A_v, F_u)
    _joint.check("tie shears", _("Tie beside the welds"), R_v)

    check_whitmore(_joint, b, L, b_g, t_g, F_yg, F_ug, 0, 0 * w)
    heading(_("Gusset beside the welds"))
    with suffix("base"):
        A_v = (2 * L + b) * t_g if _across else 2 * L * t_g  # Area of the gusset along the fillets
        R_v = _rules.parts.shear_rupture(A_v, F_ug)
    _joint.check("gusset shears", _("Gusset beside the welds"), R_v)
    heading(_("Block shear of the gusset"))
    with suffix("g"):
        _candidates = blocks([-b / 2, b / 2], -b_g / 2, b_g / 2, bolted=False)
        _R = block_shear(_rules, Flat(t_g, F_yg, F_ug, L), _candidates, "gusset_block")
    _joint.check("gusset block", _("Block shear of the gusset"), _R)

    # A channel's side fillets lie against its flanges, and along no edge.
    _edge = _across or _part.shape != "channel"
    check_fillet(_rules, w, min(L, b) if _across else L, _part.t_w if _edge else _part.t_f, t_g, _edge)
    L_min = _rules.fillets.least_lap(min(_part.t_w, t_g))
    check(_("Least lap"), L_min, L, "detailing")
    conclude(_joint)
    keep(tie=_tie)


def draw(sheet: Sheet) -> Drawing:
    L, half, w, key = sheet["L"], sheet["b"] / 2, sheet["w"], sheet["weakest"].key
    drawing, high = Drawing(sheet.system), sheet["b_g"] / 2
    view, out = drawing.sketch(), half + w / 2
    draw_end(view, sheet, half, 0 * L, L, L, 2 * half)
    for side in (-1, 1):
        view.weld([(0, side * out), (L, side * out)], key == "welds")
        if y := {"tie shears": half - w, "gusset shears": half + 2 * w}.get(key):
            view.failure([(0, side * y), (L, side * y)], True)
    if sheet["end_weld"] == "yes":
        view.weld([(-w / 2, -half), (-w / 2, half)], key == "welds")
    view.dim((0, high), (L, high), 8, L)
    view.label((L, out), stock_size(view, w, "w"), (5, 5))
    return drawing
