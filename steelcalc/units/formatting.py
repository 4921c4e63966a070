"""Python's format specs for quantities: ``f"{P:.2f}"`` is two decimals of the unit that ``P`` is shown in."""

import re
from typing import Any

from steelcalc.errors import InputError
from steelcalc.i18n import _, uses_comma
from steelcalc.units import display

_SPEC = re.compile(r"(.?[<>^])?([-+ ]?)([1-9]\d*)?([,_]?(?:\.\d+)?[eEfFgG]?)(L\$|L|H)?")
_MARKS = str.maketrans(".,", ",.")


def formatted(value: Any, spec: str) -> str:
    """A width is the whole text's. As in forallpeople, ``L`` at the end asks for LaTeX, and ``L$`` for its dollars."""
    match = _SPEC.fullmatch(spec)
    if not match:
        message = _("A quantity cannot be formatted with {spec!r}. Use one like .2f, .3g, .2e or >12.")
        raise InputError(message.format(spec=spec))
    align, sign, width, digits, template = match.groups("")
    number, unit = display.measure(value)
    latex = template.startswith("L")
    if digits:
        written = format(number, sign + digits).lower()
        written = written.translate(_MARKS) if uses_comma() else written
        mantissa, _e, power = written.partition("e")
        mantissa = mantissa.replace(",", "{,}").replace("_", r"\,") if latex else mantissa
        written = (display.scaled_latex if latex else display.scaled_text)(mantissa, int(power) if power else None)
    else:
        written = sign.strip("-") * (number >= 0) + (display.number_latex if latex else display.number_text)(number)
    text = (display.measure_latex if latex else display.measure_text)(written, unit)
    return format(f"${text}$" if template == "L$" or spec == "L" else text, (align or ">") + width)
