"""plastic-portal: a fixed-base portal, hinge by hinge, and its three mechanisms."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, keep, quiet, suffix, unchecked
from steelcalc.codes.ntc_bc import NTC_BC, E, amplification, columns, interaction, local_buckling, plastic
from steelcalc.examples.ntc.shapes import look_up
from steelcalc.examples.plastic import pictures
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.palette import INK
from steelcalc.i18n import _
from steelcalc.mechanics import hinges
from steelcalc.units import Force, Length, Moment, Stress, m, si

_PROPERTIES = ("A", "I_x", "S_x", "Z_x", "r_y", "d", "t_w")


def _chain(L: Length, h: Length, EI_b: float, EI_c: float, strengths: list[Moment], H: Force, V: Force) -> hinges.Chain:
    points = [(0.0, 0.0), (0.0, si(h)), (si(L) / 2, si(h)), (si(L), si(h)), (si(L), 0.0)]
    loads = [(0.0, 0.0), (si(H), 0.0), (0.0, -si(V)), (0.0, 0.0), (0.0, 0.0)]
    return hinges.Chain(points, [EI_c, EI_b, EI_b, EI_c], list(map(si, strengths)), loads)


@calculation
def solve(
    beam: str, column: str, L: Length, h: Length, V: Force, H: Force, L_b: Length, F_y: Stress, F_u: Stress
) -> None:
    heading(_("Loads and steel"))
    plastic.check_steel(F_y, F_u)
    H_f = amplification.notional_force(V)
    H_t = H + H_f  # Lateral load
    P_u = V / 2 + H_t * h / L  # Axial force in the far column, with no help from the feet

    heading(_("The columns"))
    _c = look_up(column, *_PROPERTIES, only_i=True)
    with suffix("c"):
        P_y = interaction.squash_load(_c.A, F_y)
        P_max = plastic.greatest_axial_force(P_y, braced=False)
        check(_("Axial force for plastic design"), P_u, P_max, "detailing")
        p = local_buckling.axial_share(P_u, P_y)
        M_R = plastic.hinge_strength(_c, F_y, L_b, p)
    M_c = plastic.reduced_strength(M_R, P_u, P_y)

    heading(_("The beam"))
    _b = look_up(beam, *_PROPERTIES, only_i=True)
    with suffix("b"):
        P = 2 * M_c / h  # Greatest thrust that a column can pass to the beam
        P_y = interaction.squash_load(_b.A, F_y)
        p = local_buckling.axial_share(P, P_y)
        M_R = plastic.hinge_strength(_b, F_y, L_b, p)
    M_b = plastic.reduced_strength(M_R, P, P_y)

    heading(_("Mechanisms"))
    M_k = min(M_b, M_c)  # At a knee, the weaker member yields
    lambda_b = hinges.beam_mechanism(M_b, M_k, V, L)
    lambda_s = hinges.sway_mechanism(M_c, M_k, H_t, h)
    lambda_m = hinges.combined_mechanism(M_b, M_c, M_k, V, L, H_t, h)
    lambda_p = min(lambda_b, lambda_s, lambda_m)  # Load factor at collapse
    _frame = (L, h, si(E * _b.I_x), si(E * _c.I_x), [M_c, M_k, M_b, M_k, M_c])
    _portal = _chain(*_frame, H_t, V)
    _stages = _portal.stages()
    pictures.sequence_table(_stages, "λ", 1.0)

    heading(_("Second order, and the members"))
    _pushed = _chain(*_frame, H_t, 0 * V)
    _first = _pushed.stages()[1]
    _sway = _pushed.movement(_first, 1)[0] / _first.factor * m
    Delta_OH = _sway  # Elastic sway under the lateral load
    I = amplification.stability_index(V, 1, Delta_OH, H_t, h)
    lambda_cr = hinges.critical_factor(I)
    lambda_f = hinges.with_sway(lambda_p, lambda_cr)
    check(_("Collapse"), 1, lambda_f)
    assume(_("Merchant and Rankine's estimate stands for a second-order plastic analysis."), cite=(NTC_BC, "1.5.1"))
    with quiet():
        _R_c = columns.compression_strength(_c, F_y, h, L_b)
    R_c = _R_c  # Compression strength of a column, by 3.2.2
    check(_("Compression"), P_u, R_c, cite=(NTC_BC, "3.2.2"))
    unchecked(_("The whole column in bending and compression (3.4.3.2)"))

    heading(_("Shear"))
    with suffix("b"):
        V_u = min(V / 2 + 2 * M_k / L, 2 * (M_b + M_k) / L)  # Greatest shear that the hinges allow
        V_R = plastic.check_shear(_b, F_y, V_u)
    with suffix("c"):
        V_u = (M_c + M_k) / h  # Greatest shear that the hinges allow
        V_R = plastic.check_shear(_c, F_y, V_u)
    keep(chain=_portal, stages=_stages)


def _loaded(view: Sketch, sheet: Sheet) -> None:
    L, h = sheet["L"], sheet["h"]
    corners = [(0, 0), (0, h), (L / 2, h), (L, h), (L, 0)]
    view.line(corners, INK, 2)
    for name, point, offset in zip(
        pictures.POINTS, corners, ((4, 2), (4, -3), (0, -3), (-4, -3), (-4, 2)), strict=True
    ):
        view.label(point, name, offset)
    for foot in (corners[0], corners[-1]):
        view.support(foot, "fixed")
    view.force((L / 2, h), (0, -20), view.named(sheet["V"]), pushing=True)
    view.force((0, h), (20, 0), view.named(sheet["H"]), pushing=True)
    view.dim((0, 0), (L, 0), -12, L)
    view.dim((L, 0), (L, h), -14, h)


def sketch(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system, height=190)
    _loaded(drawing.sketch(), sheet)
    return drawing


def draw(sheet: Sheet) -> Drawing:
    chain, stages, L, h = (sheet[name] for name in ("chain", "stages", "L", "h"))
    now, drawing, depth = hinges.stage_at(stages, 1), Drawing(sheet.system, height=330), 0.25 * min(L, h)
    _loaded(drawing.sketch((0, 0.55, 0.54, 0.45)), sheet)
    view = drawing.sketch((0, 0, 0.54, 0.55), _("First-order moments"))
    view.include((-depth, 0), (L + depth, h + depth))
    pictures.moments_and_hinges(view, chain, now, depth)
    pictures.state_caption(view, len(now.hinges), now is stages[-1])
    sags = [-chain.movement(stage, 2)[1] * m for stage in (*stages, now)]
    chart = drawing.chart((_("Deflection at C"), sags[-2]), (_("Load factor") + " λ", 1), (0.54, 0, 0.46, 1))
    chart.level(sheet["lambda_f"], _("with P-Δ"))
    factors = [stage.factor for stage in stages]
    pictures.load_path(chart, sags[:-1], factors, (sags[-1], now.factor), pictures.new_hinges(stages))
    return drawing
