"""The shape of the claims files."""

from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from pycheck.documents.entry import Entry

Ranges = dict[str, str]
"""Variable name to `low..high`; the bounds may use the profile and earlier variables."""


def says_nothing(text: str) -> bool:
    """Whether a key that wants words was taken for a switch."""
    return text.strip().lower() in ("", "true", "false", "yes", "no")


def _reason(text: str) -> str:
    if says_nothing(text):
        raise ValueError("write the reason in words, for the report to show")
    return " ".join(text.split())


Reason = Annotated[str, AfterValidator(_reason)]


class Theorem(Entry):
    """A Lean theorem that states a claim, or a part of it."""

    name: str
    template: str
    """Jinja2 text of the statement: all that stands between the name and `:=`."""
    variables: dict[str, str] = Field(default={}, alias="with")
    """Values for the template's names."""
    instances: Ranges | None = None
    """Replaces the claim's ranges for this theorem."""
    points: dict[str, list[Fraction]] | None = None
    """For a variable in ℚ or ℝ, the values to try in place of samples, such as `1/4`."""
    where: str | None = None
    """The paper's hypotheses, as an expression; without it, every size in range must be met."""
    value: str | None = None
    """An expression over the reference: the paper's value of the conclusion's right side."""
    left: str | None = None
    """The same for its left side, compared even where a hypothesis fails; `none` skips a size."""
    beyond: Ranges | None = None
    """Further sizes, too large for the left side, at which only `value` is compared."""
    relation: Literal["=", "≠", "<", "≤", ">", "≥", "∣", "↔"] | None = None
    """The relation in which the paper's two sides stand."""
    not_run: Reason | None = None
    """Why the theorem is proved but cannot be run on instances."""
    terms: str | None = None
    """Beside `not_run`, for a limit: the paper's value of each term of the sequence."""

    @property
    def is_evaluated(self) -> bool:
        """Whether the statement is run, or at least the terms of its limit."""
        return self.not_run is None or self.terms is not None


class Examples(Entry):
    """Small values of the reference, which `pycheck examples` writes out for Lean to check."""

    instances: Ranges = {}
    proof: str = "decide +kernel"


class Definition(Entry):
    """A Lean definition and its counterpart in the reference."""

    lean: str
    reference: str
    """A function of the reference, called with the instance's values in order."""
    instances: Ranges = {}
    """The ranges of the definition's leading arguments, by their Lean names."""
    types: dict[str, str] = {}
    """The type, such as `Nat`, for each type parameter by its Lean name; by default `Rat`."""
    inputs: str | None = None
    """A function of the reference that, given the sizes, yields tuples of further arguments."""
    show: str | None = None
    """The name under which `pycheck show` prints the object."""
    examples: Examples | None = None
    label: str | None = None
    """The paper's label for the passage that defines it, which then needs no claim."""


class SetAside(Entry):
    """A labelled theorem or equation of the paper that has no claim, on purpose."""

    label: str
    reason: Reason
    """Every output shows it."""


class Claim(Entry):
    """One labelled result of the paper."""

    label: str
    number: str | None = None
    """What the printed paper calls it, such as `Theorem 7.2` or `(5.12)`; commas part several."""
    own_label: bool = False
    """Whether the label is the project's own, for a result that has none in the paper."""
    title: str = ""
    statement: str = ""
    """The result in our own words, with TeX between `$` signs."""
    instances: Ranges = {}
    """Every size here is one that the paper allows, starting with the smallest."""
    reference: str | None = None
    """A function of the reference that takes the sizes by name and yields (what, left, right)."""
    theorems: list[Theorem] = []
    external: str | None = None
    """The source of a result that the paper cites and that nothing here checks."""
    accept: dict[str, Reason] = {}
    """What `--strict` lets pass for this claim, by name, each with its reason."""

    @property
    def numbers(self) -> list[str]:
        return [number.strip() for number in (self.number or "").split(",") if number.strip()]


class Section(Entry):
    """One claims file."""

    version: Literal[1]
    section: str
    remark: str = ""
    """The section's part in the proofs. The report has it under the heading and by the graph."""
    templates: dict[str, str] = {}
    """Shared templates, for `{% include "name" %}`."""
    definitions: list[Definition] = []
    claims: list[Claim] = []
    set_aside: list[SetAside] = []
