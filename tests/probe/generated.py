"""Seeded files, written as users write them, on whose statements Lean is the judge.

To run many: python tests/probe/generated.py FIRST_SEED COUNT
"""

import re
import runpy
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from math import prod
from pathlib import Path
from random import Random

RUNNING = runpy.run_path(str(Path(__file__).with_name("running.py")))
STATEMENTS = 16
ALWAYS_SEARCHED = 400
"""A false statement with no more instances than this must not be said to hold."""


@dataclass
class Kind:
    """A type, the Lean text of all its values, and ways to make a number of one."""

    name: str
    values: str
    size: int
    numbers: list[str]
    bound: str = ""
    is_class: bool = False


@dataclass
class Written:
    """Two texts with the same definitions: one states, and one has Lean evaluate."""

    stating: list[str] = field(default_factory=list)
    judging: list[str] = field(default_factory=list)
    sizes: dict[int, int] = field(default_factory=dict)
    """By a statement's line, how many values its variables have."""

    def both(self, *lines):
        self.stating += lines
        self.judging += lines


def fin(n):
    return Kind(
        f"(Fin {n})", f"List.finRange {n}", n, ["{}.val", "({0} + 1).val", "({0} * {0}).val"]
    )


def basic(random):
    n = random.randint(2, 40)
    return random.choice(
        [
            fin(random.randint(1, 14)),
            fin(random.choice([2, 3, 17, 33])),
            Kind("Bool", "[false, true]", 2, ["{}.toNat", "(if {} then 3 else 8)"]),
            Kind("UInt8", "(List.range 256).map (·.toUInt8)", 256, ["{}.toNat", "({} + 9).toNat"]),
            Kind("(BitVec 3)", "(List.range 8).map (BitVec.ofNat 3)", 8, ["(~~~{}).toNat"]),
            Kind("Nat", f"List.range {n}", n, ["{}"], f"{{}} < {n}"),
            Kind("Int", f"(List.range {n}).map (Int.ofNat · - 3)", n, ["{}.natAbs", "{}.toNat"],
                 f"-3 ≤ {{0}} ∧ {{0}} < {n - 3}"),
        ]
    )  # fmt: skip


def fields(random, most):
    while True:
        found = [basic(random) for _ in range(random.randint(1, 2))]
        if not any(k.bound for k in found) and prod(k.size for k in found) <= most:
            return found


def built(constructor, kinds):
    names = [f"a{i}" for i in range(len(kinds))]
    loops = "".join(f"({k.values}).flatMap fun {a} => " for k, a in zip(kinds, names, strict=True))
    return f"({loops}[{constructor} {' '.join(names)}])"


def structure(random, out, name, keyword):
    kinds = fields(random, 600)
    out.both(f"{keyword} {name} where", *(f"  f{i} : {k.name}" for i, k in enumerate(kinds)))
    values = built(f"{name}.mk", kinds)
    if keyword == "class":
        out.both(f"instance : {name} := ⟨{', '.join('default' for _ in kinds)}⟩")
    numbers = [n.replace("{}", "{0}").replace("{0}", f"{{0}}.f{i}") for i, k in enumerate(kinds) for n in k.numbers]  # fmt: skip # noqa: E501
    return Kind(name, values, prod(k.size for k in kinds), numbers, is_class=keyword == "class")


def inductive(random, out, name):
    kinds = fields(random, 300)
    listed = " ".join(f"(a{i} : {k.name})" for i, k in enumerate(kinds))
    out.both(f"inductive {name} | none | other | some {listed}")
    total = " + ".join(random.choice(k.numbers).format(f"a{i}") for i, k in enumerate(kinds))
    pattern = " ".join(f"a{i}" for i in range(len(kinds)))
    out.both(
        f"def {name}.size : {name} → Nat | .none => 0 | .other => 2 | .some {pattern} => {total}"
    )
    values = f"{name}.none :: {name}.other :: {built(f'{name}.some', kinds)}"
    return Kind(name, values, 2 + prod(k.size for k in kinds), ["{}.size"])


