"""Find a project's paper: its TeX if that is at hand, else the stored outline."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from pycheck.crosscheck.paper.outline import (
    Heading,
    Outline,
    headings_of,
    load_outline,
    stored_place,
)
from pycheck.crosscheck.paper.tex.document import Passage
from pycheck.crosscheck.paper.tex.wording import in_words
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import OUTLINE_FILE, SETTINGS_FILE, Project


@dataclass
class Paper:
    outline: Outline
    """As the paper is now, if it is at hand, with the stored pairings."""
    stored: Outline | None
    file: str | None = None
    """The TeX that was read."""
    passages: dict[Heading, Passage] = field(default_factory=dict)

    def place(self, heading: Heading) -> Place:
        if self.file:
            return self.passages[heading].place
        return stored_place(self.outline.passages.index(heading))

    def words(self, heading: Heading) -> str:
        """The paper's own, with TeX between `$` signs. It needs the TeX."""
        passage = self.passages[heading]
        return in_words(passage.text, self._labelled, passage.kind == "equation")

    @cached_property
    def _labelled(self) -> dict[str, Passage]:
        return {label: self.passages[h] for label, h in self.outline.labelled.items()}


def open_paper(project: Project, given: Path | None = None) -> Paper | None:
    """`given` replaces `paper` of the settings. `None` means that the project has no paper."""
    stored, named = load_outline(project), project.settings.paper
    path = given or (project.root / named if named else None)
    if path is None or (given is None and not path.exists()):
        if named and not stored:
            raise PycheckError(
                f"`paper` names {named}, which is not there, and neither is {OUTLINE_FILE}; "
                "restore one of them, or give the TeX with --paper",
                SETTINGS_FILE,
            )
        return Paper(stored, stored) if stored else None
    if path.suffix.lower() == ".pdf":
        raise PycheckError("a PDF has no labels; give the paper's main TeX file", str(path))
    # plasTeX is slow to load, and a run on the outline has no use for it.
    from pycheck.crosscheck.paper.tex.reading import read_document

    document = read_document(path, project.root)
    passages = headings_of(document)
    outline = Outline(
        version=1,
        document_class=document.document_class,
        passages=list(passages),
        pairings=stored.pairings if stored else {},
    )
    return Paper(outline, stored, path.name, passages)
