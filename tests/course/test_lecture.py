"""`thermokit present`: its arguments, and what its slides hold."""

import re
import shutil
from html import unescape
from itertools import groupby
from pathlib import Path

import pytest
from lecturer import IMPORTS, deck_of, lecture_of, ordinary, prose, write
from PIL import Image

from thermokit.cli import main, present
from thermokit.course.chapters import TEMPLATE, chapters, credit, sections
from thermokit.course.lecture.screens import Block, cut
from thermokit.course.lecture.steps import passages
from thermokit.course.running import shown_in
from thermokit.course.trees import tree_of
from thermokit.problems.working import Working
from thermokit.resources import NOTEBOOKS
from thermokit.text.working import working_html

CHAPTERS = [chapter for chapter in chapters() if chapter.sections]
FIRST = [chapter.sections[0].id for chapter in CHAPTERS]


def words_of(html):
    pattern = r"<(svg|style|script).*?</\1>|<[^>]*>"
    return unescape(re.sub(pattern, " ", html, flags=re.DOTALL))


def screens_of(deck, part):
    html = deck.html.partition("</style>")[2].replace("template", "div")
    return tree_of(html).select(f'section[data-part="{part}"] > main')


def outline_of(lecture):
    return [topic.section.id if topic.section else topic.heading for topic in lecture.topics]


@pytest.fixture
def started(monkeypatch):
    """The problems and Voilà's options that a command line leads to."""
    noted = {}

    def write_lecture(course, lecture, folder):
        noted["ids"] = [section.id for section in lecture.sections]
        return folder / "lecture.ipynb"

    monkeypatch.setattr("thermokit.course.lecture.notebook.write_lecture", write_lecture)
    monkeypatch.setattr(present, "serve", lambda _, words, *a, **k: noted.update(options=words[1:]))
    return noted


def test_it_takes_ids_problems_with_parts_and_chapters(started):
    main(["present", "rankine_05", "--port", "9000", "rankine_06", "--no-browser", "rankine_05"])
    assert started["ids"] == ["rankine_05", "rankine_06"]
    assert started["options"][:3] == ["--Voila.ip=127.0.0.1", "--template=thermokit", "--token"]
    assert started["options"][-2:] == ["--port=9000", "--no-browser"]
    main(["present", "rankine_01", "--parts", "meaning"])
    assert started["ids"] == [f"rankine_01{part}" for part in "abcdef"]
    main(["present", "brayton", "--parts=formulas"])
    assert started["ids"] == [s.id for s in sections()["brayton_02"].chapter.sections]
    main(["present", "brayton", "boilers_01", "--route", "--parts", "Meaning,", "questions"])
    assert started["ids"] == [f"brayton_0{n}" for n in ("1c", "1d", 4, 7)] + ["boilers_01"]


def test_the_users_options_replace_ours(started):
    own = ["--token=abc", "--Voila.ip=localhost", "--template=lab"]
    main(["present", "boilers_01", "--token", "abc", "--Voila.ip", "localhost", "--template=lab"])
    assert [option for option in started["options"] if "cull" not in option] == own


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("rankine_05 stray", "no problem called 'stray'"),
        ("rankine_05 --no-browser 9000", "no problem called '9000'"),
        ("rankine_05 --token rankine_06", "would be the access token"),
        ("rankine_05 --port rankine_06", "not a port"),
        ("rankine_05 --port", "needs a value"),
        ("rankine_05 --prot=9000", "Did you mean --port"),
        ("rankine_05 --handuot=a.html", "Did you mean --handout"),
        ("rankine_05 -x", "no option"),
        ("--no-browser", "Name the problems"),
        ("rankine_05 --parts workings", "Did you mean working"),
        ("--parts working rankine_05", "Write the problems before --parts"),
        ("refrigeraton", "Did you mean refrigeration"),
        ("engines_1", "Did you mean engines_01?"),
        ("week3.ipynb", "add --course FOLDER"),
        ("tables-and-charts", "07-tables-and-charts.ipynb has no problem"),
        ("rankine_05 --route", "needs a chapter"),
        ("rankine_05 --leave-room", "Add --handout"),
        ("rankine_05 --handout notes.pdf", "ends in .html"),
    ],
)
def test_a_stray_argument_is_refused(started, capsys, words, said):
    assert main(["present", *words.split()]) == 2
    assert said in capsys.readouterr().err
    assert started == {}


def test_every_option_of_voila_is_passed_on():
    from voila.app import Voila

    assert set(present.VOILA_FLAGS) >= {f"--{name}" for name in Voila.flags}
    assert set(present.VOILA_SETTINGS) >= {f"--{name}" for name in Voila.aliases}


