"""Normas Técnicas Complementarias for concrete structures, Mexico City, 1987: what steel design needs of them."""

from steelcalc.calc.citation import PARTLY_RECALLED, Code

NTC_CONCRETE = Code("NTC Concreto 1987", {
    PARTLY_RECALLED: {"1.3.2/sway_limit", "2.1.3"},
})  # fmt: skip
