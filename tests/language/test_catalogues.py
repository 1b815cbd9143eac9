"""The catalogues are whole and current, and a user gets English where one is not."""

import ast
import re
from pathlib import Path

import pytest
import translations
from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import read_po

import thermokit
from thermokit import Q, ThermoError, pretty, set_language
from thermokit.language.current import PACKAGE, folders, speaking
from thermokit.language.faults import faults_of
from thermokit.language.sentences import tr, tr_n
from thermokit.plants.drafts import _fluid
from thermokit.properties.fluids.catalogue import find_fluid


@pytest.fixture(scope="module")
def templates():
    return dict(translations.templates())


def read(file):
    with file.open("rb") as opened:
        return read_po(opened, abort_invalid=True)


@pytest.mark.parametrize("code", folders())
def test_every_sentence_has_a_current_translation_that_keeps_its_slots(code, templates):
    def listed(catalogue):
        return {
            (m.context, m.id, *sorted(file for file, _ in m.locations)) for m in catalogue if m.id
        }

    assert {file.stem for file in folders()[code].glob("*.po")} == set(templates)
    for name, template in templates.items():
        catalogue = read(folders()[code] / f"{name}.po")
        assert listed(catalogue) == listed(template), f"run tools/translations.py {code}"
        for message in (message for message in catalogue if message.id):
            assert all(message.string if message.pluralizable else [message.string]), message.id
            assert not message.fuzzy, message.id
            assert faults_of(message) == [], message.id


def test_no_refusal_or_warning_below_the_course_is_written_past_the_catalogue():
    package, bare = Path(thermokit.__file__).parent, []
    for file in package.rglob("*.py"):
        if file.relative_to(package).parts[0] in ("course", "cli", "language"):
            continue
        for call in ast.walk(ast.parse(file.read_text("utf-8"))):
            if getattr(getattr(call, "func", None), "id", "") in ("ThermoError", "warn"):
                pieces = getattr(call.args[0], "values", call.args[:1])
                words = "".join(p.value for p in pieces if isinstance(p, ast.Constant))
                bare += [f"{file.name}: {words}"] * any(map(str.isalpha, words))
    assert bare == []


def test_no_sentence_of_a_script_is_written_past_the_catalogue(templates):
    known = {form for m in templates[PACKAGE] for form in (m.id if m.pluralizable else [m.id])}
    scripts = Path(thermokit.__file__).parent.rglob("*.js")
    code = "".join(file.read_text("utf-8") for file in scripts if "vendor" not in file.parts)
    texts = re.findall(r'"([A-Z][a-z]+\b[^"\n]*)"', re.sub(r"(?s)/\*.*?\*/|// [^\n]*", "", code))
    assert set(texts) - known == {
        "Enter",
        "Escape",
        "Page",
        "Python",
        "Content-Type",
        "Lecture Math",
    }


@pytest.mark.parametrize(
    ("english", "translated", "fault"),
    [
        ("At {p}, it boils.", "A {presión}, hierve.", "slots"),
        ("At {p:g} bar", "A {p} bar", "slots"),
        ("At {p} bar", "A {p} bar }", "braces"),
        ("So $h_1 = h_2$.", "Luego $h_1 = h_3$.", "formulas"),
        ("Write `x=1`.", "Escribe `x=0`.", "code"),
        ("See [this](#Air).", "Mira [esto](#Aire).", "links"),
        ("<b>Air</b>", "<script>Aire</script>", "tags"),
        ("It is 0.85.", "Es 0,58.", "numbers"),
    ],
)
def test_a_translation_that_changes_more_than_words_is_a_fault(english, translated, fault):
    assert [text.split()[1] for text in faults_of(Message(english, translated))] == [fault]


def test_words_in_a_formula_and_the_decimal_mark_may_change():
    assert not faults_of(Message(r"0.5 if $x \text{ is dry}$", r"0,5 si $x \text{ es seco}$"))


def test_a_missing_outdated_or_faulty_translation_gives_english(tmp_path, monkeypatch):
    catalogue = Catalog("hr", fuzzy=False)
    catalogue.add("Good {x}", "Dobro {x}")
    catalogue.add("Empty", "")
    catalogue.add("Old", "Staro", flags=["fuzzy"])
    catalogue.add("Broken {x}", "Slomljeno {y}")
    catalogue.add(("{n} step", "{n} steps"), ("{n} korak", "{n} koraka", "{n} koraka!"))
    catalogue.add(".", ",", context="decimal mark")
    (tmp_path / "hr").mkdir()
    translations.save(catalogue, tmp_path / "hr" / f"{PACKAGE}.po")
    monkeypatch.setenv("THERMOKIT_TRANSLATIONS", str(tmp_path))
    set_language("hr")
    said = [tr("Good {x}", x=1.5), tr("Empty"), tr("Old"), tr("Broken {x}", x=2), tr("Absent")]
    assert said == ["Dobro 1,5", "Empty", "Old", "Broken 2", "Absent"]
    steps = [tr_n("{n} step", "{n} steps", n) for n in (21, 3, 5)]
    assert steps == ["21 korak", "3 koraka", "5 koraka!"]


def test_an_update_keeps_a_translation_whose_english_changed_and_marks_it(tmp_path):
    (tmp_path / "eu").mkdir()
    file, template = tmp_path / "eu" / "x.po", Catalog()
    template.add("The boiler loses heat through its walls.")
    translations.update(file, template)
    file.write_text(file.read_text().replace('walls."\nmsgstr ""', 'walls."\nmsgstr "Galera."'))
    (changed := Catalog()).add("The boiler loses no heat through its walls.")
    translations.update(file, changed)
    (message,) = (message for message in read(file) if message.id)
    assert (message.string, message.fuzzy) == ("Galera.", True)


def test_one_line_chooses_the_language_and_its_decimal_mark():
    set_language("es")
    assert pretty(Q(6.555, "MPa"), "MPa").split() == ["6,555", "MPa"]
    with speaking("en"):
        assert pretty(Q(6.555, "MPa"), "MPa").split() == ["6.555", "MPa"]


@pytest.mark.parametrize("code", ["spanish", "ES", "../es", "", None])
def test_an_unknown_language_is_refused_with_the_known_ones(code):
    with pytest.raises(ThermoError, match="Choose from: en, es"):
        set_language(code)


def test_a_new_language_needs_no_code_for_its_names_of_fluids(tmp_path, monkeypatch):
    catalogue = Catalog("eu", fuzzy=False)
    for english, basque in {"water": "ura", "ideal air": "aire ideala"}.items():
        catalogue.add(english, basque)
    (tmp_path / "eu").mkdir()
    translations.save(catalogue, tmp_path / "eu" / f"{PACKAGE}.po")
    monkeypatch.setenv("THERMOKIT_TRANSLATIONS", str(tmp_path))
    set_language("eu")
    assert find_fluid("Ura") is find_fluid("water")
    assert _fluid("aire ideala, k = 1.4").cp == _fluid("ideal air, k = 1.4").cp
