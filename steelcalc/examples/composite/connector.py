"""composite-connector: one stud, in a solid slab or in the rib of a deck, beside a channel."""

from steelcalc.calc import Sheet, assume, calculation, heading, limit_state, require, unchecked
from steelcalc.codes.ntc_bc import composite, connectors
from steelcalc.examples.composite import pictures
from steelcalc.figures import Drawing, Sketch, given_part, spread
from steelcalc.figures.palette import CONCRETE, FAILURE, INK
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section
from steelcalc.units import Force, Length, Stress, ksc, si


@calculation
def solve(
    slab: str, d_sc: Length, H_s: Length, N_r: int, h_r: Length, w_r: Length, t: Length, f_c_prime: Stress, V_h: Force,
    channel: str, L_c: Length,
) -> None:  # fmt: skip
    assume(_("The concrete is class 1, with limestone."))
    unchecked(_("Spacing of the connectors, and their welds"))

    heading(_("One stud"))
    f_c_star = composite.nominal_concrete_stress(f_c_prime)
    E_c = composite.concrete_modulus(f_c_prime)
    Q_n = connectors.stud_strength(d_sc, f_c_star, E_c, slab, h_r, w_r, H_s, N_r)
    limit_state(_("Strength of one stud"), Q_n)
    N = connectors.connector_count(V_h, Q_n)

    heading(_("Detailing"))
    connectors.check_stud(d_sc, H_s, t, slab, h_r, w_r, N_r)

    if slab == "solid":
        heading(_("A channel in its place"))
        _c = section(channel)
        require(_c.shape == "channel", _("The connector must be a channel, such as C3x4.1."))
        Q_ch = connectors.channel_strength(_c.t_f, _c.t_w, L_c, f_c_star, E_c)
        N_ch = connectors.connector_count(V_h, Q_ch)  # Channels needed


def _rib(view: Sketch, sheet: Sheet) -> None:
    """A cut through a rib. A solid slab is as deep as the deck and its topping together."""
    d, H, h, w = (si(sheet[name]) for name in ("d_sc", "H_s", "h_r", "w_r"))
    top, half, solid = h + si(sheet["t"]), w / 2 + 0.07, sheet["slab"] == "solid"
    deck = [(-half, h), (-w / 2 - 0.01, h), (-w / 2 + 0.01, 0), (w / 2 - 0.01, 0), (w / 2 + 0.01, h), (half, h)]
    view.polygon([*([(-half, 0), (half, 0)] if solid else deck), (half, top), (-half, top)], CONCRETE)
    view.rect(-half, -0.012, 2 * half, 0.012)
    breaks = sheet["Q_n"] >= sheet["A_sc"] * connectors.STUD_STRENGTH
    if not solid:
        view.line(deck, INK, 2)
        view.dim((-w / 2, -0.012), (w / 2, -0.012), -10, sheet["w_r"])
        view.dim((half, 0), (half, h), -8, sheet["h_r"])
    if breaks:
        view.caption(_("The shank breaks"))
    elif "R" in sheet and sheet["R"] < 1:
        view.failing([(-w / 2, h), (0, H), (w / 2, h), (w / 2 - 0.01, 0), (0.01 - w / 2, 0)], "Q_n")
        view.caption(_("The rib breaks off"))
    else:
        view.failing([(0, 0), (0, 2.5 * d), (3 * d, 0)], "Q_n")
        view.caption(_("The concrete crushes"))
    pictures.stud(view, 0, H, d, breaks)
    view.dim((-half, 0), (-half, H), 8, sheet["H_s"])
    view.label((0, top), view.named(sheet["d_sc"]), (0, 4))


def sketch(sheet: Sheet) -> Drawing | None:
    drawing = Drawing(sheet.system, height=150)
    _rib(drawing.sketch(), sheet)
    return given_part(drawing, sheet)


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=260)
    _rib(drawing.sketch((0, 0, 0.48, 1)), sheet)
    f_c, Q_n = sheet["f_c_prime"], sheet["Q_n"]
    grades = spread(min(150 * ksc, f_c), max(500 * ksc, f_c), 24)
    concretes = [(composite.nominal_concrete_stress(each), composite.concrete_modulus(each)) for each in grades]
    chart = drawing.chart(("f_c′", f_c), ("Q_n", Q_n), (0.48, 0, 0.52, 1))
    deck = [sheet[name] for name in ("h_r", "w_r", "H_s", "N_r")]
    for slab in dict.fromkeys(("solid", sheet["slab"])):
        chart.curve(
            grades, [connectors.stud_strength(sheet["d_sc"], *each, slab, *deck) for each in concretes], _(slab)
        )
    shank = sheet["A_sc"] * connectors.STUD_STRENGTH
    chart.level(shank, "A_sc F_u", FAILURE)
    chart.mark(f_c, Q_n, sheet.text(Q_n))
    chart.legend = "lower right"
    chart.limits(x=(grades[0], grades[-1]), y=(0, 1.2 * shank))
    return drawing
