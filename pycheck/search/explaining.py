"""A counterexample made as small as it will go, and written as Lean would read it."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from pycheck.evaluator import Evaluator, orders
from pycheck.evaluator.code import Scope
from pycheck.evaluator.limits import NotEvaluable, Stint, Undecided, effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import List
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.generation import Style, atom
from pycheck.evaluator.types.inductive import WORDS, Inductive
from pycheck.evaluator.types.numbers import NAT, Fin, Integers
from pycheck.evaluator.types.text import STRING, decoded, encoded
from pycheck.lean.terms import Term, free_variables
from pycheck.search.hypotheses.defined_values import described
from pycheck.search.problem import unused
from pycheck.search.programs.calls import calls_in
from pycheck.search.programs.clauses import Clause
from pycheck.search.trial import Instance, Trial
from pycheck.search.variants import Slot, Variant

SHRINKING_STEPS = 250_000
SMALLER_TRIED = 12
MAX_DROPPED = 64
INNER_TRIED = 300
TERMS_SHOWN, OUTPUTS_SHOWN = 5, 3
MAX_SIDE = 2000
UNWRITTEN = "_ /- a value that has no notation -/"

_SYMBOLS = {
    **{"Eq": "=", "Ne": "≠", "LT.lt": "<", "LE.le": "≤", "GT.gt": ">", "GE.ge": "≥"},
    **{"Dvd.dvd": "∣", "HasSubset.Subset": "⊆", "Iff": "↔", "BEq.beq": "=="},
}


def shrink(trial: Trial, fixed: Collection[str] = ()) -> None:
    """Make its counterexample smaller. What is gained is kept, even if time runs out.

    A variable on which a type depends keeps its value, since others would leave their types.
    """
    steps = trial.plan.steps
    sizes = {
        len(steps) - i + k for i, step in enumerate(steps) for k in free_variables(step.domain)
    }
    sizes |= {i for i, step in enumerate(steps[::-1]) if step.name in fixed}
    with Stint(SHRINKING_STEPS):
        while (instance := trial.tally.counterexample) and (
            smaller := next(_smaller_failures(trial, instance, sizes), None)
        ):
            trial.tally.counterexample = smaller


def _smaller_failures(trial: Trial, instance: Instance, sizes: set[int]) -> Iterator[Instance]:
    steps = trial.plan.steps[::-1]
    # A type may rest on a defined variable, and so on whatever that was made from.
    frozen = min((i for i in sizes if steps[i].rules), default=len(steps))
    for i in reversed(range(frozen)):
        if i not in sizes and not steps[i].is_defined:
            for choice in _smaller(trial, instance.kinds[i], instance.choices[i]):
                aside = trial.aside()
                other = aside.rebuilt((*instance.choices[:i], choice, *instance.choices[i + 1 :]))
                if other and aside.conclude(other) is False and aside.tally.counterexample:
                    yield aside.tally.counterexample


def _smaller(trial: Trial, kind: LeanType, value: Value) -> Sequence[Value]:
    found: list[Value] = []
    with trial.aside().guarded():
        text = kind.spell(value, Style())
        effort.charge(20 + len(text) // 2)
        for small in kind.small(SMALLER_TRIED):
            if kind.spell(small, Style()) == text:
                return found
            found.append(small)
        is_word = isinstance(kind, Inductive) and kind.constant in WORDS
        if is_word or isinstance(kind, Integers | Fin):
            gaps = (abs(value) >> shift for shift in range(1, min(abs(value).bit_length(), 512)))
            found += [value - gap if value > 0 else value + gap for gap in gaps]
        if type(value) is tuple and isinstance(kind, List):
            found += _shorter(value)
        if kind is STRING:
            found += map(encoded, _shorter(decoded(value)))
    return found


def _shorter(entries: Value) -> list[Value]:
    """Without a half, a quarter and so on; then without each of its first entries."""
    size = len(entries)
    cuts = [size >> shift for shift in range(1, size.bit_length() - 1)]
    effort.charge(size)
    halved = [part for cut in cuts for part in (entries[:-cut], entries[cut:])]
    return halved + [entries[:k] + entries[k + 1 :] for k in range(min(size, MAX_DROPPED))]


@dataclass
class Explanation:
    leading: dict[str, str]
    """The values of the statement's variables, in its order."""
    inner: dict[str, str] = field(default_factory=dict)
    """Those of the quantifiers inside its conclusion."""
    sides: tuple[str, str] | None = None
    relation: str = "="
    outputs: dict[str, str] = field(default_factory=dict)
    """What the user's programs give, by the text of each call."""
    clause: str | None = None
    """The part of their specification that fails, if it has several or a name."""
    remark: str | None = None
    """For a limit, a derivative or a sum: what it is, in place of what is claimed."""


