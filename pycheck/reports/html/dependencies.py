"""Which claims each proof rests on, read from the record."""

from collections.abc import Mapping, Sequence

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


def users(graph: Graph) -> Graph:
    """The graph with its edges turned round."""
    turned: Graph = {node: [] for node in graph}
    for user, below in graph.items():
        for used in below:
            turned[used].append(user)
    return turned


def reaches(graph: Graph, start: str, goal: str) -> bool:
    pending, seen = [start], {start}
    while pending and goal not in seen:
        new = set(graph[pending.pop()]) - seen
        seen |= new
        pending += new
    return goal in seen


def transitively_reduced(graph: Graph) -> Graph:
    """Drop each edge that the others imply. Claims of several theorems can form a cycle.

    >>> transitively_reduced({"a": [], "b": ["a"], "c": ["a", "b"]})
    {'a': [], 'b': ['a'], 'c': ['b']}
    """
    reduced = {node: list(below) for node, below in graph.items()}
    for node, below in graph.items():
        for other in below:
            reduced[node].remove(other)
            if not reaches(reduced, node, other):
                reduced[node].append(other)
    return reduced
