"""The pictures and tables that a project adds to its report."""

from collections.abc import Sequence
from dataclasses import dataclass

from pycheck.crosscheck.comparing.counterpart import load_module, reporting
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import SETTINGS_FILE, Project


@dataclass(frozen=True)
class Figure:
    """Title, caption and cells are text, with TeX between `$` signs."""

    title: str
    caption: str = ""
    svg: str = ""
    """One `<svg>` element, drawn for a white page. It enters the report as it stands."""
    table: Sequence[Sequence[object]] = ()
    """Rows of cells; the first row and the first column are headings."""


def project_figures(project: Project) -> list[Figure]:
    setting = project.settings.figures
    if setting is None:
        return []
    module, _, function = setting.rpartition(":")
    if not module or not function:
        message = f"`figures` must be `module:function` or `file.py:function`, not `{setting}`"
        raise PycheckError(message, SETTINGS_FILE)
    with reporting(f"drawing the figures with `{setting}`", Place(SETTINGS_FILE, 1)):
        figures = list(getattr(load_module(project, module), function)())
        for figure in figures:
            if not isinstance(figure, Figure):
                raise TypeError(f"it gave a {type(figure).__name__}, not a {__name__}.Figure")
    return figures
