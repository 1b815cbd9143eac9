"""The manual: its errata are current, its examples run and its links lead somewhere."""

import re
from pathlib import Path

import errata
import pytest
from second_opinion import KEY

import thermokit
from thermokit.course.chapters import chapters, sections
from thermokit.course.running import run_of
from thermokit.language.current import speaking
from thermokit.problems.question import published_answers

ROOT = Path(__file__).resolve().parents[1]
PAGES = [*ROOT.glob("*.md"), *sorted(ROOT.glob("docs/*.md"))]


def test_the_errata_page_is_current():
    assert errata.PAGE.read_text("utf-8") == errata.errata(), "run tools/errata.py"


def test_there_are_68_published_problems_and_more_than_half_hold_a_slip():
    def has_slip(id):
        return any(a.cause and a.cause.kind == "slip" for a in published_answers(id).values())

    problems = {re.sub("[a-f]$", "", id) for id in sections() if id in KEY}
    assert len(problems) == 68
    assert len({re.sub("[a-f]$", "", id) for id in sections() if has_slip(id)}) > 34


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "```python" in p.read_text("utf-8")], ids=lambda p: p.name
)
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rankine = next(chapter for chapter in chapters() if "rankine" in chapter.path.name)
    run_of(rankine).shown(
        sections()["rankine_05"].part("explorer") + sections()["rankine_01a"].part("schematic")
    )
    names = run_of(rankine).names | {name: getattr(thermokit, name) for name in thermokit.__all__}
    with speaking("en"):  # an example may choose another language
        for example in re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
            exec(example, names)
            for expression, shown in re.findall(r"^(.+?)  # → (.+)$", example, re.MULTILINE):
                assert str(eval(expression, names)).replace("\u00a0", " ") == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, fragment in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if fragment:
            headings = re.findall(r"^#+ (.+)$", target.read_text("utf-8"), re.MULTILINE)
            assert fragment in [
                re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings
            ]


def test_the_reference_names_everything_public():
    reference = "".join((ROOT / "docs" / name).read_text("utf-8") for name in ("reference.md",))
    assert [name for name in thermokit.__all__ if not re.search(rf"`@?{name}\b", reference)] == []


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(
        r"^python3 .* pytest.*$", (ROOT / "README.md").read_text("utf-8"), re.MULTILINE
    )
    assert command in (ROOT / ".ci/run").read_text()
