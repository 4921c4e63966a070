"""Chapter E put together for a section: how it buckles, which of its plates work, and its connectors."""

from steelcalc.calc import assume, calculation, check, heading, note, quiet, remark, suffix
from steelcalc.codes.aisc_360_22 import AISC_360, E, G, flexure
from steelcalc.codes.aisc_360_22 import compression as columns
from steelcalc.codes.aisc_360_22.methods import Method
from steelcalc.codes.common.compression import greatest_slenderness
from steelcalc.codes.common.members import angles, shared
from steelcalc.codes.common.members.edition import BARS, Strengths
from steelcalc.codes.common.members.given import Connected, Connectors, Member, TrussKind
from steelcalc.codes.common.slender import width_ratio
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Area, Force, Length, Stress

Ratios = tuple[float, float, float]
"""The greatest slenderness, then those about the two axes."""

_slenderness = shared.slenderness.citing(AISC_360, "E2")
_greatest = greatest_slenderness.citing(AISC_360, "E6")
_least_elastic_stress = shared.least_elastic_stress.citing(AISC_360, "E4")
_is_slender = shared.is_slender.citing(AISC_360, "B4.1")
_exceeds = shared.exceeds.citing(AISC_360, "E4")
_one_leg_length = angles.one_leg_length.citing(AISC_360, "E5")
_twisting_strength = columns.nominal_strength.citing(AISC_360, "E4-1")


@calculation
def effective_area(s: Section, F_y: Stress, F_n: Stress) -> Area:
    if s.shape in BARS:
        return s.A
    if s.shape == "pipe":
        D_over_t = width_ratio(s.d, s.t_w)
        return columns.round_effective_area(s.A, D_over_t, F_y)
    _reduced, _welded = [], s.shape in ("welded-I",)
    if _welded:
        h_over_t_w = flexure.web_slenderness(s.h, s.t_w)
        k_c = flexure.flange_restraint(h_over_t_w)
    for _plate in shared.plates(s, s.h):
        _rule = columns.PLATES[_plate.kind]
        with suffix(_plate.part):
            lambda_e = width_ratio(_plate.b, _plate.t)
            if _welded and _plate.kind in ("flange",):
                lambda_r = columns.welded_flange_limit(k_c, F_y)
            else:
                lambda_r = columns.plate_limit(_rule.c_r, F_y)
            if _is_slender(lambda_e, lambda_r):
                b_e = columns.effective_width(_plate.b, lambda_e, lambda_r, F_y, F_n, _rule.c_1, _rule.c_2)
                _reduced.append((_plate.n, _plate.b, b_e, _plate.t))
    if not _reduced:
        return s.A
    A_ef = columns.effective_area(s.A, _reduced)
    return A_ef


@calculation
def _is_thin_angle(s: Section, F_y: Stress) -> bool:
    b_over_t = width_ratio(s.d, s.t_w)
    lambda_t = columns.twisting_angle_limit(F_y)
    return _exceeds(b_over_t, lambda_t)


@calculation
def _twisting_angle(
    method: Method, s: Section, F_y: Stress, ratios: Ratios, L_x: Length, L_y: Length, L_z: Length | None
) -> Force:
    heading(_("Compression: twist of a thin angle"))
    note(_("E7 takes the stress of a single angle from E3 alone, so twist is checked apart, on the gross area."))
    F_e_z = _least_elastic_stress(s, E, G, ratios, L_x, L_y, L_z)
    F_n_t = columns.nominal_stress(F_y, F_e_z)
    P_n_t = _twisting_strength(F_n_t, s.A)
    P_c_t = method.compression(P_n_t)  # Strength against buckling with twist
    return P_c_t


@calculation
def _with_connectors(s: Section, ratios: Ratios, a_conn: Length, connectors: Connectors | None) -> Ratios:
    """Buckling about y shears the connectors; about x it does not."""
    assert s.part
    a_over_r_i = columns.part_slenderness(a_conn, s.part.r_min)
    if connectors in ("snug",):
        KL_over_r_m = columns.snug_slenderness(ratios[2], a_over_r_i)
    else:
        KL_over_r_m = columns.tight_slenderness(ratios[2], a_over_r_i, columns.K_I[s.shape], columns.CLOSE_CONNECTORS)
    KL_over_r = _greatest(ratios[1], KL_over_r_m)
    return KL_over_r, ratios[1], KL_over_r_m


@calculation
def strength(
    method: Method, s: Section, F_y: Stress, L_x: Length, L_y: Length, L_z: Length | None = None,
    connected: Connected | None = None, truss_kind: TrussKind | None = None, a_conn: Length | None = None,
    connectors: Connectors | None = None,
) -> Force:  # fmt: skip
    _L_x, _L_y, _L_z = L_x, L_y, L_z
    if connected and angles.by_one_leg(s, connected):
        L_c = _one_leg_length(s, max(L_x, L_y), connected, truss_kind)
        _L_x, _L_y, _L_z = L_c, L_c, L_z and max(L_z, L_c)
    heading(_("Compression"))
    _ratios = _slenderness(s, _L_x, _L_y)
    if s.part and a_conn:
        _ratios = _with_connectors(s, _ratios, a_conn, connectors)
    if s.shape != "angle" and shared.twists(s, L_y, L_z):
        F_e = _least_elastic_stress(s, E, G, _ratios, L_x, L_y, L_z)
    else:
        F_e = columns.elastic_stress(E, _ratios[0])
    F_n = columns.nominal_stress(F_y, F_e)
    heading(_("Compression: local buckling and strength"))
    _area = effective_area(s, F_y, F_n)
    P_n = columns.nominal_strength(F_n, _area)
    if s.shape == "angle" and _is_thin_angle(s, F_y):
        P_c_b = method.compression(P_n)  # Strength against buckling by bending
        P_c_t = _twisting_angle(method, s, F_y, _ratios, _L_x, _L_y, _L_z)
        P_c = min(P_c_b, P_c_t)  # Strength in compression
    else:
        P_c = method.compression(P_n)
    return P_c


@calculation
def _spacing(s: Section, a_conn: Length, KL_over_r: float) -> None:
    assert s.part
    heading(_("Connectors"))
    a_over_r_i = columns.part_slenderness(a_conn, s.part.r_min)
    lambda_max = columns.part_slenderness_limit(KL_over_r)
    check(_("Spacing of the connectors"), a_over_r_i, lambda_max, "detailing", (AISC_360, "E6.2"))


def connectors_of_a_pair(m: Member, strengths: Strengths) -> None:
    s = m.section
    if not s.part:
        return
    if m.P_u < 0 and m.a_conn and m.a_conn > 300 * s.part.r_min:
        remark(_("Between connectors, one part's slenderness exceeds 300, which this code advises against."))
    if m.P_u > 0:
        text = _("The pair has welded or slip-critical ends, and is joined by fillers or lacing, not battens.")
        assume(text, cite=(AISC_360, "E6"))
    if m.P_u < 0 or not (m.a_conn and m.L_x and m.L_y):
        return
    with quiet():
        KL_over_r = _with_connectors(s, _slenderness(s, m.L_x, m.L_y), m.a_conn, m.connectors)[0]
        too_far = m.a_conn / s.part.r_min > columns.part_slenderness_limit(KL_over_r)
    if m.P_u:
        _spacing(s, m.a_conn, KL_over_r)
    elif too_far:
        remark(_("The connectors are too far apart for a strut, so P_c does not hold."))
