"""course-seismic: static forces on a five-storey building, shared among its frames with torsion."""

from string import ascii_uppercase

from steelcalc.calc import (
    Sheet,
    assume,
    calculation,
    check,
    heading,
    keep,
    note,
    quiet,
    require,
    suffix,
    table,
    unchecked,
)
from steelcalc.codes.rcdf_1987 import seismic
from steelcalc.examples.frames.lists import increasing, same_length
from steelcalc.examples.frames.sharing import Storey, distribute, every_frame, frame_shear, frames_at, twist
from steelcalc.figures import Drawing, Sketch, frame
from steelcalc.figures.palette import INK, LOAD, MUTED, PLATE
from steelcalc.i18n import _
from steelcalc.units import Force, Length, LineLoad, m

NUMBERS = [str(line) for line in range(1, 13)]
_WORKED = ("A", "1")
_WORKED_AT_BASE = ("A", "B", "1", "2", "3")


def require_building(
    z: list[Length], x_cm: Length, y_cm: Length, b_x: Length, b_y: Length, y_frames: list[Length],
    x_frames: list[Length], **stiffnesses: list[LineLoad],
) -> None:  # fmt: skip
    increasing(1, 15, z=z)
    increasing(2, 12, x_frames=x_frames, y_frames=y_frames)
    same_length(z=z, **stiffnesses)
    inside = max(x_cm, x_frames[-1]) <= b_x and max(y_cm, y_frames[-1]) <= b_y
    require(inside, _("The frames and the centre of mass must lie within the plan, b_x by b_y."))


def state_scope() -> None:
    assume(_("The building is regular, so Q is not reduced."))
    for state in (_("Strength of the members"), _("Second-order effects"), _("Overturning")):
        unchecked(state)


def _stiffness(storey: Storey, name: str) -> LineLoad:
    return (storey.x.frames | storey.y.frames)[name][0]


def _drifts(storey: Storey, shears: dict[str, Force], Q: float, h: Length) -> dict[str, float]:
    with quiet():
        drifts = {name: seismic.storey_drift(Q, V, _stiffness(storey, name)) for name, V in shears.items()}
        return {name: seismic.drift_ratio(Delta, h) for name, Delta in drifts.items()}


@calculation
def frame_drift(storey: Storey, name: str, Q: float, h: Length) -> float:
    V = frame_shear(storey, name)
    Delta = seismic.storey_drift(Q, V, _stiffness(storey, name))
    psi = seismic.drift_ratio(Delta, h)
    return psi


@calculation
def solve(
    c: float, Q: float, W_floor: Force, W_roof: Force, z: list[Length], x_cm: Length, y_cm: Length, b_x: Length,
    b_y: Length, e_acc: float, y_frames: list[Length], x_frames: list[Length], k_AD: list[LineLoad],
    k_BC: list[LineLoad], k_16: list[LineLoad], k_25: list[LineLoad], walls: str,
) -> None:  # fmt: skip
    require_building(z, x_cm, y_cm, b_x, b_y, y_frames, x_frames, k_AD=k_AD, k_BC=k_BC, k_16=k_16, k_25=k_25)

    heading(_("Base shear"))
    _n, _weights = len(z), [W_floor] * (len(z) - 1) + [W_roof]
    W = (_n - 1) * W_floor + W_roof  # Weight of the building
    c_red = seismic.reduced_coefficient(c, Q)
    V_base = seismic.base_shear(c_red, W)
    heading(_("Forces and shears"))
    _forces, _shears = distribute(V_base, list(zip(_weights, z, strict=True)), "st_")

    _storeys, _design, _all = [], [], []
    _worked: dict[str, list[float]] = {}
    for i in range(_n):
        heading(_("Storey {n}: torsion").format(n=i + 1))
        _along_x = frames_at(ascii_uppercase, y_frames, k_AD[i], k_BC[i])
        _along_y = frames_at(NUMBERS, x_frames, k_16[i], k_25[i])
        with suffix(i + 1):
            h = z[i] - z[i - 1] if i else z[i]  # Height of the storey
            _storey = twist(_shears[i], x_cm, y_cm, b_x, b_y, e_acc, _along_x, _along_y)
        _storeys.append(_storey)
        _design.append(every_frame(_storey))
        _all.append(_drifts(_storey, _design[i], Q, h))
        _worst = max(_all[i], key={name: round(psi, 10) for name, psi in _all[i].items()}.__getitem__)
        for name in [name for name in _all[i] if name in (_worst, *(_WORKED if i else _WORKED_AT_BASE))]:
            heading(_("Storey {n}: frame {name}").format(n=i + 1, name=name))
            with suffix(f"{name}_{i + 1}"):
                psi = frame_drift(_storey, name, Q, h)
            _worked.setdefault(name, []).append(psi)

    heading(_("All the frames, and the drift"))
    _columns = [_("Frame"), *(_("Storey {n}").format(n=i + 1) for i in range(_n))]
    table(_("Design shears"), _columns, [(name, *(each[name] for each in _design)) for name in _design[0]])
    note(_("The norms also tie each storey's torsion to that of the others. As in the book, that is not applied."))
    u_roof_x = Q * sum(each.x.V / each.x.K for each in _storeys)  # Roof displacement along x, without torsion
    u_roof_y = Q * sum(each.y.V / each.y.K for each in _storeys)  # Roof displacement along y, without torsion
    drift_A = max(_worked["A"])  # Largest drift ratio of frame A
    drift_1 = max(_worked["1"])  # Largest drift ratio of frame 1
    _others = [psi for name, ratios in _worked.items() if name not in _WORKED for psi in ratios]
    psi_max = max([drift_A, drift_1, *_others])  # Largest drift ratio of any frame
    psi_limit = seismic.drift_limit(walls)
    check(_("Storey drift"), psi_max, psi_limit, "service")
    state_scope()
    keep(forces=_forces, shears=_shears, base=_storeys[0], drifts=_all)


