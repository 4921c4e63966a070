"""What is asked about a member: its section, steel, lengths and forces, each read and checked."""

from typing import Any, get_args

from steelcalc.calc.sheet import RECORDING, unknown
from steelcalc.codes.common.members import given as said
from steelcalc.codes.common.members.given import Member as Member
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _
from steelcalc.members.editions import found_codes
from steelcalc.sections.catalogue import section
from steelcalc.sections.resizing import SIZES, resized
from steelcalc.sections.section import Section
from steelcalc.tables import folded
from steelcalc.units import MPa, N, Quantity, m, si
from steelcalc.units.physical import NONE, is_number
from steelcalc.units.reading import read

CODES = found_codes()
ALLOWABLE = "aisc-asd-1989"
"""A code of service forces and allowable strengths. ``Edition.service`` tells any such code."""
LENGTHS = ("L_x", "L_y", "L_b")
FORCES = ("P_u", "M_ux", "M_uy", "V_u")
LOCAL_FORCES = ("M_ox", "M_oy", "V_m", "V_uy")
"""Those of one section, and the shear along the flanges. A blank one is unsaid; a blank one of ``FORCES`` is zero."""
DIMENSIONS = {
    "F_y": MPa.dimensions, "F_u": MPa.dimensions, **dict.fromkeys(LENGTHS, m.dimensions), "C_b": NONE,
    "P_u": N.dimensions, "M_ux": (N * m).dimensions, "M_uy": (N * m).dimensions, "V_u": N.dimensions,
    "A_e": (m**2).dimensions, "K_x": NONE, "K_y": NONE, "L_z": m.dimensions, "M_ox": (N * m).dimensions,
    "M_oy": (N * m).dimensions, "V_m": N.dimensions, "A_fn": (m**2).dimensions, "V_uy": N.dimensions,
    **dict.fromkeys(("a_conn", "a_stiff", "L_v"), m.dimensions),
}  # fmt: skip
"""The numbers that describe a member."""
WORDS = {
    "load_height": get_args(said.LoadHeight), "peak": get_args(said.Peak), "connected": get_args(said.Connected),
    "truss_kind": get_args(said.TrussKind), "connectors": get_args(said.Connectors),
    "compressed": get_args(said.Compressed), "web_panel": get_args(said.WebPanel),
    "tube_wall": get_args(said.TubeWall), "tube_seam": get_args(said.TubeSeam),
}  # fmt: skip
"""The inputs that are one of a few words."""
UNSAID = "not stated"
"""A dropdown's blank."""

_SYNONYMS = {
    "top": ("top flange", "superior", "arriba", "patín superior", "ala superior"),
    "centre": ("center", "centroid", "web", "bottom", "centro", "centroide", "alma", "inferior"),
    "end": ("extremo",),
    "inside": ("interior", "dentro"),
    "centroid": ("centre", "center", "centroide", "centro", "baricentro"),
    "long-leg": ("long", "ala larga", "larga"),
    "short-leg": ("short", "ala corta", "corta"),
    "planar": ("plane", "plana"),
    "space": ("box", "espacial"),
    "welded": ("soldados", "soldado", "con costura"),
    "pretensioned": ("slip-critical", "pretensados", "pretensionados"),
    "snug": ("snug-tight", "apriete normal", "ajustados"),
    "flange": ("patín", "ala"),
    "stem": ("toe", "alma", "punta"),
    "bottom": ("bottom flange", "inferior", "abajo", "patín inferior", "ala inferior"),
    "both": ("ambos", "ambas"),
    "interior": ("inside", "inner"),
    "reduced": ("A500", "reducida"),
    "full": ("whole", "A1085", "A1065", "completa"),
    "seamless": ("sin costura",),
}
_BLANKS = ("", folded(UNSAID), folded("sin indicar"))
_BY_FOLDED = {folded(code): code for code in CODES}
# Far wider than practice: they catch a wrong unit or a misread thousands mark.
_RANGES: dict[str, tuple[Any, Any]] = {
    "F_y": (150 * MPa, 1000 * MPa), "F_u": (150 * MPa, 1500 * MPa), "C_b": (0.2, 5),
    **dict.fromkeys((*LENGTHS, "L_z", "a_conn"), (0 * m, 500 * m)), "K_x": (0.1, 20), "K_y": (0.1, 20),
    **dict.fromkeys(("a_stiff", "L_v"), (0.01 * m, 500 * m)),
}  # fmt: skip
_LARGEST_FORCE = 1e15


class BadValue(InputError):
    """An ``InputError`` that knows its input, so that a table can name the column."""

    def __init__(self, name: str, message: object) -> None:
        super().__init__(str(message))
        self.name = name


def known_code(name: object) -> str:
    """A code's id, from its name in any case and with any punctuation."""
    if code := _BY_FOLDED.get(folded(str(name))):
        return code
    message = _("There is no code {name!r}.").format(name=str(name))
    raise BadValue("code", unknown(message, "", CODES))


