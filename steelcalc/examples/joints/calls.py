"""``check_joint``: a joint's lesson as a call, which takes none of the lesson's sizes or loads for granted."""

from typing import Any

from steelcalc.calc import Sheet, require
from steelcalc.calc.sheet import unknown
from steelcalc.i18n import _
from steelcalc.members.results import system_for
from steelcalc.sections.materials import bolt
from steelcalc.sections.section import Section
from steelcalc.workbook.registry import example

KINDS = ("bolted-end", "welded-end", "shear-tab", "double-angle", "bolt-group", "weld-group", "tee", "base-plate")
DEFAULTS = {
    "threads": "included", "edges": "sheared", "slip": "bearing-type", "method": "elastic", "end_weld": "no",
    "theta": "0 deg", "M_u": "0 kN*m", "c": "0 mm", "n_a": 0,
}  # fmt: skip
"""Each is the weaker case, or the absence of something."""
_UNUSED = {"g": "0 mm", "g_a": "0 mm", "d_a": "0 mm", "a_edge": "0 mm", "F_ua": "0 MPa"}
"""Sizes that only some layouts have. A layout that has one refuses a zero."""


def check_joint(kind: str, code: str, *, units: str | None = None, **inputs: Any) -> Sheet:
    """The sheet of a joint. docs/joints.md lists each kind's inputs, all of which must be given but ``DEFAULTS``."""
    if kind not in KINDS:
        raise unknown(_("There is no joint {name!r}.").format(name=kind), kind, KINDS)
    lesson = example(f"joint-{kind}")
    if isinstance(shape := inputs.get("section"), Section):
        require(not shape.overridden, _("A joint takes its section by name, with no overridden property."))
        inputs["section"] = shape.name
    if "grade" in inputs:
        inputs["grade"] = bolt(inputs["grade"]).name
    spare = DEFAULTS | _UNUSED
    given = {name: value for name, value in spare.items() if name in lesson.inputs} | inputs | {"code": code}
    if "g" not in inputs and inputs.get("n_lines") != 1:
        given.pop("g", None)
    lesson.read(given)  # a misspelt name is reported before the input that it leaves missing
    missing = [f"{name} ({_(spec.label)})" for name, spec in lesson.inputs.items() if name not in given]
    require(not missing, _("This joint also needs: {names}."), names="; ".join(missing))
    return lesson.solve(**given).in_units(system_for(units, inputs.values()))
