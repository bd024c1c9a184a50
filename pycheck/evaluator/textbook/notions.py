"""Constants that are computed from any instance, a drawn one too, where the type allows it.

A primitive stands only for the library's instances. A notion is given the instances, and is tried
first: where it raises `Inapplicable`, the call goes on to the primitive or the definition.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

from pycheck.evaluator.code import Code, Scope, apply, delayed, lazily
from pycheck.evaluator.limits import Exhausted, Inapplicable, NotEvaluable, Unknown, effort
from pycheck.evaluator.primitives.registry import Implementation
from pycheck.evaluator.textbook.points import points_of
from pycheck.evaluator.types.base import Value
from pycheck.lean.terms import Home, Term, shifted

Compile = Callable[[Term], Code]
Library = Callable[..., Value]
"""Calls the library's constant of a name on values."""


@dataclass(frozen=True)
class Notion:
    """`signature` has one letter for each argument and each instance that the record keeps.

    `T` is a type, `F` a finite type as its `Points`, `A` the type that a class is applied to, `i`
    an instance, `v` a value, `l` a thunk and `t` the term with its thunk. `_` is skipped, and so is
    `s`, an instance that must be the library's. A leading `@` asks for the `Library`.
    """

    signature: str
    function: Callable[..., Value]


NOTIONS: dict[str, Notion] = {}
"""By name; an operator by its name and that of its type, as in `LE.le/Subgroup`."""
NEVER_UNFOLDED: set[str] = set()
"""On an infinite space their definitions range over all sets, and could only waste the steps."""


def define(names: str, signature: str, function: Callable[..., Value], only: bool = False) -> None:
    for name in names.split():
        NOTIONS[name] = Notion(signature, function)
    NEVER_UNFOLDED.update(names.split() if only else ())


def notion(
    names: str, signature: str, only: bool = False
) -> Callable[[Implementation], Implementation]:
    def register(function: Implementation) -> Implementation:
        define(names, signature, function, only)
        return function

    return register


def _notion_of(name: str, parts: Sequence[Term]) -> Notion | None:
    subject = parts[name == "Membership.mem" :][:1]
    if subject and not subject[0].is_own and (found := NOTIONS.get(f"{name}/{subject[0].head}")):
        return found
    return NOTIONS.get(name)


def _fits(letter: str, part: Term) -> bool:
    """Another version of the library may give a constant other arguments."""
    if letter == "s":
        return part.kind == "instance" and part.data != "own" and part.parts[0].kind != "var"
    return letter == "_" or (part.kind == "instance") == (letter == "i")


class Notions:
    def __init__(self, compile_: Compile) -> None:
        self._compile = compile_
        self._constants: dict[str, Value] = {}

    def call(self, constant: Term, parts: Sequence[Term], usual: Callable[[], Code]) -> Code | None:
        """`usual` compiles the same call without a notion."""
        found, home = _notion_of(str(constant.data), parts), constant.home
        if found is None or home is None:
            return None
        letters = found.signature.removeprefix("@")
        if not all(map(_fits, letters, parts)) or set(letters[len(parts) :]) & set("isTFA"):
            return None
        if len(parts) < len(letters):
            inner = (constant, *(shifted(part, 1) for part in parts), Term("var", 0))
            return self._compile(Term("fun", "", (Term("erased"), Term("app", "", inner))))
        pairs = zip(letters, parts, strict=False)
        readers = [self._reader(letter, part) for letter, part in pairs if letter not in "_s"]
        given = [self._library(home)] if found.signature.startswith("@") else []
        rest = [lazily(self._compile, part) for part in parts[len(letters) :]]
        function, otherwise = found.function, lazily(lambda _: usual(), None)

        def compute(scope: Scope) -> Value:
            effort.charge(2)
            return function(*given, *[read(scope) for read in readers])

        fast = apply(compute, rest)

        def run(scope: Scope) -> Value:
            try:
                return fast(scope)
            except Inapplicable:
                return otherwise(scope)

        return run

    def _reader(self, letter: str, part: Term) -> Code:
        code = lazily(self._compile, part.arguments[0] if letter == "A" else part)
        if letter in "iv":
            return code
        if letter == "l":
            return delayed(code)
        if letter == "t":
            return lambda scope: (part, lambda: code(scope))

        def read_type(scope: Scope) -> Value:
            try:
                return points_of(code(scope)) if letter == "F" else code(scope)
            except Exhausted:
                raise
            except NotEvaluable as error:
                # The primitive or the definition may not need the type.
                raise Inapplicable(str(error)) from error

        return read_type

    def _library(self, home: Home) -> Library:
        def call(name: str, *values: Value) -> Value:
            if name not in self._constants:
                try:
                    self._constants[name] = self._compile(Term("const", name, (), home))(())
                except Unknown as error:
                    raise Inapplicable(str(error)) from error
            return reduce(lambda f, x: f(x), values, self._constants[name])

        return call
