"""course-m-04: a Warren roof truss of square tubes, by allowable stresses."""

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    ceil,
    check,
    floor,
    formula,
    heading,
    in_scope,
    keep,
    remark,
    require,
    sqrt,
    suffix,
    table,
    unchecked,
)
from steelcalc.codes.aisc_asd_1989 import AISC_ASD
from steelcalc.codes.aisc_asd_1989.compression import (
    allowable_load,
    allowable_stress,
    max_slenderness,
    transition_slenderness,
)
from steelcalc.codes.aisc_asd_1989.tension import allowable_tension
from steelcalc.examples.premises import tabulated
from steelcalc.figures import Drawing, frame
from steelcalc.figures.palette import FAILURE, INK, LOAD, MUTED
from steelcalc.i18n import _
from steelcalc.mechanics.buckling import slenderness_ratio
from steelcalc.mechanics.frames import Loads, Member, PlaneFrame, Solution
from steelcalc.units import Area, Force, Length, LineLoad, Stress, display, ksc, si


@formula(AISC_ASD, "Table B5.1")
def tube_wall(b: Length, t: Length, F_y: Stress) -> tuple[float, float]:
    """Slenderness of the tube's wall, and its limit."""
    lambda_wall = (b - 3 * t) / t
    lambda_r = 2000 / sqrt(F_y / ksc)
    in_scope(lambda_wall <= lambda_r, _("the tube's wall is slender, and this example makes no reduction for that."))
    return lambda_wall, lambda_r


def analyse(n: int, a: Length, H: Length, P: Force, E: Stress, A_top: Area, A_bot: Area, A_web: Area) -> Solution:
    """The members are the n top bars, the n + 1 bottom bars, the 2 n diagonals and the two posts, in that order."""
    nodes = [(i * a, H) for i in range(n + 1)] + [(x * a, 0) for x in (0, *(i + 0.5 for i in range(n)), n)]
    left, right = n + 1, 2 * n + 2
    members = [Member(i, i + 1, E, A_top) for i in range(n)] + [Member(i, i + 1, E, A_bot) for i in range(left, right)]
    members += [Member(i + side, left + 1 + i, E, A_web) for i in range(n) for side in (0, 1)]
    members += [Member(0, left, E, A_web), Member(n, right, E, A_web)]
    loads = Loads([(i, 0, -P / 2 if i in (0, n) else -P, 0) for i in range(n + 1)])
    return PlaneFrame(nodes, members, {left: "pin", right: "roller"}).solve(loads)