def test_a_chapter_has_its_theory_in_place_and_ends_on_its_formulas():
    assert outline_of(lecture_of("combustion", route=True)) == [
        *("Combustion", "One reaction for every fuel", "combustion_01"),
        *("Reading the air from the flue gas", "combustion_03", "Heat and the flame"),
        *("combustion_04", "combustion_09", "Formula sheet"),
    ]
    assert outline_of(lecture_of("combustion_01")) == ["combustion_01"]
    assert outline_of(lecture_of("combustion_01", parts=["theory", "meaning"])) == [
        *("Combustion", "One reaction for every fuel", "combustion_01")
    ]


def test_an_essay_on_all_the_problems_is_not_on_the_short_route():
    assert outline_of(lecture_of("brayton", parts=["theory"]))[-1] == "Where the work is lost"
    assert "Where the work is lost" not in outline_of(lecture_of("brayton", route=True))


@pytest.mark.parametrize(
    "chapter",
    [
        pytest.param(c, id=c.path.stem, marks=[pytest.mark.exhaustive] * bool(n))
        for n, c in enumerate(CHAPTERS)
    ],
)
def test_the_theory_has_every_line_of_its_derivations_and_nothing_of_the_notebook(chapter):
    lecture = lecture_of(chapter.path.stem, parts=["theory", "formulas"])
    deck = deck_of(chapter.path.stem, parts=["theory", "formulas"])
    things = [thing for topic in lecture.topics for thing in topic.parts[0].things]
    lines = sum(t._repr_latex_().count(" & ") for t in things if hasattr(t, "_repr_latex_"))
    theory, formulas = (screens_of(deck, part) for part in ("Theory", "Formulas"))
    assert sum(len(main.select(".equation")) for main in theory + formulas) == lines > 20
    assert not [main for main in theory if main.select("* + .equation:not(.step)")]
    assert not [main for main in formulas if main.select(".step")]
    pattern = r"Contents|Run All|one evening|\bcell\b|\bbutton\b|Next:|\\frac|\$|`"
    assert not re.search(pattern, words_of(deck.html))


@pytest.mark.parametrize(
    "id",
    [pytest.param(id, marks=[pytest.mark.exhaustive] * (id not in FIRST)) for id in sections()],
)
def test_the_slides_name_no_function_and_lose_no_number_of_the_working(id):
    deck = deck_of(id)
    code = rf"{id}|\b(explore|working|state|Equations)\(|\\frac|\$|`"
    assert not re.search(rf"{code}|\b(list|table)\s+above", words_of(deck.html))
    work = shown_in(sections()[id], "working", Working)[0]
    in_notebook, on_slides = (
        set(re.findall(r"\d[\d.]*", words_of(html)))
        for html in (
            working_html(work, "", unfolds=False).partition("<details")[0],
            "".join(map(str, screens_of(deck, "Working"))),
        )
    )
    assert in_notebook <= on_slides


@pytest.mark.parametrize(
    ("id", "cases"),
    [
        ("brayton_01a", ["First model: constant specific heats"]),
        ("boilers_13", ["All cases", "Parallel flow", "Counterflow"]),
        ("boilers_14", ["First case", "With throttled steam"]),
        ("rankine_01f", ["First case", "Case 2", "Case 3", "All cases"]),
        ("engines_03", ["All cases", "The Diesel cycle", "The dual cycle"]),
        ("rankine_01a", [None]),
    ],
)
def test_every_screen_of_a_working_with_cases_names_its_case(id, cases):
    tops = (
        main.select_one(".case") for main in screens_of(deck_of(id, parts=["working"]), "Working")
    )
    assert [case for case, _ in groupby(top and top.get_text() for top in tops)] == cases


def test_by_section_a_key_press_adds_a_whole_section():
    work = shown_in(sections()["rankine_01a"], "working", Working)[0]
    by_step, by_section = (
        deck_of("rankine_01a", parts=["working"], by_section=by) for by in (False, True)
    )
    credit = 1
    assert by_step.steps == sum(len(p.rows) if p.title else 1 for p in passages(work)) + credit
    assert by_section.steps == len(list(passages(work))) + credit


@pytest.mark.exhaustive
def test_the_manuals_numbers_of_screens_are_the_commands(started, capsys):
    manual = (Path(__file__).parents[2] / "docs/lecture.md").read_text("utf-8")
    rows = re.findall(r"^\| (?:No option|`(.*)`) \| (\d+) \| (\d+) \|$", manual, re.MULTILINE)
    assert len(rows) == 4
    for options, screens, steps in rows:
        main(["present", "rankine", *options.split()])
        assert f"{screens} screens, in {steps} steps" in capsys.readouterr().out


