"""An equation solved for one of its terms, as `a (n + 1) - a n = 2` is for `a (n + 1)`."""

from collections.abc import Iterator

from pycheck.lean.terms import Term, applied, numeral_of

_GROUPS = ("Int", "Rat", "Real")
_FIELDS = ("Rat", "Real")


def isolated(side: Term, value: Term) -> Iterator[tuple[Term, Term]]:
    """Each part of `side`, and what it must be. Every such equation is equivalent to the first."""
    arguments = side.arguments
    if len(arguments) != 5 or side.is_own or not is_usual(side):
        return
    kind, *others, left, right = arguments
    if kind.head not in _GROUPS or kind.is_own or any(t.head != kind.head for t in others):
        return

    def operation(name: str, a: Term, b: Term) -> Term:
        return applied(name, kind, kind, kind, a, b)

    parts = []
    match side.head:
        case "HAdd.hAdd":
            parts = [
                (a, operation("HSub.hSub", value, b)) for a, b in ((left, right), (right, left))
            ]
        case "HSub.hSub":
            parts = [
                (left, operation("HAdd.hAdd", value, right)),
                (right, operation("HSub.hSub", left, value)),
            ]
        case "HMul.hMul" if kind.head in _FIELDS and numeral_of(left) and is_usual(left):
            parts = [(right, operation("HDiv.hDiv", value, left))]
    for part, rest in parts:
        yield part, rest
        yield from isolated(part, rest)


def is_usual(term: Term) -> bool:
    """Whether its operator is the library's."""
    return all(instance.data == "library" for instance in term.instances)
