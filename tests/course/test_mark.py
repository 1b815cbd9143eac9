"""`thermokit mark`: from files and tables to marks, feedback and the lecturer's page."""

import csv
import json
import os
import shutil
import zipfile

import pytest
from homework_files import contents, key_of, visible, write
from openpyxl import Workbook
from released import RELEASES, run_release
from site_visitor import carnot, own_course

from thermokit.cli import main
from thermokit.course.chapters import sections
from thermokit.course.homework import hand_ins, mark_pages, marks

CLASS = "Name,ID,Email\nAna Gil,007,a@example.org\nBo Li,8,b@example.org\nEva Mas,9,e@example.org"
ASKED = 10 + 7


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    (folder / "class.csv").write_text(CLASS)
    options = ["--roster", folder / "class.csv"]
    assert write(folder / "week", *options, ids=["rankine_05", "combustion_08"], variants=None) == 0
    return folder / "week"


@pytest.fixture
def week(made, tmp_path):
    return shutil.copytree(made, tmp_path / "week")


def mark(folder, answers, *more):
    return main(["mark", str(folder), str(answers), *map(str, more)])


def marked(folder, answers, *more):
    assert mark(folder, answers, "--force", *more) == 0
    return {row["student"]: row for row in key_of(folder, name="marks.csv")}


def right_rows(folder):
    return key_of(folder, name="answers-by-student.csv")


def column(row, name):
    return next(heading for heading in row if f" {name}:" in heading)


def scaled(row, factor, *names):
    return row | {column(row, name): factor * float(row[column(row, name)]) for name in names}


def saved(folder, rows, delimiter=",", encoding="utf-8"):
    with (path := folder.parent / "answers.csv").open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)
    return path


def file_of(folder, index, changes=None, **facts):
    """What the button of a sheet saves, with the right answers but for `changes`."""
    sheet = json.loads((folder / "homework.json").read_bytes())["sheets"][index]
    problems = {}
    for id, drawn in sheet["drawn"].items():
        answers = {n: (changes or {}).get(n, str(v)) for n, v in drawn["answers"].items()}
        problems[id] = {"data": drawn["code"], "answers": answers}
    who = dict(zip(("student", "student_id", "email"), sheet["student"], strict=True))
    own = {"format": "thermokit-answers", "version": 1, "sheet": sheet["number"], **who}
    return json.dumps(own | {"saved": "2027-01-01T10:00:00Z", "problems": problems} | facts)


