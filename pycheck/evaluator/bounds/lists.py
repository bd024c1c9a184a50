"""The lists that a sublist, a permutation or a length leaves possible, if they are few."""

from itertools import permutations, product
from math import factorial, inf

from pycheck.evaluator.bounds.ranges import Cover, Span
from pycheck.evaluator.limits import effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import subsets

MAX_LENGTH = 16


def can_afford(count: float) -> bool:
    """Listing them must leave the steps to try them."""
    if 4 * count > min(effort.steps, 4 << MAX_LENGTH):
        return False
    effort.spend(int(count))
    return True


def sublists(xs: Value) -> Cover:
    if len(xs) > MAX_LENGTH or not can_afford(1 << len(xs)):
        return None
    return tuple(subsets(xs, 1 << len(xs)))


def rearrangements(xs: Value) -> Cover:
    if len(xs) > MAX_LENGTH or not can_afford(factorial(len(xs))):
        return None
    return tuple(permutations(xs))


def of_lengths(element: LeanType, span: Span) -> Cover:
    if span.high > MAX_LENGTH:
        return None
    lengths = range(int(max(span.low, 0)), int(span.high) + 1) if span.low <= span.high else ()
    if not any(lengths):
        return ((),) * len(lengths)
    size = element.estimate()
    if size == inf or size > 1 << MAX_LENGTH or not can_afford(sum(size**n for n in lengths)):
        return None
    return tuple([xs for n in lengths for xs in product(element.elements(), repeat=n)])