def values_at(trial: Trial, instance: Instance, variant: Variant, style: Style) -> Explanation:
    aside, explanation = trial.aside(), Explanation({})
    roles = [slot.text for slot in variant.slots if slot.kind == "variable"]
    rows = zip(trial.plan.steps, instance.kinds[::-1], instance.scope[::-1], strict=True)
    for step, kind, value in sorted(rows, key=lambda row: row[0].position):
        text = _spelt(aside, kind, value, style) or (described(step) if step.rules else UNWRITTEN)
        if text.startswith("_ /-") and isinstance(kind, Function) and kind.domain is NAT:
            with aside.guarded():
                first = [kind.codomain.spell(value(n), style) for n in range(TERMS_SHOWN)]
                text = f"{text.removesuffix(' -/')}: {', '.join(first)}, … -/"
        explanation.leading[step.name] = _taking_proofs(text, "".join(roles[step.position :][:1]))
    return explanation


def explain(
    trial: Trial, instance: Instance, style: Style, explanation: Explanation, is_part: bool = False
) -> None:
    """Add the part of the conclusion that fails. It `is_part` if it came out of a definition."""
    aside = trial.aside()
    with Stint(SHRINKING_STEPS), aside.guarded():
        names = tuple(step.name for step in trial.plan.steps)
        whole = Clause(trial.plan.conclusion, instance.scope, names)
        _Descent(aside, style, explanation, has_chosen=is_part).into(whole, False)


def witness_of(variant: Variant, found: Explanation) -> dict[str, str]:
    """By the statement's own variables: the fields of an instance are put together again."""
    values, names = iter(found.leading.items()), list[str]()

    def text_of(slot: Slot) -> str:
        if slot.kind != "variable":
            return "by decide" if slot.kind == "hypothesis" else slot.text or "_"
        name, text = next(values, ("", UNWRITTEN))
        names.append(name)
        return text

    witness = variant.models
    for slot, text in variant.arguments(text_of):
        name = names[-1] if slot.kind == "variable" else slot.name
        if slot.kind in ("variable", "drawn", "usual") and name:
            witness[unused(name, list(witness))] = text
    # Those that are left were brought forward from inside the statement.
    return witness | dict(values) | found.inner


def _taking_proofs(text: str, roles: str) -> str:
    """The evaluator's functions take no proofs, but Lean's do.

    >>> _taking_proofs("3", "p"), _taking_proofs("fun x => x", "vp")
    ('fun _ => 3', 'fun a₀ _ => (fun x => x) a₀')
    """
    if "p" not in roles:
        return text
    names = [f"a{chr(ord('₀') + i % 10)}" if r == "v" else "_" for i, r in enumerate(roles)]
    passed = [name for name in names if name != "_"]
    return f"fun {' '.join(names)} => {' '.join([atom(text), *passed]) if passed else text}"


def _spelt(trial: Trial, kind: LeanType, value: Value, style: Style) -> str | None:
    with trial.guarded():
        return kind.spell(value, style)
    return None


