"""What the Lean declarations of a node rest on."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from pycheck.crosscheck.paper.blueprint.nodes import Node
from pycheck.lean.names import user_name
from pycheck.lean.record.model import Declaration, Record

SORRY = "sorryAx"


@dataclass
class Support:
    """What is met on the way from some declarations to those of other nodes."""

    gaps: list[Declaration] = field(default_factory=list)
    borrowed: list[Declaration] = field(default_factory=list)
    """The declarations of other nodes."""


class Proofs:
    def __init__(self, record: Record, nodes: Iterable[Node]) -> None:
        self._recorded = record.declarations
        self._named = {user_name(name): d for name, d in self._recorded.items()} | self._recorded
        self.owners: dict[str, list[Node]] = {}
        for node in nodes:
            for declaration in self.of(node).values():
                self.owners.setdefault(declaration.name, []).append(node)

    def of(self, node: Node) -> dict[str, Declaration]:
        """Those of its names that the project declares."""
        return {name: self._named[name] for name in node.names if name in self._named}

    def support(self, node: Node, start: Iterable[Declaration]) -> Support:
        support, pending = Support(), list(start)
        seen = {declaration.name for declaration in pending}
        for declaration in pending:
            used = [self._recorded[name] for name in declaration.uses if name in self._recorded]
            if _has_gap(declaration, used):
                support.gaps.append(declaration)
            for other in (other for other in used if other.name not in seen):
                seen.add(other.name)
                is_borrowed = node not in self.owners.get(other.name, [node])
                (support.borrowed if is_borrowed else pending).append(other)
        return support

    def nodes_below(self, node: Node) -> list[Node]:
        borrowed = self.support(node, self.of(node).values()).borrowed
        return list(dict.fromkeys(n for used in borrowed for n in self.owners[used.name][:1]))


def _has_gap(declaration: Declaration, used: list[Declaration]) -> bool:
    if declaration.direct is not None:
        return SORRY in declaration.direct
    return SORRY in declaration.axioms and all(SORRY not in other.axioms for other in used)
