"""B4.3 and D3: net area, and shear lag by table D3.1. ``l`` is the length of the connection."""

from steelcalc.calc import asin, formula, in_scope, pi, require, sin
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.common import areas as common
from steelcalc.i18n import _
from steelcalc.units import Area, Length, inch, rad

net_area = common.net_area.citing(AISC_360, "B4.3b")
net_width = common.net_width.citing(AISC_360, "B4.3b")
unfolded_width = common.unfolded_width.citing(AISC_360, "B4.3b")
effective_area = common.effective_area.citing(AISC_360, "D3-1")
eccentricity_factor = common.eccentricity_factor.citing(AISC_360, "Table D3.1 (2)")


@formula(AISC_360, "B4.3b")
def hole_width(d_h: Length) -> Length:
    """Width that a hole takes away.

    Why: Making a hole damages the steel round its edge.
    """
    w_h = d_h + inch / 16
    return w_h


@formula(AISC_360, "B4.3b")
def slotted_area(A_g: Area, w_slot: Length, t: Length) -> Area:
    """Net area of a tube that is slotted for a gusset."""
    A_n = A_g - 2 * w_slot * t
    require(A_n > 0, _("The slots leave no net area."))
    return A_n


@formula(AISC_360, "D3")
def connected_share(A_con: Area, A_g: Area) -> float:
    """Least shear-lag factor of an open section: the share of it that is connected."""
    require(0 < A_con <= A_g, _("The connected area must lie between zero and the gross area."))
    U_min = A_con / A_g
    return U_min


@formula(AISC_360, "Table D3.1 (4)")
def side_welds_factor(x_bar: Length, l: Length, w: Length) -> float:
    """Shear-lag factor with longitudinal welds alone."""
    U_x = eccentricity_factor(x_bar, l)
    U = 3 * l**2 / (3 * l**2 + w**2) * U_x
    return U


@formula(AISC_360, "Table D3.1 (5)")
def round_eccentricity(D: Length, t_p: Length) -> Length:
    """Eccentricity of half a round tube from the face of a concentric gusset."""
    require(t_p < D, _("The gusset must be thinner than the tube is wide."))
    theta = pi / 2 - asin(t_p / D) / rad
    x_bar = D * sin(theta) / (2 * theta) - t_p / 2
    return x_bar


@formula(AISC_360, "Table D3.1 (5)")
def round_factor(x_bar: Length, l: Length) -> float:
    """Shear-lag factor of a round tube on a concentric gusset."""
    U = 1 / (1 + (x_bar / l) ** 3.2) ** 10
    return U


@formula(AISC_360, "Table D3.1 (5)")
def box_eccentricity(B: Length, H: Length, t: Length, t_p: Length) -> Length:
    """Eccentricity of half a rectangular tube from the face of a concentric gusset.

    ``H`` lies in the plane of the gusset.
    """
    require(t_p < B - 2 * t, _("The gusset must be thinner than the tube is wide."))
    b = (B - t_p) / 2
    x_bar = b - (2 * b**2 + t * H - 2 * t**2) / (2 * H + 4 * b - 4 * t)
    return x_bar


@formula(AISC_360, "Table D3.1 (6)")
def side_gussets_factor(B: Length, H: Length, l: Length) -> float:
    """Shear-lag factor of a rectangular tube between two gussets."""
    U_B = 3 * l**2 / (3 * l**2 + B**2)
    U_H = 3 * l**2 / (3 * l**2 + H**2)
    U = (B * U_B + H * U_H) / (H + B)
    return U


@formula(AISC_360, "Table D3.1 (7)")
def bolted_flange_factor(b_f: Length, d: Length, n_line: int) -> float:
    """Shear-lag factor of a rolled shape that is bolted through its flanges.

    ``n_line`` counts the bolts of one line. A tee takes the ``d`` of the shape that it was cut from.
    """
    in_scope(n_line >= 3, _("each line needs {least} bolts or more; else take case 2."), least=3)
    if b_f >= 2 * d / 3:
        U = 0.90
    else:
        U = 0.85
    return U


@formula(AISC_360, "Table D3.1 (7)")
def bolted_web_factor(n_line: int) -> float:
    """Shear-lag factor of a rolled shape that is bolted through its web."""
    in_scope(n_line >= 4, _("each line needs {least} bolts or more; else take case 2."), least=4)
    U = 0.70
    return U


@formula(AISC_360, "Table D3.1 (8)")
def bolted_angle_factor(n_line: int) -> float:
    """Shear-lag factor of a bolted angle."""
    in_scope(n_line >= 3, _("each line needs {least} bolts or more; else take case 2."), least=3)
    if n_line >= 4:
        U = 0.80
    else:
        U = 0.60
    return U
