"""Whether some function meets a recursive rule: each use of it is plainly at smaller numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycheck.lean.terms import BINDERS, Term, free_variables, numeral_of, prefix
from pycheck.search.hypotheses.isolating import is_usual
from pycheck.search.hypotheses.patterns import Pattern, Rule, pattern_of
from pycheck.search.problem import outer_variables


def is_well_founded(rule: Rule) -> bool:
    if rule.variable not in rule.mentions:
        return True
    if any(rule.variable in outer_variables(guard, depth) for guard, depth in rule.guards):
        return False
    return bool(rule.depth) and _Place(rule).descends(rule.value)


def least_allowed(guard: Term, variable: int = 0) -> int:
    """The lower bound that a guard gives a variable in ℕ."""
    return _lower_bound(guard, variable, is_natural=True) or 0


def _lower_bound(guard: Term, variable: int, is_natural: bool) -> int | None:
    if guard.is_own or not is_usual(guard):
        return None
    match guard.head, guard.arguments:
        case "Membership.mem", (_, _, ray, high) if ray.head in ("Set.Ici", "Set.Ioi"):
            low, is_strict = ray.arguments[-1], ray.head == "Set.Ioi"
            if ray.is_own or not is_usual(ray):
                return None
        case "LT.lt" | "LE.le", (_, low, high):
            is_strict = guard.head == "LT.lt"
        case "GT.gt" | "GE.ge", (_, high, low):
            is_strict = guard.head == "GT.gt"
        case "Ne", (_, high, low) if is_natural and numeral_of(low) == 0:
            is_strict = True
        case _:
            return None
    number = numeral_of(low)
    is_about_it = (high.kind, high.data) == ("var", variable)
    return number + is_strict if number is not None and is_about_it else None


@dataclass(frozen=True)
class _Place:
    """Inside the value of a rule."""

    rule: Rule
    ends: tuple[Pattern | None, ...] = ()
    """For each binder around it, the innermost first: what its variable is known to be below."""

    def descends(self, term: Term) -> bool:
        function = self.rule.variable + self.rule.depth + len(self.ends)
        if function not in free_variables(term):
            return True
        if term.kind == "var":
            return False
        parts = term.parts
        if (term.function.kind, term.function.data) == ("var", function):
            parts = parts[1:]
            if len(parts) != len(self.rule.patterns) or not self._precedes(parts):
                return False
        elif end := self._end_of_range(term):
            return self._under(end).descends(parts[-1].parts[1])
        inner = self._under(None) if term.kind in BINDERS else self
        return all((inner if i == 1 else self).descends(part) for i, part in enumerate(parts))

    def _under(self, end: Pattern | None) -> "_Place":
        return replace(self, ends=(end, *self.ends))

    def _pattern(self, term: Term) -> Pattern | None:
        """In the rule's own variables."""
        found, depth = pattern_of(term, self.rule.depth + len(self.ends)), len(self.ends)
        if found is None or found.variable is None:
            return found
        return replace(found, variable=found.variable - depth) if found.variable >= depth else None

    def _end_of_range(self, term: Term) -> Pattern | None:
        """For a sum or a product over `range n` or `Fin n`."""
        if term.head not in ("Finset.sum", "Finset.prod") or term.is_own:
            return None
        match term.arguments:
            case (index, _, indices, Term("fun")) if not indices.is_own and not index.is_own:
                if indices.head == "Finset.range":
                    return self._pattern(indices.arguments[0])
                if indices.head == "Finset.univ" and index.head == "Fin":
                    return self._pattern(index.arguments[0])
        return None

    def _precedes(self, arguments: Sequence[Term]) -> bool:
        """In the order of a dictionary."""
        for argument, defined in zip(arguments, self.rule.patterns, strict=True):
            if self._pattern(argument) != defined:
                return self._is_smaller(argument, defined)
        return False

    def _is_smaller(self, argument: Term, defined: Pattern) -> bool:
        if defined.variable is None:
            return False
        domains = [b.parts[0] for b in prefix(self.rule.condition.term) if b.kind == "forall"]
        domain = domains[-1 - defined.variable]
        if domain.is_own or domain.head not in ("Nat", "Int"):
            return False
        bounds = [
            bound
            for guard, depth in self.rule.guards
            if (variable := defined.variable - self.rule.depth + depth) >= 0
            and (bound := _lower_bound(guard, variable, domain.head == "Nat")) is not None
        ]
        if domain.head == "Int":
            # Only a guard ends the descent.
            return bool(bounds) and self._is_below_in_integers(argument, defined)
        return self._is_below(argument, defined, max(bounds, default=0))

    def _is_below_in_integers(self, argument: Term, defined: Pattern) -> bool:
        taken = 0
        if argument.head == "HSub.hSub" and not argument.is_own and is_usual(argument):
            if (number := numeral_of(argument.arguments[-1])) is None:
                return False
            argument, taken = argument.arguments[-2], number
        found = self._pattern(argument)
        if found is None or (found.variable, found.scale) != (defined.variable, defined.scale):
            return False
        return found.offset - taken < defined.offset

    def _is_below(self, argument: Term, defined: Pattern, least: int) -> bool:
        def is_at_most(found: Pattern | None, room: int) -> bool:
            if found is None or found.variable not in (None, defined.variable):
                return False
            lowest = found.scale * least + found.offset + room
            return found.scale <= defined.scale and lowest <= defined.scale * least + defined.offset

        if argument.head == "Fin.val" and not argument.is_own:
            argument = argument.arguments[-1]
        if argument.kind == "var" and int(argument.data) < len(self.ends):
            return is_at_most(self.ends[int(argument.data)], 0)
        if is_at_most(self._pattern(argument), 1):
            return True
        if argument.head not in ("HSub.hSub", "HDiv.hDiv") or not is_usual(argument):
            return False
        inner, other = argument.arguments[-2:]
        is_lessened = (numeral_of(other) or 0) > (argument.head == "HDiv.hDiv")
        if is_lessened and defined.scale * least + defined.offset > 0:
            return is_at_most(self._pattern(inner), 0) or self._is_below(inner, defined, least)
        return self._is_below(inner, defined, least)
