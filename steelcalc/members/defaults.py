"""From what was said about a member to what the clauses take: sizes of forces, effective lengths, and defaults."""

from typing import Any

from steelcalc.calc import MECHANICS, formula, note, suffix
from steelcalc.calc.writing import named
from steelcalc.codes.common.members.angles import by_one_leg
from steelcalc.codes.common.members.edition import BARS, Edition
from steelcalc.i18n import _
from steelcalc.members.member import Member
from steelcalc.units import Length, mm

_NO_LENGTH = 1 * mm


@formula(MECHANICS, "effective length")
def effective_length(K: float, L: Length) -> Length:
    """Effective length."""
    KL = K * L
    return KL


def _twists_between_braces(m: Member, L_x: Length | None, L_y: Length | None) -> bool:
    if not (m.L_b and L_x and L_y) or m.section.shape in ("box", "pipe", *BARS):
        return False
    return m.L_b > (max(L_x, L_y) if m.section.shape == "angle" else L_y)


def _lengths(m: Member) -> dict[str, Any]:
    lengths = {"L_x": m.L_x, "L_y": m.L_y, "L_z": m.L_z}
    for axis, K, L in (("x", m.K_x, m.L_x), ("y", m.K_y, m.L_y)):
        if K and L and not (K < 1 and by_one_leg(m.section, m.connected)):  # that rule has the end restraint in it
            with suffix(axis):
                lengths[f"L_{axis}"] = effective_length(K, L)
    if zero := [name for name, L in lengths.items() if L is not None and L < _NO_LENGTH]:
        note(_("An effective length of zero is taken as 1 mm."))
        lengths |= dict.fromkeys(zero, _NO_LENGTH)
    if m.L_z is None and _twists_between_braces(m, lengths["L_x"], lengths["L_y"]):
        note(_("L_b is longer than L_y, so the braces about y do not stop twist: L_z is taken as L_b."))
        lengths["L_z"] = named("L_z", m.L_b)
    return lengths


def sizes_of_forces(m: Member, edition: Edition) -> dict[str, Any]:
    """A member's greatest moment or shear is never less than that of one section, but for a factor that lowers it."""
    sizes = {}
    for greatest, local in (("M_ux", "M_ox"), ("M_uy", "M_oy"), ("V_u", "V_m")):
        sizes[greatest] = named(greatest, abs(getattr(m, greatest)))
        if getattr(m, local) is not None:
            sizes[local] = named(local, abs(getattr(m, local)))
            if local == "V_m" or not (edition.checks_ends and m.P_u > 0):
                sizes[greatest] = max(sizes[greatest], sizes[local])
    return sizes


def settled(m: Member, edition: Edition) -> Member:
    """``L_x`` and ``L_y`` are then effective lengths, and ``A_e`` is not blank."""
    s = m.section
    A_e = m.A_e or (s.A if m.A_fn is None else named("A_e", s.A - (m.A_fg - m.A_fn)))
    return m.but(A_e=A_e, **_lengths(m), **sizes_of_forces(m, edition))
