"""Equations that our copy of the code has lost and that nothing restores. Asking for one is refused."""

from typing import NoReturn

from steelcalc.calc.citation import Citation
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.errors import OutOfScope
from steelcalc.i18n import _


def refuse(clause: str, reason: str) -> NoReturn:
    """Raise ``OutOfScope`` under a clause, from outside that clause's formula."""
    raise OutOfScope(f"{Citation(NTC_BC, clause).place}: {reason}")


def _lost(clause: str) -> NoReturn:
    refuse(clause, _("this equation is missing from the copy of the code that steelcalc follows."))


def transverse_load_factor() -> NoReturn:
    """C from the deflection under a transverse load. ``amplification.loaded_span_factor`` is the code's alternative."""
    _lost("1.5.1.1 b")


def connector_force() -> NoReturn:
    """The force that shear connectors pass between an encased section and its concrete."""
    _lost("3.6.1.4 (3.66, 3.67)")


def stiffener_size() -> NoReturn:
    """The least area and inertia of an intermediate stiffener."""
    _lost("4.5.7")
