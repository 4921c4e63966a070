"""The ends of welded cover plates."""

from steelcalc.calc import formula
from steelcalc.units import Length


@formula
def extension(b_p: Length, t_p: Length, d_w: Length, end_weld: bool) -> Length:
    """Extension past the theoretical cut-off.

    Why: A plate has no force at its tip. It needs a length of weld to pick up its share before the section where it is
    counted on.
    """
    if not end_weld:
        a = 2 * b_p
    elif d_w >= 0.75 * t_p:
        a = b_p
    else:
        a = 1.5 * b_p
    return a
