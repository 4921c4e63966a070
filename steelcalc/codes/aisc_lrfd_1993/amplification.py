"""C1: second-order moments from a first-order analysis.

Ask ``is_stable`` before either amplifier: past the buckling load their formulas give harmless-looking numbers, so
they refuse.
"""

from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import amplification as common

end_moment_ratio = common.end_moment_ratio.citing(AISC_LRFD, "C1")
end_moment_factor = common.end_moment_factor.citing(AISC_LRFD, "C1-3")
loaded_span_factor = common.loaded_span_factor.citing(AISC_LRFD, "Table C-C1.1")
buckling_load = common.buckling_load.citing(AISC_LRFD, "C1")
is_stable = common.is_stable.citing(AISC_LRFD, "C1")
member_curve = common.member_curve.citing(AISC_LRFD, "C1-2")
member_amplifier = common.member_amplifier.citing(AISC_LRFD, "C1-2")
sway_amplifier = common.sway_amplifier.citing(AISC_LRFD, "C1-5")
required_moment = common.required_moment.citing(AISC_LRFD, "C1-1")