def zipped(folder, files):
    with zipfile.ZipFile(path := folder.parent / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def test_the_key_earns_every_point_and_the_empty_table_none(week):
    rows = marked(week, week / "answers-by-student.csv").values()
    assert [(r["student_id"], r["mark"], r["out_of"], r["status"]) for r in rows] == [
        (id, str(ASKED), str(ASKED), "marked") for id in ("007", "8", "9")
    ]
    assert len(list((week / "feedback").iterdir())) == 3
    rows = marked(week, week / "answers-to-fill.csv").values()
    assert {(row["mark"], row["status"]) for row in rows} == {("", "absent")}
    assert list((week / "feedback").iterdir()) == []


def test_an_error_carried_forward_costs_once_and_its_cause_is_named(week):
    ana, bo, eva = right_rows(week)
    ana = scaled(ana, 1.2, "W_turbine", "P_electric", "eta_plant")
    bo, eva = scaled(bo, 1000, "eta_plant"), scaled(eva, 1000, "eta_plant")
    eva[column(eva, "h_2")] = ""
    rows = marked(week, saved(week, [ana, bo, eva]), "--points", "eta_plant=3")
    assert [row["mark"] for row in rows.values()] == ["18", "16", "15"]
    assert (rows["Ana Gil"]["out_of"], rows["Ana Gil"]["rankine_05"]) == ("19", "11")
    feedback = visible(week / "feedback" / "feedback-001-Ana-Gil.html")
    assert feedback.count("An error costs once") == 2
    assert "W_turbine" not in feedback
    page = " ".join(visible(week / "marks.html").split())
    assert "2 : Plant efficiency. It is too large by a factor of 1000" in page
    assert "Plant efficiency 33 % 0 1 2 0 0" in page
    assert "None were found" in page


@pytest.mark.parametrize("typed", ["0", "1"])
def test_one_number_in_every_box_earns_nothing(week, typed):
    row = {k: typed if ":" in k else v for k, v in right_rows(week)[0].items()}
    assert marked(week, saved(week, [row]))["Ana Gil"]["rankine_05"] == "0"


def test_a_table_as_people_save_it_gives_the_same_marks(week, capsys):
    rows = right_rows(week)[::-1]
    for row in rows:
        row["student_id"] = row["student_id"].lstrip("0")
        row["student"] = ", ".join(row["student"].upper().split()[::-1])
        row[column(row, "Q_in")] = f"{float(row[column(row, 'Q_in')]) * 1000:.0f} kW"
        power = float(row.pop(heading := column(row, "P_electric")))
        row["Q7_" + heading.replace("[MW]", "[kW]")] = str(1000 * power)
        row["Plant efficiency"] = row.pop(column(row, "eta_plant"))
        row |= {k: v.replace(".", ",") for k, v in row.items() if k != "email"} | {"Timestamp": "x"}
        heading = column(row, "h_4")
        row[heading.upper()] = row.pop(heading)
        del row["sheet"]
    book = Workbook()
    for cells in (["Week 3"], [], rows[0], *(row.values() for row in rows)):
        book.active.append(list(cells))
    book.save(week.parent / "answers.xlsx")
    for path in (saved(week, rows, ";", "utf-16"), week.parent / "answers.xlsx"):
        assert {(r["percent"], r["status"]) for r in marked(week, path).values()} == {
            ("100", "marked")
        }
        told = capsys.readouterr().err
        assert "not used: 'Timestamp'." in told
        assert "P_electric in 'kW'" in told


def test_a_forms_table_with_numbered_questions_and_units_in_parentheses(week, capsys):
    rows = right_rows(week)
    for number, row in enumerate(rows, 1):
        row |= {"ID": number, "Start time": "1/9/26", "email": "anonymous"}
        row["W_turbine (kW)"] = 1000 * float(row.pop(column(row, "W_turbine")))
        row["3. Plant efficiency (required)"] = row.pop(column(row, "eta_plant"))
        del row["sheet"], row["student_id"]
    found = marked(week, saved(week, rows)).values()
    assert {(row["percent"], row["status"]) for row in found} == {("100", "marked")}
    told = capsys.readouterr().err
    assert "W_turbine in 'kW'" in told
    assert "so the sheet's holds: '3. Plant efficiency (required)'" in told


@pytest.mark.parametrize(("flags", "points"), [([], "no"), (["--decimal-comma"], "its")])
def test_a_point_that_may_mark_thousands_is_listed(tmp_path, flags, points):
    assert write(week := tmp_path / "week", *flags, ids=["rankine_05"], variants=1) == 0
    right = json.loads((week / "homework.json").read_bytes())["sheets"][0]["drawn"]["rankine_05"]
    typed = {
        "h_2": f"{right['answers']['h_2'] / 1000:.3f}",
        "eta_plant": f"{right['answers']['eta_plant']:.3f}",
    }
    (row,) = marked(week, zipped(week, {"a.json": file_of(week, 0, typed)})).values()
    assert row["mark"] == ("10" if flags else "9")
    assert row["remarks"] == (
        f"rankine_05 h_2: '{typed['h_2']}' fits only if its point marks thousands. It has "
        f"{points} points."
    )


def test_a_later_file_with_empty_boxes_does_not_replace_a_filled_one(week):
    empty = json.loads(file_of(week, 0, saved="2028"))
    for problem in empty["problems"].values():
        problem["answers"] = {}
    files = {"a.json": file_of(week, 0), "b.json": json.dumps(empty)}
    row = marked(week, zipped(week, files))["Ana Gil"]
    assert row["mark"] == str(ASKED)
    assert "b.json has every box empty" in row["remarks"]


def test_what_is_not_clear_is_listed_and_gets_no_silent_zero(week, capsys):
    ana, bo, eva = right_rows(week)
    nobody = {"sheet": "", "student_id": "", "email": ""}
    rows = [
        ana | nobody | {"sheet": "1", "student": "Ana", column(ana, "h_2"): "no idea"},
        bo,
        scaled(bo, 2, "eta_plant"),
        eva | nobody | {"student": "Eva Paz"},
        eva | nobody | {"student": "Iu Pi", "sheet": "3"},
        eva | {"student_id": "8"},
    ]
    found = marked(week, saved(week, rows))
    assert [(r["mark"], r["status"]) for r in found.values()] == [
        (str(ASKED - 1), "check"),
        ("", "check"),
        ("", "absent"),
    ]
    told, page = capsys.readouterr().err, visible(week / "marks.html")
    for words in (
        "though it has the name 'Ana'",
        "'no idea' could not be read",
        f"row 3 earns {ASKED}; answers.csv, row 4 earns {ASKED - 1}. Remove all but one",
        "row 5 was not marked. No sheet has the name 'Eva Paz'",
        "Sheet 3 is for 'Eva Mas', not 'Iu Pi'",
        "belong to different students",
    ):
        assert words in told
        assert words in page


@pytest.mark.parametrize("between", ["/", "_"])
def test_moodles_zip_with_a_double_a_photo_and_a_classmates_file(week, between):
    ana, bo, eva = (
        f"{n}_12_assignsubmission_file{between}" for n in ("Ana Gil", "Bo Li", "Eva Mas")
    )
    files = {
        f"{ana}a (1).json": file_of(week, 0, {"eta_plant": "9"}, saved="2027-01-01T09:00:00Z"),
        f"{ana}a.json": file_of(week, 0).encode("utf-8-sig"),
        f"{bo}a.json": file_of(week, 0, {"h_2": "1"}, saved="2099"),
        f"{eva}photo.jpg": b"\xff\xd8" * 100_000,
        "__MACOSX/._a.json": "x",
    }
    rows = marked(week, zipped(week, files))
    assert [row["mark"] for row in rows.values()] == [str(ASKED), "", ""]
    assert "The one saved last counts" in rows["Ana Gil"]["remarks"]
    assert "It is the sheet of 'Ana Gil'" in rows["Bo Li"]["remarks"]
    assert "photo.jpg was not marked" in rows["Eva Mas"]["remarks"]
    assert "MACOSX" not in visible(week / "marks.html")


def test_answers_to_other_data_are_not_marked_and_a_classmates_are_shown(week, tmp_path):
    (folder := tmp_path / "in").mkdir()
    ana, bo, eva = (json.loads(file_of(week, n)) for n in range(3))
    for id in ana["problems"]:
        ana["problems"][id]["data"] = "last week"
    bo["problems"]["rankine_05"]["answers"] = eva["problems"]["rankine_05"]["answers"]
    for number, content in enumerate((ana, bo, eva)):
        (folder / f"{number}.json").write_text(json.dumps(content))
    rows = marked(week, folder)
    assert rows["Ana Gil"]["mark"] == ""
    assert "another homework" in rows["Ana Gil"]["remarks"]
    page = " ".join(visible(week / "marks.html").split())
    assert page.count("numbers fit") == 1
    assert (
        "(sheet 2), in From fuel to electricity: 10 of 10 numbers fit the data of Eva Mas" in page
    )


def test_students_files_stay_text_and_are_unpacked_nowhere(week, tmp_path, capsys):
    typed = {
        "h_2": "<img src=x onerror=a()>",
        "h_x": "=cmd|x",
        "h_y": "__import__('os')",
        "h_4": "9" * 999,
    }
    files = {
        "../../out<script>.json": file_of(week, 0, typed | {"Q_in": "\ud800\x1b[2J"}),
        "/abs.json": file_of(week, 1, sheet="x", student="=A1", student_id="", email=""),
        "deep.json": "[" * 90_000,
        "huge.json": "9" * 9_000,
        "bomb.json": " " * 20_000_000,
        "list.json": file_of(week, 2, problems=[1]),
        "later.json": file_of(week, 2, version=2),
        "inner.zip": "PK",
    }
    path, before = zipped(week, files), set(tmp_path.rglob("*"))
    rows = marked(week, path)
    assert [row["status"] for row in rows.values()] == ["check", "absent", "absent"]
    assert rows["Ana Gil"]["remarks"].count("could not be read") == 5
    told = capsys.readouterr().err
    assert told.count("was not marked") == 7
    assert "\x1b" not in told
    new = {p.name for p in set(tmp_path.rglob("*")) - before}
    assert new == {"marks.csv", "marks.html", "feedback", "feedback-001-Ana-Gil.html"}
    for page in (week / "marks.html", *(week / "feedback").iterdir()):
        assert not any(tag in page.read_text("utf-8") for tag in ("<img", "<script"))
        assert typed["h_2"] in visible(page)


def test_links_and_pipes_are_not_opened(week, tmp_path, capsys):
    (folder := tmp_path / "in").mkdir()
    (folder / "link.json").symlink_to(week / "homework.json")
    os.mkfifo(folder / "pipe.json")
    assert mark(week, folder) == 0
    assert capsys.readouterr().err.count("a link or a device") == 2


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("none.zip", None, "does not exist"),
        ("a.zip", "PK", "is damaged"),
        ("a.csv", "student,x\nAna,1", "no column of this homework"),
        ("a.csv", "h_2,h_x\n1,2", "does not say whose"),
        ("a.csv", "sheet,h_2,rankine_05 h_2\n1,2,3", "two columns for rankine_05 h_2"),
        ("a.csv", "sheet,h_2\n1,2831,5", "row 2, has more cells"),
        pytest.param("a.csv", "sheet,h_2\n" + "1,2\n" * 10_001, "10,000 rows", id="long"),
    ],
)
def test_bad_answers_are_refused_and_nothing_is_written(week, capsys, name, content, cause):
    before, path = contents(week), week.parent / name
    if content:
        path.write_text(content)
    assert mark(week, path) == 2
    assert cause in capsys.readouterr().err
    assert contents(week) == before


