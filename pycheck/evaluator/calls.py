"""A call of a primitive, with the library's definition behind it for where it does not apply."""

from collections.abc import Callable, Sequence
from functools import reduce

from pycheck.evaluator import junk
from pycheck.evaluator.code import Code, Scope, apply, attempt, call, curry, delayed
from pycheck.evaluator.dictionaries import origin_test
from pycheck.evaluator.limits import Exhausted, Inapplicable, NotEvaluable, effort
from pycheck.evaluator.primitives import Primitive
from pycheck.evaluator.types.base import Value
from pycheck.lean.terms import Term, free_variables

Compile = Callable[[Term], Code]


def split(target: Primitive, parts: Sequence[Term]) -> tuple[list[Term], list[Term], list[Term]]:
    """The primitive's arguments, the instances that it takes for granted, and what is left."""
    instances = [i for i, part in enumerate(parts) if part.kind == "instance"]
    passed = instances[-1:] if target.takes_instance else []
    positions = [i for i, part in enumerate(parts) if part.kind != "instance" or i in passed]
    arity = len(target.signature)
    end = positions[arity] if len(positions) > arity else len(parts)
    assumed = [parts[i] for i in instances if i < end and i not in passed]
    return [parts[i] for i in positions[:arity]], assumed, list(parts[end:])


def primitive_call(
    compile_: Compile,
    describe: Compile,
    target: Primitive,
    parts: Sequence[Term],
    in_library: bool,
    definition: Code | None,
) -> Code:
    """`definition` gives the value of the same call, but for the arguments that are left over."""
    arguments, assumed, rest = split(target, parts)
    is_standard = origin_test(assumed)
    try:
        if is_standard is False:
            raise Inapplicable("an instance is not the library's own")
        code = _fast(compile_, describe, target, arguments, in_library, definition)
    except Inapplicable:
        if definition is None:
            raise
        code = definition
    if callable(is_standard) and definition:
        code = _either(is_standard, code, definition)
    return apply(code, list(map(compile_, rest)))


def _either(test: Code, yes: Code, no: Code) -> Code:
    return lambda scope: yes(scope) if test(scope) else no(scope)


def _fast(
    compile_: Compile,
    describe: Compile,
    target: Primitive,
    arguments: Sequence[Term],
    in_library: bool,
    definition: Code | None,
) -> Code:
    signature, function = target.signature, target.function
    given = list(zip(signature, arguments, strict=False))
    types = [term for letter, term in given if letter == "T"]
    if len(types) < signature.count("T"):
        raise Inapplicable("an operator is used without its types")
    readers: dict[str, Compile] = {"v": compile_, "p": describe}
    readers["l"] = lambda term: delayed(compile_(term))
    values = [readers[letter](term) for letter, term in given if letter in readers]
    # A library's own use of a junk value is part of its meaning.
    finish = junk.muted if in_library and target.meets_junk else _unchanged
    select: Code | None = None
    if types:
        chooser = (
            function if finish is _unchanged else lambda *kinds: finish(target.function(*kinds))
        )
        select = call(chooser, list(map(compile_, types)))
        if not any(map(free_variables, types)):
            function, select = _selected(select, definition), None
    else:
        function = finish(function)
    if missing := signature[len(arguments) :]:
        return _partial(select or (lambda _: function), values, missing, definition)
    if select:
        return _selecting(select, values, definition)
    return attempt(function, values, definition) if definition else call(function, values)


def _unchanged(function: Callable[..., Value]) -> Callable[..., Value]:
    return function


def _selected(select: Code, definition: Code | None) -> Value:
    try:
        # The choice is compiled in, and so outlives any doubt about it.
        with effort.certain():
            return select(())
    except NotEvaluable as error:
        # A definition may never need the type that could not be read.
        if definition is None or isinstance(error, Exhausted):
            raise
        raise Inapplicable(str(error)) from error


def _selecting(select: Code, values: Sequence[Code], definition: Code | None) -> Code:
    first, second = values if len(values) == 2 else (None, None)

    def run(scope: Scope) -> Value:
        try:
            if first and second:
                return select(scope)(first(scope), second(scope))
            return select(scope)(*[value(scope) for value in values])
        except Inapplicable:
            if definition is None:
                raise
        return definition(scope)

    return run


def _partial(select: Code, values: Sequence[Code], missing: str, definition: Code | None) -> Code:
    def run(scope: Scope) -> Value:
        given = [value(scope) for value in values]

        def finish(*rest: Value) -> Value:
            pairs = zip(missing, rest, strict=True)
            passed = [(lambda x=x: x) if k == "l" else x for k, x in pairs if k != "_"]
            try:
                return select(scope)(*given, *passed)
            except Inapplicable:
                if definition is None:
                    raise
            return reduce(lambda f, x: f(x), rest, definition(scope))

        return curry(finish, "v" * len(missing), ())

    return run
