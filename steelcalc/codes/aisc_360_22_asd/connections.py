"""A joint under AISC 360-22, with service forces and allowable strengths."""

from steelcalc.codes.aisc_360_22.connections import rules
from steelcalc.codes.aisc_360_22.methods import ASD

RULES = rules(ASD)
