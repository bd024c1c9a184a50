"""The parts of the report: formulas, values, the graph and this paper's figures."""

import re
from collections import Counter
from itertools import combinations
from types import SimpleNamespace

import pytest
from flint import fmpq, fmpq_poly
from hypothesis import given, settings
from hypothesis import strategies as st

from pycheck import reference
from pycheck.counting.figures import table_of_counts
from pycheck.counting.sampling import random_asm
from pycheck.reference.enumeration import all_asms
from pycheck.reports.html.dependencies import claim_graph, in_circles
from pycheck.reports.html.highlight import highlighted
from pycheck.reports.html.layout import draw
from pycheck.reports.html.mathml import typeset, typeset_value
from pycheck.values import Terms, exact

LABELS = [f"eq:{'long' * (k % 6)}{k}" for k in range(14)]


@st.composite
def graphs(draw, acyclic=False):
    labels = LABELS[: draw(st.integers(1, len(LABELS)))]
    return {
        label: [
            labels[j]
            for j in sorted(draw(st.sets(st.integers(0, len(labels) - 1), max_size=3)))
            if (j < i if acyclic else j != i)
        ]
        for i, label in enumerate(labels)
    }


def test_a_formula_that_fails_stays_text():
    assert typeset(r"see $\unknown{x}$, or pay $5").striptags() == r"see $\unknown{x}$, or pay $5"


@pytest.mark.parametrize(
    ("formula", "element"),
    [(r"$\widetilde L^T$", "<mover"), (r"$\sum_{\substack{i<j\\ j<{n}}} a$", "<mtable")],
)
def test_commands_that_the_converter_lacks_are_set(formula, element):
    assert element in typeset(formula) and "\\" not in typeset(formula)


def test_a_formula_may_break_after_an_operator_but_not_inside_parentheses():
    pieces = typeset(r"$a=-(b+c)+\frac{d+e}{f}$.").split("<wbr>")
    assert [piece.striptags() for piece in pieces] == ["a=", "−(b+c)+", "d+ef."]


@pytest.mark.parametrize(
    ("value", "tokens"),
    [
        (fmpq(-35, 4), "− 35 4"),
        (fmpq_poly([-1, 0, 1, -2]), "− 1 + x 2 − 2 x 3"),
        (fmpq_poly([]), "0"),
        (Terms({(1, 2): fmpq(3)}), "3 x y 2"),
        ([[1, 2], [3, 4]], "1 2 3 4"),
        (list(range(20)), "0 1 2 3 4 5 6 7 8 ⋯"),
        (10**30, "10000000…0000 (31 digits)"),
        (True, "true"),
        ("<b>", "&lt;b&gt;"),
    ],
)
def test_values_are_set_exactly(value, tokens):
    assert re.sub("<[^>]*>", " ", typeset_value(exact(value))).split() == tokens.split()


@given(st.text('ab 𝓔.«»"/-\n<&\t', max_size=30))
def test_highlighting_keeps_the_text(code):
    html = highlighted(code, {"a": "#a"})
    assert type(html)(re.sub("<[^>]*>", "", html)).unescape() == code


def test_dependencies_pass_through_unclaimed_lemmas_only():
    uses = {"main": ["step", "twin"], "twin": [], "step": ["key"], "key": ["base"], "base": []}
    declarations = {name: SimpleNamespace(uses=used) for name, used in uses.items()}
    theorems = {"thm": ["main", "twin"], "lem": ["key"], "eq": ["base"]}
    assert claim_graph(theorems, declarations) == {"thm": ["lem"], "lem": ["eq"], "eq": []}


def test_only_the_members_of_a_circle_are_in_it():
    assert in_circles({"top": ["a"], "a": ["b"], "b": ["a", "base"], "base": []}) == ["a", "b"]


def reaches(edges, start, goal):
    reached = [start]
    for node in reached:
        reached += [b for a, b in edges if a == node and b not in reached]
    return goal in reached


@settings(max_examples=40, deadline=None)
@given(graphs())
def test_any_graph_is_drawn_with_every_path_and_without_overlap(graph):
    drawing = draw(graph)
    assert [node.label for node in drawing.nodes] == list(graph)
    edges = {(edge.user, edge.used) for edge in drawing.edges}
    assert all(used in graph[user] for user, used in edges)
    assert all(reaches(edges, user, used) for user in graph for used in graph[user])
    assert all(n.width / 2 <= n.x <= drawing.width - n.width / 2 for n in drawing.nodes)
    for a, b in combinations(drawing.nodes, 2):
        assert a.y != b.y or abs(a.x - b.x) > (a.width + b.width) / 2


@settings(max_examples=40, deadline=None)
@given(graphs(acyclic=True))
def test_a_claim_stands_below_what_it_uses_and_no_edge_is_spare(graph):
    drawing = draw(graph)
    heights = {node.label: node.y for node in drawing.nodes}
    assert all(heights[used] < heights[user] for user in graph for used in graph[user])
    edges = {(edge.user, edge.used) for edge in drawing.edges}
    assert not any(reaches(edges - {edge}, *edge) for edge in edges)


@pytest.mark.parametrize("used", [[], ["base"]])
def test_many_claims_side_by_side_take_several_rows_and_graphviz_is_silent(used, capfd):
    drawing = draw({"base": [], **{f'eq:"{k}\\N': used for k in range(60)}})
    assert drawing.width < sum(node.width for node in drawing.nodes) / 2
    assert capfd.readouterr() == ("", "")


def test_the_table_of_counts_agrees_with_the_enumeration():
    for n, *cells in table_of_counts().table[1:]:
        for s, cell in enumerate(cells[: int(n) + 1]):
            assert int(cell.replace(",", "") or 0) == reference.B(int(n), s)


def test_the_sampler_meets_each_small_matrix_about_equally_often():
    seen = Counter(str(random_asm(3, seed)) for seed in range(350))
    assert seen.keys() == set(map(str, all_asms(3)))
    assert all(30 < times < 70 for times in seen.values())
