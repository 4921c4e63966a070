"""Which shapes a column example offers."""

from steelcalc.calc import quiet
from steelcalc.codes.aisc_lrfd_1993 import slender
from steelcalc.sections.section import Section
from steelcalc.units import ksi


def stocky_plates(s: Section) -> dict[str, float] | None:
    """Keeps a list to the I shapes with no slender plate in 50 ksi steel."""
    with quiet():
        stocky = s.b_f / (2 * s.t_f) <= slender.flange_limit(50 * ksi) and s.h / s.t_w <= slender.web_limit(50 * ksi)
    return {} if stocky else None
