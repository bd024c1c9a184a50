"""Inductive types, each read from its constructors."""

import itertools
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from math import inf, prod

from pycheck.evaluator.code import Code, Scope
from pycheck.evaluator.layouts import Layout
from pycheck.evaluator.limits import MAX_ELEMENTS, NotEvaluable, Undecided, effort
from pycheck.evaluator.truth import every
from pycheck.evaluator.types.base import LeanType, Value, kept
from pycheck.evaluator.types.generation import Source, Style, atom
from pycheck.values import Exact
from pycheck.wording import digits

MAX_SPARE = 128
WORDS = ("BitVec", "UInt8", "UInt16", "UInt32", "UInt64")
_SIGNED_WIDTHS = {f"Int{width}": width for width in (8, 16, 32, 64)}


@dataclass(frozen=True)
class Step:
    """A field's type, or the proposition that a field proves, given the fields before it."""

    code: Code
    is_proof: bool


@dataclass(frozen=True)
class Shape:
    name: str
    steps: tuple[Step, ...]
    indices_fit: Code
    """Whether these fields give the indices of the type at hand."""
    is_dependent: bool
    """Whether the type of a field depends on another."""
    is_recursive: bool

    @property
    def field_count(self) -> int:
        return sum(not step.is_proof for step in self.steps)


