"""The other direction: the reference's small values as Lean examples, for the kernel to check."""

from collections.abc import Iterator
from textwrap import fill

from flint import fmpq
from jinja2 import Environment, StrictUndefined

from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.claims.model import Definition, Examples
from pycheck.crosscheck.comparing.definitions import paper_value
from pycheck.crosscheck.context import Context
from pycheck.errors import PycheckError
from pycheck.project import Project
from pycheck.values import Exact, Terms, plain

_FILE = Environment(undefined=StrictUndefined, keep_trailing_newline=True).from_string("""\
{% for module in imports %}import {{ module }}
{% endfor %}
/-!
# Values from the reference

Written by `pycheck examples`. Each right side was computed in Python, without Lean.
-/
{% for statement, proof in examples %}
{{ statement }} := by
  {{ proof }}
{% endfor %}""")


def examples_file(project: Project, imports: list[str]) -> str:
    context = Context.of(project, {}, next(iter(project.settings.profiles)))
    definitions = [d for section in load_sections(project) for d in section.definitions]
    examples = [e for d in definitions if d.examples for e in _examples(context, d, d.examples)]
    if not examples:
        raise PycheckError("no definition in the claims has `examples`; give one some")
    return _FILE.render(imports=imports, examples=examples)


def _examples(
    context: Context, definition: Definition, examples: Examples
) -> Iterator[tuple[str, str]]:
    place = definition.place
    if not (all_sizes := context.sizes(examples.instances, place)):
        message = f"the `examples` of `{definition.lean}` have no instance; widen their ranges"
        raise PycheckError(message, place.file, place.line)
    for sizes in all_sizes:
        arguments = [str(size) if size >= 0 else f"({size})" for size in sizes.values()]
        term = " ".join([definition.lean, *arguments])
        statement = _equation(term, paper_value(context, definition, sizes), definition)
        yield fill(f"example : {statement}", 94, subsequent_indent="    "), examples.proof


def _equation(term: str, value: Exact, definition: Definition) -> str:
    match value:
        case bool():
            return term if value else f"¬{term}"
        case fmpq():
            return f"{term} = {_literal(value)}"
        case Terms(coefficients) if {len(exponents) for exponents in coefficients} == {1}:
            # One coefficient past the degree shows where the polynomial ends.
            listed = [coefficients.get((k,), fmpq(0)) for k in range(len(plain(value)) + 1)]
            return f"∀ k : Fin {len(listed)}, ({term}).coeff k = {_literal(list(listed))} k"
        case [list(), *_]:
            return f"{term} = Matrix.of {_literal(value)}"
        case list():
            return f"{term} = {_literal(value)}"
    place = definition.place
    message = f"`{term}` is not a number, vector, matrix or polynomial in one variable"
    raise PycheckError(message, place.file, place.line)


def _literal(value: Exact) -> str:
    if isinstance(value, list):
        return f"![{', '.join(map(_literal, value))}]"
    return str(value).replace("/", " / ")
