"""Refusals under a clause. The three functions of no arguments are released names: each says what to call instead."""

from typing import NoReturn

from steelcalc.calc.citation import Citation
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.errors import OutOfScope
from steelcalc.i18n import _


def refuse(clause: str, reason: str) -> NoReturn:
    """Raise ``OutOfScope`` under a clause, from outside that clause's formula."""
    raise OutOfScope(f"{Citation(NTC_BC, clause).place}: {reason}")


def _lost(clause: str, name: str) -> NoReturn:
    refuse(clause, _("our copy of the code has lost this equation. {name} has it, rebuilt.").format(name=name))


def transverse_load_factor() -> NoReturn:
    _lost("1.5.1.1 b", "amplification.deflection_factor")


def connector_force() -> NoReturn:
    _lost("3.6.1.4 (3.66, 3.67)", "connectors.transfer_force")


def stiffener_size() -> NoReturn:
    _lost("4.5.7", "stiffeners.intermediate_pair")
