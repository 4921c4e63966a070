"""J.2: fillet welds."""

from steelcalc.calc import calculation, check, formula
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018
from steelcalc.codes.common import welds as common
from steelcalc.i18n import _
from steelcalc.units import Length, LineLoad, Stress, cm, mm

weld_stress = common.weld_stress.citing(CIRSOC, "Table J.2-5")
least_leg = common.least_leg.citing(CIRSOC, "Table J.2-4")
least_length = common.least_length.citing(CIRSOC, "J.2.2(b)")
_very_long_factor = common.very_long_factor.citing(CIRSOC_2018, "J.2.2(b)")


@formula(CIRSOC, "J.2.4")
def design_stress(F_w: Stress) -> Stress:
    """Design stress on the throat of a fillet."""
    F_dw = 0.6 * F_w
    return F_dw


@formula(CIRSOC, "J.2.2(a)")
def throat(d_w: Length) -> Length:
    """Throat of a fillet with equal legs."""
    e_g = 0.707 * d_w
    return e_g


@formula(CIRSOC, "J.2.4")
def fillet_strength(F_w: Stress, d_w: Length) -> LineLoad:
    """Design strength of a fillet per unit of length."""
    q_w = 0.6 * F_w * 0.707 * d_w
    return q_w


@formula(CIRSOC, "J.2.2(b)")
def greatest_leg(t: Length) -> Length:
    """Greatest leg of a fillet along an edge."""
    if t < 6 * mm:
        d_w_max = t
    else:
        d_w_max = t - 2 * mm
    return d_w_max


@formula(CIRSOC, "J.2.2(b)")
def long_weld_factor(L_over_d: float) -> float:
    """Reduction for a long fillet that is loaded at its end."""
    beta = (_very_long_factor if L_over_d > 300 else common.long_weld_factor)(L_over_d)
    return beta


@formula(CIRSOC_2018, "J.2.2(b)")
def greatest_gap(t_1: Length, t_2: Length) -> Length:
    """Greatest clear gap."""
    L_gap_max = min(20 * min(t_1, t_2), 25 * cm)
    return L_gap_max


@calculation
def check_thinner_part(d_w: Length, t_1: Length, t_2: Length) -> None:
    t_min = min(t_1, t_2)  # Thinner of the parts joined
    check(_("Fillet leg against the thinner part"), d_w, t_min, "detailing", (CIRSOC_2018, "J.2.2(b)"))


@calculation
def check_size(d_w: Length, t_edge: Length, t_other: Length, L: Length) -> tuple[Length, Length, Length]:
    """The detailing limits of a fillet along the edge of one part. ``L`` is its shortest run."""
    t_max = max(t_edge, t_other)  # Thicker of the parts joined
    d_w_min = least_leg(t_max)
    d_w_max = greatest_leg(t_edge)
    L_w_min = least_length(d_w)
    check(_("Least fillet leg"), d_w_min, d_w, "detailing")
    check(_("Greatest fillet leg"), d_w, d_w_max, "detailing")
    check(_("Least fillet length"), L_w_min, L, "detailing")
    check_thinner_part(d_w, t_edge, t_other)
    return d_w_min, d_w_max, L_w_min


@calculation
def check_intermittent(L_seg: Length, L_gap: Length, t_1: Length, t_2: Length) -> None:
    """What an intermittent fillet must meet besides ``check_size``."""
    L_gap_max = greatest_gap(t_1, t_2)
    check(_("Gap between welds"), L_gap, L_gap_max, "detailing")
    check(_("Least length of a segment"), 40 * mm, L_seg, "detailing", (CIRSOC_2018, "J.2.2(b)"))
