"""A catalogue section checked as a whole member, under any edition of ``codes`` that has one. See docs/members.md."""

from steelcalc.moved import moved

_EDITIONS = ("aisc_360_22", "aisc_asd_1989", "aisc_lrfd_1993", "cirsoc_301_el", "ntc_bc")

__getattr__ = moved(
    __name__,
    batch="steelcalc.batch.checking",
    cells="steelcalc.batch.cells",
    **{name: f"steelcalc.codes.{name}.member" for name in _EDITIONS},
    **{name: f"steelcalc.codes.common.members.{name}" for name in ("shared", "q_method", "i_beams")},
)
