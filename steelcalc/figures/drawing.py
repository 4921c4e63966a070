"""A page that holds sketches and charts, and becomes SVG or PNG."""

from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

from steelcalc.figures import svg
from steelcalc.figures.chart import Chart
from steelcalc.figures.marks import Area, Mark, NeedsMatplotlib
from steelcalc.figures.sketch import Sketch
from steelcalc.figures.view import TITLE_HEIGHT, Page

Box = tuple[float, float, float, float]
"""Left, bottom, width and height, as shares of the page."""
WHOLE: Box = (0, 0, 1, 1)
_View = TypeVar("_View", Sketch, Chart)


def _titled(view: _View, title: str) -> _View:
    view.title = title
    return view


class Drawing(Page):
    """Texts may hold symbols, as ``F_y``. matplotlib is loaded only by ``figure``, ``axes`` or a style of its own."""

    def __init__(self, system: str = "mks", width: float = 480, height: float = 300) -> None:
        """``width`` and ``height`` are in points."""
        super().__init__((width, height))
        self.system = system

    def area(self, box: Box, title: str = "") -> Area:
        """In points, what a title leaves of a box."""
        left, bottom, width, height = (share * size for share, size in zip(box, self.size * 2, strict=True))
        return left, bottom, width, height - TITLE_HEIGHT * bool(title)

    def sketch(self, box: Box = WHOLE, title: str = "") -> Sketch:
        """A view to scale, fitted into ``box`` with all its labels."""
        return _titled(Sketch(self, self.area(box, title), self.system), title)

    def chart(self, x: tuple[str, Any], y: tuple[str, Any], box: Box = WHOLE, title: str = "") -> Chart:
        """Axes, each given as its label and a typical value, which chooses the unit."""
        return _titled(Chart(self, self.area(box, title), self.system, x, y), title)

    def marks(self) -> list[Mark]:
        """Every path and text, laid out. What was added through matplotlib is not among them."""
        return [mark for view in self.views for mark in view.marks()]

    def svg(self, themed: bool = False, description: str = "") -> str:
        """A file's worth, on white; or, ``themed``, markup for an HTML page that follows its box and its colours.

        ``description`` is what a screen reader says of it.
        """
        if self.opened is None:
            with suppress(NeedsMatplotlib):
                return svg.write(self.marks(), self.size, themed, description)
        from steelcalc.figures import plotting

        picture = plotting.to_svg(self.figure)
        return svg.enclose(picture, self.size, description) if themed else picture

    def png(self, dpi: float = 144) -> bytes:
        """Rasterised from the SVG by Typst, so that the two look the same; by matplotlib where there is no Typst."""
        try:
            import typst
        except ImportError:
            return self._plotted_png(dpi)
        page = "#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg))"
        found = find_spec("matplotlib")
        fonts = [str(Path(found.origin).parent / "mpl-data" / "fonts" / "ttf")] if found and found.origin else []
        options: Any = {"sys_inputs": {"svg": self.svg()}, "font_paths": fonts, "ignore_system_fonts": bool(fonts)}
        image: Any = typst.compile(page.encode(), format="png", ppi=dpi, **options)
        return image

    def _plotted_png(self, dpi: float) -> bytes:
        from steelcalc.figures import plotting

        if self.opened is None:  # on a figure of its own, so that the SVG stays as it is
            with suppress(NeedsMatplotlib):
                marks, figure = self.marks(), plotting.new_figure(self.size)
                plotting.paint(figure, marks)
                return plotting.to_png(figure, dpi)
        return plotting.to_png(self.figure, dpi)

    def _repr_mimebundle_(self, include: Any = None, exclude: Any = None) -> dict[str, str]:
        """SVG only where no PNG can be made, as in a browser: Jupyter hides SVG in a notebook that is not trusted."""
        return {} if self._rasterises() else {"image/svg+xml": self.svg()}

    @staticmethod
    def _rasterises() -> bool:
        return bool(find_spec("typst") or find_spec("matplotlib"))

    def _repr_png_(self) -> bytes | None:
        return self.png(96) if self._rasterises() else None

    def __repr__(self) -> str:
        return "<Drawing>"