@calculation
def solve(
    L: Length, H: Length, n_panels: int, s_truss: Length, q_sheet: Stress, q_purlins: Stress, q_truss: Stress,
    q_live: Stress, F_y: Stress, E: Stress, K: float, A_top: Area, r_top: Length, b_top: Length, t_top: Length,
    gap_top: Length, w_top: LineLoad, A_bot_pair: Area, w_bot: LineLoad, A_web: Area, r_web: Length, w_web: LineLoad,
) -> None:  # fmt: skip
    tabulated("A_top r_top", "b_top t_top")
    assume(_("The loads act at the nodes, so the chords are not bent."))
    unchecked(_("Connections"))
    unchecked(_("Local buckling of the diagonals and posts"))
    unchecked(_("Uplift by wind"))
    unchecked(_("Deflection"))

    require(3 * t_top < b_top, _("The walls of the top chord are too thick for the width of its tubes."))
    heading(_("Loads"))
    q = q_sheet + q_purlins + q_truss + q_live  # Load on the roof
    w = q * s_truss  # Load along one truss
    a = L / n_panels  # Length of a panel
    P_node = w * a  # Load on an inner node
    R = w * L / 2  # Support reaction
    M_max = w * L**2 / 8  # Moment at midspan

    heading(_("Forces in the bars"))
    L_d = sqrt(H**2 + (a / 2) ** 2)  # Length of a diagonal
    _diagonals = []
    for i in range(1, n_panels // 2 + 1):
        with suffix(i):
            V = R - (i - 0.5) * P_node  # Shear in the panel
            F_diag = V * L_d / H  # Force in its diagonals: one pulls and one pushes
        _diagonals.append(F_diag)
    j = floor(n_panels / 2)  # Panels to the top node nearest midspan
    F_bot = P_node * a * j * (n_panels - j) / (2 * H)  # Largest tension in the bottom chord
    k = ceil(n_panels / 2)  # Panel of the bottom node nearest midspan
    F_top = P_node * a * (k * (n_panels - k) + (k - 1) * (n_panels - k + 1)) / (4 * H)  # Largest top-chord compression
    _solution = analyse(n_panels, a, H, P_node, E, 2 * A_top, A_bot_pair, A_web)
    _N = [span.axial for span in _solution.spans]
    table(
        _("The same forces by the stiffness method (tension positive)"),
        [_("Panel"), _("Top chord"), _("Left diagonal"), _("Right diagonal"), _("Bottom chord, on to the next panel")],
        [(i + 1, _N[i], *_N[2 * (n_panels + i) + 1 :][:2], _N[n_panels + i + 1]) for i in range(j)],
    )
    keep(solution=_solution)

    heading(_("Slenderness of the top chord"))
    lambda_wall, lambda_r = tube_wall(b_top, t_top, F_y)
    r_y_top = sqrt(r_top**2 + ((gap_top + b_top) / 2) ** 2)  # Radius of gyration of the pair, out of plane
    KL_r_x = slenderness_ratio(K, a, r_top)  # Slenderness in the plane of the truss
    L_y = L / 2  # Length between lateral supports
    KL_r_y = slenderness_ratio(K, L_y, r_y_top)  # Slenderness out of the plane
    L_tie = a / 2  # Length between the ties that join the two tubes
    KL_r_single = slenderness_ratio(K, L_tie, r_top)  # Slenderness of one tube
    KL_r_top = max(KL_r_x, KL_r_y, KL_r_single)  # Governing slenderness

    heading(_("Chords"))
    C_c = transition_slenderness(E, F_y)
    F_a_top = allowable_stress(KL_r_top, C_c, F_y, E)
    A_top_pair = 2 * A_top  # Area of the top chord
    P_top = allowable_load(F_a_top, A_top_pair)
    check(_("Top chord"), F_top, P_top)
    P_bot = allowable_tension(A_bot_pair, F_y)
    check(_("Bottom chord"), F_bot, P_bot)

    heading(_("Diagonals and posts"))
    KL_r_diag = slenderness_ratio(K, L_d, r_web)
    F_a_diag = allowable_stress(KL_r_diag, C_c, F_y, E)
    P_diag = allowable_load(F_a_diag, A_web)
    check(_("End diagonal"), _diagonals[0], P_diag)
    KL_r_post = slenderness_ratio(K, H, r_web)
    F_a_post = allowable_stress(KL_r_post, C_c, F_y, E)
    P_post = allowable_load(F_a_post, A_web)
    check(_("End post"), R, P_post)
    check(_("Slenderness"), max(KL_r_top, KL_r_diag, KL_r_post), max_slenderness, "detailing", (AISC_ASD, "B7"))

    heading(_("Weight of the truss"))
    W_truss = 2 * L * (w_top + w_bot) + (2 * n_panels * L_d + 2 * H) * w_web  # Weight of the tubes
    w_truss = W_truss / L  # Weight per length of span
    q_truss_actual = w_truss / s_truss  # Weight per area of roof
    if q_truss_actual > q_truss:
        remark(_("The truss weighs more than was allowed for it. Raise that allowance."))
    if F_y == 3515 * ksc:
        remark(_("The book takes this yield stress for A500 grade B. Square tubes of that grade may be rated lower."))


def draw(sheet: Sheet) -> Drawing:
    solution, n, L, H = sheet["solution"], sheet["n_panels"], sheet["L"], sheet["H"]
    members, forces = [span.stations(1) for span in solution.spans], [span.axial for span in solution.spans]
    largest = max(map(abs, forces))
    drawing = Drawing(sheet.system)
    view = drawing.sketch((0, 0.36, 1, 0.64))
    for stations, force in zip(members, forces, strict=True):
        share = force / largest
        style = (MUTED, "-") if abs(share) < 1e-9 else (LOAD, (0, (3, 0.8))) if share > 0 else (FAILURE, "-")
        with view.solved():
            view.line([at for at, _moved, _M in stations], style[0], 0.8 + 2.8 * abs(share), style[1])
    with view.problem_only():
        frame.skeleton(view, members)
        view.label((L, H), _("Trusses at {spacing}").format(spacing=view.named(sheet["s_truss"])), (-1, 26))
    for x, y in solution.frame.nodes[: n + 1]:
        view.force((x, y), (0, -18 if 0 < x < 0.999 * si(L) else -10), color=INK, pushing=True, width=1)
    view.load_label((sheet["a"], H), view.named(sheet["P_node"], "P"), (0, 22), INK)
    view.label((L / 2, H), sheet.text(-sheet["F_top"]), (0, 22), FAILURE, weight="bold")
    view.label((L / 2, 0), "+" + sheet.text(sheet["F_bot"]), (0, -5), LOAD, weight="bold")
    view.label((sheet["a"] / 2, 0), "±" + sheet.text(sheet["F_diag_1"]), (1, -5))
    view.dim((0, 0), (L, 0), -24, L)
    view.dim((L, 0), (L, H), -16, H)
    view.caption(_("Solid: compression. Dashed: tension."), INK)
    below = drawing.sketch((0, 0, 0.94, 0.36))
    with below.solved():
        times = frame.deflected(below, members, 20)
    sag = max((-solution.displacement(node)[1] for node in range(n + 1)), key=abs)
    below.caption(_("Deflection {u}, drawn × {times}").format(u=sheet.text(sag), times=display.number_text(times)), INK)
    for node, kind in solution.frame.supports.items():
        view.support(solution.frame.nodes[node], kind)
    return drawing