def is_listed(s: Section) -> bool:
    """Whether this is the catalogue's own section, which its name then stands for."""
    try:
        return s == section(s.name)
    except InputError:
        return False


def _number(name: str, given: Any) -> Any:
    dimensions = DIMENSIONS[name]
    if given is None or (isinstance(given, str) and not given.strip()):
        return Quantity(0, dimensions) if name in FORCES else 1.0 if name == "C_b" else None
    if isinstance(given, Quantity) and given.dimensions == dimensions and abs(given.value) < _LARGEST_FORCE:
        value = given
    elif dimensions != NONE and is_number(given) and not hasattr(given, "dimensions") and given == 0:
        value = Quantity(0, dimensions)
    else:
        try:
            value = read(name, given, dimensions)
        except InputError as error:
            raise BadValue(name, error) from None
    if abs(si(value)) >= _LARGEST_FORCE:
        raise BadValue(name, _("{name} = {got} is far outside any structure's range.").format(name=name, got=given))
    if name in _RANGES and not si(_RANGES[name][0]) <= si(value) <= si(_RANGES[name][1]):
        low, high = _RANGES[name]
        message = _("{name} = {got} must lie between {low} and {high}.")
        raise BadValue(name, message.format(name=name, got=given, low=low, high=high))
    return value


def _word(name: str, given: Any) -> str | None:
    typed = "" if given is None else folded(str(given))
    for word in WORDS[name]:
        if typed and typed in map(folded, (word, *_SYNONYMS[word])):
            return word
    if typed in _BLANKS and (typed or given is None or not str(given).strip(" -–—")):
        return None
    raise BadValue(name, unknown(_("{name} cannot be {got!r}.").format(name=name, got=given), "", WORDS[name]))


def _section(name: Any, overrides: dict[str, Any]) -> Section:
    """The section with the user's own values, each carried through to what follows from it."""
    key = "section"
    try:
        s = section(name)
        if set(s.overridden) & set(SIZES):  # ``overriding`` left those sizes on their own
            s, overrides = section(s.name), {each: getattr(s, each) for each in s.overridden} | overrides
        sizes = {}
        for key, given in overrides.items():
            if key not in s.properties:
                message = _("A member has no input or section property {name!r}.").format(name=key)
                raise unknown(message, key, [*DIMENSIONS, *WORDS, *s.properties])
            value = getattr(s.overriding(**{key: given}), key)
            if key in SIZES and value != getattr(s, key):
                sizes[key] = value
        if sizes:
            key = next(iter(sizes))
            s = resized(s, sizes)
        return s.overriding(**overrides) if overrides else s
    except InputError as error:
        raise BadValue(key, error) from None


def _area(name: str, given: Quantity | None, gross: Quantity, message: str) -> Quantity | None:
    """The gross area may be typed as a sheet rounds it."""
    if given is not None and not 0 < given <= 1.001 * gross:
        raise BadValue(name, _(message).format(A=gross))
    return given and min(given, gross)


def read_member(name: Any, code: object, given: dict[str, Any], units: str | None = None) -> Member:
    """``given`` holds texts or quantities: the member's numbers and words, and any section property to override."""
    for key, text in (("code", code), ("section", name)):
        if text is None or text == "":
            raise BadValue(key, _("{name} is blank, and every check needs it.").format(name=key))
    code = known_code(code)
    own = {key: value for key, value in given.items() if not (key in DIMENSIONS or key in WORDS or value is None)}
    s = _section(name, own)
    values = {key: _number(key, given.get(key)) for key in DIMENSIONS}
    values |= {key: _word(key, given[key]) for key in WORDS if key in given}
    if values["F_y"] is None:
        raise BadValue("F_y", _("{name} is blank, and every check needs it.").format(name="F_y"))
    if values["F_u"] is not None and values["F_u"] < values["F_y"]:
        raise BadValue("F_u", _("F_u cannot be less than F_y."))
    message = N_("A_e must be greater than zero, and at most the gross area, {A}.")
    values["A_e"] = _area("A_e", values["A_e"], s.A, message)
    message = N_("A_fn must be greater than zero, and at most the area of one flange, {A}.")
    values["A_fn"] = _area("A_fn", values["A_fn"], said.tension_flange(s, values.get("compressed")), message)
    if (side := values.get("compressed")) and (either := said.sides(s)) and side not in (*either, "both"):
        message = _("{name} cannot be {got!r}.").format(name="compressed", got=given["compressed"])
        raise BadValue("compressed", unknown(message, "", (*either, "both")))
    for amplified, end in (("M_ux", "M_ox"), ("M_uy", "M_oy")):
        if values[end] and values["P_u"] > 0 and not values[amplified]:
            message = _("{end} is not amplified: under compression, give {amplified} too.")
            raise BadValue(amplified, message.format(end=end, amplified=amplified))
    return Member(code, s, **values, units=sheet.system if (sheet := RECORDING.get()) else units)
