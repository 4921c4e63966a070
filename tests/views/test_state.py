"""Reading records of every version. ``saved-notebook.json`` was saved from JupyterLab by steelcalc 0.1.0."""

import json
from pathlib import Path

import pytest

import steelcalc
from steelcalc.views import state
from steelcalc.views.state import EXERCISE_MIME, PANEL_MIME, cell_records, read_record, saved_states

RELEASED = Path(__file__).parents[1] / "released"
NOTEBOOK = json.loads((RELEASED / "saved-notebook.json").read_text(encoding="utf-8"))
PANELS, EXERCISES = (dict(saved_states(NOTEBOOK, mime)) for mime in (PANEL_MIME, EXERCISE_MIME))


def test_version_1_opens_with_its_values_and_answers():
    panel, exercise = read_record(PANEL_MIME, PANELS["cell-1"]), read_record(EXERCISE_MIME, EXERCISES["cell-3"])
    assert (panel["version"], panel["inputs"]["b"], panel["moved"], panel["remarks"]) == (2, "16 cm", True, "")
    assert (exercise["seed"], exercise["answers"], exercise["assignment"]) == ("4711", {"A_n": "12 cm2"}, "")
    assert exercise["marks"] == {} and PANELS["cell-1"]["version"] == 1


def test_every_released_example_opens_with_the_inputs_it_has_gained_since():
    for id, released in json.loads((RELEASED / "examples.json").read_text(encoding="utf-8")).items():
        record = read_record(PANEL_MIME, {"version": 1, "example": id, "inputs": released["inputs"]})
        example = steelcalc.example(id)
        assert record["inputs"].keys() == example.inputs.keys()
        assert example.changed(example.read(record["inputs"])).keys() <= released["inputs"].keys()


def test_only_an_input_added_later_takes_its_default(monkeypatch):
    old = PANELS["cell-1"] | {"inputs": {k: v for k, v in PANELS["cell-1"]["inputs"].items() if k != "delta_h"}}
    with pytest.raises(steelcalc.InputError, match="No value was saved for delta_h"):
        read_record(PANEL_MIME, old)
    monkeypatch.setattr(state, "_inputs_of_version_1", lambda: {"debuen-1-1": " ".join(old["inputs"])})
    assert read_record(PANEL_MIME, old)["inputs"]["delta_h"] == "0.3 cm"
    with pytest.raises(steelcalc.InputError, match="No value was saved for"):
        read_record(PANEL_MIME, old | {"version": 2})


@pytest.mark.parametrize(
    ("change", "why"),
    [({"version": 3}, "newer")]
    + [
        ({name: value}, "damaged") for name, value in [("version", []), ("inputs", None), ("units", 1), ("remarks", [])]
    ],
)
def test_a_record_that_cannot_be_used_says_why(change, why):
    with pytest.raises(steelcalc.InputError, match=why):
        read_record(PANEL_MIME, PANELS["cell-1"] | change)


def test_the_copy_in_a_cells_metadata_stands_in_only_for_what_its_outputs_lost():
    shown, copies = {"example": "a", "n": 2}, [{"example": "a", "n": 1}, {"example": "b", "n": 1}]
    cell = {
        "outputs": [{"data": {PANEL_MIME: shown}}, {"ename": "NameError"}],
        "metadata": {"steelcalc": {"records": [7, *({PANEL_MIME: each} for each in copies)]}},
    }
    assert cell_records(cell) == [(PANEL_MIME, shown), (PANEL_MIME, copies[1])]
