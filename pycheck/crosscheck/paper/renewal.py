"""Store the paper's outline, and the pairings that a reader has confirmed."""

from collections.abc import Iterable
from dataclasses import replace

from pycheck.crosscheck.claims.model import Claim, Section
from pycheck.crosscheck.paper.citations import Citation, cite
from pycheck.crosscheck.paper.coverage import PaperResult
from pycheck.crosscheck.paper.opening import Paper
from pycheck.crosscheck.paper.outline import Outline, write_outline
from pycheck.project import Project


def renew(
    project: Project, paper: Paper, sections: list[Section], confirmed: Iterable[Claim] = ()
) -> Paper:
    """Every other pairing stays as it was, so renewing alone never excuses a changed claim."""
    citations = (cite(claim, paper.outline) for claim in confirmed)
    pairings = paper.outline.pairings | {c.claim.label: c.pairing for c in citations if _found(c)}
    labels = [claim.label for section in sections for claim in section.claims]
    outline = Outline(
        version=1,
        document_class=paper.outline.document_class,
        passages=paper.outline.passages,
        pairings={label: pairings[label] for label in labels or pairings if label in pairings},
    )
    write_outline(project, outline)
    return replace(paper, outline=outline, stored=outline)


def changes(paper: Paper) -> list[str]:
    """A line for each result whose new text a renewal stores. No pairing guards a definition."""
    before = paper.stored.labelled if paper.stored else {}
    return [
        f"The text of {heading} has changed: {paper.words(heading)}"
        for heading in paper.outline.passages
        if heading.is_result and before.get(heading.key, heading).hash != heading.hash
    ]


def to_be_read(result: PaperResult) -> list[Citation]:
    """The claims that are not paired with the paper as both now stand."""
    pairings = result.paper.outline.pairings
    return [c for label, c in result.citations.items() if pairings.get(label) != c.pairing]


def _found(citation: Citation) -> bool:
    return citation.claim.own_label or citation.labelled is not None
