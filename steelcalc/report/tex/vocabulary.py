"""The commands that only name something: a symbol, a space, an alphabet."""

import re
import unicodedata
from functools import cache

from steelcalc.report.tex.tree import Atom, Kind, TexError
from steelcalc.symbols import GREEK


def _table(pairs: str) -> dict[str, str]:
    words = pairs.split()
    return {f"\\{name}": value for name, value in zip(words[::2], words[1::2], strict=True)}


def _commands(names: str) -> frozenset[str]:
    return frozenset(f"\\{name}" for name in names.split())


_SYMBOLS = {f"\\{name}": letter for name, letter in GREEK.items()} | _table(
    "phi ϕ varphi φ epsilon ϵ varepsilon ε cdot ⋅ times × le ≤ leq ≤ ge ≥ geq ≥ lt < gt > ne ≠ neq ≠ sum ∑ "
    "rightarrow → lvert | rvert | vert | lVert ‖ rVert ‖ Vert ‖ | ‖ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ { { } } "
    "$ $ % % & & # # _ _ degree ° textdegree ° checkmark ✓ colon : iff ⟺ implies ⟹ impliedby ⟸ backslash \\ "
    "varnothing ∅ diameter ⌀ hbar ℏ ohm Ω micro µ celsius ℃ perthousand ‰ triangle △ square □ bullet ∙ ast ∗"
)
_TYPED = {"-": "−", "*": "∗", '"': "″", "＄": "$", "＃": "#", "％": "%", "＆": "&"}
STAND_INS = str.maketrans("＄＃％＆", "$#%&")
"""What the steps write in place of the characters that LaTeX reserves."""
_BINARY = "+−±∓×÷⋅·∗∘∙∩∪∧∨⊕⊖⊗⊙∖⋆"
_RELATION = re.compile("[=<>:←-⇿∈-∍∝∣-∦∴-∷∼-⊋⊏-⊒⊢-⊯⟂⟵-⟿⩽-⪌]")
_LARGE = "∑∏∐⋀⋁⋂⋃⨀⨁⨂⨄⨆"
INTEGRALS = "∫∬∭∮∯⨌"

SPACES = {r"\,": 0.167, r"\:": 0.222, r"\>": 0.222, r"\;": 0.278, r"\!": -0.167, "~": 0.3, "\xa0": 0.3}
SPACES |= {"\\" + blank: 0.3 for blank in " \t\n"} | {
    name: float(ems)
    for name, ems in _table(
        "quad 1 qquad 2 enspace .5 space .3 nobreakspace .3 thinspace .167 medspace .222 thickspace .278 "
        "negthinspace -.167 negmedspace -.222 negthickspace -.278 hfill 1 hfil 1"
    ).items()
}
_EMS = {"em": 1, "ex": 0.43, "mu": 1 / 18, "pt": 0.1, "px": 0.075, "pc": 1.2, "mm": 0.285, "cm": 2.85, "in": 7.2}
LENGTH = re.compile(rf"\s*([-+]?(?:\d+[.,]?\d*|[.,]\d+))\s*({'|'.join(_EMS)})\s*")

