"""Instances at which the two sides of a comparison meet, or a denominator is 0.

A difference is run at a few points. If a polynomial fits them, its roots are tried as any other
values are. So it does not matter how it is written, nor what cancels in it.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

from flint import fmpq, fmpq_poly

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.code import Scope
from pycheck.evaluator.limits import effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.lean.terms import BINDERS, Term, free_variables, substituted
from pycheck.search.boundaries import radicals
from pycheck.search.boundaries.landmarks import Landmarks
from pycheck.search.hypotheses.defined_values import defined
from pycheck.search.problem import NUMBERS
from pycheck.search.trial import Trial
from pycheck.search.variants import unfolded

MAX_DIFFERENCES = 8
USUAL_DEGREE, MAX_DEGREE = 6, 32
MAX_OPENED = 2

_FIELDS = ("Rat", "Real", "Complex", "NNReal")
_COMPARISONS = ("Eq", "Ne", "LT.lt", "LE.le", "GT.gt", "GE.ge", "BEq.beq", "bne")
_WITH_A_POLE = ("HDiv.hDiv", "Inv.inv", "Real.sqrt", "Real.log")

Choose = Callable[[int, LeanType], Value]
"""From the position of a step, and its type."""


@dataclass(frozen=True)
class _Difference:
    left: Term
    right: Term | None
    skipped: int
    """How many of the last steps it does not stand under."""


def at_roots(trial: Trial, landmarks: Landmarks) -> Iterator[None]:
    """Yields before each polynomial that it fits, and each value that it tries."""
    steps = trial.plan.steps
    # Without a numeral, the integer roots are among the small values.
    numeric = (*_FIELDS, *NUMBERS) if landmarks.numbers else _FIELDS
    free = [(i, step.domain) for i, step in enumerate(steps) if not step.rules]
    targets = [i for i, domain in free if domain.head in numeric and not domain.is_own]
    differences = _differences(trial) if targets else []
    degree = max([USUAL_DEGREE, *(n for n in landmarks.numbers if n <= MAX_DEGREE)])
    # Past its numerals, a subtraction in ℕ is no longer cut off.
    is_cut_off = "HSub.hSub" in landmarks.constants
    starts = [0, *(n for n in sorted(landmarks.modest_numbers)[:2] if is_cut_off)]
    for context in range(3):
        for target in targets:
            if not (others := _others(trial, target, context)):
                continue
            head = str(steps[target].domain.head)
            scope_at = cache(partial(_scope_at, trial, others, target))
            for difference in differences:
                yield
                values: list[Value] = []
                with trial.aside().guarded():
                    sample = partial(_sample, trial, difference, scope_at)
                    fits = (_fitted(sample, n, degree) for n in (starts if head == "Nat" else [0]))
                    if p := next((p for p in fits if p and p.degree() > 0), None):
                        values += _candidates(p, head)
                for value in values:
                    yield
                    _try(trial, partial(_replacing, others, target, value))


def _differences(trial: Trial) -> list[_Difference]:
    steps = trial.plan.steps
    places = [(trial.plan.conclusion, 0)]
    places += [(c.term, len(steps) - 1 - i) for i, x in enumerate(steps) for c in x.conditions]
    found = (_Difference(*pair, skipped) for term, skipped in places for pair in _sides(term))
    return list(dict.fromkeys(found))[:MAX_DIFFERENCES]


def _sides(statement: Term) -> Iterator[tuple[Term, Term | None]]:
    pending, seen = [(statement, 0)], set[Term]()
    for term, depth in pending:
        if term in seen or term.kind == "instance" or not free_variables(term):
            continue
        seen.add(term)
        arguments = term.arguments
        is_numeric = bool(arguments) and arguments[0].head in (*NUMBERS, *_FIELDS)
        if term.head in _COMPARISONS and len(arguments) == 3 and is_numeric:
            yield arguments[1], arguments[2]
        elif term.head in _WITH_A_POLE and arguments and free_variables(arguments[-1]):
            yield arguments[-1], None
        if term.kind == "let":
            pending.append((substituted(term.parts[1], term.parts[:1]), depth))
        elif term.kind not in BINDERS:
            pending += [(part, depth) for part in term.parts]
        if depth < MAX_OPENED and (body := unfolded(term, {})):
            pending.append((body, depth + 1))


def _others(trial: Trial, target: int, context: int) -> Choose | None:
    """Values for the other variables: two small ones, and then those of an instance."""
    steps, confirmed = trial.plan.steps, trial.tally.confirmed
    if context and sum(not step.is_defined for step in steps) == 1:
        return None
    if context < 2:
        return lambda _, kind: kind.small(2 - context)[-1]
    # The values of an instance might leave their types, if the target changed them.
    if not confirmed or any(free_variables(step.domain) for step in steps[target:]):
        return None
    return lambda index, _: confirmed[-1].choices[-1 - index]


def _replacing(others: Choose, target: int, value: Value, index: int, kind: LeanType) -> Value:
    return value if index == target else others(index, kind)


def _chosen(trial: Trial, choose: Choose) -> tuple[Scope, Scope]:
    """The choices and the scope, whatever the hypotheses say of them."""
    choices: Scope = ()
    scope: Scope = ()
    for index, step in enumerate(trial.plan.steps):
        effort.charge(3)
        kind = trial.evaluator.evaluate(step.domain, scope)
        choice = None if step.is_defined else choose(index, kind)
        value = defined(trial.evaluator, step, kind, scope, choice) if step.rules else choice
        choices, scope = (choice, *choices), (value, *scope)
    return choices, scope


def _scope_at(trial: Trial, others: Choose, target: int, x: int) -> Scope:
    head = trial.plan.steps[target].domain.head
    value = (fmpq(x), fmpq(0)) if head == "Complex" else fmpq(x) if head in _FIELDS else x
    return _chosen(trial, partial(_replacing, others, target, value))[1]


def _try(trial: Trial, choose: Choose) -> None:
    choices = None
    with trial.aside().guarded():
        choices = _chosen(trial, choose)[0]
    if choices and (instance := trial.rebuilt(choices)):
        trial.conclude(instance)


def _sample(trial: Trial, of: _Difference, scope_at: Callable[[int], Scope], x: int) -> fmpq:
    effort.charge(10)
    scope, evaluate = scope_at(x)[of.skipped :], trial.evaluator.evaluate
    left = _rational(evaluate(of.left, scope))
    return left - _rational(evaluate(of.right, scope)) if of.right else left


def _rational(value: Value) -> fmpq:
    if type(value) is tuple and len(value) == 2 and not value[1]:
        value = value[0]
    if type(value) not in (int, fmpq):
        raise NotEvaluable("it is no polynomial over ℚ")
    return fmpq(value)


def _fitted(sample: Callable[[int], fmpq], start: int, degree: int) -> fmpq_poly | None:
    """By Newton's interpolation, until two more points agree with it."""
    p, basis, agreed = fmpq_poly([]), fmpq_poly([1]), 0
    for k in range(degree + 3):
        # Uneven steps, since a periodic function is constant on even ones.
        x = start + 2 + k + k * k // 3
        error = sample(x) - p(x)
        agreed = 0 if error or not k else agreed + 1
        if agreed == 2:
            return p
        p, basis = p + basis * (error / basis(x)), basis * fmpq_poly([-x, 1])
    return None


def _candidates(p: fmpq_poly, head: str) -> Sequence[Value]:
    if head not in _FIELDS:
        return [n for n in dict.fromkeys(radicals.whole_points(p)) if n >= 0 or head == "Int"]
    points = [(x, fmpq(0)) for x in radicals.rational_points(p)]
    points += radicals.irrational_roots(p) if head != "Rat" else ()
    if head == "Complex":
        return points
    return [x for x, y in points if type(y) is fmpq and not y and (head != "NNReal" or x >= 0)]
