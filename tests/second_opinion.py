"""The independent answer key, and the answers in it that we dispute."""

import json
import tomllib
from pathlib import Path

KEYS = Path(__file__).parent / "answer_key"
KEY = {
    id: entry
    for f in sorted(KEYS.glob("*.json"))
    for id, entry in json.loads(f.read_text()).items()
}
DISPUTED = {
    id: entry
    for file in KEYS.glob("*.disputed.toml")
    for id, entry in tomllib.loads(file.read_text("utf-8")).items()
}
