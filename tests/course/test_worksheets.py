import gc
import re
import shutil
import signal
import weakref
from itertools import islice

import pytest
from homework_files import contents, key_of, visible, write
from plant import GIVENS
from site_visitor import carnot, own_course

from thermokit import Given, Givens, Q, Solution, problem, warn_if, working
from thermokit.course.chapters import sections
from thermokit.course.homework import answer_key, worksheets
from thermokit.course.pages import markdown
from thermokit.course.running import problem_of
from thermokit.errors import ThermoError
from thermokit.marking.variants import draw_variants
from thermokit.saving import write_new
from thermokit.text.working import working_html


def test_the_same_seed_gives_the_same_files_and_another_does_not(tmp_path):
    for name, seed in (("a", "7"), ("b", "7"), ("c", "8")):
        assert write(tmp_path / name, "--seed", seed) == 0
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert key_of(tmp_path / "a") != key_of(tmp_path / "c")


def test_the_key_answers_the_data_on_the_sheet_and_the_sheet_leaks_nothing(tmp_path):
    assert write(tmp_path) == 0
    sheet = tmp_path / "sheets" / "sheet-002.html"
    rows = [r for r in key_of(tmp_path) if (r["sheet"], r["problem"]) == ("2", "rankine_05")]
    givens = [row for row in rows if row["kind"] == "given"]
    solve = problem_of(sections()["rankine_05"])
    solution = solve(**{row["name"]: Q(float(row["value"]), row["unit"]) for row in givens})
    for row in givens:
        assert re.search(rf"{row['meaning']}\D+{row['value']}\b", visible(sheet))
    numbers = [float(number) for number in re.findall(r"\d+\.?\d*", visible(sheet))]
    for row in (row for row in rows if row["kind"] == "answer"):
        ours = Q(solution[row["name"]]).to(row["unit"]).magnitude
        assert float(row["value"]) == pytest.approx(ours, rel=1e-5)
        assert all(abs(number / ours - 1) > 1e-4 for number in numbers)
    assert sheet.read_text("utf-8").count('<img src="data:image/png') == 3  # the engine has two


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", sections())
def test_every_problem_has_distinct_possible_variants(id, tmp_path):
    assert write(tmp_path, ids=[id], variants=2) == 0
    first, second = (
        [row["value"] for row in key_of(tmp_path) if (row["sheet"], row["kind"]) == (n, "answer")]
        for n in "12"
    )
    assert first != second
    assert sections()[id].title in visible(tmp_path / "sheets" / "sheet-001.html")


def test_a_heater_that_breaks_the_second_law_gets_possible_round_data():
    solve = problem_of(sections()["rankine_09"])
    assert not solve().possible
    for data, solution in islice(draw_variants(solve, seed=3), 4):
        assert solution.possible
        assert data["effectiveness"] < 0.6
        assert all(value == float(f"{value:.3g}") for value in data.values())


def test_it_says_when_there_is_no_possible_variant(tmp_path, monkeypatch, capsys):
    @problem(GIVENS)
    def hopeless(given):
        return Solution(y=1.0, checks=[warn_if(True, "Never.", impossible=True)])

    monkeypatch.setattr(worksheets, "problem_of", lambda section: hopeless)
    assert write(tmp_path, ids=["rankine_05"]) == 2
    assert "no physically possible variants were found" in capsys.readouterr().err
    assert contents(tmp_path) == {}


def test_files_are_overwritten_only_by_force(tmp_path, capsys):
    (tmp_path / "answer-key.csv").write_text("marks")
    assert write(tmp_path) == 2
    assert "--force" in capsys.readouterr().err
    assert contents(tmp_path) == {"answer-key.csv": b"marks"}
    assert write(tmp_path, "--force") == 0
    assert write(tmp_path, "--force", variants=2) == 0
    assert "sheet-003.html is from an earlier run" in capsys.readouterr().err


def test_a_title_stays_text_and_the_csv_suits_excel(tmp_path):
    title = '=1+1, "Año" <script>alert(1)</script>'
    assert write(tmp_path, f"--title={title}", "--decimal-comma", variants=1) == 0
    for page in tmp_path.rglob("*.html"):
        assert "<script>" not in page.read_text("utf-8")
        assert title in visible(page)
    raw = (tmp_path / "answer-key.csv").read_bytes()
    assert raw.startswith(b"\xef\xbb\xbftitle;sheet;")
    assert raw.endswith(b"\r\n")
    rows = key_of(tmp_path, ";")
    assert {row["title"] for row in rows} == {f"'{title}"}
    assert not any("." in row["value"] for row in rows)


