"""Chapter G: shear. A star marks an equation in the form of the code's Annex 1."""

from steelcalc.calc import calculation, formula, heading, note, quiet, suffix, unchecked
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E
from steelcalc.codes.cirsoc_301_el import stiffeners, web_panels
from steelcalc.codes.common import flexure_local, shear, shear_buckling
from steelcalc.codes.common.members import shared
from steelcalc.codes.common.members.edition import BARS, PAIRS
from steelcalc.codes.common.members.given import WebPanel
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Inertia, Length, Stress

STIFFENED = ("I", "welded-I", "channel")
K_V_WEB, K_V_OUTSTAND = 5.0, 1.2
interaction_limit = web_panels.interaction_limit

shear_strength = shear.shear_strength.citing(CIRSOC_2018, "G.1.1")
web_slenderness = flexure_local.web_slenderness.citing(CIRSOC_2018, "G.2.1")
widest_panel = web_panels.widest_panel.citing(CIRSOC_2018, "G.2.6")
buckling_coefficient = web_panels.buckling_coefficient.citing(CIRSOC_2018, "G.2.6")
buckling_ratio = web_panels.buckling_ratio.citing(CIRSOC_2018, "G.2.3*–G.2.5*")
buckling_shear = web_panels.buckling_shear.citing(CIRSOC_2018, "G.2.1")
tension_field_shear = web_panels.tension_field_shear.citing(CIRSOC_2018, "G.3.2")
stiffener_inertia = stiffeners.inertia_required.citing(CIRSOC_2018, "G.2.7")
interaction = web_panels.interaction.citing(CIRSOC_2018, "G.7.1")


@formula(CIRSOC_2018, "G.2.2")
def shear_area(n: int, d: Length, t: Length) -> Area:
    """Area of the plates that lie along the shear."""
    if n in (1,):
        A_w = d * t
    else:
        A_w = n * d * t
    return A_w


@formula(CIRSOC_2018, "G.3.1")
def anchors_field(h: Length, t_w: Length, A_fc: Area, A_ft: Area, b_f: Length) -> bool:
    """Are the flanges large enough to anchor a tension field?

    ``b_f`` is the narrower one's width.
    """
    _enough = 2 * h * t_w / (A_fc + A_ft) <= 2.5 and h / b_f <= 6
    return _enough


@formula(CIRSOC_2018, "G.3.5")
def full_field_inertia(h: Length, F_y: Stress, rho_st: float = 1.0) -> Inertia:
    """Moment of inertia that a stiffener needs for the whole tension field.

    ``rho_st`` is the web's yield stress over the stiffener's, and at least 1.
    """
    I_st2 = h**4 * rho_st**1.3 / 40 * (F_y / E) ** 1.5
    return I_st2


@formula(CIRSOC_2018, "G.3.4")
def field_inertia(I_st1: Inertia, I_st2: Inertia, V_u: Force, V_d1: Force, V_d2: Force) -> Inertia:
    """Moment of inertia that a stiffener needs for the part of the tension field that is used."""
    if V_u > V_d1 and V_d2 > V_d1:
        I_st_req = max(I_st1 + (I_st2 - I_st1) * (V_u - V_d1) / (V_d2 - V_d1), I_st1)
    else:
        I_st_req = I_st1
    return I_st_req


@formula(CIRSOC_2018, "G.5")
def round_tube_shear(A_g: Area, D: Length, D_over_t: float, F_y: Stress, L_v: Length | None = None) -> Force:
    """Nominal shear strength of a round tube.

    With no ``L_v`` it is taken as long.
    """
    F_long = shear_buckling.long_tube_stress(D_over_t, E)
    if L_v is None:
        V_n = shear_buckling.round_shear(F_long, F_y, A_g)
    else:
        F_short = shear_buckling.short_tube_stress(D_over_t, L_v, D, E)
        F_e = max(F_long, F_short)
        V_n = shear_buckling.round_shear(F_e, F_y, A_g)
    return V_n


@formula(CIRSOC_2018, "H.3.5")
def bar_shear(A_g: Area, F_y: Stress, peak: float) -> Force:
    """Shear at which the middle of a solid bar yields.

    Chapter G has no bars. ``peak`` is the greatest elastic stress over the mean.
    """
    V_n = 0.6 * F_y * A_g / peak
    return V_n


def has_field(s: Section, a: Length | None, web_panel: WebPanel | None) -> bool:
    """Whether G.3.1 allows this panel a tension field."""
    if not a or web_panel not in ("interior",) or s.shape not in ("I", "welded-I"):
        return False
    b_2, t_2 = s.b_f2 or s.b_f, s.t_f2 or s.t_f
    with quiet():
        close = a <= widest_panel(s.h, s.h / s.t_w)
        return close and anchors_field(s.h, s.t_w, s.b_f * s.t_f, b_2 * t_2, min(s.b_f, b_2))


