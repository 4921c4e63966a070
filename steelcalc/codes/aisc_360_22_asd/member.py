"""A member under AISC 360-22, with service forces and allowable strengths."""

from steelcalc.codes.aisc_360_22.member import edition
from steelcalc.codes.aisc_360_22.methods import ASD
from steelcalc.codes.aisc_360_22_asd import AISC_360_ASD

EDITION = edition(ASD, AISC_360_ASD, "360a", 55)
