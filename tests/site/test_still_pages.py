"""The plain export: its pages, addresses, selections, and a lecturer's own course."""

import codecs
import json
import re
import subprocess
import sys
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from site_visitor import carnot, own_course

from thermokit.cli import main
from thermokit.course.chapters import anchor, sections
from thermokit.course.formulas import break_formulas
from thermokit.course.pages import mathml
from thermokit.course.trees import tree_of


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return exported(tmp_path_factory.mktemp("site"))


def exported(folder, *options):
    assert main(["export", str(folder), *options]) == 0
    return folder


def read(folder, name):
    return (folder / name).read_text("utf-8")


def pages(folder):
    return {path: path.read_text("utf-8") for path in folder.rglob("*.html")}


def ids(html):
    return [unescape(name) for name in re.findall(r' id="([^"]*)"', html)]


def broken_links(folder):
    texts, broken = pages(folder), []
    for path, html in texts.items():
        for address in re.findall(r' (?:href|src|action)="([^"]*)"', html):
            parts = urlsplit(unescape(address))
            target = (path.parent / unquote(parts.path)).resolve() if parts.path else path
            exists = target.is_file() and not parts.netloc
            if parts.scheme != "data" and not (
                exists and (not parts.fragment or unquote(parts.fragment) in ids(texts[target]))
            ):
                broken.append((path.name, address))
    return broken


def test_every_link_and_picture_is_inside_the_site(site):
    assert broken_links(site) == []
    assert 'href="../07-tables-and-charts.html#Superheated-tables"' in read(
        site, "problems/rankine_05.html"
    )


def test_each_problem_has_a_whole_page_between_its_neighbours(site):
    order = list(sections())
    for place, id in enumerate(order):
        html = read(site, f"problems/{id}.html")
        assert html.count("<h1") == 1
        assert len(ids(html)) == len(set(ids(html))), id
        for needed in ("<svg", "<math", "thermokit-working", ">Answer</th>", "<summary>Contents"):
            assert needed in html, (id, needed)
        neighbours = re.findall(r'(\w+)\.html" rel="(?:prev|next)"', html)
        assert neighbours == [
            other for other in order[max(0, place - 1) : place + 2] if other != id
        ]


def test_code_is_folded_and_no_latex_is_left(site):
    for path, html in pages(site).items():
        outside = re.sub(r'<details class="code">.*?</details>', "", html, flags=re.DOTALL)
        assert 'class="highlight"' not in outside
        words = tree_of(re.sub(r"<pre.*?</pre>", "", outside, flags=re.DOTALL)).get_text(" ")
        assert not {"\\", "$"} & set(words), path.name
        assert "This is a saved view" not in words


def test_a_sentence_that_ends_in_bold_keeps_its_full_stop(site):
    assert "<strong>useful heat</strong>. The rest" in read(site, "02-boilers.html")


def test_no_page_asks_for_what_only_a_notebook_can_do(site):
    assert [path.name for path, html in pages(site).items() if "Run All" in html] == []


def test_every_picture_is_painted_for_the_screen(site):
    assert list(site.glob("pictures/*")) == []


def test_the_front_page_describes_each_problem_and_each_route(site):
    front = tree_of(read(site, "index.html"))
    cards = front.select("#catalogue .card")
    assert [card["data-problem"] for card in cards] == list(sections())
    for card in cards:
        assert card.svg.path and ", " in card.p.text
        assert re.search("Difficulty: (easy|medium|hard)", card.text)
    routes = [[link.text for link in route("a")] for route in front.select(".route")]
    assert len(routes) == 6 and all(len(route) == 4 for route in routes)
    assert routes[2] == ["1A", "1B", "3", "9"]
    assert "68, on 76 pages. The lettered parts of Rankine 1 and Brayton 1" in front.text


@pytest.mark.parametrize(
    "latex",
    [
        "Q = " + " + ".join(f"m_{n} (h_{n} - h_0)" for n in range(9)),
        r"y = \frac{" + "a_1 b_2 c_3 - " * 8 + r"d}{2}",
        r"y = 2 \left(" + "a_1 b_2 c_3 + " * 8 + r"d\right)^{k}",
    ],
)
def test_a_broken_formula_keeps_every_sign_in_its_order(latex):
    page = tree_of(mathml(latex))
    before = page.text
    break_formulas(page)
    assert len(page("math")) > 3
    assert page.text == before


