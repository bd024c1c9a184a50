"""What is read from a LaTeX document."""

from dataclasses import dataclass, field
from typing import Literal

from pycheck.findings import Place

Kind = Literal["theorem", "equation", "section", "other"]
"""A theorem is any environment of that family; `other` is an item, a figure or the like."""

BOOK_CLASSES = frozenset(
    {"book", "report", "extbook", "extreport", "scrbook", "scrreprt", "memoir", "amsbook"}
)
KNOWN_CLASSES = BOOK_CLASSES | {"article", "extarticle", "scrartcl", "amsart", "amsproc"}
"""Those whose numbering is known. A journal's class may number in its own way."""

LITERAL = "\\literal "
"""Starts a token whose rest is verbatim text."""


@dataclass
class Marks:
    """The commands of leanblueprint in one statement or one proof."""

    place: Place
    lean: dict[str, Place] = field(default_factory=dict)
    uses: dict[str, Place] = field(default_factory=dict)
    leanok: Place | None = None
    mathlibok: bool = False


@dataclass(eq=False)
class Passage:
    """A part of the text that has a number, or may have a label."""

    kind: Kind
    place: Place
    name: str = ""
    """The word before its number, such as `Lemma`; empty if there is none, or it is not known.

    An `other` has a name only if it is a label in an unknown environment: that of the environment.
    """
    number: str | None = None
    environment: str = ""
    within: "Passage | None" = None
    """The theorem, or else the section, in which it stands."""
    labels: list[str] = field(default_factory=list)
    title: list[str] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    """Tokens, with the macros expanded."""
    marks: Marks | None = None
    proof: Marks | None = None


@dataclass
class Document:
    passages: list[Passage] = field(default_factory=list)
    document_class: str = ""
    packages: dict[str, str] = field(default_factory=dict)
    """The options of each."""
    stray: list[Marks] = field(default_factory=list)
    """Those of leanblueprint's commands that belong to no statement."""

    def labelled(self) -> dict[str, Passage]:
        """As in LaTeX, a label that is set twice means its last place."""
        return {label: passage for passage in self.passages for label in passage.labels}
