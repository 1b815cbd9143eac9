"""CSV that Excel opens properly with a double click."""

import csv
from collections.abc import Iterable, Sequence
from io import StringIO


def csv_bytes(rows: Iterable[Sequence[object]], decimal_comma: bool = False) -> bytes:
    """UTF-8 with a byte-order mark. Where decimals take a comma, Excel wants semicolons."""
    return csv_text(rows, decimal_comma).encode("utf-8-sig")


def csv_text(rows: Iterable[Sequence[object]], decimal_comma: bool = False) -> str:
    """The lines of those rows, for a file that is written in parts."""

    def cell(value: object) -> str:
        if isinstance(value, int | float):
            number = f"{value:.10g}"
            return number.replace(".", ",") if decimal_comma else number
        words = "" if value is None else str(value)
        # The apostrophe keeps a spreadsheet from running text as a formula.
        return f"'{words}" if words.lstrip().startswith(("=", "+", "-", "@")) else words

    file = StringIO()
    csv.writer(file, delimiter=";" if decimal_comma else ",").writerows(
        map(cell, row) for row in rows
    )
    return file.getvalue()
