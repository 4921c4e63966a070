"""office-loads: floor loads, and the path of the roof load through five beams to a corner column."""

from steelcalc.calc import Sheet, calculation, ceil, formula, heading, remark, require
from steelcalc.codes.rcdf_1987 import RCDF
from steelcalc.figures import Drawing, Sketch
from steelcalc.figures.frame import SMALL
from steelcalc.figures.palette import BANDS, CONCRETE, DARK_STEEL, FAILURE, INK, LOAD, MUTED, PLATE, WHITE
from steelcalc.figures.problem import given_part
from steelcalc.i18n import _
from steelcalc.units import Area, Length, Stress, m, si, tf


@formula
def adopted(q: Stress, w_step: Stress) -> Stress:
    """Load adopted, rounded up."""
    w = ceil(q / w_step) * w_step
    return w


@formula(RCDF, "arts. 196 to 199")
def with_live_load(D: Stress, LL: Stress) -> Stress:
    """Dead plus live load."""
    q = D + LL
    return q


@calculation
def solve(
    gamma_c: float, t_slab: Length, w_fill: Stress, roof_finishes: list[Stress], floor_finishes: list[Stress],
    w_code: Stress, LL_roof: Stress, LL_roof_inst: Stress, LL_floor: Stress, LL_floor_inst: Stress, LL_archive: Stress,
    LL_vault: Stress, w_step: Stress, b_T2: Length, h_T2: Length, b_main: Length, h_main: Length, b_sec: Length,
    h_sec: Length, h_deduct: Length, b_col: Length, L: Length, a_N2: Length, A_1_long: Area, A_1_short: Area,
    A_2: Area, A_3: Area, A_edge_O: Area, A_edge_3a: Area,
) -> None:  # fmt: skip
    require(h_deduct < min(h_T2, h_main, h_sec), _("Every beam must be deeper than the part counted as slab."))
    require(max(b_col, b_main, 2 * a_N2) < L, _("The bay is too small for its columns, its beams or the opening."))
    if abs(16 * A_2 / L**2 - 1) > 0.02:
        remark(_("The tributary areas are inputs, and no longer match the side of the bay. Change them together."))

    heading(_("Load on the roof"))
    gamma = gamma_c * tf / m**3  # Unit weight of concrete
    D_roof = gamma * t_slab + w_fill + sum(roof_finishes) + w_code  # Dead load
    q_roof = with_live_load(D_roof, LL_roof)  # With the maximum live load, for gravity design
    w_roof = adopted(q_roof, w_step)
    q_roof_inst = with_live_load(D_roof, LL_roof_inst)  # With the instantaneous live load, for earthquake
    w_roof_inst = adopted(q_roof_inst, w_step)

    heading(_("Load on the floors"))
    D_floor = gamma * t_slab + sum(floor_finishes) + w_code  # Dead load
    q_floor = with_live_load(D_floor, LL_floor)  # With the maximum live load, for gravity design
    w_floor = adopted(q_floor, w_step)
    q_floor_inst = with_live_load(D_floor, LL_floor_inst)  # With the instantaneous live load, for earthquake
    w_floor_inst = adopted(q_floor_inst, w_step)
    q_archive = with_live_load(D_floor, LL_archive)  # Load in the archive
    q_vault = with_live_load(D_floor, LL_vault)  # Load in the vault

    heading(_("Weight of the members"))
    w_T2 = gamma * b_T2 * (h_T2 - h_deduct)  # Small beams, N2 and 3b
    w_sec = gamma * b_sec * (h_sec - h_deduct)  # Secondary beam, N1
    w_main = gamma * b_main * (h_main - h_deduct)  # Frame beams, O and 3a
    w_col = gamma * b_col**2  # Weight of a column

    heading(_("Small beams"))
    l = L / 2  # Span of the small beams
    Q_2 = w_roof * A_2  # Load on one triangle of the corner panel
    W_N2 = w_T2 * l + w_roof * A_1_long  # Load along beam N2
    R_N2 = W_N2 / 2  # Reaction of N2 on 3b
    W_3b = w_T2 * l + Q_2  # Load along beam 3b
    W_3b_part = w_roof * A_1_short  # Further load on 3b, between N2 and N1
    R_3b_O = R_N2 * (l - a_N2) / l + W_3b / 2 + W_3b_part * (l - a_N2) / (2 * l)  # Reaction of 3b on O
    R_3b_N1 = R_N2 + W_3b + W_3b_part - R_3b_O  # Reaction of 3b on N1

    heading(_("Down to the column"))
    W_O = w_main * (L - b_col) + w_roof * A_edge_O  # Load along beam O
    R_O_3a = R_3b_O / 2 + W_O / 2 + 0.75 * Q_2  # Reaction of O on the corner column
    W_N1 = w_sec * (L - b_main) + w_roof * A_3  # Load along beam N1
    R_N1_3a = R_3b_N1 / 2 + W_N1 / 2 + 0.75 * Q_2 + 0.25 * w_roof * A_1_long  # Reaction of N1 on 3a
    W_3a = w_main * (L - b_col) + w_roof * A_edge_3a  # Load along beam 3a
    R_3a_O = R_N1_3a / 2 + W_3a / 2 + 0.75 * Q_2  # Reaction of 3a on the corner column
    R_3a_N = R_N1_3a / 2 + W_3a / 2 + 0.25 * Q_2  # Reaction of 3a on the next column
    P_K22 = R_O_3a + R_3a_O  # Roof load on the corner column, without its own weight