WITH_LIMITS = _commands("lim liminf limsup max min sup inf det gcd Pr")
FUNCTIONS = WITH_LIMITS | _commands(
    "sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log lg arg deg dim hom ker"
)
ACCENTS = _table(
    "hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0304 vec \u20d7 overrightarrow \u20d7 "
    "overleftarrow \u20d6 overleftrightarrow \u20e1 dot \u0307 ddot \u0308 dddot \u20db acute \u0301 grave \u0300 "
    "check \u030c breve \u0306 mathring \u030a overline ‾ underline _ overbrace ⏞ underbrace ⏟"
)
TEXT_ACCENTS = _table("' \u0301 ` \u0300 ^ \u0302 ~ \u0303 \" \u0308")
FONTS = _table(
    "mathrm rm mathup rm mathbf bf mathit it mathnormal it boldsymbol bi bm bi pmb bi mathcal cal mathscr cal "
    "mathbb bb Bbb bb mathfrak frak mathsf sf mathtt tt"
)
FONT_SWITCHES = _commands("rm bf it cal sf tt")
TEXTS = _commands("text textrm textnormal textup textsf texttt textbf textit emph mbox hbox")
STYLES = _table("displaystyle display textstyle inline scriptstyle script scriptscriptstyle script")
SIZES = _table(
    "tiny .6 Tiny .6 scriptsize .7 footnotesize .8 small .85 normalsize 1 large 1.2 Large 1.44 LARGE 1.73 "
    "huge 2.07 Huge 2.49"
)
BIG = {
    f"\\{name}{side}": ems
    for name, ems in (("big", 1.2), ("Big", 1.8), ("bigg", 2.4), ("Bigg", 3.0))
    for side in ("", "l", "r", "m")
}
ENCLOSURES = _table("boxed box cancel cancel bcancel cancel xcancel cancel phantom phantom hphantom phantom")
CLASSES = _table("mathbin binary mathrel relation mathpunct punctuation mathop function")
TRANSPARENT = _commands("mathord mathopen mathclose mathinner mathclap mathllap mathrlap smash ensuremath displaylines")
IGNORED = _commands("nonumber notag strut mathstrut allowbreak nobreak relax displaylimits")
UNSEEN = _commands("label require vphantom vspace")
"""Each takes an argument, of which nothing shows."""
MATRICES = {"matrix": "", "smallmatrix": "", "pmatrix": "()", "bmatrix": "[]", "Bmatrix": "{}", "vmatrix": "||"}
MATRICES |= {"Vmatrix": "‖‖"}

_ALPHABETS = {
    "bf": "BOLD",
    "bi": "BOLD ITALIC",
    "cal": "SCRIPT",
    "bb": "DOUBLE-STRUCK",
    "frak": "FRAKTUR",
    "sf": "SANS-SERIF",
    "tt": "MONOSPACE",
}


def ems(length: str) -> float:
    if not (match := LENGTH.fullmatch(length)):
        raise TexError
    return max(-2, min(float(match[1].replace(",", ".")) * _EMS[match[2]], 20))


def character(token: str) -> str:
    """What a character or a symbol's command stands for."""
    if not token.startswith("\\"):
        return _TYPED.get(token, token)
    if token in _SYMBOLS:
        return _SYMBOLS[token]
    from latex2mathml.symbols_parser import convert_symbol

    found = chr(int(convert_symbol(token) or "0", 16))
    if unicodedata.category(found)[0] in "CM":
        raise TexError
    return unicodedata.normalize("NFKC", found) if ord(found) > 0xFFFF else found


def _in_alphabet(letter: str, font: str) -> str:
    """Unicode's own bold, script or other letter. Some were there before the rest, under shorter names."""
    name = re.sub(r"LATIN |GREEK |LETTER |LUNATE ", "", unicodedata.name(letter, ""))
    alphabet = "BOLD" if font == "bi" and letter.isdecimal() else _ALPHABETS[font]
    for candidate in (f"MATHEMATICAL {alphabet} {name}", f"{alphabet.replace('FRAKTUR', 'BLACK-LETTER')} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return letter


def _kind(text: str) -> Kind:
    if text in _BINARY:
        return "binary"
    if text in _LARGE + INTEGRALS:
        return "large"
    return "relation" if _RELATION.match(text) else "punctuation" if text in ",;" else "upright"


@cache
def atom(token: str, font: str) -> Atom:
    text = character(token)
    if not (text.isalpha() or text.isdecimal()):
        return Atom(text, _kind(text))
    if font in _ALPHABETS:
        text = "".join(_in_alphabet(each, font) for each in text)
    if text.isdecimal():
        return Atom(text, "number")
    return Atom(text, "italic" if font == "it" or not (font or "Α" <= text <= "Ω") else "upright")
