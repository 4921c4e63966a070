"""A single angle that is loaded through one leg, as an axial strut of a greater slenderness."""

from steelcalc.calc import Code, assume, calculation, formula, heading, in_scope, note
from steelcalc.codes.common.members.given import ONE_LEG, Connected, TrussKind
from steelcalc.i18n import _
from steelcalc.sections.section import Section
from steelcalc.units import Length

LENDER = Code("AISC 360-22")
"""An edition with no such rule of its own cites this one."""


@formula
def planar_slenderness(L: Length, r_a: Length) -> float:
    """Equivalent slenderness of a lone angle, or of one in a plane truss.

    Why: The gusset loads the angle off its centroid, but also holds its ends, so it bends about the axis that is
    parallel to the connected leg.
    """
    if L / r_a <= 80:
        lambda_a = 72 + 0.75 * L / r_a
    else:
        lambda_a = 32 + 1.25 * L / r_a
    return lambda_a


@formula
def space_slenderness(L: Length, r_a: Length) -> float:
    """Equivalent slenderness of an angle in the web of a box or space truss."""
    if L / r_a <= 75:
        lambda_a = 60 + 0.8 * L / r_a
    else:
        lambda_a = 45 + L / r_a
    return lambda_a


@formula
def short_leg_slenderness(lambda_a: float, b_l: Length, b_s: Length, L: Length, r_z: Length, space: bool) -> float:
    """The same, where the short leg is the connected one."""
    if space:
        lambda_s = max(lambda_a + 6 * ((b_l / b_s) ** 2 - 1), 0.82 * L / r_z)
    else:
        lambda_s = max(lambda_a + 4 * ((b_l / b_s) ** 2 - 1), 0.95 * L / r_z)
    return lambda_s


@formula
def equivalent_length(lambda_a: float, r_z: Length) -> Length:
    """Length of an axial strut that is as slender."""
    in_scope(lambda_a <= 200, _("an angle connected by one leg may not exceed a slenderness of 200."))
    L_c = lambda_a * r_z
    return L_c


@calculation
def one_leg_length(s: Section, L: Length, connected: Connected, truss_kind: TrussKind | None = None) -> Length:
    """``L`` is between the work points. The long leg lies along y."""
    heading(_("Compression: an angle connected by one leg"))
    in_scope(s.d < 1.7 * s.b_f, _("an angle connected by one leg must have legs in a ratio below 1.7."))
    assume(_("The same leg is welded, or has two bolts or more, at both ends, and no load acts in between."))
    _space = truss_kind in ("space",)
    _slenderness = space_slenderness if _space else planar_slenderness
    if connected in ("short-leg",) and s.d != s.b_f:
        lambda_a = _slenderness(L, s.r_x)
        lambda_s = short_leg_slenderness(lambda_a, s.d, s.b_f, L, s.r_z, _space)
        L_c = equivalent_length(lambda_s, s.r_z)
    else:
        lambda_a = _slenderness(L, s.r_y)
        L_c = equivalent_length(lambda_a, s.r_z)
    return L_c


def by_one_leg(s: Section, connected: Connected | None) -> bool:
    return s.shape == "angle" and connected in ONE_LEG


def borrowed_lengths(
    s: Section, L_x: Length, L_y: Length, L_z: Length | None, connected: Connected | None, code: Code = LENDER,
    clause: str = "E5",
) -> tuple[Length, Length, Length | None]:  # fmt: skip
    """The lengths for an edition that has no rule for one leg. The borrowed rule may only weaken the strut."""
    if not (connected and by_one_leg(s, connected)):
        return L_x, L_y, L_z
    L_c = one_leg_length.citing(code, clause)(s, max(L_x, L_y), connected)
    note(_("This edition has no rule for one leg. That length goes into its own column curve, if it is the longer."))
    return max(L_x, L_c), max(L_y, L_c), L_z and max(L_z, L_c)
