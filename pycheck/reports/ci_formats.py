"""Findings for continuous integration: SARIF 2.1.0, GitHub annotations and JUnit XML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from pycheck import __version__
from pycheck.findings import Finding, Rule
from pycheck.reports.rule_help import rule_help

if TYPE_CHECKING:
    from pycheck.crosscheck.results import CrosscheckResult

SARIF_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_GITHUB_MESSAGE = {ord("%"): "%25", ord("\r"): "%0D", ord("\n"): "%0A"}
_IN_GITHUB_PROPERTY = _IN_GITHUB_MESSAGE | {ord(":"): "%3A", ord(","): "%2C"}


def from_working_folder(findings: Iterable[Finding], root: Path) -> list[Finding]:
    """A code host looks a file up from the checkout, of which the project may be one folder."""
    root, here = root.resolve(), Path.cwd().resolve()
    prefix = root.relative_to(here) if root.is_relative_to(here) else Path()
    return [replace(finding, file=(prefix / finding.file).as_posix()) for finding in findings]


def sarif_log(findings: Iterable[Finding], notes: Iterable[Finding] = ()) -> dict[str, Any]:
    driver = {"name": "pycheck", "version": __version__, "rules": list(map(_sarif_rule, Rule))}
    results = list(map(_sarif_result, findings))
    results += [_sarif_result(note) | {"level": "note"} for note in notes]
    run = {"tool": {"driver": driver}, "results": results}
    return {"$schema": SARIF_SCHEMA, "version": "2.1.0", "runs": [run]}


def _sarif_rule(rule: Rule) -> dict[str, Any]:
    summary, why_it_matters, remedy = map(_sarif_text, rule_help(rule))
    return {
        "id": rule.value,
        "shortDescription": {"text": summary},
        "fullDescription": {"text": f"{summary} {why_it_matters}"},
        "help": {"text": remedy},
    }


def _sarif_text(text: str) -> str:
    """SARIF reads `[text](target)` as a link, and `{0}` as a placeholder."""
    return re.sub(r"[{}]", r"\g<0>\g<0>", re.sub(r"\[([^\[\]]*)\]\(", r"\\[\1\\](", text))


def _sarif_result(finding: Finding) -> dict[str, Any]:
    place = {
        "artifactLocation": {"uri": quote(finding.file, errors="surrogateescape")},
        "region": {"startLine": finding.line},
    }
    names = [{"fullyQualifiedName": name} for name in dict.fromkeys(finding.names)]
    return {
        "ruleId": finding.rule.value,
        "ruleIndex": list(Rule).index(finding.rule),
        "level": "error",
        "message": {"text": _sarif_text(finding.message)},
        "locations": [{"physicalLocation": place, "logicalLocations": names}],
    }


def github_lines(findings: Iterable[Finding], level: str = "error") -> Iterator[str]:
    r"""One workflow command for each finding; no text can start a second one.

    >>> print(*github_lines([Finding(Rule.VACUOUS, "a,b.lean", 3, "x\n::stop")]))
    ::error file=a%2Cb.lean,line=3,title=vacuous::x%0A::stop
    """
    for finding in findings:
        file = finding.file.translate(_IN_GITHUB_PROPERTY)
        message = finding.message.translate(_IN_GITHUB_MESSAGE)
        yield f"::{level} file={file},line={finding.line},title={finding.rule.value}::{message}"


def junit_xml(result: CrosscheckResult) -> str:
    """A test for each claim and definition, and one for the findings that belong to neither."""
    from pycheck.crosscheck.notes import claim_notes, other_notes, scope_notes

    root = Element("testsuites", name="pycheck")
    suites: dict[str, Element] = {}
    placed: set[Finding] = set()

    def case(suite: str, name: str, findings: Sequence[Finding]) -> Element:
        if suite not in suites:
            suites[suite] = SubElement(root, "testsuite", name=suite)
        element = SubElement(suites[suite], "testcase", classname=suite, name=name)
        if findings:
            first = findings[0]
            failure = SubElement(element, "failure", type=first.rule.value, message=first.message)
            failure.text = "\n".join(f"{f.file}:{f.line}: {f.rule} {f.message}" for f in findings)
        placed.update(findings)
        return element

    for claim in result.claims:
        element = case(claim.section.section, claim.claim.label, claim.findings)
        if claim.status == "external":
            SubElement(element, "skipped", message=f"cited: {claim.claim.external}")
        remarks = [f"{claim.status}, instances: {claim.instances}", *claim_notes(claim)]
        SubElement(element, "system-out").text = "\n".join(remarks)
    for checked in result.definitions:
        case("Definitions", checked.definition.lean, checked.evidence.findings)
    unplaced = [finding for finding in result.findings if finding not in placed]
    element = case("Project", "build, record and axioms", unplaced)
    notes = [*other_notes(result), *scope_notes(result.record, result.allowed)]
    if remarks := [f"{note.file}:{note.line}: {note.message}" for note in notes]:
        SubElement(element, "system-out").text = "\n".join(remarks)

    for group in (root, *suites.values()):
        for total, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
            group.set(total, str(len(group.findall(f".//{tag}"))))
        group.set("errors", "0")
    indent(root)
    document = _NOT_IN_XML.sub("\ufffd", tostring(root, "unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{document}'
