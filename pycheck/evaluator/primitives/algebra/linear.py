"""Matrices, vectors and subspaces."""

from collections.abc import Sequence

from flint import fmpq

from pycheck.evaluator.limits import effort
from pycheck.evaluator.primitives.algebra.factors import is_field
from pycheck.evaluator.primitives.registry import define, primitive
from pycheck.evaluator.types.algebra.matrices import Matrix, dot, matrices
from pycheck.evaluator.types.algebra.subspaces import subspaces
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.functions import function
from pycheck.evaluator.types.numbers import INT, RAT
from pycheck.evaluator.types.sets import members

define("Matrix", "vvv", matrices)
define("Matrix.of", "vvvv", lambda m, n, entry, f: matrices(m, n, entry).of(f))
define("Matrix.det", "vvv", lambda n, entry, a: matrices(n, n, entry).det(a))


@primitive("Matrix.transpose", "vvvv")
def _transpose(m: LeanType, n: LeanType, entry: LeanType, a: Value) -> Matrix:
    return Matrix(matrices(n, m, entry), matrices(m, n, entry).columns(a))


@primitive("Matrix.diagonal", "vvv")
def _diagonal(n: LeanType, entry: LeanType, d: Value) -> Matrix:
    return matrices(n, n, entry).diagonal(function(n, entry).values(d))


@primitive("Matrix.submatrix", "v__vvvvv")
def _submatrix(
    m: LeanType, n: LeanType, entry: LeanType, a: Value, row: Value, column: Value
) -> Matrix:
    kind = matrices(m, n, entry)
    columns = kind.row.values(column)
    return Matrix(kind, [list(map(a(row(i)), columns)) for i in m.elements()])


@primitive("Matrix.map", "vvvvvv")
def _map(m: LeanType, n: LeanType, old: LeanType, new: LeanType, a: Value, f: Value) -> Matrix:
    rows = matrices(m, n, old).of(a).rows
    return Matrix(matrices(m, n, new), [list(map(f, row)) for row in rows])


@primitive("dotProduct", "vvvv")
def _dot(n: LeanType, entry: LeanType, v: Value, w: Value) -> Value:
    vectors = function(n, entry)
    return dot(entry, vectors.values(v), vectors.values(w))


@primitive("Matrix.mulVec", "vvvvv")
def _apply(m: LeanType, n: LeanType, entry: LeanType, a: Value, v: Value) -> Value:
    column = function(n, entry).values(v)
    rows = matrices(m, n, entry).of(a).rows
    return function(m, entry).tabulate(dot(entry, row, column) for row in rows)


@primitive("Matrix.vecMulVec", "vvvvv")
def _outer(m: LeanType, n: LeanType, entry: LeanType, v: Value, w: Value) -> Matrix:
    left, right = function(m, entry).values(v), function(n, entry).values(w)
    return Matrix(matrices(m, n, entry), [[entry.mul(x, y) for y in right] for x in left])


@primitive("Matrix.mulVecLin", "vvvv")
def _linear_map(entry: LeanType, m: LeanType, n: LeanType, a: Value) -> Value:
    return lambda v: _apply(m, n, entry, a, v)


@primitive("Matrix.rank", "vvvv")
def _rank(m: LeanType, n: LeanType, entry: LeanType, a: Value) -> int:
    if entry is not INT and not is_field(entry):
        raise entry.lacks("rank")
    matrix = matrices(m, n, entry).of(a)
    if entry in (INT, RAT) or all(type(c) is fmpq for row in matrix.rows for c in row):
        return matrix.flint.rank()
    return _rank_by_elimination(entry, list(matrix.rows))


def _rank_by_elimination(field: LeanType, rows: list[Sequence[Value]]) -> int:
    zero, rank = field.numeral(0), 0
    while rows:
        top = rows.pop()
        effort.spend(len(rows) * len(top) // 4)
        pivot = next((j for j, c in enumerate(top) if not field.equal(c, zero)), None)
        if pivot is not None:
            rank += 1
            for i, row in enumerate(rows):
                times = field.div(row[pivot], top[pivot])
                rest = [field.sub(x, field.mul(times, y)) for x, y in zip(row, top, strict=True)]
                rows[i] = rest[:pivot] + rest[pivot + 1 :]
    return rank


define("Submodule", "vv", subspaces)


@primitive("Submodule.span", "vvv")
def _span(scalars: LeanType, space: LeanType, vectors: Value) -> Value:
    kind = subspaces(scalars, space)
    return kind.span([kind.space.values(vector) for vector in members(space, vectors)])


@primitive("LinearMap.ker", "v_vv_v")
def _kernel(scalars: LeanType, source: LeanType, target: LeanType, f: Value) -> Value:
    kind, image = subspaces(scalars, source), subspaces(scalars, target).space
    identity = matrices(kind.space.domain, kind.space.domain, RAT).numeral(1)
    columns = [image.values(f(identity(i))) for i in kind.space.domain.elements()]
    return kind.kernel(
        Matrix(matrices(kind.space.domain, image.domain, RAT), columns).flint.transpose()
    )