def test_long_runs_show_progress_and_absurd_ones_are_refused(tmp_path, capsys):
    assert write(tmp_path, ids=["rankine_01a"], variants=30) == 0
    assert "30 of 30" in capsys.readouterr().err
    assert write(tmp_path / "none", variants=0) == 2
    assert "1 to 2000" in capsys.readouterr().err


def test_the_key_holds_every_state_with_its_reference_and_no_retraced_slip(tmp_path):
    assert (
        write(tmp_path, ids=["refrigeration_10", "rankine_01f", "combustion_06"], variants=1) == 0
    )
    names = {(row["problem"], row["name"]) for row in key_of(tmp_path)}
    assert {("refrigeration_10", f"h_{label}") for label in range(1, 13)} <= names
    assert ("rankine_01f", "T_2_case3") in names
    page = visible(tmp_path / "answer-key.html")
    assert "Reference for R134a: IIR" in page
    assert "source's way" not in page


@pytest.mark.parametrize(
    ("id", "is_sound"),
    [
        ("engines_08", lambda s: 0.9 < s["p_manifold"] / s["p_boost"] < 1.05),
        (
            "combustion_07",
            lambda s: abs(s["excess_air_ratio_from_O2"] / s["excess_air_ratio"] - 1) < 0.02,
        ),
        ("brayton_02", lambda s: 0 < s.given.alpha_1 < 1),
        ("rankine_08", lambda s: s.states[10].p < s.states[8].p),
    ],
)
def test_drawn_data_agree_with_each_other_and_leave_no_part_idle(id, is_sound):
    solutions = [s for _, s in islice(draw_variants(problem_of(sections()[id]), seed=7), 30)]
    assert len(solutions) == 30
    assert all(map(is_sound, solutions))


def test_an_empty_title_is_refused_and_a_problem_in_parts_names_them(tmp_path, capsys):
    assert write(tmp_path, "--title= ") == 2
    assert write(tmp_path, ids=["brayton_01b"]) == 2
    assert "parts are brayton_01a, brayton_01c" in capsys.readouterr().err


def values_of(folder, name):
    return [row["value"] for row in key_of(folder) if row["name"] == name]


@pytest.mark.usefixtures("signals_as_in_a_terminal")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_the_old_homework_whole(tmp_path, monkeypatch, capsys, number):
    assert write(tmp_path) == 0
    before, key_html = contents(tmp_path), answer_key.key_html

    def interrupted(sheet, is_exam):
        if sheet.number == 2:
            signal.raise_signal(number)
        return key_html(sheet, is_exam)

    monkeypatch.setattr(answer_key, "key_html", interrupted)
    with pytest.raises(SystemExit) as stopped:
        raise SystemExit(write(tmp_path, "--force", "--seed", 2))
    assert stopped.value.code == 128 + number
    assert contents(tmp_path) == before


def test_only_our_own_earlier_sheets_are_removed(tmp_path):
    (tmp_path / "class.csv").write_text("Name\nAna\nEva\n")
    assert write(tmp_path, "--roster", tmp_path / "class.csv", variants=None) == 0
    sheets = tmp_path / "sheets"
    shutil.copy(sheets / "sheet-002-Eva.html", sheets / "sheet-002-Eva-marked.html")
    (sheets / "sheet-900.html").write_text("mine")
    assert write(tmp_path, "--force", variants=1) == 0
    assert set(contents(sheets)) == {
        "sheet-001.html",
        "sheet-002-Eva-marked.html",
        "sheet-900.html",
    }


def test_an_unusable_folder_is_found_before_any_problem_runs(tmp_path, monkeypatch):
    monkeypatch.setattr(worksheets, "problem_of", lambda section: pytest.fail("It started."))
    (tmp_path / "sheets").write_text("mine")
    assert write(tmp_path, "--force") == 2


