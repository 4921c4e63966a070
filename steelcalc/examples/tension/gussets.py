"""The end of an angle on a gusset, as drawn in this theme. Its end is at x = 0 and its toe at y = 0."""

from steelcalc.figures import Sketch
from steelcalc.figures.palette import DARK_STEEL, FAILURE, LOAD, PLATE
from steelcalc.sections.section import Section
from steelcalc.units import Length


def equal_legs(s: Section) -> dict[str, Length] | None:
    """Keeps a list of shapes to the angles whose legs are equal."""
    return {} if s.d == s.b_f else None


def angle_on_gusset(
    view: Sketch, leg: Length, t: Length, lap: Length, bottom: Length, top: Length, yields: bool = False
) -> Length:
    """Draws the gusset between ``bottom`` and ``top`` and the angle over it. Returns where the angle is cut off."""
    end = lap + 1.5 * leg
    view.rect(-0.25 * (top - bottom), bottom, lap + 0.25 * (top - bottom), top - bottom, PLATE)
    view.rect(0, 0, end, leg)
    view.rect(0, leg - t, end, t, DARK_STEEL)
    if yields:
        view.failing([(end - leg, 0), (end, 0), (end, leg), (end - leg, leg)])
    return end


def whitmore_section(
    view: Sketch, x: Length, starts: list[tuple[Length, Length]], low: Length, high: Length, governs: bool
) -> None:
    """The section at ``x`` from ``low`` to ``high``, and the lines that spread to it from the joint's two starts."""
    with view.solved():
        for start, y in zip(starts, (low, high), strict=True):
            view.line([start, (x, y)], LOAD, 0.8, ":")
        view.line([(x, low), (x, high)], *((FAILURE, 2.8, "-") if governs else (LOAD, 1.2, "--")))
