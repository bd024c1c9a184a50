r"""Hold the `\uses` of a blueprint against each other, and against the Lean proofs."""

from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from pycheck.crosscheck.paper.blueprint.nodes import Blueprint, Node
from pycheck.crosscheck.paper.blueprint.proofs import Proofs
from pycheck.findings import Finding, Rule
from pycheck.suggestions import did_you_mean
from pycheck.wording import some


class Uses:
    def __init__(self, blueprint: Blueprint, proofs: Proofs) -> None:
        self._blueprint, self._proofs = blueprint, proofs
        nodes, known = blueprint.nodes.values(), blueprint.by_any_label
        self._written = {n: [known[label] for label in n.uses if label in known] for n in nodes}
        self._in_lean = {node: proofs.nodes_below(node) for node in nodes}
        self._circles = list(_circles(self._written))

    def findings(self, node: Node) -> Iterator[Finding]:
        for label, place in node.uses.items():
            if label not in self._blueprint.labelled:
                hint = did_you_mean(label, self._blueprint.by_any_label)
                message = f"{node.label} uses `{label}`, which is no label{hint}; correct it"
                yield Finding(Rule.BLUEPRINT_MISMATCH, place.file, place.line, message)
        for circle in (circle for circle in self._circles if node in circle):
            place = circle[0].passage.place
            path = " uses ".join(f"`{member.label}`" for member in circle)
            message = f"the blueprint argues in a circle: {path}; remove one of these `\\uses`"
            yield Finding(Rule.CIRCULAR, place.file, place.line, message)

    def notes(self, node: Node) -> Iterator[Finding]:
        """For a node whose own Lean is complete."""
        in_lean = self._with_twins({node, *_below(self._in_lean, node)})
        idle = [n for n in self._written[node] if n not in in_lean and self._proofs.of(n)]
        # leanblueprint draws no arrow that others imply, so none need be written.
        implied = self._with_twins(_below(self._written, node))
        missing = [other for other in self._in_lean[node] if other not in implied]
        place = node.passage.place
        for nodes, text in (
            (idle, "`\\uses` names {}, on which its Lean does not rest"),
            (missing, "its Lean rests on {}, to which no `\\uses` leads"),
        ):
            if nodes:
                message = text.format(some([f"`{other.label}`" for other in nodes]))
                yield Finding(Rule.BLUEPRINT_MISMATCH, place.file, place.line, message)

    def _with_twins(self, nodes: set[Node]) -> set[Node]:
        """Several nodes may name one declaration."""
        declarations = (d for node in nodes for d in self._proofs.of(node).values())
        return nodes | {twin for d in declarations for twin in self._proofs.owners[d.name]}


def _below(graph: Mapping[Node, list[Node]], start: Node) -> set[Node]:
    reached, pending = set[Node](), [start]
    while pending:
        fresh = set(graph[pending.pop()]) - reached
        reached |= fresh
        pending += fresh
    return reached


def _circles(graph: Mapping[Node, list[Node]]) -> Iterator[list[Node]]:
    """Circles with no arrow in common, each ending where it starts."""
    left = {node: list(dict.fromkeys(below)) for node, below in graph.items()}
    while True:
        try:
            return TopologicalSorter(left).prepare()
        except CycleError as error:
            circle: list[Node] = error.args[1][::-1]
        for user, used in pairwise(circle):
            left[user].remove(used)
        yield circle
