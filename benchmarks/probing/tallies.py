"""The counts of a run, and the verdicts that are known to be wrong."""

import statistics
from collections import Counter
from collections.abc import Mapping, Sequence

from pycheck.probe.results import Probed

ACCUSATIONS = ("refuted", "vacuous")
_VACUOUS_ON_PURPOSE = ("Theorem.Option.get_none", "Theorem.Option.get_none_eq_iff_true")
"""They assume `none.isSome`."""
_BY_PREFIX = {
    "Theorem": "theorems",
    "Mutant": "mutants",
    "True'": "true for Lean",
    "False'": "false for Lean",
}
_BY_SUFFIX = {"good": "good", "bad": "bad"}


def group_of(name: str) -> str:
    parts = name.split(".")
    return _BY_PREFIX.get(parts[0]) or _BY_SUFFIX.get(parts[-1], "statements")


def is_wrong(theorem: Probed) -> bool:
    """A ground instance that Lean finds true may fail its hypotheses, so it may be vacuous."""
    wrong = {
        "theorems": ("refuted",) if theorem.name in _VACUOUS_ON_PURPOSE else ACCUSATIONS,
        "good": ACCUSATIONS,
        "true for Lean": ("refuted",),
        "false for Lean": ("holds", "vacuous"),
    }
    return theorem.outcome.verdict in wrong.get(group_of(theorem.name), ())


def counts(verdicts: Mapping[str, str]) -> list[str]:
    groups: dict[str, Counter[str]] = {}
    for name, verdict in verdicts.items():
        groups.setdefault(group_of(name), Counter())[verdict] += 1
    return [
        f"{tally.total()} {group}: "
        + ", ".join(f"{v} {n} ({n / tally.total():.1%})" for v, n in tally.most_common())
        for group, tally in groups.items()
    ]


def race(
    theorems: Sequence[Probed], verdicts: Mapping[str, str], seconds: Mapping[str, float]
) -> list[str]:
    """The times on what both `probe` and a rival refute."""
    both = [t for t in theorems if t.outcome.verdict == verdicts[t.name] == "refuted"]
    if not both:
        return []
    ours = statistics.median(t.seconds for t in both)
    theirs = statistics.median(seconds[t.name] for t in both)
    return [f"both refute {len(both)}: median {theirs:.3f} s of CPU, and our search {ours:.3f} s"]


def details(theorems: Sequence[Probed]) -> list[str]:
    """What only `probe` tells."""
    lines = []
    for verdict in ACCUSATIONS:
        if accused := [t.outcome for t in theorems if t.outcome.verdict == verdict]:
            certified = sum(outcome.certificate is not None for outcome in accused)
            lines.append(f"certified: {certified} of {len(accused)} {verdict}")
    if theorems:
        lines.append(
            f"median search: {statistics.median(t.seconds for t in theorems):.3f} s of CPU"
        )
    wrong = filter(is_wrong, theorems)
    return lines + [f"WRONG: {t.outcome.verdict} {t.name}: {t.outcome.reason}" for t in wrong]
