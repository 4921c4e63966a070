"""C.1: second-order moments from a first-order analysis."""

from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.codes.common import amplification as common

end_moment_ratio = common.end_moment_ratio.citing(CIRSOC, "C.1")
end_moment_factor = common.end_moment_factor.citing(CIRSOC, "C.1-3")
loaded_span_factor = common.loaded_span_factor.citing(CIRSOC, "Table C-C.1-1")
buckling_load = common.buckling_load.citing(CIRSOC, "C.1")
is_stable = common.is_stable.citing(CIRSOC, "C.1")
member_curve = common.member_curve.citing(CIRSOC, "C.1-2")
member_amplifier = common.member_amplifier.citing(CIRSOC, "C.1-2")
sway_amplifier = common.sway_amplifier.citing(CIRSOC, "C.1-5")
required_moment = common.required_moment.citing(CIRSOC, "C.1-1")
