"""Argentina's terms, laid over the Spanish translation, which is written in Mexico's."""

import re
from functools import cache
from typing import NamedTuple


class Term(NamedTuple):
    """Each region's singular and plural, parted by a slash."""

    english: str
    mexico: str
    argentina: str
    turns_feminine: bool = False


TERMS = (
    Term("allowable", "permisible/permisibles", "admisible/admisibles"),
    Term("bolt", "tornillo/tornillos", "bulón/bulones"),
    Term("bracing", "contraventeo/contraventeos", "arriostramiento/arriostramientos"),
    Term("concrete", "concreto/concretos", "hormigón/hormigones"),
    Term("crane girder", "trabe carril/trabes carril", "viga carrilera/vigas carrileras"),
    Term("depth", "peralte/peraltes", "altura/alturas", True),
    Term("factored load", "carga factorizada/cargas factorizadas", "carga mayorada/cargas mayoradas"),
    Term("flange", "patín/patines", "ala/alas", True),
    Term("frame", "marco/marcos", "pórtico/pórticos"),
    Term("girder", "trabe/trabes", "viga/vigas"),
    Term("gusset", "placa de nudo/placas de nudo", "chapa de nudo/chapas de nudo"),
    Term("reinforced concrete", "concreto reforzado", "hormigón armado"),
    Term("rupture", "ruptura", "rotura"),
    Term("shear", "cortante/cortantes", "corte/cortes"),
    Term("shear force", "fuerza cortante/fuerzas cortantes", "fuerza de corte/fuerzas de corte"),
    Term("shear stress", "esfuerzo cortante/esfuerzos cortantes", "tensión de corte/tensiones de corte", True),
    Term("stiffener", "atiesador/atiesadores", "rigidizador/rigidizadores"),
    Term("stress", "esfuerzo/esfuerzos", "tensión/tensiones", True),
    Term("tension", "tensión/tensiones", "tracción/tracciones"),
)
_STEMS = {"atornill": "abulon", "aties": "rigidiz", "contraventead": "arriostrad"}
"""Of the verbs and participles, which keep their endings."""

_WORDS = {
    ours: (theirs, term.turns_feminine)
    for term in TERMS
    for ours, theirs in zip(term.mexico.split("/"), term.argentina.split("/"), strict=True)
}
_KEPT = r"\{[^{}]*\}|\$[^$]*\$|`[^`]*`|\\\w+(?:\{[^{}]*\})*|--[\w-]+|NTC concreto"
_FOUND = re.compile(
    rf"{_KEPT}|\b(?:(?P<word>{'|'.join(sorted(_WORDS, key=len, reverse=True))})\b|(?P<stem>{'|'.join(_STEMS)}))", re.I
)

_DETERMINERS = {
    "el": "la",
    "del": "de la",
    "al": "a la",
    "un": "una",
    "este": "esta",
    "ese": "esa",
    "ningún": "ninguna",
}
_BEFORE = re.compile(r"(?:l|un|est|es|amb|tod|cuánt)os|(?:cuy|mism|otr|propi|máxim|nuev)os?|medio|todo|cuánto")
_UNCHANGED_BEFORE = {"mayor", "menor", "mayores", "menores", "peor", "peores", "dos"}
_ADJECTIVE = (
    r"(?:anch|aplicad|apoyad|básic|cargad|compact|comprimid|crític|debid|delgad|económic|efectiv|elástic|esbelt"
    r"|especificad|esperad|factorizad|flexionad|grues|just|alejad|máxim|medi|mínim|modificad|necesari|net|pequeñ"
    r"|aumentad|contad|llevad|permitid|reducid|requerid|sol|soldad)os?"
)
_LINK = (
    r"no|y|más|tan|también|suficientemente|(?:superior|inferior|axial|total|nominal|horizontal|vertical)(?:es)?"
    r"|salientes?|permisibles?|de fluencia|de viga ya|como totalmente|que est[áé]"
)
_VERB = r"es|son|están?|sean?|hasta que|demasiado"
_MODIFIER = rf"(?: (?:{_LINK}|{_ADJECTIVE})|, (?:aumentad|llevad)o)\b"
_MODIFIERS = re.compile(rf"(?:{_MODIFIER})*")
_PREDICATE = re.compile(rf"(?:{_MODIFIER}| (?:{_VERB})\b)*")
_COMPLEMENT = re.compile(r"\b(?:del|al|(?:de|en|a|con|por|entre)(?: \w+)?) $", re.I)
_OTHER_NOUN = re.compile(r" y (?:ancho|grueso|medio|solo)\b(?! y)")


def _cased(word: str, like: str) -> str:
    return word.upper() if like.isupper() else word[0].upper() + word[1:] if like[0].isupper() else word


def _feminine(word: str) -> str:
    return re.sub(r"o(s?)$", r"a\1", word)


def _agree_before(text: str, noun: str) -> str:
    """The articles and adjectives that end ``text``, made feminine. A stressed a keeps its el and un: el ala."""
    words = text.split(" ")
    for place in range(len(words) - 2, -1, -1):
        word = words[place].lstrip("¿¡(«")
        opening, low = words[place].removesuffix(word), word.lower()
        if low in _DETERMINERS:
            if not (noun == "ala" and place == len(words) - 2 and low in ("el", "del", "al", "un")):
                words[place] = opening + _cased(_DETERMINERS[low], word)
            if place and words[place - 1].lower() == "todo":
                words[place - 1] = _feminine(words[place - 1])
            break
        if _BEFORE.fullmatch(low) or (low == "solo" and words[place - 1].lower() == "un"):
            words[place] = opening + _feminine(word)
        elif low not in _UNCHANGED_BEFORE:
            break
    return " ".join(words)


def _agree_after(before: str, text: str) -> str:
    """The adjectives that start ``text``, made feminine; those after a verb too, if the noun can be its subject."""
    found = (_MODIFIERS if _COMPLEMENT.search(before) else _PREDICATE).match(text)
    words = _OTHER_NOUN.split(found[0])[0] if found else ""
    return re.sub(rf"\b{_ADJECTIVE}\b", lambda each: _feminine(each[0]), words) + text[len(words) :]


@cache
def argentine(text: str) -> str:
    """A translated message in Argentina's terms. Placeholders, LaTeX, code and options stay as they are."""
    done = ""
    while found := _FOUND.search(text):
        before, old, text = done + text[: found.start()], found[0], text[found.end() :]
        new = old
        if found["stem"]:
            new = _cased(_STEMS[old.lower()], old)
        elif found["word"]:
            word, turns_feminine = _WORDS[old.lower()]
            new = _cased(word, old)
            if turns_feminine:
                before, text = _agree_before(before, word), _agree_after(before, text)
        done = before + new
    return done + text
