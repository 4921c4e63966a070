"""Chapter J by LRFD or by ASD: each nominal strength with its factors, as a joint of your own asks for it."""

from functools import partial
from typing import Any

from steelcalc.calc import Citation, Formula, formula
from steelcalc.codes.aisc_360_22 import AISC_360, areas, bolts, elements, tension, welds
from steelcalc.codes.aisc_360_22.methods import ASD, LRFD, Method, allowable_strength, design_strength
from steelcalc.codes.common.joint_rules import Bolts, End, Fillets, JointRules, Parts
from steelcalc.units import Quantity

_YIELDING, _RUPTURE, _DUCTILE = (0.90, 1.67), (0.75, 2.00), (1.00, 1.50)
FACTORS: dict[Formula[..., Any], tuple[float, float]] = {
    tension.nominal_yielding: _YIELDING, tension.nominal_fracture: _RUPTURE,
    bolts.bolt_strength: _RUPTURE, bolts.hole_strength: _RUPTURE, bolts.slip_strength: _DUCTILE,
    welds.fillet_strength: _RUPTURE, welds.groove_strength: _RUPTURE, welds.groove_tension: (0.80, 1.88),
    elements.yielding: _YIELDING, elements.fracture: _RUPTURE, elements.shear_yielding: _DUCTILE,
    elements.shear_rupture: _RUPTURE, elements.block_shear: _RUPTURE, elements.bending: _YIELDING,
    elements.flexural_rupture: _RUPTURE, elements.concrete_bearing: (0.65, 2.31), elements.web_yielding: _DUCTILE,
    elements.web_crippling: _RUPTURE, elements.web_sidesway: (0.85, 1.76),
}  # fmt: skip
"""Each nominal strength's φ and Ω."""


def available(method: Method, nominal: Formula[..., Any]) -> Formula[..., Any]:
    """The formula of an available strength, which takes the arguments of the ``nominal`` one."""
    clause = nominal.cite.clause if nominal.cite else ""
    reduced = (allowable_strength if method is ASD else design_strength).citing(AISC_360, clause)
    factor = FACTORS[nominal][method is ASD]

    @formula
    def strength(*sizes: Any) -> Quantity:
        R_n = nominal(*sizes)
        R_c = reduced(R_n, factor)
        return R_c

    return strength


@formula(AISC_360, "D3")
def _shear_lag(end: End) -> float:
    """Shear-lag factor."""
    if end.shape == "bar":
        U = areas.side_welds_factor(end.x_bar, end.L, end.w) if end.side_welds_only else 1.0
        return U
    U_min = areas.connected_share(end.A_con, end.A_g)
    if end.x_bar >= end.L:
        U = U_min
        return U
    if end.side_welds_only:
        U_0 = areas.side_welds_factor(end.x_bar, end.L, end.w)
    else:
        U_0 = areas.eccentricity_factor(end.x_bar, end.L)
    if end.shape == "angle" and end.n >= 3:
        U_8 = areas.bolted_angle_factor(end.n)
        U = max(U_0, U_8, U_min)
    else:
        U = max(U_0, U_min)
    return U


def rules(method: Method) -> JointRules:
    by = partial(available, method)
    return JointRules(
        AISC_360,
        Bolts(
            area=bolts.bolt_area, hole=bolts.standard_hole, hole_width=areas.hole_width,
            shear_stress=bolts.shear_stress, tension_stress=bolts.tension_stress, rod_stress=bolts.rod_stress,
            strength=by(bolts.bolt_strength), slip=by(bolts.slip_strength), tear_out=bolts.tear_out,
            bearing_limit=bolts.bearing_limit, hole_bearing=by(bolts.hole_strength), least_pitch=bolts.least_pitch,
            greatest_pitch=bolts.greatest_pitch, least_edge=bolts.least_edge_distance,
            greatest_edge=bolts.greatest_edge_distance, group="J3.7, J3.11", long_grip=Citation(AISC_360, "Table J3.2"),
        ),
        Fillets(
            strength=by(welds.fillet_strength), long_factor=welds.long_weld_factor, least_leg=welds.least_leg,
            greatest_leg=welds.greatest_leg, least_length=welds.least_length, least_lap=welds.least_lap,
        ),
        Parts(
            tie_yielding=by(tension.nominal_yielding), tie_fracture=by(tension.nominal_fracture),
            net_area=areas.net_area, shear_lag=_shear_lag, effective_area=areas.effective_area,
            yielding=by(elements.yielding), fracture=by(elements.fracture), shear_yielding=by(elements.shear_yielding),
            shear_rupture=by(elements.shear_rupture), block_shear=by(elements.block_shear),
            bending=by(elements.bending), flexural_rupture=by(elements.flexural_rupture),
            concrete=by(elements.concrete_bearing),
        ),
        manual=True,
        service_loads=method is ASD,
    )  # fmt: skip


RULES = rules(LRFD)
