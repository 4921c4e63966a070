"""Draft Reglamento CIRSOC 301-EL (Argentina), which follows AISC LRFD in SI units."""

from steelcalc.calc.citation import PARTLY_RECALLED, PARTLY_RESTORED, RECALLED, RESTORED, Code

CIRSOC = Code("CIRSOC 301-EL", {
    RESTORED: {
        "A-B.5.3/tube_effective_width", "F.1-13", "F.1-14", "A-F.1-4/slender_rolled_moment",
        "A-F.1-4/slender_welded_moment",
    },
    PARTLY_RESTORED: {
        "B.3(2)(d)", "A-B.5.3/angle_factor", "A-B.5.3/flange_factor", "B.10/extension", "A-E.4.2.2/batten_factor",
        "Table A-F.1-1/plate_buckling", "F.2.2/web_shear", "F.2.2/web_shear_between", "A-F.2.2/stiffened_web_shear",
        "F.5.1.1", "F.5.1.3", "A-G.2/lateral_stress", "A-G.3/buckling_ratio", "J.2.2(b)/long_weld_factor", "K.1-5",
        "K.1-7",
    },
    RECALLED: {
        "Table B.5-1/rolled_flange_limit", "A-B.5.3/stem_factor", "A-B.5.3/round_tube_factor", "E.3", "A-E.3",
        "Table A-F.1-1/limiting_moment",
    },
    PARTLY_RECALLED: {
        "Table B.5-1/compact_web_limit", "C-C.2-6/storey_factor", "A-G.2/local_stress", "Table J.3-3",
        "J.4.3/block_shear",
    },
})  # fmt: skip
CIRSOC_2018 = Code("CIRSOC 301-2018")
"""Cited for the limits that the draft's book of examples does not print."""
