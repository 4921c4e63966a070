"""What a bolted end and a welded one share: the tie, its gusset, and their drawing."""

from typing import NamedTuple

from steelcalc.calc import MECHANICS, Sheet, assume, calculation, heading, require, suffix, unchecked
from steelcalc.codes.common import tension
from steelcalc.codes.common.joint_rules import End
from steelcalc.examples.joints.parts import Joint
from steelcalc.examples.joints.pictures import box, caption, draw_block
from steelcalc.figures import Sketch
from steelcalc.figures.joints import stock_size
from steelcalc.figures.palette import DARK_STEEL, MUTED, PLATE, STEEL
from steelcalc.i18n import _
from steelcalc.sections.catalogue import section, section_names
from steelcalc.sections.section import Section
from steelcalc.units import Area, Length, Stress, deg

_spread = tension.whitmore_spread.citing(MECHANICS, "Whitmore")


class Tie(NamedTuple):
    """``n_p`` of ``part``, each held by its web: an angle's is its long leg, unless the pair is named SLBB."""

    whole: Section
    part: Section
    n_p: int

    def end(self, L: Length, n: int = 0, side_welds_only: bool = False) -> End:
        part = self.part
        x_bar = part.t_w / 2 if part.shape == "bar" else part.x_bar
        return End(part.shape, x_bar, L, part.d, self.n_p * part.d * part.t_w, self.whole.A, n, side_welds_only)


def tie_names() -> list[str]:
    return ["PL 150x12", *section_names("L", "2L", "C", "UPN")]


def read_tie(name: str) -> Tie:
    whole = section(name)
    part = whole.part or whole
    message = _("The tie must be a flat bar, or one or two angles or channels, and {name} is not.")
    require(part.shape in ("bar", "angle", "channel"), message, name=whole.title)
    assume(_("The gusset is a rectangle, centred on the fasteners. The force is static, and never reverses."))
    unchecked(_("The gusset's joint to its support, and the tie's slenderness"))
    if not whole.part:
        unchecked(_("Bending of a tie and a gusset that lap on one side"))
    return Tie(whole, part, 2 if whole.part else 1)


@calculation
def check_tie(joint: Joint, end: End, A_n: Area, F_y: Stress, F_u: Stress) -> None:
    _parts = joint.rules.parts
    R_yield = _parts.tie_yielding(end.A_g, F_y)
    joint.check("tie yields", _("Yielding of the tie"), R_yield)
    U = _parts.shear_lag(end)
    A_e = _parts.effective_area(U, A_n)
    R_fracture = _parts.tie_fracture(A_e, F_u)
    joint.check("tie breaks", _("Fracture of the tie"), R_fracture)


@calculation
def check_whitmore(
    joint: Joint, b_0: Length, L: Length, b_g: Length, t_g: Length, F_yg: Stress, F_ug: Stress, n_h: int, w_h: Length
) -> None:
    """The fasteners span ``b_0`` by ``L``, with ``n_h`` holes in a row."""
    heading(_("The gusset, on its Whitmore section"))
    _parts = joint.rules.parts
    b_s = _spread(L, 30 * deg)
    b_w = min(b_0 + 2 * b_s, b_g)  # Width that works, at most the gusset's
    A_w = b_w * t_g  # Area of the Whitmore section
    with suffix("g"):
        R_yield = _parts.yielding(A_w, F_yg)
        joint.check("gusset yields", _("Yielding of the gusset"), R_yield)
        A_n = _parts.net_area(A_w, n_h, w_h, t_g) if n_h else A_w  # Net area of the Whitmore section
        if n_h and _parts.plate_net_area:
            A_e = _parts.plate_net_area(A_n, A_w)
            R_fracture = _parts.fracture(A_e, F_ug)
        else:
            R_fracture = _parts.fracture(A_n, F_ug)
        joint.check("gusset breaks", _("Fracture of the gusset"), R_fracture)


def draw_end(view: Sketch, sheet: Sheet, top: Length, first: Length, last: Length, lap: Length, b_0: Length) -> None:
    """The tie ends at x = 0, and the gusset at ``lap``. The fasteners span ``b_0``, from ``first`` to ``last``."""
    tie, half, key = sheet["tie"], sheet["b_g"] / 2, sheet["weakest"].key
    part, wide = tie.part, sheet["b_w"] / 2
    bottom, back, tip = top - part.d, -0.3 * lap, 1.45 * lap
    view.polygon(box(back, -half, lap, half), PLATE)
    view.polygon(box(0 * lap, bottom, tip, top), STEEL)
    for y in {"bar": (), "angle": (top - part.t_f,), "channel": (top - part.t_f, bottom)}[part.shape]:
        view.rect(0, y, tip, part.t_f, DARK_STEEL)
    view.line([(lap, bottom), (lap, top)], MUTED, 0.8, "--")
    with view.solved(), view.about("b_w"):
        for side in (-1, 1):
            reach = last - (last - first) * ((wide - b_0 / 2) / sheet["b_s"])
            view.line([(last, side * b_0 / 2), (reach, side * wide), (first, side * wide)], MUTED, 0.7, ":")
        view.failure([(first, -wide), (first, wide)], key == "gusset breaks")
    if key == "gusset yields":
        view.failing(box(first + back / 2, -wide, first, wide))
    elif key == "tie yields":
        view.failing(box(lap, bottom, tip, top))
    elif key == "tie breaks":
        view.failure([(last, bottom), (last, top)], True)
    elif key == "tie block":
        draw_block(view, sheet["tie_block"], 0 * lap, last)
    elif key == "gusset block":
        draw_block(view, sheet["gusset_block"], lap, first)
    view.force((tip, top - part.d / 2), (34, 0), view.named(sheet["T_u"]))
    view.dim((back, -half), (back, half), 10, sheet["b_g"])
    view.label((back, -half), stock_size(view, sheet["t_g"], "t_g"), (2, -4))
    with view.given():
        view.label((tip, bottom), tie.whole.title, (1, -4))
    caption(view, sheet)
