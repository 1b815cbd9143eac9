"""--course: a lecturer's own notebooks work, or get a message with the notebook, cell and mend."""

import json
import shutil

import pytest
from lecturer import (
    BALANCE,
    DATA,
    IMPORTS,
    SCHEMATIC,
    STATEMENT,
    deck_of,
    ordinary,
    prose,
    solution,
    write,
)
from released import RELEASES, notebooks_of
from second_opinion import KEY

from thermokit import Schematic, ThermoError
from thermokit.cli import main
from thermokit.course.chapters import TEMPLATE, Chapter, Course, credit, sections
from thermokit.course.running import problem_of, shown_in
from thermokit.course.workspace import RECORD, fill
from thermokit.problems.published import compare, result_names
from thermokit.problems.working import Working
from thermokit.resources import NOTEBOOKS
from thermokit.widgets.explorer import Explorer


@pytest.fixture
def course_of(tmp_path):
    def made(*cells):
        write(tmp_path / "tema.ipynb", *cells)
        return Course(tmp_path)

    return made


@pytest.fixture
def command(tmp_path, capsys):
    def run(*words):
        code = main([*map(str, words), "--course", str(tmp_path)])
        return code, "".join(capsys.readouterr())

    return run


def reword(notebook, old, new):
    text = notebook.read_text("utf-8")
    assert old in text
    notebook.write_text(text.replace(old, new), "utf-8")


@pytest.mark.parametrize("name", ["list", "present", "export", "worksheet"])
def test_the_help_says_that_a_courses_code_is_run(name, capsys):
    with pytest.raises(SystemExit):
        main([name, "--help"])
    assert "run a course's code" in " ".join(capsys.readouterr().out.split())


def test_a_problem_without_tags_gets_its_parts_a_working_and_an_explorer(course_of):
    opening, *rest = ordinary()
    cells = [opening, *rest[:2], prose("Primer principio."), *rest[2:], 'say("Poco.")']
    section = course_of(prose("# Termotecnia"), IMPORTS, *cells).find("motor")
    assert [cell.part for cell in section.cells] == [
        *("statement", "statement", "schematic", "reasoning", "reasoning", "solution", "meaning")
    ]
    assert (section.statement.strip(), section.source, section.credit) == (STATEMENT, "", "")
    assert len(shown_in(section, "schematic", Schematic)) == 1
    assert shown_in(section, "working", Working)[0]["eta"].value == 0.4
    assert shown_in(section, "explorer", Explorer)[0].sliders == ["Q_in", "W"]


@pytest.mark.parametrize(
    ("heading", "title"),
    [
        ("## Problema 1. Un motor", "Un motor"),
        ("# Ejercicio 2: Un motor", "Un motor"),
        ("#### Un motor. Segunda parte", "Un motor. Segunda parte"),
        ("# Tema 3\n\nIntroducción.\n\n### 3.1. Un motor", "Un motor"),
        ("Un motor\n--------", "Un motor"),
        ("<h2>Un motor</h2>", "Un motor"),
        ("", "Problem 1"),
    ],
)
def test_any_heading_will_do(course_of, heading, title):
    section = course_of(IMPORTS, *ordinary(heading=heading)).find("motor")
    assert (section.title, section.statement.strip()) == (title, STATEMENT)


def test_headings_inside_a_problem_do_not_start_one_and_its_solution_is_no_statement(course_of):
    cells = [prose(f"## Un motor\n{STATEMENT}"), prose("## Solución\nSale 0,4."), prose("## Datos")]
    cells += [DATA, BALANCE, solution(), prose("## Bibliografía")]
    section = course_of(prose("# Tema"), IMPORTS, *cells).find("motor")
    assert (section.title, section.statement) == ("Un motor", STATEMENT)
    assert section.cells[-1].problems == ["motor"]


@pytest.mark.parametrize(
    "first",
    [
        f"%matplotlib inline\n%load_ext autoreload\n{IMPORTS}",
        f"!touch ran \\\n  again\nfiles = !ls\n{IMPORTS}\nstate?",
        f"%%time\n{IMPORTS}",
        f"%%capture\nif True:\n    %pip list\n%time {IMPORTS}",
        f"from IPython.display import display\n{IMPORTS}\ndisplay(1)\nx = (7\n% 2)",
    ],
)
def test_magics_and_shell_commands_are_skipped(course_of, tmp_path, first):
    course = course_of("%%bash\ntouch ran", "%%html\n<b>", first, *ordinary())
    assert problem_of(course.find("motor"))()["eta"] == 0.4
    assert [path.name for path in tmp_path.iterdir()] == ["tema.ipynb"]


