"""Bolt holes in the tension flange of a member that is symmetric about x."""

from steelcalc.calc import Code, calculation, check, formula, heading
from steelcalc.codes.common.members.edition import FurtherCheck, Strengths
from steelcalc.codes.common.members.given import Member
from steelcalc.codes.common.tension import net_fracture
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Modulus, Moment, Stress


@formula
def flange_area(b_f: Length, t_f: Length) -> Area:
    """Gross area of the flange."""
    A_fg = b_f * t_f
    return A_fg


@formula
def rupture_moment(A_fn: Area, A_fg: Area, F_y: Stress, F_u: Stress, S_x: Modulus, Z_x: Modulus) -> Moment:
    """Nominal moment at the holes.

    Why: Holes cost nothing if the net flange is still whole when the gross flange yields.
    """
    Y_t = 1.0 if F_y / F_u <= 0.8 else 1.1
    if F_u * A_fn >= Y_t * F_y * A_fg:
        M_nf = F_y * Z_x
    else:
        M_nf = F_u * A_fn / A_fg * S_x
    return M_nf


@calculation
def rupture_strength(s: Section, F_y: Stress, F_u: Stress, A_fn: Area) -> Moment:
    A_fg = flange_area(s.b_f, s.t_f)
    M_nf = rupture_moment(A_fn, A_fg, F_y, F_u, s.S_x, s.Z_x)
    M_cf = 0.9 * M_nf  # Design strength at the holes
    return M_cf


@formula
def rupture_interaction(T_u: Force, T_n: Force, M_ux: Moment, M_cf: Moment) -> float:
    """Rupture of the flange under tension and bending."""
    eta_f = T_u / T_n + M_ux / M_cf
    return eta_f


@calculation
def _rupture_with_tension(m: Member, M_cf: Moment) -> None:
    heading(_("Holes in the flange, with tension"))
    T_fracture = net_fracture(m.A_e, m.F_u)  # type: ignore[arg-type]
    eta_f = rupture_interaction(-m.P_u, T_fracture, m.M_ux, M_cf)
    check(_("Rupture of the flange"), eta_f, 1)


def rupture_with_tension(code: Code, clause: str) -> FurtherCheck:
    """The check of a holed flange that carries its share of a tension too."""
    cited = _rupture_with_tension.citing(code, clause)

    def further(m: Member, strengths: Strengths) -> None:
        if m.P_u < 0 and m.M_ux and "M_cf" in strengths:
            cited(m, strengths["M_cf"])

    return further


@formula
def area_lost(A_fn: Area, A_fg: Area, F_y: Stress, F_u: Stress) -> Area:
    """Area by which the effective tension flange falls short of the gross one."""
    Delta_A_f = max(A_fg - 5 / 6 * F_u / F_y * A_fn, 0 * A_fg)
    return Delta_A_f


@formula
def net_plastic_modulus(Z_x: Modulus, Delta_A_f: Area, d: Length, t_f: Length) -> Modulus:
    """Plastic modulus, with the same area taken from both flanges."""
    Z_net = Z_x - Delta_A_f * (d - t_f)
    return Z_net


@formula
def net_elastic_modulus(I_x: Inertia, Delta_A_f: Area, d: Length, t_f: Length) -> Modulus:
    """Elastic modulus, with the same area taken from both flanges."""
    S_net = (2 * I_x - Delta_A_f * (d - t_f) ** 2) / d
    return S_net
