"""A section with plates of other sizes. Each property changes as it would in a section of plain plates."""

from collections.abc import Mapping
from dataclasses import replace

from steelcalc.calc import quiet
from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.sections import box, i_shape, tube
from steelcalc.sections.properties import Properties
from steelcalc.sections.section import Section
from steelcalc.units import Length

SIZES = ("d", "b_f", "t_f", "t_w")
_TWINS = {"d": "b_f", "b_f": "d", "t_f": "t_w", "t_w": "t_f"}
_SCALED = ("A", "I_x", "S_x", "Z_x", "r_x", "I_y", "S_y", "Z_y", "r_y", "J", "C_w")


def _of_plates(s: Section) -> Properties:
    with quiet():
        if s.shape == "I":
            return i_shape.properties(s.d, s.b_f, s.t_f, s.t_w)
        if s.shape == "box":
            return box.properties(s.b_f, s.t_f, i_shape.web_depth(s.d, s.t_f), s.t_w)
        return tube.properties(s.d, s.t_w)


def resized(s: Section, sizes: Mapping[str, Length]) -> Section:
    """``sizes`` are some of ``SIZES``. A round tube has one diameter and one wall, under either name."""
    if s.shape not in ("I", "box", "pipe"):
        message = _("The properties of {section} cannot be worked out again for another {name}. Override them instead.")
        raise InputError(message.format(section=s.name, name=next(iter(sizes))))
    twins = {_TWINS[name]: size for name, size in sizes.items()} if s.shape == "pipe" else {}
    new = replace(s, **(twins | dict(sizes)))  # type: ignore[arg-type]
    before, after = _of_plates(s), _of_plates(new)
    values = {
        name: getattr(s, name) * (getattr(after, name) / getattr(before, name)) for name in _SCALED if getattr(s, name)
    }
    values["weight"] = s.weight * (after.A / before.A)
    changes = {
        "h": new.d - s.d - 2 * (new.t_f - s.t_f),
        "b": new.b_f - s.b_f - 2 * (new.t_w - s.t_w),
        "k": new.t_f - s.t_f,
    }
    values |= {name: getattr(s, name) + change for name, change in changes.items() if change and getattr(s, name)}
    if flat := next((name for name, value in values.items() if value <= 0), None):
        raise InputError(_("{name} = {got} must be greater than zero.").format(name=flat, got=values[flat]))
    return replace(new, **values, overridden=tuple(sizes), followed=tuple(values))
