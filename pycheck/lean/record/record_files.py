"""The record on disk: `index.json`, and one file for each module with one declaration a line.

One more file holds the definitions that the terms need from the libraries, also one a line.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pycheck.errors import PycheckError
from pycheck.lean.lake.targets import Layout, Target
from pycheck.lean.library import Library, read_terms
from pycheck.lean.record.model import Declaration, Module, Record
from pycheck.textfiles import read_text

FORMAT_VERSION = 3
READABLE_VERSIONS = (1, 2, 3)
INDEX = "index.json"
RENEW = "restore it from version control, or renew it with `pycheck record`"
DEFINITIONS = "library-definitions.jsonl"


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def seal(
    raw_dir: Path,
    sources: dict[str, tuple[str, str]],
    configuration: dict[str, str],
    layout: Layout | None = None,
    gaps: Mapping[str, list[int]] | None = None,
) -> dict[str, str]:
    """Join the exporter's output with the hashes of what it was built from."""
    files: dict[str, str] = {}
    modules: dict[str, dict[str, object]] = {}
    lean_version = ""
    for name, (file, source_hash) in sorted(sources.items()):
        text = files[f"{name}.jsonl"] = _fingerprinted(raw_dir / f"{name}.jsonl")
        lean_version = json.loads(text.partition("\n")[0])["lean"]
        modules[name] = {"file": file, "source": source_hash, "export": digest(text)}
        if gaps and gaps.get(name):
            modules[name]["gaps"] = gaps[name]
    if (raw_dir / "definitions.txt").exists():
        files[DEFINITIONS] = _merged(read_text(raw_dir / "definitions.txt"))
    index = {
        "version": FORMAT_VERSION,
        "lean": lean_version,
        "configuration": dict(sorted(configuration.items())),
        "layout": layout and asdict(layout),
        "definitions": digest(files[DEFINITIONS]) if DEFINITIONS in files else None,
        "modules": modules,
    }
    return {INDEX: json.dumps(index, indent=1, ensure_ascii=False) + "\n", **files}


def _fingerprinted(raw: Path) -> str:
    """The exporter spells each declaration out, and the record keeps only a hash of that."""
    lines = []
    with raw.open("rb") as stream:
        for fields in map(json.loads, stream):
            if "fingerprints" in fields:
                fields["fingerprints"] = [digest(text)[:32] for text in fields["fingerprints"]]
            lines.append(json.dumps(fields, ensure_ascii=False, separators=(",", ":")) + "\n")
    return "".join(lines)


def _merged(text: str) -> str:
    """Modules that were exported apart may give one name two meanings; it then has none."""
    lines: dict[str, str] = {}
    for line in text.split("\n")[:-1]:
        name = json.loads(line)["name"]
        if lines.setdefault(name, line) != line:
            lines[name] = json.dumps({"name": name}, ensure_ascii=False)
    return "".join(lines[name] + "\n" for name in sorted(lines))


def read_files(folder: Path) -> dict[str, str]:
    if not (folder / INDEX).is_file():
        raise PycheckError(f"the record is missing: {RENEW}", f"{folder.name}/{INDEX}")
    paths = [folder / INDEX, *sorted(folder.glob("*.jsonl"))]
    return {path.name: read_text(path) for path in paths}


def parse(files: dict[str, str], folder: str = "record") -> Record:
    place = f"{folder}/{INDEX}"
    with _malformed(place, None):
        index = json.loads(files[INDEX])
        if index["version"] not in READABLE_VERSIONS:
            raise PycheckError(
                f"record format {index['version']!r} is not known to this pycheck, "
                f"which reads formats 1 to {FORMAT_VERSION}; upgrade pycheck",
                place,
            )
        library = _library(index.get("definitions"), files, folder)
        modules = tuple(
            _module(name, entry, files, folder, index["version"], library)
            for name, entry in index["modules"].items()
        )
        layout = _layout(index["layout"]) if index.get("layout") else None
        configuration = dict(index["configuration"])
        return Record(str(index["lean"]), configuration, modules, layout, version=index["version"])


def _library(expected: str | None, files: dict[str, str], folder: str) -> Library | None:
    if expected is None:
        return None
    place, text = f"{folder}/{DEFINITIONS}", files.get(DEFINITIONS)
    if text is None:
        raise PycheckError(f"this file of the record is missing: {RENEW}", place)
    if digest(text) != expected:
        raise PycheckError(f"this is not the file that the exporter wrote: {RENEW}", place)
    return Library(map(json.loads, text.split("\n")[:-1]))


def _layout(fields: dict[str, Any]) -> Layout:
    targets = (
        Target(**target | {key: tuple(target[key]) for key in ("roots", "globs", "options")})
        for target in fields["targets"]
    )
    return Layout(tuple(targets), tuple(fields["examined"]))


@contextmanager
def _malformed(file: str, line: int | None) -> Iterator[None]:
    try:
        yield
    except json.JSONDecodeError as error:
        message = f"the record is not valid JSON ({error.msg}): {RENEW}"
        raise PycheckError(message, file, line or error.lineno) from error
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        cause = f"no field {error}" if isinstance(error, KeyError) else str(error)
        raise PycheckError(f"the record is malformed ({cause}): {RENEW}", file, line) from error


def _module(
    name: str,
    entry: dict[str, Any],
    files: dict[str, str],
    folder: str,
    version: int,
    library: Library | None,
) -> Module:
    place = f"{folder}/{name}.jsonl"
    text = files.get(f"{name}.jsonl")
    if text is None:
        raise PycheckError(f"this file of the record is missing: {RENEW}", place)
    header, *lines = text.rstrip("\n").split("\n")
    with _malformed(place, 1):
        imports = tuple(json.loads(header)["imports"])
    file = str(entry["file"])
    declarations = []
    for number, line in enumerate(lines, start=2):
        with _malformed(place, number):
            declarations.append(_declaration(json.loads(line), file, version, library))
    # A merge or a cut between two lines leaves valid JSON.
    if digest(text) != entry["export"]:
        raise PycheckError(f"this is not the file that the exporter wrote: {RENEW}", place)
    gaps = tuple(map(int, entry.get("gaps", ())))
    return Module(name, file, entry["source"], imports, tuple(declarations), gaps)


def _declaration(
    fields: dict[str, Any], file: str, version: int, library: Library | None
) -> Declaration:
    terms = read_terms(fields.get("terms", ()), library.homes if library else {})
    type_, body, span = fields.get("type"), fields.get("body"), fields.get("span")
    return Declaration(
        name=fields["name"],
        kind=fields["kind"],
        file=file,
        span=None if span is None else (span[0], span[1], span[2], span[3]),
        type=None if type_ is None else terms[type_],
        body=None if body is None else terms[body],
        axioms=tuple(fields["axioms"]),
        uses=tuple(fields["uses"]),
        premises=tuple(fields.get("premises", ())),
        flags=tuple(fields["flags"]),
        direct=None if version == 1 else tuple(fields.get("direct", ())),
        kernel_message=fields.get("kernel", ""),
        models=tuple(fields.get("models", ())),
        fingerprints=tuple(fields.get("fingerprints", ())),
    )
