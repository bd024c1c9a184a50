"""Guards inside a conclusion that nothing meets, so that what they guard was never looked at."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from pycheck.lean.printing import show
from pycheck.lean.terms import Term
from pycheck.search.problem import FALSE
from pycheck.search.trial import Trial
from pycheck.search.variants import opened

MAX_GUARDS = 8
MAX_OPENED = 3


def unmet_guard(trials: Sequence[Trial]) -> str | None:
    """The text of the first guard that is met on no instance of any of the trials."""
    met_once = [trial for trial in trials if trial.tally.confirmed]
    unmet: list[str] = []
    for position, trial in enumerate(met_once):
        names = tuple(step.name for step in trial.plan.steps)
        guards = islice(_guards(trial.plan.conclusion, names, 0), MAX_GUARDS)
        wanted = (pair for pair in guards if not position or pair[0] in unmet)
        unmet = [text for text, denial in wanted if _holds_throughout(trial, denial)]
        if not unmet:
            return None
    return unmet[0] if unmet else None


def _holds_throughout(trial: Trial, term: Term) -> bool:
    # The later instances are the larger, and so the likelier to meet a guard.
    return all(trial.decide(term, x.scope).truth for x in reversed(trial.tally.confirmed))


def _guards(term: Term, names: tuple[str, ...], depth: int) -> Iterator[tuple[str, Term]]:
    """Each as text, with the statement that nothing meets it and those on the way to it."""
    if term.kind == "implies":
        yield show(term.parts[0], names), replace(term, parts=(term.parts[0], FALSE))
    if term.kind in ("implies", "forall", "let"):
        inner = names if term.kind == "implies" else (*names, str(term.data))
        for text, denial in _guards(term.parts[1], inner, depth):
            yield text, replace(term, parts=(term.parts[0], denial))
    elif term.head in ("And", "Or") and not term.is_own:
        for side in term.arguments:
            yield from _guards(side, names, depth)
    elif depth < MAX_OPENED and (body := opened(term)):
        yield from _guards(body, names, depth + 1)
