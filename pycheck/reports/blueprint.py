"""The list that leanblueprint keeps in `blueprint/lean_decls`, for `checkdecls` to look up."""

from pycheck.crosscheck.results import CrosscheckResult


def lean_decls(result: CrosscheckResult) -> list[str]:
    """Each Lean name that the claims give, once; a missing one too, so that the look-up fails."""
    definitions = [checked.definition.lean for checked in result.definitions]
    theorems = [theorem.name for claim in result.claims for theorem in claim.claim.theorems]
    return list(dict.fromkeys(definitions + theorems))
