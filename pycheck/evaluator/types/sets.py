"""Sets, subtypes and quotients: the types that a predicate or a relation makes."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf
from typing import Any

from pycheck.evaluator.bounds.ranges import Cover, join, listed, values_in, work_of
from pycheck.evaluator.limits import NotEvaluable, Undecided, effort
from pycheck.evaluator.truth import everywhere, settled_by
from pycheck.evaluator.types.base import PROP, UNIT, LeanType, Value, kept
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.generation import Source, Style
from pycheck.values import Exact

SOME_MEMBERS = 24


@dataclass(frozen=True)
class Graph:
    kinds: Sequence[LeanType]
    admits: Callable[..., bool]
    value: Callable[..., Value]


class Described:
    """A predicate that can tell where its members lie."""

    __slots__ = ("cover", "every", "graph", "is_listed", "test", "text")

    def __init__(
        self,
        test: Callable[[Value], bool],
        cover: Callable[[], Cover],
        text: str | None = None,
        is_listed: bool = False,
    ) -> None:
        self.test, self.cover, self.text = test, cover, text
        self.is_listed = is_listed
        """Whether all of its cover is in it."""
        self.every: Callable[[Callable[[Value], bool]], bool] | None = None
        """For the values of a function: whether all of them pass a test."""
        self.graph: Callable[[], Graph] | None = None
        """That function, if no type of its arguments depends on another argument."""

    def __call__(self, x: Value) -> bool:
        return self.test(x)


def cover_of(collection: Value) -> Cover:
    """For a list, a finite set or a predicate."""
    if isinstance(collection, Described):
        return collection.cover()
    return collection if type(collection) is tuple else None


def members(kind: LeanType, predicate: Value) -> tuple[Value, ...]:
    """All that satisfy a predicate, if they can be listed."""
    candidates = listed(kind, cover_of(predicate))
    if candidates is None:
        raise Undecided(f"no bound is known for a set in {kind.name}")
    effort.spend(len(candidates))
    return finset(kind).distinct([x for x in candidates if predicate(x)])


def _some(collection: Value) -> list[Value]:
    """A few values that are likely members, and that no sample of their type would be."""
    cover = cover_of(collection)
    return list(cover[:SOME_MEMBERS]) if isinstance(cover, tuple) else []


class Sets(Function):
    """Values are predicates."""

    def __init__(self, element: LeanType) -> None:
        super().__init__(element, PROP)
        self.element, self._finite = element, finset(element)
        self.name = f"(Set {element.name})"

    def of(self, values: Iterable[Value]) -> Described:
        held = tuple(values)
        return Described(lambda x: self._finite.contains(held, x), lambda: held, None, True)

    def insert(self, x: Value, rest: Value) -> Described:
        def test(y: Value) -> bool:
            return settled_by(True, lambda: self.element.equal(x, y), lambda: rest(y))

        is_listed = isinstance(rest, Described) and rest.is_listed
        return Described(test, lambda: join((x,), cover_of(rest)), None, is_listed)

    def _without(self, values: tuple[Value, ...]) -> Described:
        text = f"{self._finite.spell(values, Style())}ᶜ" if values else "Set.univ"
        return Described(lambda x: not self._finite.contains(values, x), lambda: None, text)

    def equal(self, a: Value, b: Value) -> bool:
        if a is b:
            return True
        cover = join(cover_of(a), cover_of(b))
        doubt = f"two sets in {self.element.name} agree where they were tried"
        return everywhere(
            self.element, cover, lambda x: a(x) == b(x), doubt, lambda: _some(a) + _some(b)
        )

    def key(self, a: Value) -> Hashable:
        return self._finite.key(members(self.element, a))

    def elements(self) -> Sequence[Value]:
        return list(map(self.of, self._finite.elements()))

    def simplest(self, count: int) -> Sequence[Value]:
        found = list(map(self.of, self._finite.small(count)))
        if self.element.estimate() == inf:
            found[3:3] = [self._without(values) for values in self._finite.small(2)]
            found[5:5] = self._closed_forms
        return found

    def draw(self, source: Source) -> Value:
        if self._closed_forms and source.random.random() < 0.3:
            return source.random.choice(self._closed_forms)
        is_large = self.element.estimate() == inf and source.random.random() < 0.15
        return (self._without if is_large else self.of)(self._finite.draw(source))

    def samples(self, random: Any) -> Sequence[Value]:
        return list(map(self.of, self._finite.samples(random)))

    def spell(self, a: Value, style: Style) -> str:
        if isinstance(a, Described) and a.text:
            return a.text
        return self._finite.spell(members(self.element, a), style)

    def to_exact(self, a: Value) -> Exact:
        if isinstance(a, Described) and a.text:
            return a.text
        return self._finite.to_exact(members(self.element, a))

    def from_python(self, value: Any) -> Value:
        return self.of(self._finite.from_python(value))


class Subtype(LeanType):
    """Values are those of the base."""

    def __init__(self, base: LeanType, predicate: Value) -> None:
        self.base, self.predicate, self.is_plain = base, predicate, base.is_plain
        self.name, self.bounds = f"a subtype of {base.name}", base.bounds

    def among(self, values: Sequence[Value]) -> Sequence[Value]:
        with effort.certain():
            return [x for x in self.base.among(values) if self.predicate(x)]

    def equal(self, a: Value, b: Value) -> bool:
        return self.base.equal(a, b)

    def key(self, a: Value) -> Hashable:
        return self.base.key(a)

    @kept
    def _cover(self) -> Cover:
        return cover_of(self.predicate)

    @kept
    def _elements(self) -> Sequence[Value]:
        return members(self.base, Described(self.predicate, lambda: self._cover))

    def estimate(self) -> float:
        return work_of(self.base, self._cover)

    def elements(self) -> Sequence[Value]:
        return self._elements if self.estimate() < inf else super().elements()

    def admits(self, x: Value) -> bool:
        try:
            with effort.certain():
                return bool(self.predicate(x))
        except Undecided:
            return False

    def simplest(self, count: int) -> Sequence[Value]:
        if self.estimate() <= 200:
            return self._elements
        found: list[Value] = []
        for x in values_in(self.base, self._cover, 4 * count + 40):
            if len(found) < count and self.admits(x):
                found.append(x)
        return found

    def draw(self, source: Source) -> Value:
        for _ in range(6):
            if self.admits(x := self.base.draw(source)):
                return x
        return super().draw(source)

    def spell(self, a: Value, style: Style) -> str:
        return f"⟨{self.base.spell(a, style)}, by decide⟩"

    def to_exact(self, a: Value) -> Exact:
        return self.base.to_exact(a)

    def from_python(self, value: Any) -> Value:
        if not self.predicate(found := self.base.from_python(value)):
            raise NotEvaluable(f"the input {value} is not in {self.name}")
        return found


class Quotient(LeanType):
    """Values are representatives. `relation` is curried, and `is_setoid` if an equivalence."""

    def __init__(self, base: LeanType, relation: Value, is_setoid: bool) -> None:
        self.base, self.relation, self.is_setoid = base, relation, is_setoid
        self.name = f"a quotient of {base.name}"

    @kept
    def _classes(self) -> dict[Hashable, Value]:
        """For each element of a finite base, the first of its class."""
        found: dict[Hashable, Value] = {}
        everything = self.base.elements()
        effort.spend(len(everything) ** 2)
        for first in everything:
            pending = [first]
            for x in pending:
                if self.base.key(x) not in found:
                    found[self.base.key(x)] = first
                    related = self.relation
                    pending += [y for y in everything if related(x)(y) or related(y)(x)]
        return found

    def equal(self, a: Value, b: Value) -> bool:
        if self.is_setoid:
            return bool(self.relation(a)(b))
        return bool(self.base.equal(a, b) or self.relation(a)(b) or self.key(a) == self.key(b))

    def key(self, a: Value) -> Hashable:
        if self.is_setoid and self.base.estimate() > 200:
            return Compared(self, a)
        return self.base.key(self._classes[self.base.key(a)])

    def estimate(self) -> float:
        return self.base.estimate()

    def elements(self) -> Sequence[Value]:
        return finset(self.base).distinct(self._classes.values())

    def simplest(self, count: int) -> Sequence[Value]:
        return self.base.small(count)

    def draw(self, source: Source) -> Value:
        return self.base.draw(source)

    def spell(self, a: Value, style: Style) -> str:
        if self.base is UNIT:
            # What a function of a proof is exported with, where there is no proof.
            return "default"
        return f"Quot.mk _ ({self.base.spell(a, style)})"


class Compared:
    """The key of a value that can be compared, but has no normal form."""

    def __init__(self, kind: LeanType, value: Value) -> None:
        self.kind, self.value = kind, value

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Compared) and self.kind.equal(self.value, other.value)

    def __hash__(self) -> int:
        return 0


sets = cache(Sets)