@pytest.mark.parametrize("says_what_varies", [True, False])
def test_the_engine_has_believable_data_in_any_copy(tmp_path, says_what_varies):
    course = tmp_path / "course"
    course.mkdir()
    notebook = sections()["engines_02"].chapter.path.read_text("utf-8")
    if not says_what_varies:
        notebook = re.sub(r"vary=(False|\([^)]*\))", "vary=True", notebook)
    (course / "engines.ipynb").write_text(notebook, "utf-8")
    assert write(tmp_path, "--course", course, ids=["engines_02"], variants=12) == 0
    assert {row["warnings"] for row in key_of(tmp_path)} == {""}
    assert {*values_of(tmp_path, "R_air"), *values_of(tmp_path, "cp")} == {"0.287", "1.1"}
    assert all(41_000 <= float(lhv) <= 45_000 for lhv in values_of(tmp_path, "lhv"))
    peaks = [r["value"] for r in key_of(tmp_path) if (r["kind"], r["name"]) == ("state", "T_3")]
    assert len(peaks) == 12
    assert all(2000 < float(celsius) + 273.15 < 3500 for celsius in peaks)


def test_constants_of_a_lecturers_own_problem_stay_fixed():
    givens = Givens(
        calor=Given(4.18, "kJ/(kg K)", "Calor específico", slider=(3, 5)),
        gamma=Given(1.4, "", "Exponente", slider=(1.2, 1.6)),
        densidad=Given(1000, "kg/m³", "Densidad", slider=(900, 1100)),
        ambiente=Given(1, "atm", "Ambiente", slider=(0.5, 1.5)),
        asked_to_vary=Given(1, "kJ/(kg K)", "Gas", vary=(1, 1.3)),
        caudal=Given(2, "kg/s", "Caudal", slider=(1, 9)),
    )
    solve = problem(givens)(lambda given: Solution(y=given.caudal * given.asked_to_vary))
    drawn = [data for data, _ in islice(draw_variants(solve, 1), 10)]
    moved = {name for name in givens if any(data[name] != givens[name].value for data in drawn)}
    assert moved == {"asked_to_vary", "caudal"}


def test_pressures_stay_apart_whatever_their_names_and_the_start_is_found_once():
    solved = []

    @problem(
        Givens(
            alta=Given(10, "bar", "Alta", slider=(8, 12), whole=True),
            media=Given(900, "kPa", "Media", vary=(800, 1200)),
        )
    )
    def plant(given):
        solved.append(given)
        return Solution(y=given.alta * given.media)

    drawn = [data for data, _ in draw_variants(plant, 1)]
    assert len(drawn) > 5
    assert all(100 * data["alta"] != data["media"] for data in drawn)
    solved.clear()
    next(draw_variants(plant, 2))
    assert len(solved) == 1


def test_a_kept_given_stays_and_its_warning_is_told(tmp_path, capsys):
    assert write(tmp_path, "--keep", "lhv,bore", "--keep", "p_boiler") == 0
    assert (values_of(tmp_path, "lhv"), values_of(tmp_path, "bore")) == (["55100"] * 3, ["10"] * 3)
    assert len(set(values_of(tmp_path, "p_boiler"))) == 1
    assert "engines_02 has a warning on 3 of 3 sheets" in capsys.readouterr().err
    assert any("No hydrocarbon" in row["warnings"] for row in key_of(tmp_path))
    for row in key_of(tmp_path, name="answers-by-student.csv"):
        assert "No hydrocarbon" in row["engines_02 warnings"]
    assert write(tmp_path / "none", "--keep", "lvh") == 2
    assert "names no given" in capsys.readouterr().err
    assert not (tmp_path / "none").exists()


def test_variants_that_run_out_repeat_and_that_is_told(tmp_path, monkeypatch, capsys):
    @problem(Givens(n=Given(2, "", "Cylinders", slider=(1, 4), whole=True)))
    def few(given):
        return Solution(y=2.0 * given.n)

    monkeypatch.setattr(worksheets, "problem_of", lambda section: few)
    assert write(tmp_path, "--moodle", ids=["rankine_05"], variants=6) == 0
    drawn = values_of(tmp_path, "n")
    assert set(drawn[:3]) == set(drawn) == {"1", "3", "4"}
    told = capsys.readouterr().err
    assert "only 3 distinct variants" in told
    assert "The sheets have every variant" in told


