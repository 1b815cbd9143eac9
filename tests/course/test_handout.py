"""`thermokit present --handout`, and its pages as Chromium prints them."""

import re
from io import BytesIO

import browser
import pytest
from lecturer import IMPORTS, ordinary, write
from pypdf import PdfReader

from thermokit.cli import main, present
from thermokit.course.chapters import chapters, sections
from thermokit.course.running import problem_of
from thermokit.course.trees import tree_of


@pytest.fixture
def handout(tmp_path, monkeypatch):
    monkeypatch.setattr(present, "serve", lambda *_, **__: pytest.fail("a server started"))

    def made(*words):
        file = tmp_path / "handout.html"
        assert main(["present", *map(str, words), "--handout", str(file), "--force"]) == 0
        return file

    return made


def tree_in(file):
    return tree_of(file.read_text("utf-8"))


def test_it_holds_the_choice_in_one_file_and_its_contents_lead_to_each_topic(handout):
    file = handout("rankine", "--route", "--parts", "theory,statement,working,formulas")
    tree = tree_in(file)
    entries = [(a.get_text(), tree.select_one(a["href"]).h2) for a in tree.select(".contents a")]
    assert [words for words, heading in entries if heading.get_text() == words] == [
        *("Why the improvements work", "What all the problems share"),
        *(section.heading for section in sections()["rankine_03"].chapter.route),
        "Formula sheet",
    ]
    assert {heading.get_text() for heading in tree.select("h3")} == {"Working"}
    assert not re.search(
        r'<(script|link)|(src|href)="(?!#|data:)|url\((?!data:)', file.read_text("utf-8")
    )
    assert "Universitat Jaume I" in tree.footer.get_text()


def test_the_second_form_has_lines_for_each_section_and_no_result(handout):
    efficiency = f"{100 * problem_of(sections()['rankine_01a'])()['eta_cycle']:.1f}"
    full, blank = (tree_in(handout("rankine_01a", *flag)) for flag in ([], ["--leave-room"]))
    assert [efficiency in tree.body.get_text() for tree in (full, blank)] == [True, False]
    assert blank.select("h5") == full.select("h5")
    assert len(blank.select("h5 + .room")) == len(full.select("h5")) > 3
    assert len(blank.select(".asked + .room")) == len(full.select(".asked")) > 0


def test_a_file_in_the_way_is_kept(tmp_path, capsys):
    (file := tmp_path / "mine.html").write_text("mine")
    assert main(["present", "rankine_01a", "--handout", str(file)]) == 2
    assert "add --force" in capsys.readouterr().err
    assert file.read_text() == "mine"
    assert main(["present", "rankine_01a", "--handout", str(tmp_path / "no" / "a.html")]) == 2
    assert "cannot be written" in capsys.readouterr().err


def test_a_lecturers_heading_stays_text_and_gets_no_credit(handout, tmp_path):
    write(tmp_path / "tema.ipynb", IMPORTS, *ordinary(heading="## Motor <b>A & B"))
    tree = tree_in(handout("motor", "--course", tmp_path))
    assert (tree.h1.get_text(), tree.footer) == ("Motor <b>A & B", None)


def squeezed(words):
    return re.sub(r"\s", "", words)


@pytest.mark.browser
@pytest.mark.parametrize(
    "words",
    [
        "combustion --route --leave-room",
        *(
            pytest.param(f"{chapter.path.stem} {form}", marks=pytest.mark.exhaustive)
            for chapter in chapters()
            if chapter.sections
            for form in ("", "--leave-room")
        ),
    ],
)
def test_on_a4_nothing_is_too_wide_and_no_page_ends_on_a_heading(handout, words):
    file = handout(*words.split())
    with browser.page({"width": 672, "height": 1000}) as page:  # A4 less its margins
        page.goto(file.as_uri())
        page.emulate_media(media="print")
        assert page.evaluate("document.documentElement.scrollWidth") == 672
        # Ruled lines are not text, so each gets a letter that takes no room.
        page.add_style_tag(content=".room hr::before { content: 'x'; position: absolute; }")
        pages = PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages
    headings = tree_in(file).select("h1, h2, h3, h4, h5, .asked")
    titles = {squeezed(heading.get_text()) for heading in headings}
    assert {round(float(each.mediabox.height)) for each in pages} == {842}
    ends = [each.extract_text(extraction_mode="layout").strip().splitlines() for each in pages]
    assert [squeezed(lines[-1]) for lines in ends] == [str(n + 1) for n in range(len(pages))]
    last = [squeezed(next(filter(str.strip, reversed(lines[:-1])))) for lines in ends]
    assert titles.isdisjoint(last), [(n, line) for n, line in enumerate(last, 1) if line in titles]
