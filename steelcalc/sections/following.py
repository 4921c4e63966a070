"""The properties that follow from one that a user overrides. Each changes in proportion, so tabulated digits stay."""

from collections.abc import Collection, Mapping
from typing import Any

from steelcalc.units import Quantity, si


def _principal_factors(old: Mapping[str, Quantity], k_x: float, k_y: float) -> dict[str, float]:
    """An angle's, by Mohr's circle. The product of inertia keeps its proportion to the root of I_x I_y."""
    I_x, I_y, I_w, I_z = (si(old[name]) for name in ("I_x", "I_y", "I_w", "I_z"))

    def circle(k_x: float, k_y: float) -> tuple[float, float]:
        centre = (k_x * I_x + k_y * I_y) / 2
        radius = max(centre**2 - k_x * k_y * I_w * I_z, 0) ** 0.5
        return centre + radius, centre - radius

    before, after = circle(1, 1), circle(k_x, k_y)
    return {"w": after[0] / before[0], "z": after[1] / before[1]}


def following(
    shape: str, old: Mapping[str, Quantity], new: Mapping[str, Quantity], fixed: Collection[str]
) -> dict[str, Any]:
    """The values that go with the ``new`` ones. What is ``fixed`` is the user's own, and never changes."""
    factor = {name: si(new[name]) / si(old[name]) if name in new and old[name] else 1.0 for name in old}

    def follow(name: str, k: float) -> None:
        if name in factor and name not in fixed:
            factor[name] = k

    def settle(axis: str, k_I: float) -> None:
        inertia, radius = f"I_{axis}", f"r_{axis}"
        follow(inertia, factor["A"] * factor[radius] ** 2 if radius in fixed else k_I)
        follow(radius, (factor[inertia] / factor["A"]) ** 0.5)
        follow(f"S_{axis}", factor[inertia])
        follow(f"Z_{axis}", factor[inertia])

    follow("weight", factor["A"])
    settle("x", 1.0)
    settle("y", 1.0)
    if "I_z" in old:
        for axis, k_I in _principal_factors(old, factor["I_x"], factor["I_y"]).items():
            settle(axis, k_I)
    if shape in ("I", "welded-I", "channel"):
        follow("C_w", factor["I_y"])
    return {name: k * old[name] for name, k in factor.items() if name not in fixed and k != 1}
