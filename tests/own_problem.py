"""Small problems of a user's own."""

from calculator import check_working

from thermokit import Given, Givens, problem, working


def data(**givens):
    """name=(value, unit), or name=(value, unit, the other arguments of a Given)."""
    return Givens(**{n: Given(v[0], v[1], "Datum", **dict(*v[2:])) for n, v in givens.items()})


def worked(solve, labels=None, **givens):
    """The working, which a calculator agrees with."""
    work = working(problem(data(**givens), labels=labels)(solve))
    check_working(work)
    return work
