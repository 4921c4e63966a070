"""AISC 360-22 over the whole catalogue, beside the steelsnakes package: ``python -m tools.compare_aisc [-v]``.

Install ``steelsnakes==0.0.1a11`` apart, for this alone. It uses its own table of AISC's shapes. European shapes and
welded girders are not in it, so it is given our properties for those. docs/codes/aisc-360-22.md explains what differs.
"""

import itertools
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from steelsnakes.US import SectionType, USSectionDatabase
from steelsnakes.US.checks.compression import compression
from steelsnakes.US.checks.flexure import check_noncompact_web_i_shape_flexure as noncompact_web
from steelsnakes.US.checks.flexure import check_slender_web_i_shape_flexure as slender_web
from steelsnakes.US.checks.flexure import flexure
from steelsnakes.US.checks.shear import check_tension_field_shear, check_web_shear, shear

from steelcalc import InputError, OutOfScope, section, welded_section
from steelcalc.codes.aisc_360_22.flexure_angles import about_w, about_z
from steelcalc.codes.aisc_360_22.member import EDITION
from steelcalc.codes.common.members.geometry import angle_axes
from steelcalc.sections.catalogue import section_names
from steelcalc.sections.section import PROPERTIES, Section
from steelcalc.units import inch, ksi, to

CASES = ((36, 30), (50, 90), (65, 180))
"""F_y in ksi, and the length in least radii of gyration."""


Pair = tuple[str, Callable[[], Any], Callable[[], float]]
"""The name of a strength, and how each package finds it."""


def inches(s: Section) -> dict[str, float]:
    return {name: to(size, f"in^{PROPERTIES[name].power}") for name, size in s.properties.items() if name != "weight"}


def catalogue() -> Iterator[tuple[Section, Any, dict[str, Any]]]:
    """Each of our sections, with their type and properties for it."""
    theirs = USSectionDatabase()
    for kind in theirs.get_available_section_types():
        for name in theirs.list_sections(kind) if kind.name not in ("M", "MT", "ST") else ():
            yield section(name), kind, theirs.get_section_data(name, kind)
    for s in map(section, section_names("IPE", "IPN", "HE", "UPN")):
        p = inches(s)
        own = {name.replace("_", ""): size for name, size in p.items()}
        own |= {"h_tw": p["h"] / p["t_w"], "bf_2tf": p["b_f"] / (2 * p["t_f"]), "b_t": p["b_f"] / p["t_f"]}
        own |= {"ho": p["d"] - p["t_f"], "rts": ((p["I_y"] * p["C_w"]) ** 0.5 / p["S_x"]) ** 0.5}
        if s.shape == "channel":
            own |= {
                "x": p["x_bar"],
                "eo": p["x_0"] - p["x_bar"],
                "ro": (p["x_0"] ** 2 + p["r_x"] ** 2 + p["r_y"] ** 2) ** 0.5,
            }
            own["H"] = 1 - (p["x_0"] / own["ro"]) ** 2
        yield s, SectionType.W if s.shape == "I" else SectionType.C, own


def rolled(s: Section, kind: Any, properties: dict[str, Any], F_y: float, slenderness: float) -> Iterator[Pair]:
    L, steel = slenderness * s.r_min, F_y * ksi
    if s.part:  # their table has no J for a pair
        properties = properties | {"J": inches(s)["J"]}
    they = {"section_type": kind, "properties": properties, "Fy": F_y}
    beam = they | {"Lb": to(L, "in")}
    strut = they | {"L": beam["Lb"], "single_angle_method": "E3"}
    yield "P_c", lambda: EDITION.compression(s, steel, L, L), lambda: compression(**strut).phi_c_Pn
    yield "V_c", lambda: EDITION.shear(s, steel), lambda: shear(**they).phi_v_Vn
    yield "V_cy", lambda: EDITION.minor_shear(s, steel), lambda: shear(**they, axis="minor").phi_v_Vn
    if s.shape == "angle":
        axes = angle_axes(s)
        yield "M_cw", lambda: 0.9 * about_w(s, axes, "long", steel, L, 1.0), lambda: flexure(**beam).phi_b_Mn
        yield "M_cz", lambda: 0.9 * about_z(s, axes, True, steel), lambda: flexure(**beam, axis="minor").phi_b_Mn
    if s.shape in ("tee", "double-angle", "angle"):
        for side in ("flange", "stem") if s.shape != "angle" or s.d == s.b_f else ():
            how = dict.fromkeys(("stem_in_compression", "toe_in_compression"), side == "stem")
            how["geometric_axis"] = s.shape == "angle"
            ours = partial(EDITION.major, s, steel, L, 1.0, None, side)
            yield f"M_cx, {side}", ours, lambda how=how: flexure(**beam, **how).phi_b_Mn
    else:
        yield "M_cx", lambda: EDITION.major(s, steel, L, 1.14), lambda: flexure(**beam, Cb=1.14).phi_b_Mn
        yield "M_cy", lambda: EDITION.minor(s, steel), lambda: flexure(**beam, axis="minor").phi_b_Mn


