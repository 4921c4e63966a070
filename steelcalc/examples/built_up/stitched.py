"""cirsoc-13: the double-angle chords of a roof truss."""

from typing import NamedTuple

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    check,
    formula,
    heading,
    note,
    remark,
    require,
    sqrt,
    suffix,
    unchecked,
)
from steelcalc.codes.cirsoc_301_el import CIRSOC, CIRSOC_2018, built_up, compression, slender, tension
from steelcalc.examples.built_up.common import check_slenderness, governed_by, strut
from steelcalc.examples.premises import tabulated
from steelcalc.examples.tension.gussets import equal_legs as equal_legs
from steelcalc.examples.under_2018.columns import stitched_under_2018
from steelcalc.figures import Drawing, section
from steelcalc.figures.palette import FAILURE, INK, MUTED, PLATE
from steelcalc.i18n import _
from steelcalc.mechanics import torsional_buckling as torsion
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.sections.properties import radius_of_gyration
from steelcalc.units import Area, Force, Inertia, Length, LineLoad, Moment, MPa, Stress

_twisting_stress = torsion.flexural_torsional.citing(CIRSOC_2018, "E.4.2")


class Chord(NamedTuple):
    A_g: Area
    r_y: Length
    lambda_0: float
    lambda_max: float
    stocky: bool
    R_d: Force


@formula(CIRSOC, "A.4.2")
def line_loads(w_D: Stress, w_Lr: Stress, w_W: Stress, s: Length) -> tuple[LineLoad, LineLoad]:
    """Factored loads: gravity, and wind suction against the least dead load."""
    q_u1 = max(1.4 * w_D, 1.2 * w_D + 1.6 * w_Lr) * s
    q_u2 = (0.9 * w_D - 1.3 * w_W) * s
    return q_u1, q_u2


@formula
def node_moment(q: LineLoad, i: int, p: Length, L: Length) -> Moment:
    """Moment at node i."""
    M = abs(q) * i * p * (L - i * p) / 2
    return M


@calculation
def chord(
    p: Length, k_y: float, a: Length, t_filler: Length, b: Length, t: Length, A_g1: Area, I_1: Inertia, r_1: Length,
    e: Length, r_z: Length, F_y: Stress, E: Stress, phi_c: float, titles: tuple[str, str],
    compressed: bool = True,
) -> Chord:  # fmt: skip
    require(
        t / 2 < e < b, _("The centroid of an angle must lie between the middle of one leg and the tip of the other.")
    )
    heading(titles[0])
    A_g = 2 * A_g1  # Gross area
    lambda_x = p / r_1  # Slenderness in the plane of the truss
    h = 2 * e + t_filler  # Distance between the two angles
    I_y = built_up.open_axis_inertia(2, I_1, A_g1, h)
    r_y = radius_of_gyration(I_y, A_g)
    L_y = 2 * p  # Distance between lateral supports
    lambda_0 = slenderness_ratio(k_y, L_y, r_y)  # Slenderness as a solid member
    alpha, lambda_m = built_up.stitched_slenderness(lambda_0, h, a, r_1)
    lambda_max = max(lambda_x, lambda_m)  # Governing slenderness
    lambda_1 = a / r_z  # Slenderness of one angle between stitches
    lambda_1_max = built_up.stitch_limit(lambda_max)
    if compressed:
        check(_("{chord}: spacing of the stitches").format(chord=titles[0]), lambda_1, lambda_1_max, "detailing")
        built_up.check_stitch_count(_("{chord}: two stitches between braces").format(chord=titles[0]), L_y, a)

    heading(titles[1])
    lambda_leg = slender.width_ratio(b, t)
    Q = slender.angle_factor(lambda_leg, F_y, E)
    lambda_c, F_cr, R_d = strut(lambda_max, A_g, Q, F_y, E, phi_c)
    lambda_cQ = lambda_c * sqrt(Q)  # Slenderness parameter at the reduced yield stress
    V_filler = built_up.stitch_shear(R_d)
    return Chord(A_g, r_y, lambda_0, lambda_max, Q == 1, R_d)


