"""What the unsolved sketches of columns share."""

from steelcalc.calc import Sheet
from steelcalc.figures import Drawing, Sketch, section
from steelcalc.figures.column import plain_column
from steelcalc.units import Length


def column_and_section(sheet: Sheet, length: str, notes: str, load: str = "") -> tuple[Drawing, Sketch]:
    """A column with the inputs of these names on it, and beside it a view for its section."""
    drawing = Drawing(sheet.system, height=170)
    view = drawing.sketch((0.08, 0, 0.37, 1))
    named = [view.named(sheet[name]) for name in notes.split()]
    plain_column(view, sheet[length], named, view.named(sheet[load]) if load else "P")
    return drawing, drawing.sketch((0.45, 0, 0.5, 1))


def axes(view: Sketch, width: Length | float, depth: Length | float) -> None:
    """Both axes of a section that is centred on the origin."""
    section.axis(view, (0, 0), (0.62 * width, 0), "x")
    section.axis(view, (0, 0), (0, -0.62 * depth), "y")


def any_h_section(view: Sketch, sheet: Sheet, properties: str = "") -> None:
    """An H of no particular size, for a shape that is known by its properties, or is yet to be chosen."""
    section.i_section(view, 1.0, 0.9, 0.07, 0.05)
    axes(view, 0.9, 1.0)
    if properties:
        view.label((0.7, 0), "\n".join(view.named(sheet[name]) for name in properties.split()), (6, 0), size=9)