def optional(kind):
    numbers = [f"({{0}}.elim 1 fun y => {number.format('y')})" for number in kind.numbers]
    return Kind(
        f"(Option {kind.name})", f"none :: ({kind.values}).map some", kind.size + 1, numbers
    )


DEFINITIONS = (
    "def NoFactor (p : Nat) : Prop := ∀ d, d < p → 2 ≤ d → p % d ≠ 0",
    "instance (p : Nat) : Decidable (NoFactor p) := inferInstanceAs (Decidable (∀ d, d < p → _))",
    "abbrev Below (xs : List Nat) (n : Nat) : Prop := ∀ x ∈ xs, x < n",
    "abbrev Above (a b : Nat) : Prop := 20 < a → b < a",
    "def steps : Nat → Nat | 0 => 0 | n + 1 => steps n + n % 3",
)


def number(random, variables, depth=2):
    chance = random.random()
    if depth and chance < 0.4:
        left, right = (number(random, variables, depth - 1) for _ in range(2))
        shape = random.choice(["{} + {}", "{} * {}", "{} - {}", "{} / {}", "{} % {}", "min {} {}"])
        return f"({shape.format(left, right)})"
    if depth and chance < 0.45:
        return f"(steps ({number(random, variables, 0)} % 30))"
    if chance < 0.6 or not variables:
        return f"({random.choice([0, 1, 2, 3, 7, 12, 31, 100, 255])} : Nat)"
    name, kind = random.choice(variables)
    return random.choice(kind.numbers).format(name)


def proposition(random, variables, depth=1):
    a, b, chance = number(random, variables), number(random, variables), random.random()
    if depth and chance < 0.25:
        left, right = (proposition(random, variables, depth - 1) for _ in range(2))
        return f"({left} {random.choice('∧∨∨↔')} {right})"
    if chance < 0.45:
        shapes = [
            "NoFactor ({} % 9 + {} % 2)",
            "Below [] ({} + {})",
            "Below [{}] ({} + 50)",
            "Above {} {}",
        ]
        return random.choice(shapes).format(a, b)
    if chance < 0.55:
        return f"(∃ k : Fin 4, ({a} + k.val) % 5 = {b} % 5)"
    return random.choice(["{} ≤ {} + 40", "{} ≠ {} + 11", "{} < {}", "{} = {}", "{} ≠ {}"]).format(
        a, b
    )


def binders(variables):
    return " ".join(
        (f"[{n} : {k.name}]" if k.is_class else f"({n} : {k.name})") for n, k in variables
    )


def assumptions(random, variables):
    bounds = [kind.bound.format(name) for name, kind in variables if kind.bound]
    return bounds + [proposition(random, variables, 0) for _ in range(random.choice([0, 0, 1]))]


def statement(random, out, kinds, name, outer, given):
    while True:
        own = [(f"x{i}", random.choice(kinds)) for i in range(random.randint(0, 2))]
        if (size := prod(kind.size for _, kind in outer + own)) <= 3000:
            break
    hypotheses, conclusion = assumptions(random, own), proposition(random, outer + own)
    signature = " ".join([binders(own), *(f"(h{i} : {h})" for i, h in enumerate(hypotheses))])
    prefix = random.choice(
        ["", "", "open Nat in", "set_option maxRecDepth 900 in", "/-- A fact. -/"]
    )
    keyword = random.choice(
        ["theorem {}", "theorem _{}", "private theorem {}", "example", "example"]
    )
    proof = random.choice(["sorry", "by sorry", "by\n  sorry", "by skip"])
    out.stating += [prefix, f"{keyword.format(name)} {signature} : {conclusion} := {proof}"]
    line = "\n".join(out.stating).count("\n") + 1 - proof.count("\n")
    out.sizes[line] = size
    loops = "".join(f"({k.values}).flatMap fun ({n} : {k.name}) => " for n, k in outer + own)
    met = " ∧ ".join(f"({h})" for h in [*given, *hypotheses, "True"])
    truths = f"({loops}if {met} then [decide ({conclusion})] else [] : List Bool)"
    out.judging.append(f'#eval let ts := {truths}; ("judged", {line}, ts.length, ts.all id)')


