"""A student types in a sheet on a phone, and the saved file is marked."""

import json

import browser
import pytest
from homework_files import key_of, write
from playwright.sync_api import expect
from site_visitor import PHONE, overflow

from thermokit.cli import main

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    folder = tmp_path_factory.mktemp("week")
    assert write(folder, ids=["combustion_08", "rankine_05"], variants=2) == 0
    return folder


def download(page):
    with page.expect_download() as started:
        page.get_by_role("button", name="Save my answers").click()
    return started.value


def test_answers_survive_a_reload_and_back_and_are_marked(week, tmp_path):
    right = json.loads((week / "homework.json").read_bytes())["sheets"][1]["drawn"]
    efficiency = f"{right['rankine_05']['answers']['eta_plant']:.2f} %".replace(".", ",")
    word = "yes" if right["combustion_08"]["answers"]["hot_enough"] else "no"
    with browser.page() as page:
        page.set_viewport_size(PHONE)
        page.goto((week / "sheets/sheet-002.html").as_uri())
        box, radio = page.get_by_label("Plant efficiency"), page.get_by_role("radio", name=word)
        box.fill("3")
        radio.check()
        page.get_by_role("button").click()
        expect(page.get_by_label("Your name")).to_be_focused()
        page.get_by_label("Your name").fill("Zoë <b>")
        download(page)
        box.fill(efficiency)
        expect(page.get_by_role("status")).to_contain_text("Save again")
        page.goto((week / "sheets/sheet-001.html").as_uri())
        expect(box).to_have_value("")
        for come_back in (page.go_back, page.reload):
            come_back()
            expect(box).to_have_value(efficiency)
            expect(radio).to_be_checked()
        assert overflow(page) <= 0
        file = download(page)
        file.save_as(tmp_path / file.suggested_filename)
        expect(page.get_by_role("status")).to_contain_text("Saved 2 of 17 answers as answers-002")
        assert main(["mark", str(week), str(tmp_path)]) == 0
        for name in ("feedback/feedback-002-Zoë-b.html", "marks.html"):
            page.goto((week / name).as_uri())
            assert overflow(page) <= 0
    rows = key_of(week, name="marks.csv")
    assert [(row["student"], row["mark"]) for row in rows] == [("", ""), ("Zoë <b>", "2")]


def test_a_browser_that_keeps_nothing_says_so_and_still_saves(week):
    with browser.page() as page:
        page.add_init_script("Object.defineProperty(window, 'localStorage', {get() {throw 0}})")
        page.goto((week / "sheets/sheet-001.html").as_uri())
        expect(page.get_by_role("status")).to_contain_text("does not keep what you type")
        page.get_by_label("Your name").fill("Ana")
        assert json.loads(download(page).path().read_bytes())["student"] == "Ana"
