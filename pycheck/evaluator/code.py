"""Compiled terms, and the ways to put them together."""

from collections.abc import Callable, Sequence
from typing import Any

from pycheck.evaluator import junk
from pycheck.evaluator.types.base import Value
from pycheck.evaluator.types.containers import Table

Scope = tuple[Value, ...]
"""The values of the bound variables, innermost first."""
Code = Callable[[Scope], Value]

MAX_REMEMBERED = 200_000
"""How many results of one definition are kept."""


def identity(x: Value) -> Value:
    """A primitive that changes only the type. Compiling drops it."""
    return x


def call(function: Callable[..., Value], arguments: Sequence[Code]) -> Code:
    # The short cases are the inner loop of every matrix definition.
    match arguments:
        case [a] if function is identity:
            return a
        case [a]:
            return lambda scope: function(a(scope))
        case [a, b]:
            return lambda scope: function(a(scope), b(scope))
        case [a, b, c]:
            return lambda scope: function(a(scope), b(scope), c(scope))
    return lambda scope: function(*[argument(scope) for argument in arguments])


def apply(function: Code, arguments: Sequence[Code]) -> Code:
    """Apply a curried function."""
    if not arguments:
        return function
    first = arguments[0]
    return apply(lambda scope: function(scope)(first(scope)), arguments[1:])


def curry(function: Callable[..., Value], missing: str, given: Scope) -> Value:
    """Take the arguments that are still `missing` from a signature, one at a time."""
    if not missing:
        return function(*given)

    def take(x: Value) -> Value:
        passed = {"v": (x,), "l": (lambda: x,), "_": ()}[missing[0]]
        return curry(function, missing[1:], given + passed)

    return take


def closed(code: Code) -> Code:
    """Run a term without free variables once, unless it meets a junk value to be logged."""
    known: list[Value] = []

    def run(scope: Scope) -> Value:
        if known:
            return known[0]
        value, met = junk.traced(code, scope)
        if not met:
            known.append(value)
        return value

    return run


def remembering(body: Code) -> Callable[..., Value]:
    """Keep the results on small arguments, each with the junk values that it met."""
    known: dict[tuple[Any, ...], tuple[Value, set[str]]] = {}

    def run(*arguments: Value) -> Value:
        for argument in arguments:
            kind = type(argument)
            if kind is not int and not (kind is Table and all(type(x) is int for x in argument)):
                return body(arguments[::-1])
        entry = known.get(arguments)
        if entry is None:
            entry = junk.traced(body, arguments[::-1])
            if len(known) < MAX_REMEMBERED:
                known[arguments] = entry
        elif entry[1]:
            junk.note(entry[1])
        return entry[0]

    return run
