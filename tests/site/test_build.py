"""What a build refuses, and what it leaves alone."""

import json

import pytest

from steelcalc.errors import InputError
from tools.site import TEXTS, build, contents, offline


def test_a_folder_that_is_not_a_site_is_left_alone(tmp_path):
    (tmp_path / "index.html").write_text("mine", encoding="utf-8")
    with pytest.raises(InputError, match="not a site"):
        build.build(tmp_path)
    assert (tmp_path / "index.html").read_text(encoding="utf-8") == "mine"


def test_a_new_build_removes_only_what_the_last_one_wrote(tmp_path):
    for name in ("old/gone.html", "old/CNAME", "new/index.html"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "old" / offline.LIST).write_text(json.dumps(["gone.html"]), encoding="utf-8")
    build._replace(tmp_path / "old", tmp_path / "new")
    assert {path.name for path in (tmp_path / "old").iterdir()} == {"CNAME", "index.html", offline.LIST}


def test_an_unknown_chapter_is_refused(tmp_path):
    with pytest.raises(InputError, match="no chapter 99"):
        contents.gather(tmp_path, None, ["01", "99"])


def test_a_teachers_hidden_work_is_not_published(tmp_path):
    (tmp_path / "own" / ".steelcalc-work").mkdir(parents=True)
    (tmp_path / "own" / "hanger.toml").touch()
    contents.gather(tmp_path / "files", tmp_path / "own", ["01"])
    assert {path.name for path in (tmp_path / "files").iterdir()} == {"01-tension.ipynb", "es", "hanger.toml"}


def test_both_languages_have_every_text():
    assert TEXTS["es"].keys() == TEXTS["en"].keys()
