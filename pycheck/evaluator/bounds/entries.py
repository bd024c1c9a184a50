"""The tuples, matrices and polynomials that are left, if each of their entries is bounded."""

from collections.abc import Callable, Iterable, Iterator
from itertools import product

from pycheck.evaluator.bounds.lists import can_afford
from pycheck.evaluator.bounds.partial_scopes import Part
from pycheck.evaluator.bounds.ranges import Cover, hull, listed, work_of
from pycheck.evaluator.limits import MAX_ELEMENTS, effort
from pycheck.evaluator.types.algebra.matrices import Matrices
from pycheck.evaluator.types.algebra.polynomials import Polynomials
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.numbers import NAT

DEGREE, _COEFFICIENT = "Polynomial.natDegree", "Polynomial.coeff"
MAX_ENTRIES = 64
FEW = 1000
"""So many values are tried faster than each entry is bounded."""

Reader = Callable[[Part], Cover]
Path = tuple[tuple[LeanType, Value], ...]


def _is_tuple(kind: LeanType) -> bool:
    return type(kind) is Function and kind.domain.estimate() <= MAX_ENTRIES


def has_entries(kind: LeanType | None) -> bool:
    if isinstance(kind, Matrices):
        kind = kind.curried
    if isinstance(kind, Polynomials):
        return True
    return kind is not None and _is_tuple(kind) and kind.estimate() > FEW


def indices_in(kind: LeanType, part: Part) -> list[Value]:
    """Those of a part that are also values of this type."""
    found = []
    for domain, x in part.path:
        if domain is kind:
            found.append(x)
        elif domain.bounds and kind.bounds:
            found += kind.among([x])
    return found


def by_entries(kind: LeanType, bound: Reader) -> Cover:
    if isinstance(kind, Polynomials):
        return _polynomials(kind, bound)
    kind = kind.curried if isinstance(kind, Matrices) else kind
    parts = ((entry, Part(path)) for entry, path in _entries(kind, ()))
    choices = _choices(parts, bound, kind.estimate())
    return None if choices is None else tuple([_assembled(kind, iter(xs)) for xs in choices])


def _polynomials(ring: Polynomials, bound: Reader) -> Cover:
    degree = hull(bound(Part((), DEGREE))).high
    if degree >= MAX_ENTRIES:
        return None
    parts = [Part([(NAT, k)], _COEFFICIENT) for k in range(int(max(degree, 0)) + 1)]
    choices = _choices(((ring.base, part) for part in parts), bound, ring.estimate())
    return None if choices is None else tuple(map(ring.from_coefficients, choices))


def _entries(kind: LeanType, path: Path) -> Iterator[tuple[LeanType, Path]]:
    if isinstance(kind, Function) and _is_tuple(kind):
        for x in kind.domain.elements():
            yield from _entries(kind.codomain, (*path, (kind.domain, x)))
    else:
        yield kind, path


def _assembled(kind: LeanType, entries: Iterator[Value]) -> Value:
    if isinstance(kind, Function) and _is_tuple(kind):
        return kind.tabulate([_assembled(kind.codomain, entries) for _ in kind.domain.elements()])
    return next(entries)


def _choices(
    parts: Iterable[tuple[LeanType, Part]], bound: Reader, of_all: float
) -> Iterable[tuple[Value, ...]] | None:
    """Each way to give all the parts a value, if there are few."""
    covers: list[tuple[LeanType, Cover]] = []
    count = 1.0
    for kind, part in parts:
        if isinstance(cover := bound(part), tuple) and kind.is_plain:
            cover = finset(kind).distinct(kind.among(cover))
        covers.append((kind, cover))
        work = work_of(kind, cover)
        if len(covers) > MAX_ENTRIES or max(work, count) > min(effort.steps, MAX_ELEMENTS):
            return None
        count *= work
    if count >= of_all or not can_afford(count):
        return None
    pools = [pool for kind, cover in covers if (pool := listed(kind, cover)) is not None]
    return product(*pools) if len(pools) == len(covers) else None