def test_a_problem_leads_along_the_route_and_a_still_tool_says_that_it_is_still(site):
    assert "Next on the short route: Problem 9." in read(site, "problems/rankine_03.html")
    assert "short route" not in read(site, "problems/rankine_09.html")
    assert "This copy of the page is for reading" in read(site, "09-any-plant.html")


def test_the_addresses_of_the_first_release_still_exist(site):
    addresses = Path(__file__).with_name("released_addresses.txt").read_text("utf-8").split()
    assert len(addresses) > 100
    for page, fragment in (address.split("#") for address in addresses):
        assert fragment in ids(read(site, page))
    for id, section in sections().items():
        html = unescape(read(site, f"{section.chapter.path.stem}.html"))
        assert f'id="{anchor(section.heading)}"><a data-page href="problems/{id}.html"' in html


def test_only_picks_problems_and_chapters_and_leaves_no_dead_link(tmp_path):
    exported(tmp_path, "--only", "rankine_05", "engines")
    written = {path.stem for path in tmp_path.glob("problems/*")}
    assert written == {"rankine_05", *(id for id in sections() if id.startswith("engines"))}
    assert not (tmp_path / "04-brayton.html").exists()
    assert broken_links(tmp_path) == []


def test_no_solutions_leaves_only_the_questions(tmp_path, site):
    exported(tmp_path, "--no-solutions")
    assert broken_links(tmp_path) == []
    assert not any('class="highlight"' in html for html in pages(tmp_path).values())
    index = read(tmp_path, "index.html")
    for id, section in sections().items():
        whole, bare = (read(folder, f"problems/{id}.html") for folder in (site, tmp_path))
        assert re.findall(r'<section class="(\w+)"', bare) == ["statement"]
        assert ">Given</th>" in bare
        assert "<svg" in bare
        table = whole.partition('id="results"')[2].partition("</table>")[0]
        answers = set(re.findall(r"<b>([\d.]{5,})</b>", table))
        entry = re.search(f'"problem": "{id}".*?}}', index)[0]
        # The theory's own cycles have states too, which may be the same row of a table.
        theory = read(tmp_path, f"{section.chapter.path.stem}.html")
        shown = bare + entry + re.sub(r"<title>State[^<]*", "", theory)
        shown = re.sub(r' (d|c?[xy]|transform|viewBox|width|height)="[^"]*"', "", shown)
        data = set(re.findall(r"[\d.]+", bare.partition(">Given</th>")[2].partition("</table>")[0]))
        assert not (answers - data) & set(re.findall(r"[\d.]+", shown)), id
    everything = "".join(pages(tmp_path).values())
    assert all(picture.name in everything for picture in tmp_path.glob("pictures/*"))


def test_except_leaves_problems_out_and_says_what_still_uses_them(tmp_path, capsys):
    exported(tmp_path, "--only", "rankine_01", "--except", "rankine_01a", "rankine_01c")
    assert sorted(path.stem[-1] for path in tmp_path.glob("problems/*")) == list("bdef")
    assert broken_links(tmp_path) == []
    assert "rankine_01a has no page, but its solution is used by" in capsys.readouterr().err
    assert main(["export", str(tmp_path), "--force", "--except", "rankine_99"]) == 2


def test_a_later_export_removes_the_solutions_of_an_earlier_one_and_nothing_else(tmp_path):
    exported(tmp_path, "--only", "rankine_05", "rankine_06")
    (tmp_path / "problems" / "mine.html").write_text("mine")
    exported(tmp_path, "--only", "rankine_05", "--no-solutions", "--force")
    files = {p.relative_to(tmp_path).as_posix() for p in tmp_path.rglob("*") if p.is_file()}
    written = json.loads(read(tmp_path, "thermokit-files.json"))["files"]
    assert files == {*written, "thermokit-files.json", "problems/mine.html"}
    assert "problems/rankine_06.html" not in files


