"""ASCE/SEI 7-22, Minimum Design Loads, to which AISC 360-22 sends its load combinations."""

from steelcalc.calc import Code
from steelcalc.calc.citation import EVERY_CLAUSE, RECALLED

ASCE_7 = Code("ASCE 7-22", {RECALLED: {EVERY_CLAUSE}})
