"""What bending needs of an I of plates, or of an angle, beyond the catalogue's properties."""

import math
from itertools import pairwise
from typing import NamedTuple

from steelcalc.calc import GEOMETRY, atan, calculation, formula, quiet, sqrt, table
from steelcalc.calc.writing import named
from steelcalc.codes.common.members.given import Compressed
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.sections.unequal_i import plastic_depth
from steelcalc.units import Angle, Inertia, Length, Modulus, m, rad


class Flanges(NamedTuple):
    """Those of an I, in compression and in tension. ``y_c`` is from the compressed face to the centroid."""

    b_fc: Length
    t_fc: Length
    b_ft: Length
    t_ft: Length
    y_c: Length


def flanges(s: Section, side: Compressed = "top") -> Flanges:
    top = s.b_f, s.t_f
    if s.b_f2 is None:
        values = (*top, *top, s.d / 2)
    else:
        values = (*top, s.b_f2, s.t_f2, s.y_bar) if side == "top" else (s.b_f2, s.t_f2, *top, s.d - s.y_bar)
    return Flanges(*map(named, Flanges._fields, values))


@formula(GEOMETRY)
def flange_moduli(I_x: Inertia, d: Length, y_c: Length) -> tuple[Modulus, Modulus]:
    """Elastic moduli to the face in compression, and to the face in tension."""
    S_xc = I_x / y_c
    S_xt = I_x / (d - y_c)
    return S_xc, S_xt


@formula(GEOMETRY)
def face_modulus(I_x: Inertia, y_bar: Length) -> Modulus:
    """Elastic modulus to the outer face of the flange."""
    S_xc = I_x / y_bar
    return S_xc


@formula(GEOMETRY)
def compressed_depth(y_c: Length, t_fc: Length) -> Length:
    """Twice the depth of web that is compressed."""
    h_c = 2 * (max(y_c, t_fc) - t_fc)
    return h_c


@formula(GEOMETRY)
def flange_share(b_fc: Length, t_fc: Length, I_y: Inertia) -> float:
    """The compression flange's share of I_y."""
    rho_yc = t_fc * b_fc**3 / (12 * I_y)
    return rho_yc


@calculation
def plastic_web_depth(s: Section, f: Flanges) -> Length:
    y_p = plastic_depth(s.A, s.d, f.b_fc, f.t_fc, f.b_ft, f.t_ft, s.t_w)
    h_p = 2 * (y_p - f.t_fc)  # Twice the depth of web that is compressed at the plastic moment
    return h_p


class AngleAxes(NamedTuple):
    """An angle about its major axis w, which lies ``alpha`` radians from x, and its minor axis z.

    The moduli are to the middle of each tip, and to the heel. ``beta_w`` has no sign.
    """

    alpha: float
    S_w_long: Modulus
    S_w_short: Modulus
    S_z_long: Modulus
    S_z_short: Modulus
    S_z_heel: Modulus
    beta_w: Length


def _monosymmetry(long: float, short: float) -> float:
    """β_w of two thin legs that meet at the origin, their shear centre. Simpson's rule is exact for it."""
    x_bar, y_bar = short**2 / (2 * (long + short)), long**2 / (2 * (long + short))
    corners = pairwise([(-x_bar, long - y_bar), (-x_bar, -y_bar), (short - x_bar, -y_bar)])
    points = [
        (math.dist(a, b) * weight / 6, a[0] + (b[0] - a[0]) * at, a[1] + (b[1] - a[1]) * at)
        for a, b in corners
        for weight, at in ((1, 0), (4, 0.5), (1, 1))
    ]
    turn = math.atan2(-2 * sum(dA * x * y for dA, x, y in points), sum(dA * (y * y - x * x) for dA, x, y in points)) / 2
    levers = [(dA, y * math.cos(turn) - x * math.sin(turn), x * x + y * y) for dA, x, y in points]
    z_0 = x_bar * math.sin(turn) - y_bar * math.cos(turn)
    return abs(sum(dA * z * r2 for dA, z, r2 in levers) / sum(dA * z * z for dA, z, _r2 in levers) - 2 * z_0)


@formula(GEOMETRY)
def principal_angle(I_x: Inertia, I_y: Inertia, I_z: Inertia) -> Angle:
    """Angle from x to w."""
    alpha = atan(sqrt((I_y - I_z) / (I_x - I_z)))
    return alpha


def angle_axes(s: Section) -> AngleAxes:
    """The long leg lies along y, and the short one along x."""
    equal, middle = s.d == s.b_f, s.t_w / 2
    with quiet():
        alpha = principal_angle(s.I_x, s.I_y, s.I_z) / rad
    cos, sin = math.cos(alpha), math.sin(alpha)
    points = [(x - s.x_bar, y - s.y_bar) for x, y in ((middle, s.d), (s.b_f, middle), (0 * m, 0 * m))]
    about_w = [s.I_w / abs(y * cos - x * sin) for x, y in points[:2]]
    about_z = [s.I_z / abs(x * cos + y * sin) for x, y in points]
    beta_w = 0 * m if equal else _monosymmetry((s.d - middle).value, (s.b_f - middle).value) * m
    names, values = AngleAxes._fields[1:], (*about_w, *about_z, beta_w)
    table(_("Moduli to each tip and to the heel, and the want of symmetry"), names, [values])
    return AngleAxes(alpha, *map(named, names, values))
