"""Pictures laid out for a phone. The site's tests measure them in a browser."""

import pytest

from thermokit import CylinderDrawing, Q, Schematic, Solution
from thermokit.course.chapters import sections
from thermokit.course.running import shown_in
from thermokit.pictures.fitting import fitted
from thermokit.pictures.layout import ROW, lay_out, page_size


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


@pytest.mark.parametrize("bore", [40, 85, 300, 960])
def test_a_drawing_to_scale_leaves_room_for_the_label_beside_its_ticks(bore):
    for count in range(1, 25):
        engine = Solution(bore=Q(bore, "mm"), stroke=Q(1.3 * bore, "mm"), cylinders=count)
        usual = CylinderDrawing().scenes(engine)
        for scenes in (usual, *(fitted(usual, pixels) for pixels in (280, 336, 520))):
            (panel,) = lay_out(scenes, [], page_size(scenes))
            _, (_, (right_side, _)) = panel.axis_labels()
            assert right_side >= ROW, count


def test_a_name_in_the_key_keeps_its_tag_only_if_the_tag_suggests_it():
    def tags(label):
        plant = Schematic(f'B: box 0,0 "{label}"\nT: turbine 3,0\nB -1-> T')
        (narrow,) = fitted(plant.scenes(), 280)
        return {note.text.partition(":")[0] for note in narrow.notes if ":" in note.text}

    assert (tags("Burner" + "s" * 40), tags("Quemador" + "s" * 40)) == ({"B"}, {"a"})
