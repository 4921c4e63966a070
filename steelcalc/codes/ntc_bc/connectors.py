"""3.6.5, 3.6.2.4 and 3.6.1.4: shear connectors, steel deck, and the transfer of load in an encased column."""

from steelcalc.calc import calculation, check, formula, in_scope, require, sqrt
from steelcalc.codes.common import composite_beams as common
from steelcalc.codes.ntc_bc import NTC_BC
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Length, Stress, inch, ksc, mm

SLABS = ("solid", "ribs across", "ribs along")
STUD_STRENGTH = 4220 * ksc
COLUMN_SPACING = 400 * mm
"""The greatest between the connectors of an encased column."""

stud_area = common.stud_area.citing(NTC_BC, "3.6.5.3")
stud_in_concrete = common.stud_in_concrete.citing(NTC_BC, "3.6.5.3 (3.80)")
channel_strength = common.channel_strength.citing(NTC_BC, "3.6.5.4 (3.81)")
full_shear = common.full_shear.citing(NTC_BC, "3.6.5.2")
hogging_shear = common.hogging_shear.citing(NTC_BC, "3.6.5.2")
connector_count = common.connector_count.citing(NTC_BC, "3.6.5.5")
connectors_to_load = common.connectors_to_load.citing(NTC_BC, "3.6.5.6 (3.83)")


@formula(NTC_BC, "3.6.2.4 a")
def admit_deck(h_r: Length, w_r: Length, H_s: Length) -> None:
    """Limits on the deck."""
    in_scope(0 < h_r <= 3 * inch and w_r >= 50 * mm, _("ribs must be at most 76 mm high, and at least 50 mm wide."))
    in_scope(H_s > h_r, _("the stud must stand above the deck."))


@formula(NTC_BC, "3.6.2.4 b (3.78)")
def across_factor(w_r: Length, h_r: Length, H_s: Length, N_r: int) -> float:
    """Reduction for ribs across the beam.

    Why: The stud pushes on a narrow rib, which breaks off before solid concrete would crush. A wide, low rib and a stud
    that reaches well above it lose least.
    """
    R_0 = 0.85 / sqrt(min(N_r, 3)) * (w_r / h_r) * (min(H_s, h_r + 76 * mm) / h_r - 1)
    R = min(R_0, 1) if N_r > 1 else min(R_0, 0.75)
    return R


@formula(NTC_BC, "3.6.2.4 c (3.79)")
def along_factor(w_r: Length, h_r: Length, H_s: Length) -> float:
    """Reduction for ribs along the beam."""
    if w_r / h_r < 1.5:
        R = min(0.6 * (w_r / h_r) * (min(H_s, h_r + 76 * mm) / h_r - 1), 1)
    else:
        R = 1.0
    return R


@formula(NTC_BC, "3.6.5.3 (3.80)")
def capped_stud(Q_c: Force, A_sc: Area, F_u: Stress, R: float = 1) -> Force:
    """Nominal strength of a stud.

    Why: Either the concrete gives way or the shank breaks. A stud has no resistance factor, since the beam's 0.85
    covers it.
    """
    Q_n = min(R * Q_c, A_sc * F_u)
    return Q_n


@calculation
def stud_strength(
    d_sc: Length, f_c_star: Stress, E_c: Stress, slab: str = "solid", h_r: Length = 0 * mm, w_r: Length = 0 * mm,
    H_s: Length = 0 * mm, N_r: int = 1,
) -> Force:  # fmt: skip
    """Q_n of a headed stud. ``slab`` is one of ``SLABS``; a solid one needs none of the arguments after it."""
    require(slab in SLABS, _("The slab must be one of: {names}."), names=", ".join(SLABS))
    A_sc = stud_area(d_sc)
    Q_c = stud_in_concrete(A_sc, f_c_star, E_c)
    if slab == "solid":
        Q_n = capped_stud(Q_c, A_sc, STUD_STRENGTH)
        return Q_n
    admit_deck(h_r, w_r, H_s)
    R = across_factor(w_r, h_r, H_s, N_r) if slab == "ribs across" else along_factor(w_r, h_r, H_s)
    Q_n = capped_stud(Q_c, A_sc, STUD_STRENGTH, R)
    return Q_n


