import pseudo_language
import pytest

from thermokit.language.current import speaking


@pytest.fixture(scope="session")
def pseudo_catalogues(tmp_path_factory):
    pseudo_language.write_catalogues(top := tmp_path_factory.mktemp("translations"))
    return top


@pytest.fixture
def pseudo(pseudo_catalogues, monkeypatch):
    """Makes the pseudo-language known, with no line of code for it."""
    monkeypatch.setenv("THERMOKIT_TRANSLATIONS", str(pseudo_catalogues))
    return pseudo_language.CODE


@pytest.fixture(autouse=True)
def english_afterwards():
    with speaking("en"):
        yield
