"""Sections that no table lists: those computed from their sizes, and pairs of rolled shapes back to back."""

import math
from dataclasses import replace
from typing import Any

from steelcalc.calc import quiet, require, sqrt
from steelcalc.i18n import _
from steelcalc.sections import angle, i_shape, polygons, tube, unequal_i
from steelcalc.sections.polygons import Ring, arc
from steelcalc.sections.properties import Properties, self_weight
from steelcalc.sections.section import Section
from steelcalc.units import Length, m, mm, to
from steelcalc.units.reading import read


def _name(prefix: str, *sizes: Length) -> str:
    return f"{prefix} " + "x".join(f"{to(size, 'mm'):.6g}" for size in sizes)


def _section(name: str, family: str, shape: str, **values: Any) -> Section:
    with quiet():
        weight = self_weight(values["A"])
    radii = {f"r_{axis}": sqrt(values[f"I_{axis}"] / values["A"]) for axis in "xywz" if f"I_{axis}" in values}
    return Section(name, family, shape, weight=weight, **values | radii)


def _of(found: Properties, *names: str) -> dict[str, Any]:
    return {name: getattr(found, name) for name in names or ("A", "I_x", "S_x", "Z_x", "I_y", "S_y", "Z_y", "J", "C_w")}


def _of_outline(rings: list[Ring]) -> dict[str, Any]:
    """From points in millimetres."""
    values = {"A": polygons.moment(rings, 0) * mm**2}
    for axis, other, turn in (("x", "y", 0), ("y", "x", 90)):
        found = polygons.axis(polygons.turned(rings, turn))
        values |= {f"I_{axis}": found.I * mm**4, f"S_{axis}": found.S * mm**3, f"Z_{axis}": found.Z * mm**3}
        values[f"{other}_bar"] = found.centroid * mm
    return values


def _thin(t: Length, *sides: Length) -> None:
    require(0 < 4 * t < min(sides), _("A wall {t} thick is too thick for these sides."), t=t)


def metric_angle(d: Length, b: Length, t: Length) -> Section:
    """With a root radius of 2 mm and a tenth of the mean leg, and toes of half that, close to what mills roll."""
    d, b = max(d, b), min(d, b)
    _thin(t, d, b)
    tall, wide, wall = (to(size, "mm") for size in (d, b, t))
    root = min(2 + (tall + wide) / 20, (wide - wall) / 2)
    toe = min(root / 2, wall)
    inner = arc(wall + root, wall + root, root, 270, 180)
    right, top = arc(wide - toe, wall - toe, toe, 0, 90), arc(wall - toe, tall - toe, toe, 0, 90)
    rings: list[Ring] = [[(0, 0), (wide, 0), *right, *inner, *top, (0, tall)]]
    values = _of_outline(rings)
    mean, half = (values["I_x"] + values["I_y"]) / 2, (values["I_x"] - values["I_y"]) / 2
    product = mean - polygons.axis(polygons.turned(rings, 45)).I * mm**4
    radius, turn = sqrt(half**2 + product**2), math.atan2(abs(product.value), half.value) / 2
    x_0, y_0 = values["x_bar"] - t / 2, values["y_bar"] - t / 2
    w_0, z_0 = x_0 * math.cos(turn) + y_0 * math.sin(turn), (y_0 * math.cos(turn) - x_0 * math.sin(turn)) * (d != b)
    with quiet():
        values |= _of(angle.properties(d, b, t), "J", "C_w")
    values |= {"I_w": mean + radius, "I_z": mean - radius, "x_0": x_0, "y_0": y_0, "w_0": w_0, "z_0": abs(z_0)}
    return _section(_name("IRAM L", d, b, t), "IRAM", "angle", d=d, b_f=b, t_f=t, t_w=t, k=t + root * mm, **values)


def rectangular_tube(d: Length, b: Length, t: Length) -> Section:
    """With the whole wall, and an outer corner radius of twice it. ``h`` and ``b`` are less three walls."""
    _thin(t, d, b)
    x, y, wall = (to(size, "mm") for size in (b / 2 - 2 * t, d / 2 - 2 * t, t))

    def ring(radius: float) -> list[polygons.Point]:
        corners = ((x, y), (-x, y), (-x, -y), (x, -y))
        return [point for turn, at in enumerate(corners) for point in arc(*at, radius, 90 * turn, 90 * turn + 90)]

    values = {
        name: value for name, value in _of_outline([ring(2 * wall), ring(wall)[::-1]]).items() if "bar" not in name
    }
    cell, round_it = polygons.moment([ring(1.5 * wall)], 0), 4 * (x + y) + 3 * math.pi * wall
    values |= {"J": 4 * cell**2 * wall / round_it * mm**4, "h": d - 3 * t, "b": b - 3 * t}
    return _section(_name("RHS", d, b, t), "tube", "box", d=d, b_f=b, t_f=t, t_w=t, **values)


