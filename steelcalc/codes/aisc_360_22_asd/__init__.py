"""AISC 360-22 by allowable strength design. Its clauses are those of ``aisc_360_22``."""

from steelcalc.calc import Code

AISC_360_ASD = Code("AISC 360-22 ASD")
