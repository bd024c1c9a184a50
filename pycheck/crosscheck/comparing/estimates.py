"""Checks in which integrals, sums or limits agree to some digits, and not exactly."""

from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

from pycheck.crosscheck.results import Evidence
from pycheck.evaluator import Budget
from pycheck.evaluator.limits import effort

MOST_DIGITS_NOTED = 10
"""Past these, the count varies with the rounding of the machine."""


@contextmanager
def estimating(evidence: Evidence) -> Iterator[None]:
    """Digits may settle a comparison in this block, and the evidence then says so."""
    before, effort.digits = effort.estimates, None
    with Budget(inf, may_estimate=True).applied():
        yield
    if effort.estimates > before:
        evidence.is_estimated, evidence.digits = True, effort.digits
        shown = min(effort.digits or 0, MOST_DIGITS_NOTED)
        agreement = f", and agree to at least {shown} digits" if shown else ""
        evidence.skipped.append(f"its values are computed numerically{agreement}")
