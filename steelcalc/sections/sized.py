"""Names that spell out a section's sizes, or a pair of rolled shapes."""

import re
from collections.abc import Callable

from steelcalc.errors import InputError
from steelcalc.i18n import _
from steelcalc.sections import made
from steelcalc.sections.names import parse
from steelcalc.sections.section import Section
from steelcalc.units import Length, inch, m, mm
from steelcalc.units.reading import read

_MAKERS: dict[str, dict[int, Callable[..., Section]]] = {
    "IRAML": {2: lambda b, t: made.metric_angle(b, b, t), 3: made.metric_angle},
    "RHS": {2: lambda b, t: made.rectangular_tube(b, b, t), 3: made.rectangular_tube},
    "CHS": {2: made.round_tube},
    "TUBO": {2: made.round_tube, 3: made.rectangular_tube},
    "PL": {2: made.flat_bar},
    "RB": {1: made.round_bar},
    "I": {4: made.welded_section, 6: made.welded_section},
}
"""By prefix, and by how many sizes follow it."""
_SAME = {"IRAM": "IRAML", "SHS": "RHS", "FB": "PL", "PLACA": "PL", "SOL": "PL", "OS": "RB"}
_EXAMPLES = "IRAM L 50x50x5, RHS 100x50x3, CHS 88.9x3.2, PL 200x20, RB 25, I 800x300x20x8"
_PAIR = re.compile(r"\s*2\s*[xX×]?\s*([A-Za-z].*?)\s*(LLBB|SLBB)?\s*(?:(?:gap|sep\.?)\s*(.+))?", re.IGNORECASE)


def by_sizes(name: str) -> Section | None:
    """Sizes are in millimetres, unless the name ends in ``in`` or has a fraction. None for any other kind of name."""
    key = parse(re.sub(r"(?i)^\s*IRAM\s+L", "IRAML", re.sub("^\\s*[Øø⌀]", "RB", name)))
    if key is None or (makers := _MAKERS.get(_SAME.get(key[0], key[0]))) is None:
        return None
    if len(key[1]) not in makers or not all(key[1]):
        message = _("{name!r} needs other sizes. Such names look like: {names}.")
        raise InputError(message.format(name=name, names=_EXAMPLES))
    unit = inch if re.search(r'(?i)/|[¼-¾⅐-⅞"″]|\d ?(in|pulg|plg)\b', name) else mm
    return makers[len(key[1])](*(size * unit for size in key[1]))


def whole_millimetre_angle(name: str) -> Section | None:
    """``L 50x50x5``, whose round legs are those of no angle in inches."""
    key = parse(name)
    if key and key[0] == "L" and len(key[1]) in (2, 3) and all(leg >= 20 and leg % 5 == 0 for leg in key[1][:-1]):
        return by_sizes(f"IRAM {name}")
    return None


def paired(name: str, single: Callable[[str], Section]) -> Section | None:
    """``2L4x4x1/2x3/8``, ``2L6x4x1/2 SLBB gap 10 mm`` or ``2UPN 200``. With no gap, the backs touch."""
    if not (found := _PAIR.fullmatch(name.strip())):
        return None
    part, gap = found[1], 0 * m
    if (key := parse(part)) and len(key[1]) == 4:
        part = re.split(r"[xX×*](?=[^xX×*]*$)", part)[0]
        gap = key[1][3] * (mm if key[1][0] > 12 else inch)
    apart: Length = read("gap", found[3], m.dimensions) if found[3] else gap
    return made.pair(single(part), apart, (found[2] or "").upper() == "SLBB")
