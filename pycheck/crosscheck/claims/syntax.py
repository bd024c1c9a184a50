"""Jinja2's expressions, read with the precedence of mathematics."""

from collections.abc import Iterator
from contextlib import contextmanager

from jinja2 import nodes
from jinja2.environment import TemplateExpression
from jinja2.parser import Parser
from jinja2.sandbox import ImmutableSandboxedEnvironment

_SIGNS = {"sub": nodes.Neg, "add": nodes.Pos}


class MathParser(Parser):
    """Jinja2 itself reads `-n ** 2` as `(-n) ** 2`, and `2 ** 3 ** 2` as `(2 ** 3) ** 2`."""

    def parse_pow(self) -> nodes.Expr:
        line = self.stream.current.lineno
        if self.stream.current.type in _SIGNS:
            return _SIGNS[next(self.stream).type](self.parse_pow(), lineno=line)
        base = self.parse_unary()
        return (
            nodes.Pow(base, self.parse_pow(), lineno=line) if self.stream.skip_if("pow") else base
        )


class MathEnvironment(ImmutableSandboxedEnvironment):
    """Pass it `optimized=False`: folding constants would turn `(-1) ** n` into `-1 ** n`."""

    parser: type[MathParser] = MathParser

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        return self.parser(self, source, name, filename).parse()

    def parse_expression(self, source: str) -> nodes.Expr:
        parser = self.parser(self, source, state="variable")
        expression = parser.parse_expression()
        if not parser.stream.eos:
            parser.fail(f"unexpected `{parser.stream.current.value}` after the expression")
        expression.set_environment(self)
        return expression

    def compile_expression(self, source: str, undefined_to_none: bool = True) -> TemplateExpression:
        result = nodes.Assign(
            nodes.Name("result", "store"), self.parse_expression(source), lineno=1
        )
        template = self.from_string(nodes.Template([result], lineno=1))
        return TemplateExpression(template, undefined_to_none)


@contextmanager
def refusing_depth() -> Iterator[None]:
    """Jinja2 nests each operator in the next, and Python limits the brackets of its output."""
    try:
        yield
    except (RecursionError, SyntaxError) as error:
        if isinstance(error, SyntaxError) and "nested" not in error.msg:
            raise
        raise ValueError("it nests too many brackets or operators; shorten it") from error
