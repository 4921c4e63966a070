"""course-m-12: a beam over two spans by allowable stress, with close and with wide bracing."""

from steelcalc.calc import Sheet, assume, calculation, check, heading, note, suffix, unchecked
from steelcalc.codes.aisc_asd_1989 import flexure, shear
from steelcalc.codes.aisc_asd_1989 import flexure_local as local
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, beam
from steelcalc.i18n import _
from steelcalc.mechanics.beams import deflection_coefficient, deflection_limit, equal_spans, uniform_deflection
from steelcalc.sections import i_shape
from steelcalc.sections.section import Section
from steelcalc.units import Inertia, Length, LineLoad, Modulus, Moment, Quantity, Stress, ksc, m, si


def flange_radius(s: Section) -> dict[str, Length]:
    return {"r_T": i_shape.flange_radius(s.b_f, s.t_f, i_shape.web_depth(s.d, s.t_f), s.t_w)}


@calculation
def unbraced(
    part: str, w: LineLoad, L: Length, M_neg: Moment, L_b: Length, r_T: Length, d_over_A_f: Quantity, F_y: Stress,
    Q_s: float,
) -> tuple[Stress, Stress]:  # fmt: skip
    """Allowable stresses of the segment beside the middle support and of the one with the greatest sagging moment."""
    L_r_T = flexure.flange_column_slenderness(L_b, r_T)
    note(_("The moment peaks inside this segment, so C_b = 1."))
    lim_low_span = flexure.inelastic_limit(1, F_y)
    lim_high_span = flexure.elastic_limit(1, F_y)
    F_b_rT = flexure.radius_stress(L_r_T, lim_low_span, lim_high_span, 1, F_y)
    F_b_dAf = flexure.area_stress(L_b, d_over_A_f, 1, F_y)
    F_b_span = flexure.unbraced_stress(F_b_rT, F_b_dAf, F_y, Q_s)

    heading(_("Beam {part}: the segment beside the middle support").format(part=part))
    x = L - L_b  # Place of the last brace
    M_1 = 3 * w * L * x / 8 - w * x**2 / 2  # Moment at that brace
    rho = M_1 / M_neg  # Ratio of the end moments
    C_b_raw = flexure.end_moment_curve(rho)
    C_b = flexure.limited_gradient(C_b_raw)
    lim_low_support = flexure.inelastic_limit(C_b, F_y)
    lim_high_support = flexure.elastic_limit(C_b, F_y)
    F_b_rT_support = flexure.radius_stress(L_r_T, lim_low_support, lim_high_support, C_b, F_y)
    F_b_dAf_support = flexure.area_stress(L_b, d_over_A_f, C_b, F_y)
    F_b_support = flexure.unbraced_stress(F_b_rT_support, F_b_dAf_support, F_y, Q_s)
    return F_b_support, F_b_span


@calculation
def bending(
    part: str, w: LineLoad, L: Length, M_hog: Moment, M_sag: Moment, spacing: Length, F_y: Stress, d: Length,
    b_f: Length, t_f: Length, t_w: Length, S_x: Modulus, r_T: Length,
) -> tuple[Moment, Stress, Stress]:  # fmt: skip
    """Check one beam. Returns the moment, the stress and the allowable stress at the middle support."""
    lambda_f = local.flange_slenderness(b_f, t_f)
    lambda_pf = local.compact_flange_limit(F_y)
    lambda_w = local.web_slenderness(d, t_w)
    lambda_pw = local.compact_web_limit(F_y)
    d_over_A_f = flexure.depth_over_flange(d, b_f, t_f)
    L_c_1 = flexure.width_length(b_f, F_y)
    L_c_2 = flexure.area_length(d_over_A_f, F_y)
    L_c = flexure.compact_length(L_c_1, L_c_2)
    L_seg = min(spacing, L)  # Unbraced length

    heading(_("Beam {part}: allowable stress").format(part=part))
    if L_seg <= L_c:
        F_b_support = flexure.braced_stress(lambda_f, lambda_pf, lambda_w, lambda_pw, F_y)
        F_b_span = F_b_support  # The same holds in the span
    else:
        local.not_a_girder(lambda_w, F_y)
        Q_s = local.flange_factor(lambda_f, F_y)
        F_b_support, F_b_span = unbraced(part, w, L, M_hog, L_seg, r_T, d_over_A_f, F_y, Q_s)

    heading(_("Beam {part}: stresses and deflection").format(part=part))
    if L_seg <= L_c and lambda_f <= lambda_pf and lambda_w <= lambda_pw and F_y <= 4570 * ksc:
        M_neg, M_pos = flexure.redistributed(M_hog, M_sag)
    else:
        M_neg, M_pos = M_hog, M_sag  # The elastic moments stand
    f_b_support = flexure.bending_stress(M_neg, S_x)  # Bending stress at the support
    check(_("Beam {part}: bending at the support").format(part=part), f_b_support, F_b_support)
    f_b_span = flexure.bending_stress(M_pos, S_x)  # Bending stress in the span
    check(_("Beam {part}: bending in the span").format(part=part), f_b_span, F_b_span)
    return M_neg, f_b_support, F_b_support


