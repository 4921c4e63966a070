"""joint-shear-tab: one plate, welded to the support on both faces and bolted to the beam's web."""

from steelcalc.calc import MECHANICS, Sheet, calculation, check, formula, heading, note, require, sqrt, unchecked
from steelcalc.codes.aisc_360_22 import manual
from steelcalc.examples.joints import beam_ends, bolting
from steelcalc.examples.joints.bolting import Ply
from steelcalc.examples.joints.groups import line_coefficient
from steelcalc.examples.joints.parts import Joint, admit_steel, check_fillet, conclude
from steelcalc.figures import Drawing
from steelcalc.figures.joints import stock_size
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Modulus, Moment, Stress


@formula(MECHANICS, "elastic method")
def _weld_length(L: Length, e_w: Length) -> Length:
    """Length of concentric fillet that is as strong as the two."""
    L_w = 2 * L / sqrt(1 + (6 * e_w / L) ** 2)
    return L_w


@formula(MECHANICS, "elliptical interaction")
def _with_bending(V_c: Force, M_c: Moment, e_w: Length) -> Force:
    """Shear that yields the plate together with its moment."""
    R = V_c / sqrt(1 + (V_c * e_w / M_c) ** 2)
    return R


@formula(MECHANICS, "plastic modulus")
def _net_modulus(Z: Modulus, t: Length, n: int, s: Length, w_h: Length) -> Modulus:
    """Plastic modulus through the holes."""
    _odd = n % 2
    Z_net = Z - t * w_h * ((n**2 - 1) * s + w_h) / 4 if _odd else Z - t * w_h * n**2 * s / 4
    return Z_net


@calculation
def solve(
    code: str, section: str, V_u: Force, n: int, d_b: Length, grade: str, threads: str, s: Length, a: Length,
    t: Length, l_ev: Length, l_eh: Length, F_y: Stress, F_u: Stress, w: Length, F_EXX: Stress, l_eb: Length,
    F_ub: Stress, t_s: Length, F_us: Stress, edges: str,
) -> None:  # fmt: skip
    admit_steel(F_y, F_u)
    manual.admit_tab(a)
    _joint, _beam = Joint(code, V_u), beam_ends.read_beam(section, a, l_eb)
    require(l_eb + w <= a, _("The beam runs into the tab's fillet: l_eb + w cannot exceed a."))
    _rules, _parts = _joint.rules, _joint.rules.parts
    _plies = Ply(t, F_u, l_ev, l_eh), Ply(_beam.t_w, F_ub, None, l_eb)
    _usual = _rules.manual and manual.is_conventional(n, d_b, a, min(t, _beam.t_w), min(l_eh, l_eb))

    heading(_("One bolt"))
    _holes = bolting.holes_for(_rules, d_b, s)
    bolting.admit_layout(_rules, _holes, grade, _plies)
    L = (n - 1) * s + 2 * l_ev  # Length of the plate
    R_v = bolting.bolt_shear(_rules, d_b, grade, threads, 1)
    if _usual:
        R_line = beam_ends.upright_line(_rules, _holes, n, R_v, *_plies)
        note(_("The tab is a conventional one of AISC's Manual: its holes stretch, and shed part of the moment."))
        e = manual.tab_eccentricity(n, a)
        e_w = a / 2  # Eccentricity on the welds
        C = line_coefficient(n, s, e, True)
        R_bolts = C / n * R_line  # Strength of the group
    else:
        unchecked(_("The joint's capacity to turn with the beam"))
        note(_("The support may turn or be rigid, so the bolts and the welds are each given the whole moment."))
        e, e_w = a, a  # Eccentricity on the bolts, and on the welds
        R_bolts = beam_ends.eccentric_line(_rules, _holes, n, e, R_v, *_plies)
    _joint.check_bolts("bolts", _("Shear and bearing of the bolts"), R_bolts)

    _R_yield = beam_ends.check_plate(_joint, _holes, n, L, _plies[0], F_y, l_ev, l_eh)
    heading(_("The plate in bending"))
    Z = t * L**2 / 4  # Plastic modulus of the plate
    M_c = _parts.bending(Z, F_y)
    R_m = _with_bending(_R_yield, M_c, e_w)
    _joint.check("bends", _("Yielding in shear and bending"), R_m)
    Z_net = _net_modulus(Z, t, n, s, _holes.w_h)
    M_net = _parts.flexural_rupture(Z_net, F_u)
    R_net = M_net / e  # Shear that breaks the plate in bending
    _joint.check("breaks", _("Rupture in bending"), R_net, M_net)

    heading(_("The fillets"))
    q_w = _rules.fillets.strength(w, F_EXX)
    L_w = _weld_length(L, e_w)
    R_w = q_w * L_w  # Strength of the fillets
    _joint.check("welds", _("Shear of the welds"), R_w, q_w)
    A_s = L_w * t_s  # Area of the support along the fillets
    R_s = _parts.shear_rupture(A_s, F_us)
    _joint.check("support", _("Support beside the welds"), R_s)

    check_fillet(_rules, w, L, t, t_s, along_edge=False)
    if _usual:
        w_tab = manual.tab_weld(t)
        check(_("Fillets that outlast the tab"), w_tab, w, "detailing")
    bolting.check_spacing(_rules, _holes, edges, _plies)
    beam_ends.check_fit(_beam, L)
    conclude(_joint)


def draw(sheet: Sheet) -> Drawing:
    drawing, L, w = Drawing(sheet.system), sheet["L"], sheet["w"]
    view, x = drawing.sketch(), w / 2 - sheet["a"]
    beam_ends.elevation(view, sheet)
    view.weld([(x, -L / 2), (x, L / 2)], sheet["weakest"].key == "welds")
    view.label((-sheet["a"] - sheet["t_s"], -L / 2), stock_size(view, w, "w"), (-5, -6))
    return drawing
