"""The stages that the base plates share: pressure, anchors and thickness."""

from steelcalc.calc import calculation, ceil, check, formula, heading, in_scope, note, pi, remark, require, suffix
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.aisc_asd_1989 import base_plates as asd
from steelcalc.i18n import _
from steelcalc.mechanics import base_plates as statics
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Moment, Stress, cm, inch


def small_column(shape: Section) -> dict[str, Length] | None:
    """Only shapes that the examples' plates can grow to cover are offered."""
    return {} if shape.d <= 40 * cm else None


@formula
def stock_thickness(t_req: Length) -> Length:
    """Next plate in eighths of an inch."""
    t_p = ceil(t_req / (0.125 * inch)) * (0.125 * inch)
    return t_p


@formula
def strip_width() -> Length:
    """Width of the strip that is checked."""
    b_0 = 1 * cm
    return b_0


@formula
def anchor_depth(D: Length, a_edge: Length) -> Length:
    """From the compressed edge to the anchors."""
    require(2 * a_edge < D, _("Anchors {a} from the edges do not fit on this plate."), a=a_edge)
    h = D - a_edge
    return h


@calculation
def balance(M_A: Moment, D: Length, B: Length, h: Length, F_p: Stress) -> tuple[Area, float]:
    """Whether a triangle of pressure that peaks at ``F_p`` can balance the load."""
    c_q = statics.quadratic_term(M_A, F_p, B)
    M_lim = statics.greatest_block_moment(F_p, B, D, h)
    ratio_M = M_A / M_lim  # Share of that moment that is used
    return c_q, ratio_M


@calculation
def anchored_pressure(
    P: Force, e: Length, D: Length, B: Length, h: Length, F_p: Stress
) -> tuple[Length, Stress, Force, Force]:
    """Bearing alone if the concrete allows it; otherwise the peak is held at ``F_p`` and the anchors pull."""
    if e < D / 2:
        y_plain, f_p_plain = statics.plain_pressure(P, e, D, B)
        if f_p_plain <= F_p:
            y = y_plain  # Contact length
            f_p = f_p_plain  # Peak pressure
            R = P  # The concrete alone balances the load
            T = statics.anchor_pull(R, P)
            check(_("Bearing on the concrete"), f_p, F_p)
            return y, f_p, R, T
    M_A = statics.moment_about_anchors(P, e, D, h)
    c_q, ratio_M = balance(M_A, D, B, h, F_p)
    _small = _("plate too small: no pull of the anchors keeps the concrete within F_p = {F}. Enlarge D or B.")
    in_scope(ratio_M <= 1, _small, F=F_p)

    heading(_("Pull of the anchors"))
    y = statics.anchored_contact(h, c_q)
    f_p = F_p  # The method holds the peak at the allowable pressure
    R = statics.block_force(f_p, B, y)
    in_scope(R >= P, _small, F=F_p)
    T = statics.anchor_pull(R, P)
    check(_("Moment that the concrete can balance"), ratio_M, 1, cite=(AISC_ASD, "J9"))
    if y > h:
        remark(
            _(
                "The contact length passes the anchors, so rods that are said to pull stand in compressed concrete. "
                "This method satisfies equilibrium only: compare the solution with compatible strains."
            )
        )
    return y, f_p, R, T


@calculation
def size_anchors(T: Force, F_u: Stress, n_a: int, d_a: Length, a_edge: Length, D: Length, B: Length, d: Length) -> Area:
    require(a_edge > d_a / 2, _("Anchors {a} from the edges do not fit on this plate."), a=a_edge)
    require(
        d + 2 * a_edge + d_a <= D,
        _("The anchors run into the column. Make D at least {D}."),
        D=d + 2 * a_edge + d_a,
    )
    F_t = asd.allowable_rod_stress(F_u)
    A_s_req = T / F_t  # Area of anchors needed
    A_1_req = A_s_req / n_a  # Area needed in each
    A_b = pi * d_a**2 / 4  # Area of one anchor
    check(_("Tension in the anchors"), A_1_req, A_b, cite=(AISC_ASD, "Table J3.2"))
    s_a = (B - 2 * a_edge) / (n_a - 1)  # Spacing of the anchors
    require(s_a > d_a, _("The anchors overlap: use fewer, or widen the plate."))
    s_min = asd.preferred_spacing(d_a)
    check(_("Spacing of the anchors"), s_min, s_a, "detailing")
    return A_b


@calculation
def compare_elastic(
    P: Force, e: Length, D: Length, B: Length, h: Length, F_p: Stress, n_a: int, A_b: Area, n_E: float
) -> None:
    """The same plate, with anchors that pull only as much as they are stretched."""
    with suffix("el"):
        if e > D / 2 - h / 3:
            M_A = statics.moment_about_anchors(P, e, D, h)
            y = statics.compatible_contact(P, M_A, B, h, n_a, A_b, n_E)
            f_p = statics.peak_pressure(M_A, B, y, h)
            R = statics.block_force(f_p, B, y)
            T = statics.anchor_pull(R, P)
        else:
            y, f_p = statics.plain_pressure(P, e, D, B)
            note(_("The plate does not lift at the anchors, so they stay slack."))
    check(_("Bearing, with compatible strains"), f_p, F_p, "comparison")


@calculation
def bend_overhangs(
    R: Force, f_p: Stress, y: Length, D: Length, B: Length, d: Length, b_f: Length, b_0: Length
) -> tuple[Length, Length, Moment, Moment]:
    m, n = asd.overhangs(D, B, d, b_f)
    n_prime = asd.inner_overhang(d, b_f)
    l_n = max(n, n_prime)  # Longest overhang across the web
    f_0 = statics.far_pressure(R, f_p, y, B, D)
    f_p2 = statics.pressure_at(m, f_p, f_0, y)
    M_m = statics.tapered_strip_moment(f_p, f_p2, m, y, b_0)
    M_n = statics.uniform_strip_moment(f_p2, l_n, b_0)
    return m, l_n, M_m, M_n


@calculation
def choose_plate(M_max: Moment, F_y: Stress, b_0: Length) -> tuple[Stress, Length]:
    F_b = asd.allowable_plate_stress(F_y)
    t_req = asd.thickness_required(M_max, F_b, b_0)
    t_p = stock_thickness(t_req)
    return F_b, t_p


@calculation
def compare_corner(f_p: Stress, n: Length, F_b: Stress, t_p: Length, b_0: Length) -> None:
    """The side overhang under the peak pressure, where the course takes the pressure at the root of ``m``."""
    M_edge = statics.uniform_strip_moment(f_p, n, b_0)  # Moment in the side strip at the compressed edge
    t_edge = asd.thickness_required(M_edge, F_b, b_0)  # Thickness that this strip would need on its own
    if t_edge > t_p:
        remark(
            _(
                "The side overhang is sized for the pressure at the root of m. "
                "A strip at the compressed edge, taken on its own, would need the thicker plate t_edge."
            )
        )
