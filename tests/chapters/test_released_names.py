"""Each problem of a release keeps its givens and its results. Choose a chapter with -k rankine."""

import inspect
import tomllib

import pytest
from released import RELEASES, notebooks_of

from thermokit.course.chapters import Chapter, sections
from thermokit.course.running import problem_of
from thermokit.problems.question import published_answers
from thermokit.units.si import to_si

CHAPTERS = "01-combustion 02-boilers 03-rankine 04-brayton 05-engines 06-refrigeration"


@pytest.mark.parametrize("release", RELEASES)
@pytest.mark.parametrize("name", CHAPTERS.split())
def test_givens_results_and_answer_names_stay(release, name):
    folder = notebooks_of(release)
    published = tomllib.loads((folder / "published" / f"{name[3:]}.toml").read_text("utf-8"))
    for section in Chapter(folder / f"{name}.ipynb").sections:
        old, new = problem_of(section), problem_of(sections()[section.id])
        assert section.heading == sections()[section.id].heading, "links lead to it"
        assert published[section.id]["answers"].keys() <= published_answers(section.id).keys()
        data = {n: p.default for n, p in inspect.signature(old).parameters.items()}
        before, now = old(), new(**data)
        cases = {"": before, **{f"_{suffix}": case for suffix, case in before.cases.items()}}
        states = [f"h_{label}{suffix}" for suffix, case in cases.items() for label in case.states]
        for result in [*before.scalar_names(), *states]:
            expected = pytest.approx(to_si(before[result]), rel=1e-5, abs=1e-9)
            assert to_si(now[result]) == expected, (section.id, result)
        assert not [result for result in before if now.get(result, section) is section], section.id
