"""Section 3.6.1: composite columns, by AISC's method with the nominal strength of the concrete."""

from steelcalc.codes.common import composite, concrete
from steelcalc.codes.ntc_1995 import NTC_1995

modified_yield_stress = composite.modified_yield_stress.citing(NTC_1995, "3.6.1")
modified_modulus = composite.modified_modulus.citing(NTC_1995, "3.6.1")
concrete_modulus = concrete.modulus.citing(NTC_1995, "3.6.1")
nominal_concrete_strength = concrete.nominal_strength.citing(NTC_1995, "3.6.1")