def test_a_long_list_goes_on_over_several_screens_and_keeps_its_numbers():
    items = "".join(f"<li>Item {n}</li>" for n in range(1, 41))
    screens = cut([Block(tree_of(f"<ol>{items}</ol>").ol)], 28, 1224)
    lists = [block.node for screen in screens for block in screen]
    assert len(screens) == 3
    assert [li.get_text() for ol in lists for li in ol] == [f"Item {n}" for n in range(1, 41)]
    assert [ol.li.get_text() for ol in lists] == [f"Item {ol['start']}" for ol in lists]


def test_the_reasoning_has_the_problems_equations_and_no_sentence_about_python(tmp_path):
    *opening, solution = ordinary()
    remark = prose("Primer principio. Llamamos a `Equations` para ello.")
    write(tmp_path / "t.ipynb", IMPORTS, 'Equations("Otra: b = W")', *opening, remark, solution)
    (reasoning,) = screens_of(deck_of("motor", folder=tmp_path), "Reasoning")
    found = re.findall("Otra|Rendimiento|Primer|Llamamos", str(reasoning))
    assert found == ["Primer", "Rendimiento"]


def test_a_lecturers_theory_is_shown_and_a_broken_cell_of_it_stops_nothing(
    tmp_path, started, capsys
):
    theory = [prose("# Motores\n\nTexto.\n\n## El ciclo\n\nMás."), IMPORTS, "1 / 0"]
    hidden = prose("Secreto", metadata={"tags": ["no-slides"]})
    ending = [prose("## Formulario"), 'Mathematics("Rendimiento: eta = W/Q_in")']
    write(tmp_path / "tema.ipynb", *theory, hidden, *ordinary(), *ending)
    main(["present", "tema", "--course", str(tmp_path)])
    assert started["ids"] == ["motor"]
    assert "Left out: tema.ipynb, cell 3 ('1 / 0'), line 1: ZeroDivision" in capsys.readouterr().err
    lecture = lecture_of("tema", folder=tmp_path)
    assert outline_of(lecture) == ["Motores", "El ciclo", "motor", "Formulario"]
    words = words_of(deck_of("tema", folder=tmp_path).html)
    assert re.findall("Left out|Secreto|UJI", words) == ["Left out"]
    assert main(["present", "tema", "--route", "--course", str(tmp_path)]) == 2
    assert "has no short route" in capsys.readouterr().err
    assert main(["present", "motor", "--parts", "questions", "--course", str(tmp_path)]) == 2
    assert "motor has no questions" in capsys.readouterr().err


def test_a_lecturers_formulas_pictures_and_plots_reach_the_slides(tmp_path, capsys):
    Image.new("RGB", (4, 4)).save(tmp_path / "mi foto.png")
    pictures = '<img width="300" src="mi foto.png">\n\n![a](mi%20foto.png "b") ![c](falta.png)'
    formula = r"\begin{eqnarray} q &= h_5 \\ w &= 1 \end{eqnarray}"
    plots = ["import matplotlib.pyplot as plt\nplt.plot([1, 2])\nplt.show()", "plt.subplots()[0]"]
    cells = [prose(f"# Tema\n\n{formula}\n\n{pictures}"), *plots, IMPORTS, *ordinary()]
    write(tmp_path / "tema.ipynb", *cells)
    theory = screens_of(deck_of("tema", folder=tmp_path), "Theory")
    assert [img["src"][:14] for main in theory for img in main("img")] == ["data:image/png"] * 4
    assert len(theory[0]("mtr")) == 2
    assert "tema.ipynb, cell 1 ('# Tema'): the picture falta.png" in capsys.readouterr().out


def test_a_copy_of_the_template_keeps_its_instructions_off_the_slides(tmp_path):
    shutil.copy(NOTEBOOKS / TEMPLATE, tmp_path / "mine.ipynb")
    assert outline_of(lecture_of("mine", folder=tmp_path)) == ["my_cycle", "my_furnace"]
    deck = deck_of("mine", folder=tmp_path)
    assert not re.search(r"Write |Solution|\w_\w", words_of(deck.html))
    labels = [card["label"] for explorer in deck.explorers for card in explorer.view()["cards"]]
    assert [label for label in labels if "_" in label] == []


def test_our_problems_keep_their_credit_whichever_parts_are_shown():
    assert credit() in deck_of("boilers_01", parts=["working"]).html
