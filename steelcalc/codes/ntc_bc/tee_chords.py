"""3.4 for the tee chord of a truss, loaded between its joints in the plane of its stem.

The clause admits such chords, but 3.3 gives no bending strength for a tee. It is taken as of type 3, with AISC's
elastic buckling moment in equations 3.31 and 3.32.
"""

from steelcalc.calc import Code, assume, calculation, check, formula, heading, quiet, require, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E, amplification, columns, compression, flexure, interaction
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Inertia, Length, Moment, Stress


@formula(Code("AISC 360-22"), "F9.2")
def buckling_moment(L: Length, d: Length, I_y: Inertia, J: Inertia, stem_compressed: bool) -> Moment:
    """Elastic lateral-torsional buckling moment of a tee.

    Why: A compressed flange is stiff sideways, and a compressed stem is not. So the direction of the moment matters.
    """
    B = -2.3 * d / L * sqrt(I_y / J) if stem_compressed else 2.3 * d / L * sqrt(I_y / J)
    M_u = 1.95 * E / L * sqrt(I_y * J) * (B + sqrt(1 + B**2))
    return M_u


@calculation
def bending_strengths(s: Section, F_y: Stress, L: Length, stem_compressed: bool) -> tuple[Moment, Moment]:
    """M_R, and the strength of the cross-section alone."""
    require(s.shape == "tee", _("This needs a tee, such as WT6x20."))
    with quiet():
        _slender = columns.compression_type(s, columns.flange_width(s), F_y) in (4,)
    if _slender:
        refuse("3.4", _("{name} is of type 4, and the code has no bending strength for it.").format(name=s.name))
    assume(_("The code has no M_R for a tee: first yield and AISC's buckling moment limit it."), cite=(NTC_BC, "3.4"))
    M_y = flexure.yield_moment(s.S_x, F_y)
    M_R_0 = flexure.elastic_strength(M_y)
    if L:
        M_u = buckling_moment(L, s.d, s.I_y, s.J, stem_compressed)
        M_R = flexure.noncompact_lateral_buckling(M_u, M_y)
    else:
        M_R = flexure.braced_strength(M_R_0)
    return M_R, M_R_0


@calculation
def check_chord(
    s: Section, F_y: Stress, L: Length, L_y: Length, P_u: Force, M_uo: Moment, continuous: bool
) -> tuple[Force, Moment]:
    """One panel, with its flange on top, under a downward load. Gives R_c and M_R, and opens its own headings.

    ``M_uo`` is the greatest first-order moment. A ``continuous`` chord has it at the joints, with its stem compressed.
    """
    require(P_u >= 0 and M_uo >= 0, _("Give the axial force and the moments as magnitudes."))
    heading(_("Bending"))
    M_R, M_R_0 = bending_strengths(s, F_y, L_y, continuous)
    M_RY = 0.9 * s.S_y * F_y  # Design strength about y, where there is no moment
    heading(_("Compression"))
    R_c = columns.compression_strength(s, F_y, L, L_y)
    heading(_("Interaction"))
    L_over_r = compression.slenderness(L, s.r_x)  # Slenderness in the plane of the truss
    P_E1 = amplification.euler_load(s.A, L_over_r)
    if P_u >= 0.9 * P_E1:
        check(_("Compression"), P_u, R_c)
        return R_c, M_R
    C = amplification.loaded_span_factor(continuous)
    B_1 = amplification.member_factor(C, P_u, P_E1)
    M_uo_star = amplification.central_moment(B_1, M_uo)
    eta = interaction.noncompact_member(P_u, R_c, M_uo_star, M_R, 0 * M_uo, M_RY)
    check(_("Whole member"), eta, 1)
    if continuous:
        P_y = interaction.squash_load(s.A, F_y)
        eta_end = interaction.noncompact_end(P_u, P_y, M_uo, M_R_0, 0 * M_uo, M_RY)
        check(_("End section"), eta_end, 1)
    return R_c, M_R