def draw(sheet: Sheet) -> Drawing:
    base, drifts, z = sheet["base"], sheet["drifts"], sheet["z"]
    peaks = {name: round(max(each[name] for each in drifts), 10) for name in drifts[0]}
    worst = [max(motion.frames, key=peaks.__getitem__) for motion in (base.x, base.y)]
    drawing = Drawing(sheet.system, height=330)
    frame.storey_shears(drawing.sketch((0, 0, 0.44, 1), _("Forces and shears")), z, sheet["forces"], sheet["shears"])
    xs, ys = ({name: at for name, (_k, at) in motion.frames.items()} for motion in (base.y, base.x))
    view = drawing.sketch((0.44, 0.58, 0.56, 0.42))
    frame.plan(
        view, xs, ys, (base.y.line, base.x.line), (base.y.centre, base.x.centre), max(worst, key=peaks.__getitem__)
    )
    chart = drawing.chart((_("Drift ratio (%)"), 1), (_("Height"), 10 * m), (0.44, 0, 0.56, 0.58))
    series = {_("Frame {name}").format(name=name): [each[name] for each in drifts] for name in worst}
    frame.drift_profile(chart, z, series, sheet["psi_limit"])
    return drawing


def masses(view: Sketch, sheet: Sheet) -> None:
    """The weight and height of each level."""
    z = sheet["z"]
    view.line([(0, 0), (0, z[-1])], INK, 1.5)
    view.support((0, 0), "fixed")
    for level, high in enumerate(z, 1):
        view.dot((0, high), LOAD, 7)
        view.label((0, high), view.named(sheet["W_roof" if high == z[-1] else "W_floor"]), (12, 0))
        view.label((0, high), f"z_{level} = {sheet.text(high)}", (-12, 0))


def sketch(sheet: Sheet) -> Drawing:
    drawing, b_x, b_y = Drawing(sheet.system, height=190), sheet["b_x"], sheet["b_y"]
    masses(drawing.sketch((0, 0, 0.45, 1)), sheet)
    view = drawing.sketch((0.45, 0, 0.55, 1))
    view.rect(0, 0, b_x, b_y, PLATE, edge=None)
    for name, x in zip(NUMBERS, sheet["x_frames"], strict=False):
        view.line([(x, 0), (x, b_y)], MUTED, 0.7)
        view.label((x, 0), name, (0, -3))
    for name, y in zip(ascii_uppercase, sheet["y_frames"], strict=False):
        view.line([(0, y), (b_x, y)], MUTED, 0.7)
        view.label((0, y), name, (-3, 0))
    view.dim((0, b_y), (b_x, b_y), 8, b_x)
    view.dim((b_x, 0), (b_x, b_y), -8, b_y)
    return drawing