def test_a_line_of_a_text_that_looks_like_a_magic_stays(course_of):
    body = "return Solution(letters=len(text))"
    course = course_of(IMPORTS, '%pwd\ntext = """\n% a\n!b"""', DATA, solution(body=body))
    assert problem_of(course.find("motor"))()["letters"] == len("\n% a\n!b")


def test_cells_that_change_a_value_or_come_later_and_files_beside_are_used(course_of, tmp_path):
    (tmp_path / "factor.txt").write_text("7")
    (tmp_path / "my_constants.py").write_text("five = 5")
    cells = ["k = 1\nd = {}", "k = k + 1", "k *= 3", "d['f'] = int(open('factor.txt').read())"]
    body = "return Solution(product=k * d['f'] * later())"
    later = ["from my_constants import five", "def later():\n    return five"]
    course = course_of(IMPORTS, *cells, DATA, solution(body=body), *later)
    assert problem_of(course.find("motor"))()["product"] == 2 * 3 * 7 * 5


def test_two_problems_may_use_the_same_names(course_of):
    second = [prose("## Otro"), DATA, BALANCE.replace("W/Q_in", "1 - W/Q_in"), solution("otro")]
    course = course_of(IMPORTS, *ordinary(), *second)
    problems = list(map(problem_of, course.select(["tema"])))
    assert [problem()["eta"] for problem in problems] == [0.4, 0.6]


def test_one_cell_may_hold_several_problems(course_of):
    pieces = [IMPORTS, DATA, SCHEMATIC, BALANCE, solution("a"), solution("b")]
    course = course_of(prose("# Dos"), "\n".join([*pieces, "explore(a, sliders='W')"]))
    explorers = [shown_in(course.find(id), "explorer", Explorer)[0] for id in "ab"]
    assert [(e.problem.__name__, e.sliders) for e in explorers] == [
        ("a", ["W"]),
        ("b", ["Q_in", "W"]),
    ]
    assert deck_of("a", "b", folder=course.given).html.count('data-part="Working" ') == 2


def test_a_statements_pictures_travel_with_it_and_none_comes_from_the_network(course_of, tmp_path):
    (tmp_path / "a b.png").write_bytes(b"one")
    text = "# Motor\n![x](a%20b.png) ![y](attachment:c.png) ![z](https://example.org/d.png)"
    opening = prose(text, attachments={"c.png": {"image/png": "dHdv"}})
    assert course_of(IMPORTS, opening, *ordinary()[1:]).find("motor").statement == (
        "![x](data:image/png;base64,b25l) ![y](data:image/png;base64,dHdv) z"
    )


@pytest.mark.parametrize("words", [["present", "motor"], ["worksheet", "motor", "--out"]])
@pytest.mark.parametrize(
    ("cells", "said"),
    [
        (["balance = 1\nbalance / 0", solution()], ["cell 4", "line 2", "ZeroDivisionError"]),
        (["balance = (", solution()], ["cell 4", "SyntaxError"]),
        (["balance = input()", solution()], ["cell 4", "EOFError"]),
        (["balance = 1\nraise SystemExit", solution()], ["cell 4", "SystemExit"]),
        (["balance = state('water', p=-1, x=0)", solution()], ["cell 4", "line 1"]),
        ([BALANCE, solution(body="return {}['h']")], ["cell 5", "line 5", "KeyError"]),
        ([BALANCE, solution(body="return 3")], ["cell 5", "return Solution(...)"]),
        (["%run balances.py", solution()], ["cell 5", "NameError", "import in place of %run"]),
    ],
)
def test_a_cell_that_raises_is_named_with_the_mend(
    course_of, command, tmp_path, words, cells, said
):
    course_of(IMPORTS, prose("## Motor\nUn motor."), DATA, *cells)
    code, message = command(*words, *[tmp_path / "out"] * (words[0] == "worksheet"))
    assert code == 2
    for piece in ["tema.ipynb", "Correct the cell", *said]:
        assert piece in message


def test_a_cell_that_raises_does_not_stop_another_problem(course_of):
    course = course_of(IMPORTS, "1 / 0", "def broken(:", *ordinary())
    assert problem_of(course.find("motor"))()["eta"] == 0.4


@pytest.mark.parametrize(
    "content",
    [b'{"cells": [', b"", b"[]", b'{"worksheets": []}', b'{"cells": [3]}', b"\xff\x00\xd8"],
)
def test_a_broken_notebook_is_named(command, tmp_path, content):
    (tmp_path / "roto.ipynb").write_bytes(content)
    code, message = command("list")
    assert code == 2
    assert "roto.ipynb" in message
    assert "move it out" in message


