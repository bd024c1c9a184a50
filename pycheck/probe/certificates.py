"""Proofs to offer Lean, of a refutation or of a vacuity. Its kernel has the last word."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product, takewhile

from pycheck.evaluator.types.generation import atom
from pycheck.lean.terms import Term, constants, prefix, subterms
from pycheck.search.explaining import Explanation
from pycheck.search.hypotheses.defined_values import described
from pycheck.search.plan import Plan
from pycheck.search.problem import NUMBERS
from pycheck.search.variants import Slot, Statement, Variant, own_definitions

MAX_UNFOLDED = 30
_FACT = "by first | infer_instance | exact ⟨by decide +kernel⟩"
_AFTER_INSTANCES = ("grind", "(norm_num at * <;> linarith)")

# They turn what Mathlib says of functions and sets into what can be decided of their points.
_POINTWISE = ("Pi.lt_def", "Pi.le_def", "Set.ext_iff", "Set.subset_def", "funext_iff")
_NOTIONS = {
    **{name: (name,) for name in ("Monotone", "Antitone", "StrictMono", "StrictAnti")},
    **{name: (name,) for name in ("Function.Injective", "Function.Surjective")},
    "Function.Bijective": ("Function.Bijective", "Function.Injective", "Function.Surjective"),
    "IsLeast": ("IsLeast", "lowerBounds"),
    "IsGreatest": ("IsGreatest", "upperBounds"),
}
_ANALYSIS = {
    "deriv": ("deriv_abs_zero",),
    "Differentiable": ("not_differentiableAt_abs_zero",),
    "DifferentiableAt": ("not_differentiableAt_abs_zero",),
    "tsum": ("tsum_eq_zero_of_not_summable, Real.summable_nat_pow_inv", "tsum_geometric_two"),
    "Summable": ("Real.summable_nat_pow_inv", "Real.not_summable_natCast_inv"),
    "intervalIntegral": ("intervalIntegral.integral_undef",),
    "MeasureTheory.integral": ("Set.Ioo_eq_empty, Set.Icc_eq_empty, Set.Ioc_eq_empty",),
    "MeasureTheory.IntegrableOn": (
        "MeasureTheory.integrableOn_const_iff, mul_assoc, ← Real.exp_add",
    ),
    "Filter.Tendsto": ("tendsto_const_nhds_iff",),
    "Continuous": ("continuous_const",),
    "Dist.dist": (
        "dist_eq_norm, Pi.norm_def, Fin.univ_succ",
        "EuclideanSpace.dist_eq, Fin.sum_univ_succ, Real.dist_eq",
    ),
}
"""What `norm_num` is given, where a statement has these constants."""
_PLAIN_NAME = re.compile(r"(?:_private\..*?\.0\.)?((?!.*(?:^|\.)(?:_|match_\d))[^\s,\[\]]+)")


@dataclass(frozen=True)
class Proposal:
    """Scripts, of which the first that Lean accepts is kept."""

    is_refutation: bool
    variant: int
    scripts: tuple[str, ...]


def refutation(statement: Statement, index: int, plan: Plan, found: Explanation) -> Proposal:
    variant, values = statement.variants[index], found.leading
    outright = {
        step.name: step.rules[0].condition.slot
        for step in plan.steps
        if step.is_defined and values[step.name].startswith(described(step).removesuffix(" -/"))
    }
    # Unification reads such a function off its hypothesis, whatever names its text uses.
    written = iter("_" if name in outright else text for name, text in values.items())

    def argument(slot: Slot) -> str:
        if slot.kind in ("model", "found", "usual"):
            return slot.text or "_"
        if slot.kind == "variable":
            return next(written, "_")
        if slot.kind == "fact":
            return _FACT
        if step := next((s for s in plan.steps if outright.get(s.name) is slot), None):
            proof = "Iff.rfl" if step.rules[0].member else "rfl"
            return f"fun{' _' * step.rules[0].depth} => {proof}"
        return "?_" if slot.kind == "hypothesis" else "_"

    arguments = [atom(text) for _, text in variant.arguments(argument)]
    opening = f"  intro claim\n  refine absurd ({' '.join(['@claim', *arguments])}) ?_\n"
    tactics = [*_closing(_unfolded(variant)), _opening_notions(variant, found)]
    if lemmas := [name for c in sorted(constants(variant.term)) for name in _ANALYSIS.get(c, ())]:
        tactics = [_by_analysis([*_unfolded(variant), *dict.fromkeys(lemmas)]), *tactics[:2]]
    return Proposal(True, index, tuple(f"{opening}  all_goals {tactic}" for tactic in tactics))


def _by_analysis(lemmas: Sequence[str]) -> str:
    """A lemma whose module the file lacks fails only its own attempt."""
    attempts = ["(norm_num; done)", "fun_prop", "(simp; done)"]
    attempts += [f"(norm_num [{lemma}]; done)" for lemma in [", ".join(lemmas), *lemmas[1:]]]
    # A function that tends to a limit on all of a neighbourhood has that value at the point.
    attempts.append(
        "(intro h; have := tendsto_nhds_unique (tendsto_pure_nhds _ _) "
        "(h.mono_left (pure_le_nhds _)); norm_num at this)"
    )
    return "first\n    | " + "\n    | ".join(attempts)


def _opening_notions(variant: Variant, found: Explanation) -> str:
    """Unfold what the library says with quantifiers, and offer the values found for them."""
    heads = {node.head for node in subterms(variant.term)}
    notions = [name for head, names in _NOTIONS.items() if head in heads for name in names]
    simp = f"simp [{', '.join(dict.fromkeys([*_unfolded(variant), *notions]))}]"
    endings = ["decide +kernel", "(intros; omega)", "grind"]
    tactics = ["decide +kernel", f"({simp} <;> first | {' | '.join(endings)})"]
    if found.inner:
        values = ", ".join(found.inner.values())
        witnessed = f"exact ⟨{values}, by first | {' | '.join(endings)}⟩"
        tactics.insert(1, f"({simp}; intros; {witnessed})")
    return "first\n    | " + "\n    | ".join(tactics)


def _closing(names: Sequence[str]) -> list[str]:
    unfolding = f" [{', '.join(names)}]" if names else ""
    core = ["decide +kernel", f"(simp{unfolding} <;> decide +kernel)", "(intros; omega)"]
    if names:
        core.insert(1, f"(simp only{unfolding} <;> decide +kernel)")
    rest = ["rfl", f"(simp +decide{unfolding}; done)", f"grind{unfolding}"]
    mathlib = [f"(norm_num{unfolding} <;> decide +kernel)"]
    pointwise = f"(simp [{', '.join([*names, *_POINTWISE])}] <;> decide +kernel)"
    choices = (core, [core[0], *mathlib, *core[1:], *rest], [*core, *rest], [core[0], pointwise])
    return [core[0], *("first\n    | " + "\n    | ".join(tactics) for tactics in choices)]


def contradiction(statement: Statement) -> Proposal:
    names = _unfolded(statement.variants[0])
    unfolding = f" [{', '.join(names)}]" if names else ""
    closing = ("omega", "contradiction", "linarith", f"simp_all{unfolding}", f"grind{unfolding}")
    scripts = ["  decide +kernel", *(f"  intros\n  {tactic}" for tactic in closing)]
    if instances := _at_small_numbers(statement.variants[0]):
        scripts += [f"{instances}  {tactic}" for tactic in _AFTER_INSTANCES]
    return Proposal(False, 0, tuple(scripts))


def _at_small_numbers(variant: Variant) -> str:
    """Introduce all, and take each hypothesis about every number at the first few."""
    slots = [slot for slot in variant.as_written().slots if slot.kind != "opened"]
    binders = prefix(variant.as_written().term)[: len(slots)]
    if any(slot.kind not in ("variable", "hypothesis") for slot in slots):
        return ""
    lines = []
    for k, binder in enumerate(binders):
        inner = prefix(binder.parts[0]) if binder.kind == "implies" else []
        count = len(
            list(takewhile(lambda b: b.kind == "forall" and b.parts[0].head in NUMBERS, inner))
        )
        places = product(range(3 if count == 1 else 2), repeat=count) if 0 < count <= 2 else ()
        lines += [f"  have := @h{k} {' '.join(map(str, place))}\n" for place in places]
    names = " ".join(f"h{k}" for k in range(len(slots)))
    return f"  intro {names}\n{''.join(lines)}" if lines else ""


def _unfolded(variant: Variant) -> list[str]:
    functions = (d for d in own_definitions(variant.term) if not d.constructors)
    names = (_PLAIN_NAME.fullmatch(d.name) for d in functions if not _is_constructor(d.body))
    return [name[1] for name in names if name][:MAX_UNFOLDED]


def _is_constructor(body: Term | None) -> bool:
    while body and body.kind in ("fun", "given"):
        body = body.parts[1]
    return body is not None and body.kind == "make" and all(p.kind == "var" for p in body.parts[1:])
