"""The junk values on which a statement depends."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from pycheck.crosscheck.context import Context, Sizes
from pycheck.evaluator import Evaluator, NotEvaluable, junk
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.instances import conclusion, instances
from pycheck.lean.terms import Term, free_variables, subterms

JUNK_RETRIES = 12
"""How many sizes are run again with a junk value altered."""


def junk_needed(context: Context, statement: Term, met: Mapping[str, Sequence[Sizes]]) -> set[str]:
    """`met` has the sizes at which the run met each convention."""
    return {
        convention
        for convention in junk.relied_on(met)
        if _matters(context, statement, convention, met[convention][:JUNK_RETRIES])
    }


def _matters(context: Context, statement: Term, convention: str, sizes: Sequence[Sizes]) -> bool:
    for alteration in junk.alterations(convention):
        # An evaluator remembers results, so each alteration needs a new one.
        evaluator = Evaluator(context.declarations)
        try:
            with refusing(), junk.watching(alteration):
                if not all(_holds(evaluator, statement, at) for at in sizes):
                    return True
        except NotEvaluable:
            return True
    return False


def _holds(evaluator: Evaluator, statement: Term, sizes: Sizes) -> bool:
    last = conclusion(statement)
    return all(
        instance.unmet or evaluator.evaluate(last, instance.scope)
        for instance in instances(evaluator, statement, sizes)
    )


def rounds_a_fraction(evaluator: Evaluator, statement: Term) -> bool:
    """Whether it writes a fraction of constants, such as `3 / 2`, in ℕ or ℤ."""
    for dividend, divisor in _constant_divisions(statement):
        with suppress(NotEvaluable):
            a, b = evaluator.evaluate(dividend), evaluator.evaluate(divisor)
            if b and a % b:
                return True
    return False


def _constant_divisions(statement: Term) -> Iterator[tuple[Term, ...]]:
    for node in subterms(statement):
        whole = node.head == "HDiv.hDiv" and len(node.arguments) == 5
        if whole and node.arguments[2].head in ("Nat", "Int") and not free_variables(node):
            yield node.arguments[-2:]
