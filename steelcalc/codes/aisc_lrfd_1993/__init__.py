"""AISC Load and Resistance Factor Design Specification for Structural Steel Buildings, 1993."""

from steelcalc.calc.citation import PARTLY_RECALLED, RECALLED, Code

AISC_LRFD = Code("AISC LRFD 1993", {
    RECALLED: {
        "Table B5.1/flange_restraint", "Table B5.1/rolled_flange_limit", "Table B5.1/welded_flange_limit",
        "Table B5.1/noncompact_box_flange_limit", "Table B5.1/noncompact_web_limit", "A-B5.3a/stem_factor",
        "A-B5.3b/round_tube_factor", "B10", "E3", "E3-1", "F1-5", "F1-14", "F1.2/box_lateral_moment", "A-F1-3",
        "A-F1-4", "Table A-F1.1", "A-F2.2", "I2.1/counted_yield_stress",
    },
    PARTLY_RECALLED: {"Table B5.1/compact_web_limit", "F1-1/plastic_moment", "F2.2/web_shear", "I2.1"},
})  # fmt: skip
