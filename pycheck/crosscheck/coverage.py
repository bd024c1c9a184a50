"""The definitions on which a statement rests, and that nothing compared with the reference."""

from collections.abc import Iterable, Iterator

from pycheck.crosscheck.claims.model import Definition, Theorem
from pycheck.crosscheck.comparing.definitions import is_type_parameter, parameters, type_arguments
from pycheck.crosscheck.comparing.sides import RELATIONS
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.theorems.unfolding import Declarations
from pycheck.lean.record.model import Declaration
from pycheck.lean.terms import Term, conclusion, substituted

Use = tuple[str, tuple[str, ...]]
"""A definition, and the types at which it is taken."""

MAX_TYPES = 20
"""For one definition. A recursion can use it at ever larger types."""

_ANY = Term("const", "_")


def compared_uses(context: Context, definitions: Iterable[Definition]) -> set[Use]:
    known = context.declarations
    return {
        (d.lean, tuple(map(_spelt, type_arguments(known[d.lean], d).values())))
        for d in definitions
        if d.lean in known
    }


def uncompared(context: Context, theorem: Theorem, compared: set[Use]) -> dict[str, list[str]]:
    """Each such definition, nearest first, with the types at which it is used if it takes any.

    The walk stops at a compared definition, since comparing it exercises all that it is made of.
    """
    known = context.declarations
    statement = known[theorem.name].type
    if statement is None:
        return {}
    sides = set(_compared_sides(theorem, statement, known))
    found: dict[str, list[str]] = {}
    seen: dict[str, set[Use]] = {}
    pending = [statement]
    for term in pending:
        for name, types in _uses(term, known):
            use = name, tuple(map(_spelt, types))
            earlier = seen.setdefault(name, set())
            if use in compared or use in sides or use in earlier or len(earlier) >= MAX_TYPES:
                continue
            earlier.add(use)
            if _is_comparable(known[name], known):
                found.setdefault(name, []).extend([", ".join(use[1])] if types else [])
            pending += _contents(known[name], types)
    return found


def _compared_sides(theorem: Theorem, statement: Term, known: Declarations) -> Iterator[Use]:
    """`value` and `left` compare a definition that is a whole side, taken at plain variables."""
    last = conclusion(statement)
    if theorem.not_run is None and (last.head == "Iff" or last.head in RELATIONS):
        for expression, side in zip(
            (theorem.left, theorem.value), last.arguments[-2:], strict=False
        ):
            variables = {argument.data for argument in side.arguments if argument.kind == "var"}
            if expression and side.head in known and len(variables) == len(side.arguments):
                yield str(side.head), ()


def _uses(term: Term, known: Declarations) -> Iterator[tuple[str, list[Term]]]:
    seen, pending = {term}, [term]
    while pending:
        node = pending.pop()
        if node.head in known:
            given = [*node.arguments]
            binders = parameters(known[str(node.head)])
            given += [_ANY] * (len(binders) - len(given))
            pairs = zip(binders, given, strict=False)
            yield str(node.head), [argument for b, argument in pairs if is_type_parameter(b)]
        parts = node.parts[1:] if node.kind == "app" and node.head else node.parts
        new = [part for part in dict.fromkeys(reversed(parts)) if part not in seen]
        seen.update(new)
        pending += new


def _contents(declaration: Declaration, types: list[Term]) -> list[Term]:
    """Its type and its body, with the type parameters filled in."""
    body, given, values = declaration.body, iter(types), []
    for binder in parameters(declaration) if types else ():
        while body is not None and body.kind == "given":
            body = body.parts[1]
            values.append(_ANY)
        if body is None or body.kind != "fun":
            break
        body = body.parts[1]
        values.append(_closed(next(given)) if is_type_parameter(binder) else _ANY)
    return [term for term in (declaration.type, body and substituted(body, values)) if term]


def _closed(kind: Term) -> Term:
    return _ANY if kind.kind == "var" else kind


def _spelt(kind: Term, nested: bool = False) -> str:
    """A type as `types` takes it. A variable in it is `_`, which equals no compared type."""
    if kind.head == "OfNat.ofNat":
        return _spelt(kind.arguments[-1])
    if kind.kind == "app":
        text = " ".join(_spelt(part, True) for part in (kind.parts[0], *kind.arguments))
    elif kind.kind == "arrow":
        text = " → ".join(_spelt(part, True) for part in kind.parts)
    else:
        return str(kind.data) if kind.kind in ("const", "nat", "sort") else "_"
    return f"({text})" if nested else text


def _is_comparable(declaration: Declaration, known: Declarations) -> bool:
    """Somebody wrote it, and it has values: it is no type, constructor or field."""
    if declaration.span is None or declaration.kind in ("theorem", "constructor", "recursor"):
        return False
    owner = known.get(declaration.name.rpartition(".")[0])
    if owner and owner.kind == "inductive" and owner.span and owner.file == declaration.file:
        start, end = owner.span[:2], owner.span[2:]
        if start <= declaration.span[:2] <= end:
            return False
    result = declaration.type
    while result is not None and result.kind == "arrow":
        result = result.parts[1]
    return result is not None and not (result.kind == "sort" and result.data != "Prop")