@formula(NTC_BC, "3.6.5.5")
def total_strength(N: int, Q_n: Force) -> Force:
    """Strength of the connectors between the greatest moment and zero moment."""
    sum_Q_n = N * Q_n
    return sum_Q_n


@formula(NTC_BC, "3.6.5.5 (3.82)")
def truss_shear(A_ci: Area, F_y: Stress) -> Force:
    """Horizontal shear of a composite truss."""
    V_h = 1.3 * A_ci * F_y
    return V_h


@formula(NTC_BC, "3.6.5.6")
def thin_chord_factor(d_sc: Length, t: Length) -> float:
    """Reduction for a stud on the thin chord of a truss."""
    in_scope(d_sc / t <= 4, _("a stud's diameter may not exceed four times the chord's thickness."))
    R_f = min(2.67 - 0.67 * d_sc / t, 1) if d_sc / t >= 2.5 else 1.0
    return R_f


def check_stud(d_sc: Length, H_s: Length, t: Length, slab: str, h_r: Length, w_r: Length, N_r: int) -> None:
    """The sizes of a stud, and of the slab round it. ``t`` is the concrete above any deck."""
    check(_("Length of the stud"), 4 * d_sc, H_s, "detailing", (NTC_BC, "3.6.5.1"))
    check(_("Stud within the slab"), H_s, h_r + t, "detailing", (NTC_BC, "3.6.5.1"))
    if slab == "solid":
        return
    deck = (NTC_BC, "3.6.2.4 a")
    check(_("Diameter of a stud on deck"), d_sc, 0.75 * inch, "detailing", deck)
    check(_("Stud above the deck"), 38 * mm, H_s - h_r, "detailing", deck)
    check(_("Concrete above the deck"), 50 * mm, t, "detailing", deck)
    if slab == "ribs along" and h_r >= 38 * mm:
        check(_("Width of the rib"), 50 * mm + 4 * d_sc * (N_r - 1), w_r, "detailing", (NTC_BC, "3.6.2.4 c"))


def check_layout(s: Length, N_r: int, d_sc: Length, depth: Length, b_f: Length, t_f: Length, slab: str) -> None:
    """Rows of ``N_r`` studs, ``s`` apart, in a slab of this whole ``depth``. A single line stands over the web."""
    clause = (NTC_BC, "3.6.5.6")
    check(_("Least spacing of the studs"), (4 if slab == "ribs across" else 6) * d_sc, s, "detailing", clause)
    check(_("Greatest spacing of the studs"), s, min(8 * depth, 900 * mm), "detailing", clause)
    if N_r > 1:
        check(_("Diameter of a stud off the web"), d_sc, 2.5 * t_f, "detailing", clause)
        check(_("Room across the flange"), (4 * (N_r - 1) + 1) * d_sc, b_f, "detailing", clause)


@formula(NTC_BC, "3.6.1.4")
def nominal_column_strength(R_c: Force) -> Force:
    """Nominal strength of the composite column."""
    R_nc = R_c / 0.85
    return R_nc


@formula(NTC_BC, "3.6.1.4 (3.66, 3.67)")
def transfer_force(V_u: Force, A_t: Area, F_y: Stress, R_nc: Force, on_steel: bool) -> Force:
    """Force that the connectors pass between the steel and the concrete.

    Why: The two materials share a load as they share the column's strength. The one that receives the load keeps its
    own share, and the connectors hand over the rest.
    """
    rho = min(A_t * F_y / R_nc, 1)
    V_u_prime = V_u * (1 - rho) if on_steel else V_u * rho
    return V_u_prime
