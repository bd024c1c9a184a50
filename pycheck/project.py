"""A Lake project on disk, with its settings."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pycheck.documents.loading import load_document
from pycheck.errors import PycheckError
from pycheck.lean.lake.lakefile import LAKEFILES, read_lakefile
from pycheck.lean.names import join_name
from pycheck.lean.record.model import Record
from pycheck.lean.source.scanner import lean_files
from pycheck.settings import Settings
from pycheck.textfiles import source_hash

SETTINGS_FILE = "pycheck.yaml"
CLAIMS_FOLDER = "claims"
RECORD_FOLDER = "record"
OUTLINE_FILE = "paper-outline.json"
CONFIGURATION_FILES = ("lake-manifest.json", *LAKEFILES, "lean-toolchain")

_PACKAGE = Path(__file__).resolve().parent
BUNDLED = _PACKAGE / "bundled"


@dataclass(frozen=True)
class Project:
    root: Path
    settings: Settings
    is_confined: bool = False
    """Whether `sources` was written, and not guessed."""
    chosen_targets: tuple[str, ...] = ()
    """Those of `--target`, which replace both `targets` and `sources` of the settings."""

    @property
    def targets(self) -> tuple[str, ...]:
        """The Lake targets to examine; none means the default ones."""
        return self.chosen_targets or tuple(self.settings.targets)

    @property
    def record_folder(self) -> Path:
        return self.root / RECORD_FOLDER

    def relative(self, path: Path) -> str:
        """The path as findings and the record spell it."""
        return Path(os.path.relpath(path, self.root)).as_posix()

    def modules(self, record: Record | None = None) -> dict[str, Path]:
        """By name, the modules that the record has or lacks; else those of the sources folder."""
        if record is not None:
            files = {module.name: module.file for module in record.modules}
            paths = {n: self.root / f for n, f in (files | record.coverage.unbuilt).items()}
            return {name: path for name, path in sorted(paths.items()) if path.is_file()}
        folder = self.root / self.settings.sources
        if not folder.is_dir():
            raise PycheckError(
                f"the sources folder is missing; restore it, or set `sources` in {SETTINGS_FILE}",
                str(folder),
            )
        return {
            join_name(path.relative_to(folder).with_suffix("").parts): path
            for path in lean_files(folder)
        }

    def source_hashes(self, record: Record | None = None) -> dict[str, tuple[str, str]]:
        """For each module, its file and the hash of its text."""
        return {
            name: (self.relative(path), source_hash(path, self.relative(path)))
            for name, path in self.modules(record).items()
        }

    def configuration_hashes(self) -> dict[str, str]:
        return {
            name: source_hash(self.root / name, name)
            for name in CONFIGURATION_FILES
            if (self.root / name).exists()
        }


def open_project(path: Path | None = None, targets: Sequence[str] = ()) -> Project:
    """The project at `path`; by default the one around the working folder, else pycheck's own."""
    root = _default_root() if path is None else path.resolve()
    if not root.is_dir():
        raise PycheckError("not a folder; give the root of a Lake project", str(path))
    lakefile = read_lakefile(root)
    sources = lakefile.source_folder if lakefile else "."
    if (root / SETTINGS_FILE).exists():
        settings = load_document(root / SETTINGS_FILE, SETTINGS_FILE, Settings)
    elif lakefile is None:
        raise PycheckError(f"not a project: it has no lakefile and no {SETTINGS_FILE}", str(root))
    else:
        settings = Settings(title=root.name)
    is_confined = "sources" in settings.model_fields_set
    if not is_confined:
        settings.sources = sources
    elif not (root / settings.sources).is_relative_to(root):
        raise PycheckError("`sources` must be relative to the project", SETTINGS_FILE)
    for target in (*targets, *settings.targets):
        if not target.strip() or target.startswith("-"):
            raise PycheckError(f"`{target}` is not the name of a Lake target")
    return Project(root, settings, is_confined and not targets, tuple(targets))


def _default_root() -> Path:
    here = Path.cwd().resolve()
    for folder in (here, *here.parents, BUNDLED, _PACKAGE.parent):
        # A lakefile counts too: inside their own project, nobody means to audit another one.
        if any((folder / name).exists() for name in (SETTINGS_FILE, *LAKEFILES)):
            return folder
    raise PycheckError(f"found no {SETTINGS_FILE} here or above; pass --project DIR")
