"""ANSI/AISC 360-22, Specification for Structural Steel Buildings, by LRFD and by ASD."""

from steelcalc.calc.citation import PARTLY_RECALLED, PARTLY_RESTORED, RECALLED, RESTORED, Code
from steelcalc.units import ksi

AISC_360 = Code("AISC 360-22", {
    RESTORED: {"F2-7", "F9-9", "G2-18, G2-19", "G5-2a", "Table D3.1 (6)"},
    PARTLY_RESTORED: {"F8"},
    RECALLED: {
        "B3-1", "B3-2", "Table B4.1a", "Table B4.1b/welded_flange_limits", "Table B4.1b/unequal_web_limit",
        "A-8-1", "A-8-2", "A-8-4", "A-8-6", "A-8-7", "A-8-8", "C-A-7-5",
        "C-I3-1", "Commentary I3.2d", "I2.1a(d)",
        "J2.2b/least_length", "J2.2b/least_lap", "J3.4", "J3.6", "Table J3.2/rod_stress",
    },
    PARTLY_RECALLED: {
        "J2-1", "J2.2b/greatest_leg", "Table J2.4", "Table J3.1", "Table J3.2", "Table J3.3", "Table J3.4",
        "J3.9", "J10-4, J10-5", "J10-6, J10-7",
    },
})  # fmt: skip

E = 29_000 * ksi
G = 11_200 * ksi
