"""D2: members in tension."""

from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.common import tension as common

gross_yielding = common.gross_yielding.citing(AISC_360, "D2-1")
net_fracture = common.net_fracture.citing(AISC_360, "D2-2")
