"""1.4.1: the strength and stiffness of concrete."""

from steelcalc.codes.common import concrete
from steelcalc.codes.ntc_concrete import NTC_CONCRETE

nominal_strength = concrete.nominal_strength.citing(NTC_CONCRETE, "1.4.1")
modulus = concrete.modulus.citing(NTC_CONCRETE, "1.4.1")
