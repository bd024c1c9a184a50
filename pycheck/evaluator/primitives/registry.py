"""The table of the constants of Lean and Mathlib that the evaluator knows."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from pycheck.evaluator.limits import Inapplicable
from pycheck.evaluator.types.base import LeanType

Implementation = TypeVar("Implementation", bound=Callable[..., Any])
Kind = TypeVar("Kind", bound=LeanType)


@dataclass(frozen=True)
class Primitive:
    """`signature` has one letter for each argument that the record keeps.

    `v` is a value (a type counts as one), `l` a value passed as a thunk, `p` a predicate that can
    tell where it holds; `_` is skipped.
    If there is a `T`, `function` takes those types alone and returns the function of the rest,
    so that closed types are looked at once and not at every call.

    It stands for the constant with the library's own instances. With any others, or if it raises
    `Inapplicable`, the constant's definition is run.
    """

    signature: str
    function: Callable[..., Any]
    meets_junk: bool = False
    takes_instance: bool = False
    """Whether its last instance may be anyone's, and counts as an argument."""
    needs: str | None = None
    """A type without which the constant is opaque, as in older releases of Lean."""


PRIMITIVES: dict[str, Primitive] = {}


def define(names: str, signature: str, function: Callable[..., Any], **flags: Any) -> None:
    for name in names.split():
        PRIMITIVES[name] = Primitive(signature, function, **flags)


def extend(name: str, function: Callable[..., Any]) -> None:
    """For further types, with the same signature. It is tried first."""
    earlier = PRIMITIVES[name]

    def either(*given: Any) -> Any:
        try:
            return function(*given)
        except Inapplicable:
            return earlier.function(*given)

    PRIMITIVES[name] = replace(earlier, function=either)


def constant(names: str, value: Any) -> None:
    define(names, "", lambda: value)


def primitive(
    names: str, signature: str, **flags: bool
) -> Callable[[Implementation], Implementation]:
    def register(function: Implementation) -> Implementation:
        define(names, signature, function, **flags)
        return function

    return register


def expect(kind: type[Kind], actual: LeanType, operation: str) -> Kind:
    if not isinstance(actual, kind):
        raise Inapplicable(f"the evaluator has no {operation} on {actual.name}")
    return actual
