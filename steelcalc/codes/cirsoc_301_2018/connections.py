"""Chapter J: bolts in standard holes, fillets, connecting elements and bearing on concrete."""

from steelcalc.calc import Citation, formula, in_scope
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, tension
from steelcalc.codes.cirsoc_301_el import bolts as draft_bolts
from steelcalc.codes.cirsoc_301_el import welds as draft_welds
from steelcalc.codes.common import areas, bolts, connecting, welds
from steelcalc.codes.common import tension as plates
from steelcalc.codes.common.joint_rules import Bolts, End, Fillets, JointRules, Parts, bar_shear_lag, is_metric, listed
from steelcalc.i18n import _
from steelcalc.sections.materials import Bolt, bolt
from steelcalc.units import Area, Force, Length, LineLoad, Stress, inch, kN, mm

_ISO_CLASS = {"A307": "ISO 4.6", "A325": "ISO 8.8", "A490": "ISO 10.9"}
# For classes 8.8 and 10.9: by millimetres, then by eighths of an inch.
_PRETENSION_KN = (
    {
        12: (48, 61), 14: (67, 84), 16: (91, 114), 18: (111, 140), 20: (142, 178), 22: (176, 220), 24: (205, 257),
        27: (267, 334), 30: (326, 408), 33: (403, 504), 36: (475, 594),
    },
    {
        4: (53, 66), 5: (84, 105), 6: (125, 156), 7: (172, 215), 8: (226, 283), 9: (249, 356), 10: (317, 453),
        11: (377, 539), 12: (459, 656),
    },
)  # fmt: skip

bolt_area = bolts.bolt_area.citing(CIRSOC_2018, "J.3.6")
tension_with_shear = bolts.tension_with_shear.citing(CIRSOC_2018, "J.3.3")
flexural_rupture = connecting.flexural_rupture.citing(CIRSOC_2018, "J.4.5")
_weld_stress = welds.weld_stress.citing(CIRSOC_2018, "Table J.2.5")
_fillet = draft_welds.fillet_strength.citing(CIRSOC_2018, "Table J.2.5")
_least_leg = welds.least_leg.citing(CIRSOC_2018, "Table J.2.4")
_bar_shear_lag = bar_shear_lag.citing(CIRSOC_2018, "D.3")


def _bolt(grade: str) -> Bolt:
    """An ASTM grade shares its row of table J.3.2 with an ISO class."""
    name = bolt(grade).name
    return bolt(_ISO_CLASS.get(name, name))


@formula(CIRSOC_2018, "Table J.3.3")
def standard_hole(d_b: Length) -> Length:
    """Nominal diameter of a standard hole."""
    if not is_metric(d_b):
        d_h = d_b + inch / 16
    else:
        d_h = d_b + 2 * mm if d_b < 24 * mm else d_b + 3 * mm
    return d_h


@formula(CIRSOC_2018, "Table J.3.2")
def shear_stress(grade: str, threads_included: bool, L_j: Length) -> Stress:
    """Nominal shear stress of the bolts."""
    _F_table = _bolt(grade).F_nv_included if threads_included else _bolt(grade).F_nv_excluded
    F_v = _F_table
    F_nv = F_v if L_j <= 1000 * mm else 0.8 * F_v
    return F_nv


@formula(CIRSOC_2018, "Table J.3.2")
def tension_stress(grade: str) -> Stress:
    """Nominal tensile stress of the bolts."""
    _F_table = _bolt(grade).F_nt
    F_nt = _F_table
    return F_nt


@formula(CIRSOC_2018, "Table J.3.1")
def pretension(grade: str, d_b: Length) -> Force:
    """Least pretension of a high-strength bolt."""
    _name, _row = _bolt(grade).name, listed(d_b, *_PRETENSION_KN) or ()
    in_scope(_name != "ISO 4.6" and _row, _("the table has no pretension for this bolt."))
    _T_table = _row[_name == "ISO 10.9"] * kN
    T_b = _T_table
    return T_b


@formula(CIRSOC_2018, "J.3.8")
def slip_strength(grade: str, d_b: Length, surface: str, n_s: int) -> Force:
    """Design slip strength of one bolt under factored loads."""
    T_b = pretension(grade, d_b)
    mu = 0.30 if surface == "A" else 0.50
    R_d = 1.0 * 1.13 * mu * T_b * n_s
    return R_d


