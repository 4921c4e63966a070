"""Symbols inside sentences."""

import pytest

from steelcalc.symbols import prose_html


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("P_u/P_cm", "P[u]/P[cm]"),
        ("0.658^(λ_c²) ΣP_u", "0.658^(λ[c]²) ΣP[u]"),
        ("f′_c and lambda_c", "f′[c] and λ[c]"),
        ("data/x_1.csv, ../a_b and load_example", "data/x_1.csv, ../a_b and load_example"),
    ],
)
def test_symbols_get_their_subscripts_and_names_of_files_do_not(text, shown):
    assert prose_html(text, "{}", "[{}]") == shown