def _layers(view: Sketch, sheet: Sheet) -> None:
    layers = [
        (_("Slab"), sheet["gamma"] * sheet["t_slab"], CONCRETE),
        (_("Fill"), sheet["w_fill"], PLATE),
        (_("Finishes and\nallowance"), sum(sheet["roof_finishes"]) + sheet["w_code"], BANDS[0]),
        (_("Live load"), sheet["LL_roof"], BANDS[3]),
    ]
    full, top = max(si(sheet["w_roof"]), si(1.1 * tf / m**2)), 0.0
    for name, load, fill in layers:
        with view.solved():
            view.rect(0, top, full / 7, si(load), fill)
        if si(load) > full / 25:
            view.label((full / 7, top + si(load) / 2), name, (4, 0), size=SMALL)
        top += si(load)
    view.include((0, full))
    view.dim((0, 0), (0, si(sheet["w_roof"])), 8, sheet["w_roof"], "w")


def _bay(view: Sketch, sheet: Sheet) -> None:
    L, a, b = (si(sheet[name]) for name in ("L", "a_N2", "b_col"))
    l, half = L / 2, (L / 2 - a) / 2
    view.rect(0, 0, L, L, PLATE)
    view.rect(0, l, a, l, WHITE, hatch="xx", linewidth=0)
    for x, low, high, reach in ((l / 2, 0, l, l / 2), (a + half, l, L, half), (1.5 * l, 0, L, l / 2)):
        view.line([(x - reach, low), (x, low + reach), (x + reach, low)], MUTED, 0.5, "--")
        view.line([(x - reach, high), (x, high - reach), (x + reach, high)], MUTED, 0.5, "--")
        view.line([(x, low + reach), (x, high - reach)], MUTED, 0.5, "--")
    view.line([(0, 0), (L, 0), (L, L), (0, L), (0, 0)], INK, 3)
    for ends, width in ((((l, 0), (l, L)), 2.4), (((0, l), (l, l)), 1.6), (((a, l), (a, L)), 1.6)):
        view.line(ends, INK, width)
    for x, y in ((0, 0), (L, 0), (0, L), (L, L)):
        view.rect(x - b / 2, y - b / 2, b, b, DARK_STEEL, critical=not (x or y))
    names = {"O": (0, l / 2, -5, 0), "3a": (1.5 * l, 0, 0, 4), "N1": (l, 1.6 * l, 4, 0), "3b": (l / 2, l, 0, -3)}
    for name, (x, y, *beside) in (names | {"N2": (a, 1.5 * l, 3, 0)}).items():
        with view.given():
            view.label((x, y), name, (beside[0], beside[1]), weight="bold")
    reactions = {"R_N2": (a, l, 8, 4), "R_3b_O": (0, l, -6, 0), "R_3b_N1": (l, l, 6, 0), "R_N1_3a": (l, 0, 6, -6)}
    for name, (x, y, *beside) in reactions.items():
        with view.solved():
            view.dot((x, y), LOAD)
        view.label((x, y), sheet.text(sheet[name]), (beside[0], beside[1]), LOAD, size=SMALL)
    view.label((0, -b / 2), sheet.text(sheet["P_K22"]), (0, -3), FAILURE, weight="bold")
    view.dim((L + b / 2, 0), (L + b / 2, L), -6, sheet["L"])


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    _layers(drawing.sketch((0, 0, 0.33, 1), _("Load on the roof")), sheet)
    _bay(drawing.sketch((0.33, 0, 0.67, 1), _("Reactions in the corner bay")), sheet)
    return drawing


def sketch(sheet: Sheet) -> Drawing | None:
    """The layers are not to scale."""
    drawing = Drawing(sheet.system, height=240)
    fill = [(_("Fill"), "w_fill", PLATE)]
    for bottom, title, live, between in ((0.5, _("Roof"), "LL_roof", fill), (0, _("Floor"), "LL_floor", [])):
        view = drawing.sketch((0, bottom, 0.52, 0.5), title)
        layers = [(_("Slab"), "t_slab", CONCRETE), *between, (_("Finishes"), "", WHITE)]
        for y, (name, key, colour) in enumerate(layers):
            view.rect(0, y, 4, 1, colour)
            view.label((4, y + 0.5), f"{name}, {view.named(sheet[key])}" if key else name, (4, 0), size=SMALL)
        view.force((2, len(layers)), (0, -14), view.named(sheet[live]), pushing=True)
    view, L = drawing.sketch((0.52, 0, 0.48, 1), _("The corner bay")), sheet["L"]
    _bay(view, sheet)
    view.dim((0, L), (sheet["a_N2"], L), 14, sheet["a_N2"])
    return given_part(drawing, sheet)
