"""The palette as CSS custom properties, with its values for a dark page."""

from steelcalc.figures import palette

_COLOURS = {
    "paper": (palette.WHITE, "#111111"),
    "ink": (palette.INK, "#e6eaee"),
    "muted": (palette.MUTED, "#a3afbb"),
    "steel": (palette.STEEL, "#33455a"),
    "dark-steel": (palette.DARK_STEEL, "#526a84"),
    "plate": (palette.PLATE, "#4a4330"),
    "concrete": (palette.CONCRETE, "#3b3c3a"),
    "failure": (palette.FAILURE, "#ff8f7a"),
    "failure-fill": (palette.FAILURE_FILL, "#5c2a22"),
    "load": (palette.LOAD, "#7dbcff"),
    "good": (palette.GOOD, "#55d3a2"),
    "orange": (palette.SERIES[1], "#ffab4d"),
    "purple": (palette.SERIES[3], "#e592d6"),
    "ochre": (palette.SERIES[4], "#d9c24f"),
    "sky": (palette.SERIES[6], "#6fdcec"),
    "band-green": (palette.BANDS[0], "#182d22"),
    "band-yellow": (palette.BANDS[1], "#332c14"),
    "band-red": (palette.BANDS[2], "#38201c"),
    "band-blue": (palette.BANDS[3], "#1b293d"),
    "grid": (palette.GRID, "#353c44"),
    "frame": (palette.FRAME, "#565d65"),
    "grey": (palette.GREY, "#697078"),
}
THEMED = {light: f"var(--sc-fig-{name},{light})" for name, (light, _dark) in _COLOURS.items()}
"""Each colour of the palette as a themed drawing writes it."""


def dark_css(selector: str = '[data-jp-theme-light="false"]') -> str:
    """A rule that turns the themed drawings under ``selector`` dark. The default is Jupyter's dark themes."""
    values = "".join(f"--sc-fig-{name}:{dark};" for name, (_light, dark) in _COLOURS.items())
    return f"{selector}{{{values}}}"
