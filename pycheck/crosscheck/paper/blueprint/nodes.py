"""The nodes of a blueprint, each as a claim."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from pycheck.crosscheck.claims.model import Claim, Section, Theorem
from pycheck.crosscheck.paper.tex.document import Document, Marks, Passage
from pycheck.crosscheck.paper.tex.wording import in_words, printed
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import Project

BLUEPRINT_FOLDER = "blueprint/src"

_CONTENT = "content.tex"
_MAIN_FILES = ("web.tex", "print.tex", _CONTENT)
_GRAPHED = "definition+lemma+proposition+theorem+corollary"


@dataclass(eq=False)
class Node:
    label: str
    passage: Passage
    statement: Marks
    proof: Marks | None

    @property
    def names(self) -> dict[str, Place]:
        return self.statement.lean | (self.proof.lean if self.proof else {})

    @property
    def uses(self) -> dict[str, Place]:
        return (self.proof.uses if self.proof else {}) | self.statement.uses

    @property
    def proof_mark(self) -> Place | None:
        return self.proof.leanok if self.proof else None

    @property
    def mark(self) -> Place | None:
        r"""Where a `\leanok` says that it is in Lean."""
        return self.statement.leanok or self.proof_mark

    @property
    def is_definition(self) -> bool:
        return "definition" in (self.passage.environment, self.passage.name.lower())


@dataclass
class Blueprint:
    document: Document
    nodes: dict[str, Node]
    sections: list[Section] = field(default_factory=list)
    """A claim for each node that the claims files lack."""

    @cached_property
    def labelled(self) -> dict[str, Passage]:
        return self.document.labelled()

    @cached_property
    def by_any_label(self) -> dict[str, Node]:
        return {label: node for node in self.nodes.values() for label in node.passage.labels}


def main_file(project: Project) -> Path | None:
    paths = (project.root / BLUEPRINT_FOLDER / name for name in _MAIN_FILES)
    return next((path for path in paths if path.exists()), None)


def open_blueprint(project: Project, written: list[Section]) -> Blueprint | None:
    path = main_file(project)
    if path is None:
        return None
    # plasTeX is slow to load, and most projects have no use for it.
    from pycheck.crosscheck.paper.tex.reading import read_document

    document = read_document(path, project.root, is_blueprint=True, is_body=path.name == _CONTENT)
    claimed = {claim.label for section in written for claim in section.claims}
    nodes: dict[str, Node] = {}
    for node in _nodes(document, claimed):
        if first := nodes.get(node.label):
            here, there = node.passage.place, first.passage.place
            message = f"duplicate label `{node.label}`, first at {there.file}:{there.line}"
            raise PycheckError(f"{message}; rename one", here.file, here.line)
        nodes[node.label] = node
    if not nodes and not written:
        raise PycheckError("the blueprint states no theorem or definition", project.relative(path))
    blueprint = Blueprint(document, nodes)
    for claim in (claim for section in written for claim in section.claims):
        if claim.label in nodes and not (claim.number or claim.title or claim.statement):
            worded = _claim(nodes[claim.label], blueprint)
            claim.number, claim.own_label = worded.number, worded.own_label
            claim.title, claim.statement = worded.title, worded.statement
    for node in (node for node in nodes.values() if node.label not in claimed):
        heading = _heading(node.passage, blueprint)
        if not blueprint.sections or blueprint.sections[-1].section != heading:
            blueprint.sections.append(Section(version=1, section=heading))
        blueprint.sections[-1].claims.append(_claim(node, blueprint))
    return blueprint


def _nodes(document: Document, claimed: set[str]) -> Iterator[Node]:
    """Those of leanblueprint's graph, and any other statement that speaks of Lean."""
    chosen = re.search(r"thms\s*=\s*([^,]+)", document.packages.get("blueprint", ""))
    graphed = {name.strip(" {}") for name in (chosen[1] if chosen else _GRAPHED).split("+")}
    for index, passage in enumerate(document.passages):
        marks, place = passage.marks, passage.place
        speaks_of_lean = any(m and (m.lean or m.leanok) for m in (marks, passage.proof))
        if marks and (passage.environment in graphed or speaks_of_lean):
            labels = sorted(passage.labels, key=lambda label: label not in claimed)
            unlabelled = f"{passage.environment}-{passage.number or f'{place.line}.{index}'}"
            yield Node(labels[0] if labels else unlabelled, passage, marks, passage.proof)


def _heading(passage: Passage, blueprint: Blueprint) -> str:
    while passage.within:
        passage = passage.within
    title = in_words(passage.title, blueprint.labelled) if passage.kind == "section" else ""
    return title or "Blueprint"


def _claim(node: Node, blueprint: Blueprint) -> Claim:
    passage = node.passage
    claim = Claim(
        label=node.label,
        number=printed(passage.kind, passage.name, passage.number) if passage.number else None,
        own_label=not passage.labels,
        title=in_words(passage.title, blueprint.labelled) or passage.name,
        statement=in_words(passage.text, blueprint.labelled),
        theorems=[Theorem(name=name, template="") for name in node.names],
    )
    claim._place = passage.place
    return claim
