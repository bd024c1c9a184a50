"""The axiom gate: nothing is proved by anything but the kernel and Lean's three axioms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from pycheck.findings import Finding, Rule
from pycheck.lean.forbidden import ADVICE
from pycheck.lean.lakefile import read_lakefile
from pycheck.lean.names import user_name
from pycheck.lean.record import Declaration, Record
from pycheck.lean.scanner import Scan
from pycheck.project import Project

ALLOWED_AXIOMS = frozenset({"propext", "Classical.choice", "Quot.sound"})

_COMPILER_AXIOMS = frozenset({"Lean.ofReduceBool", "Lean.ofReduceNat", "Lean.trustCompiler"})
_FORBIDDEN_FLAGS = ("unsafe", "implemented_by", "extern")


def audit_findings(project: Project, record: Record, scan: Scan) -> list[Finding]:
    gate = _Gate(record)
    findings = [
        *gate.written_constructs(scan),
        *gate.flagged_declarations(scan),
        *gate.forbidden_axioms(),
        *gate.kernel_rejections(),
    ]
    if lakefile := read_lakefile(project.root):
        findings += [
            Finding(Rule.FORBIDDEN_CONSTRUCT, lakefile.name, line, f"`{option}` {ADVICE[option]}")
            for option, line in lakefile.forbidden_options()
        ]
    if not record.declarations:
        message = "the build holds no declaration; check the default targets and `sources`"
        findings.append(Finding(Rule.NOTHING_CHECKED, project.settings.sources, 1, message))
    return sorted(findings, key=lambda finding: (finding.file, finding.line))


class _Gate:
    def __init__(self, record: Record) -> None:
        self.declarations = record.declarations
        self.written = {(d.file, user_name(d.name)): d.name for d in self.declarations.values()}
        self.users: dict[str, list[str]] = defaultdict(list)
        for declaration in self.declarations.values():
            for used in declaration.uses:
                self.users[used].append(declaration.name)

    def written_constructs(self, scan: Scan) -> Iterator[Finding]:
        for finding in scan.findings:
            names = [self.written.get((finding.file, name), name) for name in finding.names]
            yield self._finding(finding.rule, finding.file, finding.line, finding.message, names)

    def flagged_declarations(self, scan: Scan) -> Iterator[Finding]:
        """What the scanner cannot see, such as an attribute that a macro added."""
        seen = {(n, f.message) for f in scan.findings for n in f.names}
        for declaration in self.declarations.values():
            for flag in _FORBIDDEN_FLAGS:
                advice = f"`{flag}` {ADVICE[flag]}"
                if (
                    flag in declaration.flags
                    and (user_name(declaration.name), advice) not in seen
                    and not self._is_lean_own_device(declaration, flag)
                ):
                    message = f"`{user_name(declaration.name)}`: {advice}"
                    yield self._finding_at(declaration, Rule.FORBIDDEN_CONSTRUCT, message)

    def _is_lean_own_device(self, declaration: Declaration, flag: str) -> bool:
        """Lean compiles recursive and `partial` definitions by way of unsafe copies."""
        if flag == "unsafe":
            return declaration.span is None
        return flag == "implemented_by" and "partial" in declaration.flags

    def forbidden_axioms(self) -> Iterator[Finding]:
        resting: dict[str, dict[str, Declaration]] = defaultdict(dict)
        for declaration in self.declarations.values():
            declared = (declaration.name,) if declaration.kind == "axiom" else ()
            for axiom in {*declaration.axioms, *declared}:
                # An axiom of the project's own is forbidden whatever it is called.
                if axiom not in ALLOWED_AXIOMS or axiom in self.declarations:
                    resting[axiom][declaration.name] = declaration
        for axiom, affected in sorted(resting.items()):
            for entry in self._entry_points(affected):
                message = self._axiom_message(axiom, entry)
                yield self._finding_at(entry, Rule.FORBIDDEN_AXIOM, message)

    def _entry_points(self, affected: dict[str, Declaration]) -> Iterator[Declaration]:
        """Those through which the fault comes in; the others only use one of them."""
        covered: set[str] = set()
        # A type and its constructors use each other, so a cycle may have no first member.
        for declaration in sorted(
            affected.values(), key=lambda d: (any(u in affected for u in d.uses), d.span is None)
        ):
            if declaration.name not in covered:
                covered |= self._dependants([declaration.name])
                yield declaration

    def _axiom_message(self, axiom: str, entry: Declaration) -> str:
        name = user_name(axiom)
        if axiom == "sorryAx":
            advice = ADVICE["sorry"]
        else:
            advice = ADVICE["native_decide" if axiom in _COMPILER_AXIOMS else "axiom"]
        if axiom in self.declarations and name.rstrip("»").endswith(tuple(ALLOWED_AXIOMS)):
            advice = f"only imitates one of Lean's own, and {advice}"
        if entry.name == axiom:
            return f"the project declares the axiom `{name}`, which {advice}"
        return (
            f"`{user_name(self._author(entry).name)}` rests on the axiom `{name}`, which {advice}"
        )

    def kernel_rejections(self) -> Iterator[Finding]:
        rejected = {n: d for n, d in self.declarations.items() if "kernel-rejected" in d.flags}
        for entry in self._entry_points(rejected):
            message = (
                f"the kernel refuses `{user_name(entry.name)}` when it is replayed, so it was "
                "added unchecked and is as good as an axiom; remove what added it"
            )
            yield self._finding_at(entry, Rule.FORBIDDEN_AXIOM, message)

    def _dependants(self, names: Iterable[str]) -> set[str]:
        """These declarations, and all that use them at any distance."""
        reached = set(names)
        pending = list(reached)
        while pending:
            fresh = set(self.users.get(pending.pop(), ())) - reached
            reached |= fresh
            pending += fresh
        return reached

    def _author(self, declaration: Declaration) -> Declaration:
        """The written declaration for which Lean generated this one, else itself."""
        name = user_name(declaration.name)
        while name:
            candidate = self.declarations.get(self.written.get((declaration.file, name), ""))
            if candidate and candidate.span:
                return candidate
            name = name.rpartition(".")[0]
        return declaration

    def _finding_at(self, declaration: Declaration, rule: Rule, message: str) -> Finding:
        line = self._author(declaration).line
        return self._finding(rule, declaration.file, line, message, [declaration.name])

    def _finding(self, rule: Rule, file: str, line: int, text: str, faulty: list[str]) -> Finding:
        names = sorted(self._dependants(faulty))
        recorded = [self.declarations[name] for name in names if name in self.declarations]
        theorems = [
            user_name(d.name) for d in recorded if d.kind == "theorem" and self._author(d) is d
        ]
        if theorems:
            text += f". Theorems affected: {', '.join(theorems)}"
        return Finding(rule, file, line, text, tuple(names))