def test_the_key_tells_asked_from_steps_in_words_and_holds_each_working(tmp_path):
    assert write(tmp_path, ids=["combustion_08", "rankine_05"], variants=2) == 0
    rows = key_of(tmp_path)
    assert " ".join(rows[0]).startswith("title sheet problem kind name meaning value unit ")
    assert {row["kind"] for row in rows} == {"given", "answer", "state"}
    assert {row["asked"] for row in rows if row["kind"] == "answer"} == {"yes", "no"}
    assert set(values_of(tmp_path, "hot_enough")) & {"yes", "no"}
    by_student = key_of(tmp_path, name="answers-by-student.csv")
    asked = [row for row in rows if (row["sheet"], row["asked"]) == ("2", "yes")]
    for row in asked:
        start = f"{row['problem']} {row['name']}:"
        assert [v for k, v in by_student[1].items() if k.startswith(start)] == [row["value"]]
    sheet = (tmp_path / "sheets" / "sheet-002.html").read_text("utf-8")
    assert sheet.count('class="box"') + sheet.count('value="yes"') == len(asked)
    solve = problem_of(sections()["rankine_05"])
    data = {
        row["name"]: Q(float(row["value"]), row["unit"])
        for row in rows
        if (row["sheet"], row["problem"], row["kind"]) == ("2", "rankine_05", "given")
    }
    page = (tmp_path / "answer-key.html").read_text("utf-8")
    assert (
        working_html(working(solve, **data), "", unfolds=False) in page.partition('id="sheet-2"')[2]
    )
    assert page.index("Asked") < page.index("Steps on the way")


def test_sheets_take_decimal_commas_and_no_endless_decimals(tmp_path):
    options = ["--decimal-comma", "--keep", "bleed_drop_fraction", "--title", "Week 1.2"]
    assert write(tmp_path, *options, ids=["rankine_11"], variants=1) == 0
    sheet = visible(tmp_path / "sheets" / "sheet-001.html")
    assert re.findall(r"\d\.\d", sheet) == ["1.2", "4.0", "3.0"]  # the title and the licences
    assert "0,0017" in sheet
    assert "2/3" in sheet
    assert "66666" not in sheet + visible(tmp_path / "answer-key.html")


def test_solutions_are_not_held_after_their_sheet_is_written(tmp_path, monkeypatch):
    written, key_html = [], answer_key.key_html

    def watched(sheet, is_exam):
        written.append(weakref.ref(sheet.variants[0].solution))
        if sheet.number == 10:
            gc.collect()
            assert sum(solution() is not None for solution in written) <= 3
        return key_html(sheet, is_exam)

    monkeypatch.setattr(answer_key, "key_html", watched)
    assert write(tmp_path, "--moodle", ids=["rankine_01a"], variants=10) == 0
    assert len(written) == 10


def test_a_table_that_cannot_be_saved_whole_leaves_the_old_file(tmp_path, monkeypatch):
    def full_disk(path, content):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    (tmp_path / "steam.csv").write_text("old")
    monkeypatch.setattr(type(tmp_path), "write_bytes", full_disk)
    with pytest.raises(ThermoError, match="No space left"):
        write_new(tmp_path / "steam.csv", b"new", overwrite=True)
    assert contents(tmp_path) == {"steam.csv": b"old"}


OWN_WORDS = "See Table 3.2 by 12.01.2027 at http://10.0.0.1/v1.2. It costs $5 per GJ and $40 a day."


def test_decimal_commas_and_formulas_leave_a_lecturers_words_alone(tmp_path):
    _, data, solution, _ = carnot("motor")
    statement = f"## Motor 2.1\n\n{OWN_WORDS} " + r"$\text{T<T_sat}$, 10$^3$, $\frac{1}{$"
    data = data.replace('800, "K", "Foco"', '800.5, "K", "Foco 1.5", vary=False')
    course = own_course(tmp_path / "course", "from thermokit import *", statement, data, solution)
    options = ["--course", course, "--decimal-comma", "--moodle", "--exam"]
    assert write(tmp_path, *options, ids=["motor"], variants=1) == 0
    sheet, key = (visible(tmp_path / name) for name in ("all-sheets.html", "answer-key.html"))
    bank = (tmp_path / "moodle.xml").read_text("utf-8")
    for page in (sheet, bank):
        assert OWN_WORDS in page
    for page in (sheet, key, bank):
        assert all(words in page for words in ("Motor 2.1", "Foco 1.5", "800,5"))
    assert "62,52" in key
    assert "T<T_sat" in sheet
    assert r"\frac{1" in sheet
    assert (tmp_path / "all-sheets.html").read_text("utf-8").count("<math") == 2


