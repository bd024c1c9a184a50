"""What a pass leaves open about a claim. `--strict` fails on each, unless the claim accepts it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pycheck.crosscheck.results import ClaimResult, Gap, TheoremResult
from pycheck.evaluator import junk
from pycheck.findings import Finding, Rule
from pycheck.suggestions import did_you_mean

NO_THEOREM = "no-theorem"


def gaps_of(result: ClaimResult) -> list[Gap]:
    """One for each name, with the reason that the claim gives for accepting it."""
    claim = result.claim
    found = [gap for theorem in result.theorems for gap in _theorem_gaps(theorem)]
    found += _claim_gaps(result)
    merged: dict[str, Gap] = {}
    for gap in found:
        first = merged.setdefault(gap.name, replace(gap, reason=claim.accept.get(gap.name)))
        if gap.what not in first.what.split("; "):
            merged[gap.name] = replace(first, what=f"{first.what}; {gap.what}")
    return list(merged.values())


def not_compared(names: Sequence[str]) -> str:
    return f"{subject(names)} not compared with a definition in Python"


def subject(names: Sequence[str]) -> str:
    """The start of a sentence.

    >>> subject(["a"]), subject(["a", "b", "c"])
    ('`a` is', '`a`, `b` and `c` are')
    """
    *others, last = (f"`{name}`" for name in names)
    return f"{', '.join(others)} and {last} are" if others else f"{last} is"


def _theorem_gaps(theorem: TheoremResult) -> Iterator[Gap]:
    for name, types in theorem.uncompared.items():
        what = not_compared([name])
        advice = "list it under `definitions`"
        if types:
            what += f" at {' or '.join(f'`{kind}`' for kind in types)}"
            advice += " with those `types`"
        yield Gap(Rule.UNCOMPARED, name, what, advice)
    for convention in sorted(theorem.evidence.junk):
        what = f"`{theorem.name}` holds only thanks to a junk value: {convention}"
        yield Gap(
            Rule.JUNK, junk.name_of(convention), what, "exclude that case, or change the type"
        )
    yield from theorem.evidence.gaps


def _claim_gaps(result: ClaimResult) -> Iterator[Gap]:
    claim = result.claim
    if not claim.theorems and not claim.external and result.reference:
        what = "no Lean theorem states it, and it is not cited"
        yield Gap(Rule.NO_THEOREM, NO_THEOREM, what, "give it `theorems` or `external`")
    inherited = any(t.instances is None and t.is_evaluated for t in claim.theorems)
    if claim.instances and not inherited and not result.reference:
        what = "nothing is run on the claim's own `instances`"
        yield Gap(Rule.UNUSED_KEY, "instances", what, "remove them")


def as_finding(result: ClaimResult, gap: Gap) -> Finding:
    claim = result.claim
    advice = f"{gap.advice}, or put `{gap.name}` under `accept` with a reason"
    message = f"{claim.label}: {gap.what}; {advice}"
    return Finding(gap.rule, claim.place.file, claim.place.line, message)


def idle_acceptances(result: ClaimResult, strict: bool) -> Iterator[Finding]:
    """An entry that matches nothing would hide the next gap of that name."""
    claim, names = result.claim, [gap.name for gap in result.gaps]
    for name in claim.accept:
        # Whether a junk value or a hypothesis is met depends on the profile.
        by_profile = name in junk.NAMES.values() or name.startswith("unmet in ")
        if name not in names and (strict or not by_profile):
            message = (
                f"{claim.label} accepts `{name}`, which it does not need"
                f"{did_you_mean(name, names)}; remove or correct the entry"
            )
            yield Finding(Rule.UNUSED_KEY, claim.place.file, claim.place.line, message)
