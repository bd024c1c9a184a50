"""A project's reference: its functions by name, and expressions over them."""

import importlib
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import reduce
from types import ModuleType
from typing import Any

from pycheck.crosscheck.claims.expressions import BUILT_IN, Expression, parse
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import SETTINGS_FILE, Project
from pycheck.suggestions import did_you_mean
from pycheck.textfiles import read_text


class Reference:
    def __init__(self, project: Project) -> None:
        name = project.settings.reference
        with reporting(f"loading the reference `{name}`", Place(SETTINGS_FILE, 1)):
            module = None if name is None else load_module(project, name)
        self._names: dict[str, Any] = vars(module) if module else {}
        self.scope: dict[str, Any] = {**BUILT_IN, "reference": self._names, **self._names}
        """What an expression may name, besides the variables."""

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
        with reporting(lambda: f"`{expression}` at {spell(variables)}", place):
            return parsed(expression, place)(ChainMap(dict(variables), self.scope))


def parsed(expression: str, place: Place) -> Expression:
    with reporting(lambda: f"`{expression}`", place):
        return parse(expression)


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


def yielded_nothing(function: str, sizes: Sequence[Mapping[str, int]]) -> list[str]:
    """The remark on the sizes at which a generator of the reference was empty, if there are any."""
    more = f" and at {len(sizes) - 1:,} more" if len(sizes) > 1 else ""
    return [f"`{function}` yields nothing at {spell(first)}{more}" for first in sizes[:1]]


@contextmanager
def reporting(what: str | Callable[[], str], place: Place) -> Iterator[None]:
    """The reference is the user's code, so any exception of it is bad input.

    Pass a function for a text that is costly to make.
    """
    try:
        yield
    except PycheckError:
        raise
    except Exception as error:
        subject = what() if callable(what) else what
        message = f"{subject} failed: {type(error).__name__}: {error}"
        raise PycheckError(message, *_at(place)) from error
