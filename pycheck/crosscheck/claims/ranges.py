"""Turn a claim's ranges into its instances."""

from collections.abc import Mapping
from functools import cache

from jinja2 import TemplateError, UndefinedError
from jinja2.environment import TemplateExpression

from pycheck.crosscheck.claims.model import Ranges
from pycheck.crosscheck.claims.sandbox import Sandbox
from pycheck.crosscheck.claims.syntax import refusing_depth
from pycheck.errors import PycheckError
from pycheck.findings import Place

MAX_SIZE = 10_000
MAX_INSTANCES = 1_000_000


def instances(ranges: Ranges, bounds: Mapping[str, int], place: Place) -> list[dict[str, int]]:
    """Every assignment, smallest first. Both ends of a range count; no ranges give one instance.

    >>> instances({"n": "1..size", "s": "0..n // 2"}, {"size": 2}, Place("claims.yaml", 1))
    [{'n': 1, 's': 0}, {'n': 2, 's': 0}, {'n': 2, 's': 1}]
    """
    assignments: list[dict[str, int]] = [{}]
    for name, written in ranges.items():
        try:
            assignments = _extend(assignments, name, written, bounds)
        except UndefinedError as error:
            known = ", ".join([*bounds, *assignments[0]]) or "none"
            message = f"the range `{name}: {written}`: {error.message}; the names known are {known}"
            raise PycheckError(message, place.file, place.line) from error
        except (TemplateError, ArithmeticError, TypeError, ValueError, RecursionError) as error:
            message = f"the range `{name}: {written}`: {error}"
            raise PycheckError(message, place.file, place.line) from error
    return sorted(assignments, key=lambda sizes: max(map(abs, sizes.values()), default=0))


def _extend(
    assignments: list[dict[str, int]], name: str, written: str, bounds: Mapping[str, int]
) -> list[dict[str, int]]:
    ends = [_compile(end.strip()) for end in written.split("..")]
    if len(ends) > 2:
        raise ValueError("write `low..high` or one value")
    spans, total = [], 0
    for assignment in assignments:
        values = [_size(end, {**bounds, **assignment}) for end in ends]
        spans.append(range(values[0], values[-1] + 1))
        total += len(spans[-1])
        if total > MAX_INSTANCES:
            raise ValueError(f"it gives more than the limit of {MAX_INSTANCES:,} instances")
    return [
        {**assignment, name: value}
        for assignment, span in zip(assignments, spans, strict=True)
        for value in span
    ]


@cache
@refusing_depth()
def _compile(expression: str) -> TemplateExpression:
    if not expression or expression.startswith("."):
        raise ValueError("write `low..high` or one value")
    return Sandbox().compile_expression(expression, undefined_to_none=False)


def _size(expression: TemplateExpression, names: dict[str, int]) -> int:
    value = expression(names)
    if type(value) is not int:
        # Formatting an undefined name raises the error that names it.
        raise ValueError(f"`{value}` is not a whole number; to divide, use `//`")
    if abs(value) > MAX_SIZE:
        raise ValueError(f"the size {value} is past the limit of {MAX_SIZE:,}")
    return value
