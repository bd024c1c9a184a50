"""A project's reference: its functions by name, and expressions over them."""

import importlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache, reduce
from types import ModuleType
from typing import Any

from jinja2 import StrictUndefined, meta
from jinja2.environment import TemplateExpression
from jinja2.sandbox import ImmutableSandboxedEnvironment

from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import SETTINGS_FILE, Project
from pycheck.suggestions import did_you_mean
from pycheck.textfiles import read_text

# Folding constants would turn `(-1) ** n` into `-1 ** n`.
_EXPRESSIONS = ImmutableSandboxedEnvironment(undefined=StrictUndefined, optimized=False)


class Reference:
    def __init__(self, project: Project) -> None:
        name = project.settings.reference
        with reporting(f"loading the reference `{name}`", Place(SETTINGS_FILE, 1)):
            module = None if name is None else load_module(project, name)
        self._names: dict[str, Any] = vars(module) if module else {}

    def function(self, path: str, place: Place) -> Callable[..., Any]:
        first, *rest = path.split(".")
        found = reduce(lambda owner, name: getattr(owner, name, None), rest, self._names.get(first))
        if not callable(found):
            hint = did_you_mean(path, self._names) if self._names else f"; see {SETTINGS_FILE}"
            raise PycheckError(f"the reference has no function `{path}`{hint}", *_at(place))
        function: Callable[..., Any] = found
        return function

    def evaluate(self, expression: str, variables: Mapping[str, Any], place: Place) -> Any:
        """A variable hides a function of the same name, which stays at `reference.<name>`."""
        with reporting(f"`{expression}` at {spell(variables)}", place):
            scope = {"min": min, "max": max, "reference": self._names}
            value = _compile(expression)({**scope, **self._names, **variables})
            # An undefined name raises its error only when it is used.
            return str(value) if isinstance(value, StrictUndefined) else value


@cache
def _compile(expression: str) -> TemplateExpression:
    return _EXPRESSIONS.compile_expression(expression, undefined_to_none=False)


@cache
def names_in(expression: str, place: Place) -> frozenset[str]:
    with reporting(f"`{expression}`", place):
        parsed = _EXPRESSIONS.parse("{{ " + expression + " }}")
        return frozenset(meta.find_undeclared_variables(parsed))


def load_module(project: Project, name: str) -> ModuleType:
    if not name.endswith(".py"):
        return importlib.import_module(name)
    path = project.root / name
    module = ModuleType(path.stem)
    module.__file__ = str(path)
    # Run from its text, so that a check leaves no bytecode in the project and never reads old one.
    exec(compile(read_text(path, name), str(path), "exec"), vars(module))
    return module


def _at(place: Place) -> tuple[str, int]:
    return place.file, place.line


def spell(variables: Mapping[str, object]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in variables.items()) or "its one instance"


@contextmanager
def reporting(what: str, place: Place) -> Iterator[None]:
    """The reference is the user's code, so any exception of it is bad input."""
    try:
        yield
    except PycheckError:
        raise
    except Exception as error:
        raise PycheckError(
            f"{what} failed: {type(error).__name__}: {error}", *_at(place)
        ) from error
