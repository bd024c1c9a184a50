"""Compare a Lean definition with the reference, entry by entry."""

from collections.abc import Sequence
from typing import Any

from pycheck.checks.context import Context, Sizes, count
from pycheck.checks.counterpart import reporting, spell
from pycheck.checks.results import Evidence
from pycheck.claims.model import Definition
from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.code import Scope
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.types.base import TYPE
from pycheck.evaluator.types.numbers import RAT
from pycheck.findings import Finding, Rule
from pycheck.lean.record import Declaration
from pycheck.lean.terms import Term
from pycheck.values import Exact, brief, exact, first_difference


def lean_value(
    evaluator: Evaluator, declaration: Declaration, sizes: Sizes, inputs: Sequence[Any] = ()
) -> Exact:
    """Apply a definition: arguments named in `sizes` come from there, the others from `inputs`.

    A definition over any ring is taken over ℚ.
    """
    kind, pending, unused = declaration.type, list(inputs), dict(sizes)
    if kind is None:
        raise NotEvaluable(f"the record holds no type for `{declaration.name}`")
    scope: Scope = ()
    with refusing():
        value = evaluator.evaluate(Term("const", declaration.name))
        while kind.kind == "arrow" and (kind.data in unused or pending):
            domain = evaluator.evaluate(kind.parts[0], scope)
            if domain is TYPE:
                argument: Any = RAT
            elif kind.data in unused:
                argument = domain.from_python(unused.pop(str(kind.data)))
            else:
                argument = domain.from_python(pending.pop(0))
            value, scope, kind = value(argument), (argument, *scope), kind.parts[1]
        if unused:
            raise NotEvaluable(f"it has no leading argument named `{next(iter(unused))}`")
        result: Exact = evaluator.evaluate(kind, scope).to_exact(value)
    return result


def paper_value(
    context: Context, definition: Definition, sizes: Sizes, inputs: Sequence[Any] = ()
) -> Exact:
    """With `inputs`, the sizes only select them, and the reference takes the inputs alone."""
    function = context.reference.function(definition.reference, definition.place)
    with reporting(f"`{definition.reference}` at {spell(sizes)}", definition.place):
        return exact(function(*(inputs or sizes.values())))


def _inputs(context: Context, definition: Definition, sizes: Sizes) -> list[Sequence[Any]]:
    if definition.inputs is None:
        return [()]
    generate = context.reference.function(definition.inputs, definition.place)
    with reporting(f"`{definition.inputs}` at {spell(sizes)}", definition.place):
        return [tuple(inputs) for inputs in generate(*sizes.values())]


def check_definition(context: Context, definition: Definition) -> Evidence:
    declaration, evidence = context.declarations[definition.lean], Evidence()

    def fail(rule: Rule, problem: str) -> Evidence:
        name = definition.lean
        message = f"`{name}` {problem}"
        evidence.findings.append(
            Finding(rule, declaration.file, declaration.line, message, (name,))
        )
        return evidence

    for sizes in context.sizes(definition.instances, definition.place):
        for inputs in _inputs(context, definition, sizes):
            try:
                ours = lean_value(context.evaluator(), declaration, sizes, inputs)
            except NotEvaluable as error:
                return fail(Rule.NOT_EVALUABLE, f"cannot be evaluated at {spell(sizes)}: {error}")
            theirs = paper_value(context, definition, sizes, inputs)
            if difference := first_difference(ours, theirs):
                given = "".join(f", input {brief(exact(x), 120)}" for x in inputs)
                return fail(
                    Rule.DEFINITION_MISMATCH,
                    f"differs from the reference's `{definition.reference}` at {spell(sizes)}"
                    f"{given}: {difference[0]} is {difference[1]} in Lean and {difference[2]} "
                    "in the reference; check both against the paper",
                )
            count(evidence, sizes)
    if not evidence.instances:
        return fail(Rule.NOTHING_CHECKED, "was compared on no instance; widen its ranges")
    return evidence
