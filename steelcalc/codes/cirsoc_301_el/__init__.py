"""Draft Reglamento CIRSOC 301-EL (Argentina), which follows AISC LRFD in SI units."""

from steelcalc.calc import Code

CIRSOC = Code("CIRSOC 301-EL")
CIRSOC_2018 = Code("CIRSOC 301-2018")
"""Cited for the limits that the draft's book of examples does not print."""
