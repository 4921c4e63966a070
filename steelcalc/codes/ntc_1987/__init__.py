"""Normas Técnicas Complementarias for steel structures, Mexico City, 1987."""

from steelcalc.calc.citation import RESTORED, Code

NTC_1987 = Code("NTC 1987", {
    RESTORED: {"eq. 8.2", "eq. 8.3"},
})  # fmt: skip
