"""C.1: second-order moments from a first-order analysis."""

from steelcalc.calc import check, formula, in_scope, quiet
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018
from steelcalc.codes.common import amplification as common
from steelcalc.i18n import _
from steelcalc.units import Force

B_2_max = 1.5
"""2018, Appendix 8.1: a storey that amplifies more needs a second-order analysis."""

end_moment_ratio = common.end_moment_ratio.citing(CIRSOC, "C.1")
end_moment_factor = common.end_moment_factor.citing(CIRSOC, "C.1-3")
loaded_span_factor = common.loaded_span_factor.citing(CIRSOC, "Table C-C.1-1")
buckling_load = common.buckling_load.citing(CIRSOC, "C.1")
is_stable = common.is_stable.citing(CIRSOC, "C.1")
member_curve = common.member_curve.citing(CIRSOC, "C.1-2")
member_amplifier = common.member_amplifier.citing(CIRSOC, "C.1-2")
required_moment = common.required_moment.citing(CIRSOC, "C.1-1")


def is_stiff_enough(sum_P_u: Force, sum_P_e2: Force) -> bool:
    """Check that a stable storey is within the method. Ask before ``sway_amplifier``, which refuses any other."""
    with quiet():
        B_2 = common.sway_amplifier(sum_P_u, sum_P_e2)
    return check(_("Greatest B_2 that the method allows"), B_2, B_2_max, "detailing", (CIRSOC_2018, "Appendix 8.1"))


@formula(CIRSOC_2018, "Appendix 8.1")
def _admit(B_2: float) -> None:
    """Limit of the method."""
    in_scope(B_2 <= B_2_max, _("B_2 = {got} is above 1.5, where this method stops."), got=B_2)


@formula(CIRSOC, "C.1-5")
def sway_amplifier(sum_P_u: Force, sum_P_e2: Force) -> float:
    """Amplifier for the sway of the storey."""
    B_2 = common.sway_amplifier(sum_P_u, sum_P_e2)
    _admit(B_2)
    return B_2
