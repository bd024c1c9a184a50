"""What a project keeps of its paper: labels, kinds, numbers and hashes, and none of the words."""

import json
import tempfile
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from pycheck.crosscheck.paper.tex.document import Document, Kind, Passage
from pycheck.crosscheck.paper.tex.wording import passage_hash, printed
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import OUTLINE_FILE, Project
from pycheck.textfiles import read_text

FORMAT_VERSION = 1


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Heading(_Stored):
    """One passage of the paper."""

    labels: tuple[str, ...] = ()
    kind: Kind
    name: str = ""
    number: str | None = None
    within: str | None = None
    """The key of the passage around it."""
    hash: str

    @property
    def key(self) -> str:
        return self.labels[0] if self.labels else self.printed

    @property
    def printed(self) -> str:
        return printed(self.kind, self.name, self.number) if self.number else ""

    @property
    def is_result(self) -> bool:
        return self.kind in ("theorem", "equation")

    @property
    def is_unknown(self) -> bool:
        """Whether it is a label in an environment that may or may not be a theorem or a display."""
        return self.kind == "other" and bool(self.name)

    def __str__(self) -> str:
        label = f"`{self.labels[0]}`" if self.labels else ""
        return f"{self.printed}, {label}," if label and self.number else label or self.printed


class Pairing(_Stored):
    """The hashes of a claim's words and of the paper's, when they were last read side by side."""

    claim: str
    paper: str


class Outline(_Stored):
    version: Literal[1]
    document_class: str
    passages: list[Heading]
    pairings: dict[str, Pairing] = Field(default_factory=dict)

    @cached_property
    def labelled(self) -> dict[str, Heading]:
        return {label: heading for heading in self.passages for label in heading.labels}

    @cached_property
    def _by_key(self) -> dict[str, Heading]:
        return {heading.key: heading for heading in self.passages}

    def around(self, heading: Heading) -> Iterator[Heading]:
        """The passages that hold it, from the inside out."""
        seen = {heading.key}
        while (outer := self._by_key.get(heading.within or "")) and outer.key not in seen:
            seen.add(outer.key)
            yield (heading := outer)


def headings_of(document: Document) -> dict[Heading, Passage]:
    """Each passage that has a label or a number."""
    found: dict[Passage, Heading] = {}
    for passage in document.passages:
        outer = passage.within
        while outer and outer not in found:
            outer = outer.within
        if passage.labels or passage.number:
            found[passage] = Heading(
                labels=tuple(passage.labels),
                kind=passage.kind,
                name=passage.name,
                number=passage.number,
                within=found[outer].key if outer else None,
                hash=passage_hash(passage),
            )
    return {heading: passage for passage, heading in found.items()}


def load_outline(project: Project) -> Outline | None:
    path = project.root / OUTLINE_FILE
    if not path.exists():
        return None
    advice = "restore it, or remove it and run `pycheck paper` with the paper at hand"
    try:
        data = json.loads(read_text(path, OUTLINE_FILE))
        version = data.get("version") if isinstance(data, dict) else None
        if isinstance(version, int) and version > FORMAT_VERSION:
            message = f"the format version is {version}, and this pycheck reads {FORMAT_VERSION}"
            raise PycheckError(f"{message}; upgrade pycheck", OUTLINE_FILE)
        return Outline.model_validate(data)
    except json.JSONDecodeError as error:
        raise PycheckError(
            f"not JSON: {error.msg}; {advice}", OUTLINE_FILE, error.lineno
        ) from error
    except ValidationError as error:
        problem = error.errors()[0]
        key = ".".join(map(str, problem["loc"])) or "the file"
        raise PycheckError(f"{key}: {problem['msg']}; {advice}", OUTLINE_FILE) from error


def stored_place(index: int) -> Place:
    """The line on which `write_outline` puts the passage with this index."""
    return Place(OUTLINE_FILE, 5 + index)


def write_outline(project: Project, outline: Outline) -> None:
    """One passage on each line, so that a diff shows what changed."""
    passages = (h.model_dump_json(exclude_defaults=True) for h in outline.passages)
    pairings = (
        f"{json.dumps(label, ensure_ascii=False)}: {pairing.model_dump_json()}"
        for label, pairing in outline.pairings.items()
    )
    lines = [
        "{",
        f' "version": {FORMAT_VERSION},',
        f' "document_class": {json.dumps(outline.document_class)},',
        ' "passages": [',
        ",\n".join(f"  {line}" for line in passages),
        " ],",
        ' "pairings": {',
        ",\n".join(f"  {line}" for line in pairings),
        " }",
        "}",
    ]
    with tempfile.TemporaryDirectory(prefix=".outline-", dir=project.root) as scratch:
        draft = Path(scratch, OUTLINE_FILE)
        draft.write_text("".join(f"{line}\n" for line in lines if line), encoding="utf-8")
        draft.replace((project.root / OUTLINE_FILE).resolve())
