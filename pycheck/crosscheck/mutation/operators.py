"""The kinds of planted error. Each keeps the type of the term that it changes."""

from collections.abc import Iterator
from dataclasses import dataclass

from pycheck.lean.printing import show
from pycheck.lean.terms import Term, applied


@dataclass(frozen=True)
class Binder:
    name: str
    domain: str
    """The variable's type as text; only variables of one type are swapped."""


Context = tuple[Binder, ...]
"""The bound variables, outermost first."""

_RENAMED = {
    "HAdd.hAdd": ("sign", "HSub.hSub"),
    "HSub.hSub": ("sign", "HAdd.hAdd"),
    "HMul.hMul": ("operator", "HAdd.hAdd"),
    "HDiv.hDiv": ("operator", "HMul.hMul"),
    "Finset.sum": ("operator", "Finset.prod"),
    "Finset.prod": ("operator", "Finset.sum"),
    "And": ("operator", "Or"),
    "Or": ("operator", "And"),
    "Eq": ("operator", "Ne"),
    "Ne": ("operator", "Eq"),
    "LT.lt": ("bound", "LE.le"),
    "LE.le": ("bound", "LT.lt"),
}


def names(context: Context) -> tuple[str, ...]:
    return tuple(binder.name for binder in context)


def type_text(term: Term, context: Context) -> str:
    parts = (term.function, *term.arguments) if term.kind == "app" else (term,)
    return " ".join(show(part, names(context), nested=True) for part in parts)


def changes(term: Term, context: Context) -> Iterator[tuple[str, Term]]:
    """Each error that can be planted at the top of a term, with its kind."""
    head, arguments = term.head or "", term.arguments

    def alike(first: Term, second: Term) -> bool:
        return type_text(first, context) == type_text(second, context)

    if term.kind == "var":
        own = context[-1 - int(term.data)]
        others = (i for i, b in enumerate(reversed(context)) if b != own and b.domain == own.domain)
        for index in list(others)[:1]:
            yield "index", Term("var", index)
    if not arguments or any(instance.data == "own" for instance in term.instances):
        return
    homogeneous = not head.startswith("H") or alike(*arguments[:2])
    if head in _RENAMED and homogeneous:
        kind, other = _RENAMED[head]
        yield kind, applied(other, *arguments)
    match head, arguments:
        case "OfNat.ofNat", (number_type, literal) if literal.kind == "nat":
            yield "constant", applied(head, number_type, Term("nat", int(literal.data) + 1))
        case "Neg.neg", (_, operand):
            yield "sign", operand
        case "Inv.inv", (_, operand):
            yield "operator", operand
        case "Finset.range", (end,):
            yield "bound", applied(head, applied("Nat.succ", end))
        case "Matrix.transpose", (rows, columns, _, matrix) if alike(rows, columns):
            yield "transpose", matrix
        case "Matrix.of", (rows, columns, entry, _) if alike(rows, columns):
            yield "transpose", applied("Matrix.transpose", rows, columns, entry, term)
        case "DFunLike.coe", (_, _, _, bundled, entries) if bundled.head == "Matrix.of":
            yield from changes(applied("Matrix.of", *bundled.arguments, entries), context)
        case "And", (left, right):
            yield "dropped conjunct", left
            yield "dropped conjunct", right
