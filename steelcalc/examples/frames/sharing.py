"""The steps that the seismic examples share: level forces, storey shears, and each frame's part of them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from steelcalc.calc import calculation, formula, quiet, suffix
from steelcalc.codes.rcdf_1987 import NTC_SEISMIC, seismic
from steelcalc.mechanics import storeys
from steelcalc.units import Force, Length, LineLoad, Moment
from steelcalc.units.physical import tag_of, tagged

Frames = dict[str, tuple[LineLoad, Length]]
"""The frames that resist one direction, by name: the stiffness of each in one storey, and its place in plan."""


class Motion(NamedTuple):
    """One storey shaken along one axis. ``centre`` and ``line`` (of the shear) are measured across that axis."""

    frames: Frames
    K: LineLoad
    centre: Length
    line: Length
    e_1: Length
    e_2: Length
    M_1: Moment
    M_2: Moment
    V: Force


class Storey(NamedTuple):
    K_t: Moment
    x: Motion
    y: Motion


def frames_at(names: Sequence[str], places: list[Length], outer: LineLoad, inner: LineLoad) -> Frames:
    ends = (places[0], places[-1])
    return {name: (outer if at in ends else inner, at) for name, at in zip(names, places, strict=False)}


def level_with(value: Any, other: Any) -> Any:
    """``value`` without the rounding error that would show its distance from an equal ``other`` as 10⁻¹⁵ m."""
    tag = tag_of(value)
    return value if value != other else tagged(other, tag) if tag else other


@calculation
def distribute(V_0: Force, levels: Sequence[tuple[Force, Length]], shear: str = "") -> tuple[list[Force], list[Force]]:
    """The force at each level and the shear below it, from the bottom. ``shear`` goes into the shears' names."""
    sum_Wh = seismic.weighted_heights(levels)
    _forces: list[Force] = []
    _shears: list[Force] = []
    for level, (W, h) in reversed(list(enumerate(levels, 1))):
        with suffix(level):
            F = seismic.level_force(V_0, W, h, sum_Wh)
        _forces.insert(0, F)
        with suffix(f"{shear}{level}"):
            V: Any = sum(_forces)  # Storey shear
        _shears.insert(0, V)
    return _forces, _shears


@calculation
def twist(
    V: Force, x_V: Length, y_V: Length, b_x: Length, b_y: Length, k_acc: float, along_x: Frames, along_y: Frames,
    V_y: Force | None = None,
) -> Storey:  # fmt: skip
    """A storey whose shear passes through (x_V, y_V). Eccentricities are positive on the side of the shear.

    ``V`` acts along each axis in turn, unless ``V_y`` is another.
    """
    _V_y = V if V_y is None else V_y
    _xs, _ys = list(along_x.values()), list(along_y.values())
    K_x: Any = sum(k for k, _y in _xs)  # Stiffness of the storey along x
    K_y: Any = sum(k for k, _x in _ys)  # Stiffness of the storey along y
    y_t = storeys.centre_of_stiffness(_xs, K_x)
    x_t = storeys.centre_of_stiffness(_ys, K_y)
    K_t = storeys.torsional_stiffness(_xs, _ys, x_t, y_t)
    _x_V, _y_V = level_with(x_V, x_t), level_with(y_V, y_t)
    e_sx = abs(_y_V - y_t)  # Static eccentricity, earthquake along x
    e_1x = seismic.amplified_eccentricity(e_sx, b_y, k_acc)
    e_2x = seismic.reduced_eccentricity(e_sx, b_y, k_acc)
    M_tx, M_2x = torques(V, e_1x, e_2x)
    e_sy = abs(_x_V - x_t)  # Static eccentricity, earthquake along y
    e_1y = seismic.amplified_eccentricity(e_sy, b_x, k_acc)
    e_2y = seismic.reduced_eccentricity(e_sy, b_x, k_acc)
    M_ty, M_2y = torques(_V_y, e_1y, e_2y)
    _along_x = Motion(along_x, K_x, y_t, y_V, e_1x, e_2x, M_tx, M_2x, V)
    return Storey(K_t, _along_x, Motion(along_y, K_y, x_t, x_V, e_1y, e_2y, M_ty, M_2y, _V_y))


@formula(NTC_SEISMIC, "8.6")
def torques(V: Force, e_1: Length, e_2: Length) -> tuple[Moment, Moment]:
    """Design torques."""
    M_1 = V * e_1
    M_2 = V * e_2
    return M_1, M_2


@calculation
def frame_shear(storey: Storey, name: str) -> Force:
    _own, _other = (storey.x, storey.y) if name in storey.x.frames else (storey.y, storey.x)
    _k, _place = _own.frames[name]
    _place = level_with(_place, _own.centre)
    _from, _to = (_own.centre, _place) if _own.line >= _own.centre else (_place, _own.centre)
    d = _to - _from  # Distance from the centre of stiffness, positive on the side of the shear
    V_dir = storeys.direct_shear(_own.V, _k, _own.K)
    _M_t = _worse(V_dir, _k, d, storey.K_t, _own.M_1, _own.M_2)
    V_tor = storeys.torsional_shear(_M_t, _k, d, storey.K_t)  # Shear from the less favourable of the two torques
    V_orth = _other.M_1 * _k * abs(d) / storey.K_t  # Shear from the torque of the other direction
    V = seismic.both_components(V_dir, V_tor, V_orth)
    return V


def _worse(V_dir: Force, k: LineLoad, d: Length, K_t: Moment, *torques: Moment) -> Moment:
    with quiet():
        return max(torques, key=lambda M_t: abs(V_dir + storeys.torsional_shear(M_t, k, d, K_t)))


def every_frame(storey: Storey) -> dict[str, Force]:
    """The design shears of all the frames, by the same steps but without writing them."""
    with quiet():
        return {name: frame_shear(storey, name) for name in (*storey.x.frames, *storey.y.frames)}
