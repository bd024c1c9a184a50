"""Have an independent kernel check the project's theorems and all beneath them."""

import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.gate.escapes import ALLOWED_AXIOMS
from pycheck.gate.second_kernel import nanoda, running
from pycheck.gate.second_kernel.culprit import Search
from pycheck.gate.second_kernel.export_file import Entry, ExportFile, spelt
from pycheck.gate.second_kernel.lean4export import CannotShareError, Lean4export
from pycheck.lean.names import user_name
from pycheck.lean.programs import Toolchain
from pycheck.lean.record.model import Declaration, Record
from pycheck.suggestions import did_you_mean
from pycheck.wording import some

DEFAULT_TIMEOUT_SECONDS = 1800

_LEAST_SEARCH_SECONDS = 30
# The names go on a command line, which macOS limits to a megabyte.
_MOST_BYTES_OF_NAMES = 500_000


@dataclass(frozen=True)
class SecondKernel:
    """A request. Making one fails at once if a program is missing."""

    theorems: Sequence[str] = ()
    """The names to check; all of the project's theorems if there are none."""
    timeout: int = DEFAULT_TIMEOUT_SECONDS
    exporter: str = field(default_factory=lambda: running.find("lean4export"))
    checker: str = field(default_factory=lambda: running.find("nanoda_bin"))


@dataclass(frozen=True)
class SecondKernelResult:
    theorems: int
    """How many it was asked to check."""
    declarations: int
    """How many it accepted, the libraries' included."""
    not_examined: list[str]
    """The declarations written in the project that are not among those."""
    findings: list[Finding]

    @classmethod
    def of_no_build(cls, record: Record) -> "SecondKernelResult":
        """The gate reports why nothing was built."""
        written = (d.name for module in record.modules for d in module.declarations if d.span)
        return cls(0, 0, sorted(written), [])

    @property
    def ok(self) -> bool:
        return self.declarations > 0 and not self.findings

    def notes(self, record: Record) -> list[Finding]:
        """What a pass left out, for the formats that have no closing line."""
        if not self.ok or not self.not_examined:
            return []
        first = record.declarations[self.not_examined[0]]
        message = f"the second kernel did not see {some([*map(user_name, self.not_examined)])}"
        return [Finding(Rule.NOTHING_CHECKED, first.file, first.line, message)]


class _Target(NamedTuple):
    module: str
    declaration: Declaration


def second_kernel(
    request: SecondKernel, toolchain: Toolchain, record: Record, progress: Callable[[str], None]
) -> SecondKernelResult:
    """The record must be that of a build just made with this toolchain."""
    everything = [_Target(m.name, d) for m in record.modules for d in m.declarations]
    targets = _chosen(everything, request.theorems)
    with tempfile.TemporaryDirectory(prefix="pycheck-second-kernel-") as scratch:
        run = _Run(request, toolchain, everything, Path(scratch, "export.ndjson"), progress)
        if targets:
            run.check(targets)
        else:
            message = "the project has no theorem for the second kernel; name others with --theorem"
            file = record.modules[0].file if record.modules else "."
            run.findings.append(Finding(Rule.NOTHING_CHECKED, file, 1, message))
    left = [d.name for _, d in everything if d.span and spelt(d.name) not in run.accepted]
    return SecondKernelResult(len(targets), len(run.accepted), sorted(left), run.findings)


def _chosen(everything: list[_Target], names: Sequence[str]) -> list[_Target]:
    if not names:
        return [target for target in everything if target.declaration.kind == "theorem"]
    wanted = {spelt(name): name for name in names}
    spellings = [{spelt(d.name), spelt(user_name(d.name))} for _, d in everything]
    for unknown in sorted(wanted.keys() - set().union(*spellings)):
        written = [user_name(d.name) for _, d in everything if d.span]
        qualified = [name for name in written if name.endswith(f".{unknown}")]
        hint = f" (did you mean `{qualified[0]}`?)" if qualified else did_you_mean(unknown, written)
        raise PycheckError(f"the examined modules do not declare `{wanted[unknown]}`{hint}")
    return [t for t, known in zip(everything, spellings, strict=True) if known & wanted.keys()]


