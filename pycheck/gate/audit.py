"""The axiom gate on its own, for a project that may have no claims."""

from dataclasses import dataclass, field

from pycheck.builds.lake_build import Progress, build_project
from pycheck.builds.obtaining import LeanMode, obtain_record, record_of_build
from pycheck.builds.scope import scan_project
from pycheck.findings import Allowed, Finding
from pycheck.gate.axioms import judge
from pycheck.gate.second_kernel.verdict import SecondKernel, SecondKernelResult, second_kernel
from pycheck.lean.record.model import Record
from pycheck.project import Project


@dataclass(frozen=True)
class AuditResult:
    lean: LeanMode
    record: Record
    findings: list[Finding]
    notes: list[Finding] = field(default_factory=list)
    allowed: list[Allowed] = field(default_factory=list)
    proofs_only: bool = False
    second_kernel: SecondKernelResult | None = None
    """If it was asked for. Its findings are among `findings`."""

    @property
    def ok(self) -> bool:
        return not self.findings

    @property
    def declarations(self) -> int:
        """How many; a name that two modules declare counts twice."""
        return sum(len(module.declarations) for module in self.record.modules)

    @property
    def axioms(self) -> list[str]:
        """Every axiom that some declaration reaches."""
        return sorted({a for m in self.record.modules for d in m.declarations for a in d.axioms})


def audit(
    project: Project,
    require_lean: bool,
    progress: Progress,
    proofs_only: bool = False,
    kernel: SecondKernel | None = None,
) -> AuditResult:
    """A second kernel needs a build, so `kernel` implies `require_lean`."""
    checked = None
    if kernel is None:
        record, lean, findings = obtain_record(project, require_lean, progress, False)
    else:
        build = build_project(project, progress)
        record, lean, findings = record_of_build(build, progress, require_record=False)
        if build.products:
            checked = second_kernel(kernel, build.products.toolchain, record, progress)
        else:
            checked = SecondKernelResult.of_no_build(record)
    gate = judge(project, record, scan_project(project, record), proofs_only)
    findings = findings + gate.findings + (checked.findings if checked else [])
    return AuditResult(lean, record, findings, gate.notes, gate.allowed, proofs_only, checked)
