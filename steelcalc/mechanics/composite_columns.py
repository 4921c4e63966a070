"""The concrete in a tube, and the bars round an encased shape. The depth ``d`` lies along y."""

from math import hypot

from steelcalc.calc import MECHANICS, formula, pi
from steelcalc.units import Area, Inertia, Length, m, si


@formula(MECHANICS, "section properties")
def round_core(D: Length, t: Length) -> tuple[Area, Inertia]:
    """Area and second moment of area of the concrete."""
    A_c = pi * (D - 2 * t) ** 2 / 4
    I_c = pi * (D - 2 * t) ** 4 / 64
    return A_c, I_c


@formula(MECHANICS, "section properties")
def box_core(d: Length, b: Length, t: Length) -> tuple[Area, Inertia, Inertia]:
    """Area and second moments of area of the concrete, with corners of radius t."""
    h_i = d - 2 * t
    b_i = b - 2 * t
    A_k = (4 - pi) * t**2
    A_c = b_i * h_i - A_k
    I_cx = b_i * h_i**3 / 12 - A_k * (h_i / 2 - 0.223 * t) ** 2
    I_cy = h_i * b_i**3 / 12 - A_k * (b_i / 2 - 0.223 * t) ** 2
    return A_c, I_cx, I_cy


@formula(MECHANICS, "section properties")
def ring_area(n_f: int, d_b: Length) -> Area:
    """Area of the bars, with n_f on each face."""
    A_sr = (n_f - 1) * pi * d_b**2
    return A_sr


@formula(MECHANICS, "section properties")
def encased_inertias(h: Length, b: Length, c: Length, n_f: int, A_sr: Area, I_s: Inertia) -> tuple[Inertia, Inertia]:
    """Second moments of area of the bars and of the concrete."""
    I_sr = A_sr * (h / 2 - c) ** 2 * (2 + 1 / (n_f - 1) ** 2) / 3
    I_c = b * h**3 / 12 - I_s - I_sr
    return I_sr, I_c


def ring(h: Length, b: Length, c: Length, n_f: int) -> list[tuple[float, float]]:
    """The centres of the bars, in metres: ``n_f`` evenly along each face, ``c`` inside it."""
    last = n_f - 1
    places = ((i, j) for i in range(n_f) for j in range(n_f) if {i, j} & {0, last})
    return [(si(b - 2 * c) * (i / last - 0.5), si(h - 2 * c) * (j / last - 0.5)) for i, j in places]


def clearance(bars: list[tuple[float, float]], d_b: Length, d: Length, b_f: Length) -> Length:
    """The least clear distance from a bar to the rectangle that holds the shape."""
    gaps = (hypot(max(abs(x) - si(b_f) / 2, 0), max(abs(y) - si(d) / 2, 0)) for x, y in bars)
    return min(gaps) * m - d_b / 2