def test_a_folder_without_problems_is_refused(command, tmp_path):
    assert "holds no notebooks" in command("list")[1]
    write(tmp_path / "notas.ipynb", "1 + 1")
    assert "@problem(givens)" in command("list")[1]
    with pytest.raises(ThermoError, match="is not a folder"):
        Course(tmp_path / "missing").find("motor")


def test_twins_and_checkpoints_are_left_out_but_other_duplicates_are_refused(command, tmp_path):
    (tmp_path / ".ipynb_checkpoints").mkdir()
    for name in ("tema", "tema-new", "tema-new2", ".ipynb_checkpoints/tema-checkpoint", "._tema"):
        write(tmp_path / f"{name}.ipynb", IMPORTS, *ordinary())
    code, message = command("list")
    assert (code, message.count("Un motor"), message.count("is left out")) == (0, 1, 2)
    write(tmp_path / "tema-Copy1.ipynb", *ordinary())
    code, message = command("present", "motor")
    assert code == 2
    for piece in ("tema.ipynb, cell 6", "tema-Copy1.ipynb, cell 5", "rename"):
        assert piece in message


def test_a_second_version_of_a_solution_wins_as_in_jupyter(course_of):
    course = course_of(IMPORTS, *ordinary(), solution(body="return Solution(eta=0.5)"))
    assert problem_of(course.find("motor"))()["eta"] == 0.5


def test_a_missing_statement_or_solution_is_reported(course_of):
    tagged = prose("## Sin solución", metadata={"tags": ["statement"]})
    unsolved, unstated = course_of(IMPORTS, DATA, BALANCE, solution(), tagged).remarks()
    assert "tema.ipynb, cell 5" in unsolved
    assert "motor has no statement" in unstated


@pytest.mark.parametrize("name", ["rankine_05", "rankine_12", "motor"])
def test_an_own_problem_has_neither_our_credit_nor_our_printed_answers(course_of, name):
    opening = prose("## Motor\nUn motor.\n\n*Source: UJI, examen de junio.*")
    body = "return Solution(eta_plant=given.W / given.Q_in, other=2)"
    course = course_of(IMPORTS, opening, DATA, solution(name, body))
    section = course.find(name)
    solved = problem_of(section)()
    assert (section.source, section.credit) == ("UJI, examen de junio", "")
    assert [compare(solved, n).answer.printed for n in result_names(solved)] == [None, None]
    assert any("Rename" in remark for remark in course.remarks()) == (name == "rankine_05")


def test_a_translated_problem_keeps_its_credit_and_reaches_the_sheet(command, tmp_path):
    notebook = tmp_path / "03-rankine.ipynb"
    shutil.copy(NOTEBOOKS / notebook.name, notebook)
    reword(notebook, "Problem 1A. The ideal cycle", "Problema 1A. El ciclo ideal")
    reword(notebook, "*Source: UJI, Rankine problem 1, part A.*", "")
    assert Course(tmp_path).find("rankine_01a").credit == credit()
    assert command("worksheet", "rankine_01a", "--out", tmp_path / "out")[0] == 0
    assert "El ciclo ideal" in (tmp_path / "out/sheets/sheet-001.html").read_text("utf-8")


def test_the_template_is_enough_to_start_from_and_is_not_counted(command, tmp_path):
    shutil.copy(NOTEBOOKS / TEMPLATE, tmp_path)
    own = Course(tmp_path).sections
    assert len(own) == 2
    assert not own.keys() & sections().keys()
    slides = deck_of(*own, folder=tmp_path).html
    assert slides.count("<article") == 2
    assert command("worksheet", *own, "--out", tmp_path / "out")[0] == 0
    assert "UJI" not in slides + (tmp_path / "out/sheets/sheet-001.html").read_text("utf-8")


def test_the_untouched_template_gives_way_to_its_copy(command, tmp_path):
    for name in (TEMPLATE, "mine.ipynb"):
        shutil.copy(NOTEBOOKS / TEMPLATE, tmp_path / name)
    reword(tmp_path / "mine.ipynb", "Problem 1. A steam cycle", "Problem 1. Mine")
    code, said = command("list")
    assert (code, said.count("my_cycle  "), "Two problems" in said) == (0, 1, False)
    assert "Using my_cycle and my_furnace of mine.ipynb" in said
    assert Course(tmp_path).find("my_cycle").title == "Mine"
    reword(tmp_path / TEMPLATE, "Problem 1. A steam cycle", "Problem 1. Edited too")
    with pytest.raises(ThermoError, match="Two problems are called my_cycle"):
        Course(tmp_path).find("my_cycle")


