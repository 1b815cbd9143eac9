import csv
import re
from html import unescape
from itertools import islice

import pytest
from plant import GIVENS

from thermokit import Q, Solution, problem, warn_if
from thermokit.cli import main
from thermokit.course.chapters import sections
from thermokit.course.homework import worksheets
from thermokit.course.running import problem_of
from thermokit.problems.variants import draw_variants


def write(folder, *more, ids=("rankine_05", "engines_02"), variants=3):
    return main(["worksheet", *ids, "--variants", str(variants), "--out", str(folder), *more])


def contents(folder):
    return {str(file.relative_to(folder)): file.read_bytes() for file in folder.rglob("*.*")}


def key_of(folder, delimiter=","):
    with (folder / "answer-key.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def visible(file):
    body = file.read_text("utf-8").partition("<body>")[2]
    return unescape(re.sub(r"<[^>]*>", " ", body)).replace("\u202f", "")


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


@pytest.mark.parametrize("id", sections())
def test_every_problem_has_distinct_possible_variants(id, tmp_path):
    assert write(tmp_path, ids=[id], variants=2) == 0
    first, second = (
        [row["value"] for row in key_of(tmp_path) if (row["sheet"], row["kind"]) == (n, "answer")]
        for n in "12"
    )
    assert first != second
    assert sections()[id].title in visible(tmp_path / "sheets" / "sheet-001.html")


def test_a_heater_that_breaks_the_second_law_gets_lawful_round_data():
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
    assert "1 to 500" in capsys.readouterr().err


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