@calculation
def twisting(
    A_g: Area, r_x: Length, r_y: Length, b: Length, t: Length, e: Length, F_cr_y: Stress, phi_c: float
) -> Force:
    G = 77200 * MPa  # Shear modulus
    J = 2 * (2 * b - t) * t**3 / 3  # Torsion constant
    y_0 = e - t / 2  # Distance from the centroid to the shear centre
    r_0 = torsion.polar_radius(r_x, r_y, y_0)
    H = torsion.coupling(y_0, r_0)
    F_cr_z = torsion.unwarped_torsional_stress(G, J, A_g, r_0)
    F_cr_FT = _twisting_stress(F_cr_y, F_cr_z, H)
    R_d_FT = compression.compression_strength(F_cr_FT, A_g, phi_c)
    return R_d_FT


@calculation
def solve(
    w_D: Stress, w_Lr: Stress, w_W: Stress, s: Length, L: Length, h_truss: Length, F_y: Stress, E: Stress, phi_c: float,
    phi_t: float, lambda_trial: float, a: Length, t_filler: Length, b_top: Length, t_top: Length, A_g1_top: Area,
    I_1_top: Inertia, r_1_top: Length, e_top: Length, r_z_top: Length, b_bot: Length, t_bot: Length, A_g1_bot: Area,
    I_1_bot: Inertia, r_1_bot: Length, e_bot: Length, r_z_bot: Length,
) -> None:  # fmt: skip
    tabulated("A_g1_top I_1_top r_1_top e_top r_z_top", "b_top t_top")
    tabulated("A_g1_bot I_1_bot r_1_bot e_bot r_z_bot", "b_bot t_bot")
    assume(_("The loads act at the nodes, so the chords are not bent."))
    unchecked(_("Flexural-torsional buckling, which the verdict leaves out"))
    unchecked(_("Diagonals and posts"))
    unchecked(_("Welds of the stitches"))
    unchecked(_("Connections"))
    unchecked(_("Deflection"))

    heading(_("Loads"))
    q_u1, q_u2 = line_loads(w_D, w_Lr, w_W, s)
    p = L / 8  # Length of a panel
    M_u1 = node_moment(q_u1, 4, p, L)  # Moment at midspan

    heading(_("Forces in the chords"))
    M_3 = node_moment(q_u1, 3, p, L)
    M_2 = node_moment(q_u1, 2, p, L)
    C_u_top = M_u1 / h_truss  # Greatest compression in the top chord
    T_u_bot = M_3 / h_truss  # Greatest tension in the bottom chord
    T_u_2 = M_2 / h_truss  # Tension in the panel beside it
    _uplift = _lifts(q_u2)
    if _uplift:
        heading(_("Forces under uplift"))
        M_u2 = node_moment(q_u2, 4, p, L)  # Moment at midspan
        M_3_W = node_moment(q_u2, 3, p, L)
        T_u_top = M_u2 / h_truss  # Greatest tension in the top chord
        C_u_bot = M_3_W / h_truss  # Greatest compression in the bottom chord
    else:
        remark(_("The wind does not lift the roof, so the bottom chord is never in compression."))

    heading(_("Length factors and a first size"))
    C_u_2 = M_3 / h_truss  # Compression in the next panel of the top chord
    k_y_top = built_up.chord_length_factor(C_u_top, C_u_2)
    note(_("Uplift reverses the forces but keeps their proportions."))
    k_y_bot = built_up.chord_length_factor(T_u_bot, T_u_2)
    r_req = p / lambda_trial  # Radius of gyration for the trial slenderness
    lambda_c_trial = compression.slenderness_parameter(lambda_trial, F_y, E)
    F_cr_trial = compression.critical_stress(lambda_c_trial, F_y)
    A_g_req = compression.area_required(C_u_top, F_cr_trial, phi_c)
    lambda_r = slender.angle_limit(F_y)

    _angle = (b_top, t_top, A_g1_top, I_1_top, r_1_top, e_top, r_z_top)
    with suffix("top"):
        _top = chord(
            p, k_y_top, a, t_filler, *_angle, F_y, E, phi_c, (_("The top chord"), _("Strength of the top chord"))
        )
    check(_("Top chord in compression"), C_u_top, _top.R_d)
    _angle = (b_bot, t_bot, A_g1_bot, I_1_bot, r_1_bot, e_bot, r_z_bot)
    _titles = (_("The bottom chord"), _("Strength of the bottom chord"))
    with suffix("bot"):
        _bot = chord(p, k_y_bot, a, t_filler, *_angle, F_y, E, phi_c, _titles, _uplift)
    if _uplift:
        check(_("Bottom chord in compression"), C_u_bot, _bot.R_d)
    _most = max(_top.lambda_max, _bot.lambda_max) if _uplift else _top.lambda_max
    check_slenderness(_most)

    heading(_("The chords in tension"))
    T_d_bot = phi_t * F_y * _bot.A_g  # Design strength of the bottom chord, which has no holes
    check(_("Bottom chord in tension"), T_u_bot, T_d_bot, cite=(CIRSOC, "D.1-1"))
    check(_("Slenderness in tension"), _bot.lambda_max, tension.lambda_max, "detailing", (CIRSOC, "B.7"))
    if _uplift:
        T_d_top = phi_t * F_y * _top.A_g  # Design strength of the top chord, which has no holes
        check(_("Top chord in tension"), T_u_top, T_d_top, cite=(CIRSOC, "D.1-1"))

    heading(_("Beyond the book: bending with twist"))
    note(_("The book checks buckling by bending only. The 2018 edition also asks for flexural-torsional buckling."))
    if _top.stocky:
        lambda_m_FT = built_up.stitched_slenderness_2018(_top.lambda_0, a, r_z_top)
        lambda_c_y = compression.slenderness_parameter(lambda_m_FT, F_y, E)
        F_cr_y = compression.critical_stress(lambda_c_y, F_y)
        R_d_FT = twisting(_top.A_g, r_1_top, _top.r_y, b_top, t_top, e_top, F_cr_y, phi_c)
        _holds = check(_("Top chord with twist (2018)"), C_u_top, R_d_FT, "comparison")
        if not _holds and C_u_top <= _top.R_d:
            remark(_("The top chord has no real reserve: it would fail the 2018 edition's flexural-torsional check."))
    else:
        remark(_("Twisting is not checked, and would lower the strength of these slender angles."))
    stitched_under_2018()


