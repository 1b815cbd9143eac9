"""Shows an attempt in a notebook."""

from thermokit.problems.practice import Attempt


def show(attempt: Attempt) -> None:
    from IPython.display import display

    display({"text/plain": repr(attempt)}, raw=True)
