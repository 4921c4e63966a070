"""The units, how people spell them, and the kinds of quantity."""

import math
from typing import TypeAlias

from steelcalc.i18n import N_
from steelcalc.units.physical import NONE, Dimensions, Quantity, Unit

m = Unit(Quantity(1, Dimensions(0, 1, 0, 0, 0, 0, 0)), "m")
cm = Unit(m / 100, "cm")
mm = Unit(m / 1000, "mm")
inch = Unit(0.0254 * m, "in")
ft = Unit(0.3048 * m, "ft")
sec = Unit(Quantity(1, Dimensions(0, 0, 1, 0, 0, 0, 0)), "s")
N = Unit(Quantity(1, Dimensions(1, 1, -2, 0, 0, 0, 0)), "N")
kN = Unit(1000 * N, "kN")
kgf = Unit(9.80665 * N, "kgf")
tf = Unit(1000 * kgf, "tf")
lbf = Unit(0.45359237 * kgf, "lbf")
kip = Unit(1000 * lbf, "kip")
Pa = Unit(N / m**2, "Pa")
MPa = Unit(1e6 * Pa, "MPa")
ksc = Unit(kgf / cm**2, "kgf/cm^2")
ksi = Unit(kip / inch**2, "ksi")
psi = Unit(lbf / inch**2, "psi")
# forallpeople has no angle. It borrows the candela's place, so that 30 is never taken for 30 degrees.
rad = Unit(Quantity(1, Dimensions(0, 0, 0, 0, 1, 0, 0)), "rad")
deg = Unit(math.pi / 180 * rad, "deg")

SYSTEMS = ("mks", "si", "us")
_METRIC = ("mks", "si")

UNITS: dict[str, tuple[Quantity, tuple[str, ...], str]] = {
    # name: size, the systems that show it, its other spellings
    "m": (m, _METRIC, "metro metros meter meters metre metres mts"),
    "cm": (cm, _METRIC, "cms"),
    "mm": (mm, _METRIC, ""),
    "in": (inch, ("us",), 'inch inches pulg plg pulgada pulgadas "'),
    "ft": (ft, ("us",), "foot feet pie pies '"),
    "s": (sec, SYSTEMS, "sec seg"),
    "N": (N, ("si",), "newton newtons"),
    "daN": (10 * N, ("si",), ""),
    "kN": (kN, ("si",), ""),
    "MN": (1e6 * N, ("si",), ""),
    "kgf": (kgf, ("mks",), "kg kgs kp"),
    "tf": (tf, ("mks",), "t ton tons tonf tn tonne tonnes tonelada toneladas"),
    "lbf": (lbf, ("us",), "lb lbs"),
    "kip": (kip, ("us",), "kips klb k"),
    "Pa": (Pa, ("si",), ""),
    "kPa": (1e3 * Pa, ("si",), ""),
    "MPa": (MPa, ("si",), ""),
    "GPa": (1e9 * Pa, ("si",), ""),
    "ksc": (ksc, ("mks",), ""),
    "ksi": (ksi, ("us",), ""),
    "psi": (psi, ("us",), ""),
    "psf": (lbf / ft**2, ("us",), ""),
    "plf": (lbf / ft, ("us",), ""),
    "klf": (kip / ft, ("us",), ""),
    "rad": (rad, SYSTEMS, "radian radians radianes"),
    "deg": (deg, SYSTEMS, "° º degree degrees grado grados"),
}

# Annotate a formula's arguments with these: it then reads strings and refuses any other dimension.
Length: TypeAlias = Quantity
Area: TypeAlias = Quantity
Modulus: TypeAlias = Quantity
Inertia: TypeAlias = Quantity
Warping: TypeAlias = Quantity
Force: TypeAlias = Quantity
Moment: TypeAlias = Quantity
Stress: TypeAlias = Quantity
LineLoad: TypeAlias = Quantity
Angle: TypeAlias = Quantity
Time: TypeAlias = Quantity

KINDS: dict[str, tuple[Dimensions, str]] = {
    "Length": (m.dimensions, N_("a length")),
    "Area": ((m**2).dimensions, N_("an area")),
    "Modulus": ((m**3).dimensions, N_("a section modulus")),
    "Inertia": ((m**4).dimensions, N_("a second moment of area")),
    "Warping": ((m**6).dimensions, N_("a warping constant")),
    "Force": (N.dimensions, N_("a force")),
    "Moment": ((N * m).dimensions, N_("a moment")),
    "Stress": (Pa.dimensions, N_("a stress")),
    "LineLoad": ((N / m).dimensions, N_("a force per length")),
    "Angle": (rad.dimensions, N_("an angle")),
    "Time": (sec.dimensions, N_("a time")),
    "float": (NONE, N_("a plain number")),
}
