"""The table of the constants of Lean and Mathlib that the evaluator knows."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from pycheck.evaluator.limits import NotEvaluable
from pycheck.evaluator.types.base import LeanType

Implementation = TypeVar("Implementation", bound=Callable[..., Any])
Kind = TypeVar("Kind", bound=LeanType)


@dataclass(frozen=True)
class Primitive:
    """`signature` has one letter for each argument that the record keeps.

    `v` is a value (a type counts as one), `l` a value passed as a thunk, `_` is skipped.
    If there is a `T`, `function` takes those types alone and returns the function of the rest,
    so that closed types are looked at once and not at every call.
    """

    signature: str
    function: Callable[..., Any]


PRIMITIVES: dict[str, Primitive] = {}


def define(names: str, signature: str, function: Callable[..., Any]) -> None:
    for name in names.split():
        PRIMITIVES[name] = Primitive(signature, function)


def constant(names: str, value: Any) -> None:
    define(names, "", lambda: value)


def primitive(names: str, signature: str) -> Callable[[Implementation], Implementation]:
    def register(function: Implementation) -> Implementation:
        define(names, signature, function)
        return function

    return register


def expect(kind: type[Kind], actual: LeanType, operation: str) -> Kind:
    if not isinstance(actual, kind):
        raise NotEvaluable(f"the evaluator has no {operation} on {actual.name}")
    return actual
