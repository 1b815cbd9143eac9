"""Pictures laid out for a phone. The site's tests measure them in a browser."""

import pytest

from thermokit import Schematic
from thermokit.course.chapters import sections
from thermokit.course.running import shown_in
from thermokit.pictures.fitting import fitted


def words_of(scene):
    return {word for note in scene.notes for word in note.text.split()}


@pytest.mark.parametrize("id", sections())
def test_a_narrow_schematic_loses_no_name_and_no_state(id):
    scenes = shown_in(sections()[id], "schematic", Schematic)[0].scenes()
    (narrow,) = fitted(scenes, 336)
    assert words_of(scenes[0]) <= words_of(narrow)
    assert [spot.about for spot in narrow.spots if "name" in spot.about] == [
        spot.about for spot in scenes[0].spots if "name" in spot.about
    ]
    assert min(note.size for note in narrow.notes) * 336 / (72 * narrow.size[0]) >= 11