@calculation
def _plates(n: int, d: Length, b: Length, t: Length, k_v: float, F_y: Stress) -> Force:
    """``n`` unstiffened plates, whose area has the depth ``d`` and whose slenderness has the width ``b``."""
    A_w = shear_area(n, d, t)
    lambda_w = web_slenderness(b, t)
    shear.needs_no_stiffeners(lambda_w)
    C_v = buckling_ratio(lambda_w, k_v, F_y)
    V_n = buckling_shear(A_w, F_y, C_v)
    return V_n


_unstiffened = _plates.citing(CIRSOC_2018, "G.2.1")


@calculation
def _panel(s: Section, d: Length, F_y: Stress, a: Length, web_panel: WebPanel | None) -> Force:
    A_w = shear_area(1, d, s.t_w)
    lambda_w = web_slenderness(s.h, s.t_w)
    a_lim = widest_panel(s.h, lambda_w)
    k_v = buckling_coefficient(a, s.h, a_lim)
    C_v = buckling_ratio(lambda_w, k_v, F_y)
    j_st, I_st1 = stiffener_inertia(a, s.h, s.t_w)
    if has_field(s, a, web_panel):
        I_st2 = full_field_inertia(s.h, F_y)
        V_n = tension_field_shear(A_w, F_y, C_v, a, s.h)
    else:
        if web_panel in ("interior",):
            note(_("G.3.1 allows no tension field here: it needs an I with a short panel and large enough flanges."))
        V_n = buckling_shear(A_w, F_y, C_v)
    unchecked(_("The stiffeners themselves, and their welds"))
    return V_n


@calculation
def _solid_or_round(s: Section, F_y: Stress, L_v: Length | None) -> Force:
    if s.shape in BARS:
        V_n = bar_shear(s.A, F_y, 1.5 if s.shape == "bar" else 4 / 3)
    else:
        D_over_t = width_ratio(s.d, s.t_w)
        V_n = round_tube_shear(s.A, s.d, D_over_t, F_y, L_v)
    return V_n


@calculation
def along_web(
    s: Section, F_y: Stress, a_stiff: Length | None = None, web_panel: WebPanel | None = None, L_v: Length | None = None
) -> Force:
    heading(_("Shear"))
    _count = 2 if s.shape in ("box", *PAIRS) else 1
    _depth = s.h if s.shape in ("welded-I", "box") else s.d
    if s.shape in ("pipe", *BARS):
        V_n = _solid_or_round(s, F_y, L_v)
    elif s.shape in ("tee", "angle", "double-angle"):
        V_n = _unstiffened(_count, _depth, s.d, s.t_w, K_V_OUTSTAND, F_y)
    elif s.shape in STIFFENED and a_stiff is not None:
        V_n = _panel(s, _depth, F_y, a_stiff, web_panel)
    else:
        V_n = _unstiffened(_count, _depth, s.h, s.t_w, K_V_WEB, F_y)
    V_c = shear_strength(V_n)
    return V_c


_outstands = _plates.citing(CIRSOC_2018, "G.6")
_FLANGES = {"I": 2, "welded-I": 2, "tee": 1, "channel": 2, "angle": 1, "double-angle": 2, "double-channel": 4}


@calculation
def _flanges(n: int, b_f: Length, t_f: Length, F_y: Stress, halved: bool) -> Force:
    _width = b_f
    if halved:
        b = shared.outstand(b_f)
        _width = b
    V_n = _outstands(n, b_f, _width, t_f, K_V_OUTSTAND, F_y)
    return V_n


@calculation
def along_flanges(s: Section, F_y: Stress, L_v: Length | None = None) -> Force:
    heading(_("Shear along the flanges"))
    with suffix("y"):
        if s.shape in ("pipe", *BARS):
            V_n = _solid_or_round(s, F_y, L_v)
        elif s.shape == "box":
            V_n = _outstands(2, s.b, s.b, s.t_f, K_V_WEB, F_y)
        elif s.b_f2 is None:
            V_n = _flanges(_FLANGES[s.shape], (s.part or s).b_f, s.t_f, F_y, s.shape in ("I", "welded-I", "tee"))
        else:
            with suffix(1):
                _top = _flanges(1, s.b_f, s.t_f, F_y, True)
            with suffix(2):
                _bottom = _flanges(1, s.b_f2, s.t_f2, F_y, True)
            V_n = _top + _bottom  # Both flanges
    V_cy = shear_strength(V_n)
    return V_cy
