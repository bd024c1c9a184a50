"""Load a project's claims files."""

import re
from collections.abc import Iterable
from pathlib import Path

from pycheck.crosscheck.claims.model import Section
from pycheck.documents.loading import load_document
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import CLAIMS_FOLDER, Project


def claims_files(project: Project) -> list[Path]:
    """The claims files, with `2-…` before `10-…`."""
    files = [
        path
        for path in (project.root / CLAIMS_FOLDER).glob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
    ]
    return sorted(files, key=lambda path: re.sub(r"\d+", lambda n: n[0].zfill(9), path.name))


def unread_files(project: Project) -> list[Path]:
    """What looks like a claims file, but lies in a subfolder or has another ending."""
    folder, read = project.root / CLAIMS_FOLDER, set(claims_files(project))
    return sorted(
        path
        for path in folder.rglob("*")
        if re.search(r"\.ya?ml\b", path.name, re.IGNORECASE) and path not in read
        if not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


def load_sections(project: Project) -> list[Section]:
    files = claims_files(project)
    if not files:
        raise PycheckError(
            "no claims file (*.yaml) is here; restore them, or draft them with `pycheck init`",
            str(project.root / CLAIMS_FOLDER),
        )
    sections = [load_document(path, project.relative(path), Section) for path in files]
    definitions = [definition for section in sections for definition in section.definitions]
    _refuse_duplicates("label", ((c.label, c.place) for s in sections for c in s.claims))
    _refuse_duplicates("`show` name", ((d.show, d.place) for d in definitions if d.show))
    return sections


def _refuse_duplicates(what: str, entries: Iterable[tuple[str, Place]]) -> None:
    seen: dict[str, Place] = {}
    for name, place in entries:
        if first := seen.get(name):
            raise PycheckError(
                f"duplicate {what} `{name}`, first at {first.file}:{first.line}; rename one",
                place.file,
                place.line,
            )
        seen[name] = place
