"""Terms in a scope where some variables have no value yet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import cast

from pycheck.evaluator.code import Code, Scope
from pycheck.evaluator.dictionaries import origin_test
from pycheck.evaluator.limits import Exhausted, NotEvaluable
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.lean.terms import Term, free_variables, shifted


class Hole:
    has_target = False


UNKNOWN = Hole()


class Target(Hole):
    """The variable whose values are sought, with its type if that is known."""

    has_target = True

    def __init__(self, kind: Value = None) -> None:
        self.kind = kind


class Part(Target):
    """Only a part of the variable is sought, so a bound on all of it says nothing.

    It is what the constant `reader` gives for the variable, or else the variable itself, applied
    to the indices of `path`. Each index comes after its type.
    """

    def __init__(self, path: Sequence[tuple[LeanType, Value]], reader: str | None = None) -> None:
        super().__init__()
        self.path, self.reader = path, reader


@dataclass(frozen=True, eq=False)
class Place(Hole):
    """A term with its scope. In another scope, it stands for an argument that has no value yet."""

    compile: Callable[[Term], Code]
    term: Term
    scope: Scope

    def at(self, term: Term) -> "Place":
        return Place(self.compile, term, self.scope)

    def under(self, body: Term, *values: Value) -> "Place":
        return Place(self.compile, body, (*values[::-1], *self.scope))

    def forgetting(self) -> "Place":
        """The same, with the target as one more unknown."""
        scope = tuple([UNKNOWN if isinstance(x, Hole) else x for x in self.scope])
        return Place(self.compile, self.term, scope)

    def resolved(self) -> "Place":
        bound = self.scope[int(self.term.data)] if self.term.kind == "var" else None
        return bound.resolved() if isinstance(bound, Place) else self

    def _holes(self) -> list[Hole]:
        return [x for i in free_variables(self.term) if isinstance(x := self.scope[i], Hole)]

    @property
    def is_known(self) -> bool:
        return not self._holes()

    @property
    def has_target(self) -> bool:  # type: ignore[override]
        return any(hole.has_target for hole in self._holes())

    @property
    def head(self) -> str | None:
        """The library's constant that it applies, if all its instances are the library's."""
        instances = self.term.instances
        test = origin_test(instances) if all(self.at(i).is_known for i in instances) else None
        if test is None:
            test = all(instance.data == "library" for instance in instances)
        is_standard = test(self.scope) if callable(test) else test
        return self.term.head if is_standard and not self.term.is_own else None

    def value(self) -> Value:
        if not self.is_known:
            raise NotEvaluable("a variable has no value yet")
        return self.compile(self.term)(self.scope)

    @property
    def target(self) -> Target:
        hole = next(hole for hole in self._holes() if hole.has_target)
        return hole.target if isinstance(hole, Place) else cast("Target", hole)

    def value_at(self, x: Value) -> Value:
        """With `x` for the target."""
        scope = list(self.scope)
        for index in free_variables(self.term):
            hole = scope[index]
            if hole is UNKNOWN:
                raise NotEvaluable("a variable has no value yet")
            if isinstance(hole, Hole):
                scope[index] = hole.value_at(x) if isinstance(hole, Place) else x
        return self.compile(self.term)(tuple(scope))

    def passed(self) -> Value:
        """What stands for it in the scope of a definition."""
        if not self.is_known:
            return self
        try:
            return self.value()
        except Exhausted:
            raise
        except NotEvaluable:
            return UNKNOWN


@lru_cache(maxsize=1 << 10)
def body_of_function(f: Term) -> Term:
    """Its value at a new innermost variable."""
    return f.parts[1] if f.kind == "fun" else Term("app", "", (shifted(f, 1), Term("var", 0)))
