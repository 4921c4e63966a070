"""R_c of a whole section: 3.2's equations in the order in which they apply."""

from typing import Any, NamedTuple

from steelcalc.calc import calculation, check, suffix
from steelcalc.codes.ntc_bc import NTC_BC, E, compression
from steelcalc.codes.ntc_bc import local_buckling as local
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Stress


class _Plates(NamedTuple):
    """Equal plates of a section, with their limit in table 2.1 and their buckling coefficient."""

    number: int
    limit: float
    k: float


_OUTSTANDS = {count: _Plates(count, local.OUTSTAND, local.K_FREE) for count in (2, 4)}
_HELD = {count: _Plates(count, local.HELD_PLATE, local.K_HELD) for count in (1, 2)}
_LEG = _Plates(1, local.ANGLE_LEG, local.K_FREE)
_FLANGES_AND_WEBS = {
    "I": (_OUTSTANDS[4], _HELD[1]),
    "channel": (_OUTSTANDS[2], _HELD[1]),
    "tee": (_OUTSTANDS[2], _Plates(1, local.TEE_STEM, local.K_FREE)),
    "angle": (_LEG, _LEG),
    "box": (_HELD[2], _HELD[2]),
}


def _web_width(s: Section) -> Length:
    return s.d if s.shape in ("tee", "angle") else s.h


@calculation
def flange_width(s: Section) -> Length:
    """The width that 2.3.3 gives the flange."""
    if s.shape in ("I", "tee"):
        b = local.outstand(s.b_f)
        return b
    return s.b if s.shape == "box" else s.b_f


@calculation
def compression_type(s: Section, b: Length, F_y: Stress) -> int:
    """4 for a section that buckles locally in axial compression, else 1, 2 or 3."""
    if s.shape == "pipe":
        D_over_t = local.tube_ratio(s.d, s.t_w)
        type_c = local.compressed_tube_type(D_over_t, F_y)
    else:
        _flanges, _webs = _FLANGES_AND_WEBS[s.shape]
        type_f = local.compressed_plate_type(b, s.t_f, _flanges.limit, F_y)  # Flange: 1 unless it is slender
        type_w = local.compressed_plate_type(_web_width(s), s.t_w, _webs.limit, F_y)  # Web: 1 unless it is slender
        type_c = local.section_type(type_f, type_w)
    return type_c


@calculation
def bending_strength(A_t: Area, KL_over_r: float, F_y: Stress, n: float) -> Force:
    """Flexural buckling of a section of type 1, 2 or 3."""
    lambda_c = compression.slenderness_parameter(KL_over_r, F_y, E)
    F_n = compression.nominal_stress(lambda_c, F_y, n)  # Nominal buckling stress
    R_c = compression.design_strength(F_n, A_t, 0.9)  # Design strength against buckling by bending
    return R_c


@calculation
def twisting_stress(s: Section, KL_over_r_x: float, KL_over_r_y: float, KL_z: Length) -> Stress:
    """Elastic stress of the mode that twists. For an angle, x and y stand for its principal axes."""
    if s.shape == "I":
        F_e_t = compression.symmetric_torsional_stress(s.C_w, KL_z, s.J, s.I_x, s.I_y)
        return F_e_t
    _x_0, _y_0, _I_x, _I_y = (s.w_0, s.z_0, s.I_w, s.I_z) if s.shape == "angle" else (s.x_0, s.y_0, s.I_x, s.I_y)
    r_0 = compression.polar_radius(_x_0, _y_0, _I_x, _I_y, s.A)
    F_ez = compression.torsional_stress(s.C_w, KL_z, s.J, s.A, r_0)
    if _x_0.value and _y_0.value:
        F_ex = compression.euler_stress(E, KL_over_r_x)
        F_ey = compression.euler_stress(E, KL_over_r_y)
        F_e_t = compression.unsymmetric_stress(F_ex, F_ey, F_ez, _x_0, _y_0, r_0)
    else:
        _e_0, _ratio = (_x_0, KL_over_r_x) if _x_0.value else (_y_0, KL_over_r_y)
        H = compression.coupling(_e_0, r_0)
        F_es = compression.euler_stress(E, _ratio)  # Elastic buckling about the axis of symmetry
        F_e_t = compression.flexural_torsional(F_es, F_ez, H)
    return F_e_t


