"""A catalogue section checked as a whole member, under any of five codes. See docs/members.md."""

from steelcalc.moved import moved

__getattr__ = moved(__name__, batch="steelcalc.batch.checking", cells="steelcalc.batch.cells")