def test_too_many_files_are_refused(week, monkeypatch, capsys):
    monkeypatch.setattr(hand_ins, "MOST_HAND_INS", 2)
    assert mark(week, zipped(week, dict.fromkeys("abc", ""))) == 2
    assert "more than 2 files" in capsys.readouterr().err


def test_earlier_marks_stay_unless_all_the_new_ones_are_written(week, monkeypatch, capsys):
    marked(week, week / "answers-by-student.csv")
    before = contents(week)
    assert mark(week, week / "answers-to-fill.csv") == 2
    assert "--force" in capsys.readouterr().err

    def full_disk(*arguments):
        mark_pages.class_page(*arguments)
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(marks, "class_page", full_disk)
    assert mark(week, week / "answers-to-fill.csv", "--force") == 2
    assert contents(week) == before


@pytest.mark.parametrize(
    ("record", "cause"), [('{"version": 2}', "later release"), ("{", "damaged")]
)
def test_a_record_that_cannot_be_used_is_never_replaced(week, capsys, record, cause):
    (week / "homework.json").write_text(record)
    assert mark(week, week / "answers-by-student.csv") == 2
    assert write(week, "--force") == 2
    assert capsys.readouterr().err.count(cause) == 2


def test_a_changed_notebook_is_told_and_either_value_earns_the_points(tmp_path, capsys):
    cells, week = ("from thermokit import *", *carnot("motor")), tmp_path / "week"
    course = own_course(tmp_path / "course", *cells)
    assert write(week, "--course", course, ids=["motor"], variants=2) == 0
    answers = week / "answers-by-student.csv"

    def after(old, new):
        own_course(tmp_path / "course", *(cell.replace(old, new) for cell in cells))
        capsys.readouterr()
        return mark(week, answers, "--force"), capsys.readouterr().err

    assert after("", "") == (0, "")
    assert "Its answers are still those of the key" in after("Calcula", "Halla")[1]
    assert "now differ from the key: 'Rendimiento' on 2 sheets" in after("300", "350")[1]
    assert [(r["mark"], r["status"]) for r in key_of(week, name="marks.csv")] == [
        ("1", "check")
    ] * 2
    assert after("T_hot", "T_high")[0] == 2
    moved = shutil.move(own_course(tmp_path / "course", *cells), tmp_path / "moved")
    assert mark(week, answers, "--force") == 2
    assert "no longer there" in capsys.readouterr().err
    assert mark(week, answers, "--force", "--course", moved) == 0