@calculation
def solve(
    w: LineLoad, L: Length, L_b_a: Length, L_b_b: Length, F_y: Stress, E: Stress, d_a: Length, b_f_a: Length,
    t_f_a: Length, t_w_a: Length, S_x_a: Modulus, I_x_a: Inertia, d_b: Length, b_f_b: Length, t_f_b: Length,
    t_w_b: Length, S_x_b: Modulus, I_x_b: Inertia, r_T_b: Length,
) -> None:  # fmt: skip
    tabulated("S_x_a I_x_a", "d_a b_f_a t_f_a t_w_a")
    tabulated("S_x_b I_x_b r_T_b", "d_b b_f_b t_f_b t_w_b")
    assume(_("The braces hold whichever flange is in compression."))
    unchecked(_("Load on some spans only"))
    unchecked(_("Web yielding and crippling under loads and reactions"))
    unchecked(_("Strength and stiffness of the braces"))

    heading(_("Loads and their effects"))
    M_neg = w * L**2 / 8  # Moment over the middle support
    M_pos = 9 * w * L**2 / 128  # Greatest moment in a span
    V_max = 5 * w * L / 8  # Shear beside the middle support
    d_trial = L / 15  # A first guess at the depth
    k_Delta = deflection_coefficient(2)
    Delta_allow = deflection_limit(L, 360)

    heading(_("Beam {part}: class and bracing").format(part="a"))
    h_a = i_shape.web_depth(d_a, t_f_a)
    r_T_a = i_shape.flange_radius(b_f_a, t_f_a, h_a, t_w_a)
    with suffix("a"):
        _a = bending("a", w, L, M_neg, M_pos, L_b_a, F_y, d_a, b_f_a, t_f_a, t_w_a, S_x_a, r_T_a)
    _M_neg_a, f_b_a, F_b_a = _a  # Stress at the support, and the one allowed there
    S_req_a = _M_neg_a / F_b_a  # Elastic modulus needed
    Delta_a = uniform_deflection(k_Delta, w, L, E, I_x_a)
    check(_("Beam {part}: deflection").format(part="a"), Delta_a, Delta_allow, "service")

    heading(_("Beam {part}: class and bracing").format(part="b"))
    F_b_trial_b = 0.8 * 0.66 * F_y  # A first guess at the allowable stress
    S_req_b = M_neg / F_b_trial_b  # Elastic modulus needed
    with suffix("b"):
        _b = bending("b", w, L, M_neg, M_pos, L_b_b, F_y, d_b, b_f_b, t_f_b, t_w_b, S_x_b, r_T_b)
    Delta_b = uniform_deflection(k_Delta, w, L, E, I_x_b)
    check(_("Beam {part}: deflection").format(part="b"), Delta_b, Delta_allow, "service")

    heading(_("Shear"))
    lambda_v_a = h_a / t_w_a  # Slenderness of the web in shear
    d_v_a = shear.shear_depth(lambda_v_a, d_a, h_a, F_y)
    f_v_a = shear.shear_stress(V_max, d_v_a, t_w_a)
    F_v = shear.allowable_shear_stress(lambda_v_a, F_y)
    check(_("Beam {part}: shear").format(part="a"), f_v_a, F_v)
    h_b = i_shape.web_depth(d_b, t_f_b)
    lambda_v_b = h_b / t_w_b  # Slenderness of the web in shear
    d_v_b = shear.shear_depth(lambda_v_b, d_b, h_b, F_y)
    f_v_b = shear.shear_stress(V_max, d_v_b, t_w_b)
    F_v_b = shear.allowable_shear_stress(lambda_v_b, F_y)
    check(_("Beam {part}: shear").format(part="b"), f_v_b, F_v_b)


def draw(sheet: Sheet) -> Drawing:
    L, length = si(sheet["L"]), 2 * si(sheet["L"])
    solved = equal_spans(2, sheet["L"], sheet["w"])
    drawing = Drawing(sheet.system)
    view = drawing.sketch()
    beam.uniform_load(view, 0, length, 0.03 * length, view.named(sheet["w"]), 20)
    for part, level in (("a", 0.0), ("b", -0.115 * length)):
        offsets = beam.spaced(L, sheet[f"L_seg_{part}"])
        beam.elevation(view, solved.supports, length / 70, level)
        beam.braces(view, [L + side * x for x in offsets for side in (-1, 1)], level)
        view.label((0, level - length / 140), part, (-14, 0), weight="bold")
        foot = level - length / 70
        view.dim((L, foot), (L + offsets[1], foot), -16, view.named(offsets[1] * m, "L_b"))
        with view.problem_only():
            view.dim((L, foot), (L + offsets[1], foot), -16, sheet[f"L_b_{part}"])
            view.dim((0, foot), (L, foot), -16, sheet["L"])
    beam.diagrams(view, solved.diagram(60), -0.23 * length, 0.09 * length, 0.07 * length)
    return drawing