def written(seed):
    random, out = Random(seed), Written()
    if random.random() < 0.3:
        out.stating.append("module")
    out.judging.append("set_option linter.unusedVariables false")
    out.both(*DEFINITIONS)
    kinds = [basic(random) for _ in range(4)] + [optional(fin(random.randint(1, 20)))]
    kinds += [structure(random, out, f"S{i}", "structure") for i in range(2)]
    kinds += [structure(random, out, "Config", "class"), inductive(random, out, "Op")]
    for block in range(STATEMENTS // 4):
        opening = random.choice(["section", f"namespace N{block}"])
        out.both(opening)
        outer = [("v", random.choice(kinds))] * (random.random() < 0.5)
        given = assumptions(random, outer) if outer else []
        if outer:
            hypotheses = [f"(g{i} : {h})" for i, h in enumerate(given)]
            out.stating.append(f"variable {binders(outer)} {' '.join(hypotheses)}")
            out.stating.append(f"include v {' '.join(f'g{i}' for i in range(len(given)))}")
        for index in range(4):
            statement(random, out, kinds, f"t{block}_{index}", outer, given)
        if block < STATEMENTS // 4 - 1 or random.random() < 0.5:
            out.both("end" + opening.removeprefix("section").removeprefix("namespace"))
    return out


def contradiction(answer, met, is_true, size):
    """How a verdict goes against what Lean found, if it does."""
    verdict = answer["verdict"]
    if verdict == "refuted" and is_true:
        return "it is true"
    if verdict == "vacuous" and met:
        return f"{met} instances meet its hypotheses"
    is_whole = "no other" in answer["reason"] or size <= ALWAYS_SEARCHED
    if verdict in ("holds", "suspect") and is_whole and not is_true:
        return "it is false"
    if "no other" in answer["reason"] and not met:
        return "no instance meets its hypotheses"
    return None


def examine(seeds, folder):
    """All that is wrong with the answers on these files, and a count of the verdicts."""
    files = {f"Seed{seed}.lean": written(seed) for seed in seeds}
    for name, out in files.items():
        (folder / name).write_text("\n".join(out.stating), encoding="utf-8")
    result = RUNNING["probe"](folder, *files, "--timeout", 120)
    wrong, counts = list(result.get("faults", ())), Counter()
    for name, out in files.items():
        printed = RUNNING["lean"](folder / "Judge.lean", "\n".join(out.judging))
        judged = re.findall(r'\("judged", (\d+), (\d+), (\w+)\)', printed)
        assert len(judged) == STATEMENTS, f"{name}: {printed}"
        answers = {t["line"]: t for t in result["theorems"] if t["file"] == name}
        for line, met, truth in judged:
            if (answer := answers.get(int(line))) is None:
                wrong.append(f"{name}:{line}: no verdict")
                continue
            counts.update([answer["verdict"], *["certified"] * answer["certified"]])
            if why := contradiction(answer, int(met), truth == "true", out.sizes[int(line)]):
                wrong.append(f"{name}:{line}: {answer['verdict']} ({answer['reason']}), but {why}")
        text = "\n".join(out.stating)
        errors = RUNNING["pasting_errors"](folder / "Pasted.lean", text, answers.values())
        wrong += [f"{name}: {error}" for error in errors]
    return wrong, counts


if __name__ == "__main__":
    first, count = map(int, sys.argv[1:])
    with tempfile.TemporaryDirectory() as scratch:
        faults, verdicts = examine(range(first, first + count), Path(scratch))
    print(*faults, dict(verdicts), sep="\n")
    sys.exit(bool(faults))
