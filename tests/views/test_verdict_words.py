"""A verdict and its drawing say no more than was checked."""

import pytest

from steelcalc.views.summary import verdict
from tests.helpers import solve


def test_a_member_with_no_load_is_not_said_to_pass():
    assert verdict(solve("course-m-06")).startswith("Governing: Flexural buckling")
    assert verdict(solve("course-m-06", b="70 cm")).startswith("Fails.")


@pytest.mark.parametrize("name", ["debuen-1-5", "cirsoc-01", "cirsoc-04"])
def test_a_tie_that_passes_is_captioned_with_its_weakest_link(name):
    sheet = solve(name)
    assert sheet.ok and f"Weakest link: {sheet.governing.label}" in sheet.figure().svg()
