"""Procedures of AISC's Steel Construction Manual, 16th edition, as its Design Examples print them.

Other codes ask for prying and for the bending of a base plate, and give no method. They borrow these.
"""

from steelcalc.calc import Code, formula, in_scope, require, sqrt
from steelcalc.calc.citation import PARTLY_RECALLED
from steelcalc.calc.maths import compare
from steelcalc.i18n import _
from steelcalc.units import Force, Length, Moment, inch, mm

AISC_MANUAL = Code("AISC Manual 16", {PARTLY_RECALLED: {"Table 10-9"}})
GREATEST_CLEAT_ARM = 3 * inch
"""Up to this distance from the support, the bolts through a beam's web are taken as concentric."""


@formula(AISC_MANUAL, "Part 10")
def admit_tab(a: Length) -> None:
    """From the support to the bolts."""
    in_scope(a <= 90 * mm, _("a tab with its bolts over 90 mm from the support is an extended one, which can buckle."))


def is_conventional(n: int, d_b: Length, a: Length, t_thin: Length, l_eh: Length) -> bool:
    """Whether a tab's holes, or the web's, stretch enough to let the beam turn."""
    thickest = d_b / 2 + (inch / 16 if n <= 5 else -inch / 16)
    limits = ((n, 12), (a, 3.5 * inch), (t_thin, thickest), (2 * d_b, l_eh))
    return all(compare("<=", *pair) for pair in limits)


@formula(AISC_MANUAL, "Table 10-9")
def tab_eccentricity(n: int, a: Length) -> Length:
    """Eccentricity on the bolts of a conventional tab."""
    e = a / 2 if n <= 5 else a
    return e


@formula(AISC_MANUAL, "Part 10")
def tab_weld(t: Length) -> Length:
    """Leg of two fillets that let the tab yield before they break."""
    w_tab = 5 / 8 * t
    return w_tab


@formula(AISC_MANUAL, "9-23, 9-24")
def prying_arms(a: Length, b: Length, d_b: Length) -> tuple[Length, Length]:
    """Arms of the prying force and of the stem, about the inner side of the bolt."""
    a_prime = min(a, 1.25 * b) + d_b / 2
    b_prime = b - d_b / 2
    return a_prime, b_prime


@formula(AISC_MANUAL, "Figure 9-4")
def tributary_length(b: Length, s: Length, l_e: Length, n: int) -> Length:
    """Least length of flange that works with one bolt."""
    p_s = min(s / 2, 1.75 * b)
    p_e = min(l_e, 1.75 * b)
    p = p_s + p_e if n <= 2 else p_s + min(p_e, p_s)
    return p


@formula(AISC_MANUAL, "9-28")
def net_share(d_h: Length, p: Length) -> float:
    """Share of the flange that is left at the line of bolts."""
    require(d_h < p, _("A hole runs into the next one, or through the end of the plate."))
    delta = 1 - d_h / p
    return delta


@formula(AISC_MANUAL, "9-29, 9-35 to 9-37")
def flange_thickness(
    T_r: Force, B_c: Force, a_prime: Length, b_prime: Length, delta: float, M_c: Moment, t: Length
) -> tuple[float, float, Length, Length]:
    """Thickness of flange that does not pry, and the least that the bolts allow.

    ``M_c`` is the strength of a flange ``t`` thick.
    """
    rho = b_prime / a_prime
    beta = max(B_c / T_r - 1, 0) / rho
    alpha = 1.0 if beta >= 1 else min(beta / (delta * (1 - beta)), 1)
    t_np = t * sqrt(T_r * b_prime / M_c)
    t_min = t_np / sqrt(1 + delta * alpha)
    return rho, beta, t_np, t_min


@formula(AISC_MANUAL, "14-5, 14-6")
def inner_factor(d: Length, b_f: Length, k_p: float) -> tuple[float, float]:
    """Share of the overhang between the flanges that counts."""
    X = min(4 * d * b_f / (d + b_f) ** 2 * k_p, 1)
    lambda_n = min(2 * sqrt(X) / (1 + sqrt(1 - X)), 1)
    return X, lambda_n
