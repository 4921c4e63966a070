"""4.5.2 and 4.5.3: cover plates."""

from steelcalc.calc import check, formula
from steelcalc.codes.common import cover_plates as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Inertia, Modulus, Moment

end_length = common.extension.citing(NTC_BC, "4.5.3")


@formula(NTC_BC, "4.5.3")
def plate_force(M: Moment, Q: Modulus, I: Inertia) -> Force:
    """Force in a cover plate, from the whole section.

    Why: A plate has no force at its end. It must pick up its whole share through the welds before it can be counted.
    """
    T_p = M * Q / I
    return T_p


def check_bolted_share(A_plates: Area, A_flange: Area) -> None:
    """Of a bolted or riveted girder. ``A_flange`` includes the plates."""
    check(_("Share of the flange in cover plates"), A_plates, 0.7 * A_flange, "detailing", (NTC_BC, "4.5.2"))
