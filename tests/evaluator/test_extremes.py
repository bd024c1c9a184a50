"""The descent to an extreme value: what it finds, and where it must not come to rest."""

import pytest
from flint import fmpq

from pycheck.evaluator.analysis.extremes import estimated_extreme, furthest
from pycheck.evaluator.limits import Allowance, Undecided
from pycheck.evaluator.reals.functions import exponential, logarithm, root
from pycheck.evaluator.reals.irrational import Rigor, ball_of
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import Graph

ROOT = root(fmpq(2))


@pytest.fixture(autouse=True)
def estimating():
    with Allowance(20_000, 40, may_guess=True, may_estimate=True):
        yield


def graph(value, admits=lambda x, y: True):
    return Graph([REAL, REAL], admits, value)


@pytest.mark.parametrize(
    ("values", "least"),
    [
        (graph(lambda x, y: (x - ROOT) ** 2 + (x + y) ** 2 + 3), 3),
        (graph(lambda x, y: x + 2 * y, lambda x, y: fmpq(1, 7) <= x <= y), fmpq(3, 7)),
    ],
    ids=["irrational point", "corner"],
)
def test_a_value_that_is_taken_is_found_but_is_no_evidence(values, least):
    found = estimated_extreme(-1, values, is_taken=True)
    assert found.ball.overlaps(ball_of(least))
    assert found.ball.rad() < 1e-10
    assert found.rigor is Rigor.ROUGH


@pytest.mark.parametrize(
    "values",
    [
        graph(lambda x, y: x + y * y, lambda x, y: x > 1),
        graph(lambda x, y: exponential((x - 1) ** 2) + y * y, lambda x, y: (x, y) != (1, 0)),
    ],
    ids=["end", "hole"],
)
def test_a_value_that_is_only_approached_is_not_taken(values):
    assert furthest(-1, values).is_level
    with pytest.raises(Undecided):
        estimated_extreme(-1, values, is_taken=True)


@pytest.mark.parametrize(
    "values",
    [
        graph(lambda x, y: x**3 - 3 * x - y * y),
        graph(lambda x, y: -logarithm(x) - y * y, lambda x, y: x > 0),
        graph(lambda x, y: x**3 / 20 - x * x - y * y),
        graph(lambda x, y: 1 - exponential(-x * x) - y * y),
        graph(lambda x, y: x + y, lambda x, y: x * x + y * y == 1),
        graph(lambda x, y: 3 * x + 4 * y, lambda x, y: x * x + y * y <= 1),
    ],
    ids=["past a local maximum", "at a pole", "far out", "at infinity", "on a curve", "in a disc"],
)
def test_an_extreme_that_it_cannot_reach_gets_no_estimate(values):
    with pytest.raises(Undecided):
        estimated_extreme(1, values)
