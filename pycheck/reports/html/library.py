"""The Lean sources as the pages show them, and the addresses of things in the report."""

import re
from dataclasses import dataclass

from markupsafe import Markup

from pycheck.builds.scope import scan_project
from pycheck.crosscheck.results import CrosscheckResult, DefinitionResult
from pycheck.errors import PycheckError
from pycheck.lean.source.declarations import SourceDeclaration
from pycheck.lean.terms import constants, subterms
from pycheck.project import SETTINGS_FILE, Project
from pycheck.reports.html.highlight import highlighted
from pycheck.textfiles import read_text


def slug(name: str) -> str:
    """Safe as an id, an address and a file name, and different for different names.

    >>> slug("thm:main"), slug("a/Ω")
    ('thm:main', 'a~2f~~3a9~')
    """
    return re.sub(r"[^A-Za-z0-9._:-]", lambda character: f"~{ord(character[0]):x}~", name)


@dataclass(frozen=True)
class SourceFile:
    module: str
    file: str
    text: str

    @property
    def page(self) -> str:
        return f"source/{slug(self.module)}.html"

    @property
    def line_count(self) -> int:
        return self.text.removesuffix("\n").count("\n") + 1

    def lines(self) -> list[Markup]:
        return highlighted(self.text).split("\n")[: self.line_count]


class Library:
    def __init__(self, project: Project, result: CrosscheckResult) -> None:
        self.recorded = result.record.declarations
        self.written = scan_project(project, result.record).declarations
        self.files = {
            file: SourceFile(module, file, read_text(path, file))
            for module, path in project.modules(result.record).items()
            for file in [project.relative(path)]
        }
        self.challenge = _challenge(project)
        self.compared: dict[str, list[DefinitionResult]] = {}
        for checked in result.definitions:
            self.compared.setdefault(checked.definition.lean, []).append(checked)
        reached = {name for c in result.claims for t in c.theorems for name in t.definitions}
        # A definition that Lean generated has no text to show.
        self.definitions = {
            name: declaration
            for name, declaration in self.written.items()
            if name in reached or name in self.compared
        }

    def address(self, file: str, line: int) -> str | None:
        source = self.files.get(file)
        return f"{source.page}#L{min(line, source.line_count)}" if source else None

    def statement(self, name: str) -> Markup:
        return highlighted(self.written[name].header, self._links(name))

    def definition(self, name: str) -> Markup:
        return highlighted(self.written[name].text, self._links(name))

    def docstring(self, name: str) -> str:
        return _docstring(self.written[name])

    def _links(self, name: str) -> dict[str, str]:
        """Only what the elaborated term mentions is linked, and never a bound variable's name."""
        declaration = self.recorded.get(name)
        terms = [t for t in (declaration.type, declaration.body) if t] if declaration else []
        bound = {node.data for term in terms for node in subterms(term) if node.parts}
        links = {}
        for used in sorted({c for term in terms for c in constants(term)} - {name}):
            parts = used.split(".") if used in self.definitions else []
            for spelling in {".".join(parts[i:]) for i in range(len(parts))} - bound:
                links[spelling] = f"#definition-{slug(used)}"
        return links


def _challenge(project: Project) -> SourceFile | None:
    file = project.settings.challenge
    if file is None:
        return None
    path = project.root / file
    if path.suffix != ".lean" or not path.is_file():
        raise PycheckError(f"`challenge` names {file}, which is no Lean file", SETTINGS_FILE)
    return SourceFile(f"{path.stem}-statement", file, read_text(path, file))


def _docstring(declaration: SourceDeclaration) -> str:
    source = declaration.source
    # In the masked text, the comments before a declaration are blanks.
    gap = source.text[len(source.masked[: declaration.start].rstrip()) : declaration.start]
    _, opened, comment = gap.rstrip().rpartition("/--")
    return comment[:-2].strip() if opened and comment.endswith("-/") else ""
