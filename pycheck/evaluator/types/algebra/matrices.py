"""Matrices: on FLINT over ℤ and ℚ, and as lists of rows over any other ring."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache, cached_property, reduce
from random import Random
from typing import Any

from flint import fmpq_mat

from pycheck.evaluator import junk
from pycheck.evaluator.limits import MAX_ELEMENTS, NotEvaluable, at_most, effort
from pycheck.evaluator.reals.symbolic import is_assuming, is_symbolic
from pycheck.evaluator.types.algebra.polynomials import OneVariable, Polynomials, TwoVariables
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import Complexes
from pycheck.evaluator.types.functions import function
from pycheck.evaluator.types.generation import Source, Style
from pycheck.evaluator.types.numbers import INT, NAT, RAT, Number, Rationals, Residues
from pycheck.values import Exact

Rows = Sequence[Sequence[Value]]

MAX_LAPLACE_SIZE = 8


class Matrix:
    """A listed matrix. It keeps whichever of its two forms have been asked for."""

    def __init__(self, kind: "Matrices", entries: Rows | fmpq_mat) -> None:
        self.kind = kind
        effort.charge(2 + kind.shape[0] * kind.shape[1])
        self.__dict__["flint" if isinstance(entries, fmpq_mat) else "rows"] = entries

    @cached_property
    def rows(self) -> Rows:
        rows: Rows = self.flint.tolist()
        return rows if self.kind.entry is RAT else [[int(c.p) for c in row] for row in rows]

    @cached_property
    def flint(self) -> fmpq_mat:
        return fmpq_mat(*self.kind.shape, [c for row in self.rows for c in row])

    @cached_property
    def inverse(self) -> "Matrix":
        """Kept, since a statement often inverts the same matrix twice."""
        return Matrix(self.kind, self.flint.inv())

    @cached_property
    def _lookup(self) -> Callable[[Value], Value]:
        return self.kind.curried.tabulate(map(self.kind.row.tabulate, self.rows))

    def __call__(self, i: Value) -> Value:
        return self._lookup(i)


class Matrices(LeanType):
    """A value is a `Matrix` or, as in Lean, any function of two indices."""

    def __init__(self, rows: LeanType, columns: LeanType, entry: LeanType) -> None:
        self.entry = entry
        self.row = function(columns, entry)
        self.curried = function(rows, self.row)
        self.shape = len(rows.elements()), len(columns.elements())
        at_most(self.shape[0] * self.shape[1], MAX_ELEMENTS, "the number of entries of a matrix")
        self.name = f"Matrix ({rows.name}) ({columns.name}) {entry.name}"

    @property
    def on_flint(self) -> bool:
        """While hypotheses are solved, the entries may be unknowns."""
        return self.entry in (INT, RAT) and not is_assuming()

    def supports(self, method: str) -> bool:
        if method == "inv":
            return isinstance(self.entry, Number | Residues | Complexes) and self.entry is not NAT
        needed = method if method in ("add", "sub", "neg", "mul", "scale", "numeral") else "mul"
        return super().supports(method) and self.entry.supports(needed)

    def of(self, f: Value) -> Matrix:
        if not isinstance(f, Matrix):
            return Matrix(self, [self.row.values(row) for row in self.curried.values(f)])
        if f.kind.shape != self.shape:
            raise NotEvaluable(f"a {f.kind.name} stands where a {self.name} should")
        return f

    def diagonal(self, entries: Sequence[Value]) -> Matrix:
        zero, size = self.entry.numeral(0), self.shape[1]
        rows = [[zero] * size for _ in range(self.shape[0])]
        for i, value in enumerate(entries):
            rows[i][i] = value
        return Matrix(self, rows)

    def numeral(self, n: int) -> Matrix:
        return self.diagonal([self.entry.numeral(n)] * self.shape[0] if n else [])

    def entrywise(self, operation: Callable[..., Value], *operands: Value) -> Matrix:
        rows = zip(*(self.of(a).rows for a in operands), strict=True)
        return Matrix(self, [list(map(operation, *group)) for group in rows])

    def add(self, a: Value, b: Value) -> Matrix:
        if self.on_flint:
            return Matrix(self, self.of(a).flint + self.of(b).flint)
        return self.entrywise(self.entry.add, a, b)

    def sub(self, a: Value, b: Value) -> Matrix:
        if self.on_flint:
            return Matrix(self, self.of(a).flint - self.of(b).flint)
        return self.entrywise(self.entry.sub, a, b)

    def neg(self, a: Value) -> Matrix:
        return self.entrywise(self.entry.neg, a)

    def scale(self, c: Value, a: Value) -> Matrix:
        return self.entrywise(lambda x: self.entry.scale(c, x), a)

    def product(self, a: Matrix, b: Matrix) -> Matrix:
        if self.on_flint:
            return Matrix(self, a.flint * b.flint)
        columns = b.kind.columns(b)
        return Matrix(self, [[dot(self.entry, row, c) for c in columns] for row in a.rows])

    def mul(self, a: Value, b: Value) -> Matrix:
        return self.product(self.of(a), self.of(b))

    def columns(self, a: Value) -> Rows:
        rows = self.of(a).rows
        return list(zip(*rows, strict=True)) if rows else [()] * self.shape[1]

    def det(self, a: Value) -> Value:
        is_domain = isinstance(self.entry, OneVariable | TwoVariables | Rationals)
        # Elimination must know which entries are 0.
        if is_domain and not self.on_flint and not any(is_symbolic(*r) for r in self.of(a).rows):
            return _bareiss(self.entry, self.of(a).rows)
        if not self.on_flint:
            return _laplace(self.entry, self.of(a).rows)
        value = self.of(a).flint.det()
        return value if self.entry is RAT else int(value.p)

    def is_unit(self, a: Value) -> bool:
        if self.entry is NAT:
            over_rationals = self.of(a).flint
            if not over_rationals.det():
                return False
            return all(c.q == 1 and c >= 0 for c in over_rationals.inv().entries())
        if not isinstance(self.entry, Number | Residues | Complexes | Polynomials):
            raise self.lacks("`IsUnit`")
        return self.entry.is_unit(self.det(a))

    def inv(self, a: Value) -> Matrix:
        if not self.on_flint:
            return self._by_cofactors(self.of(a).rows)
        try:
            if self.entry is RAT or self.is_unit(a):
                return self.of(a).inverse
        except ZeroDivisionError:
            pass
        return self.numeral(junk.value(junk.SINGULAR_INVERSE, self.of(a).rows))

    def _by_cofactors(self, rows: Rows) -> Matrix:
        ring, indices = self.entry, range(len(rows))
        unit = ring.quotient(ring.numeral(1), _laplace(ring, rows))
        if unit is None:
            return self.numeral(junk.value(junk.SINGULAR_INVERSE, rows))

        def entry(i: int, j: int) -> Value:
            minor = [[*row[:i], *row[i + 1 :]] for k, row in enumerate(rows) if k != j]
            return ring.mul(ring.neg(unit) if (i + j) % 2 else unit, _laplace(ring, minor))

        return Matrix(self, [[entry(i, j) for j in indices] for i in indices])

    def equal(self, a: Value, b: Value) -> bool:
        if self.on_flint:
            return self.of(a).flint == self.of(b).flint
        return self.curried.equal(self.of(a), self.of(b))

    def key(self, a: Value) -> Hashable:
        return self.curried.key(a)

    def estimate(self) -> float:
        return self.curried.estimate()

    def elements(self) -> Sequence[Value]:
        return self.curried.elements()

    def simplest(self, count: int) -> Sequence[Value]:
        return self.curried.small(count)

    def draw(self, source: Source) -> Value:
        return self.curried.draw(source)

    def spell(self, a: Value, style: Style) -> str:
        return f"Matrix.of ({self.curried.spell(a, style)})"

    def samples(self, random: Random) -> Sequence[Value]:
        return self.curried.samples(random)

    def to_exact(self, a: Value) -> Exact:
        return [[self.entry.to_exact(c) for c in row] for row in self.of(a).rows]

    def from_python(self, value: Any) -> Value:
        return self.curried.from_python(value)


def dot(ring: LeanType, a: Sequence[Value], b: Sequence[Value]) -> Value:
    return reduce(ring.add, map(ring.mul, a, b), ring.numeral(0))


def _laplace(ring: LeanType, rows: Rows) -> Value:
    """The determinant without division, from all the minors of the last rows."""
    at_most(len(rows), MAX_LAPLACE_SIZE, f"the size of a determinant over {ring.name}")

    @cache
    def minor(columns: tuple[int, ...]) -> Value:
        total = ring.numeral(0 if columns else 1)
        for k, column in reversed(list(enumerate(columns))):
            term = ring.mul(rows[-len(columns)][column], minor(columns[:k] + columns[k + 1 :]))
            total = ring.sub(term, total)
        return total

    return minor(tuple(range(len(rows))))


def _bareiss(ring: LeanType, matrix: Rows) -> Value:
    """The determinant over an integral domain, by elimination with exact divisions."""
    rows, zero = list(matrix), ring.numeral(0)
    previous, negated = ring.numeral(1), False
    while rows:
        position = next((i for i, row in enumerate(rows) if not ring.equal(row[0], zero)), None)
        if position is None:
            return zero
        negated ^= position % 2 == 1
        pivot, *pivot_row = rows.pop(position)
        rows = [
            [
                ring.quotient(ring.sub(ring.mul(pivot, x), ring.mul(first, y)), previous)
                for x, y in zip(rest, pivot_row, strict=True)
            ]
            for first, *rest in rows
        ]
        previous = pivot
    return ring.neg(previous) if negated else previous


matrices = cache(Matrices)
