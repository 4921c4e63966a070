"""Chapter E put together for a section: its slender plates, how it buckles, and a pair's connectors."""

from steelcalc.calc import assume, calculation, check, formula, heading, in_scope, quiet, suffix, unchecked
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, E, G, built_up, compression, flexure, tension
from steelcalc.codes.common.compression import greatest_slenderness
from steelcalc.codes.common.members import angles, q_method, shared
from steelcalc.codes.common.members.edition import BARS, Strengths
from steelcalc.codes.common.members.given import Connected, Connectors, Member, TrussKind
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Stress, mm

Ratios = tuple[float, float, float]
"""The greatest slenderness, then those about the two axes."""
Walls = list[tuple[int, Length, Length]]
LEAST_PANELS = 3
"""Between lateral supports, in a pair with fillers."""

_CLAUSES = q_method.Edition(
    E, G, compression, compression, compression, shared.slenderness.citing(CIRSOC_2018, "E.2"),
    shared.least_elastic_stress.citing(CIRSOC_2018, "E.4"), compression.equivalent_slenderness,
)  # fmt: skip
_stress_factor = q_method.stress_factor.citing(CIRSOC_2018, "E.7")
_slender_walls = q_method.slender_walls.citing(CIRSOC_2018, "B.4.1")
_stocky_tee = q_method.stocky_tee.citing(CIRSOC_2018, "E.4(a)")
_one_leg_length = angles.one_leg_length.citing(CIRSOC_2018, "E.5")
_greatest = greatest_slenderness.citing(CIRSOC_2018, "E.6.2.1")


@formula(CIRSOC_2018, "E.1, E.6.1")
def _admit(s: Section) -> None:
    """Scope of the chapter."""
    in_scope(s.shape != "round-bar", _("a solid round bar in compression belongs to CIRSOC 308."))
    message = _("a gap of {gap} is no thin filler. Such a column is laced or battened, and needs E.6.3.")
    in_scope(not s.gap or s.gap <= max(20 * mm, 3 * s.t_f), message, gap=s.gap)


@calculation
def outstand_factor(s: Section, F_y: Stress, continuous: bool) -> tuple[float, Walls]:
    """Q_s, and the slender walls. Only angles that are joined ``continuous``ly count as flanges."""
    _plates = shared.plates(s, s.h)
    _rules: dict[str, tuple[object, ...]] = {
        "flange": (compression.flange_factor, E),
        "leg": (compression.flange_factor if continuous else compression.angle_factor, E),
        "stem": (compression.stem_factor,),
    }
    if flexure.is_welded(s):
        h_over_t_w = width_ratio(s.h, s.t_w)
        k_c = flexure.flange_restraint(h_over_t_w)
        _rules["flange"] = (compression.welded_flange_factor, k_c)
    return _stress_factor(_plates, _rules, F_y), _slender_walls(_plates, compression, F_y)


@calculation
def _reduced(walls: Walls, tube: bool, lambda_c: float, F_y: Stress, A_g: Area, Q_s: float = 1.0) -> float:
    """Q of a column with slender walls, which are those of a ``tube`` with round corners, or plates."""
    heading(_("Compression: effective area"))
    if tube:
        Q_i = compression.settled_factor(walls, lambda_c, F_y, A_g)  # Value that the rounds settle on
        F_cr_i = compression.slender_critical_stress(lambda_c, F_y, Q_i)
        f = compression.wall_stress(F_cr_i, Q_i)
    else:
        f = compression.critical_stress(lambda_c, F_y)  # Stress in the plates, which is F_cr with Q = 1
    _width, _plates = compression.tube_effective_width if tube else compression.effective_width, []
    for _place, (_n, _b, _t) in enumerate(walls, 1):
        with suffix(_place):
            b_e = _width(_b, _t, f)
        _plates.append((_n, _b, b_e, _t))
    A_ef = compression.effective_area(A_g, _plates)
    Q_a = compression.area_factor(A_ef, A_g)
    Q = compression.combined_factor(Q_s, Q_a)
    return Q


reduction = _reduced.citing(CIRSOC_2018, "E.7.2")


@calculation
def _with_connectors(s: Section, ratios: Ratios, a_conn: Length, connectors: Connectors | None) -> Ratios:
    """Buckling about y shears the connectors; about x it does not."""
    assert s.part
    a_over_r_i = built_up.part_slenderness(a_conn, s.part.r_min)
    if connectors in ("snug",):
        KL_over_r_m = built_up.snug_slenderness(ratios[2], a_over_r_i)
    else:
        _k_i = built_up.K_I_APART if s.gap else built_up.K_I[s.shape]
        KL_over_r_m = built_up.tight_slenderness(ratios[2], a_over_r_i, _k_i, built_up.CLOSE_CONNECTORS)
    KL_over_r = _greatest(ratios[1], KL_over_r_m)
    return KL_over_r, ratios[1], KL_over_r_m


