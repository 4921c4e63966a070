"""Whose work comes back, and whose does not, with the front end and its saves simulated."""

import json
import os
import shutil
from types import SimpleNamespace

import pytest

import steelcalc
from steelcalc import i18n
from steelcalc.cli import lab
from steelcalc.ui import journal, place, student
from steelcalc.ui.attempt import ExerciseMemory
from steelcalc.ui.memory import PanelMemory, written

BAR = steelcalc.example("debuen-1-1")


class Window:
    """A notebook of two cells, open in a front end."""

    def __init__(self, path, monkeypatch):
        self.path, self.patch, self.vs_code = path, monkeypatch, False
        self.records = {}
        if not path.exists():
            path.parent.mkdir(exist_ok=True)
            self.start()
            self.panel(), self.exercise()
            self.save()
        self.start()

    def start(self):
        """A new kernel."""
        for name, value in {"_journals": {}, "_ids": {}, "_told": None, "_root": None}.items():
            self.patch.setattr(place, name, value)
        self.patch.setattr(place.atexit, "register", lambda _function: None)
        self.patch.setenv("JPY_SESSION_NAME", "" if self.vs_code else str(self.path))
        return self

    def _run(self, number):
        told = f"vscode-notebook-cell:{self.path}#W{number}sZmlsZQ%3D%3D" if self.vs_code else f"01-00{number}"
        request = {"header": {"msg_id": object()}, "metadata": {"cellId": told}, "content": {"code": f"cell({number})"}}
        names = {"__vsc_ipynb_file__": str(self.path)} if self.vs_code else {}
        shell = SimpleNamespace(user_ns=names, kernel=SimpleNamespace(get_parent=lambda: request))
        self.patch.setattr(place, "get_ipython", lambda: shell)

    def panel(self, moves=(), remarks=None, **code):
        """Run the first cell, and then make the moves."""
        self._run(0)
        memory = self.records[0] = PanelMemory(BAR, code)
        inputs = written(BAR, memory.inputs | dict(moves))
        memory.keep(None, "", inputs=inputs, units="mks", remarks=remarks or memory.remarks, earlier=memory.earlier)
        return memory

    def exercise(self, number=None, seed=None, assignment="", **answers):
        self._run(1)
        memory = self.records[1] = ExerciseMemory(BAR.id, seed, assignment)
        if number:
            memory.attempt = memory.attempt.renumbered(number)
            student.remember(memory.journal, student=number)
        memory.attempt.answers |= answers
        memory.attempt.checked |= set(answers)
        memory.keep()
        return memory.attempt

    def width(self):
        return self.panel().state["inputs"]["b"]

    def save(self, cleared=False):
        cells = [{"id": f"01-00{number}", "source": f"cell({number})", "outputs": []} for number in range(2)]
        for number, memory in () if cleared else self.records.items():
            cells[number]["outputs"] = [{"data": {memory.mime: memory.state}}]
        before = self.path.stat().st_mtime_ns if self.path.exists() else 0
        self.path.write_text(json.dumps({"cells": cells, "metadata": {}}), encoding="utf-8")
        os.utime(self.path, ns=(before + 10**9,) * 2)


@pytest.fixture
def opened(tmp_path, monkeypatch):
    return lambda name="01.ipynb": Window(tmp_path / name, monkeypatch)


def test_a_rerun_keeps_the_values_until_the_code_gives_others(opened):
    window = opened()
    window.panel({"b": "16 cm"}, remarks="It fractures.")
    assert window.width() == "16 cm"
    memory = window.panel(t="2 cm")
    assert (memory.state["inputs"]["b"], memory.state["moved"], memory.earlier["b"]) == ("20 cm", False, "16 cm")
    assert memory.remarks == "It fractures." and window.start().panel(t="2 cm").earlier["b"] == "16 cm"


def test_answers_and_marks_return_and_wait_while_another_assignment_is_set(opened):
    window = opened()
    window.exercise("4711", A_n="1 cm2")
    assert [(each.name, each.kind) for each in window.start().exercise().marks] == [("A_n", "wrong")]
    other = window.exercise(assignment="Exam")
    assert (other.problem.seed, other.answers) == ("4711", {})
    assert window.exercise().answers == {"A_n": "1 cm2"}
    assert window.exercise(seed=5).problem.seed == "5"


@pytest.mark.parametrize("vs_code", [False, True])
@pytest.mark.parametrize("then", ["unsaved", "saved", "cleared", "renamed"])
def test_nothing_is_lost(opened, vs_code, then):
    window = opened()
    window.vs_code = vs_code
    window.start().panel({"b": "16 cm"})
    window.exercise("4711", A_n="1 cm2")
    if then == "renamed":
        window.path = window.path.rename(window.path.with_name("mío.ipynb"))
    elif then != "unsaved":
        window.save(cleared=then == "cleared")
    window.vs_code = not vs_code
    assert window.start().exercise().answers == {"A_n": "1 cm2"} and window.width() == "16 cm"


