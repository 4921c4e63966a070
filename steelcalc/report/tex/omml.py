"""A formula as Word's equations, spelt so that LibreOffice shows them too.

LibreOffice reads an equation's characters as its own language, where a lone bracket or a sign with nothing on one
side is an error. So whatever is no letter, number or sign is plain text, and a sign always has something each side.
"""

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
    is_sign,
    row,
    with_prime_on_base,
)

_NOTHING = Text("\u200b")
_SIDES = {"l": "left", "c": "center", "r": "right"}
_UNFRAMED = ("hideTop", "hideBot", "hideLeft", "hideRight", "strikeH")


def _tag(name: str, *content: str, **properties: object) -> str:
    values = "".join(f'<m:{key} m:val="{escape(str(value))}"/>' for key, value in properties.items())
    return f"<m:{name}>{f'<m:{name}Pr>{values}</m:{name}Pr>' * bool(values)}{''.join(content)}</m:{name}>"


def _blanks(ems: float) -> str:
    whole, part = divmod(max(ems, 0), 1)
    return "\u2003" * int(whole) + ("\u2002" if part > 0.4 else "\u2005" if part > 0.2 else "\u2009" * (part > 0))


def _is_large(item: Item) -> bool:
    return isinstance(item, Scripts) and isinstance(item.base, Atom) and item.base.kind == "large"


class _Writer:
    def __init__(self, colour: str = "") -> None:
        self.colour = colour

    def run(self, text: str, as_text: bool, look: str = "") -> str:
        look += f'<w:color w:val="{self.colour}"/>' if self.colour else ""
        properties = "<m:rPr><m:nor/></m:rPr>" * as_text + f"<w:rPr>{look}</w:rPr>" * bool(look)
        return f'<m:r>{properties}<m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'

    def part(self, name: str, item: Item | None) -> str:
        return _tag(name, "" if item is None else self.row(item))

    def row(self, item: Item) -> str:
        items, written, open_ended = [each for each in row(item) if each != ()][::-1], [], True
        while items:
            each = items.pop()
            if is_sign(each) and open_ended:
                written.append(self.item(_NOTHING))
            if isinstance(each, Scripts) and _is_large(each):
                written.append(self.large(each, items.pop() if items and not is_sign(items[-1]) else ()))
            else:
                written.append(self.item(each))
            open_ended = is_sign(each)
        return "".join(written) + self.item(_NOTHING) * open_ended

    def large(self, item: Scripts, operand: Item) -> str:
        return _tag(
            "nary",
            self.part("sub", item.below),
            self.part("sup", item.above),
            self.part("e", operand),
            chr=getattr(item.base, "text", ""),
            limLoc="subSup" if item.stacked == "never" else "undOvr",
            subHide=int(item.below is None),
            supHide=int(item.above is None),
        )

    def scripts(self, item: Scripts) -> str:
        scripts = [(name, each) for name, each in (("sub", item.below), ("sup", item.above)) if each is not None]
        if item.stacked == "never":
            name = "s" + "".join(name.capitalize() for name, _each in scripts)
            return _tag(name, self.part("e", item.base), *(self.part(*script) for script in scripts))
        written = self.row(Text(item.base.text) if isinstance(item.base, Atom) and is_sign(item.base) else item.base)
        for name, each in scripts:
            written = _tag("limLow" if name == "sub" else "limUpp", _tag("e", written), self.part("lim", each))
        return written

    def table(self, table: Table) -> str:
        """Word's matrices have no rules. One between columns is written as a column of bars."""
        rows, aligns = [list(cells) for cells in table.rows], list(table.aligns)
        for place in sorted(table.column_rules, reverse=True):
            aligns.insert(place, "c")
            for cells in rows:
                cells.insert(place, Text("│"))
        columns = "".join(_tag("mc", count=1, mcJc=_SIDES[align]) for align in aligns)
        written = (_tag("mr", *(self.part("e", cell) for cell in cells)) for cells in rows)
        return _tag("m", _tag("mPr", _tag("mcs", columns)), *written)

    def item(self, item: Item) -> str:
        match item:
            case Atom(text, kind):
                is_math = kind in ("italic", "binary", "relation") or (kind == "number" and "," not in text)
                return self.run(text + "\u2009" * (kind in ("function", "punctuation")), not is_math)
            case Text(text, bold, italic):
                return self.run(text.replace('"', "″"), True, "<w:b/>" * bold + "<w:i/>" * italic)
            case Space(ems):
                return self.run(_blanks(ems) or _NOTHING.text, True)
            case Big(text):
                return self.run(text or _NOTHING.text, True)
            case Fraction(top, bottom, ruled):
                kind_of = {} if ruled else {"type": "noBar"}
                return _tag("f", self.part("num", top), self.part("den", bottom), **kind_of)
            case Root(body, index):
                return _tag("rad", self.part("deg", index), self.part("e", body), degHide=int(index is None))
            case Scripts() if primed := with_prime_on_base(item):
                return self.row(primed)
            case Scripts():
                return self.scripts(item)
            case Fenced(left, body, right):
                return _tag("d", self.part("e", body), begChr=left, endChr=right)
            case Accent(body, "‾" | "\u0304" | "_" as mark):
                return _tag("bar", self.part("e", body), pos="bot" if mark == "_" else "top")
            case Accent(body, "⏞" | "⏟" as mark):
                position, other = ("top", "bot") if mark == "⏞" else ("bot", "top")
                return _tag("groupChr", self.part("e", body), chr=mark, pos=position, vertJc=other)
            case Accent(body, mark):
                return _tag("acc", self.part("e", body), chr=mark)
            case Table():
                return self.table(item)
            case Styled(body, "colour", colour):
                return _Writer(colour).row(body)
            case Styled(body, "box"):
                return _tag("borderBox", self.part("e", body))
            case Styled(body, "cancel"):
                return _tag("borderBox", self.part("e", body), **dict.fromkeys(_UNFRAMED, 1))
            case Styled(_, "phantom"):
                return self.item(Space(0.5))
            case Styled(body):
                return self.row(body)
        return self.row(item)


def inline(item: Item) -> str:
    return _tag("oMath", _Writer().row(item))


def displayed(item: Item, align: str = "l") -> str:
    return _tag("oMathPara", inline(item), jc=_SIDES[align])


def rows(item: Item) -> list[Item]:
    """A working as an equation for each row, so that it can break across pages. A row that goes on is indented."""
    if not (isinstance(item, Table) and item.lines):
        return [item]
    found: list[Item] = []
    for cells in item.rows:
        parts: list[Item] = []
        for place, (cell, gap) in enumerate(zip(cells, item.gaps, strict=True)):
            parts += [Space(gap), *row(cell)] if gap and any(cells[place:]) else row(cell)
        goes_on = found and parts and (is_sign(parts[0]) or isinstance(parts[0], Space))
        found += [(Space(2), *parts) if goes_on else tuple(parts)] if parts else []
    return found
