"""A limit cannot be run, but the terms of its sequence can."""

from pycheck.crosscheck.comparing.paper_side import Failure
from pycheck.findings import Rule
from pycheck.lean.terms import Term, applied, shifted


def about_its_terms(statement: Term) -> Term:
    """From `… → Tendsto (fun n ↦ e) _ _`, the statement `… → ∀ n, e = e`, to compare `e`."""
    if statement.kind in ("forall", "implies"):
        first, rest = statement.parts
        return Term(statement.kind, statement.data, (first, about_its_terms(rest)))
    if statement.head == "Filter.Tendsto" and not statement.is_own:
        _, values, sequence, *_ = statement.arguments
        if sequence.kind == "fun":
            indices, term = sequence.parts
            # The type of the values moves under the binder of the index.
            same = applied("Eq", shifted(values, 1), term, term)
            return Term("forall", sequence.data, (indices, same))
    problem = "has `terms`, but does not conclude with `Tendsto (fun n ↦ …) _ _`; remove the key"
    raise Failure(Rule.UNUSED_KEY, problem, in_claim=True)
