"""Every mutant of one declaration."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from pycheck.crosscheck.mutation.operators import Binder, Context, changes, names, type_text
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.lean.printing import is_type, show
from pycheck.lean.record.model import Declaration
from pycheck.lean.terms import BINDERS, Term, free_variables

_LEADING_SIZES = {
    **dict.fromkeys(("Fin.mk", "Fin.rev", "Fin.last", "Fin.succ", "Fin.castSucc"), 1),
    **dict.fromkeys(("Fin.cast", "Fin.castLE", "Fin.castAdd", "Fin.natAdd"), 2),
    "Matrix.vecCons": 1,
}
"""How many of a library constant's first values are sizes in a type."""


@dataclass(frozen=True)
class Mutant:
    declaration: Declaration
    """With the error planted."""
    kind: str
    change: str
    """The term before and after. It tells the mutant from all others of its declaration."""


@dataclass(frozen=True)
class _Site:
    kind: str
    change: str
    whole: Term


def mutants(declaration: Declaration, declarations: Mapping[str, Declaration]) -> Iterator[Mutant]:
    """A theorem's statement is changed, and a definition's body."""
    is_statement = declaration.kind == "theorem"
    term = declaration.type if is_statement else declaration.body
    seen: Counter[str] = Counter()
    for site in _sites(term, (), declarations, is_statement) if term else ():
        seen[site.change] += 1
        repeat = f" [{seen[site.change]}]" if seen[site.change] > 1 else ""
        if is_statement:
            planted = replace(declaration, type=site.whole)
        else:
            planted = replace(declaration, body=site.whole)
        yield Mutant(planted, site.kind, site.change + repeat)


def _sites(
    term: Term, context: Context, declarations: Mapping[str, Declaration], in_prefix: bool
) -> Iterator[_Site]:
    if is_type(term) or term.kind == "instance":
        return
    for kind, changed in changes(term, context):
        yield _Site(
            kind, f"{show(term, names(context))} ⇒ {show(changed, names(context))}", changed
        )
    for position in _free_positions(term, declarations):
        inner = context
        if term.kind in BINDERS and position == 1:
            domain = (
                "let" + str(term.data) if term.kind == "let" else type_text(term.parts[0], context)
            )
            inner = (*context, Binder(str(term.data), domain))
        leading = in_prefix and term.kind in ("forall", "implies")
        for site in _sites(term.parts[position], inner, declarations, leading and position == 1):
            parts = (*term.parts[:position], site.whole, *term.parts[position + 1 :])
            kind = "hypothesis" if leading and position == 0 else site.kind
            yield _Site(kind, site.change, Term(term.kind, term.data, parts))


def _free_positions(term: Term, declarations: Mapping[str, Declaration]) -> list[int]:
    """The parts that can change without changing a type."""
    positions, head = range(len(term.parts)), term.head
    if head is None:
        return list(positions)
    if head in declarations:
        fixed = _mentioned_in_type(declarations[head])
    else:
        signature = PRIMITIVES[head].signature if head in PRIMITIVES else ""
        fixed = {i for i, letter in enumerate(signature) if letter in "T_"}
        fixed |= set(range(_LEADING_SIZES.get(head, 0)))
    arguments = [i for i in positions[1:] if term.parts[i].kind != "instance"]
    return [position for i, position in enumerate(arguments) if i not in fixed]


def _mentioned_in_type(declaration: Declaration) -> set[int]:
    mentioned, position, kind = set(), 0, declaration.type
    while kind is not None and kind.kind == "arrow":
        kind = kind.parts[1]
        if 0 in free_variables(kind):
            mentioned.add(position)
        position += 1
    return mentioned
