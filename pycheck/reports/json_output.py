"""Results as JSON. Fields may be added; none is renamed or removed."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from pycheck.findings import Finding

if TYPE_CHECKING:
    from pycheck.crosscheck.paper.coverage import PaperResult
    from pycheck.crosscheck.results import ClaimResult, CrosscheckResult
    from pycheck.findings import Allowed
    from pycheck.gate.audit import AuditResult
    from pycheck.gate.second_kernel.verdict import SecondKernelResult
    from pycheck.lean.record.model import Record
    from pycheck.lean.source.scanner import Listing

Json = dict[str, Any]


def findings_json(findings: Iterable[Finding]) -> list[Json]:
    return [
        {
            "rule": finding.rule.value,
            "file": finding.file,
            "line": finding.line,
            "message": finding.message,
            "names": list(finding.names),
        }
        for finding in findings
    ]


def crosscheck_json(result: CrosscheckResult) -> Json:
    from pycheck.crosscheck.notes import placed_notes

    return {
        "ok": result.ok,
        "strict": result.strict,
        "lean": result.lean,
        "lean_version": result.record.lean_version,
        "profile": result.profile,
        "claims": [_claim_json(claim) for claim in result.claims],
        "definitions": [
            {
                "lean": checked.definition.lean,
                "instances": checked.evidence.instances,
                "skipped": checked.evidence.skipped,
            }
            for checked in result.definitions
        ],
        "findings": findings_json(result.findings),
        "notes": findings_json(placed_notes(result)),
        "paper": result.paper and _paper_json(result.paper),
        **_scope_json(result.record, result.allowed),
    }


def _paper_json(result: PaperResult) -> Json:
    return {
        "read_from": "tex" if result.paper.file else "outline",
        "results": [
            {"label": h.key, "kind": h.kind, "number": h.printed or None, "treatment": treatment}
            for h, treatment in result.treatments.items()
        ],
    }


def _scope_json(record: Record, allowed: list[Allowed]) -> Json:
    coverage = record.coverage
    return {
        "allowed": [
            {"entry": a.subject, "reason": a.reason, **findings_json([a.finding])[0]}
            for a in allowed
        ],
        "examined": [module.name for module in record.modules],
        "not_examined": {"targets": coverage.other_targets, "files": coverage.other_files},
        "pinned_otherwise": coverage.other_pin,
        "remarks": coverage.remarks,
    }


def _claim_json(result: ClaimResult) -> Json:
    return {
        "label": result.claim.label,
        "number": result.claim.number,
        "own_label": result.claim.own_label,
        "section": result.section.section,
        "status": result.status,
        "lean": [theorem.name for theorem in result.claim.theorems],
        "instances": result.instances,
        "assumes": sorted({name for theorem in result.theorems for name in theorem.assumes}),
        "junk": sorted({junk for theorem in result.theorems for junk in theorem.evidence.junk}),
        "uncompared": sorted({name for theorem in result.theorems for name in theorem.uncompared}),
        "accepted": {gap.name: gap.reason for gap in result.gaps if gap.reason},
        "not_run": {
            theorem.name: theorem.not_run for theorem in result.theorems if theorem.not_run
        },
        "skipped": result.skipped,
    }


def audit_json(result: AuditResult) -> Json:
    return {
        "ok": result.ok,
        "lean": result.lean,
        "modules": len(result.record.modules),
        "declarations": result.declarations,
        "axioms": result.axioms,
        "findings": findings_json(result.findings),
        "lean_version": result.record.lean_version,
        "notes": findings_json(result.notes),
        **_scope_json(result.record, result.allowed),
        "second_kernel": result.second_kernel and _second_kernel_json(result.second_kernel),
    }


def _second_kernel_json(result: SecondKernelResult) -> Json:
    return {
        "ok": result.ok,
        "theorems": result.theorems,
        "declarations": result.declarations,
        "not_examined": result.not_examined,
    }


def scan_json(listing: Listing) -> Json:
    return {
        "ok": not listing.findings,
        "files": listing.files,
        "declarations": [declaration._asdict() for declaration in listing.declarations],
        "findings": findings_json(listing.findings),
        "prose": [{"file": place.file, "line": place.line} for place in listing.prose],
    }
