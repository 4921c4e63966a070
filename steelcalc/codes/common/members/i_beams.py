"""An I shape in bending and shear under AISC LRFD 1993 or CIRSOC 301-EL, which take the same route."""

from dataclasses import dataclass
from typing import Any

from steelcalc.calc import Code, calculation, heading
from steelcalc.codes.common.members import shared
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, Moment, Stress


@dataclass(frozen=True)
class Edition:
    """An edition's constants, its modules of clauses, and what it cites in refusing another shape."""

    E: Stress
    G: Stress
    F_r: Stress
    flexure: Any
    local: Any
    webs: Any
    bending_clause: tuple[Code, str]
    shear_clause: tuple[Code, str]
    weak_axis_extra: tuple[Any, ...] = ()
    """Further arguments of its ``weak_axis_moment``."""


@calculation
def major(edition: Edition, s: Section, F_y: Stress, L_b: Length, C_b: float, P_u: Force, **more: bool) -> Moment:
    """``more`` goes to the edition's ``i_shape_moment``."""
    shared.only_i_shapes(s, *edition.bending_clause)
    _share = 0.0
    if P_u:
        heading(_("Compression in the web"))
        n_axial = edition.local.axial_share(P_u, s.A, F_y)
        _share = n_axial
    M_n = edition.flexure.i_shape_moment(
        L_b, C_b, F_y, edition.F_r, edition.E, edition.G, s.b_f, s.t_f, s.h, s.t_w, s.A, s.S_x, s.Z_x,
        s.I_y, s.r_y, s.J, s.C_w, n_axial=_share, **more,
    )  # fmt: skip
    M_cx = edition.flexure.bending_strength(M_n)
    return M_cx


@calculation
def minor(edition: Edition, s: Section, F_y: Stress) -> Moment:
    shared.only_i_shapes(s, *edition.bending_clause)
    heading(_("Bending about y"))
    lambda_f = edition.local.flange_slenderness(s.b_f, s.t_f)
    F_L = edition.local.limiting_stress(F_y, edition.F_r)
    M_ny = edition.flexure.weak_axis_moment(lambda_f, s.S_y, s.Z_y, F_y, F_L, *edition.weak_axis_extra)
    M_cy = edition.flexure.bending_strength(M_ny)
    return M_cy


@calculation
def shear(edition: Edition, s: Section, F_y: Stress) -> Force:
    shared.only_i_shapes(s, *edition.shear_clause)
    heading(_("Shear"))
    A_w = edition.webs.web_area(s.d, s.t_w)
    lambda_w = edition.local.web_slenderness(s.h, s.t_w)
    V_n = edition.webs.web_shear(lambda_w, A_w, F_y)
    V_c = edition.webs.shear_strength(V_n)
    return V_c
