"""Statements that are true on their instances, but for a poor reason."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from pycheck.evaluator import Evaluator, NotEvaluable, junk
from pycheck.evaluator.code import Scope
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals.irrational import Irrational
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import List, Product
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.generation import Style, diagonal
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.sets import Sets, cover_of
from pycheck.evaluator.types.text import STRING
from pycheck.lean.terms import Term, constants, free_variables, size_of, subterms
from pycheck.search.trial import Instance, Tally, Trial
from pycheck.search.variants import own_definition

JUNK_RETRIES = 12
WITNESSES_TRIED = 600
_EMPTY = ("[]", "#[]", "∅", "{}", '""')
_WITH_ONE_VALUE = ("Filter.Tendsto", "HasSum", "HasDerivAt")
"""That a limit is 0 does not make it a cheap witness."""


def junk_needed(trial: Trial) -> tuple[set[str], bool]:
    """The junk values without which some instance fails; and whether none is free of them."""
    with_junk = [instance for instance in trial.tally.confirmed if instance.junk]
    met = {convention for instance in with_junk for convention in instance.junk}
    tried = _spread(with_junk, JUNK_RETRIES)
    needed, spoilt = set(), set[int]()
    for convention in sorted(junk.relied_on(met)):
        for index, tally in with_other_junk(trial, convention, tried):
            if tally.counterexample or tally.likely or tally.seeming or tally.rejected:
                needed.add(convention)
                spoilt.add(index)
    # Not all: at 0, a product is the same whatever its other factor is.
    return needed, len(with_junk) == trial.tally.instances and 2 * len(spoilt) > len(tried)


def _spread(instances: Sequence[Instance], count: int) -> Sequence[Instance]:
    return instances[:: max(len(instances) // count, 1)]


def with_other_junk(
    trial: Trial, convention: str, instances: Sequence[Instance]
) -> Iterator[tuple[int, Tally]]:
    """How each instance fares, by its position, with each other choice of one junk value."""
    for alteration in junk.alterations(convention):
        # An evaluator remembers results, so each alteration needs a new one.
        evaluator = Evaluator(trial.evaluator.declarations)
        for index, instance in enumerate(instances):
            other = Trial(trial.plan, evaluator, trial.budget)
            with junk.watching(alteration):
                if again := other.rebuilt(instance.choices):
                    other.conclude(again)
            yield index, other.tally


def rounds_a_fraction(evaluator: Evaluator, statement: Term) -> bool:
    """Whether it writes a fraction of constants, such as `3 / 2`, in ℕ or ℤ."""
    for node in subterms(statement):
        is_quotient = node.head == "HDiv.hDiv" and len(node.arguments) == 5
        if is_quotient and node.arguments[2].head in ("Nat", "Int") and not free_variables(node):
            with suppress(NotEvaluable):
                dividend, divisor = map(evaluator.evaluate, node.arguments[-2:])
                if divisor and dividend % divisor:
                    return True
    return False


def degenerate_witness(trial: Trial, style: Style) -> tuple[dict[str, str], str] | None:
    """A witness of an `∃` that serves every instance for nothing, and what is wrong with it."""
    binders, body = _existentials(trial.plan.conclusion)
    if not binders or not trial.tally.confirmed or body.head in _WITH_ONE_VALUE:
        return None
    # The real functions that are tried are so simple that 0 often serves them all.
    free = (step.domain for step in trial.plan.steps if not step.is_defined)
    if any(d.kind == "arrow" and "Real" in constants(d) for d in free):
        return None
    with trial.aside().guarded():
        found = (_cheap(trial, binders, body, x.scope, style) for x in trial.tally.confirmed)
        first = next(found)
        return first if first and all(found) else None
    return None


def _existentials(term: Term) -> tuple[list[Term], Term]:
    if (definition := own_definition(term)) and definition.body:
        term = definition.body
    binders = []
    while term.head == "Exists" and term.arguments and term.arguments[-1].kind == "fun":
        binders.append(term.arguments[-1])
        term = binders[-1].parts[1]
    return binders, term


def _cheap(
    trial: Trial, binders: Sequence[Term], body: Term, scope: Scope, style: Style
) -> tuple[dict[str, str], str] | None:
    evaluator, strict = trial.evaluator, replace(trial.budget, may_guess=False)
    kinds: list[LeanType] = []
    for i, binder in enumerate(binders):
        if any(index < i for index in free_variables(binder.parts[0])):
            return None
        kinds.append(evaluator.evaluate(binder.parts[0], (*[None] * i, *scope)))
    pools = [kind.small(WITNESSES_TRIED if len(kinds) == 1 else 16) for kind in kinds]
    partly = None
    for _, values in zip(range(WITNESSES_TRIED), diagonal(pools), strict=False):
        inner = (*values[::-1], *scope)
        effort.charge(5 + size_of(body) // 4)
        if not evaluator.decide(body, inner, strict).truth:
            continue
        triples = list(zip(binders, kinds, values, strict=True))
        witness = {str(binder.data): kind.spell(x, style) for binder, kind, x in triples}
        if body.kind == "implies" and evaluator.decide(body.parts[0], inner, strict).truth is False:
            return witness, "it fails what stands before `→`, where `∧` may be meant"
        degenerate = [_is_degenerate(kind, x) for _, kind, x in triples]
        if all(degenerate):
            return witness, "that witness is degenerate"
        if not any(degenerate) or scope:
            return None
        partly = partly or (witness, "every small witness has a degenerate part")
    return partly


def always_trivial(trials: Sequence[Trial]) -> list[str]:
    """The variables that are zero or empty in every decided instance, if that leaves a doubt.

    It does if they are all the variables, or if other values of one could not be decided.
    """
    if all(trial.tally.is_complete and not trial.tally.doubts for trial in trials):
        return []
    decided = [trial for trial in trials if trial.tally.confirmed]
    found = [_trivial_in(trial) for trial in decided]
    return found[0] if found and all(found) else []


def _trivial_in(trial: Trial) -> list[str]:
    steps, tally = trial.plan.steps, trial.tally
    free = [i for i, step in enumerate(steps) if not step.rules]
    with trial.aside().guarded():
        trivial = [
            i
            for i in free
            if all(_is_trivial(x.kinds[-1 - i], x.scope[-1 - i]) for x in tally.confirmed)
        ]
        if len(trivial) < sum(not step.is_defined for step in steps):
            kinds, others = tally.confirmed[0].kinds, tally.undecided.values()
            trivial = [
                i
                for i in trivial
                if any(len(x) > i and not _is_trivial(kinds[-1 - i], x[-1 - i]) for x in others)
            ]
        return [steps[i].name for i in trivial]
    return []


def _is_trivial(kind: LeanType, value: Value) -> bool:
    if isinstance(kind, Product):
        return _is_trivial(kind.first, value[0]) and _is_trivial(kind.second, value[1])
    if isinstance(kind, Sets):
        return cover_of(value) == ()
    # A word is held as an integer, and a list, a string or an option as a tuple.
    has_a_zero = isinstance(kind, Number | List) or kind is STRING or type(value) is int
    return has_a_zero and type(value) is not Irrational and not value


def _is_degenerate(kind: LeanType, value: Value) -> bool:
    """Zero, something empty, or the function that has no other value."""
    if isinstance(kind, Function) and not isinstance(kind, Sets):
        return all(_is_degenerate(kind.codomain, value(x)) for x in kind.domain.small(20))
    return not value if isinstance(kind, Number) else kind.spell(value, Style()) in _EMPTY
