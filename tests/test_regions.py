"""Mexico's and Argentina's terms."""

import os
import re

import pytest
from jupyterlab_server.settings_utils import _get_overrides
from jupyterlab_server.translation_utils import get_language_pack

import steelcalc
from steelcalc import i18n
from steelcalc.cli import main
from steelcalc.i18n import _
from steelcalc.regions import argentine
from steelcalc.resources import NOTEBOOKS

SPANISH = i18n._translations("es").values()


@pytest.mark.parametrize(
    ("mexico", "argentina"),
    [
        ("Esfuerzo de tensión en los tornillos", "Tensión de tracción en los bulones"),
        ("El patín comprimido no es compacto", "El ala comprimida no es compacta"),
        ("Ambos patines son esbeltos", "Ambas alas son esbeltas"),
        ("El ancho del patín es pequeño", "El ancho del ala es pequeño"),
        ("todo el patín, o un solo patín", "toda el ala, o una sola ala"),
        (
            "¿El esfuerzo cortante máximo llega al esfuerzo crítico?",
            "¿La tensión de corte máxima llega a la tensión crítica?",
        ),
        ("Esfuerzo permisible básico", "Tensión admisible básica"),
        ("Placa atiesada y atornillada, sin ATIESADORES", "Placa rigidizada y abulonada, sin RIGIDIZADORES"),
        ("{marco} $esfuerzo$ `patín` \\text{cortante} V_cortante extensión",) * 2,
    ],
)
def test_terms_keep_number_gender_and_capitals(mexico, argentina):
    assert argentine(mexico) == argentina


def test_every_message_keeps_its_placeholders_and_agrees_with_its_articles():
    wrong = re.compile(r"\b(?:(?:el|del|al|un|los|este) (?:tensi[oó]n|altura|alas)|la ala\b|patín|tornillo)", re.I)
    for text in SPANISH:
        assert re.findall(r"\{.*?\}", argentine(text)) == re.findall(r"\{.*?\}", text)
        assert not wrong.search(argentine(text)), text


def test_spanish_has_one_word_for_each_thing():
    other = re.compile(r"\b(?:aprovechamiento|tracci[oó]n|a?bul[oó]n|rigidizador|pórtico|hormigón|chapa|deflexi)", re.I)
    assert [text for text in SPANISH if other.search(text)] == []
    books = {path.name: path.read_text(encoding="utf-8") for path in NOTEBOOKS.glob("es/*.ipynb")}
    assert [name for name, text in books.items() if "**Compruébalo.**" in text] == []


def test_the_command_takes_a_region(capsys):
    for code, word, other in (
        ("es-AR", "bulón", "tornillo"),
        ("es-MX", "tornillo", "bulón"),
        ("es", "tornillo", "bulón"),
    ):
        assert main(["solve", "debuen-1-1", "--lang", code]) == 0
        said = capsys.readouterr().out
        assert word in said and other not in said


def test_a_report_takes_the_region(tmp_path):
    assert main(["report", "debuen-1-1", "-o", str(tmp_path / "bar.html"), "--lang", "es-AR"]) == 0
    page = (tmp_path / "bar.html").read_text(encoding="utf-8")
    assert "Tensión de fluencia" in page and "tornillo" not in page


def test_a_users_own_words_stay():
    with i18n.using("es-AR"):
        assert _("Mi patín") == "Mi patín"


def test_lab_hands_the_systems_region_to_the_notebooks_and_spanish_to_the_menus(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "environ", {"LANG": "es_AR.UTF-8", "HOME": str(tmp_path)})
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", lambda argv: None)
    monkeypatch.setattr(i18n, "_region", "")
    assert main(["lab", str(tmp_path)]) == 0
    steelcalc.set_language("es")
    assert _("Flange thickness") == "Espesor del ala"
    steelcalc.set_language("es-MX")
    assert _("Flange thickness") == "Espesor del patín"
    menus = _get_overrides(str(tmp_path))[0]["@jupyterlab/translation-extension:plugin"]["locale"]
    assert ["Archivo"] in get_language_pack(menus)[0]["jupyterlab"].values()
