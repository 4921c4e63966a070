"""The drawing kit: sketches to scale and charts, from plain values."""

from steelcalc.figures.chart import Chart, spread
from steelcalc.figures.drawing import Drawing
from steelcalc.figures.problem import given_part, unsolved
from steelcalc.figures.sketch import Sketch
from steelcalc.figures.theme import dark_css

__all__ = ["Chart", "Drawing", "Sketch", "dark_css", "given_part", "spread", "unsolved"]