def welded(s: Section, F_y: float, slenderness: float) -> Iterator[Pair]:
    p, L, steel = inches(s), slenderness * s.r_min, F_y * ksi
    top, h_tw = p.get("y_bar", p["d"] / 2), p["h"] / p["t_w"]
    b_2, t_2 = p.get("b_f2", p["b_f"]), p.get("t_f2", p["t_f"])
    they = {"Fy": F_y, "Sxc": p["I_x"] / top, "Sxt": p["I_x"] / (p["d"] - top), "hc": 2 * (top - p["t_f"])}
    they |= {"tw": p["t_w"], "bfc": p["b_f"], "tfc": p["t_f"], "Lb": to(L, "in"), "h_tw": h_tw, "built_up": True}
    more = {
        "Zx": p["Z_x"],
        "Iy": p["I_y"],
        "Iyc": p["t_f"] * p["b_f"] ** 3 / 12,
        "J": p["J"],
        "ho": p["h"] + (p["t_f"] + t_2) / 2,
    }
    ours = partial(EDITION.major, s, steel, L, 1.0)
    if they["hc"] / p["t_w"] > 5.7 * (29000 / F_y) ** 0.5:
        yield "M_cx, F5", ours, lambda: slender_web(**they).phi_b_Mn
    elif s.b_f2 is None and h_tw > 3.76 * (29000 / F_y) ** 0.5:
        yield "M_cx, F4", ours, lambda: noncompact_web(**they, **more).phi_b_Mn
    elif s.b_f2 is not None:
        yield "M_cx, F4, unequal", ours, lambda: noncompact_web(**they, **more).phi_b_Mn
    a, flanges = 1.5 * p["h"], (p["b_f"] * p["t_f"], b_2 * t_2, p["b_f"], b_2)
    web = check_web_shear(F_y, p["d"], p["t_w"], h_tw, False, a).phi_v_Vn
    field = check_tension_field_shear(F_y, p["d"], p["t_w"], p["h"], a, *flanges).phi_v_Vn
    yield "V_c, tension field", lambda: EDITION.shear(s, steel, a * inch, "interior"), lambda: max(web, field)


def comparisons() -> Iterator[tuple[Any, ...]]:
    for (s, kind, properties), case in itertools.product(catalogue(), CASES):
        yield from ((s, case, *each) for each in rolled(s, kind, properties, *case))
    plates = itertools.product((40, 60), (10, 16), (0.5, 1), (0.3125, 0.5), ((), (14, 0.75)))
    for (*sizes, bottom), case in itertools.product(plates, CASES):
        s = welded_section(*(size * inch for size in (*sizes, *bottom)))
        yield from ((s, case, *each) for each in welded(s, *case))


def attempt(work: Callable[[], Any]) -> Any:
    try:
        return work()
    except (InputError, OutOfScope, ValueError, NotImplementedError):
        return None


def main() -> None:
    shares, refused = defaultdict(list), defaultdict(list)
    for s, case, name, ours, theirs in comparisons():
        mine, other = attempt(ours), attempt(theirs)
        if mine and other:
            shares[s.shape, name].append((to(mine, "kip*in" if name[0] == "M" else "kip") / other, s.name, case))
        elif mine or other:
            refused["they" if mine else "we", s.shape, name].append(s.name)
    print(f"{sum(map(len, shares.values()))} strengths: ours over theirs")
    for (shape, name), found in sorted(shares.items()):
        apart = sorted(each for each in found if abs(each[0] - 1) > 0.01)
        print(f"{shape:13}{name:19}{len(found):5} {min(found)[0]:6.3f} to {max(found)[0]:5.3f}  over 1 %: {len(apart)}")
        if apart and "-v" in sys.argv:
            print("   ", *(f"{share:.3f} {name} {case};" for share, name, case in apart[:: max(len(apart) // 6, 1)]))
    for (who, shape, name), names in refused.items():
        print(f"Only {who} refuse {name} of {len(names)} {shape}: {', '.join(names[:4])}")


if __name__ == "__main__":
    main()
