"""A language's catalogues as one download, apart from the Python that all languages share."""

from collections.abc import Mapping
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from thermokit.language.current import supply, switch_to


def packed(compiled: Mapping[str, bytes]) -> bytes:
    """The same catalogues give the same bytes, so a browser can keep them across exports."""
    with ZipFile(content := BytesIO(), "w") as archive:
        for name, catalogue in sorted(compiled.items()):
            archive.writestr(ZipInfo(name), catalogue, ZIP_DEFLATED)
    return content.getvalue()


def speak(code: str, content: bytes) -> None:
    """Switches to the language whose packed catalogues these are."""
    with ZipFile(BytesIO(content)) as archive:
        if names := archive.namelist():  # English has none
            supply(code, {name: archive.read(name) for name in names})
    switch_to(code)