def _lifts(q_u2: LineLoad) -> bool:
    return q_u2 < 0


def draw(sheet: Sheet) -> Drawing:
    L, p, depth, gap = (sheet[name] for name in ("L", "p", "h_truss", "t_filler"))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.52, 1, 0.48))
    for node in range(9):
        view.line([(node * p, 0), (node * p, depth)], MUTED)
    for panel in range(8):
        outer, inner = (panel, panel + 1) if panel < 4 else (panel + 1, panel)
        view.line([(outer * p, depth), (inner * p, 0)], MUTED)
    for y, forces, side in ((depth, ("C_u_top", "T_u_top"), 1), (0, ("T_u_bot", "C_u_bot"), -1)):
        view.line([(0, y), (L, y)], INK, 2)
        if governed_by(sheet, *forces):
            view.line([(3 * p, y), (5 * p, y)], FAILURE, 4)
        texts = [view.named(sheet[name], name[:3]) for name in forces if name in sheet]
        view.label((L / 2, y), ";  ".join(texts), (0, 6 * side))
    view.support((0, 0))
    view.support((L, 0), "roller")
    view.dim((0, 0), (L, 0), -27, L)
    with view.problem_only():
        view.dim((L, 0), (L, depth), -14, depth)
        for node in range(1, 8):
            view.force((node * p, depth), (0, -16), pushing=True)
    largest = max(sheet["b_top"], sheet["b_bot"])
    for place, (name, title) in enumerate((("top", _("The top chord")), ("bot", _("The bottom chord")))):
        view = drawing.sketch((place / 2, 0, 0.5, 0.52), title)
        b, t = sheet[f"b_{name}"], sheet[f"t_{name}"]
        view.rect(-gap / 2, -0.58 * b, gap, 1.16 * b, PLATE)
        for side in (-1, 1):
            section.angle(view, b, b, t, (side * (gap + b) / 2, 0), flip=side < 0, invert=name == "top")
        view.include((0, -0.6 * largest), (0, 0.6 * largest))
        view.caption(";  ".join(f"{each} = {sheet.text(sheet[f'{each}_{name}'])}" for each in ("lambda_m", "Q")), INK)
    return drawing
