"""What the commands share in reading their arguments and in speaking to the user."""

import sys
from collections.abc import Iterable


def tell(remark: str) -> None:
    print(f"thermokit: {remark}", file=sys.stderr, flush=True)


def split_at_commas(arguments: Iterable[str]) -> list[str]:
    return [word for words in arguments for word in words.split(",") if word]
