"""A rule for the values of a variable, and the arguments at which it applies."""

from dataclasses import dataclass, replace

from pycheck.lean.terms import Term, numeral_of
from pycheck.search.hypotheses.isolating import is_usual
from pycheck.search.problem import NUMBERS, Condition, outer_variables


@dataclass(frozen=True)
class Pattern:
    """An argument `scale * x + offset`, for a bound variable x; without one, a number."""

    variable: int | None
    scale: int = 1
    offset: int = 0
    is_natural: bool = False
    """Whether it is a sum or product in ℕ, and so at least its offset."""

    @property
    def is_variable(self) -> bool:
        return self.variable is not None and (self.scale, self.offset) == (1, 0)


@dataclass(frozen=True, eq=False)
class Rule:
    """Under its binders and guards, a variable at its patterns has a value."""

    condition: Condition
    variable: int
    patterns: tuple[Pattern, ...]
    depth: int
    """The number of its binders."""
    guards: tuple[tuple[Term, int], ...]
    """Each with the number of binders that it stands under."""
    value: Term
    member: Term | None = None
    """For a rule about membership, the type of the members."""
    is_listed: bool = False
    """Whether those members must be listed, as a `Finset`'s are, and so may be cut short."""

    @property
    def mentions(self) -> frozenset[int]:
        parts = (*self.guards, (self.value, self.depth))
        return frozenset().union(*(outer_variables(term, depth) for term, depth in parts))

    @property
    def needs(self) -> frozenset[int]:
        return self.mentions - {self.variable}

    @property
    def is_total(self) -> bool:
        """Whether it leaves nothing open."""
        is_plain = not self.guards and all(pattern.is_variable for pattern in self.patterns)
        return is_plain and self.variable not in self.mentions


def pattern_of(term: Term, depth: int) -> Pattern | None:
    if term.kind == "var":
        return Pattern(int(term.data)) if int(term.data) < depth else None
    arguments = term.arguments
    if not arguments or arguments[0].head not in NUMBERS:
        return None
    if (number := numeral_of(term)) is not None:
        return Pattern(None, 0, number)
    if arguments[0].head not in ("Nat", "Int") or not is_usual(term):
        return None
    if term.head in ("HAdd.hAdd", "HMul.hMul") and len(arguments) == 5:
        for inner, other in (arguments[-2:], arguments[:2:-1]):
            pattern, number = pattern_of(inner, depth), numeral_of(other)
            if pattern and number:
                pattern = replace(pattern, is_natural=arguments[0].head == "Nat")
                if term.head == "HAdd.hAdd":
                    return replace(pattern, offset=pattern.offset + number)
                return replace(
                    pattern, scale=pattern.scale * number, offset=pattern.offset * number
                )
    return None
