"""Reglamento CIRSOC 301-2018 (Argentina): AISC 360-10's layout, with much of the draft CIRSOC 301-EL kept."""

from steelcalc.calc.citation import RESTORED, Code
from steelcalc.units import MPa

CIRSOC_2018 = Code("CIRSOC 301-2018", {RESTORED: {"J.4.5/flexural_rupture"}})
"""Equal to the draft's ``CIRSOC_2018``, which cites the few clauses that the draft's package borrows."""

E, G = 200_000 * MPa, 77_200 * MPa
