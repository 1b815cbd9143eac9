"""Class lists as people save them."""

import os
import shlex
import subprocess
import sys
import tracemalloc

import pytest
from homework_files import contents, key_of, visible, write
from openpyxl import Workbook
from openpyxl.styles import Font

from thermokit.course.homework.roster import Student, read_roster
from thermokit.course.homework.roster_columns import Chosen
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
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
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
        ("Nom,Usuel,email\nVega,Lia,l@example.edu\nVega,Pau,p@example.edu", "'Usuel' may be part"),
        ("Nombre;Primer apellido;Otro\nAna;Gil;Mas\nBo;Li;\n", "'Otro' may be part"),
        ("Student,\nGil,Ana\nLi,Bo\n", "'column 2' may be part"),
        ("OIB;Prezime;Ime\n1;Horvat;Ana\n", "give --name-column"),
        ("When,Who,Role\n1/9/26,Ana Gil,Student\n1/9/26,Bo Li,Student\n", "no header"),
        ("Nombre;Apellidos\nAna;Gil\nApellidos;Nombre\nLi;Bo\n", "row 3, is another header"),
        ("Name,ID\nAna,1\n" + "Bo,\n" * 9, "9 of 10 rows have nothing under 'ID'"),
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
    for row in (["Week 3"], [], [None, "Name", "ID"], [None, NAMES[0], 12.0], [None, NAMES[1], 7]):
        sheet.append(row)
    book.save(path)
    assert read_roster(path)[0] == [Student(NAMES[0], "12"), Student(NAMES[1], "7")]
    book.copy_worksheet(sheet)
    book.save(path)
    with pytest.raises(ThermoError, match="names in the sheets"):
        read_roster(path)


def test_a_far_empty_cell_costs_no_memory(tmp_path):
    book, path = Workbook(), tmp_path / "class.xlsx"
    book.active.append(["Name"])
    book.active.append(["Ana Gil"])
    book.active["H1048576"].font = Font(bold=True)
    book.save(path)
    tracemalloc.start()
    students, peak = read_roster(path)[0], tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert students == [Student("Ana Gil")]
    assert peak < 100e6


@pytest.mark.parametrize(
    ("content", "names", "skipped"),
    [
        ("Ape1;Ape2;Nombre\nGil;Mas;Ana\nLi;;Bo\n", "Ana Gil Mas, Bo Li", 0),
        ("Llinatges;Nom\nGil;Ana\nLi;Bo\n", "Ana Gil, Bo Li", 0),
        ("NAN;Abizenak;Izena\n1A;Gil;Ana\n2B;Li;Bo\n", "Ana Gil, Bo Li", 0),
        ("DNI;Apellidos del alumno;Nombre del alumno\n1A;GIL;ANA\n2B;LI;BO", "ANA GIL, BO LI", 0),
        ("Timestamp,Your name,Role\n1/9/26,Ana,Student\n1/9/26,Bo,Student\n", "Ana, Bo", 0),
        (
            "Student,ID,SIS Login ID,Section,Week 1 (101)\n,,,,Manual Posting\n"
            '    Points Possible,,,,10.00\n"Vega, Lia",5101,lvega,TH-1,9\n"Student, Test",9,x,,',
            "Vega, Lia",
            3,
        ),
        ("DNI;Apellidos;Nombre\n1A;Gil;Ana\nGrupo B;;\n2B;Li;Bo\n;Son;2", "Ana Gil, Bo Li", 2),
        ("Nº;Alumno;Nota\n1;Ana;7\n;Tarde;\n2;Bo;\n3;Eva;5\n;Aprobados;2", "Ana, Bo, Eva", 2),
        ("Alumno;Nota\nAna;7\nGrupo B;\nBo;6\nMedia;6,5\n", "Ana, Bo", 2),
        ("Name,ID,Roles\nMedia,1,Student\nEva,2,Teacher\n", "Media", 1),
        ("Nom;Prénom\nGil;Ana\nLi;Bo\n", "Ana Gil, Bo Li", 0),
        ("Matrikelnummer;Name;Vorname\n1;Gil;Ana\n2;Li;Bo\n", "Ana Gil, Bo Li", 0),
        ("Last,First,Middle\nGil,Ana,Eva\nLi,Bo,\n", "Ana Eva Gil, Bo Li", 0),
        ("DNI;Apellidos;Nombre\n1A;Gil;Ana\nProfesor:;Luis;Mas\n", "Ana Gil", 1),
        ("Last Name,First Name,Username\nGil,Ana,ag\nMas_PreviewUser,Iu,im", "Ana Gil", 1),
        ("Name,Sortable,Sex\nAna Gil,Gil Ana,F\nBo Li,Li Bo,M\n", "Ana Gil, Bo Li", 0),
    ],
)  # fmt: skip
def test_registries_and_gradebooks(tmp_path, content, names, skipped):
    students, remarks = read(tmp_path, content)
    assert ", ".join(student.name for student in students) == names
    assert sum(remark.startswith("Skipped row") for remark in remarks) == skipped


