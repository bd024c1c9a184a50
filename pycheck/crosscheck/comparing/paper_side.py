"""Hold a statement's hypotheses and sides against the paper's: `where`, `value` and `left`."""

from collections import Counter
from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Literal

from flint import fmpz

from pycheck.crosscheck.claims.model import Theorem
from pycheck.crosscheck.comparing.counterpart import parsed, reporting, spell
from pycheck.crosscheck.comparing.reference_values import reference_value
from pycheck.crosscheck.comparing.sides import side
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.results import COMPARED_PARTS
from pycheck.errors import PycheckError
from pycheck.findings import Rule
from pycheck.lean.terms import Term
from pycheck.search.ranged import Case
from pycheck.values import brief, first_difference


class Failure(Exception):
    """A finding on a theorem. `problem` follows its name."""

    def __init__(self, rule: Rule, problem: str, in_claim: bool = False) -> None:
        self.rule, self.problem, self.in_claim = rule, problem, in_claim


def spell_instance(instance: Case) -> str:
    return spell({name: brief(value) for name, value in instance.exact().items()})


class PaperSide:
    """It counts its comparisons, so that a key which compared nothing cannot pass."""

    def __init__(
        self, context: Context, theorem: Theorem, conclusion: Term, variables: Collection[str]
    ) -> None:
        self._context, self._theorem, self._conclusion = context, theorem, conclusion
        self._variables = variables
        self.compared, self._skipped = Counter[str](), Counter[str]()
        self._ever_allowed, self._outside = False, 0

    def allows(self, values: Mapping[str, object]) -> bool:
        """Whether `where` holds; false if it names a variable that has no value here."""
        where, place = self._theorem.where, self._theorem.place
        if where is None:
            return True
        if parsed(where, place).names.intersection(self._variables).difference(values):
            return False
        truth = self._context.reference.evaluate(where, values, place)
        with reporting(lambda: f"`{where}` at {spell(values)}", place):
            if not isinstance(truth, int | fmpz) and truth not in (True, False):
                raise TypeError(f"`where` must be true or false, and it is {truth!r}")
        return bool(truth)

    def surely_allows(self, values: Mapping[str, object]) -> bool:
        """Outside Lean's guards the reference may have no answer."""
        with suppress(PycheckError):
            return self.allows(values)
        return False

    def compare_left(self, instance: Case) -> None:
        left = self._theorem.left
        if left and not self._compare("left", left, instance, 0):
            self._skipped["left"] += not instance.unmet and self.allows(instance.values())

    def compare_value(self, instance: Case, key: str = "value") -> None:
        if not self.allows(instance.values()):
            self._outside += key == "value"
            return
        self._ever_allowed = True
        value = self._theorem.value
        if not value or self._compare(key, value, instance, 1):
            return
        if not parsed(value, self._theorem.place).spells_none:
            problem = (
                f"was not compared at {spell_instance(instance)}: `{value}` gives `None`; make the "
                "reference return a value, or write `… if … else none` to skip some instances"
            )
            raise Failure(Rule.NOTHING_CHECKED, problem, in_claim=True)
        self._skipped[key] += 1

    def _compare(self, key: str, expression: str, instance: Case, which: Literal[0, 1]) -> bool:
        """A true statement may still be about other quantities than the paper's."""
        place = self._theorem.place
        value = self._context.reference.evaluate(expression, instance.values(), place)
        if value is None:
            return False
        with reporting(f"`{expression}`", place):
            expected = reference_value(value)
        ours = side(self._context.evaluator(), self._conclusion, instance.scope, which)
        if difference := first_difference(ours, expected):
            raise Failure(
                Rule.STATEMENT_MISMATCH,
                f"differs from the paper at {spell_instance(instance)}: on its "
                f"{('left', 'right')[which]} side {difference[0]} is {difference[1]}, and in "
                f"`{expression}` it is {difference[2]}; check both against the paper",
            )
        self.compared[key] += 1
        return True

    @property
    def passed_over(self) -> int:
        """How many instances `where`, or a `none`, kept from a comparison with `value`."""
        return self._outside + self._skipped["value"]

    def account(self) -> tuple[dict[str, int], list[str]]:
        """How many instances each key compared, and what was skipped."""
        theorem = self._theorem
        if not self._ever_allowed:
            problem = f"has no instance at which `{theorem.where}` holds; correct `where`"
            raise Failure(Rule.NOTHING_CHECKED, f"{problem}, or widen the ranges", in_claim=True)
        for key in ("value", "left", "beyond"):
            if getattr(theorem, key) and not self.compared[key]:
                problem = f"was compared with the paper on no instance by its `{key}`"
                advice = "widen the ranges, or correct the expression"
                raise Failure(Rule.NOTHING_CHECKED, f"{problem}; {advice}", in_claim=True)
        skipped = [
            f"{COMPARED_PARTS[key]} was not compared with the paper's on {number:,} of "
            f"{number + self.compared[key]:,} instances, for which the claim gives no value"
            for key, number in self._skipped.items()
            if number
        ]
        if theorem.value and self._outside:
            total = self.compared["value"] + self.passed_over
            skipped.append(
                f"it also holds outside the paper's hypotheses, on {self._outside:,} of {total:,} "
                "instances; there the right side was not compared with the paper's"
            )
        return dict(self.compared), skipped