def test_an_earlier_releases_untouched_template_gives_way_too(tmp_path):
    fill(tmp_path / "mine", course=notebooks_of(RELEASES[-1]))
    shutil.copy(tmp_path / "mine" / TEMPLATE, tmp_path / "mine" / "copy.ipynb")
    assert Course(tmp_path / "mine").find("my_cycle").chapter.path.name == "copy.ipynb"


def test_a_clash_stops_only_the_commands_that_need_that_problem(command, tmp_path):
    write(tmp_path / "a.ipynb", IMPORTS, *ordinary(), *ordinary("otro", "## Problema 2. Otro"))
    write(tmp_path / "b.ipynb", IMPORTS, *ordinary())
    clash = "Two problems are called motor: in a.ipynb, cell 6"
    code, said = command("list")
    assert (code, said.count("motor  "), clash in said) == (0, 2, True)
    for words, is_stopped in {
        ("worksheet", "otro", "--out", tmp_path / "1"): False,
        ("present", "otro", "--handout", tmp_path / "2.html"): False,
        ("export", tmp_path / "3", "--except", "motor"): False,
        ("worksheet", "motor", "--out", tmp_path / "4"): True,
        ("present", "a", "--handout", tmp_path / "5.html"): True,
        ("export", tmp_path / "6"): True,
    }.items():
        code, said = command(*words)
        assert (code, clash in said) == (2 * is_stopped, is_stopped), words


def test_a_notebook_that_was_never_run_is_exported_with_its_results(course_of, command, tmp_path):
    course_of(IMPORTS, *ordinary(), "report(motor)")
    assert command("export", tmp_path / "site")[0] == 0
    page = (tmp_path / "site/problems/motor.html").read_text("utf-8")
    assert "40.00" in page
    assert "UJI" not in page


@pytest.mark.parametrize("is_packaged", [True, False])
def test_a_problem_can_be_added_to_one_of_our_chapters_without_tags(tmp_path, is_packaged):
    ours = json.loads((NOTEBOOKS / "04-brayton.ipynb").read_text("utf-8"))
    original = Chapter(NOTEBOOKS / "04-brayton.ipynb").sections
    place = original[1].cells[0].index
    ours["cells"][place:place] = json.loads(write(tmp_path / "x", *ordinary()).read_text())["cells"]
    (tmp_path / "x").write_text(json.dumps(ours))
    first, added, *others = Chapter(tmp_path / "x", is_packaged).sections
    assert [len(s.cells) for s in (first, *others)] == [len(s.cells) for s in original]
    assert (added.id, added.title, len(added.cells), added.credit) == ("motor", "Un motor", 5, "")


@pytest.mark.parametrize("release", RELEASES)
def test_a_releases_notebooks_work_as_a_student_edited_them(release, tmp_path):
    fill(tmp_path, course=notebooks_of(release))
    file = tmp_path / "03-rankine.ipynb"
    notebook = json.loads(file.read_text("utf-8"))
    scratch = json.loads(write(tmp_path / "x", "%time 1 / 0", prose("## Mis notas")).read_text())
    place = Chapter(file).sections[0].definition.index
    notebook["cells"][place:place] = scratch["cells"]
    file.write_text(json.dumps(notebook))
    course = Course(tmp_path)
    of_the_chapters = [id for id in course.sections if not id.startswith("my_")]
    assert (sorted(of_the_chapters), course.remarks()) == (sorted(KEY), [])
    section = course.find("rankine_01a")
    assert section.credit == credit()
    assert "Lever rule" in deck_of(section.id, folder=course.given).html
    assert len(shown_in(section, "explorer", Explorer)) == 1


def test_the_notice_names_only_what_the_user_changed(tmp_path, monkeypatch, capsys):
    def notice():
        assert main(["list"]) == 0
        return capsys.readouterr().err

    old, folder = tmp_path / "old", tmp_path / "mine"
    old.mkdir()
    write(old / "04-brayton.ipynb", *ordinary())
    fill(folder, course=old)
    monkeypatch.chdir(folder)
    write(folder / "scratch.ipynb", "1 + 1")
    assert notice() == ""
    fill(folder, get_newer=True)
    assert notice() == "", "an older release's notebook is not a changed one"
    reword(folder / "03-rankine.ipynb", "A steam plant", "Una central")
    write(folder / "tema.ipynb", *ordinary("otro"))
    assert "(03-rankine.ipynb, tema.ipynb). To use them, add: --course ." in notice()
    (folder / RECORD).unlink()
    assert "03-rankine.ipynb" in notice()
    assert "05-engines.ipynb" not in notice()
