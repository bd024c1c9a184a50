"""Compiled terms, and the ways to put them together."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from pycheck.evaluator import junk
from pycheck.evaluator.limits import Inapplicable, NotEvaluable, Unknown, effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.functions import Table

Scope = tuple[Value, ...]
"""The values of the bound variables, innermost first."""
Code = Callable[[Scope], Value]
Source = TypeVar("Source")

MAX_REMEMBERED = 200_000
"""How many results of one definition are kept."""
MAX_TYPES = 2_000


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


def attempt(function: Callable[..., Value], arguments: Sequence[Code], otherwise: Code) -> Code:
    """As `call`, but `otherwise` runs if the function does not apply to these values."""
    match arguments:
        case [a] if function is identity:
            return a
        case [a]:

            def run(scope: Scope) -> Value:
                try:
                    return function(a(scope))
                except Inapplicable:
                    return otherwise(scope)

        case [a, b]:

            def run(scope: Scope) -> Value:
                try:
                    return function(a(scope), b(scope))
                except Inapplicable:
                    return otherwise(scope)

        case _:

            def run(scope: Scope) -> Value:
                try:
                    return function(*[argument(scope) for argument in arguments])
                except Inapplicable:
                    return otherwise(scope)

    return run


def delayed(code: Code) -> Code:
    return lambda scope: lambda: code(scope)


def lazily(compile_: Callable[[Source], Code], source: Source) -> Code:
    """Compile when it first runs, since most of a library never does."""
    code: Code | None = None

    def run(scope: Scope) -> Value:
        nonlocal code
        if code is None:
            code = compile_(source)
        return code(scope)

    return run


def refusal(reason: str) -> Code:
    def run(_: Scope) -> Value:
        raise NotEvaluable(reason)

    return run


def naming(code: Code, name: str) -> Code:
    """Name the constant that the user wrote, if something deep inside it is not known."""

    def run(scope: Scope) -> Value:
        try:
            return code(scope)
        except Unknown as error:
            if not error.is_inner:
                raise
            problem = f"the evaluator does not know `{name}`, which rests on `{error.name}`"
            raise Unknown(problem, name) from None

    return run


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
        guesses = effort.guesses
        value, met = junk.traced(code, scope)
        if not met and effort.guesses == guesses:
            known.append(value)
        return value

    return run


def remembering(body: Code, weight: int) -> Callable[..., Value]:
    """Keep the results on small arguments, each with the junk values that it met."""
    known: dict[tuple[Any, ...], tuple[Value, set[str]]] = {}

    def run(*arguments: Value) -> Value:
        effort.steps -= 1
        effort.spent += weight
        if effort.steps < 0:
            effort.spend()
        for argument in arguments:
            kind = type(argument)
            if kind is int or argument is None:
                continue
            if not (kind is Table and all(type(x) is int for x in argument)):
                return body(arguments[::-1])
        entry = known.get(arguments)
        if entry is None:
            guesses = effort.guesses
            entry = junk.traced(body, arguments[::-1])
            if len(known) < MAX_REMEMBERED and effort.guesses == guesses:
                known[arguments] = entry
        elif entry[1]:
            junk.note(entry[1])
        return entry[0]

    return run


def counted(body: Code, weight: int) -> Callable[..., Value]:
    """A library's definition. It keeps its results on integers, for which it meets no junk."""
    known: dict[tuple[Any, ...], Value] = {}

    def run(*arguments: Value) -> Value:
        effort.steps -= 1
        effort.spent += weight
        if effort.steps < 0:
            effort.spend()
        for argument in arguments:
            if type(argument) is not int:
                return body(arguments[::-1])
        if arguments in known:
            return known[arguments]
        guesses, value = effort.guesses, body(arguments[::-1])
        if len(known) < MAX_REMEMBERED and effort.guesses == guesses:
            known[arguments] = value
        return value

    return run


def remembering_types(body: Code) -> Callable[..., Value]:
    """The same arguments give the same object, which keeps the elements that it has listed.

    A type has no way to say that it was guessed, so it never is.
    """
    known: dict[tuple[Any, ...], tuple[LeanType, tuple[Value, ...]]] = {}

    def run(*arguments: Value) -> Value:
        key = tuple([x if type(x) is int else (id(x),) for x in arguments])
        if key not in known:
            if len(known) >= MAX_TYPES:
                known.clear()
            # The arguments are kept too, so that no other object takes their identity.
            with effort.certain():
                known[key] = body(arguments[::-1]), arguments
        return known[key][0]

    return run
