"""Subspaces of ℚⁿ."""

from collections.abc import Hashable, Sequence
from functools import cache
from math import inf

from flint import fmpq_mat

from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.numbers import RAT
from pycheck.values import Exact, exact


class Basis(tuple[Value, ...]):
    """The rows of a reduced echelon basis. As in Lean, it is also the test of membership."""

    kind: "Subspaces"

    def __call__(self, vector: Value) -> bool:
        return len(self.kind.span([*self, self.kind.space.values(vector)])) == len(self)


class Subspaces(LeanType):
    def __init__(self, scalars: LeanType, space: LeanType) -> None:
        if scalars is not RAT or not isinstance(space, Function) or space.codomain is not RAT:
            raise space.lacks("submodules")
        if space.domain.estimate() == inf:
            raise space.lacks("submodules")
        self.space, self.dimension = space, len(space.domain.elements())
        self.name = f"Submodule ℚ {space.name}"

    def span(self, vectors: Sequence[Sequence[Value]]) -> Value:
        entries = [c for vector in vectors for c in vector]
        reduced, rank = fmpq_mat(len(vectors), self.dimension, entries).rref()
        basis = Basis(map(tuple, reduced.tolist()[:rank]))
        basis.kind = self
        return basis

    def kernel(self, matrix: fmpq_mat) -> Value:
        basis, nullity = matrix.numer_denom()[0].nullspace()
        return self.span(basis.transpose().tolist()[:nullity])

    def key(self, a: Value) -> Hashable:
        return tuple(a)

    def to_exact(self, a: Value) -> Exact:
        return exact(a)


subspaces = cache(Subspaces)