def test_flags_name_the_columns_in_any_language_and_the_choice_is_told(tmp_path, capsys):
    (roster := tmp_path / "class.csv").write_text("Popis\nOIB;Prezime;Ime;Grad\n7;Horvat;Ana;Split")
    flags = ["--roster", roster, "--name-column", "ime", "--name-column", "Prezime", "--id-column"]
    assert write(tmp_path / "a", *flags, "OIB", ids=["engines_02"], variants=None) == 0
    (row,) = key_of(tmp_path / "a", name="answers-by-student.csv")
    assert (row["student"], row["student_id"]) == ("Ana Horvat", "7")
    told = capsys.readouterr().err
    assert "Name: 'Ime', 'Prezime'. ID: 'OIB'. Email: none. Not used: 'Grad'." in told
    assert "Skipped row 1, 'Popis'" in told
    assert write(tmp_path / "b", *flags, "OIV", variants=None) == 2
    assert "Did you mean OIB?" in capsys.readouterr().err


def test_a_refusals_flags_can_be_copied_also_for_a_column_without_a_header(tmp_path):
    with pytest.raises(ThermoError) as refusal:
        read(tmp_path, "Nombre;Apellidos;;\nAna;Gil;Mas;7\nBo;Li;Paz;8\n")
    flags = shlex.split(str(refusal.value).split("If so, add")[1].partition(".")[0])
    students, remarks = read_roster(tmp_path / "class.csv", Chosen(flags[1::2]))
    assert [student.name for student in students] == ["Ana Gil Mas", "Bo Li Paz"]
    assert "Not used: 'column 4'" in remarks[0]


def test_a_forms_own_numbers_and_placeholders_identify_nobody(tmp_path):
    form = "ID,Start time,Email,Your name\n1,1/9/26,anonymous,Ana\n2,1/9/26,anonymous,Bo"
    assert read(tmp_path, form)[0] == [Student("Ana"), Student("Bo")]
    assert read(tmp_path, "ID,Name,Student number\n1,Ana,770")[0] == [Student("Ana", "770")]


def test_windows_text_is_read_and_shown_for_checking(tmp_path):
    students, remarks = read(tmp_path, "Nom\nPau Col·lell\n", "cp1252")
    assert students == [Student("Pau Col·lell")]
    assert "Is 'Pau Col·lell' right?" in remarks[-1]


def test_file_names_keep_every_letter_also_in_an_ascii_locale(tmp_path):
    (tmp_path / "class.csv").write_text("Name\nZoë\nअनिल कुमार\n", "utf-8")
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    make = "worksheet rankine_01a --roster class.csv --out out --title Año --force --moodle"
    commands = [make, make, "mark out out/answers-by-student.csv"]
    code = "import sys, thermokit.cli as c; sys.exit(max(c.main(a.split()) for a in sys.argv[1:]))"
    run = [sys.executable, "-c", code, *commands]
    subprocess.run(run, cwd=tmp_path, env=os.environ | ascii_only, check=True)
    for folder in ("sheets", "feedback"):
        names = sorted(path.stem.split("-", 2)[2] for path in (tmp_path / "out" / folder).iterdir())
        assert names == ["Zoë", "अनिल-कुमार"]
    assert "Año" in visible(tmp_path / "out" / "marks.html")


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
