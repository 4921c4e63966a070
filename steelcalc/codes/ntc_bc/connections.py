"""Chapter 5, as a joint of your own asks for it."""

from steelcalc.calc import Citation, formula, in_scope
from steelcalc.codes.common import connecting
from steelcalc.codes.common.joint_rules import Bolts, End, Fillets, JointRules, Parts, bar_shear_lag
from steelcalc.codes.ntc_bc import (
    NTC_BC,
    areas,
    bearing,
    bolts,
    fasteners,
    joints,
    rupture,
    tension,
    weld_details,
    welds,
)
from steelcalc.i18n import _
from steelcalc.sections.materials import bolt
from steelcalc.units import Force, Length, Stress

_bar_shear_lag = bar_shear_lag.citing(NTC_BC, "2.1.3")
plate_bending = connecting.plate_bending.citing(NTC_BC, "5.5.2")
flexural_rupture = connecting.flexural_rupture.citing(NTC_BC, "5.5.2")


@formula(NTC_BC, "Table 5.7")
def _admit(grade: str) -> None:
    """Grade of the bolts."""
    in_scope(bolt(grade).source == NTC_BC.name, _("the table has A307, A325 and A490 bolts, and no ISO class."))


@formula
def _shear_stress(grade: str, threads_included: bool, L_j: Length) -> Stress:
    """Nominal shear stress of the bolts."""
    _admit(grade)
    F_nv = bolts.shear_stress(grade, threads_included, L_j)
    return F_nv


@formula
def _tension_stress(grade: str) -> Stress:
    """Nominal tensile stress of the bolts."""
    _admit(grade)
    F_nt = bolts.tension_stress(grade)
    return F_nt


@formula(NTC_BC, "5.3.11 (5.4)")
def _slip(grade: str, d_b: Length, surface: str, n_s: int) -> Force:
    """Design slip strength of one bolt under factored loads."""
    T_b = bolts.pretension(grade, d_b)
    mu = 0.33 if surface == "A" else 0.50  # Slip coefficient
    R_str = bolts.slip_strength(mu, T_b, n_s)
    return R_str


@formula
def _shear_lag(end: End) -> float:
    """Shear-lag factor."""
    U = _bar_shear_lag(end) if end.shape == "bar" else areas.shear_lag(end.x_bar, end.L)
    return U


@formula(NTC_BC, "5.2.8 b, 5.3")
def _admit_centre(welded: bool) -> None:
    """Instantaneous centre."""
    in_scope(welded, _("the code has an instantaneous-centre method for welds, and none for bolts. Choose elastic."))


RULES = JointRules(
    NTC_BC,
    Bolts(
        area=bolts.bolt_area, hole=bolts.standard_hole, hole_width=areas.deducted_width, shear_stress=_shear_stress,
        tension_stress=_tension_stress, rod_stress=fasteners.rod_tension_stress, strength=bolts.bolt_strength,
        slip=_slip, tear_out=bolts.tear_out, bearing_limit=bolts.bearing_limit, hole_bearing=bolts.hole_bearing,
        least_pitch=bolts.least_pitch, greatest_pitch=bolts.greatest_pitch, least_edge=bolts.least_edge_distance,
        greatest_edge=bolts.greatest_edge_distance, group="5.3.9, 5.3.13", long_grip=Citation(NTC_BC, "5.3.5"),
    ),
    Fillets(
        strength=welds.fillet_line_strength, long_factor=welds.long_weld_factor, least_leg=welds.least_leg,
        greatest_leg=welds.greatest_leg, least_length=welds.least_length, least_lap=weld_details.least_lap,
    ),
    Parts(
        tie_yielding=tension.gross_yielding, tie_fracture=tension.net_fracture, net_area=areas.net_area,
        shear_lag=_shear_lag, effective_area=areas.effective_area, yielding=rupture.plate_yielding,
        fracture=rupture.plate_fracture, shear_yielding=rupture.shear_yielding, shear_rupture=rupture.shear_rupture,
        block_shear=rupture.block_shear, bending=plate_bending, flexural_rupture=flexural_rupture,
        concrete=bearing.concrete_strength, plate_net_area=rupture.plate_net_area,
    ),
    admit_centre=_admit_centre,
    check_whole=joints.check_least_strength,
)  # fmt: skip
