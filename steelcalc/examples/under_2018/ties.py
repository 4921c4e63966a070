"""Examples 1, 2 and 4."""

from steelcalc.calc import calculation
from steelcalc.codes.cirsoc_301_2018 import CIRSOC_2018, tension
from steelcalc.codes.cirsoc_301_el import bolts
from steelcalc.examples.under_2018.comparing import compare, comparing
from steelcalc.i18n import _
from steelcalc.units import Area, Force, Stress

_hole_bearing = bolts.hole_bearing.citing(CIRSOC_2018, "J.3.10")


@calculation
def _block(label: str, T: Force, A_gv: Area, A_nv: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> None:
    R_d_bs = tension.block_shear(A_gv, A_nv, A_nt, F_y, F_u)
    why = _("Its block always ruptures the net tension plane, and takes the lesser of yielding and rupture in shear.")
    compare(label, T, R_d_bs, "J.4.3", why)


@comparing
@calculation
def bolted_tie_under_2018(
    T_u: Force, A_gv: Area, A_nv: Area, A_nt: Area, F_y: Stress, F_u: Stress, n_bolts: int, R_d_bolts: Force,
    R_n_end: Force, R_n_inner: Force, R_n_cap: Force,
) -> None:  # fmt: skip
    _block(_("Block shear"), T_u, A_gv, A_nv, A_nt, F_y, F_u)
    R_d_bolt = R_d_bolts / n_bolts  # Design strength of one bolt in shear
    R_d_end = _hole_bearing(R_n_end, R_n_cap)
    R_d_inner = _hole_bearing(R_n_inner, R_n_cap)
    R_d_line = tension.bolt_line(n_bolts, R_d_bolt, R_d_end, R_d_inner)
    why = _("Each bolt counts the lesser of its shear and its bearing, before they are added.")
    compare(_("Bolt shear and bearing"), T_u, R_d_line, "J.3.10", why)


@comparing
@calculation
def welded_diagonal_under_2018(T_u: Force, A_bv: Area, A_bt: Area, F_y: Stress, F_u: Stress) -> None:
    _block(_("Block shear of the gusset"), T_u, A_bv, A_bv, A_bt, F_y, F_u)


@comparing
@calculation
def flange_splice_under_2018(T_f: Force, A_gv: Area, A_nv: Area, A_nt: Area, F_y: Stress, F_u: Stress) -> None:
    _block(_("Block shear of a flange"), T_f, A_gv, A_nv, A_nt, F_y, F_u)
