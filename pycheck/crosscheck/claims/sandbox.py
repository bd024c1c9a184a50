"""Jinja2's sandbox, narrowed so that a claims file cannot exhaust time or memory either."""

from collections.abc import Mapping, Sized
from typing import Any

from jinja2 import DictLoader, StrictUndefined
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context, LoopContext, Macro

from pycheck.crosscheck.claims.syntax import MathEnvironment

MAX_TEXT_LENGTH = 100_000
MAX_LOOP_STEPS = 100_000
MAX_NUMBER_BITS = 4096

# Filters such as `center` and `format` can allocate any amount in one call.
_FILTERS = ("abs", "default", "first", "int", "join", "last", "length", "list", "lower")
_MORE_FILTERS = ("max", "min", "replace", "reverse", "string", "trim", "upper")


class Sandbox(MathEnvironment):
    intercepted_binops = frozenset({"*", "**", "%"})

    def __init__(self, templates: Mapping[str, str] | None = None) -> None:
        super().__init__(
            loader=DictLoader(templates or {}), undefined=StrictUndefined, optimized=False
        )
        self._loop_steps = 0
        self.filters = {name: self.filters[name] for name in _FILTERS + _MORE_FILTERS}
        self.globals = {"min": min, "max": max, "range": self._range}

    def _range(self, *bounds: int) -> range:
        steps = range(*bounds)
        self._loop_steps += len(steps)
        if self._loop_steps > MAX_LOOP_STEPS:
            raise SecurityError(f"loops run past the limit of {MAX_LOOP_STEPS:,} steps")
        return steps

    def is_safe_callable(self, obj: Any) -> bool:
        return isinstance(obj, Macro | LoopContext) or obj in self.globals.values()

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if isinstance(left, Sized) or isinstance(right, Sized):
            raise SecurityError(f"`{operator}` applies to numbers only")
        if isinstance(left, int) and isinstance(right, int):
            bits = left.bit_length()
            if (bits * right if operator == "**" else bits + right.bit_length()) > MAX_NUMBER_BITS:
                raise SecurityError(f"a number exceeds the limit of {MAX_NUMBER_BITS} bits")
        return super().call_binop(context, operator, left, right)
