"""AISC Specification for Structural Steel Buildings, Allowable Stress Design, 1989, which IMCA 1987 follows."""

from steelcalc.calc.citation import PARTLY_RECALLED, RECALLED, Code

AISC_ASD = Code("AISC ASD 1989", {
    RECALLED: {
        "A5.2", "A-B5.2a", "A-B5.2b", "A-B5.2c", "B10", "C-E3", "F4/buckling_coefficient", "H2", "H2-1", "J2.2a",
        "Table J2.5", "J3.7, J3.8, J3.9", "J3.8/least_pitch", "Table J3.5",
    },
    PARTLY_RECALLED: {"F4/allowable_shear_stress", "F4, J4", "J9/allowable_bearing"},
})  # fmt: skip
