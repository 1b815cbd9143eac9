"""Class lists as people save them."""

import pytest
from homework_files import contents, key_of, visible, write
from openpyxl import Workbook

from thermokit.course.homework.roster import Student, read_roster
from thermokit.errors import ThermoError

NAMES = ["Ana García López", "José Núñez"]
GRADES = (
    'Nombre,Apellido(s),"Número de ID",Institución,Departamento,"Dirección de correo",Total\n'
    "Ana,García López,007,,,ana@example.org,-\nJosé,Núñez,,,,jose@example.org,5\n"
)


def read(tmp_path, content, encoding="utf-8"):
    path = tmp_path / "class.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return read_roster(path)


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be"])
def test_moodles_grade_export_in_any_encoding(tmp_path, encoding, delimiter):
    students, remarks = read(tmp_path, GRADES.replace(",", delimiter), encoding)
    assert students == [
        Student(NAMES[0], "007", "ana@example.org"),
        Student(NAMES[1], "", "jose@example.org"),
    ]
    assert ("Windows-1252" in "".join(remarks)) == (encoding == "cp1252")


@pytest.mark.parametrize(
    "content",
    [
        '"First name","Last name","ID number",Groups\nAna,García López,1,"A, B"\nJosé,Núñez,2,\n',
        "Surname,First name\nGarcía López,Ana\nNúñez,José\nOverall average,\n",
        "Students\n\n NAME \r\nAna  García López\r\n\r\nJosé Núñez",
        "Termotecnia, grupo A;;\n;;\nNº;Alumno/a;DNI\n1;Ana García López;1X\n;;\n2;José Núñez;2Y\n",
        "sep=;\nSegundo apellido;Primer apellido;Nombre\nLópez;García;Ana\n;Núñez;José\n",
        "Nombre de usuario,Nombre completo\nal1,Ana García López\nal2,José Núñez\n",
        "Nom;Cognoms\rAna;García López\rNom;Cognoms\rJose\u0301;Núñez\rTotal: 2;",
    ],
)
def test_headers_titles_and_empty_rows(tmp_path, content):
    assert [student.name for student in read(tmp_path, content)[0]] == NAMES


@pytest.mark.parametrize("content", ["Name\nGarcía, Ana", "Apellidos, Nombre;DNI\nGarcía, Ana;1"])
def test_a_comma_inside_one_name(tmp_path, content):
    assert [student.name for student in read(tmp_path, content)[0]] == ["García, Ana"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("Name\n", "no students"),
        ("Ana García\nJosé Núñez\n", "no header"),
        ("Name,Student\nA,B\n", "not clear which"),
        ("Apellidos\nGarcía\n", "no column"),
        ("Name,ID\nGarcía, Ana,1\n", "row 2, has more cells"),
        ("Name,ID\nAna,1\n,2\n", "row 3, has no name"),
        ('Name\n"Ana\nJosé\n', "row 2, has a quotation mark"),
        ("Name\nGarcía\n".encode("cp850"), "encoding is not known"),
        ("Name\nGarcía\n".encode("mac-roman") + "Muñoz".encode("mac-roman"), "encoding"),
        ("Name\nGarcía\n".encode().decode("cp1252"), "encoding is not known"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
    ],
)
def test_an_unclear_list_is_refused_with_its_cause(tmp_path, content, cause):
    with pytest.raises(ThermoError, match=cause):
        read(tmp_path, content)


def test_a_workbook(tmp_path):
    book, path = Workbook(), tmp_path / "class.xlsx"
    book.active.append(["Notes"])
    sheet = book.create_sheet("Group A")
    for row in (["Week 3"], [], [None, "Name", "ID"], [None, NAMES[0], 12.0], [None, NAMES[1]]):
        sheet.append(row)
    book.save(path)
    assert read_roster(path)[0] == [Student(NAMES[0], "12"), Student(NAMES[1])]
    book.copy_worksheet(sheet)
    book.save(path)
    with pytest.raises(ThermoError, match="names in the sheets"):
        read_roster(path)


def sheets_for(folder, names, *more):
    roster = folder.with_suffix(".csv")
    roster.write_text("\n".join(["Name", *names]), "utf-8")
    return write(folder, "--roster", roster, *more, ids=["engines_02"], variants=None)


def test_namesakes_get_a_sheet_each_and_a_new_student_changes_no_other(tmp_path):
    assert sheets_for(tmp_path / "a", ["Ana Gil", "Ana Gil"]) == 0
    assert sheets_for(tmp_path / "b", ["Ana Gil", "Ana Gil", "Abel Roca"]) == 0
    before, after = (contents(tmp_path / name / "sheets") for name in "ab")
    assert sorted(before) == ["sheet-001-Ana-Gil.html", "sheet-002-Ana-Gil.html"]
    assert before.items() < after.items()
    rows = key_of(tmp_path / "b", name="answers-by-student.csv")
    assert [row["student"] for row in rows] == ["Ana Gil", "Ana Gil", "Abel Roca"]
    assert len({tuple(row.values())[5:] for row in rows}) == 3


def test_names_stay_text(tmp_path):
    names = ["=cmd|x", "<script>a</script>", "../../CON: a?*\\b.", "李 " * 200, "A 1.5"]
    assert sheets_for(tmp_path / "out", names, "--decimal-comma", "--moodle") == 0
    files = sorted((tmp_path / "out" / "sheets").iterdir())
    for name, file in zip(names, files, strict=True):
        assert name.strip() in visible(file)
        assert file.stem.replace("-", "").isalnum()
        assert len(file.name.encode()) < 200
    assert not any(b"<script>" in page.read_bytes() for page in tmp_path.rglob("*.html"))
    assert "script" not in (tmp_path / "out" / "moodle.xml").read_text("utf-8")
    for table in ("answer-key.csv", "answers-by-student.csv"):
        assert key_of(tmp_path / "out", ";", table)[0]["student"] == "'=cmd|x"


def test_a_missing_roster_and_a_count_that_differs_are_refused(tmp_path, capsys):
    assert write(tmp_path / "a", "--roster", tmp_path / "none.csv", variants=None) == 2
    assert "cannot be read" in capsys.readouterr().err
    assert sheets_for(tmp_path / "a", ["Ana"], "--variants", 2) == 2
    assert "Leave --variants out" in capsys.readouterr().err
