"""Normas Técnicas Complementarias for steel structures, Mexico City, 1995."""

from steelcalc.calc.citation import PARTLY_RECALLED, RECALLED, Code

NTC_1995 = Code("NTC 1995", {
    RECALLED: {"2.3.6/angle_factor", "3.3.2.2/length_factor", "3.3.2.2/elastic_length_factor"},
    PARTLY_RECALLED: {"2.3.6/flange_factor", "3.3.2.1/section_moment"},
})  # fmt: skip