@formula(CIRSOC_2018, "Table J.3.4")
def least_edge_distance(d_b: Length, sheared: bool) -> Length:
    """Least distance from a standard hole to an edge."""
    _row = draft_bolts.edge_row(d_b)
    if _row is None:
        l_min = 1.75 * d_b if sheared else 1.25 * d_b
    else:
        _l_table = _row[not sheared]
        l_min = _l_table
    return l_min


@formula
def fillet_strength(w: Length, F_EXX: Stress) -> LineLoad:
    """Design strength of a fillet per unit of length."""
    F_w = _weld_stress(F_EXX)
    q_w = _fillet(F_w, w)
    return q_w


@formula
def least_leg(t_max: Length, t_min: Length) -> Length:
    """Least leg of a fillet, from the thicker part joined."""
    w_min = _least_leg(t_max)
    return w_min


@formula
def block_shear(A_gv: Area, A_nv: Area, A_gt: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> Force:
    """Design strength in block shear."""
    R_d = tension.block_shear(A_gv, A_nv, A_nt, F_y, F_u)
    return R_d


@formula
def _shear_lag(end: End) -> float:
    """Shear-lag factor."""
    if end.shape == "bar":
        U = _bar_shear_lag(end)
    else:
        U = tension.open_shape_shear_lag(end.x_bar, end.L, end.A_con, end.A_g)
    return U


@formula(CIRSOC_2018, "J.1.1")
def _admit_centre(welded: bool) -> None:
    """Instantaneous centre."""
    in_scope(False, _("the code asks for a linear elastic analysis of a joint. Choose elastic."))


RULES = JointRules(
    CIRSOC_2018,
    Bolts(
        area=bolt_area,
        hole=standard_hole,
        hole_width=tension.deducted_width,
        shear_stress=shear_stress,
        tension_stress=tension_stress,
        rod_stress=bolts.rod_stress.citing(CIRSOC_2018, "Table J.3.2"),
        strength=bolts.bolt_strength.citing(CIRSOC_2018, "J.3.6"),
        slip=slip_strength,
        tear_out=bolts.tear_out.citing(CIRSOC_2018, "J.3.10"),
        bearing_limit=bolts.bearing_limit.citing(CIRSOC_2018, "J.3.10"),
        hole_bearing=bolts.hole_bearing.citing(CIRSOC_2018, "J.3.10"),
        least_pitch=bolts.least_pitch.citing(CIRSOC_2018, "J.3.3"),
        greatest_pitch=bolts.greatest_pitch.citing(CIRSOC_2018, "J.3.5"),
        least_edge=least_edge_distance,
        greatest_edge=bolts.greatest_edge_distance.citing(CIRSOC_2018, "J.3.5"),
        group="J.3.6, J.3.10",
        long_grip=Citation(CIRSOC_2018, "J.3.13"),
    ),
    Fillets(
        strength=fillet_strength,
        long_factor=welds.limited_long_weld_factor.citing(CIRSOC_2018, "J.2.2(b)"),
        least_leg=least_leg,
        greatest_leg=draft_welds.greatest_leg.citing(CIRSOC_2018, "J.2.2(b)"),
        least_length=welds.least_length.citing(CIRSOC_2018, "J.2.2(b)"),
        least_lap=welds.least_lap.citing(CIRSOC_2018, "J.2.2(b)"),
        thinner_part="J.2.2(b)",
    ),
    Parts(
        tie_yielding=tension.gross_yielding,
        tie_fracture=tension.net_fracture,
        net_area=tension.net_area,
        shear_lag=_shear_lag,
        effective_area=tension.effective_area,
        yielding=plates.gross_yielding.citing(CIRSOC_2018, "J.4.1"),
        fracture=plates.net_fracture.citing(CIRSOC_2018, "J.4.1"),
        shear_yielding=connecting.shear_yielding.citing(CIRSOC_2018, "J.4.2"),
        shear_rupture=connecting.shear_rupture.citing(CIRSOC_2018, "J.4.2"),
        block_shear=block_shear,
        bending=connecting.plate_bending.citing(CIRSOC_2018, "J.4.5"),
        flexural_rupture=flexural_rupture,
        concrete=connecting.concrete_strength.citing(CIRSOC_2018, "J.8"),
        plate_net_area=areas.plate_net_area.citing(CIRSOC_2018, "J.4.1"),
    ),
    admit_centre=_admit_centre,
)