@calculation
def slender_strength(s: Section, b: Length, F_y: Stress, F_e: Stress) -> Force:
    """A type 4 section. Every plate takes its effective width, not only the one that is beyond table 2.1."""
    lambda_e = compression.equivalent_slenderness(F_y, F_e)
    F_n = compression.equivalent_stress(lambda_e, F_y)
    if s.shape == "pipe":
        A_e = compression.tube_effective_area(s.A, s.d / s.t_w, F_y, F_e)
    else:
        _flanges, _webs = _FLANGES_AND_WEBS[s.shape]
        _h = _web_width(s)
        lambda_f = local.plate_slenderness(_flanges.k, b, s.t_f, F_n)  # Slenderness of the flange
        rho_f = local.effective_share(lambda_f)
        b_e = local.effective_width(rho_f, b)  # Effective width of the flange
        lambda_w = local.plate_slenderness(_webs.k, _h, s.t_w, F_n)  # Slenderness of the web
        rho_w = local.effective_share(lambda_w)
        h_e = local.effective_width(rho_w, _h)  # Effective width of the web
        A_e = compression.effective_area(s.A, [(_flanges.number, b, b_e, s.t_f), (_webs.number, _h, h_e, s.t_w)])
    R_c = compression.slender_strength(F_n, A_e)
    return R_c


@calculation
def slenderness(s: Section, KL_x: Length, KL_y: Length) -> tuple[float, float, float]:
    """The greatest ratio, then those about x and y. An angle's are about its principal axes, over the longer length."""
    if s.shape == "angle":
        _longer = max(KL_x, KL_y)
        KL_over_r_w = compression.slenderness(_longer, s.r_w)
        KL_over_r_z = compression.slenderness(_longer, s.r_z)
        _major, _minor = KL_over_r_w, KL_over_r_z
    else:
        KL_over_r_x = compression.slenderness(KL_x, s.r_x)
        KL_over_r_y = compression.slenderness(KL_y, s.r_y)
        _major, _minor = KL_over_r_x, KL_over_r_y
    KL_over_r = compression.greatest_slenderness(_major, _minor)
    return KL_over_r, _major, _minor


@calculation
def compression_strength(
    s: Section, F_y: Stress, KL_x: Length, KL_y: Length, KL_z: Any = None, fabrication: str = "rolled"
) -> Force:
    """R_c of any shape, with the check of its slenderness.

    Twist is checked for channels, tees and angles, over ``KL_z`` or else ``KL_y``; for an I, only if ``KL_z`` is
    given. An angle buckles about its principal axes over the longer of the two lengths.
    """
    _ratios = slenderness(s, KL_x, KL_y)
    check(_("Slenderness"), _ratios[0], compression.MAX_SLENDERNESS, "detailing", (NTC_BC, "2.2.3"))
    R_c = buckling_strength(s, F_y, _ratios, twisting_length(s, KL_x, KL_y, KL_z), fabrication)
    return R_c


def twisting_length(s: Section, KL_x: Length, KL_y: Length, KL_z: Length | None) -> Length | None:
    """None for a section that is not checked for twist."""
    if s.shape in ("box", "pipe"):
        return None
    if s.shape == "I" or KL_z is not None:
        return KL_z
    return max(KL_x, KL_y) if s.shape == "angle" else KL_y


@calculation
def buckling_strength(
    s: Section, F_y: Stress, ratios: tuple[float, float, float], KL_z: Length | None, fabrication: str = "rolled"
) -> Force:
    """R_c, from the ratios of ``slenderness`` and the ``twisting_length``."""
    _greatest, _major, _minor = ratios
    _b = flange_width(s)
    type_c = compression_type(s, _b, F_y)
    _twists = KL_z is not None
    if KL_z is not None:
        F_e_t = twisting_stress(s, _major, _minor, KL_z)

    if type_c > 3:
        if _twists:
            F_e_b = compression.euler_stress(E, _greatest)
            F_e = compression.least_stress(F_e_b, F_e_t)
        else:
            F_e = compression.euler_stress(E, _greatest)
        R_c = slender_strength(s, _b, F_y, F_e)
        return R_c

    if s.shape == "I" and fabrication == "flame-cut plates":
        _both = []
        for _axis, _ratio in (("x", _major), ("y", _minor)):
            with suffix(_axis):
                n = compression.curve_exponent(s.shape, fabrication, F_y, s.t_f, _axis == "x")
                R_c_b = bending_strength(s.A, _ratio, F_y, n)
                _both.append(R_c_b)
        R_c_b = compression.lesser_strength(*_both)
    else:
        n = compression.curve_exponent(s.shape, fabrication, F_y, s.t_f)
        if not _twists:
            R_c = bending_strength(s.A, _greatest, F_y, n)
            return R_c
        R_c_b = bending_strength(s.A, _greatest, F_y, n)
    if _twists:
        lambda_e = compression.equivalent_slenderness(F_y, F_e_t)
        F_n_t = compression.equivalent_stress(lambda_e, F_y)
        R_c_t = compression.twisting_strength(F_n_t, s.A)
        R_c = compression.lesser_strength(R_c_b, R_c_t)
    else:
        R_c = R_c_b  # Design strength in compression
    return R_c
