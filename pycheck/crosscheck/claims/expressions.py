"""The expressions of `where`, `value` and `left`, in exact arithmetic."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from numbers import Integral, Rational
from typing import Any

from flint import fmpq, fmpz
from jinja2 import StrictUndefined, Undefined, nodes
from jinja2.environment import TemplateExpression
from jinja2.runtime import Context

from pycheck.crosscheck.claims.syntax import MathEnvironment, MathParser, refusing_depth

MAX_POWER_BITS = 10_000_000

BUILT_IN = {"min": min, "max": max, "abs": abs, "range": range}


def _operand(value: Any) -> Any:
    """Python would find a function unequal to every number, and a `Fraction` to FLINT's."""
    if isinstance(value, Undefined):
        raise ValueError(str(value) or "an `if` has no `else`")
    if isinstance(value, Rational) and not isinstance(value, Integral):
        return fmpq(int(value.numerator), int(value.denominator))
    if hasattr(value, "__name__") and callable(value):
        raise TypeError(f"`{value.__name__}` is a function; give it its arguments")
    return value


class _ExactParser(MathParser):
    def parse_primary(self, with_namespace: bool = False) -> nodes.Expr:
        node = super().parse_primary(with_namespace)
        if isinstance(node, nodes.Const) and isinstance(node.value, float):
            return _filtered(nodes.Const(repr(node.value)), "decimal")
        return node

    def parse_or(self) -> nodes.Expr:
        return _checked(super().parse_or())


def _checked(node: nodes.Expr) -> nodes.Expr:
    """Pass each operand of a connective or a comparison through `_operand`."""

    def operand(part: nodes.Expr) -> nodes.Expr:
        return _filtered(_checked(part), "operand")

    if isinstance(node, nodes.And | nodes.Or):
        node.left, node.right = operand(node.left), operand(node.right)
    elif isinstance(node, nodes.Not):
        node.node = operand(node.node)
    elif isinstance(node, nodes.Compare):
        node.expr = operand(node.expr)
        for comparison in node.ops:
            comparison.expr = operand(comparison.expr)
    return node


def _filtered(node: nodes.Expr, name: str) -> nodes.Expr:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


class _Exact(MathEnvironment):
    parser = _ExactParser
    intercepted_binops = frozenset({"+", "-", "*", "/", "**"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        left, right = _operand(left), _operand(right)
        if isinstance(left, int | fmpz) and isinstance(right, int | fmpz):
            if operator == "/":
                quotient = fmpq(left, right)
                return int(quotient.p) if quotient.q == 1 else quotient
            if operator == "**":
                if (left.bit_length() - 1) * abs(int(right)) > MAX_POWER_BITS:
                    raise OverflowError(f"a power is past the limit of {MAX_POWER_BITS:,} bits")
                left = fmpq(left) if right < 0 else left
        return super().call_binop(context, operator, left, right)


_ENVIRONMENT = _Exact(undefined=StrictUndefined, optimized=False)
_ENVIRONMENT.globals.update(BUILT_IN)
_ENVIRONMENT.filters.update(operand=_operand, decimal=lambda text: _operand(Fraction(text)))


@dataclass(frozen=True)
class Expression:
    """One expression, parsed.

    >>> parse("-n ** 2 + 1 / 2")({"n": 3})
    -17/2
    """

    names: frozenset[str]
    numerals: frozenset[int]
    spells_none: bool
    _run: TemplateExpression

    def __call__(self, names: Mapping[str, Any]) -> Any:
        return _operand(self._run({name: names[name] for name in self.names if name in names}))


@cache
@refusing_depth()
def parse(source: str) -> Expression:
    tree = nodes.Output([_ENVIRONMENT.parse_expression(source)])
    constants = [node.value for node in tree.find_all(nodes.Const)]
    return Expression(
        frozenset(node.name for node in tree.find_all(nodes.Name)),
        frozenset(value for value in constants if type(value) is int),
        None in constants,
        _ENVIRONMENT.compile_expression(source, undefined_to_none=False),
    )
