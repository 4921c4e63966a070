"""The five texts whose examples the workbook reproduces."""

from typing import NamedTuple

from steelcalc.calc import Code
from steelcalc.i18n import N_


class Source(NamedTuple):
    code: Code
    credit: str


SOURCES = {
    "debuen": Source(
        Code("de Buen"),
        N_("Oscar de Buen López de Heredia, steel design book, chapters 1 and 2 (SMIE and Fundación ICA)"),
    ),
    "course": Source(
        Code(N_("1999 course")),
        N_("Notes of a Mexican professional course on steel design, coordinated by Héctor Soto Rodríguez (1999)"),
    ),
    "cirsoc": Source(
        Code(N_("CIRSOC examples")),
        N_("CIRSOC, worked examples for the draft Reglamento CIRSOC 301-EL, part I (Argentina)"),
    ),
    "gonzalez": Source(
        Code("González Galindo"),
        N_("Edith Adriana González Galindo, thesis on allowable-stress design of steel columns (UNAM, 2016)"),
    ),
    "office": Source(
        Code(N_("Office building study")),
        N_("UNAM study of a three-storey concrete office building under the 1987 Mexico City code"),
    ),
    "steelcalc": Source(Code("steelcalc"), N_("steelcalc's own example")),
}
