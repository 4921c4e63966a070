"""What a column's title means, in English or Spanish, and which unknown columns could change a verdict."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from forallpeople import Dimensions

from steelcalc.errors import InputError
from steelcalc.members.member import DIMENSIONS, WORDS
from steelcalc.tables import folded
from steelcalc.units import N, m, unit
from steelcalc.units.physical import NONE, dimensions_of, is_number
from steelcalc.units.reading import split

FORCE, MOMENT, LENGTH = N.dimensions, (N * m).dimensions, m.dimensions
NUMBERS = DIMENSIONS | {"J": (m**4).dimensions, "C_w": (m**6).dimensions}
REQUIRED = ("code", "section", "F_y")
EXPORTED = {"p": "P_u", "m3": "M_ux", "m2": "M_uy", "v2": "V_u", "v3": "V3", "t": "T"}
"""SAP2000's and ETABS's forces. Local axis 2 lies along the web, so M3 bends the strong way."""
DIMENSION_OF = NUMBERS | {"L": LENGTH, "station": LENGTH, "V3": FORCE, "T": MOMENT}
BLANKS = ("", "-", "–", "—")
NO_UNIT = (*BLANKS, "1", "adim", "adim.", "text", "texto", "unitless", "yes/no")

# Titles between two bars are equally good, and a table may have only one of them. Later ones serve if it has none.
_ALIASES = {
    "id": "member mark miembro marca barra elemento | frame | bar | beam | column | brace | viga | trabe | columna"
    " | label | etiqueta | frameid | memberid | element | name | nombre",
    "code": "codigo norma reglamento",
    "section": "shape seccion perfil | analysissection | analsect | analysissect | sectionproperty | sectionname"
    " | designsection | designsect | profile",
    "L_x": "klx lcx",
    "L_y": "kly lcy",
    "L_z": "klz lcz",
    "load_height": "alturadecarga alturadelacarga",
    "peak": "pico",
    "connected": "conectado",
    "connectors": "conectores",
    "compressed": "comprimido",
    "L": "| length | longitud | largo",
    "story": "| storey | level | piso | nivel",
    "unique": "| uniquename",
    "case": "| outputcase | loadcasecombo | combo | combination | loadcombination | combinacion | combinaciondecarga"
    " | loadcase | caso | casodecarga",
    "kind": "| casetype",
    "step": "| steptype",
    "station": "| estacion | loc",
}
_NAMES = {
    folded(word): (name, rank)
    for name in (*_ALIASES, *NUMBERS, *WORDS)
    for rank, words in enumerate(f"{name} {_ALIASES.get(name, '')}".split("|"))
    for word in words.split()
    if word not in ("unique", "kind", "step")
}
_BRACKETS = re.compile(r"([^\[(]*)[\[(](.*)[\])]\s*", re.DOTALL)
_GAP = re.compile(r"[\s_,/]+")
_GREEK = re.compile(r"[Α-ω]")
_SYMBOL = re.compile(
    r"([pntfvqm]([udar]|ed|sd)?|k?l([bcuet]|cr|ef|tb)?|k[bet]?|c[mb]|b(?=[12])|c(?=1))"
    r"[xyz]{0,2}\d{0,2}[xyij]?(u|ed|max|min|major|minor|pos|neg|nt|lt)?|an|anet|u"
)
_TELLING = re.compile(
    r"forc|fuerza|axi[al]|normal|moment|flect|flexi|bend|shear|cortante|corte$|tors|torq|tensi|tracci|compr[ei]s"
    r"|load|cargas?$|thrust|esfuerzo|length|longitud|largo|span$|claro|luz$|height|altura|unbrac|braci|arriostr"
    r"|pandeo|buckl|factor|coef|amplif|net[ao]?$|efectiv|effectiv"
)
_HARMLESS = re.compile(
    r"weight|peso|mass|masa|cost|pri?ec|elev|level|nivel|cota|station|spacing|offset|coord|centroid|not[ae]|comm?ent"
    r"|observ|grid|eje"
)
_RESULTS = re.compile(r"[ptv]c|mc[xy]|[xyz][ij12]?")
"""The strengths that the check itself writes, and coordinates."""


class Title(NamedTuple):
    key: str
    unit: str


def dimensions(spelled: str) -> Dimensions | None:
    """Those of a unit. None if the text is no unit."""
    try:
        return dimensions_of(unit(spelled)) if spelled else None
    except InputError:
        return None


@lru_cache(maxsize=1024)
def parts(title: str) -> Title:
    """A title's folded name, and its unit: ``P_u [kN]``, ``Pu (kN)``, ``Pu, kN`` or ``P_u_kN``."""
    name, spelled = title, ""
    if match := _BRACKETS.fullmatch(title):
        name, spelled = match[1], match[2].strip()
    elif folded(title) not in _NAMES:
        gaps = (gap for gap in _GAP.finditer(title) if gap.start())
        if gap := next((gap for gap in gaps if dimensions(title[gap.end() :].replace("_", " "))), None):
            name, spelled = title[: gap.start()], title[gap.end() :].replace("_", " ")
    return Title("?" * bool(_GREEK.search(name)) + folded(name), "" if spelled.lower() in NO_UNIT else spelled)


def meaning(title: str, export: bool = False) -> tuple[str, int] | None:
    """The name that a title stands for, and its rank among that name's titles."""
    key = parts(title).key
    if export and key in (*EXPORTED, "load"):
        return EXPORTED.get(key, "case"), 0
    return _NAMES.get(key)


def names_in(titles: Iterable[str], export: bool = False) -> set[str]:
    return {found[0] for title in titles if (found := meaning(title, export))}


def is_export(titles: list[str]) -> bool:
    """Whether these are the frame forces of SAP2000 or ETABS. Only then is the sign of a bare P known."""
    keys, names = {parts(title).key for title in titles}, names_in(titles)
    theirs = "outputcase" in keys or keys & {"v2", "v3", "m2", "m3"}
    placed = names & {"case", "station"} or keys >= set(EXPORTED)
    return bool("p" in keys and theirs and placed and names & {"id", "unique"})


def _cell_dimensions(cell: Any) -> Dimensions | None:
    if not isinstance(cell, str):
        return dimensions_of(cell) if is_number(cell) else None
    try:
        return dimensions(split(re.sub(r"(?<=\d)[.,](?=\d)|^\(|(?<=\d)\)", "", cell))[1])
    except InputError:
        return None


def has_digits(cell: Any) -> bool:
    """Whether a cell starts as a number does, or holds a formula that was never calculated."""
    return bool(re.match(r"=|[-+−±(\s]*[.,]?\d", cell)) if isinstance(cell, str) else is_number(cell)


def may_matter(title: str, cells: list[Any]) -> bool:
    """Whether an unknown column may hold a force, a length or a factor. ``cells`` are some that are not blank."""
    key, spelled = parts(title)
    if cells and not any(map(has_digits, cells)):
        return False
    words = [folded(word) for word in re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", title))]
    if any(map(_TELLING.match, words)):
        return True
    if any(map(_HARMLESS.match, words)) or _RESULTS.fullmatch(key) or re.match(r"[Nn]\.? ?[°º]", title):
        return False
    if any(map(_SYMBOL.fullmatch, (key, *words[:1]))):
        return True
    kinds = (FORCE, MOMENT, LENGTH, (N / m).dimensions)
    found = [each for each in map(_cell_dimensions, cells) if each != NONE]
    return dimensions(spelled) in kinds or 2 * sum(each in kinds for each in found) >= max(len(found), 1)
