"""Which claims each proof rests on, read from the record."""

from collections.abc import Iterable, Mapping, Sequence

from pycheck.lean.record.model import Declaration

Graph = dict[str, list[str]]
"""Each node, with the nodes that it rests on."""


def claim_graph(
    theorems: Mapping[str, Sequence[str]], declarations: Mapping[str, Declaration]
) -> Graph:
    """From each label's theorems, follow unclaimed lemmas as far as the next claimed ones."""
    owners: dict[str, list[str]] = {}
    for label, names in theorems.items():
        for name in names:
            owners.setdefault(name, []).append(label)
    graph, position = {}, {label: index for index, label in enumerate(theorems)}
    for label, names in theorems.items():
        pending, seen, reached = list(names), set(names), set[str]()
        while pending:
            for used in declarations[pending.pop()].uses:
                if used not in seen and used in declarations:
                    seen.add(used)
                    reached.update(owners.get(used, ()))
                    pending += [] if used in owners else [used]
        graph[label] = sorted(reached, key=position.__getitem__)
    return graph


def beneath(graph: Graph, starts: Iterable[str]) -> set[str]:
    """All that they rest on, by one arrow or more."""
    reached, pending = set[str](), [start for start in starts if start in graph]
    while pending:
        fresh = set(graph[pending.pop()]) - reached
        reached |= fresh
        pending += fresh
    return reached


def in_circles(graph: Graph) -> list[str]:
    """No theorem rests on itself, but claims of several theorems may rest on each other."""
    return [node for node in graph if node in beneath(graph, [node])]


def users(graph: Graph) -> Graph:
    """The graph with its edges turned round."""
    turned: Graph = {node: [] for node in graph}
    for user, below in graph.items():
        for used in below:
            turned[used].append(user)
    return turned