@dataclass
class _Descent:
    """Follows a proposition down to the part that gives it its truth value."""

    trial: Trial
    style: Style
    found: Explanation
    is_inside: bool = False
    """Whether it has opened a definition of the user's."""
    has_chosen: bool = False
    """Whether it has taken one clause of several."""

    def _is(self, clause: Clause, truth: bool) -> bool:
        budget = replace(self.trial.budget, may_guess=False)
        answer = self.trial.evaluator.decide(clause.term, clause.scope, budget)
        if answer.reason == orders.DEPENDS:
            answer = self.trial.decide(clause.term, clause.scope)
        return answer.truth is truth and answer.certain

    def into(self, clause: Clause, truth: bool, is_boolean: bool = False) -> None:
        term, head, evaluator = clause.term, clause.connective, self.trial.evaluator
        arguments, over = term.arguments, clause.over_entries()
        if head == "Not" and arguments:
            self.into(clause.at(arguments[0]), not truth, is_boolean)
        elif head == ("Or" if truth else "And") and len(arguments) == 2:
            self.has_chosen = True
            self._name(clause, truth)
            part = arguments[not self._is(clause.at(arguments[0]), truth)]
            self.into(clause.at(part), truth, is_boolean)
        elif (
            head == "Iff"
            and len(arguments) == 2
            and not truth
            and (asked := self._question(clause))
        ):
            self.into(*asked)
        elif term.kind == "implies" and not truth:
            self.into(clause.at(term.parts[1]), truth)
        else:
            self._note_outputs(clause)
            self._name(clause, truth)
            if term.kind == "forall" and not truth:
                self._into_binder(clause, term, truth)
            elif head == "Exists" and truth and arguments[-1].kind == "fun":
                self._into_binder(clause, arguments[-1], truth)
            elif over and over[2] != truth:
                self._into_binder(clause, over[1], truth, evaluator.evaluate(over[0], clause.scope))
            elif inner := clause.stepped(evaluator):
                self.into(inner, truth, head == "Eq" or (is_boolean and head != "Decidable.decide"))
            elif not is_boolean and (inner := clause.opened(evaluator)):
                self.is_inside = True
                self.into(inner, truth)
            else:
                self._into_relation(term, clause.scope, truth)

    def _question(self, clause: Clause) -> tuple[Clause, bool] | None:
        """The side of a false `↔` that has quantifiers, if the other is a bare answer."""
        for answer, other in (clause.term.arguments, clause.term.arguments[::-1]):
            if answer.kind == "const" and (other.kind == "forall" or other.head == "Exists"):
                is_true = self._is(clause.at(answer), False)
                return (clause.at(other), is_true) if is_true == (other.kind != "forall") else None
        return None

    def _into_relation(self, term: Term, scope: Scope, truth: bool) -> None:
        arguments = term.arguments
        if term.head in ("IsLeast", "IsGreatest") and len(arguments) == 3 and not truth:
            with suppress(Undecided):
                self._into_extreme(term, scope)
            if not self.found.sides:
                self._note_remark(term, scope)
        elif term.head == "Eq" and len(arguments) == 3 and arguments[0].head == "Set":
            self._into_sets(term, scope, truth)
        elif term.head in _SYMBOLS and len(arguments) == (2 if term.head == "Iff" else 3):
            self._note_sides(term, scope, truth)
        elif not truth:
            self._note_remark(term, scope)

    def _note_remark(self, term: Term, scope: Scope) -> None:
        if effort.remark:
            # A new evaluator remembers no answer, and so gives its reason again.
            effort.remark = None
            Evaluator(self.trial.evaluator.declarations).decide(term, scope, self.trial.budget)
            self.found.remark = effort.remark and effort.remark()

    def _name(self, clause: Clause, truth: bool) -> None:
        if self.found.outputs and (self.is_inside or self.has_chosen):
            self.found.clause = f"¬({clause.text})" if truth else clause.text

    def _note_outputs(self, clause: Clause) -> None:
        """Not those of a postcondition's helpers, nor what is shown as a side."""
        term, evaluator = clause.term, self.trial.evaluator
        if self.is_inside and self.found.outputs:
            return
        is_relation = term.head in _SYMBOLS and not (self.is_inside or self.has_chosen)
        shown = (term, *term.arguments[-2:]) if is_relation else (term,)
        outer = term.parts[:2] if term.kind == "cases" else term.parts[:1]
        for part in outer if term.kind in ("let", "cases") else (term,):
            for call in calls_in(part):
                if call.term not in shown and len(self.found.outputs) < OUTPUTS_SHOWN:
                    with suppress(NotEvaluable), self.trial.budget.applied():
                        if result := call.spell_result(evaluator, clause.scope, self.style):
                            text = call.spell(evaluator, clause.scope, self.style)
                            self.found.outputs[text] = result

    def _into_binder(
        self, clause: Clause, binder: Term, truth: bool, entries: Sequence[Value] | None = None
    ) -> None:
        evaluator, bounded = self.trial.evaluator, entries
        kind = evaluator.evaluate(binder.parts[0], clause.scope)
        if bounded is None and not truth:
            bounded = evaluator.candidates(binder, clause.scope)
        if bounded is None:
            bounded = [*evaluator.more_samples(kind), *kind.small(INNER_TRIED)]
            bounded += (truth and evaluator.candidates(binder, clause.scope)) or ()
        for x in bounded:
            if self._is(body := clause.under(binder, x), truth):
                name = self._note(str(binder.data), kind, x)
                self.into(replace(body, names=(*clause.names, name)), truth, entries is not None)
                return

    def _into_extreme(self, term: Term, scope: Scope) -> None:
        kind, collection, extreme = (
            self.trial.evaluator.evaluate(x, scope) for x in term.arguments
        )
        described_set = term.arguments[1].arguments
        is_named = bool(described_set) and described_set[-1].kind == "fun"
        for x in kind.small(INNER_TRIED) if collection(extreme) else ():
            pair = (extreme, x) if term.head == "IsLeast" else (x, extreme)
            if not kind.at_most(*pair) and collection(x):
                self._note(str(described_set[-1].data) if is_named else "x", kind, x)
                self.found.sides = kind.spell(pair[0], self.style), kind.spell(pair[1], self.style)
                self.found.relation = "≤"
                return

    def _into_sets(self, term: Term, scope: Scope, truth: bool) -> None:
        """Sets that cannot be listed are shown by a point at which they differ."""
        with suppress(Undecided):
            self._note_sides(term, scope, truth)
            return
        kind, left, right = (self.trial.evaluator.evaluate(x, scope) for x in term.arguments)
        for x in () if truth else kind.element.small(INNER_TRIED):
            with suppress(Undecided):
                if left(x) != right(x):
                    self.found.sides = str(bool(left(x))), str(bool(right(x)))
                    self.found.relation = "↔"
                    self._note("x", kind.element, x)
                    return

    def _note(self, name: str, kind: LeanType, value: Value) -> str:
        while name in self.found.leading or name in self.found.inner:
            name += "'"
        self.found.inner[name] = kind.spell(value, self.style)
        return name

    def _note_sides(self, term: Term, scope: Scope, truth: bool) -> None:
        evaluate, symbol = self.trial.evaluator.evaluate, _SYMBOLS[str(term.head)]
        if term.arguments[0].head in ("Set", "Finset"):
            symbol = {"≤": "⊆", "<": "⊂", "≥": "⊇", ">": "⊃"}.get(symbol, symbol)
        values = [evaluate(side, scope) for side in term.arguments[-2:]]
        if term.head == "Iff":
            left, right = (str(bool(value)) for value in values)
        else:
            kind = evaluate(term.arguments[0], scope)
            left, right = (kind.spell(value, self.style) for value in values)
        if len(left) + len(right) <= MAX_SIDE:
            self.found.sides = left, right
            self.found.relation = f"¬{symbol}" if truth else symbol