def test_earlier_pages_are_removed_also_after_a_killed_export(tmp_path):
    course = own_course(tmp_path / "course", "## Soluciones")
    site = exported(tmp_path / "site", "--course", course)
    killed_before_the_first_new_file = """
import os
from thermokit.cli import main
replace = os.replace
os.replace = lambda old, to: os._exit(9) if "new" in old.parts else replace(old, to)
main(["export", "site", "--course", "course", "--force"])
"""
    killed = subprocess.run([sys.executable, "-c", killed_before_the_first_new_file], cwd=tmp_path)
    assert killed.returncode == 9
    Path(course, "mi curso.ipynb").rename(Path(course, "otro.ipynb"))
    exported(site, "--course", course, "--force")
    assert {path.name for path in pages(site)} == {"index.html", "otro.html"}


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (["--live", "--no-solutions"], "holds the code that solves"),
        (["--only", "rankine_5"], "Did you mean rankine_05"),
    ],
)
def test_a_refused_export_writes_nothing(tmp_path, capsys, options, reason):
    assert main(["export", str(tmp_path / "site"), *options]) == 2
    assert reason in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_lecturers_notebook_without_outputs_is_run(tmp_path, capsys):
    pictures = "## Figuras\n\n![a](fig.svg) ![b](../outside.png) ![c](https://host.invalid/c.png)"
    cells = ("%time 1\nfrom thermokit import *", pictures, *carnot("uno"), "1/0")
    course = own_course(tmp_path / "course", *cells)
    Path(course, "fig.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    site = exported(tmp_path / "site", "--course", course)
    said = capsys.readouterr().err
    assert "outputs are not saved" in said
    assert "cell 7 fails with ZeroDivisionError" in said
    assert "../outside.png is left out" in said
    html = read(site, "problems/uno.html")
    assert "62.50" in html
    assert "máquina &lt;uno&gt; &amp; más</h1>" in html
    assert "UJI" not in "".join(pages(site).values())
    assert broken_links(site) == [("mi curso.html", "https://host.invalid/c.png")]
    assert 'src="https:' not in read(site, "mi curso.html")


def test_a_notebook_with_a_byte_order_mark_is_exported(tmp_path):
    course = own_course(tmp_path / "course", "## Apuntes de máquinas")
    notebook = Path(course, "mi curso.ipynb")
    notebook.write_bytes(codecs.BOM_UTF8 + notebook.read_bytes())
    site = exported(tmp_path / "site", "--course", course)
    assert "Apuntes de máquinas</h2>" in read(site, "mi curso.html")


def test_a_lecturers_course_is_released_one_question_at_a_time(tmp_path):
    after = "## Conclusión\n\nEl rendimiento es 62.5 %."
    cells = ("from thermokit import *", *carnot("uno"), after, *carnot("dos"))
    course = own_course(tmp_path / "course", *cells)
    site = exported(tmp_path / "site", "--course", course, "--only", "uno", "--no-solutions")
    everything = "".join(pages(site).values())
    assert "800" in read(site, "problems/uno.html")
    assert not re.search(r"62\.5|dos\b|Solution\(", everything)


def test_the_first_language_is_at_the_top_and_one_that_is_dropped_leaves_nothing(tmp_path):
    course = own_course(tmp_path / "course", "from thermokit import *", *carnot("uno"))
    site = exported(tmp_path / "site", "--course", course, "--lang", "es", "en")
    assert broken_links(site) == []
    assert re.search('<html lang="es">.*62,50', read(site, "problems/uno.html"), re.DOTALL)
    assert re.search('<html lang="en">.*62.50', read(site, "en/problems/uno.html"), re.DOTALL)
    exported(site, "--course", course, "--lang", "es", "--force")
    assert not (site / "en").exists() and "hreflang" not in read(site, "index.html")


def test_the_search_describes_only_the_chapter_as_vapour_compression(site):
    documents = json.loads(tree_of(read(site, "index.html")).find(id="searched").string)
    described = [d for d in documents["documents"] if "Vapour compression c" in d["topics"]]
    assert [document["address"] for document in described] == ["06-refrigeration.html"]
