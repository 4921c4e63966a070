"""cirsoc-09: load combinations and effective lengths in a sway frame with a leaning column."""

from collections.abc import Callable
from typing import Any

from steelcalc.calc import Sheet, calculation, formula, heading, note, quiet, suffix, table
from steelcalc.codes.cirsoc_301_el import CIRSOC
from steelcalc.figures import Drawing, spread
from steelcalc.figures.palette import INK, MUTED, SERIES
from steelcalc.i18n import _
from steelcalc.mechanics import alignment
from steelcalc.mechanics.buckling import euler_load
from steelcalc.units import Force, Inertia, Length, Moment, Stress, si

COMBINATIONS = ("1", "2", "3LR", "3RL", "4LR", "4RL")
FORCES = ("N_C1", "Mtop_C1", "Mbase_C1", "Vtop_C1", "Vbase_C1", "N_C2", "N_C3", "Mtop_C3", "Mmid_C3", "Vmid_C3")

_beam_length = alignment.equivalent_beam_length.citing(CIRSOC, "Commentary C.2")
_storey_load = alignment.storey_buckling_load.citing(CIRSOC, "C-C.2-6")
_storey_factor = alignment.storey_factor.citing(CIRSOC, "C-C.2-6")


@formula(CIRSOC, "A.4.2")
def combined(terms: list[tuple[float, Any]]) -> Any:
    """Factored force."""
    S_u = sum(gamma * S for gamma, S in terms)
    return S_u


def _combiner(given: dict[str, Any]) -> Callable[[str, str], list[tuple[float, Any]]]:
    """Pairs each nominal value of a force with its factor in a combination; empty if one of them is not known."""

    def terms(force: str, combination: str) -> list[tuple[float, Any]]:
        wind = "W" + combination[1:]
        factors = {
            "1": {"D": "D1"},
            "2": {"D": "D", "Lr": "Lr"},
            "3": {"D": "D", wind: "W", "Lr": "Lr_W"},
            "4": {"D": "D_min", wind: "W"},
        }[combination[0]]
        pairs = [(given[f"gamma_{factor}"], given.get(f"{force}_{action}")) for action, factor in factors.items()]
        return [] if any(value is None for _gamma, value in pairs) else pairs

    return terms


def _compressed(sum_P_u: Force, N: Force) -> bool:
    return sum_P_u > 0 and N < 0