class Inductive(LeanType):
    def __init__(self, name: str, layout: Layout, shapes: Sequence[Shape], scope: Scope) -> None:
        self.constant, self.layout, self.shapes, self.scope = name, layout, shapes, scope
        self.name = f"`{name}`"
        self._fixed: dict[int, list[LeanType]] = {}
        self._is_measuring = False

    def field_types(self, index: int, fields: Sequence[Value]) -> list[LeanType]:
        if index in self._fixed:
            return self._fixed[index]
        shape, scope, found = self.shapes[index], self.scope, []
        for step, value in zip((s for s in shape.steps if not s.is_proof), fields, strict=True):
            with effort.certain():
                found.append(step.code(scope))
            scope = (value, *scope)
        if not shape.is_dependent:
            self._fixed[index] = found
        return found

    def _typed(self, a: Value) -> tuple[int, list[tuple[LeanType, Value]]]:
        index, fields = self.layout.split(a)
        return index, list(zip(self.field_types(index, fields), fields, strict=True))

    @kept
    def _is_flat(self) -> bool:
        """Whether its fields are all integers, as in a word or in `Fin m ⊕ Fin n`."""
        if any(shape.is_recursive or shape.is_dependent for shape in self.shapes):
            return False
        try:
            for shape in self.shapes:
                scope = self.scope
                for step in (step for step in shape.steps if not step.is_proof):
                    if not step.code(scope).bounds:
                        return False
                    scope = (None, *scope)
        except NotEvaluable:
            return False
        return True

    def equal(self, a: Value, b: Value) -> bool:
        if self._is_flat:
            return bool(a == b)
        (index, left), (other, right) = self._typed(a), self.layout.split(b)
        if index != other:
            return False
        # A later field's type is the same on both sides only if the earlier fields are.
        if self.shapes[index].is_dependent:
            return all(kind.equal(x, y) for (kind, x), y in zip(left, right, strict=True))
        return every(lambda i: left[i][0].equal(left[i][1], right[i]), range(len(left)))

    def key(self, a: Value) -> Hashable:
        if self._is_flat:
            key: Hashable = a
            return key
        index, fields = self._typed(a)
        return index, *[kind.key(x) for kind, x in fields]

    def _build(self, index: int, pool: "_Pool") -> Iterator[tuple[int, Value]]:
        """The values of one constructor whose fields are from `pool`, each with a weight."""
        shape = self.shapes[index]

        def extend(steps: Sequence[Step], scope: Scope, weight: int) -> Iterator[tuple[int, Value]]:
            effort.spend()
            if not steps:
                if pool.holds(shape.indices_fit, scope):
                    fields = scope[: len(scope) - len(self.scope)][::-1]
                    yield weight, self.layout.make(index, fields)
            elif not steps[0].is_proof:
                for position, x in enumerate(pool.values(steps[0].code(scope))):
                    yield from extend(steps[1:], (x, *scope), weight + position + 1)
            elif pool.holds(steps[0].code, scope):
                yield from extend(steps[1:], scope, weight)

        return extend(shape.steps, self.scope, 0)

    def _work(self, steps: Sequence[Step], scope: Scope, is_dependent: bool) -> float:
        if not steps:
            return 1
        kind = steps[0].code(scope)
        size = kind.estimate()
        if is_dependent and len(steps) > 1:
            if size > 64:
                return inf
            return sum(self._work(steps[1:], (x, *scope), True) for x in kind.elements())
        sizes = size, self._work(steps[1:], (None, *scope), False)
        return 0 if 0 in sizes else prod(sizes)

    @kept
    def _estimate(self) -> float:
        if self._is_measuring or any(shape.is_recursive for shape in self.shapes):
            return inf
        self._is_measuring = True
        try:
            return sum(
                self._work(
                    [s for s in shape.steps if not s.is_proof], self.scope, shape.is_dependent
                )
                for shape in self.shapes
            )
        except NotEvaluable:
            return inf
        finally:
            self._is_measuring = False

    def estimate(self) -> float:
        return self._estimate

    @kept
    def _elements(self) -> list[Value]:
        built = (self._build(i, _Pool(None)) for i in range(len(self.shapes)))
        return [value for _, value in itertools.chain(*built)]

    def elements(self) -> Sequence[Value]:
        return self._elements if self.estimate() <= MAX_ELEMENTS else super().elements()

    def simplest(self, count: int) -> Sequence[Value]:
        found: list[tuple[int, Value]] = []
        for index, shape in enumerate(self.shapes):
            fields = shape.field_count
            # Proofs turn most candidates away. The cap is for parents, which would ask again.
            room = count if fields == len(shape.steps) else max(count, min(8 * count, MAX_SPARE))
            width = room if fields < 2 else int(room ** (1 / fields)) + 1
            if shape.is_recursive or len(self.shapes) > 1:
                width = min(width, count - 1)
            built = list(itertools.islice(self._build(index, _Pool(width)), 4 * room))
            # A field with few values leaves its room to the others.
            is_plain = fields == len(shape.steps) > 1 and not shape.is_recursive
            while is_plain and len(built) < count and 0 < width < count:
                width = min(2 * width, count - (len(self.shapes) > 1))
                wider = list(itertools.islice(self._build(index, _Pool(width)), 4 * room))
                built, is_plain = wider, len(wider) > len(built)
            found += built
        return [value for _, value in sorted(found, key=lambda pair: pair[0])]

    def assembled(
        self, index: int, choose: Callable[[int, LeanType], Sequence[Value]]
    ) -> list[Value]:
        """From the first value that `choose(position, type)` offers for each field, if they fit."""
        positions = itertools.count()
        pool = _Pool(1, given=lambda kind: choose(next(positions), kind)[:1])
        return [value for _, value in self._build(index, pool)]

    def draw(self, source: Source) -> Value:
        usable = [i for i, s in enumerate(self.shapes) if source.size or not s.is_recursive]
        for _ in range(8 if usable else 0):
            index = source.random.choice(usable)
            is_nested = self.shapes[index].is_recursive or len(self.shapes) > 1
            for _, value in self._build(index, _Pool(1, source.smaller() if is_nested else source)):
                return value
        return super().draw(source)

    def spell(self, a: Value, style: Style) -> str:
        index, fields = self._typed(a)
        texts = [kind.spell(x, style) for kind, x in fields]
        if self.constant in WORDS:
            return digits(a)
        if width := _SIGNED_WIDTHS.get(self.constant):
            return str(a - (a >> (width - 1) << width))
        shape, given = self.shapes[index], iter(texts)
        texts = ["by decide" if step.is_proof else next(given) for step in shape.steps]
        if len(self.shapes) == 1:
            return f"⟨{', '.join(texts)}⟩"
        return " ".join(["." + shape.name.rpartition(".")[2], *map(atom, texts)])

    def to_exact(self, a: Value) -> Exact:
        """A structure is the list of its fields, or its one field. Others are their Lean text."""
        if len(self.shapes) > 1:
            return self.spell(a, Style())
        fields = [kind.to_exact(x) for kind, x in self._typed(a)[1]]
        return fields[0] if len(fields) == 1 else fields


@dataclass(frozen=True)
class _Pool:
    """Where fields come from: all elements, the first `width`, one from `source`, or `given`."""

    width: int | None
    source: Source | None = None
    given: Callable[[LeanType], Sequence[Value]] | None = None

    def values(self, kind: LeanType) -> Sequence[Value]:
        if self.given:
            return self.given(kind)
        if self.width is None:
            return kind.elements()
        if self.source is None:
            return kind.small(self.width)
        return [kind.draw(self.source)] if kind.small(1) else []

    def holds(self, condition: Code, scope: Scope) -> bool:
        try:
            with effort.certain():
                return bool(condition(scope))
        except Undecided:
            if self.width is None:
                raise
            return False
