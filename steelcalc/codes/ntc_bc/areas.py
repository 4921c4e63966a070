"""2.1: net and effective areas."""

from steelcalc.calc import formula, in_scope
from steelcalc.codes.common import areas as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Length, mm

net_area = common.net_area.citing(NTC_BC, "2.1.2 b")
net_width = common.net_width.citing(NTC_BC, "2.1.2 c")
unfolded_width = common.unfolded_width.citing(NTC_BC, "2.1.2")
effective_area = common.effective_area.citing(NTC_BC, "2.1.3 (2.1–2.3)")
shear_lag = common.shear_lag.citing(NTC_BC, "2.1.3 (2.4)")
welded_plate_shear_lag = common.welded_plate_shear_lag.citing(NTC_BC, "2.1.3 (2.5)")


@formula(NTC_BC, "2.1.2 a")
def deducted_width(d_h: Length) -> Length:
    """Width deducted for a hole.

    Why: Punching damages a ring of steel round the hole, so that ring is not counted.
    """
    d_n = d_h + 1.5 * mm
    return d_n


@formula(NTC_BC, "2.1.3 a")
def bolted_shear_lag(n: int, wide_flanges: bool = False) -> float:
    """Tabulated shear-lag factor.

    ``n`` bolts in each line. ``wide_flanges``: an I, or its tee, held by flanges at least 2/3 of its depth wide.
    """
    in_scope(n >= 2, _("U is not tabulated for a single bolt."))
    if n < 3:
        U = 0.75
    else:
        U = 0.90 if wide_flanges else 0.85
    return U


@formula(NTC_BC, "2.1.3 a")
def bolted_angle_shear_lag(n: int) -> float:
    """Tabulated shear-lag factor of an angle held by one leg."""
    in_scope(n >= 2, _("clause 5.1.1 asks for at least two bolts in a joint."))
    U = 0.80 if n >= 4 else 0.60
    return U
