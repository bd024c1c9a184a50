"""Hold the claims against the paper: nothing left out, nothing misnumbered, nothing changed."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from pycheck.crosscheck.claims.model import Section
from pycheck.crosscheck.paper.citations import Citation, cite
from pycheck.crosscheck.paper.opening import Paper
from pycheck.crosscheck.paper.outline import Heading, Outline
from pycheck.crosscheck.paper.tex.document import KNOWN_CLASSES
from pycheck.findings import Finding, Place, Rule
from pycheck.project import OUTLINE_FILE
from pycheck.suggestions import did_you_mean
from pycheck.wording import some

TREATMENTS = ("claimed", "defined", "set aside", "left out")


@dataclass
class PaperResult:
    paper: Paper
    citations: dict[str, Citation]
    treatments: dict[Heading, str] = field(default_factory=dict)
    """For each labelled theorem and equation, one of `TREATMENTS`."""
    of_claims: dict[str, list[Finding]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    """Those that bear on no claim."""
    notes: list[Finding] = field(default_factory=list)

    @property
    def summary(self) -> str:
        counts = Counter(self.treatments.values())
        tally = ", ".join(f"{counts[name]:,} {name}" for name in TREATMENTS if counts[name])
        read = self.paper.file or f"{OUTLINE_FILE}, without the paper's text"
        return (
            f"The paper's labelled theorems and equations: {tally or 'none'} (read from {read}). "
            "What has no label needs no claim."
        )

    def quotations(self, label: str) -> list[tuple[Heading, str]]:
        """The paper's words for a claim, if the TeX is at hand."""
        cited = (
            self.citations[label].passages if self.paper.file and label in self.citations else []
        )
        return [(heading, self.paper.words(heading)) for heading in cited]


def check_paper(paper: Paper, sections: list[Section], strict: bool) -> PaperResult:
    claims = [claim for section in sections for claim in section.claims]
    result = PaperResult(paper, {claim.label: cite(claim, paper.outline) for claim in claims})
    for label, citation in result.citations.items():
        result.of_claims[label] = [*_misnamed(result, citation), *_unpaired(paper, citation)]
    _never_paired(result, strict)
    _cover(result, sections)
    result.findings += [*_set_twice(paper), *_changed(result)]
    unlabelled = [h for h in paper.outline.passages if h.kind == "theorem" and not h.labels]
    cited = {h for citation in result.citations.values() for h in citation.passages}
    if loose := [heading for heading in unlabelled if heading not in cited]:
        message = f"not examined, for want of a label: {some([h.printed for h in loose])}"
        result.notes.append(_at(paper.place(loose[0]), Rule.UNCLAIMED, message))
    if unknown := [h for h in paper.outline.passages if h.is_unknown and h not in cited]:
        labels = some([f"{heading} in `{heading.name}`" for heading in unknown])
        message = f"not examined, since the TeX does not define the environment: {labels}"
        result.notes.append(_at(paper.place(unknown[0]), Rule.UNCLAIMED, message))
    return result


def without_paper(sections: list[Section]) -> Iterator[Finding]:
    for entry in (entry for section in sections for entry in section.set_aside):
        message = f"`{entry.label}` is set aside, but no paper was read; name it with --paper"
        yield _at(entry.place, Rule.UNUSED_KEY, message)


def _at(place: Place, rule: Rule, message: str) -> Finding:
    return Finding(rule, place.file, place.line, message)


def _lacking(paper: Paper, label: str) -> str:
    return f"the paper has no label `{label}`{did_you_mean(label, paper.outline.labelled)}"


def _misnamed(result: PaperResult, citation: Citation) -> Iterator[Finding]:
    claim, own, outline = citation.claim, citation.labelled, result.paper.outline
    if not own and not claim.own_label:
        message = f"{_lacking(result.paper, claim.label)}; correct it, or set `own_label: true`"
        yield _at(claim.place, Rule.PAPER_MISMATCH, message)
        return
    if own and claim.own_label:
        message = f"`{claim.label}` is a label of the paper; remove `own_label`, or choose another"
        yield _at(claim.place, Rule.PAPER_MISMATCH, message)
    for number in citation.unmatched:
        start = f"{claim.label} is given the number {number}"
        if outline.document_class not in KNOWN_CLASSES:
            message = (
                f"{start}, which is not checked: the class `{outline.document_class}` may number "
                "in its own way"
            )
            result.notes.append(_at(claim.place, Rule.PAPER_MISMATCH, message))
        elif own and own.number is None:
            message = f"{start}, which is not checked: the TeX gives that label no number"
            result.notes.append(_at(claim.place, Rule.PAPER_MISMATCH, message))
        elif unknown := _unknown_before(own, outline):
            message = f"{start}, which is not checked: a `{unknown.name}` before it may be numbered"
            result.notes.append(_at(claim.place, Rule.PAPER_MISMATCH, message))
        else:
            right = some([h.printed for h in outline.passages if _shows(h, own, outline)], 3)
            problem = f"but the paper prints {right}" if own else "which the paper does not print"
            yield _at(claim.place, Rule.PAPER_MISMATCH, f"{start}, {problem}; correct `number`")
    if claim.own_label and not claim.numbers:
        message = f"{claim.label} is held against no passage; give the `number` of its section"
        result.notes.append(_at(claim.place, Rule.PAPER_MISMATCH, message))


def _unknown_before(own: Heading | None, outline: Outline) -> Heading | None:
    if own and own.kind == "section":
        return None
    before = outline.passages[: outline.passages.index(own)] if own else outline.passages
    return next((heading for heading in before if heading.is_unknown), None)