def round_tube(D: Length, t: Length) -> Section:
    _thin(t, D)
    with quiet():
        values = _of(tube.properties(D, t))
    return _section(_name("CHS", D, t), "tube", "pipe", d=D, b_f=D, t_f=t, t_w=t, **values)


def flat_bar(d: Length, t: Length) -> Section:
    """It stands on its edge, so that x is its strong axis."""
    d, t = max(d, t), min(d, t)
    values = {"A": d * t, "J": d * t**3 * (1 / 3 - 0.21 * (t / d) * (1 - (t / d) ** 4 / 12))}
    for axis, (deep, wide) in (("x", (d, t)), ("y", (t, d))):
        values |= {f"I_{axis}": wide * deep**3 / 12, f"S_{axis}": wide * deep**2 / 6, f"Z_{axis}": wide * deep**2 / 4}
    return _section(_name("PL", d, t), "bar", "bar", d=d, b_f=t, t_f=t, t_w=t, **values)


def round_bar(D: Length) -> Section:
    values = {"A": math.pi * D**2 / 4, "J": math.pi * D**4 / 32}
    for axis in "xy":
        values |= {f"I_{axis}": math.pi * D**4 / 64, f"S_{axis}": math.pi * D**3 / 32, f"Z_{axis}": D**3 / 6}
    return _section(_name("RB", D), "bar", "round-bar", d=D, b_f=D, t_f=D, t_w=D, **values)


def welded_section(d: Any, b_f: Any, t_f: Any, t_w: Any, b_f2: Any = None, t_f2: Any = None) -> Section:
    """An I of three plates, ``d`` deep overall. ``b_f2`` and ``t_f2`` are the bottom flange's, where it differs."""
    given = {"d": d, "b_f": b_f, "t_f": t_f, "t_w": t_w, "b_f2": b_f2 or b_f, "t_f2": t_f2 or t_f}
    sizes = {name: read(name, value, m.dimensions) for name, value in given.items()}
    for name, size in sizes.items():
        require(0 < size < 20 * m, _("{name} = {got} is far outside any structure's range."), name=name, got=size)
    d, b_f, t_f, t_w, b_f2, t_f2 = sizes.values()
    h = d - t_f - t_f2
    require(h > t_w and min(b_f, b_f2) > t_w, _("These plates do not make an I: give depth, width, flange and web."))
    with quiet():
        if (b_f, t_f) == (b_f2, t_f2):
            values = _of(i_shape.properties(d, b_f, t_f, t_w))
            del sizes["b_f2"], sizes["t_f2"]
        else:
            found = unequal_i.properties(h, t_w, b_f, t_f, b_f2, t_f2)
            first = b_f * t_f**2 / 2 + h * t_w * (t_f + h / 2) + b_f2 * t_f2 * (d - t_f2 / 2)
            values = _of(found) | {"y_0": abs(found.y_0), "y_bar": first / found.A}
    return _section(_name("I", *sizes.values()), "welded", "welded-I", h=h, k=t_f, **sizes | values)


def _on_its_short_leg(s: Section) -> Section:
    pairs = [("d", "b_f"), ("x_bar", "y_bar"), ("x_0", "y_0"), *((f"{each}_x", f"{each}_y") for each in "ISZr")]
    return replace(s, **{a: getattr(s, b) for pair in pairs for a, b in (pair, pair[::-1])})


def pair(s: Section, gap: Length, short_legs: bool = False) -> Section:
    """Two angles or channels, back to back and ``gap`` apart. y is the axis between them."""
    require(s.shape in ("angle", "channel"), _("Only angles and channels can be paired back to back."))
    require(0 <= gap <= 2 * m, _("{name} = {got} is far outside any structure's range."), name="gap", got=gap)
    short_legs = short_legs and s.shape == "angle" and s.d != s.b_f
    part = _on_its_short_leg(s) if short_legs else s
    arm = part.x_bar + gap / 2
    I_y = 2 * (part.I_y + part.A * arm**2)
    values = {name: 2 * getattr(part, name) for name in ("weight", "A", "I_x", "S_x", "Z_x", "J", "C_w")}
    values |= {name: getattr(part, name) for name in ("d", "t_f", "t_w", "h", "k", "r_x", "y_bar", "y_0")}
    values |= {"b_f": 2 * part.b_f + gap, "I_y": I_y, "S_y": I_y / (part.b_f + gap / 2), "Z_y": 2 * part.A * arm}
    if s.shape == "channel":  # the pair twists about its centre, so each channel also bends about its own x
        values["C_w"] += 2 * s.I_x * (arm - s.x_0) ** 2
    name = f"2{s.name}" + " SLBB" * short_legs + (f" gap {to(gap, 'mm'):.6g} mm" if gap else "")
    return Section(name, f"2{s.family}", f"double-{s.shape}", r_y=sqrt(I_y / values["A"]), gap=gap, part=part, **values)