@pytest.mark.parametrize(
    ("words", "formulas"),
    [
        ("5 $/GJ and 40 $/t", 0),
        ("5$/GJ and 40$/t", 0),
        ("US$5 and US$40, or $5-$6", 0),
        ("$5 buys $h_1$", 1),
        ("CO$_2$, $ x = 1 $, $ x $, $2 x$ and $$y$$", 5),
    ],
)
def test_prices_are_text(words, formulas):
    assert markdown(words).count("<math") == formulas


def data_by_student(folder):
    rows = [row for row in key_of(folder) if row["kind"] == "given"]
    return {
        name: [(r["sheet"], r["name"], r["value"]) for r in rows if r["student"] == name]
        for name in {row["student"] for row in rows}
    }


def test_a_student_keeps_their_data_whoever_comes_or_goes(tmp_path, capsys):
    def run(folder, *rows, seed=1):
        (tmp_path / "class.csv").write_text("\n".join(["Name,ID", *rows]), "utf-8")
        options = ["--roster", tmp_path / "class.csv", "--force", "--seed", seed]
        assert write(tmp_path / folder, *options, ids=["rankine_01a"], variants=None) == 0
        return data_by_student(tmp_path / folder)

    first = run("a", "Bo Li,2", "Eva Gil,3", "Zoe Paz,4")
    sheet = (tmp_path / "a/sheets/sheet-003-Zoe-Paz.html").read_bytes()
    later = run("a", "Abel Roca,1", "Eva Gil Mas,3", "Zoe Paz,4")
    assert (later["Zoe Paz"], later["Eva Gil Mas"]) == (first["Zoe Paz"], first["Eva Gil"])
    assert (tmp_path / "a/sheets/sheet-003-Zoe-Paz.html").read_bytes() == sheet
    assert later["Abel Roca"][0][0] == "4"
    assert "No longer on the list, with their sheets: 'Bo Li' (1)" in capsys.readouterr().err
    assert run("a", "Bo Li,2", "Zoe Paz,4")["Bo Li"] == first["Bo Li"]
    elsewhere = run("b", "Abel Roca,1", "Zoe Paz,4")
    assert [row[1:] for row in elsewhere["Zoe Paz"]] == [row[1:] for row in first["Zoe Paz"]]
    assert run("a", "Bo Li,2", seed=2)["Bo Li"] != first["Bo Li"]
    assert "can no longer be marked here" in capsys.readouterr().err


def test_a_later_run_keeps_a_table_that_was_filled_in(tmp_path, capsys):
    table = tmp_path / "answers-to-fill.csv"
    assert write(tmp_path, ids=["rankine_01a"], variants=1) == 0
    assert write(tmp_path, "--force", ids=["rankine_01a"], variants=2) == 0
    assert len(key_of(tmp_path, name=table.name)) == 2
    table.write_bytes(typed := table.read_bytes().replace(b"2,,,,", b"2,,,,35"))
    assert write(tmp_path, "--force", ids=["rankine_01a"], variants=3) == 0
    assert table.read_bytes() == typed
    assert "holds answers, so it stays" in capsys.readouterr().err


def test_an_exam_has_the_own_data_the_points_and_one_key(tmp_path, capsys):
    assert write(tmp_path, "--exam", "--points", "eta_plant=2.5,engines_02=12") == 0
    assert values_of(tmp_path, "p_boiler") == ["10"] * 3
    sheet = visible(tmp_path / "sheets" / "sheet-003.html").replace("\u00a0", " ")
    assert re.search(r"Plant efficiency\D*\(2.5 points\)", sheet)
    assert all(total in sheet for total in ("(11.5 points)", "(12 points)", "(1 point)"))
    assert visible(tmp_path / "answer-key.html").count("Asked") == 2
    assert "export --except rankine_05 engines_02" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("eta_plnt=2", "Did you mean"),
        ("eta_plant=-1", "not a name and a number"),
        ("eta_plant=5,rankine_05=4", "4 in all, but its answers have 5"),
    ],
)
def test_points_that_cannot_be_are_refused(tmp_path, capsys, setting, cause):
    assert write(tmp_path, "--points", setting, ids=["rankine_05"]) == 2
    assert cause in capsys.readouterr().err
