"""Have Graphviz draw a graph in rows: each node stands below those that it rests on."""

import warnings
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from pygraphviz import AGraph
from rich.cells import cell_len

from pycheck.reports.html.dependencies import Graph

NODE_HEIGHT, ROW_GAP, GAP, MARGIN = 26, 30, 6, 8
ROW_WIDTH = 560
"""The pixels that one row's nodes may take, unless the graph is large. Edges take as many again."""
CHARACTER_WIDTH, PADDING = 7.3, 12
_POLISHED_NODES = 200
"""A larger graph gets fewer rounds of improvement, or it would take minutes."""
_INCH = 72
"""Graphviz takes sizes in inches and gives places in points, which become our pixels."""


@dataclass(frozen=True)
class Node:
    label: str
    x: float
    y: float
    width: float
    height: float = NODE_HEIGHT


@dataclass(frozen=True)
class Edge:
    used: str
    user: str
    path: str


@dataclass(frozen=True)
class Drawing:
    nodes: list[Node]
    edges: list[Edge]
    width: float
    height: float


def draw(graph: Graph, captions: Mapping[str, str] | None = None) -> Drawing:
    """A node is as wide as its caption or label. Each edge that the others imply is left out."""
    # Graphviz sees only numbers, so no label is read as its syntax or measured in its fonts.
    labels, numbers = list(graph), {label: number for number, label in enumerate(graph)}
    texts = (captions[label] if captions else label for label in labels)
    widths = [cell_len(text) * CHARACTER_WIDTH + PADDING for text in texts]
    dot = AGraph(directed=True, nodesep=GAP / _INCH, ranksep=ROW_GAP / _INCH)
    dot.add_nodes_from(numbers.values())
    dot.add_edges_from((numbers[used], numbers[user]) for user in graph for used in graph[user])
    # It warns of a cycle, which claims of several theorems may form.
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        dot.tred()
    room = max(ROW_WIDTH, (sum(widths) * (NODE_HEIGHT + ROW_GAP)) ** 0.5)
    # Nodes with no edge are stacked, by invisible ones.
    dot.unflatten(f"-c{int(sum(widths) / room) + 1}")
    for node in dot:
        size = {"width": widths[int(node)] / _INCH, "height": NODE_HEIGHT / _INCH}
        node.attr.update(size, shape="box", label="", fixedsize=True)
    effort = min(1, _POLISHED_NODES / len(graph))
    dot.graph_attr.update(nslimit=effort, mclimit=effort)
    _narrow(dot, widths, room)
    dot.layout("dot")
    left, bottom, right, top = map(float, dot.graph_attr["bb"].split(","))

    def place(point: str) -> tuple[float, float]:
        x, y = map(float, point.split(","))
        return round(x - left + MARGIN, 1), round(top - y + MARGIN, 1)

    nodes = [
        Node(label, *place(dot.get_node(n).attr["pos"]), widths[n]) for label, n in numbers.items()
    ]
    edges = []
    for edge in filter(lambda edge: edge.attr["style"] != "invis", dot.edges()):
        start, *curve = ("{} {}".format(*place(point)) for point in edge.attr["pos"].split())
        edges.append(
            Edge(labels[int(edge[0])], labels[int(edge[1])], f"M{start}C{' '.join(curve)}")
        )
    return Drawing(nodes, edges, right - left + 2 * MARGIN, top - bottom + 2 * MARGIN)


def _narrow(dot: AGraph, widths: list[float], room: float) -> None:
    """Graphviz knows no page's width. From the top, move down what a row has no room for."""
    dot.layout("dot")
    heights = {node: float(node.attr["pos"].split(",")[1]) for node in dot}
    top = max(heights.values())
    rows, filled = dict[str, int](), defaultdict[int, float](float)
    for node in sorted(dot, key=lambda node: (-heights[node], -dot.out_degree(node))):
        first = round((top - heights[node]) / (NODE_HEIGHT + ROW_GAP))
        row = max([first, *(rows[other] + 1 for other in dot.neighbors(node) if other in rows)])
        while filled[row] and filled[row] + widths[int(node)] > room:
            row += 1
        rows[node] = row
        filled[row] += widths[int(node)] + GAP
    for edge in dot.edges():
        edge.attr.update(minlen=abs(rows[edge[1]] - rows[edge[0]]), arrowhead="none")
    dot.graph_attr.update(ratio="compress", size=f"{room / _INCH},{len(rows)}")