def test_students_name_themselves_on_an_exam_without_a_class_list(tmp_path):
    assert write(week := tmp_path / "exam", "--exam", ids=["rankine_05"], variants=1) == 0
    (row,) = right_rows(week)
    rows = [row | {"sheet": "", "student": name} for name in ("=Ana", "Bo")]
    found = marked(week, saved(week, rows))
    assert {name: row["mark"] for name, row in found.items()} == {"'=Ana": "10", "Bo": "10"}


def test_an_exams_old_key_is_right_throughout_and_fits_no_classmate(tmp_path):
    assert write(week := tmp_path / "exam", "--exam", ids=["rankine_05"], variants=2) == 0
    record = json.loads((week / "homework.json").read_bytes())
    for sheet in record["sheets"]:
        for name in ("W_turbine", "P_electric", "eta_plant"):
            sheet["drawn"]["rankine_05"]["answers"][name] *= 1.2
    (week / "homework.json").write_text(json.dumps(record))
    marked(week, zipped(week, {"a.json": file_of(week, 0)}))
    assert visible(week / "feedback" / "feedback-001.html").count("Right by the key") == 3
    assert "None were found" in visible(week / "marks.html")


@pytest.mark.parametrize("release", RELEASES)
@pytest.mark.parametrize(
    "ids",
    [
        ["rankine_05", "combustion_08"],
        pytest.param(None, marks=pytest.mark.exhaustive, id="all"),
    ],
)
def test_a_released_folder_is_marked_and_keeps_its_data(tmp_path, release, ids):
    ids, week = ids or list(sections()), tmp_path / "week"
    options = ["--seed", 7, "--decimal-comma"]
    run_release(release, "worksheet", *ids, "--out", week, *options)
    key = key_of(week, ";")
    answers = {f"{r['problem']} {r['name']}": r["value"] for r in key if r["kind"] == "answer"}
    table = saved(week, [{"sheet": 1, "student": "Ana", **answers}])
    row = marked(week, table)["Ana"]
    assert (row["percent"], row["status"]) == ("100", "marked")
    assert int(row["out_of"]) >= 7 * len(ids)
    assert write(week, *options, "--force", ids=ids, variants=2) == 0

    def data(rows):
        givens = (row for row in rows if (row["sheet"], row["kind"]) == ("1", "given"))
        return {(row["problem"], row["name"], row["value"]) for row in givens}

    assert data(key) <= data(key_of(week, ";"))