def test_saving_old_outputs_does_not_undo_newer_work(opened):
    window = opened()
    old = window.panel()
    window.panel({"b": "16 cm"})
    window.records[0] = old
    window.save()
    assert window.start().width() == "16 cm"


def test_a_copy_and_the_other_language_go_their_own_ways(opened, tmp_path):
    first = opened()
    first.panel({"b": "16 cm"})
    first.save()
    shutil.copy(first.path, tmp_path / "copy.ipynb")
    first.panel({"b": "17 cm"})
    opened("copy.ipynb").panel({"t": "2 cm"})
    assert opened("copy.ipynb").width() == "16 cm" and opened("es/01.ipynb").width() == "20 cm"
    assert opened().panel().state["inputs"].items() >= {"b": "17 cm", "t": "2.5 cm"}.items()


@pytest.mark.parametrize("same_kernel", [False, True])
def test_a_hand_in_that_replaces_another_gets_none_of_its_work(opened, same_kernel):
    ana, luis = opened("ana/01.ipynb"), opened("luis/01.ipynb")
    luis.start().exercise("2", R_t="2 tf")
    luis.save()
    ana.start().panel({"b": "16 cm"})
    ana.exercise("1", A_n="1 cm2")
    ana.save()
    teacher = ana.start()
    assert teacher.width() == "16 cm"
    shutil.copy(luis.path, teacher.path)
    if not same_kernel:
        teacher.start()
    attempt = teacher.exercise()
    assert (teacher.width(), attempt.problem.seed, attempt.answers) == ("20 cm", "2", {"R_t": "2 tf"})


def test_a_number_is_given_once_for_the_workbook_but_never_taken_from_a_hand_in(opened, tmp_path):
    blank, spanish, theirs = opened("02.ipynb"), opened("es/02.ipynb"), opened("elsewhere/theirs.ipynb")
    theirs.exercise("99")
    theirs.save()
    shutil.copy(theirs.path, tmp_path)
    assert opened("theirs.ipynb").exercise().problem.seed == "99" and blank.start().exercise().problem.seed == "0"
    opened().exercise("4711")
    assert [each.start().exercise().problem.seed for each in (blank, spanish)] == ["4711", "4711"]
    assert opened("theirs.ipynb").exercise().problem.seed == "99"


@pytest.mark.parametrize("content", [b"", b"\0" * 64, b'{"records": {"a"', b"[]", b'{"records": {"a": 1}, "seen": {}}'])
def test_a_damaged_journal_gives_a_notice_and_the_saved_work(opened, content):
    window = opened()
    window.panel({"b": "16 cm"})
    window.save()
    journal.journal_path(window.path).write_bytes(content)
    memory = window.start().panel()
    assert "damaged" in memory.notice and memory.state["inputs"]["b"] == "16 cm"
    assert not window.start().panel().notice


def test_a_folder_that_cannot_bewritten_gives_a_notice_and_still_remembers(opened, tmp_path):
    window = opened()
    (tmp_path / journal.FOLDER).touch()  # permissions would not stop an administrator
    assert not window.panel().notice
    assert "No spare copy" in window.panel({"b": "16 cm"}).notice and window.width() == "16 cm"


def test_reading_a_notebook_leaves_nothing_behind(opened, tmp_path):
    opened().panel()
    assert [path.name for path in tmp_path.iterdir()] == ["01.ipynb"]


def test_a_cell_run_alone_speaks_its_notebooks_language(opened, monkeypatch):
    window = opened()
    window.path.write_text('{"cells": [], "metadata": {"steelcalc": {"language": "es"}}}', encoding="utf-8")
    monkeypatch.setattr(i18n, "_chosen", False)
    assert window.panel().state["language"] == "es"
    steelcalc.set_language("en")
    assert window.panel().state["language"] == "en"


def test_lab_keeps_unsaved_work_and_gives_none_to_a_fresh_copy(opened, tmp_path, monkeypatch):
    shipped = opened("shipped/01.ipynb").path
    monkeypatch.setattr(lab, "NOTEBOOKS", shipped.parent)
    lab.copy_notebooks(tmp_path)
    opened().panel({"b": "16 cm"})
    shipped.write_bytes(shipped.read_bytes() + b"\n")
    assert lab.copy_notebooks(tmp_path) == ["01.ipynb"] and opened().width() == "16 cm"
    (tmp_path / "01.ipynb").rename(tmp_path / "mine.ipynb")
    lab.copy_notebooks(tmp_path)
    assert (opened().width(), opened("mine.ipynb").width()) == ("20 cm", "16 cm")
    opened().panel({"b": "17 cm"})
    (tmp_path / "01.ipynb").unlink()
    lab.copy_notebooks(tmp_path)
    assert opened().width() == "20 cm"
