"""A fluid's words are translated when shown, and stay English as data."""

import pytest

from thermokit import state
from thermokit.language.current import speaking
from thermokit.language.sentences import tr
from thermokit.properties.fluids.catalogue import find_fluid


def test_a_state_is_the_same_and_shows_itself_in_spanish():
    english = state("water", p="1.5 bar", x=0.5)
    with speaking("es"):
        spanish = state("water", p="1,5 bar", x=0.5)
        assert (spanish, spanish.phase) == (english, "wet vapour")
        assert repr(spanish).startswith("<agua, vapor húmedo: p = 1,5 bar y T = 111,35 °C")


@pytest.mark.parametrize(
    "name", ["water", "air", "ammonia", "propane", "isobutane", "butane", "propylene"]
)
def test_the_name_that_is_shown_can_be_typed(name):
    with speaking("es"):
        assert find_fluid(tr(name)) is find_fluid(name)
