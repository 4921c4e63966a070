"""Reading the catalogues, and choosing the language."""

from steelcalc import i18n
from tools.messages import SPANISH, read


def test_the_catalogues_read_as_babel_reads_them():
    paths = sorted(SPANISH.glob("*.po"), key=lambda path: (path.stem == "core", path.stem))
    messages = [each for path in paths for each in read(path) if each.id and each.string]
    assert i18n._translations("es") == {(each.context or "", each.id): each.string for each in messages}


def test_a_suggested_language_yields_to_a_chosen_one(monkeypatch):
    for name, value in (("_language", "en"), ("_comma", False), ("_chosen", False)):
        monkeypatch.setattr(i18n, name, value)
    i18n.suggest_language("es")
    assert i18n.language() == "es"
    i18n.set_language("en")
    i18n.suggest_language("es", decimal_comma=True)
    assert (i18n.language(), i18n.uses_comma()) == ("en", False)
