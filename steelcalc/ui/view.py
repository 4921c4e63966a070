"""One widget that shows markup made in Python, and sends back what the user does. docs/panels.md explains it."""

import re
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from functools import partial
from typing import Any

from anywidget import AnyWidget
from traitlets import Int, Unicode

from steelcalc import i18n
from steelcalc.figures import dark_css
from steelcalc.resources import DATA, PACKAGE
from steelcalc.views.mathml import WIDEST

_OWN_IMPORT = re.compile(r'^import [^;]+ from "\./\w+\.js";\n', re.MULTILINE)


def _joined(pattern: str) -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted((PACKAGE / "ui" / "static").glob(pattern)))


class View(AnyWidget):
    """``frame`` is fixed markup, in which ``show`` fills each element that has a ``data-part``.

    A control with ``data-do="x" data-name="n"`` calls the method ``do_x("n", value)``, in the language in which the
    view was made. Only the parts that have changed travel, and the browser changes only the nodes that differ.
    """

    # anywidget loads a single module, so ours are joined, and share one scope.
    _esm = _OWN_IMPORT.sub("", _joined("*.js"))
    _css = _joined("*.css") + dark_css(".sc-dark")

    frame = Unicode().tag(sync=True)
    mode = Unicode().tag(sync=True)
    """Words that the style sheet goes by. While ``refused`` is one, whatever has ``data-result`` is dimmed."""
    room = Int(WIDEST).tag(sync=True)
    """The width, in ems, that formulas have on the user's screen."""
    answered = Unicode().tag(sync=True)
    """The last action that has been dealt with. The browser holds a slider's moves back until then."""

    def __init__(self, frame: str, classes: Sequence[str]) -> None:
        names = re.findall(r'data-part="(\w+)"', frame)
        self.add_traits(**{f"part_{name}": Unicode().tag(sync=True) for name in names})
        self.speaking: Callable[[], AbstractContextManager[None]] = partial(
            i18n.using, i18n.language(), decimal_comma=i18n.uses_comma()
        )
        self._action = ""
        super().__init__(frame=frame, _dom_classes=list(classes))
        self.on_msg(self._received)

    def part(self, name: str) -> str:
        return getattr(self, f"part_{name}")

    def show(self, mode: str | None = None, **parts: str) -> None:
        with self.hold_sync():
            self.mode, self.answered = self.mode if mode is None else mode, self._action
            for name, markup in parts.items():
                self.set_trait(f"part_{name}", markup)

    def act(self, action: str, name: str = "", value: str = "") -> None:
        """Do what a control does."""
        with self.speaking():
            getattr(self, f"do_{action}")(name, value)

    def _received(self, _widget: object, message: dict[str, Any], _buffers: object) -> None:
        self._action = message["id"]
        try:
            self.act(message["action"], message["name"], message["value"])
        finally:
            self.show()

    def do_font(self, _name: str, _value: str) -> None:
        """A page asks once, however many views it has. A message is never saved with the notebook."""
        self.send({"font": True}, [(DATA / "fonts" / "math.woff2").read_bytes()])

    def do_room(self, _name: str, ems: str) -> None:
        self.room = min(int(ems), WIDEST)
        self.show_steps()

    def show_steps(self) -> None:
        """Show again whatever depends on ``room``."""