@calculation
def solve(
    E: Stress, I_ref: Inertia, i_C1: float, i_C3: float, i_V: float, L_C1: Length, L_C3: Length, L_g: Length,
    G_A1: float, G_A3: float, M_N1: Moment, M_F1: Moment, M_N3: Moment, M_F3: Moment, **given: Any,
) -> None:  # fmt: skip
    heading(_("Column C1 on the alignment chart"))
    I_V = i_V * I_ref  # Moment of inertia of the beam
    I_C1 = i_C1 * I_ref  # Moment of inertia of the column
    rho_1 = M_F1 / M_N1  # Far-end over near-end moment, positive in reverse curvature
    L_g1 = _beam_length(L_g, rho_1)
    G_B1 = alignment.stiffness_ratio([(I_C1, L_C1)], [(I_V, L_g1)])
    k_1 = alignment.sway_factor(G_A1, G_B1)

    heading(_("Column C3 on the alignment chart"))
    I_C3 = i_C3 * I_ref  # Moment of inertia of the column
    rho_3 = M_F3 / M_N3  # Far-end over near-end moment, positive in reverse curvature
    L_g3 = _beam_length(L_g, rho_3)
    G_B3 = alignment.stiffness_ratio([(I_C3, L_C3)], [(I_V, L_g3)])
    k_3 = alignment.sway_factor(G_A3, G_B3)

    heading(_("The storey as a whole"))
    note(_("C2 is pinned at both ends, so it adds load but no stiffness. The reference inertia cancels out of k′."))
    P_e1 = euler_load(E, I_C1, 1, L_C1)  # Euler load with pinned ends
    P_e3 = euler_load(E, I_C3, 1, L_C3)  # Euler load with pinned ends
    sum_P_e2 = _storey_load([(P_e1, k_1), (P_e3, k_3)])

    _terms = _combiner(given)
    for _name in COMBINATIONS:
        heading(_("Combination {name}").format(name=_name))
        with suffix(_name):
            N_C1 = combined(_terms("N_C1", _name))  # Axial force in C1, tension positive
            N_C2 = combined(_terms("N_C2", _name))  # Axial force in C2
            N_C3 = combined(_terms("N_C3", _name))  # Axial force in C3
            sum_P_u = -(N_C1 + N_C2 + N_C3)  # Load on the storey
            if _compressed(sum_P_u, N_C1):
                P_u1 = -N_C1  # Compression in the column
                kp_C1 = _storey_factor(P_e1, P_u1, sum_P_u, sum_P_e2, k_1)  # Storey-corrected factor of C1
            if _compressed(sum_P_u, N_C3):
                P_u3 = -N_C3  # Compression in the column
                kp_C3 = _storey_factor(P_e3, P_u3, sum_P_u, sum_P_e2, k_3)  # Storey-corrected factor of C3
            if not _compressed(sum_P_u, max(N_C1, N_C3)):
                note(_("k′ exists only for a compressed column in a storey whose net load is downward."))

    heading(_("Moments and shears"))
    Mtop_C1_2 = combined(_terms("Mtop_C1", "2"))  # Moment at the top
    Mtop_C1_3RL = combined(_terms("Mtop_C1", "3RL"))  # Moment at the top
    Mbase_C1_3LR = combined(_terms("Mbase_C1", "3LR"))  # Moment at the base
    Mbase_C1_3RL = combined(_terms("Mbase_C1", "3RL"))  # Moment at the base
    Mbase_C1_4RL = combined(_terms("Mbase_C1", "4RL"))  # Moment at the base
    Vbase_C1_3RL = combined(_terms("Vbase_C1", "3RL"))  # Shear at the base
    Mtop_C3_2 = combined(_terms("Mtop_C3", "2"))  # Moment at the top
    Mmid_C3_4RL = combined(_terms("Mmid_C3", "4RL"))  # Moment at mid-height
    _all_forces(_terms)


def _all_forces(terms: Callable[[str, str], list[tuple[float, Any]]]) -> None:
    with quiet():
        rows = [
            [name, *(combined(pairs) if (pairs := terms(force, name)) else None for force in FORCES)]
            for name in COMBINATIONS
        ]
    titles = ["_".join(filter(None, (force[0], force[1:-3], force[-2:]))) for force in FORCES]
    table(_("First-order forces in every combination"), [_("Combination"), *titles], rows)


def draw(sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.56, 1, 0.44))
    low, high, span = (si(sheet[name]) for name in ("L_C1", "L_C3", "L_g"))
    middle, drift = (low + high) / 2, 0.12 * high
    tops = [(drift, low), (span + drift, middle), (2 * span + drift, high)]
    view.line(tops, INK, 2.5)
    for x, tall, column, side in ((0, low, "1", -1), (2 * span, high, "3", 1)):
        k, G = sheet[f"k_{column}"], sheet[f"G_A{column}"]
        shape = alignment.buckled_shape(k, G, True)
        view.line([(x + drift * shape(y), y * tall) for y in spread(0, 1, 20)], INK, 2.5)
        view.support((x, 0), "pin" if G > 3 else "fixed")
        view.label((x + drift / 2, tall / 2), f"C{column}\n{view.named(k)}", (12 * side, 0))
    view.line([(span, 0), tops[1]], MUTED, 1.8)
    view.support((span, 0))
    view.dot(tops[1], MUTED)
    view.label((span + drift / 2, middle / 2), "C2", (8, 0), MUTED)
    chart = drawing.chart((_("Combination"), 1), ("k′", 1), (0, 0, 1, 0.56))
    for place, column in enumerate("13"):
        factors = [sheet.results.get(f"kp_C{column}_{name}") for name in COMBINATIONS]
        style = {"color": SERIES[place], "linestyle": "", "marker": "os"[place], "markersize": 7}
        chart.curve([x + 0.16 * place - 0.08 for x in range(6)], factors, f"C{column}", **style)
        k = sheet[f"k_{column}"]
        chart.curve([-0.5, 6.5], [k, k], f"k_{column}", color=SERIES[place], linestyle=("--", ":")[place], linewidth=1)
    chart.categories(COMBINATIONS)
    chart.limits(x=(-0.5, 6.5), y=(0, None))
    return drawing
