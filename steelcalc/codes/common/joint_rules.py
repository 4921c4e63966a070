"""The protocol between a joint and a code. A package of ``codes`` joins by having ``connections.RULES``.

Every strength is the available one: a design strength, or under ASD an allowable one. Holes are standard.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from steelcalc.calc import Citation, Code, formula
from steelcalc.codes.common import areas
from steelcalc.units import Area, Force, Length, LineLoad, Modulus, Moment, Stress, mm

T = TypeVar("T")
METRIC_BOLTS = (6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48)


class End(NamedTuple):
    """The end of a tie, held by a flat part ``w`` wide over a length ``L``. ``A_con`` is that part's gross area."""

    shape: str
    x_bar: Length
    L: Length
    w: Length
    A_con: Area
    A_g: Area
    n: int = 0
    """Bolts in a line, or none if it is welded."""
    side_welds_only: bool = False


def is_metric(d_b: Length) -> bool:
    return any(abs(d_b / mm - size) < 0.01 for size in METRIC_BOLTS)


def listed(d_b: Length, metric: Mapping[int, T], eighths: Mapping[int, T]) -> T | None:
    """A bolt's entry in a table by millimetres, or in one by eighths of an inch."""
    if is_metric(d_b):
        return metric.get(round(d_b / mm))
    size = d_b / mm / 3.175
    return eighths.get(round(size)) if abs(size - round(size)) < 0.04 else None


@formula
def bar_shear_lag(end: End) -> float:
    """Shear-lag factor of a flat bar."""
    if end.side_welds_only:
        L_over_w = end.L / end.w
        U = areas.welded_plate_shear_lag(L_over_w)
    else:
        U = 1.0
    return U


@dataclass(frozen=True)
class Bolts:
    area: Callable[[Length], Area]
    hole: Callable[[Length], Length]
    hole_width: Callable[[Length], Length]
    """What a hole takes from a net section."""
    shear_stress: Callable[[str, bool, Length], Stress]
    """Of the grade, whether threads are in the plane, and the length of an end-loaded joint."""
    tension_stress: Callable[[str], Stress]
    rod_stress: Callable[[Stress], Stress]
    strength: Callable[[Area, Stress], Force]
    slip: Callable[[str, Length, str, int], Force]
    """Of the grade, the diameter, the class of surface (A or B) and the number of planes."""
    tear_out: Callable[[Length, Length, Stress], Force]
    bearing_limit: Callable[[Length, Length, Stress], Force]
    hole_bearing: Callable[[Force, Force], Force]
    """From the two nominal strengths above."""
    least_pitch: Callable[[Length], Length]
    greatest_pitch: Callable[[Length], Length]
    least_edge: Callable[[Length, bool], Length]
    """Of the diameter, and whether the edge is sheared."""
    greatest_edge: Callable[[Length], Length]
    group: str
    """The clauses of a group in shear and bearing."""
    long_grip: Citation
    """The rule on ordinary bolts through more than five diameters of steel."""


@dataclass(frozen=True)
class Fillets:
    strength: Callable[[Length, Stress], LineLoad]
    """Of the leg and the electrode, with no gain for direction."""
    long_factor: Callable[[float], float]
    least_leg: Callable[[Length, Length], Length]
    """Of the thicker part and the thinner."""
    greatest_leg: Callable[[Length], Length]
    least_length: Callable[[Length], Length]
    least_lap: Callable[[Length], Length]
    thinner_part: str = ""
    """The clause, if any, that keeps every leg within the thinner part."""


@dataclass(frozen=True)
class Parts:
    tie_yielding: Callable[[Area, Stress], Force]
    tie_fracture: Callable[[Area, Stress], Force]
    net_area: Callable[[Area, float, Length, Length], Area]
    shear_lag: Callable[[End], float]
    effective_area: Callable[[float, Area], Area]
    yielding: Callable[[Area, Stress], Force]
    fracture: Callable[[Area, Stress], Force]
    shear_yielding: Callable[[Area, Stress], Force]
    shear_rupture: Callable[[Area, Stress], Force]
    block_shear: Callable[[Area, Area, Area, Area, Stress, Stress], Force]
    """Of A_gv, A_nv, A_gt, A_nt, F_y and F_u, with even tension."""
    bending: Callable[[Modulus, Stress], Moment]
    flexural_rupture: Callable[[Modulus, Stress], Moment]
    concrete: Callable[[Area, Area, Stress], Force]
    plate_net_area: Callable[[Area, Area], Area] | None = None
    """Where the code caps the net area of a bolted plate."""


@dataclass(frozen=True)
class JointRules:
    code: Code
    bolts: Bolts
    fillets: Fillets
    parts: Parts
    admit_centre: Callable[[bool], None] = lambda welded: None
    """Refuses the instantaneous-centre method where the code does not provide for it."""
    check_whole: Callable[[Force], None] = lambda R_c: None
    """What the strength of any joint must meet."""
    manual: bool = False
    """Whether the allowances of AISC's Manual go with the code."""
    service_loads: bool = False
