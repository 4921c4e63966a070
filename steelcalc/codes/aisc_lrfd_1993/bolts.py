"""J3: bolts."""

from steelcalc.codes.aisc_lrfd_1993 import AISC_LRFD
from steelcalc.codes.common import bolts as common

bolt_area = common.bolt_area.citing(AISC_LRFD, "J3.6")
bolt_shear = common.bolt_shear.citing(AISC_LRFD, "J3.6")
