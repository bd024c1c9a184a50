"""What is open at a point of a LaTeX document."""

from collections.abc import Callable
from dataclasses import dataclass, field

from pycheck.crosscheck.paper.tex.document import Marks, Passage
from pycheck.crosscheck.paper.tex.proofs import Proof
from pycheck.findings import Place

CLOSERS = {"{": "}", "$": "$", "$$": "$$", "\\[": "\\]", "\\begingroup": "\\endgroup"}


@dataclass
class Row:
    """The lines of a display since its last number."""

    start: int
    place: Place | None = None
    labels: list[str] = field(default_factory=list)
    tag: str | None = None
    is_numbered: bool = True


@dataclass
class Group:
    """An environment, a formula or a pair of braces that is open."""

    name: str
    place: Place
    start: int
    acts_as: str
    """Its name, or that of the display of amsmath which it is like."""
    passage: Passage | None = None
    row: Row | None = None
    marks: Marks | None = None
    theorems: list[Passage] = field(default_factory=list)
    """Those in it since the last heading, of which a proof that starts here proves one."""
    proof: Proof | None = None
    line_start: int = 0
    """Where the present line of a display starts, if it is not the first."""
    is_half: bool = False
    r"""Whether it was opened without `\begin`."""
    on_close: Callable[[], None] = lambda: None

    @property
    def opener(self) -> str:
        return self.name if self.name in CLOSERS else f"\\begin{{{self.name}}}"
