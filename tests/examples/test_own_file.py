"""A teacher's own data file: any encoding loads, and a fault is one line with the file, the field and the mend."""

import dataclasses

import pytest

import steelcalc
from steelcalc import InputError
from steelcalc.workbook import fields, registry
from steelcalc.workbook.inputs import Input, Preset
from steelcalc.workbook.printed import Printed
from steelcalc.workbook.validation import validated
from tests.helpers import ALL_IDS

DATA = """theme = "tension"
source = "Apuntes"
module = "tirante"
units = "si"
title = "Tirante “pequeño”"
statement = "¿Resiste?"
author = "A field of the author's own"
sliders = ["P"]

[inputs]
P = { value = "60 kN", label = "Tensión", range = [10, 90], step = 5 }
A = { value = "4 cm²", label = "Área" }

[exercise]
vary = { P = [0, 80, 10] }
ask = ["f"]
"""
MODULE = """from steelcalc import calculation


@calculation
def solve(P, A):
    f = P / A  # Esfuerzo de tensión


def draw(sheet):
    return None
"""


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.setattr(registry, "_added", {})
    monkeypatch.chdir(tmp_path)

    def load(data=DATA, module=MODULE, encoding="utf-8"):
        for name, text in (("mine.toml", data), ("tirante.py", module)):
            mark = "\ufeff" * encoding.startswith("utf-16")
            (tmp_path / name).write_text(mark + text, encoding=encoding, newline="\r\n")
        return steelcalc.load_example("mine.toml")

    return load


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16-le", "utf-16-be", "cp1252"])
def test_every_encoding_that_notepad_saves(load, encoding):
    sheet = load(encoding=encoding).solve()
    assert (sheet.title, sheet.labels["f"]) == ("Tirante “pequeño”", "Esfuerzo de tensión")
    assert sheet.value("f", "MPa") == pytest.approx(150) and steelcalc.example("mine") is sheet.example


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("statement =", "# ", "statement: The file lacks the field. Add it, as a text"),
        ("title =", "titel =", "titel: There is no such field. Did you mean title"),
        ("[exercise]", "[exercize]", "exercize: .*Did you mean exercise"),
        ('sliders = ["P"]\n\n[inputs]', '[inputs]\nsliders = ["P"]', "inputs.sliders: Move this line above"),
        ('"si"', '"metric"', "units: 'metric' will not do. Write one of: mks, si, us\\."),
        ('"tirante"', '"tirante.py"', 'module: Write it without .py, as "tirante"'),
        ('"tirante"', '"tie"', "module: .*tie.py, that is not beside it"),
        ('["P"]', '"P"', "sliders: 'P' will not do. Write a list"),
        ('["P"]', '["p"]', "sliders: There is no input 'p'. Did you mean P"),
        (', label = "Área"', "", "inputs.A.label: The file lacks the field"),
        ("range =", "limits =", "inputs.P.limits: There is no such field"),
        ("[10, 90]", '["10 kN", "90 kN"]', r"inputs.P.range: .*\[low, high\]"),
        ("step = 5", "step = 0", "inputs.P.step: .*above zero"),
        ('"60 kN"', '"60 kilos"', "inputs.P.value: .*Unknown unit 'kilos'"),
        ("title = ", "title =\xa0", "is not valid TOML: .*line 5.*no-break spaces"),
        ('"60 kN"', "60 kN", "is not valid TOML: .*line 11.*straight quotes"),
        ('"Área"', '"Área", choices = "bolt"', "inputs.A.choices: There is no table 'bolt'"),
        ('"Área"', '"Área", choices = ["4 cm"]', "inputs.A.choices: .*wrong dimension"),
        ("A = {", "A_g = {", "inputs: solve takes A. Add it here"),
        ("[exercise]", 'L = { value = 1, label = "L" }\n[exercise]', "inputs: The calculation takes no 'L'"),
        ("{ P = [", "{ Pu = [", "exercise.vary: There is no input 'Pu'. Did you mean P"),
        ("[0, 80, 10]", "[20, 80]", r"exercise.vary.P: .*\[low, high, step\]"),
        ("[0, 80, 10]", "[]", r"exercise.vary.P: .*\[low, high, step\]"),
        ("[0, 80, 10]", '["20 kN", "30"]', "exercise.vary.P: .*has no unit"),
        ('["f"]', '["F"]', "exercise.ask: The calculation has no result 'F'. Did you mean f"),
        ('ask = ["f"]', "", "exercise.ask: Name the results"),
        ("[exercise]", '[printed]\nf = { value = "150", unit = "kN" }\n[exercise]', "printed.f: .*cannot be expressed"),
        ("[exercise]", '[printed]\nf = { value = "1,5", unit = "MPa" }\n[exercise]', "printed.f.value: .*point"),
        ("P / A ", "P / B ", "module: Mend line 6 of tirante.py. NameError"),
        ("P / A ", "P + A ", "module: Mend line 6 of tirante.py. .*dimensions differ"),
        ("(P, A):", "(P, A)", "module: Mend line 5 of tirante.py. SyntaxError"),
        ("def draw", "def dibujo", "draw: tirante.py has no function draw"),
    ],
)
def test_a_fault_names_the_file_the_field_and_the_mend(load, old, new, said):
    with pytest.raises(InputError, match=f"^mine.toml:? {said}") as caught:
        load(DATA.replace(old, new), MODULE.replace(old, new))
    assert "\n" not in str(caught.value) and not registry._added


def test_a_file_that_notepad_renamed_and_a_path_given_for_an_id(tmp_path):
    (tmp_path / "mine.toml.txt").touch()
    with pytest.raises(InputError, match=r"saved as .*mine\.toml\.txt"):
        steelcalc.load_example(tmp_path / "mine.toml")
    with pytest.raises(InputError, match="load_example"):
        steelcalc.example("mine.toml")


def test_the_lists_of_fields_are_those_of_the_classes():
    for known, kind in ((fields.INPUT, Input), (fields.PRESET, Preset), (fields.PRINTED, Printed)):
        assert set(known) == {each.name for each in dataclasses.fields(kind)} - {"name"}


@pytest.mark.parametrize("id", ALL_IDS)
def test_a_shipped_file_is_valid_and_has_only_known_fields(id):
    data = validated(steelcalc.example(id).path).data
    assert set(data) <= set(fields.EXAMPLE) and set(data.get("exercise", ())) <= set(fields.EXERCISE)
