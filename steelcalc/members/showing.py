"""The opening of a member's sheet."""

from dataclasses import replace

from steelcalc.calc import Citation, heading, keep, note, table
from steelcalc.calc.sheet import RECORDING
from steelcalc.i18n import N_, _, pgettext
from steelcalc.members.editions import edition_of
from steelcalc.members.member import DIMENSIONS, FORCES, WORDS, Member

_MAIN = ("F_y", "F_u", "L_x", "L_y", "L_b", "C_b")
_INPUTS = {
    N_("Steel and lengths"): _MAIN,
    N_("Forces"): FORCES,
    N_("Other inputs"): tuple(name for name in (*DIMENSIONS, *WORDS) if name not in (*_MAIN, *FORCES)),
}
_PROPERTIES = {
    N_("Dimensions"): ("A", "d", "b_f", "t_f", "t_w", "b_f2", "t_f2", "gap", "h", "b"),
    N_("About x, and torsion"): ("I_x", "S_x", "Z_x", "r_x", "J", "C_w"),
    N_("About y"): ("I_y", "S_y", "Z_y", "r_y", "x_0", "y_0"),
    N_("Principal axes"): ("I_w", "r_w", "I_z", "r_z", "w_0", "z_0"),
}


def _row(title: str, values: dict[str, object]) -> None:
    if values:
        cells = [pgettext("choice", value) if isinstance(value, str) else value for value in values.values()]
        table(_(title), list(values), [cells])


def introduced(m: Member) -> Member:
    """The member with every value under its own symbol, after the tables that show them on the open sheet, if any."""
    if not (sheet := RECORDING.get()):
        return m
    s = m.section
    sheet.cite = Citation(edition_of(m.code).code)
    heading(_("Section {name}").format(name=s.title))
    for title, names in _INPUTS.items() if sheet.example is None else ():
        _row(title, {name: value for name in names if (value := getattr(m, name)) is not None})
    for title, names in _PROPERTIES.items():
        _row(title, {name: value for name in names if (value := getattr(s, name))})
    if s.overridden:
        note(_("Your own values replace the catalogue's for {names}.").format(names=", ".join(s.overridden)))
    if followed := [name for name in s.followed if name != "weight"]:
        note(_("These follow from them: {names}.").format(names=", ".join(followed)))
    keep(member=m)
    values = {name: sheet.named(name, getattr(m, name)) for name in DIMENSIONS}
    properties = {name: sheet.named(name, value) for name, value in s.properties.items()}
    return replace(m, section=replace(s, **properties), **values)
