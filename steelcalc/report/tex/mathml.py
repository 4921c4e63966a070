"""A formula as MathML Core, which has no attributes for a table's columns or rules: those are CSS."""

import re
from html import escape

from steelcalc.report.tex.tree import (
    Accent,
    Atom,
    Big,
    Fenced,
    Fraction,
    Item,
    Root,
    Scripts,
    Space,
    Styled,
    Table,
    Text,
    row,
    with_prime_on_base,
)

_STYLES = {
    "display": 'displaystyle="true" scriptlevel="0"',
    "inline": 'displaystyle="false" scriptlevel="0"',
    "script": 'displaystyle="false" scriptlevel="1"',
    "size": 'style="font-size:{}em"',
    "colour": 'style="color:#{}"',
    "box": 'class="boxed"',
    "cancel": 'class="cancelled"',
    "phantom": 'style="visibility:hidden"',
}
_HIGH = re.compile(r"<m(frac|table|under|sqrt|root|o>[∑∏∫])")
_SPACING_MARKS = dict(zip("\u0300\u0301\u0302\u0303\u0306\u0307\u0308\u030a\u030c", "`´ˆ˜˘˙¨˚ˇ", strict=True))
_AROUND = {"binary": (0.222, 0.222), "relation": (0.278, 0.278), "punctuation": (0, 0.167), "middle": (0.167, 0.167)}


def _atom(atom: Atom, small: bool) -> str:
    text = escape(atom.text)
    match atom.kind:
        case "italic":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "upright":
            return f'<mi mathvariant="normal">{text}</mi>' if len(atom.text) == 1 else f"<mi>{text}</mi>"
        case "large":
            return f"<mo>{text}</mo>"
    left, right = (0, 0) if small else _AROUND.get(atom.kind, (0.08, 0.167))
    stretchy = str(atom.kind == "middle").lower()
    return f'<mo lspace="{left}em" rspace="{right}em" stretchy="{stretchy}">{text}</mo>'


def _bracket(text: str, form: str, more: str = "") -> str:
    return (
        text and f'<mo form="{form}" stretchy="true" symmetric="true" lspace="0" rspace="0"{more}>{escape(text)}</mo>'
    )


def _table(table: Table, small: bool) -> str:
    ruled, rows = bool(table.row_rules or table.column_rules), []
    for y, cells in enumerate(table.rows):
        written = []
        for x, cell in enumerate(cells):
            sides = {"top": y in table.row_rules, "bottom": y + 1 in table.row_rules}
            sides |= {"left": x in table.column_rules, "right": x + 1 in table.column_rules}
            classes = " ".join([table.aligns[x], *(side for side, drawn in sides.items() if drawn)])
            gap = f' style="padding-left:{table.gaps[x]}em"' if table.gaps[x] and not ruled else ""
            written.append(f'<mtd class="{classes}"{gap}>{_written(cell, small)}</mtd>')
        rows.append(f"<mtr>{''.join(written)}</mtr>")
    more = ' class="ruled"' * ruled + ' displaystyle="true"' * (table.lines and not small)
    return f"<mtable{more}>{''.join(rows)}</mtable>"


def _scripts(item: Scripts, small: bool) -> str:
    if primed := with_prime_on_base(item):
        return _written(primed, small)
    names = ("msub", "msup", "msubsup") if item.stacked == "never" else ("munder", "mover", "munderover")
    tag = names[0 if item.above is None else 1 if item.below is None else 2]
    base = _written(item.base, small)
    if item.stacked != "never" and isinstance(item.base, Atom):
        base = base.replace("<mo", f'<mo movablelimits="{str(item.stacked == "display").lower()}"')
    scripts = "".join(_written(each, True) for each in (item.below, item.above) if each is not None)
    return f"<{tag}>{base}{scripts}</{tag}>"


def _written(item: Item, small: bool) -> str:
    """Always one element. ``small`` is inside a script, where signs have no space around them."""
    match item:
        case Atom():
            return _atom(item, small)
        case Text(text, bold, italic):
            style = ' style="' + "font-weight:bold;" * bold + "font-style:italic" * italic + '"'
            return f"<mtext{style * (bold or italic)}>{escape(text.replace(' ', chr(0xA0)))}</mtext>"
        case Space(ems):
            return f'<mspace width="{ems:.3g}em"/>' if ems >= 0 else f'<mspace style="margin-left:{ems:.3g}em"/>'
        case Big(text, ems):
            return f"""<mrow>{_bracket(text, "prefix", f' minsize="{ems}em" maxsize="{ems}em"')}</mrow>"""
        case Fraction(top, bottom, ruled):
            rule = "" if ruled else ' linethickness="0"'
            return f"<mfrac{rule}>{_written(top, small)}{_written(bottom, small)}</mfrac>"
        case Root(body, index):
            if index is None:
                return f"<msqrt>{_written(body, small)}</msqrt>"
            return f"<mroot>{_written(body, small)}{_written(index, True)}</mroot>"
        case Scripts():
            return _scripts(item, small)
        case Fenced(left, body, right):
            inner = "".join(_written(each, small) for each in row(body))
            if not _HIGH.search(inner):  # Chromium leaves room beside a bracket that may stretch, even if it does not
                return f"<mrow>{_atom(Atom(left), small)}{inner}{_atom(Atom(right), small)}</mrow>"
            return f"<mrow>{_bracket(left, 'prefix')}{inner}{_bracket(right, 'postfix')}</mrow>"
        case Accent(body, "‾" | "\u0304" | "_" as mark):  # a macron is too fine to survive printing
            return f'<mrow class="{"under" if mark == "_" else "over"}lined">{_written(body, small)}</mrow>'
        case Accent(body, mark):
            tag, accent = ("munder", "accentunder") if mark == "⏟" else ("mover", "accent")
            return f'<{tag} {accent}="true">{_written(body, small)}<mo>{_SPACING_MARKS.get(mark, mark)}</mo></{tag}>'
        case Table():
            return _table(item, small)
        case Styled(body, style, value):
            return f"<mstyle {_STYLES[style].format(value)}>{_written(body, small)}</mstyle>"
    return f"<mrow>{''.join(_written(each, small) for each in item)}</mrow>"


def mathml(item: Item, displayed: bool) -> str:
    return f'<math displaystyle="{str(displayed).lower()}">{_written(item, False)}</math>'
