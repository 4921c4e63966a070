"""Table 6.1, 6.1, 6.2.1 and 6.2.2: what a moment frame must meet to earn its Q. Each check says whether it passed."""

from steelcalc.calc import check, formula, require, sqrt
from steelcalc.codes.ntc_bc import NTC_BC, E
from steelcalc.codes.ntc_bc.missing import refuse
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Force, Length, LineLoad, Moment, Stress, m, mm

SYSTEMS = {
    "high ductility": 4.0, "reduced ductility": 2.0,
    "eccentric braces": 4.0, "ductile braces": 3.0, "normal braces": 2.0,
    "shed, across": 2.0, "shed, along": 1.5, "shed, along, tension braces": 1.0,
}  # fmt: skip
"""The greatest Q of table 6.1. For high ductility it gives 4 or 3, and leaves the choice to the seismic code."""


@formula(NTC_BC, "Table 6.1")
def behaviour_factor(system: str) -> float:
    """Greatest seismic behaviour factor of this system.

    Why: Q divides the earthquake's elastic forces. The structure pays for that by yielding, so the more it is
    divided, the further its parts must deform without buckling or breaking.
    """
    require(system in SYSTEMS, _("The system must be one of: {names}."), names="; ".join(SYSTEMS))
    Q = SYSTEMS[system]
    return Q


@formula(NTC_BC, "6.1.5")
def truss_behaviour_factor(storeys: int, H: Length, top_storey: bool = False) -> float:
    """Seismic behaviour factor of a frame whose beams are trusses.

    Of "three storeys or 12 m", both are asked for.
    """
    Q = 3.0 if top_storey or (storeys <= 3 and H <= 12 * m) else 2.0
    return Q


@formula(NTC_BC, "6.1.5")
def truss_demands(sum_M_ce: Moment, R_chord: Force) -> tuple[Moment, Force]:
    """Least strength of the trusses at a joint, and of a chord's connection.

    ``sum_M_ce`` is the columns' strength at their expected yield stress.
    """
    sum_M_t = 1.25 * sum_M_ce
    R_j = 1.2 * R_chord
    return sum_M_t, R_j


@formula(NTC_BC, "6.1")
def dual_frame_shear(V: Force, V_alone: Force) -> Force:
    """Design shear of a frame that works with walls or braces."""
    V_f = max(V, 0.5 * V_alone)
    return V_f


@formula(NTC_BC, "6.2.2.1, 6.2.2.2")
def reduced_hinge_moment(M_pv: Moment) -> Moment:
    """Moment of a hinge, for the shear and the joint in a frame of reduced ductility."""
    M_pr = M_pv
    return M_pr


@formula(NTC_BC, "6.1.2.2")
def hinge_distance(L_n: Length, M_pr: Moment, w_u: LineLoad) -> Length:
    """Distance between the beam's hinges.

    Under a heavy load, the sagging hinge leaves the column for the section where the shear is zero.
    """
    if w_u * L_n**2 <= 4 * M_pr:
        L_h = L_n
    else:
        L_h = 2 * sqrt(M_pr / w_u)
    return L_h


@formula(NTC_BC, "6.1.2.2")
def hinge_shear(M_pr: Moment, L_h: Length, w_u: LineLoad) -> Force:
    """Shear once both hinges have formed.

    Why: However hard the ground shakes, the end moments cannot pass those of the hinges. So statics gives the greatest
    shear, and a web that carries it never fails first.
    """
    V_u = 2 * M_pr / L_h + w_u * L_h / 2
    return V_u


@formula(NTC_BC, "6.1.2.2, 6.1.3, 6.1.5")
def analysis_strength(R: Force | Moment) -> Force | Moment:
    """Design strength with 0.7 in place of 0.9, for forces taken from the analysis."""
    R_a = 0.7 * R / 0.9
    return R_a


@formula(NTC_BC, "6.1.2.3")
def hinge_bracing(r_y: Length, F_y: Stress) -> Length:
    """Greatest distance from a hinge to the next brace."""
    L_max = 0.086 * r_y * E / F_y
    return L_max


@formula(NTC_BC, "6.1.3.3")
def column_shear(M_pc: Moment, H_n: Length) -> Force:
    """Shear in a column with a hinge at each end."""
    V_uc = 2 * M_pc / H_n
    return V_uc


@formula(NTC_BC, "6.2.1.2")
def splice_distance(H_n: Length) -> Length:
    """Least distance from a joint to a welded splice of the column."""
    x_s = max(H_n / 4, 1 * m)
    return x_s


def check_beam(s: Section, kind: int, L_n: Length, high: bool) -> bool:
    """The proportions of a beam whose section is of type ``kind``."""
    clause = "6.2.1.1" if high else "Table 2.1"
    stocky = check(_("Type of the beam"), kind, 1 if high else 2, "detailing", (NTC_BC, clause))
    return check(_("Clear span of the beam"), 5 * s.d, L_n, "detailing", (NTC_BC, "6.1.2.1")) and stocky


def check_beam_on_column(b_v: Length, b_c: Length, offset: Length = 0 * m) -> bool:
    """``b_c`` is the width of the face that the beam meets, and ``offset`` the distance between their axes."""
    clause = (NTC_BC, "6.1.2.1")
    centred = not offset or check(_("Offset of the beam"), offset, b_c / 10, "detailing", clause)
    return check(_("Width of the beam's flange"), b_v, b_c, "detailing", clause) and centred


def check_column(s: Section, kind: int, KL_over_r: float, hinges: bool, rolled: bool = True) -> bool:
    """The proportions of a column of type ``kind``. One that ``hinges`` in a frame of high ductility must be type 1."""
    clause, least = (NTC_BC, "6.1.3.1"), 200 * mm
    if s.shape not in ("I", "box"):
        refuse("6.1.3.1", _("the code gives proportions only for H and box columns."))
    short, long = sorted((s.b_f, s.d))
    limits: list[tuple[str, Length | float, Length | float]] = [(_("Slenderness of the column"), KL_over_r, 60)]
    if s.shape == "box":
        limits += [(_("Width of the column"), least, short), (_("Depth of the column"), long, 2 * short)]
    elif not rolled:
        limits += [(_("Width of the column"), least, s.b_f), (_("Depth of the column"), s.d, 1.5 * s.b_f)]
        limits += [(_("Flanges no wider than the depth"), s.b_f, s.d)]
    passed = [check(*limit, "detailing", clause) for limit in limits]
    return check(_("Type of the column"), kind, 1 if hinges else 2, "detailing", (NTC_BC, "6.2.1.2")) and all(passed)


def check_essential_column(P_u: Force, P_y: Force) -> bool:
    """For high ductility in a building of group A, in zone II or III."""
    return check(_("Axial force in a group A building"), P_u, 0.3 * P_y, "strength", (NTC_BC, "6.2.1.2"))
