"""Section names as people write them, reduced to a family and its numbers."""

import re
import unicodedata

Key = tuple[str, tuple[float, ...]]

_SAME = {"IPB": "HEB", "IPBL": "HEA", "IPBV": "HEM", "INP": "IPN", "PNI": "IPN", "UNP": "UPN", "PNU": "UPN"}
_SAME |= {"IPR": "IR", "CPS": "CE", "APS": "L", "PTR": "OR", "PER": "OR", "IE": "S"}
_NAME = re.compile(r"(2?) ?([A-Z]+)[ -]*([\d.].*?) ?([ABM]?)")
_LENGTH_UNIT = re.compile(r"(?<=\d) ?(MM|IN|PULG|PLG)(?![A-WYZ])")
_WEIGHT_UNIT = re.compile(r" ?(?:(KGF?/ML?)|LBS?/(?:FT|PIE))\s*$", re.IGNORECASE)
_NUMBER = re.compile(r"(?:(\d{1,2})[ -]+)?(\d{1,2})/([1-9]\d?)|(\d{1,4}\.?\d{0,6}|\.\d{1,6})")


def weight_unit(name: str) -> str:
    """``"kg/m"`` or ``"lb/ft"`` if the name ends in one of them."""
    found = _WEIGHT_UNIT.search(name)
    return "" if not found else "kg/m" if found[1] else "lb/ft"


def parse(name: str) -> Key | None:
    """``"hss 3-1/2 × 3½ × .25"`` is ``("HSS", (3.5, 3.5, 0.25))``. None if it is no section's name at all."""
    text = unicodedata.normalize("NFKC", re.sub(r"[¼-¾⅐-⅞]", r" \g<0>", name)).upper()
    text = " ".join(text.translate(str.maketrans("⁄,×*–", "/.XX-", "\"”“″′'")).split())
    match = _NAME.fullmatch(_LENGTH_UNIT.sub("", _WEIGHT_UNIT.sub("", text)))
    if not match:
        return None
    numbers = []
    for part in match[3].split("X"):
        found = _NUMBER.fullmatch(part.strip())
        if not found:
            return None
        numbers.append(float(found[4]) if found[4] else int(found[1] or 0) + int(found[2]) / int(found[3]))
    family = _SAME.get(match[2] + match[4], match[2] + match[4])
    if family in ("L", "LD") and len(numbers) == 3:
        numbers[:2] = sorted(numbers[:2], reverse=True)
    return match[1] + family, tuple(numbers)
