"""A rolled section as a frozen set of quantities, under the same names whatever its family."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from html import escape
from typing import Any, NamedTuple

from steelcalc.calc.sheet import unknown
from steelcalc.errors import InputError
from steelcalc.i18n import N_, _
from steelcalc.sections.following import following
from steelcalc.symbols import symbol_html
from steelcalc.units import Area, Inertia, Length, LineLoad, Modulus, N, Quantity, Warping, display, m, si
from steelcalc.units.reading import read


class Property(NamedTuple):
    power: int
    """Of length, in its dimension; 0 for the weight, which is a force per length."""
    label: str


PROPERTIES = {
    "weight": Property(0, N_("Weight per unit length")),
    "A": Property(2, N_("Gross area")),
    "d": Property(1, N_("Overall depth")),
    "b_f": Property(1, N_("Overall width")),
    "t_f": Property(1, N_("Flange thickness")),
    "t_w": Property(1, N_("Web thickness")),
    "b_f2": Property(1, N_("Width of the bottom flange")),
    "t_f2": Property(1, N_("Thickness of the bottom flange")),
    "gap": Property(1, N_("Gap between the backs")),
    "h": Property(1, N_("Flat depth of the web")),
    "b": Property(1, N_("Flat width of the flange")),
    "k": Property(1, N_("Outer face to the toe of the fillet")),
    "I_x": Property(4, N_("Second moment of area about x")),
    "S_x": Property(3, N_("Least elastic modulus about x")),
    "Z_x": Property(3, N_("Plastic modulus about x")),
    "r_x": Property(1, N_("Radius of gyration about x")),
    "I_y": Property(4, N_("Second moment of area about y")),
    "S_y": Property(3, N_("Least elastic modulus about y")),
    "Z_y": Property(3, N_("Plastic modulus about y")),
    "r_y": Property(1, N_("Radius of gyration about y")),
    "I_w": Property(4, N_("Second moment of area about the major principal axis")),
    "r_w": Property(1, N_("Radius of gyration about the major principal axis")),
    "I_z": Property(4, N_("Second moment of area about the minor principal axis")),
    "r_z": Property(1, N_("Radius of gyration about the minor principal axis")),
    "J": Property(4, N_("Torsion constant")),
    "C_w": Property(6, N_("Warping constant")),
    "x_bar": Property(1, N_("Back of the web to the centroid")),
    "y_bar": Property(1, N_("Outer face of the flange to the centroid")),
    "x_0": Property(1, N_("Centroid to shear centre, along x")),
    "y_0": Property(1, N_("Centroid to shear centre, along y")),
    "w_0": Property(1, N_("Centroid to shear centre, along the major principal axis")),
    "z_0": Property(1, N_("Centroid to shear centre, along the minor principal axis")),
}
_MAY_BE_ZERO = ("C_w", "x_0", "y_0", "w_0", "z_0", "gap")


@dataclass(frozen=True, repr=False)
class Section:
    """``shape`` is ``I``, ``channel``, ``tee``, ``angle``, ``box`` or ``pipe``; or ``welded-I``, ``double-angle``,
    ``double-channel``, ``bar`` or ``round-bar``. What it does not have is None.

    The depth ``d`` lies along y. An angle's long leg is its web and its short leg its flange; a tube's wall is both
    ``t_f`` and ``t_w``, at its design thickness; a pipe's diameter is both ``d`` and ``b_f``. A pair's ``b_f`` is
    overall, and its ``t_w`` is one part's. A welded I has ``b_f2`` and ``t_f2`` only if its flanges differ.
    """

    name: str
    family: str
    shape: str
    weight: LineLoad
    A: Area
    d: Length
    b_f: Length
    t_f: Length
    t_w: Length
    I_x: Inertia
    S_x: Modulus
    Z_x: Modulus
    r_x: Length
    I_y: Inertia
    S_y: Modulus
    Z_y: Modulus
    r_y: Length
    J: Inertia
    C_w: Warping = 0 * m**6
    x_0: Length = 0 * m
    y_0: Length = 0 * m
    h: Any = None
    b: Any = None
    k: Any = None
    x_bar: Any = None
    y_bar: Any = None
    I_w: Any = None
    r_w: Any = None
    I_z: Any = None
    r_z: Any = None
    w_0: Any = None
    z_0: Any = None
    overridden: tuple[str, ...] = ()
    followed: tuple[str, ...] = ()
    """The properties that were worked out again from the ``overridden`` ones."""
    b_f2: Any = None
    t_f2: Any = None
    gap: Any = None
    part: "Section | None" = None
    """One of a pair, as it stands in it."""
    asked: str = field(default="", compare=False)
    """The name that it was asked for by, where that is another system's."""

    @property
    def title(self) -> str:
        """``IR 305x38.7 (W12x26)``"""
        return f"{self.asked} ({self.name})" if self.asked else self.name

    @cached_property
    def key(self) -> tuple[object, ...]:
        """Equal only for sections whose every digit is the same, and quick to compare."""
        values = (getattr(self, each.name) for each in fields(self) if each.compare and each.name != "part")
        return tuple(value.value if isinstance(value, Quantity) else value for value in values)

    @property
    def r_min(self) -> Length:
        """The least radius of gyration."""
        return min(self.r_x, self.r_y) if self.r_z is None else self.r_z

    @property
    def properties(self) -> dict[str, Any]:
        """Those that this shape has, by name."""
        return {name: value for name in PROPERTIES if (value := getattr(self, name)) is not None}

    def label(self, name: str) -> str:
        """What a property is called. An angle has legs, and no web or flange."""
        one = self.part or self
        if one.shape == "angle" and name in ("t_w", "t_f"):
            return _("Thickness of the angle")
        if one.shape == "angle" and (name == "d" or (name == "b_f" and one is self)):
            if one.d == one.b_f:
                return _("Width of each leg")
            is_long = (name == "d") == (one.d > one.b_f)
            return _("Width of the long leg") if is_long else _("Width of the short leg")
        return _(PROPERTIES[name].label)

    def overriding(self, **overrides: Any) -> "Section":
        """A copy with other values, as quantities or as text with units.

        The area, second moments and radii of gyration carry through to what follows from them. A plate's size changes
        only itself: ``sections.resizing`` carries that through too.
        """
        own, values = self.properties, {}
        for name, given in overrides.items():
            if name not in own:
                raise unknown(_("{section} has no property {name!r}.").format(section=self.name, name=name), name, own)
            power = PROPERTIES[name].power
            values[name] = read(name, given, (m**power if power else N / m).dimensions)
            if si(values[name]) < 0:
                raise InputError(_("{name} = {got} must not be negative.").format(name=name, got=given))
            if not si(values[name]) and name not in _MAY_BE_ZERO:
                raise InputError(_("{name} = {got} must be greater than zero.").format(name=name, got=given))
        overridden = tuple(dict.fromkeys((*self.overridden, *values)))
        carried = following(self.shape, own, values, overridden)
        followed = tuple(name for name in own if name in (*self.followed, *carried) and name not in overridden)
        return replace(self, **values, **carried, overridden=overridden, followed=followed)

    def _rows(self) -> Iterator[tuple[str, str, str]]:
        for name, value in self.properties.items():
            own = f" ({_('your value')})" if name in self.overridden else ""
            yield "w" if name == "weight" else name, display.text(value), self.label(name) + own

    def __repr__(self) -> str:
        return "\n".join([self.title, *(f"  {name:<6}{value:<18}{label}" for name, value, label in self._rows())])

    def _repr_html_(self) -> str:
        cell = '<td style="text-align:left">{}</td>'.format
        rows = (
            f"<tr>{cell(symbol_html(name))}<td>{escape(value)}</td>{cell(escape(label))}</tr>"
            for name, value, label in self._rows()
        )
        return f"<table><caption><b>{escape(self.title)}</b></caption>{''.join(rows)}</table>"
