"""Metrics on a finite type. One value serves for all the classes that a metric gives."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations, islice, permutations

from flint import fmpq

from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import Inapplicable, NotEvaluable
from pycheck.evaluator.textbook.notions import define, notion
from pycheck.evaluator.textbook.points import Points, mask_of, noted
from pycheck.evaluator.textbook.spaces.filters import eventually
from pycheck.evaluator.textbook.spaces.topologies import Space, Topology
from pycheck.evaluator.types.base import LeanType, Value, kept
from pycheck.evaluator.types.generation import Style, diagonal
from pycheck.evaluator.types.numbers import NAT, RAT

DISTANCES = (fmpq(1), fmpq(2), fmpq(1, 2), fmpq(3))
MAX_TRIED = 500


def _no_field(_: int) -> Value:
    raise NotEvaluable("it looks inside a metric, of which only the distances are known")


class Metric(Dictionary):
    __slots__ = ("points", "rows", "topology")

    def __init__(self, points: Points, rows: Sequence[Sequence[fmpq]]) -> None:
        super().__init__(fields=_no_field)
        self.points, self.rows = points, rows
        around = (mask_of(j for j, d in enumerate(row) if not d) for row in rows)
        self.topology = Topology(Space(points, tuple(around)))

    def distance(self, x: Value, y: Value) -> fmpq:
        return self.rows[self.points.position(x)][self.points.position(y)]


class Metrics(LeanType):
    """Those with a few distances. There are always more, so none of its lists is complete."""

    def __init__(self, name: str, points: Points) -> None:
        self.name, self._points = f"{name} ({points.kind.name})", points
        self._distances = [*DISTANCES]
        if name == "PseudoMetricSpace":
            self._distances.insert(1, fmpq(0))

    def _metric(self, distances: Sequence[fmpq]) -> Metric | None:
        indices = range(self._points.size)
        rows = [[fmpq(0) for _ in indices] for _ in indices]
        for (i, j), d in zip(combinations(indices, 2), distances, strict=True):
            rows[i][j] = rows[j][i] = d
        if any(rows[i][k] > rows[i][j] + rows[j][k] for i, j, k in permutations(indices, 3)):
            return None
        return Metric(self._points, rows)

    @kept
    def _drawn(self) -> list[Metric]:
        pools = [self._distances for _ in combinations(range(self._points.size), 2)]
        return list(filter(None, map(self._metric, islice(diagonal(pools), MAX_TRIED))))

    def simplest(self, count: int) -> Sequence[Value]:
        return self._drawn

    def spell(self, a: Value, style: Style) -> str:
        rows = (", ".join(RAT.spell(d, style) for d in row) for row in _metric(None, a).rows)
        return f"_ /- with the distances [{', '.join(f'[{row}]' for row in rows)}] -/"


def _metric(_: Points | None, instance: Dictionary) -> Metric:
    inner = None if instance.is_library else instance.innermost()
    if not isinstance(inner, Metric):
        raise Inapplicable("a metric is not one that was drawn")
    return inner


def _metrics(name: str, points: Points) -> Metrics:
    return noted(points.kind, (name, points), partial(Metrics, name, points))


for _name in ("MetricSpace", "PseudoMetricSpace"):
    define(_name, "F", partial(_metrics, _name))
for _name in ("Dist", "UniformSpace", "Bornology", "PseudoEMetricSpace"):
    define(f"PseudoMetricSpace.to{_name}", "Fi", _metric)
define("MetricSpace.toPseudoMetricSpace MetricSpace.toEMetricSpace", "Fi", _metric)
define("EMetricSpace.toPseudoEMetricSpace PseudoEMetricSpace.toUniformSpace", "Fi", _metric)
define("UniformSpace.toTopologicalSpace", "Fi", lambda p, m: _metric(p, m).topology)
define("Dist.dist", "Fivv", lambda p, m, x, y: _metric(p, m).distance(x, y))
define("CompleteSpace", "F_", lambda _: True)
define("Bornology.IsBounded TotallyBounded IsComplete", "F__", lambda _: True)


@notion("Metric.diam", "Fiv")
def _diameter(points: Points, instance: Dictionary, s: Value) -> fmpq:
    pairs, metric = combinations(points.members(points.mask(s)), 2), _metric(points, instance)
    return max((metric.distance(x, y) for x, y in pairs), default=fmpq(0))


def _distances(points: Points, *arguments: Value) -> list[tuple[fmpq, fmpq]]:
    """Of the pairs in a set, or in the whole space, and of their images."""
    target, first, second, f, *within = arguments
    here, there = _metric(points, first), _metric(target, second)
    inside = points.members(points.mask(within[0])) if within else points.elements
    return [(here.distance(x, y), there.distance(f(x), f(y))) for x, y in combinations(inside, 2)]


def _is_uniform(*arguments: Value) -> bool:
    return all(before or not after for before, after in _distances(*arguments))


define("UniformContinuous", "FFiiv", _is_uniform)
define("UniformContinuousOn", "FFiivv", _is_uniform)
define("Isometry", "FFiiv", lambda *arguments: all(a == b for a, b in _distances(*arguments)))


@notion("CauchySeq", "FTiiv")
def _is_cauchy(points: Points, index: LeanType, instance: Value, order: Value, f: Value) -> bool:
    """A finite space is complete, so it is one that has a limit."""
    metric = _metric(points, instance)
    if index is not NAT or not order.is_library:
        raise index.lacks("sequences")
    for limit in points.elements:
        if eventually(partial(lambda x, n: not metric.distance(x, f(n)), limit)):
            return True
    return False
