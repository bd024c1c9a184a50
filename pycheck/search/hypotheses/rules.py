"""Hypotheses read as definitions: `x = e`, `∀ n, f (n + 1) = e`, `∀ x, x ∈ s ↔ p`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pycheck.lean.terms import BINDERS, Term, conjuncts, free_variables, numeral_of
from pycheck.search.hypotheses.isolating import is_usual, isolated
from pycheck.search.problem import NUMBERS, Condition, outer_variables, sides_of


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


def rules_of(condition: Condition) -> Iterator[Rule]:
    term, domains, guards = condition.term, list[Term](), list[tuple[Term, int]]()
    while term.kind in ("forall", "implies"):
        if term.kind == "forall":
            domains.append(term.parts[0])
        else:
            guards += [(part, len(domains)) for part in conjuncts(term.parts[0])]
        term = term.parts[1]
    sides, depth = sides_of(term), len(domains)
    readings = (sides, sides[::-1]) if sides else ()
    rules = [r for pair in readings if (r := _rule(condition, *pair, depth, guards))]
    yield from rules
    if depth and not any(map(is_well_founded, rules)):
        for pair in (inner for reading in readings for inner in isolated(*reading)):
            rule = _rule(condition, *pair, depth, guards)
            # For a function that does not recur, SymPy finds a formula that Lean can read.
            if rule and rule.variable in rule.mentions and is_well_founded(rule):
                yield rule


def _rule(
    condition: Condition, defined: Term, value: Term, depth: int, guards: Sequence[tuple[Term, int]]
) -> Rule | None:
    head, arguments, member, is_listed = defined.function, defined.arguments, None, False
    if defined.head == "Membership.mem" and len(arguments) == 4:
        if arguments[1].head not in ("Set", "Finset"):
            return None
        member, is_listed = arguments[0], arguments[1].head == "Finset" or not is_usual(defined)
        head, arguments = arguments[2], arguments[3:]
    patterns = tuple(pattern for x in arguments if (pattern := _pattern(x, depth)))
    bound = sorted(p.variable for p in patterns if p.variable is not None)
    if head.kind != "var" or int(head.data) < depth or len(patterns) < len(arguments):
        return None
    variable = int(head.data) - depth
    rule = Rule(condition, variable, patterns, depth, tuple(guards), value, member, is_listed)
    is_function = bool(patterns) and member is None
    return rule if bound == list(range(depth)) and (is_function or rule.is_total) else None


def _pattern(term: Term, depth: int) -> Pattern | None:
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
            pattern, number = _pattern(inner, depth), numeral_of(other)
            if pattern and number:
                pattern = replace(pattern, is_natural=arguments[0].head == "Nat")
                if term.head == "HAdd.hAdd":
                    return replace(pattern, offset=pattern.offset + number)
                return replace(
                    pattern, scale=pattern.scale * number, offset=pattern.offset * number
                )
    return None


def is_well_founded(rule: Rule) -> bool:
    """Whether some function meets the rule: each use of it is plainly at smaller numbers."""
    if rule.variable not in rule.mentions:
        return True
    if not rule.depth or not _binds_naturals(rule.condition.term):
        return False
    if any(rule.variable in outer_variables(guard, depth) for guard, depth in rule.guards):
        return False
    guards = [guard for guard, depth in rule.guards if depth == rule.depth == 1]
    return _descends(rule.value, 0, rule, max(map(least_allowed, guards), default=0))


def _binds_naturals(term: Term) -> bool:
    if term.kind not in ("forall", "implies"):
        return True
    is_natural = term.kind == "implies" or term.parts[0].head == "Nat"
    return is_natural and _binds_naturals(term.parts[1])


def least_allowed(guard: Term, variable: int = 0) -> int:
    """The lower bound that a guard gives a variable in ℕ."""
    if len(guard.arguments) != 3 or not is_usual(guard):
        return 0
    low, high = guard.arguments[1:]
    if guard.head in ("GT.gt", "GE.ge", "Ne"):
        low, high = high, low
    number = numeral_of(low)
    if number is None or (high.kind, high.data) != ("var", variable):
        return 0
    if guard.head in ("LT.lt", "GT.gt") or (guard.head, number) == ("Ne", 0):
        return number + 1
    return number if guard.head in ("LE.le", "GE.ge") else 0


def _descends(term: Term, depth: int, rule: Rule, least: int) -> bool:
    function = rule.variable + rule.depth + depth
    if function not in free_variables(term):
        return True
    if term.kind == "var":
        return False
    parts = term.parts
    if (term.function.kind, term.function.data) == ("var", function):
        parts = parts[1:]
        if len(parts) != len(rule.patterns) or not _precedes(parts, depth, rule, least):
            return False
    binds = term.kind in BINDERS
    return all(
        _descends(part, depth + (binds and i == 1), rule, least) for i, part in enumerate(parts)
    )


def _precedes(arguments: Sequence[Term], depth: int, rule: Rule, least: int) -> bool:
    """In the order of a dictionary."""
    for argument, defined in zip(arguments, rule.patterns, strict=True):
        variable = None if defined.variable is None else defined.variable + depth
        defined, found = replace(defined, variable=variable), _pattern(argument, depth + rule.depth)
        if found != defined:
            return _is_smaller(argument, found, defined, least)
    return False


def _is_smaller(argument: Term, pattern: Pattern | None, defined: Pattern, least: int) -> bool:
    if defined.variable is None:
        return False
    lowest = defined.scale * least + defined.offset
    if pattern and pattern.variable in (None, defined.variable):
        return pattern.scale <= defined.scale and pattern.scale * least + pattern.offset < lowest
    if argument.head in ("HSub.hSub", "HDiv.hDiv") and is_usual(argument) and lowest > 0:
        inner, number = argument.arguments[-2], numeral_of(argument.arguments[-1]) or 0
        is_variable = (inner.kind, inner.data) == ("var", defined.variable)
        return is_variable and number > (argument.head == "HDiv.hDiv")
    return False


def are_disjoint(a: Rule, b: Rule) -> bool:
    """Whether it is plain that no arguments match both, as with `2 * n` and `2 * n + 1`."""
    if a.patterns == b.patterns:
        guards = ((p, q) for p, i in a.guards for q, j in b.guards if i == j)
        return any(_exclude(p, q) or _exclude(q, p) for p, q in guards)
    pairs = zip(a.patterns, b.patterns, strict=False)
    return any(_misses(p, q) or _misses(q, p) for p, q in pairs)


def _misses(p: Pattern, q: Pattern) -> bool:
    if p.variable is None:
        return p.offset < q.offset and (q.variable is None or q.is_natural)
    return p.scale == q.scale > 1 and (p.offset - q.offset) % p.scale != 0


def _exclude(p: Term, q: Term) -> bool:
    first, second = p.arguments, q.arguments
    if q.head == "Not" and len(second) == 1:
        return _same([p], second)
    if (p.head, q.head) == ("Eq", "Ne"):
        return _same(first, second)
    if not first or first[0].head not in NUMBERS or not is_usual(p) or not is_usual(q):
        return False
    if (p.head, q.head) == ("Even", "Odd"):
        return first[0].head in ("Nat", "Int") and _same(first, second)
    if p.head == q.head == "Eq" and _same(first[:2], second[:2]):
        numbers = {numeral_of(first[2]), numeral_of(second[2])}
        return None not in numbers and len(numbers) == 2
    if p.head in ("LT.lt", "GT.gt") and q.head in ("LT.lt", "GT.gt", "LE.le", "GE.ge"):
        is_same_way = (p.head == "LT.lt") == (q.head in ("LT.lt", "LE.le"))
        return _same(first[1:], second[:0:-1] if is_same_way else second[1:])
    return False


def _same(first: Sequence[Term], second: Sequence[Term]) -> bool:
    return len(first) == len(second) and all(
        a is b or ((a.kind, a.data) == (b.kind, b.data) and _same(a.parts, b.parts))
        for a, b in zip(first, second, strict=True)
    )
