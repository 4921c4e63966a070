"""I3.1 and I3.2: a rolled I in sagging, joined to a slab by studs.

The slab is ``t`` thick above ribs ``h_r`` high, whose concrete is left out whichever way they run.
"""

from steelcalc.calc import assume, calculation, check, formula, in_scope, sqrt
from steelcalc.codes.aisc_360_22 import AISC_360, E
from steelcalc.codes.aisc_360_22.composite_materials import Factors, factoring
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.codes.common import composite_beams as common
from steelcalc.i18n import _
from steelcalc.mechanics import composite as mechanics
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Moment, Stress, ft, kip

BENDING = Factors("I3.2a", 0.90, 1.67)
LEAST_SHARE = 0.25

effective_width = common.effective_width.citing(AISC_360, "I3.1a")
full_shear = common.full_shear.citing(AISC_360, "I3-1a, I3-1b")
connector_count = common.connector_count.citing(AISC_360, "I8.2c")
connection_share = common.connection_share.citing(AISC_360, "I3.2d")
_one_couple = mechanics.one_couple.citing(AISC_360, "I3.2a")
_two_couples = mechanics.two_couples.citing(AISC_360, "I3.2a")


@formula(AISC_360, "I3.2a")
def admit(s: Section, F_y: Stress) -> None:
    """Limit on the web of a section that yields throughout."""
    in_scope(s.shape == "I", _("only a rolled I or H section is covered here."))
    _text = _("with so slender a web, the strength comes from elastic stresses.")
    in_scope(s.h / s.t_w <= 3.76 * sqrt(E / F_y), _text)


@formula(AISC_360, "I1.2a")
def block_stress(f_c_prime: Stress) -> Stress:
    """Uniform stress of the concrete in compression."""
    f_cb = 0.85 * f_c_prime
    return f_cb


@formula(AISC_360, "I3-1c")
def slab_force(C_f: Force, sum_Q_n: Force) -> Force:
    """Compression in the slab."""
    C_r_prime = min(C_f, sum_Q_n)
    return C_r_prime


@calculation
def strength(method: Method, s: Section, F_y: Stress, C_r_prime: Force, Y_2: Length) -> Moment:
    """The available moment, with the slab's force ``Y_2`` above the steel, as in the Manual's tables."""
    admit(s, F_y)
    if C_r_prime >= s.A * F_y:
        e_prime, M_n = _one_couple(C_r_prime, s.d, Y_2)
    else:
        C_r = mechanics.opposing_force(s.A, F_y, C_r_prime)  # Compression in the steel
        y_p, y_c = mechanics.neutral_axis(C_r, F_y, s.A, s.d, s.b_f, s.t_f)
        e, e_prime = mechanics.lever_arms(C_r, y_c, Y_2, s.A, F_y, s.d)
        M_n = _two_couples(C_r, e, C_r_prime, e_prime)
    _available, _factor = factoring(method, BENDING)
    M_c = _available(M_n, _factor)
    return M_c


@formula(AISC_360, "C-I3-1")
def lower_bound_inertia(A_s: Area, I_s: Inertia, d: Length, F_y: Stress, C_r_prime: Force, Y_2: Length) -> Inertia:
    """Lower bound of the second moment of area.

    Why: It counts only the concrete that the studs can load, as an area of steel that yields under the same force.
    """
    A_eq = C_r_prime / F_y
    Y_ENA = (A_s * d / 2 + A_eq * (d + Y_2)) / (A_s + A_eq)
    I_LB = I_s + A_s * (Y_ENA - d / 2) ** 2 + A_eq * (d + Y_2 - Y_ENA) ** 2
    return I_LB


def check_slip(L: Length, eta: float, sum_Q_n: Force) -> None:
    """I3.2d asks that the studs' ductility be considered. The Commentary names the beams that need no analysis."""
    cite = (AISC_360, "Commentary I3.2d")
    check(_("Degree of connection"), LEAST_SHARE, eta, "detailing", cite)
    if L > 30 * ft and eta < 0.5 and sum_Q_n / (L / 2) < 16 * kip / ft:
        text = _("The studs can slip as far as the stress block needs.")
        assume(text, "N", _("So long a span with so few studs needs an analysis of the slip"), decides=True, cite=cite)
