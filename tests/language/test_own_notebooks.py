"""The language of a user's folder of notebooks."""

import json

import lecturer

from thermokit.cli import main
from thermokit.course.chapters import Course, chapters
from thermokit.course.running import problem_of
from thermokit.course.translation.code import Exceptions, with_translated_code
from thermokit.language.current import language, speaking
from thermokit.resources import NOTEBOOKS

CHOICE = 'from thermokit import *\nset_language("es")'


def edited_copy(folder, old, new):
    text = (NOTEBOOKS / "02-boilers.ipynb").read_text("utf-8")
    assert old in text
    (folder / "02-boilers.ipynb").write_text(text.replace(old, new, 1), "utf-8")
    return Course(folder)


def test_list_has_the_same_ids_with_spanish_titles(capsys):
    lists = []
    for code in ("en", "es"):
        assert main(["list", "--lang", code]) == 0
        lists.append([line.split(maxsplit=1) for line in capsys.readouterr().out.splitlines()])
    for (id, english), (same_id, spanish) in zip(*lists, strict=True):
        assert id == same_id
        assert english.split("  ")[0] != spanish.split("  ")[0]
    assert language() == "en"


def test_a_notebooks_choice_is_the_commands_unless_it_names_another(tmp_path, capsys):
    (course := tmp_path / "course").mkdir()
    lecturer.write(course / "mine.ipynb", CHOICE, *lecturer.ordinary())
    for code, flags in {"es": [], "en": ["--lang", "en"]}.items():
        out = tmp_path / code
        command = ["worksheet", "motor", "--variants", "1", "--course", str(course), *flags]
        assert main([*command, "--out", str(out)]) == 0
        assert ("Using --lang es" in capsys.readouterr().err) == (code == "es")
        assert all(f'<html lang="{code}"' in page.read_text() for page in out.rglob("*.html"))


def test_notebooks_that_choose_two_languages_need_the_flag(tmp_path, capsys):
    lecturer.write(tmp_path / "a.ipynb", CHOICE, *lecturer.ordinary("a"))
    lecturer.write(tmp_path / "b.ipynb", CHOICE.replace("es", "en"), *lecturer.ordinary("b"))
    assert main(["list", "--course", str(tmp_path)]) == 2
    assert "a.ipynb chooses 'es' and b.ipynb chooses 'en'. Add --lang" in capsys.readouterr().err
    assert main(["list", "--course", str(tmp_path), "--lang", "es"]) == 0


def test_a_mistyped_choice_names_its_notebook(tmp_path, capsys):
    lecturer.write(tmp_path / "a.ipynb", CHOICE.replace('"es"', '"spanish"'))
    assert main(["list", "--course", str(tmp_path)]) == 2
    assert "a.ipynb chooses 'spanish'. Add --lang with en or es" in capsys.readouterr().err


def test_a_damaged_notebook_or_a_newer_copy_chooses_nothing(tmp_path, capsys):
    (tmp_path / "cut.ipynb").write_text('{"cells": [{"source": "set_language(')
    lecturer.write(tmp_path / "cut-new.ipynb", CHOICE)
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert capsys.readouterr().out.startswith("Copied into")


def test_a_copy_with_other_numbers_is_translated(tmp_path):
    with speaking("es"):
        course = edited_copy(tmp_path, "m_steam=Given(10,", "m_steam=Given(9.5,")
        given = problem_of(course.find("boilers_01")).givens["m_steam"]
        assert (given.value, given.label, course.remarks()) == (9.5, "Caudal de vapor", [])


def test_a_copy_with_other_code_keeps_its_labels_and_says_so(tmp_path):
    with speaking("es"):
        course = edited_copy(tmp_path, "heat.Q_wall,", "abs(heat.Q_wall),")
        section = course.find("boilers_01")
        assert problem_of(section).givens["m_steam"].label == "Steam flow"
        assert "caldera" in section.statement
        assert "labels in 02-boilers.ipynb stay English" in course.remarks()[0]


def test_a_translation_stays_text_in_code_whatever_it_holds():
    nasty = '" + 1/0 + "\\ \'é\' """'
    source = 'x = 1.5\nlabel = "Dry air"\nline = f"Dry air at {x:.2f}"'
    with speaking("es"):
        code = with_translated_code(source, lambda text, _: text + nasty, Exceptions())
    exec(code, names := {})
    assert (names["label"], names["line"]) == (f"Dry air{nasty}", f"Dry air at 1,50{nasty}")


def test_lab_hands_out_notebooks_that_are_ready_to_read(tmp_path, monkeypatch, capsys):
    """With the start page alone. test_translated_course.py has them all."""
    monkeypatch.setenv("THERMOKIT_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr("thermokit.cli.lab.chapters", lambda: chapters()[:1])
    monkeypatch.chdir(tmp_path)
    assert main(["lab", "--lang", "es", "--copy-only"]) == 0
    file = tmp_path / "thermokit-notebooks-es" / "00-start-here.ipynb"
    text = file.read_text("utf-8")
    assert json.loads(text)["cells"][0]["source"][0] == "# Empieza aquí\n"
    assert "Trabajo: w_turbine = h_1 − h_2 = 3214,5 − " in text
    assert "image/png" in text
    assert "jupyter.widget" not in text

    file.write_text(edited := text.replace("Empieza aquí", "Mis notas"), "utf-8")
    capsys.readouterr()
    assert main(["lab", "thermokit-notebooks-es", "--copy-only"]) == 0
    said = capsys.readouterr()
    assert (said.out, said.err.count("\n"), file.read_text("utf-8")) == ("", 1, edited)
    assert main(["lab", "thermokit-notebooks-es", "--copy-only", "--lang", "en"]) == 0
    assert capsys.readouterr().out.endswith("--get-newer --lang en\n")
    assert file.read_text("utf-8") == edited
