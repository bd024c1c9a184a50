"""Calls of definitions: the project's own, and those that were exported from its libraries."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from pycheck.evaluator.code import (
    Code,
    Scope,
    apply,
    call,
    counted,
    curry,
    lazily,
    naming,
    remembering,
    remembering_types,
)
from pycheck.evaluator.dictionaries import STANDARD
from pycheck.evaluator.limits import NotEvaluable, Unknown
from pycheck.evaluator.textbook import NEVER_UNFOLDED
from pycheck.evaluator.types.base import LeanType, Opaque, Synonym, Value
from pycheck.lean.record.model import Declaration, definitions_reached
from pycheck.lean.terms import (
    Definition,
    Home,
    Term,
    free_variables,
    size_of,
    subterms,
    without_binders,
)

MAX_WEIGHT = 6

_opaque = cache(Opaque)


@dataclass(frozen=True)
class _Function:
    signature: str
    """`v` for a value and `i` for an instance; in capitals if the body does not use it."""
    run: Callable[..., Value]


class Definitions:
    def __init__(
        self,
        declarations: Mapping[str, Declaration],
        compile_: Callable[[Term], Code],
        forget: Callable[[], None],
        lender: "Definitions | None",
    ) -> None:
        self._declarations, self._compile = declarations, compile_
        self._forget, self._lender = forget, lender
        self._functions: dict[str, _Function] = {}

    def _find(self, constant: Term) -> Definition | None:
        name = str(constant.data)
        declaration = self._declarations.get(name)
        if name in NEVER_UNFOLDED and declaration is None and not constant.is_own:
            return None
        home = constant.home or (declaration and _home_of(declaration))
        if declaration is None or declaration.body is None:
            return home.find(name) if home else None
        exported = home.find(name) if home else None
        is_type = exported is not None and exported.is_type
        synonym = exported is not None and exported.synonym
        return Definition(name, declaration.body, True, synonym, is_type=is_type)

    def body_of(self, constant: Term) -> Term | None:
        found = self._find(constant)
        return found.body if found else None

    def call(self, constant: Term, parts: Sequence[Term]) -> Code:
        name, home = str(constant.data), constant.home
        target = self._functions.get(name) or self._function(constant)
        if target is None:
            return self._without_body(constant)
        signature = target.signature
        # A call without instances means the library's.
        is_bare = all(part.kind != "instance" for part in parts)
        pending, values = list(parts), list[Code]()
        for letter in signature:
            if letter in "iI" and is_bare and (pending or home is None):
                values.append(_standard)
            elif pending:
                part = pending.pop(0)
                values.append(self._compile(part) if letter.islower() else _nothing)
            else:
                break
        missing = signature[len(values) :]
        if missing:
            code = _partial(target.run, values, missing if home is None else "v" * len(missing))
        else:
            code = apply(call(target.run, values), list(map(self._compile, pending)))
        is_entry = home and not home.in_library and not home.is_own
        return naming(code, name) if is_entry and name not in self._declarations else code

    def _without_body(self, constant: Term) -> Code:
        name, found = str(constant.data), self._find(constant)
        if found and found.is_type:
            return lambda _: _opaque(name)
        problem = f"the evaluator does not know `{name}`"
        if name == "sorryAx":
            problem = "it rests on a `sorry` in a definition"
        if name in self._declarations:
            problem = f"`{name}` ({self._declarations[name].kind}) has no body to evaluate"
        if constant.home is None:
            raise NotEvaluable(problem)

        is_inner = constant.home.in_library

        def refuse(_: Scope) -> Value:
            raise Unknown(problem, name, is_inner)

        return refuse

    def _function(self, constant: Term) -> _Function | None:
        name, lender = str(constant.data), self._lender
        if lender and self._agrees_with(lender, constant):
            return lender._functions.get(name) or lender._function(constant)
        definition = self._find(constant)
        if definition is None or definition.body is None:
            return None
        binders, body = without_binders(definition.body)
        used = free_variables(body)
        letters = ["i" if binder.kind == "given" else "v" for binder in binders]
        signature = "".join(
            letter if len(letters) - 1 - i in used else letter.upper()
            for i, letter in enumerate(letters)
        )
        code = lazily(self._compile, body)
        self._functions[name] = _Function(signature, _runner(definition, body, code))
        if name in self._declarations:
            try:
                self._compile(body)
            except NotEvaluable as error:
                self._functions.clear()
                self._forget()
                raise NotEvaluable(f"{error}, in `{name}`") from None
        return self._functions[name]

    def _agrees_with(self, other: "Definitions", constant: Term) -> bool:
        name = str(constant.data)
        if name not in self._declarations:
            return not constant.is_own
        reached = [name, *definitions_reached(self._declarations, name)]
        return all(self._declarations[n] is other._declarations.get(n) for n in reached)


def _home_of(declaration: Declaration) -> Home | None:
    """A constant that a caller spelled has none, so it takes that of the declaration's terms."""
    nodes = subterms(declaration.type) if declaration.type else ()
    return next((node.home for node in nodes if node.home), None)


def _runner(definition: Definition, body: Term, code: Code) -> Callable[..., Value]:
    if definition.synonym:
        return remembering_types(lambda scope: _synonym(definition.name, code(scope)))
    if definition.is_type:
        return remembering_types(code)
    # A call is one step, but a long body takes longer.
    weight = min(size_of(body) // 12, MAX_WEIGHT)
    if definition.own:
        return remembering(code, weight)
    if body.kind in ("make", "field", "var"):
        return lambda *arguments: code(arguments[::-1])
    return counted(code, weight)


def _synonym(name: str, base: Value) -> Value:
    """A definition may leave some of a type's arguments to its body."""
    if isinstance(base, LeanType):
        return Synonym(name, base)
    return lambda x: _synonym(name, base(x))


def _partial(run: Callable[..., Value], values: Sequence[Code], missing: str) -> Code:
    """The instances among the missing arguments are the library's."""
    if "i" in missing.lower():
        inner, given = run, len(values)

        def run(*arguments: Value) -> Value:
            rest = iter(arguments[given:])
            filled = [STANDARD if letter in "iI" else next(rest) for letter in missing]
            return inner(*arguments[:given], *filled)

    asked = "v" * sum(letter in "vV" for letter in missing)
    return lambda scope: curry(run, asked, tuple([value(scope) for value in values]))


def _standard(_: Scope) -> Value:
    return STANDARD


def _nothing(_: Scope) -> None:
    return None
