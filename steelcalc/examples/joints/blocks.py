"""The blocks that can tear out of a flat part, and the weakest of them."""

from collections.abc import Sequence
from typing import NamedTuple

from steelcalc.calc import calculation, keep, quiet
from steelcalc.codes.common.joint_rules import JointRules
from steelcalc.units import Force, Length, Stress, m


class Block(NamedTuple):
    """Positions are across the force: of the shear planes, and of each stretch of the tension plane."""

    planes: tuple[Length, ...]
    stretches: tuple[tuple[Length, Length], ...]
    n_t: float
    """Holes in the tension plane."""


class Flat(NamedTuple):
    """A part whose shear planes are ``L_v`` long, through ``n_v`` holes that each take ``w_h``."""

    t: Length
    F_y: Stress
    F_u: Stress
    L_v: Length
    n_v: float = 0
    w_h: Length = 0 * m


def blocks(lines: Sequence[Length], low: Length | None, high: Length | None, bolted: bool = True) -> list[Block]:
    """Round rising ``lines`` of bolts or welds, in a part whose free edges, if any, are at ``low`` and ``high``."""
    first, last, count = lines[0], lines[-1], len(lines)
    found = [Block((first, last), ((first, last),), bolted * (count - 1))] if count > 1 else []
    if low is not None:
        found.append(Block((last,), ((low, last),), bolted * (count - 0.5)))
    if high is not None:
        found.append(Block((first,), ((first, high),), bolted * (count - 0.5)))
    if bolted and count == 2 and low is not None and high is not None:
        found.append(Block((first, last), ((low, first), (last, high)), 1))
    return found


@calculation
def _strength(rules: JointRules, flat: Flat, block: Block) -> Force:
    _stretches = block.stretches
    n_sp = len(block.planes)  # Number of shear planes
    L_t = sum(y_2 - y_1 for y_1, y_2 in _stretches)  # Width of the tension plane
    A_gv = n_sp * flat.L_v * flat.t  # Gross area in shear
    A_gt = L_t * flat.t  # Gross area in tension
    A_nv = A_gv - n_sp * flat.n_v * flat.w_h * flat.t if flat.n_v else A_gv  # Net area in shear
    A_nt = A_gt - block.n_t * flat.w_h * flat.t if flat.n_v else A_gt  # Net area in tension
    R_bs = rules.parts.block_shear(A_gv, A_nv, A_gt, A_nt, flat.F_y, flat.F_u)
    return R_bs


def block_shear(rules: JointRules, flat: Flat, candidates: Sequence[Block], name: str) -> Force:
    """Works out the weakest block, and keeps it under ``name``."""
    with quiet():
        weakest = min(candidates, key=lambda block: float(f"{_strength(rules, flat, block).value:.9g}"))
    keep(**{name: weakest})
    return _strength(rules, flat, weakest)