class _Run:
    def __init__(
        self,
        request: SecondKernel,
        toolchain: Toolchain,
        everything: list[_Target],
        scratch: Path,
        progress: Callable[[str], None],
    ) -> None:
        self.accepted: set[str] = set()
        self.findings: list[Finding] = []
        self._request, self._everything, self._scratch = request, everything, scratch
        self._exporter = Lean4export(request.exporter, toolchain.root, toolchain.variables)
        self._deadline = running.Deadline(request.timeout)
        self._show = progress
        self._timed_out = False

    def _progress(self, step: str) -> None:
        self._show(f"Second kernel: {step}")

    def check(self, targets: list[_Target]) -> None:
        """Check them together, or in parts if one export cannot hold them."""
        if self._timed_out:
            return
        modules = list(dict.fromkeys(target.module for target in targets))
        names = list(dict.fromkeys(target.declaration.name for target in targets))
        if sum(len(name.encode()) + 9 for name in names) > _MOST_BYTES_OF_NAMES:
            self.check(targets[: len(targets) // 2])
            self.check(targets[len(targets) // 2 :])
            return
        # Of two theorems with one name and one statement, an import keeps only one proof.
        written = Counter(d.name for _, d in targets if d.span)
        if len(modules) > 1 and max(written.values(), default=0) > 1:
            self._check_apart(targets, modules)
            return
        try:
            export = self._exporter.export(
                modules, names, self._scratch, self._deadline, self._progress
            )
        except CannotShareError:
            if len(modules) == 1:
                raise
            self._check_apart(targets, modules)
        except TimeoutError:
            self._report_timeout("`lean4export`", "", targets[0].declaration)
        else:
            self._check_export(export, targets)

    def _check_apart(self, targets: list[_Target], modules: list[str]) -> None:
        first = set(modules[: len(modules) // 2])
        self.check([target for target in targets if target.module in first])
        self.check([target for target in targets if target.module not in first])

    def _check_export(self, export: ExportFile, targets: list[_Target]) -> None:
        # nanoda compares names as text, and would take `«Quot.sound»` for `Quot.sound`.
        if forbidden := [a for a in export.names_of("axiom") if a not in ALLOWED_AXIOMS]:
            self._report_axioms(forbidden, targets)
            return
        self._progress(f"checking {len(export.names):,} declarations")
        try:
            with nanoda.checking(self._request.checker, export.path, ALLOWED_AXIOMS) as check:
                verdict = check.wait(self._deadline)
        except TimeoutError:
            self._report_slow(self._search(export).slow(), targets)
            return
        if verdict.refusal is not None:
            self._report_refusal(verdict.refusal, self._search(export).refused(), targets)
        elif verdict.accepted < len(export.entries):
            raise PycheckError(
                f"`nanoda_bin` checked only {verdict.accepted:,} of {len(export.names):,} "
                "declarations, so its verdict is not of this export"
            )
        else:
            self.accepted |= export.names

    def _search(self, export: ExportFile) -> Search:
        deadline = running.Deadline(max(self._request.timeout, _LEAST_SEARCH_SECONDS))
        return Search(self._request.checker, export, deadline, self._progress)

    def _report_axioms(self, axioms: list[str], targets: list[_Target]) -> None:
        resting = [d for _, d in targets if set(axioms) & set(map(spelt, d.axioms))]
        others = f" and {len(axioms) - 1:,} more" if len(axioms) > 1 else ""
        message = (
            f"the second kernel allows Lean's three axioms only, and the export holds "
            f"`{user_name(axioms[0])}`{others}; prove what is assumed, or choose other theorems "
            "with --theorem"
        )
        place = next((d for d in resting if d.span), targets[0].declaration)
        self._report(Rule.SECOND_KERNEL, place, message, [d.name for d in resting])

    def _report_refusal(self, refusal: str, culprit: Entry | None, targets: list[_Target]) -> None:
        name = f"`{user_name(culprit.names[0])}`" if culprit else "a declaration of the export"
        own = self._own(culprit, targets) if culprit else None
        origin = " from a library" if culprit and not own else ""
        message = (
            f"the second kernel refuses {name}{origin} ({refusal}), and checks no further; "
            "look for a metaprogram that added it unchecked"
        )
        self._report(
            Rule.SECOND_KERNEL, own or targets[0].declaration, message, [own.name] if own else []
        )

    def _report_slow(self, suspects: list[Entry], targets: list[_Target]) -> None:
        names = [f"`{user_name(entry.names[0])}`" for entry in suspects]
        own = self._own(suspects[0], targets) if len(suspects) == 1 else None
        if len(names) == 1:
            remark = f"; it seems stuck on {names[0]}{'' if own else ' from a library'}"
        elif names:
            remark = f"; it is slowest on the {len(names):,} from {names[0]} to {names[-1]}"
        else:
            remark = "; no one declaration was found to be slow"
        self._report_timeout("`nanoda_bin`", remark, own or targets[0].declaration)

    def _report_timeout(self, program: str, remark: str, place: Declaration) -> None:
        self._timed_out = True
        message = (
            f"the second kernel gave no verdict: {program} was stopped at the limit of "
            f"{self._request.timeout:,} s{remark}; to allow more, set --kernel-timeout"
        )
        self._report(Rule.NOTHING_CHECKED, place, message, [])

    def _own(self, entry: Entry, targets: list[_Target]) -> Declaration | None:
        candidates = (d for _, d in (*targets, *self._everything))
        return next((d for d in candidates if spelt(d.name) == entry.names[0]), None)

    def _report(self, rule: Rule, place: Declaration, message: str, names: list[str]) -> None:
        self.findings.append(Finding(rule, place.file, place.line, message, tuple(sorted(names))))
