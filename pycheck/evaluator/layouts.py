"""How the values of an inductive type are held.

A structure with one field is that field, so `Fin n` is an `int` and an array is a list. Any other
structure is the tuple of its fields; with several constructors, their position comes first.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from flint import fmpq

from pycheck.evaluator.limits import NotEvaluable
from pycheck.evaluator.types.algebra.finsupp import Supported
from pycheck.evaluator.types.base import Value
from pycheck.lean.terms import Definition, Term


@dataclass(frozen=True)
class Layout:
    make: Callable[[int, Sequence[Value]], Value]
    """From the constructor's position and its fields."""
    split: Callable[[Value], tuple[int, Sequence[Value]]]


def _truth(value: Any) -> tuple[int, Sequence[Value]]:
    return 1 if value else 0, ()


TRANSPARENT = Layout(lambda _, fields: fields[0], lambda value: (0, (value,)))
_TUPLE = Layout(lambda _, fields: tuple(fields), lambda value: (0, value))
_TAGGED = Layout(lambda index, fields: (index, *fields), lambda value: (value[0], value[1:]))
_BUILT_IN = {
    "Bool": Layout(lambda index, _: index == 1, _truth),
    "Nat": Layout(
        lambda index, fields: fields[0] + 1 if index else 0,
        lambda n: (1, (n - 1,)) if n else (0, ()),
    ),
    "Int": Layout(
        lambda index, fields: -1 - fields[0] if index else fields[0],
        lambda n: (0, (n,)) if n >= 0 else (1, (-1 - n,)),
    ),
    "Rat": Layout(lambda _, fields: fmpq(*fields), lambda q: (0, (int(q.p), int(q.q)))),
    "Option": Layout(lambda _, fields: tuple(fields), lambda value: (len(value), value)),
    "List": Layout(
        lambda index, fields: (fields[0], *fields[1]) if index else (),
        lambda xs: (1, (xs[0], xs[1:])) if len(xs) else (0, ()),
    ),
    "Finsupp": Layout(lambda _, fields: Supported(*fields), lambda f: (0, (f.support, f))),
}


def definition_at(name: Term) -> Definition:
    """That of the inductive type which a node names."""
    found = name.home.find(str(name.data)) if name.home else None
    if found is None or found.constructors is None:
        raise NotEvaluable(f"the evaluator cannot look inside a value of `{name.data}`")
    return found


def layout_at(name: Term) -> Layout:
    kind = definition_at(name)
    if kind.name in _BUILT_IN and not kind.own:
        return _BUILT_IN[kind.name]
    if kind.constructors is None or len(kind.constructors) != 1:
        return _TAGGED
    return TRANSPARENT if len(kind.constructors[0].fields) == 1 else _TUPLE