def _shows(heading: Heading, own: Heading | None, outline: Outline) -> bool:
    """Whether its number is one that the labelled passage prints."""
    if not own or not heading.number:
        return False
    return heading == own or (own.is_result and own in outline.around(heading))


def _unpaired(paper: Paper, citation: Citation) -> Iterator[Finding]:
    claim, now = citation.claim, citation.pairing
    then = paper.outline.pairings.get(claim.label)
    if then is None or then == now:
        return
    changed = ["its title or statement"] if then.claim != now.claim else []
    if then.paper != now.paper and citation.passages:
        changed.append(
            f"the paper's text of {some([h.printed or h.key for h in citation.passages])}"
        )
    if changed:
        message = (
            f"{claim.label}: {' and '.join(changed)} changed since the claim was read beside the "
            f"paper; `pycheck paper` shows both, and `--pair {claim.label}` says that they agree"
        )
        yield _at(claim.place, Rule.PAPER_CHANGED, message)


def _never_paired(result: PaperResult, strict: bool) -> None:
    claims = [
        citation.claim
        for label, citation in result.citations.items()
        if label not in result.paper.outline.pairings
        if citation.claim.title or citation.claim.statement
    ]
    if not claims:
        return
    message = (
        f"the words of {some([claim.label for claim in claims])} were never read beside the "
        "paper's; `pycheck paper` shows both, and `--pair LABEL` says that they agree"
    )
    finding = _at(claims[0].place, Rule.UNPAIRED, message)
    for claim in claims if strict else ():
        result.of_claims[claim.label].append(finding)
    result.notes += [] if strict else [finding]


def _cover(result: PaperResult, sections: list[Section]) -> None:
    paper, outline = result.paper, result.paper.outline
    named = {c.labelled: "claimed" for c in result.citations.values() if c.labelled}
    for definition in (d for section in sections for d in section.definitions):
        if heading := outline.labelled.get(definition.label or ""):
            named.setdefault(heading, "defined")
        elif definition.label:
            message = f"`{definition.lean}`: {_lacking(paper, definition.label)}; correct `label`"
            result.findings.append(_at(definition.place, Rule.PAPER_MISMATCH, message))
    for section in sections:
        for entry in section.set_aside:
            heading = outline.labelled.get(entry.label)
            if heading and heading.is_result and heading not in named:
                named[heading] = "set aside"
                message = f"{heading} is set aside: {entry.reason}"
                result.notes.append(_at(entry.place, Rule.UNCLAIMED, message))
                continue
            idle = f"`{entry.label}` needs no entry under `set_aside`"
            message = f"{idle if heading else _lacking(paper, entry.label)}; remove or correct it"
            result.findings.append(_at(entry.place, Rule.UNUSED_KEY, message))
    results = [heading for heading in outline.passages if heading.is_result and heading.labels]
    for heading in results:
        # A claim on a section does not stand for each result in it.
        holders = (h for h in (heading, *outline.around(heading)) if h.is_result and h in named)
        result.treatments[heading] = next((named[h] for h in holders), "left out")
    for heading in (h for h in results if result.treatments[h] == "left out"):
        parts = [result.treatments[h] for h in results if h.within == heading.key]
        if heading.kind == "equation" and parts and "left out" not in parts:
            result.treatments[heading] = min(parts, key=TREATMENTS.index)
        elif not any(result.treatments.get(h) == "left out" for h in outline.around(heading)):
            message = (
                f"{heading} has no claim; add one, give its label to an entry of `definitions`, "
                "or put it under `set_aside` with a reason"
            )
            result.findings.append(_at(paper.place(heading), Rule.UNCLAIMED, message))


def _set_twice(paper: Paper) -> Iterator[Finding]:
    for heading in (heading for heading in paper.outline.passages if heading.is_result):
        for label in heading.labels:
            if (last := paper.outline.labelled[label]) != heading:
                again = paper.place(last)
                message = f"`{label}` is set again at {again.file}:{again.line}; rename one of them"
                yield _at(paper.place(heading), Rule.PAPER_MISMATCH, message)


def _changed(result: PaperResult) -> Iterator[Finding]:
    """Where the stored outline is no longer that of the TeX, and no claim has said so."""
    paper, stored = result.paper, result.paper.stored
    if stored is None or paper.file is None:
        return
    outline, renew = paper.outline, f"since {OUTLINE_FILE} was written; `pycheck paper` renews it"
    said = {
        heading
        for label, findings in result.of_claims.items()
        if any(finding.rule is Rule.PAPER_CHANGED for finding in findings)
        for heading in result.citations[label].passages
    }
    added, renumbered = [], []
    for heading in result.treatments:
        then = stored.labelled.get(heading.key)
        if then is None:
            added.append(heading)
        elif then.hash != heading.hash and said.isdisjoint((heading, *outline.around(heading))):
            said.add(heading)
            message = f"the text of {heading} has changed {renew}"
            yield _at(paper.place(heading), Rule.PAPER_CHANGED, message)
        elif then.printed != heading.printed:
            renumbered.append(heading)
    for headings, verb in ((added, "added"), (renumbered, "renumbered")):
        if headings:
            message = f"the paper has {verb} {some([f'`{h.key}`' for h in headings])} {renew}"
            yield _at(paper.place(headings[0]), Rule.PAPER_CHANGED, message)
    before = (label for label, heading in stored.labelled.items() if heading.is_result)
    if gone := [f"`{label}`" for label in before if label not in outline.labelled]:
        message = f"the paper has dropped {some(gone)} {renew}"
        yield _at(Place(OUTLINE_FILE, 1), Rule.PAPER_CHANGED, message)
