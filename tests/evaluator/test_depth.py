"""A recursion through a collection goes as deep on every Python. Some limit nested calls of C."""

import pytest

from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.types.numbers import NAT

CALLS = {
    "List.map": lambda run, f: run(f, (0,))[0],
    "Multiset.map": lambda run, f: run(f, (0,))[0],
    "List.filter": lambda run, f: len(run(f, (0,))),
    "Finset.filter": lambda run, f: len(run(f, (0,))),
    "List.foldl": lambda run, f: run(lambda _: f, 0, (0,)),
    "List.foldr": lambda run, f: run(lambda _: f, 0, (0,)),
    "Finset.fold": lambda run, f: run(lambda x: lambda total: x + total, 0, f, (0,)),
    "Finset.image": lambda run, f: run(NAT, f, (0,))[0],
    "Finset.sum": lambda run, f: run(NAT)((0,), f),
    "Finset.prod": lambda run, f: run(NAT)((0,), f),
}


@pytest.mark.parametrize("name", CALLS)
def test_a_recursion_may_pass_through(name):
    def descend(depth):
        return CALLS[name](PRIMITIVES[name].function, lambda _: descend(depth - 1)) if depth else 1

    with refusing():
        assert descend(2000) == 1
