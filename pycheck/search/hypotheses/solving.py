"""Instances that SymPy proposes for the equations among the hypotheses. Each is then verified."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from random import Random
from typing import Any

import sympy
from flint import fmpq

from pycheck.evaluator.code import Scope
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals.programs import has_integrals
from pycheck.evaluator.reals.symbolic import Symbolic, assuming_equations
from pycheck.evaluator.reals.sympy_bridge import to_sympy
from pycheck.evaluator.reals.sympy_values import from_sympy
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.generation import Source, diagonal
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.reals import REAL
from pycheck.lean.terms import Term, conjuncts, free_variables
from pycheck.search.hypotheses.counted_calls import within_calls
from pycheck.search.hypotheses.defined_values import defined
from pycheck.search.hypotheses.unknowns import Symbols, Unknown, is_numeric, known
from pycheck.search.plan import Step
from pycheck.search.trial import Trial

SOLVER_CALLS = 1_500_000
LEAST_STEPS = 15_000
CALLS_A_PORTION, STEPS_A_PORTION = 500_000, 100_000
"""The solver is charged by whole portions, since its calls vary a little with the hash seed."""
PARAMETER_CHOICES = 40
POINTS = 6
"""An equation for all x is imposed at this many values."""


@dataclass(frozen=True)
class _Round:
    degree: int | None = None
    """Of the polynomial that stands for a function; by default, a table does."""
    fixes_spare: bool = False
    """Whether the symbols that the equations do not need are drawn before they are solved."""
    shapes: tuple[str, ...] = ()
    """For a real function, closed forms of which it is a combination with a constant."""
    draws_whole: bool = False
    """Whether variables in ℕ and ℤ are drawn, as those that count or index must be."""


_ROUNDS = (
    _Round(),
    _Round(degree=1),
    _Round(fixes_spare=True),
    _Round(degree=2),
    *[_Round(draws_whole=True, fixes_spare=True), _Round(fixes_spare=True)] * 3,
)
_FOR_FUNCTIONS = (
    _Round(degree=3),
    _Round(shapes=("Real.exp x", "Real.exp (-x)")),
    _Round(shapes=("Real.sin x", "Real.cos x")),
    _Round(shapes=("1 / x", "x")),
    _Round(shapes=("Real.log x", "Real.sqrt x")),
    _Round(shapes=("|x|", "(if x < 0 then 0 else 1)")),
)


@dataclass
class _System:
    symbols: Symbols = field(default_factory=Symbols)
    unknowns: list[Unknown] = field(default_factory=list)
    """One for each step, the last first."""
    equations: list[Any] = field(default_factory=list)
    """Expressions that are to be 0."""


def solutions(trial: Trial, random: Random) -> Iterator[None]:
    """Yields before each proposal, and stops after the first round that gives an instance."""
    source, before, tried = Source(random, 3), trial.tally.instances, set()
    free = (step.domain for step in trial.plan.steps if not step.is_defined)
    has_functions = any(all(x.head == "Real" for x in d.parts) for d in free if d.kind == "arrow")
    for round_ in (*_ROUNDS[:4], *_FOR_FUNCTIONS * has_functions, *_ROUNDS[4:]):
        yield
        system = None
        with trial.aside().guarded():
            system = _system(trial, round_, source)
        if not system or not system.equations:
            continue
        effort.charge(500 * len(system.equations))
        kinds = system.symbols.kinds
        used = sorted({s for e in system.equations for s in e.free_symbols}, key=str)
        spare = random.sample(used, max(len(used) - len(system.equations), 0) * round_.fixes_spare)
        fixed = {s: to_sympy(random.choice(kinds[s].small(8)[1:])) for s in spare}
        equations = [e.subs(fixed) for e in system.equations]
        renamed = {symbol: sympy.Symbol(f"t{k}") for k, symbol in enumerate(kinds)}
        if (key := (len(kinds), *(e.xreplace(renamed) for e in equations))) in tried:
            continue
        tried.add(key)
        for solution in _solve(equations, [s for s in used if s not in fixed]):
            for choices in _choices(trial, system, fixed | solution, source):
                yield
                if instance := trial.rebuilt(choices):
                    trial.conclude(instance)
        if trial.tally.instances > before:
            return


def _system(trial: Trial, round_: _Round, source: Source) -> _System:
    evaluator, steps, system = trial.evaluator, trial.plan.steps, _System()
    sizes = {i - 1 - k for i, step in enumerate(steps) for k in free_variables(step.domain)}
    scope: Scope = ()
    for index, step in enumerate(steps):
        kind = evaluator.evaluate(step.domain, scope)
        is_drawn = index in sizes or (round_.draws_whole and step.domain.head in ("Nat", "Int"))
        unknown = None if is_drawn else _unknown(system.symbols, step, kind, round_)
        system.unknowns.insert(0, unknown or known(None if step.is_defined else kind.draw(source)))
        value = system.unknowns[0].value
        scope = (defined(evaluator, step, kind, scope, value) if step.rules else value, *scope)
        for condition in step.conditions:
            if condition.is_equation:
                system.equations += _differences(trial, condition.term, scope)
    system.equations = [e for e in system.equations if _is_usable(e, system.symbols)]
    return system


def _unknown(symbols: Symbols, step: Step, kind: LeanType, round_: _Round) -> Unknown | None:
    if step.is_defined:
        return None
    if not isinstance(kind, Function) or (is_numeric(kind) and not step.rules):
        return symbols.number(kind) if is_numeric(kind) else None
    domain, codomain = kind.domain, kind.codomain
    is_free = not any(rule.depth for rule in step.rules)
    if is_free and round_.shapes and domain is codomain is REAL:
        return symbols.combination(round_.shapes)
    if is_free and round_.degree and isinstance(domain, Number) and isinstance(codomain, Number):
        return symbols.polynomial(kind, round_.degree) if domain.rank <= codomain.rank else None
    return symbols.table(kind) if is_numeric(codomain) else None


def _is_usable(equation: Any, symbols: Symbols) -> bool:
    has_unknowns = equation.free_symbols and equation.free_symbols <= symbols.kinds.keys()
    return bool(has_unknowns) and not equation.has(sympy.Mod, sympy.floor)


def _differences(trial: Trial, term: Term, scope: Scope) -> list[Any]:
    """Left side less right side; nothing, where a side has no formula."""
    evaluate, found = trial.evaluator.evaluate, []
    with trial.aside().guarded():
        if term.kind == "forall":
            bounded = trial.evaluator.candidates(term, scope)
            for x in (bounded or evaluate(term.parts[0], scope).small(POINTS))[: 4 * POINTS]:
                found += _differences(trial, term.parts[1], (x, *scope))
        elif term.kind == "implies":
            if all(evaluate(guard, scope) for guard in conjuncts(term.parts[0])):
                found += _differences(trial, term.parts[1], scope)
        else:
            found += _assumed(trial, term, scope)
    return found


def _assumed(trial: Trial, term: Term, scope: Scope) -> list[Any]:
    """The equations that running it comes across."""
    with assuming_equations() as differences, trial.aside().guarded():
        trial.evaluator.evaluate(term, scope)
    return [_without_roots(x) for x in differences if not has_integrals(x)]


def _without_roots(difference: Symbolic) -> Any:
    """A weaker equation that SymPy finds easier, as that of the squares is for two distances."""
    left, right = map(to_sympy, difference.operands)
    if sympy.acos in (left.func, right.func):
        left, right = sympy.cos(left), sympy.cos(right)
        if left != 0 and right != 0:
            left, right = left**2, right**2
        return sympy.together(left - right).as_numer_denom()[0]
    is_root = any(x.is_Pow and x.exp == sympy.S.Half and x.free_symbols for x in (left, right))
    return left**2 - right**2 if is_root else left - right


def _solve(equations: Sequence[Any], symbols: Sequence[Any]) -> list[dict[Any, Any]]:
    # What it has cached would save calls, and it shuffles the facts that it tries.
    sympy.core.cache.clear_cache()
    sympy.core.random.seed(0)

    def solve() -> Any:
        # SymPy raises errors of many kinds on what it cannot solve.
        with suppress(Exception):
            return sympy.solve(equations, symbols, dict=True, check=False, simplify=False)
        return []

    found, calls = within_calls(SOLVER_CALLS, solve)
    effort.charge(LEAST_STEPS + calls // CALLS_A_PORTION * STEPS_A_PORTION)
    return sorted(found or (), key=sympy.default_sort_key)


def _choices(
    trial: Trial, system: _System, solution: Mapping[Any, Any], source: Source
) -> Iterator[list[Value]]:
    """A solution at small and at drawn values of what it leaves free."""
    kinds = system.symbols.kinds
    free = [symbol for symbol in kinds if symbol not in solution]
    rows: list[tuple[Value, ...]] = []
    with trial.aside().guarded():
        rows += islice(diagonal([kinds[s].small(12) for s in free]), PARAMETER_CHOICES)
        rows += [tuple(kinds[s].draw(source) for s in free) for _ in range(len(rows) - 1)]
        # Hypotheses often ask that all be positive, which few draws of many numbers are.
        rows += [tuple(map(abs, row)) for row in rows[PARAMETER_CHOICES:] if len(row) > 1]
    for row in rows:
        found = None
        effort.charge(50 * len(solution))
        with trial.aside().guarded():
            values = {s: fmpq(x) if type(x) is int else x for s, x in zip(free, row, strict=True)}
            values |= {symbol: from_sympy(e, values) for symbol, e in solution.items()}
            found = [unknown.at(values) for unknown in system.unknowns]
        if found is not None:
            yield found
