"""5.1: what any joint must meet."""

from steelcalc.calc import check
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Force, kgf

LEAST_STRENGTH = 5000 * kgf


def check_least_strength(R_joint: Force) -> None:
    """A joint that passes on a computed force, however small. Lacing, sag rods and purlin seats are exempt."""
    check(_("Least strength of a joint"), LEAST_STRENGTH, R_joint, "detailing", (NTC_BC, "5.1.1"))
