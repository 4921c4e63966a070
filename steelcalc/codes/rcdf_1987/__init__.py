"""Mexico City's building code of 1987, and its complementary norms for earthquake design."""

from steelcalc.calc.citation import PARTLY_RECALLED, RECALLED, Code

RCDF = Code("RCDF 1987")
NTC_SEISMIC = Code("NTC Sismo 1987", {
    RECALLED: {"9.1", "9.3"},
    PARTLY_RECALLED: {"3"},
})  # fmt: skip
