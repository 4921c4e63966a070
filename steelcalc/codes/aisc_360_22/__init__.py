"""ANSI/AISC 360-22, Specification for Structural Steel Buildings, by load and resistance factor design."""

from steelcalc.calc.citation import RECALLED, RESTORED, Code
from steelcalc.units import ksi

AISC_360 = Code("AISC 360-22", {
    RESTORED: {"F2-7"},
    RECALLED: {"Table B4.1a", "Table B4.1b/flange_limits", "Table B4.1b/compact_web_limit"},
})  # fmt: skip

E = 29_000 * ksi
G = 11_200 * ksi
