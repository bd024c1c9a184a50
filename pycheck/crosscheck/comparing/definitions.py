"""Compare a Lean definition with the reference, entry by entry."""

from collections.abc import Mapping, Sequence
from typing import Any

from pycheck.crosscheck.claims.model import Definition
from pycheck.crosscheck.claims.types import parse_type
from pycheck.crosscheck.comparing.counterpart import reporting, spell, yielded_nothing
from pycheck.crosscheck.comparing.estimates import estimating
from pycheck.crosscheck.comparing.reference_values import reference_value
from pycheck.crosscheck.context import Context, Sizes, count
from pycheck.crosscheck.results import Evidence
from pycheck.errors import PycheckError
from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.code import Scope
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.limits import effort
from pycheck.evaluator.types.base import LeanType
from pycheck.evaluator.types.numbers import INT, NAT, Fin
from pycheck.findings import Finding, Rule
from pycheck.lean.record.model import Declaration
from pycheck.lean.terms import Term, without_binders
from pycheck.suggestions import did_you_mean
from pycheck.values import Exact, brief, exact, first_difference

NAMELESS = "a"
"""What Lean calls the argument of an arrow."""


def parameters(declaration: Declaration) -> list[Term]:
    """The binders of its type."""
    kind, binders = declaration.type, []
    while kind is not None and kind.kind == "arrow":
        binders.append(kind)
        kind = kind.parts[1]
    return binders


def is_type_parameter(binder: Term) -> bool:
    return binder.parts[0].kind == "sort" and binder.parts[0].data != "Prop"


def type_arguments(declaration: Declaration, definition: Definition) -> dict[str, Term]:
    """The type at which each type parameter is taken."""
    names = [str(binder.data) for binder in parameters(declaration) if is_type_parameter(binder)]
    place = definition.place
    for name in definition.types.keys() - names:
        message = f"`{definition.lean}` has no type parameter `{name}`{did_you_mean(name, names)}"
        raise PycheckError(message, place.file, place.line)
    return {name: parse_type(definition.types.get(name, "Rat"), place) for name in names}


def lean_value(
    evaluator: Evaluator,
    declaration: Declaration,
    sizes: Sizes,
    inputs: Sequence[Any] = (),
    types: Mapping[str, Term] | None = None,
) -> Exact:
    """Apply a definition: arguments named in `sizes` come from there, the others from `inputs`.

    A type parameter that `types` does not name is taken to be ℚ.
    """
    kind, pending, unused = declaration.type, list(inputs), dict(sizes)
    if kind is None:
        raise NotEvaluable(f"the record holds no type for `{declaration.name}`")
    names = _argument_names(declaration, sizes)
    scope: Scope = ()
    with refusing():
        value = evaluator.evaluate(Term("const", declaration.name))
        for name in names:
            if not (name in unused or pending or is_type_parameter(kind)):
                break
            domain = evaluator.evaluate(kind.parts[0], scope)
            if is_type_parameter(kind):
                argument = evaluator.evaluate((types or {}).get(name, Term("const", "Rat")))
            else:
                argument = _argument(domain, unused.pop(name) if name in unused else pending.pop(0))
            value, scope, kind = value(argument), (argument, *scope), kind.parts[1]
        if unused:
            raise NotEvaluable(f"it has no leading argument named `{next(iter(unused))}`")
        if pending:
            raise NotEvaluable(f"`inputs` yields {len(pending)} more than the arguments it takes")
        result: Exact = evaluator.evaluate(kind, scope).to_exact(value)
    return result


def _argument_names(declaration: Declaration, sizes: Sizes) -> list[str]:
    """Arguments that are matched against patterns have no names, and take the spare ranges'."""
    names = [str(binder.data) for binder in parameters(declaration)]
    if set(sizes) <= set(names):
        return names
    bound = without_binders(declaration.body)[0] if declaration.body else []
    written = dict(enumerate(str(binder.data) for binder in bound if binder.kind == "fun"))
    names = ["" if name == NAMELESS != written.get(i) else name for i, name in enumerate(names)]
    spare = (name for name in sizes if name not in names)
    return [name or next(spare, "") for name in names]


def _argument(domain: LeanType, given: Any) -> Any:
    """Lean's definition says nothing about a value outside the type."""
    if domain in (NAT, INT) or isinstance(domain, Fin):
        whole = getattr(given, "denominator", None) == 1
        too_large = whole and isinstance(domain, Fin) and given >= domain.size
        if not whole or too_large or (given < 0 and domain is not INT):
            raise NotEvaluable(f"the argument {given} is not in {domain.name}")
        given = int(given)
    return domain.from_python(given)


def paper_value(
    context: Context, definition: Definition, sizes: Sizes, inputs: Sequence[Any] = ()
) -> Exact:
    """With `inputs`, the sizes only select them, and the reference takes the inputs alone."""
    function = context.reference.function(definition.reference, definition.place)
    with reporting(f"`{definition.reference}` at {spell(sizes)}", definition.place):
        return reference_value(function(*(inputs or sizes.values())))


def _inputs(context: Context, definition: Definition, sizes: Sizes) -> list[Sequence[Any]]:
    if definition.inputs is None:
        return [()]
    generate = context.reference.function(definition.inputs, definition.place)
    with reporting(f"`{definition.inputs}` at {spell(sizes)}", definition.place):
        return [tuple(inputs) for inputs in generate(*sizes.values())]


def check_definition(context: Context, definition: Definition) -> Evidence:
    with estimating(evidence := Evidence()):
        return _compared(context, definition, evidence)


def _compared(context: Context, definition: Definition, evidence: Evidence) -> Evidence:
    declaration = context.declarations[definition.lean]

    def fail(rule: Rule, problem: str) -> Evidence:
        name = definition.lean
        message = f"`{name}` {problem}"
        evidence.findings.append(
            Finding(rule, declaration.file, declaration.line, message, (name,))
        )
        return evidence

    types, idle = type_arguments(declaration, definition), []
    for sizes in context.sizes(definition.instances, definition.place):
        all_inputs = _inputs(context, definition, sizes)
        idle += [] if all_inputs else [sizes]
        for inputs in all_inputs:
            try:
                loose = effort.loose
                ours = lean_value(context.evaluator(), declaration, sizes, inputs, types)
                difference = first_difference(ours, paper_value(context, definition, sizes, inputs))
            except NotEvaluable as error:
                return fail(Rule.NOT_EVALUABLE, f"cannot be evaluated at {spell(sizes)}: {error}")
            if difference:
                given = "".join(f", input {brief(exact(x), 120)}" for x in inputs)
                is_sure = effort.loose == loose
                return fail(
                    Rule.DEFINITION_MISMATCH if is_sure else Rule.SUSPECT,
                    f"{'differs' if is_sure else 'seems, by an estimate, to differ'} "
                    f"from the reference's `{definition.reference}` at {spell(sizes)}"
                    f"{given}: {difference[0]} is {difference[1]} in Lean and {difference[2]} "
                    "in the reference; check both against the paper",
                )
            count(evidence, sizes)
    if not evidence.instances:
        return fail(Rule.NOTHING_CHECKED, "was compared on no instance; widen its ranges")
    evidence.skipped += yielded_nothing(str(definition.inputs), idle)
    return evidence
