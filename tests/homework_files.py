"""Runs `thermokit worksheet`, and reads what it wrote."""

import csv
import re
from html import unescape

from thermokit.cli import main


def write(folder, *more, ids=("rankine_05", "engines_02"), variants=3):
    count = ["--variants", str(variants)] if variants is not None else []
    return main(["worksheet", *ids, *count, "--out", str(folder), *map(str, more)])


def contents(folder):
    return {str(file.relative_to(folder)): file.read_bytes() for file in folder.rglob("*.*")}


def key_of(folder, delimiter=",", name="answer-key.csv"):
    with (folder / name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def visible(file):
    body = file.read_text("utf-8").partition("<body>")[2]
    return unescape(re.sub(r"<[^>]*>", " ", body)).replace("\u202f", "")
