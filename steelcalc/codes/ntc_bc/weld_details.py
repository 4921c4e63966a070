"""5.2 beyond the plain fillet: throats of grooves, laps, intermittent fillets, plugs and slots."""

from steelcalc.calc import calculation, check, formula, in_scope, pi, require
from steelcalc.codes.common import welds as common
from steelcalc.codes.ntc_bc import NTC_BC, welds
from steelcalc.i18n import _
from steelcalc.units import Angle, Area, Force, Length, Stress, deg, mm

least_lap = common.least_lap.citing(NTC_BC, "5.2.6 e")


@formula(NTC_BC, "Table 5.1")
def partial_throat(D: Length, angle: Angle | None = None) -> Length:
    """Effective throat of a partial-penetration weld.

    ``D`` is the depth of the groove, and ``angle`` that at the root of a bevel or V: None for a U or J.
    """
    in_scope(angle is None or angle >= 45 * deg, _("the table has no groove narrower than 45°."))
    t_e = D if angle is None or angle >= 60 * deg else D - 3 * mm
    require(t_e > 0, _("The groove is too shallow to have a throat."))
    return t_e


@formula(NTC_BC, "Table 5.2")
def flare_throat(R: Length, vee: bool, gas_shielded: bool = False) -> Length:
    """Effective throat of a flare weld."""
    if not vee:
        t_e = 0.3 * R
    else:
        t_e = 0.38 * R if gas_shielded and R >= 25.4 * mm else 0.5 * R
    return t_e


@formula(NTC_BC, "5.2.6 d")
def least_segment(a: Length) -> Length:
    """Least length of a segment of intermittent fillet."""
    L_w_min = max(4 * a, 40 * mm)
    return L_w_min


@formula(NTC_BC, "5.2.4 b")
def plug_area(d: Length, L: Length) -> Area:
    """Area of a slot with round ends, or of a plug, where L = d."""
    require(L >= d, _("A slot cannot be shorter than it is wide."))
    A_s = pi * d**2 / 4 + (L - d) * d
    return A_s


@formula(NTC_BC, "5.2.7")
def plug_limits(t: Length, t_s: Length) -> tuple[Length, Length, Length]:
    """Least and greatest width of the hole, and least depth of weld metal."""
    d_min = t + 8 * mm
    d_max = 2.25 * t_s
    t_s_min = t if t <= 16 * mm else max(t / 2, 16 * mm)
    return d_min, d_max, t_s_min


@calculation
def plug_strength(d: Length, t: Length, t_s: Length, F_EXX: Stress, L: Length | None = None) -> Force:
    """One plug, or one slot ``L`` long, in a plate ``t`` thick and filled to ``t_s``; with the checks of its size."""
    require(t_s <= t, _("The weld metal cannot be deeper than its hole."))
    d_min, d_max, t_s_min = plug_limits(t, t_s)
    check(_("Least width of the hole"), d_min, d, "detailing")
    check(_("Greatest width of the hole"), d, d_max, "detailing")
    check(_("Depth of the weld metal"), t_s_min, t_s, "detailing")
    if L is not None:
        check(_("Length of the slot"), L, 10 * t_s, "detailing", (NTC_BC, "5.2.7"))
    A_s = plug_area(d, d if L is None else L)
    F_s = welds.weld_stress(F_EXX)
    R_s = welds.weld_strength(F_s, A_s)
    return R_s


def check_plug_spacing(d: Length, along: Length, across: Length | None = None, L: Length | None = None) -> None:
    """Between centres. ``across`` is None for a single line, and ``L`` for plugs."""
    clause = (NTC_BC, "5.2.7")
    check(_("Least spacing"), 4 * d if L is None else 2 * L, along, "detailing", clause)
    if across is not None:
        check(_("Least spacing of the lines"), 4 * d, across, "detailing", clause)
        check(_("Greatest spacing of the lines"), across, 200 * mm, "detailing", clause)
