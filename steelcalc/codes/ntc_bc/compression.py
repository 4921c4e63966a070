"""3.2: the equations of members in compression. ``columns`` puts them together for a section."""

from steelcalc.calc import formula, in_scope, pi, require, sqrt
from steelcalc.codes.common import compression as common_compression
from steelcalc.codes.common import slender
from steelcalc.codes.ntc_1995 import compression as ntc_1995
from steelcalc.codes.ntc_bc import NTC_BC, E, G
from steelcalc.i18n import _
from steelcalc.mechanics import buckling, torsional_buckling
from steelcalc.units import Area, Force, Inertia, Length, Stress, Warping, ksc, mm

MAX_SLENDERNESS = 200
FABRICATIONS = ("rolled", "flame-cut plates", "rolled plates", "hot-finished", "stress-relieved")
"""A ``rolled`` tube is cold-formed; a ``hot-finished`` one is hot-rolled or heat-treated."""

slenderness_parameter = common_compression.slenderness_parameter.citing(NTC_BC, "3.2.2.1 (3.4)")
nominal_stress = ntc_1995.nominal_stress.citing(NTC_BC, "3.2.2.1 (3.3)")
design_strength = ntc_1995.compression_strength.citing(NTC_BC, "3.2.2.1 (3.3)")
effective_area = slender.effective_area.citing(NTC_BC, "3.2.2.3")
euler_stress = buckling.euler_stress.citing(NTC_BC, "3.2.2 (3.11, 3.12, 3.15)")
coupling = torsional_buckling.coupling.citing(NTC_BC, "3.2.2.2 (3.10)")
flexural_torsional = torsional_buckling.flexural_torsional.citing(NTC_BC, "3.2.2.2 (3.7)")
slenderness = common_compression.slenderness.citing(NTC_BC, "2.2.1")
greatest_slenderness = common_compression.greatest_slenderness.citing(NTC_BC, "2.2.1")
polar_radius = common_compression.polar_radius.citing(NTC_BC, "3.2.2.2 (3.9)")
unsymmetric_stress = common_compression.unsymmetric_stress.citing(NTC_BC, "3.2.2.2 (3.8)")
least_stress = common_compression.least_stress.citing(NTC_BC, "3.2.2.3")


@formula(NTC_BC, "3.2.2.1")
def curve_exponent(shape: str, fabrication: str, F_y: Stress, t_f: Length, major_axis: bool = False) -> float:
    """Exponent of the column curve.

    Why: Rolling and welding leave stresses that make part of the section yield early and lose its stiffness. The worse
    they are, the smaller n is.
    """
    require(fabrication in FABRICATIONS, _("The fabrication must be one of: {names}."), names=", ".join(FABRICATIONS))
    if fabrication == "stress-relieved" and shape in ("I", "box", "pipe"):
        n = 2.0
    elif shape == "I" and fabrication == "rolled plates":
        n = 1.0
    elif shape == "I" and (major_axis or fabrication != "flame-cut plates"):
        n = 2.0 if F_y >= 4220 * ksc and t_f <= 50 * mm else 1.4
    elif shape == "box" and fabrication != "rolled":
        n = 2.0 if F_y >= 4220 * ksc else 1.4
    else:
        n = 1.4
    return n


@formula(NTC_BC, "3.2.2.2 (3.6)")
def symmetric_torsional_stress(C_a: Warping, KL_z: Length, J: Inertia, I_x: Inertia, I_y: Inertia) -> Stress:
    """Torsional buckling stress."""
    F_ez = (pi**2 * E * C_a / KL_z**2 + G * J) / (I_x + I_y)
    return F_ez


@formula(NTC_BC, "3.2.2.2 (3.13)")
def torsional_stress(C_a: Warping, KL_z: Length, J: Inertia, A_t: Area, r_0: Length) -> Stress:
    """Torsional buckling stress."""
    F_ez = (G * J + pi**2 * E * C_a / KL_z**2) / (A_t * r_0**2)
    return F_ez


@formula(NTC_BC, "3.2.2.2 (3.5)")
def equivalent_slenderness(F_y: Stress, F_e: Stress) -> float:
    """Equivalent slenderness parameter."""
    lambda_e = sqrt(F_y / F_e)
    return lambda_e


@formula(NTC_BC, "3.2.2.3 (3.14)")
def equivalent_stress(lambda_e: float, F_y: Stress) -> Stress:
    """Nominal buckling stress, on the curve with n = 1.4."""
    F_n = min(F_y / (1 + lambda_e**2.8 - 0.15**2.8) ** (1 / 1.4), F_y)
    return F_n


@formula(NTC_BC, "3.2.2.2")
def twisting_strength(F_n: Stress, A_t: Area) -> Force:
    """Design strength against buckling with twist."""
    R_c = 0.85 * A_t * F_n
    return R_c


@formula(NTC_BC, "3.2.2")
def lesser_strength(R_c_1: Force, R_c_2: Force) -> Force:
    """Design strength in compression."""
    R_c = min(R_c_1, R_c_2)
    return R_c


@formula(NTC_BC, "3.2.3 (3.16–3.18)")
def tube_effective_area(A_t: Area, D_over_t: float, F_y: Stress, F_e: Stress) -> Area:
    """Effective area of a thin round tube.

    R is held to 1, beyond which the equation would give more than the gross area.
    """
    in_scope(D_over_t <= 0.448 * E / F_y, _("D/t may not exceed {limit:.0f}.").format(limit=0.448 * E / F_y))
    R = min(sqrt(F_y / (2 * F_e)), 1)
    A_0 = min(0.037 / (D_over_t * F_y / E) + 0.667, 1) * A_t
    A_e = (1 - (1 - R**2) * (1 - A_0 / A_t)) * A_t
    return A_e


@formula(NTC_BC, "3.2.2.3")
def slender_strength(F_n: Stress, A_e: Area) -> Force:
    """Design strength of a type 4 column."""
    R_c = 0.85 * A_e * F_n
    return R_c
