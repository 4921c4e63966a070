"""I8, I3.2c and I6.3: headed studs, the deck round them, and what passes a load into a column's concrete."""

from steelcalc.calc import assume, calculation, ceil, check, formula, in_scope, require
from steelcalc.codes.aisc_360_22 import AISC_360
from steelcalc.codes.aisc_360_22.composite_materials import Factors, factoring
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.codes.common import composite_beams as common
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Stress, inch, mm

SOLID, ACROSS, ALONG = SLABS = ("solid", "ribs across", "ribs along")
BEARING, STUD_SHEAR = Factors("I6.3a", 0.65, 2.31), Factors("I8.3a", 0.65, 2.31)

stud_area = common.stud_area.citing(AISC_360, "I8.2a")
stud_in_concrete = common.stud_in_concrete.citing(AISC_360, "I8-1")


@formula(AISC_360, "I8.2a")
def group_factor(slab: str, N_r: int, w_r: Length, h_r: Length) -> float:
    """Group factor."""
    require(slab in SLABS, _("The slab must be one of: {names}."), names=", ".join(SLABS))
    if slab in (ACROSS,) and N_r >= 3:
        R_g = 0.7
    elif slab in (ACROSS,) and N_r >= 2:
        R_g = 0.85
    elif slab in (ALONG,) and w_r / h_r < 1.5:
        in_scope(N_r == 1, _("a rib along the beam that is this narrow has a factor for a single stud only."))
        R_g = 0.85
    else:
        R_g = 1.0
    return R_g


@formula(AISC_360, "I8.2a")
def position_factor(slab: str, e_mid: Length) -> float:
    """Position factor.

    ``e_mid`` runs from the shank to the deck's web, halfway up the rib, towards the greatest moment.

    Why: A stud that is close to the side of its rib has little concrete to push on, and punches through the deck.
    """
    if slab in (ACROSS,) and e_mid < 50 * mm:
        R_p = 0.6
    else:
        R_p = 0.75
    return R_p


@formula(AISC_360, "I8-1")
def stud_strength(Q_c: Force, R_g: float, R_p: float, A_sa: Area, F_u: Stress) -> Force:
    """Nominal strength of one stud."""
    Q_n = min(Q_c, R_g * R_p * A_sa * F_u)
    return Q_n


@formula(AISC_360, "I3.2c")
def admit_deck(t: Length, h_r: Length, w_r: Length) -> None:
    """Limits on a slab on a steel deck."""
    in_scope(0 < h_r <= 3 * inch, _("the ribs must have a height, of at most {most}."), most=3 * inch)
    _text = _("the ribs' mean width and the concrete above them must each be at least {least}.")
    in_scope(min(t, w_r) >= 50 * mm, _text, least=50 * mm)


@calculation
def _size(s: Section, slab: str, N_r: int, d_sa: Length, H_s: Length, t: Length, h_r: Length) -> None:
    _solid, _general, _deck = slab in (SOLID,), (AISC_360, "I8.1"), (AISC_360, "I3.2c")
    d_sa_max = 1 * inch if _solid else 0.75 * inch  # Greatest diameter of a stud in this slab
    check(_("Diameter of the studs"), d_sa, d_sa_max, "detailing", _general)
    if N_r in (1,):
        assume(_("Each stud is welded over the web, or is no thicker than 2.5 t_f."), cite=_general)
    else:
        d_sa_f = 2.5 * s.t_f  # Thickest stud that the flange can hold
        check(_("Flange under the studs"), d_sa, d_sa_f, "detailing", _general)
    if _solid:
        H_min = 4 * d_sa  # Shortest stud
        check(_("Length of the studs"), H_min, H_s, "detailing", (AISC_360, "I8.2"))
        check(_("Concrete over the studs"), H_s, t, "detailing", (AISC_360, "I8.2"))
    else:
        H_min = max(4 * d_sa, h_r + 38 * mm)  # Shortest stud
        check(_("Length of the studs"), H_min, H_s, "detailing", _deck)
        H_max = h_r + t - 0.5 * inch  # Longest stud
        check(_("Concrete over the studs"), H_s, H_max, "detailing", _deck)


@calculation
def _layout(
    s: Section, slab: str, N_r: int, d_sa: Length, s_a: Length, t: Length, h_r: Length, w_r: Length, s_r: Length
) -> None:
    """Rows of ``N_r`` studs, ``s_a`` apart on average."""
    _cite = (AISC_360, "I8.2d")
    s_max = min(8 * (h_r + t), 36 * inch)  # Greatest spacing allowed
    if slab in (ACROSS,):
        s_min = max(4 * d_sa, s_r)  # Least spacing: one row to a rib
        s_wide = s_r * ceil(s_a / s_r)  # Widest gap, in whole ribs
        check(_("Studs close enough"), s_wide, s_max, "detailing", _cite)
    else:
        s_min = 6 * d_sa  # Least spacing allowed
        check(_("Studs close enough"), s_a, s_max, "detailing", _cite)
    check(_("Room for the studs along the beam"), s_min, s_a, "detailing", _cite)
    b_row = d_sa + 4 * d_sa * (N_r - 1)  # Width of a row of studs
    check(_("Room for the studs across the flange"), b_row, s.b_f, "detailing", _cite)
    if slab in (ALONG,) and h_r >= 38 * mm:
        w_min = 50 * mm + 4 * d_sa * (N_r - 1)  # Narrowest rib for a row
        check(_("Width of the rib"), w_min, w_r, "detailing", (AISC_360, "I3.2c"))


check_size, check_layout = _size.citing(AISC_360, "I8"), _layout.citing(AISC_360, "I8.2d")


@formula(AISC_360, "I6-3")
def nominal_bearing(f_c_prime: Stress, A_1: Area) -> Force:
    """Nominal strength of the confined concrete under a plate."""
    R_n = 1.7 * f_c_prime * A_1
    return R_n


@formula(AISC_360, "I8-3")
def nominal_stud_shear(F_u: Stress, A_sa: Area) -> Force:
    """Nominal strength of a stud in a column."""
    Q_nv = F_u * A_sa
    return Q_nv


@calculation
def bearing(method: Method, f_c_prime: Stress, A_1: Area) -> Force:
    """The available strength of a bearing plate inside a column."""
    R_n = nominal_bearing(f_c_prime, A_1)
    _available, _factor = factoring(method, BEARING)
    R_c = _available(R_n, _factor)
    return R_c


@calculation
def column_stud(method: Method, d_sa: Length, F_u: Stress) -> Force:
    """The available strength in shear of one stud in a column."""
    assume(_("The concrete cannot break out, and the stud is as long as I8.3 asks."), cite=(AISC_360, "I8.3a"))
    A_sa = stud_area(d_sa)
    Q_nv = nominal_stud_shear(F_u, A_sa)
    _available, _factor = factoring(method, STUD_SHEAR)
    Q_cv = _available(Q_nv, _factor)
    return Q_cv
