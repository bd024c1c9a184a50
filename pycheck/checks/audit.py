"""The axiom gate on its own, for a project that may have no claims."""

from dataclasses import dataclass

from pycheck.checks.axioms import audit_findings
from pycheck.checks.build import Progress, obtain_record
from pycheck.checks.results import LeanMode
from pycheck.checks.sources import scan_project
from pycheck.findings import Finding
from pycheck.lean.record import Record
from pycheck.project import Project


@dataclass(frozen=True)
class AuditResult:
    lean: LeanMode
    record: Record
    findings: list[Finding]

    @property
    def ok(self) -> bool:
        return not self.findings

    @property
    def axioms(self) -> list[str]:
        """Every axiom that some declaration reaches."""
        return sorted({axiom for d in self.record.declarations.values() for axiom in d.axioms})


def audit(project: Project, require_lean: bool, progress: Progress) -> AuditResult:
    record, lean, findings = obtain_record(project, require_lean, progress, require_record=False)
    findings += audit_findings(project, record, scan_project(project))
    return AuditResult(lean, record, findings)
