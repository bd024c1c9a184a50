"""Sets: what is said of all their members at once, which their definitions cannot compute."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from math import inf

from pycheck.evaluator import junk
from pycheck.evaluator.bounds.ranges import listed, values_in, work_of
from pycheck.evaluator.code import identity
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.truth import everywhere
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import List, Option
from pycheck.evaluator.types.numbers import NAT, Number
from pycheck.evaluator.types.sets import Subtype, cover_of, members, sets

FAR = 1 << 64

define("Set", "v", sets)
define("setOf Set.ofPred", "_p", identity)
define("Set.toFinset Set.Finite.toFinset", "vv", members)
define("Fintype.card", "v", lambda kind: len(_elements(kind)))


def _elements(kind: LeanType) -> Value:
    found = listed(kind, None)
    if found is None:
        raise Undecided(f"{kind.name} cannot be listed")
    return found


def _is_infinite(kind: LeanType) -> bool:
    """Only where that is certain."""
    if isinstance(kind, Subtype):
        return _is_infinite(kind.base) and _holds_far_out(kind)
    is_sequence = isinstance(kind, List) and type(kind) is List and not isinstance(kind, Option)
    return isinstance(kind, Number) or (is_sequence and bool(kind.small(2)[1:]))


def _holds_far_out(kind: Subtype) -> bool:
    """Whether the predicate holds on all of the base, or on all numbers past some point."""
    base, holds = kind.base, kind.predicate
    tests = [holds]
    if isinstance(base, Number) and kind.estimate() == inf:
        tests.append(lambda x: x < FAR or holds(x))
        tests += [lambda x: x > -FAR or holds(x)] * (base is not NAT)
    for test in tests:
        with suppress(Undecided), effort.certain():
            if everywhere(base, None, test):
                return True
    return False


@primitive("Finite", "v")
def _is_finite(kind: LeanType) -> bool:
    if kind.estimate() < inf or _is_infinite(kind):
        return kind.estimate() < inf
    raise Undecided(f"{kind.name} is not known to be finite, nor to be infinite")


@primitive("Nat.card", "v", meets_junk=True)
def _size(kind: LeanType) -> int:
    return junk.value(junk.SIZE_OF_INFINITE) if _is_infinite(kind) else len(_elements(kind))


@primitive("ENat.card", "v")
def _extended_size(kind: LeanType) -> tuple[int, ...]:
    """An option, in which `none` is ∞."""
    return () if _is_infinite(kind) else (len(_elements(kind)),)


define("Set.ncard", "vv", lambda kind, s: _size(Subtype(kind, s)), meets_junk=True)


@primitive("ExistsUnique", "vp")
def _has_one(kind: LeanType, predicate: Value) -> bool:
    cover = cover_of(predicate)
    if listed(kind, cover) is not None:
        return len(members(kind, predicate)) == 1
    found = [x for x in values_in(kind, cover, effort.width) if predicate(x)]
    if any(not kind.equal(found[0], x) for x in found):
        return False
    return effort.guess(bool(found), f"`∃!` has no bound: {kind.name} cannot be listed")


def _extremum(is_least: bool, kind: LeanType, predicate: Value) -> Value:
    expect(Number, kind, "`sInf` or `sSup`")
    cover = cover_of(predicate)
    if kind is NAT and not isinstance(cover, tuple):
        if is_least and (least := _first(values_in(kind, cover, 10 * effort.width), predicate)):
            return least[0]
        if not is_least and work_of(kind, cover) == inf:
            return _likely_greatest(values_in(kind, cover, effort.width // 3 + 2), predicate)
    best, *others = members(kind, predicate) or [kind.numeral(junk.value(junk.NO_EXTREMUM))]
    for x in others:
        best = x if kind.at_most(x, best) is is_least else best
    return best


def _first(values: Sequence[int], predicate: Value) -> list[int]:
    with effort.certain():
        return list(islice(filter(predicate, values), 1))


def _likely_greatest(samples: Sequence[int], predicate: Value) -> int:
    """A set that still has members in the later half of its samples is taken to be unbounded."""
    effort.guess(True, "no bound is known for the set of an `sSup`")
    found = [x for x in samples if predicate(x)]
    is_bounded = found and found[-1] < samples[len(samples) // 2]
    return found[-1] if is_bounded else junk.value(junk.NO_EXTREMUM)


define("InfSet.sInf", "vv", partial(_extremum, True), meets_junk=True)
define("SupSet.sSup", "vv", partial(_extremum, False), meets_junk=True)
