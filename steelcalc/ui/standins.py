"""A view's controls and parts as a program sets and reads them. They have ipywidgets' names, but are not widgets."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

import traitlets

from steelcalc.i18n import _
from steelcalc.ui.controls import ChoiceControl, Control, InputControl
from steelcalc.ui.view import View
from steelcalc.units.spelling import to
from steelcalc.views import html
from steelcalc.views.working import Fold

if TYPE_CHECKING:
    from steelcalc.ui.panel import Panel


class Setting(traitlets.HasTraits):
    """A dropdown, a box or a toggle. ``changed`` is called after ``value`` changes."""

    value = traitlets.Any()

    def __init__(
        self, value: object, changed: Callable[[], object] | None = None, among: Sequence[object] = ()
    ) -> None:
        self._among = among
        super().__init__(value=value)
        if changed:
            self.observe(lambda _change: changed(), "value")

    @traitlets.validate("value")
    def _listed(self, proposal: Any) -> object:
        if self._among and proposal.value not in self._among:
            raise traitlets.TraitError(_("Choose from: {names}.").format(names=", ".join(map(str, self._among))))
        return proposal.value


@dataclass
class Press:
    click: Callable[[], object]
    disabled: bool = False


class Shown:
    """A part's markup."""

    def __init__(self, view: View, part: str) -> None:
        self._view, self._part = view, part

    @property
    def value(self) -> str:
        return self._view.part(self._part)

    @value.setter
    def value(self, markup: str) -> None:
        self._view.show(**{self._part: markup})


class Folds:
    """An accordion. To select one fold closes the others."""

    def __init__(self, panel: "Panel", folds: Callable[[], list[Fold]]) -> None:
        self._panel, self._folds = panel, folds

    @property
    def titles(self) -> tuple[str, ...]:
        with self._panel.speaking():
            return tuple(html.plain(fold.title) for fold in self._folds())

    @property
    def selected_index(self) -> int | None:
        return next((place for place, fold in enumerate(self._folds()) if fold.key in self._panel.opened), None)

    @selected_index.setter
    def selected_index(self, place: int | None) -> None:
        keys = [fold.key for fold in self._folds()]
        self._panel.opened -= set(keys)
        self._panel.opened |= set() if place is None else {keys[place]}
        self._panel.paint()


class Stepper:
    def __init__(self, panel: "Panel") -> None:
        self.back, self.next = (Press(partial(panel.act, "turn", "", by)) for by in ("-1", "1"))
        self.where, self.step = Shown(panel, "navigation"), Shown(panel, "slide")


class _Field:
    """One element of a row. A dropdown's ``label`` is what it shows."""

    def __init__(self, panel: "Panel", control: Control, how: str) -> None:
        self._panel, self._control, self._how = panel, control, how

    @property
    def label(self) -> str:
        with self._panel.speaking():
            return self._control.text(self._panel.units.value) or _("other") * (self._how == "pick")

    @label.setter
    def label(self, text: object) -> None:
        self._panel.act("set", f"{self._control.key} {self._how}", str(text))

    @property
    def value(self) -> Any:
        control = self._control
        if self._how == "slide" and isinstance(control, InputControl) and control.spec.range:
            return sorted([*control.spec.range, to(control.value, control.spec.own_unit)])[1]
        return control.spec.options.get(self.label, self.label) if isinstance(control, ChoiceControl) else self.label

    @value.setter
    def value(self, value: Any) -> None:
        if isinstance(self._control, ChoiceControl):
            self._panel.change(self._control.spec.chosen(value))
        else:
            self.label = value


class Row:
    def __init__(self, panel: "Panel", control: Control) -> None:
        self.name = control.name
        self.slider, self.box, self.dropdown = (_Field(panel, control, how) for how in ("slide", "type", "pick"))
