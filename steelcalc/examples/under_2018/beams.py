"""Examples 14, 15 and 17."""

from steelcalc.calc import calculation, quiet
from steelcalc.codes.cirsoc_301_2018 import girders, member, shear
from steelcalc.examples.under_2018.comparing import compare, comparing
from steelcalc.i18n import N_, _
from steelcalc.sections.made import welded_section
from steelcalc.sections.section import Section
from steelcalc.units import Force, Inertia, Length, Moment, Stress

_OTHER_EQUATIONS = N_("It has other equations for a girder whose web is not compact, in F.4 and F.5.")


def _bending(s: Section, F_y: Stress, L_b: Length, C_b: float, a: Length | None = None) -> Moment:
    with quiet():
        return member.major(s, F_y, L_b, C_b, a_stiff=a)


def _shear(s: Section, F_y: Stress, a: Length | None = None, field: bool = False) -> Force:
    with quiet():
        return member.shear(s, F_y, a, "interior" if field else "end")


@comparing
@calculation
def welded_beam_under_2018(
    M_u: Moment, V_u: Force, L_b: Length, C_b: float, F_y: Stress, d: Length, b_f: Length, t_f: Length, t_w: Length
) -> None:
    _s = welded_section(d, b_f, t_f, t_w)
    M_d = _bending(_s, F_y, L_b, C_b)  # Design strength in bending
    compare(_("Bending"), M_u, M_d, "F.4, F.5", _(_OTHER_EQUATIONS))
    V_d = _shear(_s, F_y)  # Design strength in shear
    compare(_("Shear"), V_u, V_d, "G.2", _("In a welded shape it counts the web between the flanges alone."))


@comparing
@calculation
def floor_girder_under_2018(
    M_u: Moment, L_b: Length, C_b: float, F_y: Stress, d: Length, b_f: Length, t_f: Length, t_w: Length, a_long: Length
) -> None:
    M_d = _bending(welded_section(d, b_f, t_f, t_w), F_y, L_b, C_b, a_long)  # Design strength in bending
    compare(_("Bending"), M_u, M_d, "F.4, F.5", _(_OTHER_EQUATIONS))


def _stiffener(s: Section, F_y: Stress, a: Length, V_u: Force) -> Inertia:
    """What G.3.4 asks of the stiffeners of an interior panel."""
    V_d1, V_d2 = _shear(s, F_y, a), _shear(s, F_y, a, field=True)
    with quiet():
        I_st1, I_st2 = shear.stiffener_inertia(a, s.h, s.t_w)[1], shear.full_field_inertia(s.h, F_y)
        return shear.field_inertia(I_st1, I_st2, V_u, V_d1, V_d2)


def _stiffeners(s: Section, F_y: Stress, *panels: tuple[Length, Force]) -> Inertia:
    return max(_stiffener(s, F_y, *panel) for panel in panels)


@comparing
@calculation
def tension_field_under_2018(
    M_u_end: Moment, M_u: Moment, x_P: Length, a_4: Length, C_b_end: float, C_b_mid: float, a_long: Length,
    F_y: Stress, d: Length, b_f: Length, t_f: Length, t_w: Length, a_2: Length, a_3: Length, V_u_2: Force,
    V_u_3: Force, b_st: Length, t_st: Length,
) -> None:  # fmt: skip
    _s = welded_section(d, b_f, t_f, t_w)
    M_d_end = _bending(_s, F_y, x_P, C_b_end, a_long)  # Design strength in bending
    compare(_("Bending, end segments"), M_u_end, M_d_end, "F.4, F.5", _(_OTHER_EQUATIONS))
    M_d_mid = _bending(_s, F_y, a_4, C_b_mid, a_long)  # Design strength in bending
    compare(_("Bending, central segment"), M_u, M_d_mid, "F.4, F.5", _(_OTHER_EQUATIONS))
    I_st_req = _stiffeners(_s, F_y, (a_2, V_u_2), (a_3, V_u_3))  # Most that any panel asks for
    I_st = t_st * b_st**3 / 3  # Moment of inertia of a stiffener, about the face of the web
    why = _("A tension field asks its stiffeners for stiffness, where the draft asks for area.")
    compare(_("Rigidity of the stiffeners"), I_st_req, I_st, "G.3.4", why)


@comparing
@calculation
def crane_girder_under_2018(I_yc: Inertia, I_y: Inertia) -> None:
    rho_yc = I_yc / I_y  # The compression flange's share of I_y
    why = _("It allows one flange no more than 90 % of I_y.")
    compare(_("Share of the top flange"), rho_yc, girders.GREATEST_SHARE, "F.13.2", why)
