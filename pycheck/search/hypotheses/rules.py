"""Hypotheses read as definitions: `x = e`, `∀ n, f (n + 1) = e`, `∀ x, x ∈ s ↔ p`."""

from collections.abc import Iterator, Sequence

from pycheck.lean.terms import Term, applied, conjuncts, numeral_of
from pycheck.search.hypotheses.descent import is_well_founded
from pycheck.search.hypotheses.isolating import is_usual, isolated
from pycheck.search.hypotheses.patterns import Pattern, Rule, pattern_of
from pycheck.search.problem import NUMBERS, Condition, membership, sides_of


def rules_of(condition: Condition) -> Iterator[Rule]:
    term, domains, guards = _for_members(condition.term), list[Term](), list[tuple[Term, int]]()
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


def _for_members(term: Term) -> Term:
    """`↑s = t` for a finite set s is `∀ x, x ∈ s ↔ x ∈ t`."""
    sides = sides_of(term) if term.head == "Eq" and term.arguments[0].head == "Set" else None
    for coerced, other in (sides, sides[::-1]) if sides else ():
        if coerced.head == "SetLike.coe" and not coerced.is_own and is_usual(coerced):
            kind, element, finite = coerced.arguments
            if kind.head == "Finset" and finite.kind == "var":
                wanted = membership(element, term.arguments[0], other)
                same = applied("Iff", membership(element, kind, finite), wanted)
                return Term("forall", "x", (element, same))
    return term


def _rule(
    condition: Condition, defined: Term, value: Term, depth: int, guards: Sequence[tuple[Term, int]]
) -> Rule | None:
    head, arguments, member, is_listed = defined.function, defined.arguments, None, False
    if defined.head == "Membership.mem" and len(arguments) == 4:
        if arguments[1].head not in ("Set", "Finset"):
            return None
        member, is_listed = arguments[0], arguments[1].head == "Finset" or not is_usual(defined)
        head, arguments = arguments[2], arguments[3:]
    patterns = tuple(pattern for x in arguments if (pattern := pattern_of(x, depth)))
    bound = sorted(p.variable for p in patterns if p.variable is not None)
    if head.kind != "var" or int(head.data) < depth or len(patterns) < len(arguments):
        return None
    variable = int(head.data) - depth
    rule = Rule(condition, variable, patterns, depth, tuple(guards), value, member, is_listed)
    is_function = bool(patterns) and member is None
    return rule if bound == list(range(depth)) and (is_function or rule.is_total) else None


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