@calculation
def strength(
    s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None, connected: Connected | None = None,
    truss_kind: TrussKind | None = None, a_conn: Length | None = None, connectors: Connectors | None = None,
) -> Force:  # fmt: skip
    _admit(s)
    _L_x, _L_y, _L_z = L_x, L_y, L_z
    if connected and angles.by_one_leg(s, connected):
        L_c = _one_leg_length(s, max(L_x, L_y), connected, truss_kind)
        _L_x, _L_y, _L_z = L_c, L_c, L_z and max(L_z, L_c)
    _Q, _walls = 1.0, Walls()
    if s.shape not in BARS:
        heading(_("Compression: local buckling"))
        if s.shape == "pipe":
            D_over_t = width_ratio(s.d, s.t_w)
            Q = compression.round_tube_factor(D_over_t, F_y)
            _Q = Q
        else:
            _Q, _walls = outstand_factor(s, F_y, bool(s.part) and a_conn is not None and not (a_conn or s.gap))
    heading(_("Compression"))
    _ratios = _CLAUSES.slenderness(s, _L_x, _L_y)
    if s.part and a_conn:
        _ratios = _with_connectors(s, _ratios, a_conn, connectors)
    if s.shape in ("tee", "double-angle") and _Q in (1,):
        F_cr = _stocky_tee(_CLAUSES, s, F_y, _ratios)
    else:
        if shared.twists(s, L_y, L_z):
            F_e = _CLAUSES.least_elastic_stress(s, E, G, _ratios, _L_x, _L_y, _L_z)
            lambda_c = compression.equivalent_slenderness(F_y, F_e)
        else:
            lambda_c = compression.slenderness_parameter(_ratios[0], F_y, E)
        if _walls:
            _Q = reduction(_walls, s.shape == "box", lambda_c, F_y, s.A, _Q)
        if _Q in (1,):
            F_cr = compression.critical_stress(lambda_c, F_y)
        else:
            F_cr = compression.slender_critical_stress(lambda_c, F_y, _Q)
    P_c = compression.compression_strength(F_cr, s.A)
    return P_c


def _governing_slenderness(s: Section, L_x: Length, L_y: Length, a: Length, connectors: Connectors | None) -> float:
    with quiet():
        return _with_connectors(s, _CLAUSES.slenderness(s, L_x, L_y), a, connectors)[0]


@calculation
def _check_connectors(m: Member, P_c: Force) -> None:
    s, cite = m.section, (CIRSOC_2018, "E.6.2.2")
    assert s.part and m.a_conn and m.L_x and m.L_y
    heading(_("Connectors"))
    KL_over_r = _governing_slenderness(s, m.L_x, m.L_y, m.a_conn, m.connectors)  # Governing slenderness
    check(_("Slenderness, with the connectors"), KL_over_r, compression.lambda_max, "detailing", (CIRSOC_2018, "E.2"))
    a_over_r_i = built_up.part_slenderness(m.a_conn, s.part.r_min)
    lambda_max = built_up.part_slenderness_limit(KL_over_r)
    check(_("Spacing of the connectors"), a_over_r_i, lambda_max, "detailing", cite)
    if s.gap:
        a_max = m.L_y / (LEAST_PANELS * (m.K_y or 1))  # Spacing that leaves two fillers between lateral supports
        check(_("Two fillers between lateral supports"), m.a_conn, a_max, "detailing", cite)
    V_conn = built_up.stitch_shear(P_c)


def connectors_of_a_pair(m: Member, strengths: Strengths) -> None:
    s = m.section
    if not (s.part and m.P_u):
        return
    unchecked(_("The connectors' own strength, and those at the ends of the pair"))
    if m.P_u > 0 and m.a_conn:
        _check_connectors(m, strengths["P_c"])
    elif m.a_conn:
        label = _("Spacing of the connectors")
        check(label, m.a_conn / s.part.r_min, tension.lambda_max, "detailing", (CIRSOC_2018, "D.4"))
    elif m.P_u < 0 and m.a_conn is None:
        text = m.says(_("The connectors are at most {a} apart."), a=tension.lambda_max * s.part.r_min)
        assume(text, "a_conn", cite=(CIRSOC_2018, "D.4"))
