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


def call(function: Callable[..., Value], arguments: Sequence[Code]) -> Code:
    # The short cases are the inner loop of every matrix definition.
    match arguments:
        case [a]:
            return lambda scope: function(a(scope))
        case [a, b]:
            return lambda scope: function(a(scope), b(scope))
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


def closed(code: Code, is_literal: bool) -> Code:
    """Run a term without free variables only once: a literal now, another when it is needed."""
    if is_literal:
        value = code(())
        return lambda _: value
    run = remembering(code)
    return lambda _: run()


def remembering(body: Code) -> Callable[..., Value]:
    """Keep the results on small arguments, each with the junk values that it met."""
    known: dict[tuple[Any, ...], tuple[Value, frozenset[str]]] = {}

    def run(*arguments: Value) -> Value:
        for argument in arguments:
            kind = type(argument)
            if kind is not int and not (kind is Table and all(type(x) is int for x in argument)):
                return body(arguments[::-1])
        log = junk.current()
        entry = known.get(arguments)
        if entry is None:
            with junk.watching(log.altered if log else None) as inner:
                entry = body(arguments[::-1]), frozenset(inner.met)
            if len(known) < MAX_REMEMBERED:
                known[arguments] = entry
        if log and entry[1]:
            log.met |= entry[1]
        return entry[0]

    return run
