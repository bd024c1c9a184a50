"""The rows for exact counts and for probabilities."""

from functools import partial
from importlib import import_module

from benchmarks.measure import Row, Timed
from pycheck import counting, reference

SIZE, CORNER = 400, 54


def baseline(_jobs: int) -> Timed:
    matrix, _ = (reference.K(SIZE) - reference.E(SIZE, CORNER)).numer_denom()
    return lambda: int(matrix.det())


def _work(jobs: int) -> counting.Work:
    import_module("pycheck.counting.modular")  # No row is timed with its imports.
    return counting.Work(jobs=jobs)


def one_count(jobs: int) -> Timed:
    return partial(counting.count, SIZE, CORNER, work=_work(jobs))


def exact_row(n: int, jobs: int) -> Timed:
    work = _work(jobs)
    return lambda: counting.count_row(n, work=work)[CORNER]


def probabilities(n: int, jobs: int) -> Timed:
    work = _work(jobs)
    return lambda: len(counting.probability_row(n, work=work))


ROWS = [
    Row("baseline", "fmpz_mat.det of K_400 − E_{400,54}", baseline),
    Row("count-400", "B(400,54)", one_count, {"baseline": 100}, "baseline"),
    Row("row-200", "exact row, n = 200", partial(exact_row, 200)),
    Row("row-400", "exact row, n = 400", partial(exact_row, SIZE), {"baseline": 10}, "baseline"),
    Row("row-1000", "exact row, n = 1000", partial(exact_row, 1000), gigabytes=4),
    Row("probabilities-1000", "probabilities, n = 1000", partial(probabilities, 1000)),
    Row(
        "probabilities-5000",
        "probabilities, n = 5000",
        partial(probabilities, 5000),
        {"baseline": 1},
    ),
    Row(
        "probabilities-10000",
        "probabilities, n = 10,000",
        partial(probabilities, 10_000),
        gigabytes=4,
    ),
    Row("probabilities-20000", "probabilities, n = 20,000", partial(probabilities, 20_000)),
]
