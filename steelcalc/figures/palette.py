"""Colours that stay apart for colour-blind readers. Each also comes with its own dash, hatch or label."""

INK = "#1f2933"
MUTED = "#66727f"
STEEL = "#cfdbe6"
DARK_STEEL = "#9fb4c7"
PLATE = "#f1ead9"
CONCRETE = "#e4e4e0"
FAILURE = "#c8321b"
FAILURE_FILL = "#f8d5cd"
LOAD = "#0b5cad"
GOOD = "#0a7a55"
WHITE = "#ffffff"

SERIES = (LOAD, "#d55e00", GOOD, "#a23b8f", "#8a6d00", INK, "#3d9bd1", MUTED)
DASHES = ("-", "--", "-.", ":", (0, (6, 1, 1, 1, 1, 1)), (0, (8, 2)), (0, (2, 2)), (0, (4, 3, 1, 3)))
BANDS = ("#e3f1e8", "#fdf3d8", "#fbe4df", "#e4ecf7")
FONT_SIZE = 10.0

GRID = "#dde2e7"
FRAME = "#cccccc"
GREY = "#b4bac1"
