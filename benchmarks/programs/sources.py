"""The files of each collection, by name, from a clone of its repository."""

import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from random import Random

from pycheck.textfiles import read_text

_TASK = re.compile(r"(?m)^datasets/verina/verina_(\w+)/task\.lean$")
_PROOF = r"(?s)(-- !benchmark @start {0}\n).*?( *-- !benchmark @end {0}\b)"
_HAVE = re.compile(r"( *)(· +)?have\b.*")


def _git(clone: Path, *arguments: str) -> str:
    command = ["git", "-C", str(clone), *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def verina(clone: Path, commit: str, mended_by: str | None) -> dict[str, str]:
    """Without their proofs, which are for an older Lean, and with today's name for `mkArray`."""
    if mended_by:
        listing = _git(clone, "show", "--name-only", "--format=", mended_by)
    else:
        listing = _git(clone, "ls-tree", "-r", "--name-only", commit)
    texts = {}
    for task in _TASK.finditer(listing):
        text = re.sub(
            _PROOF.format("proof_aux"), r"\1\2", _git(clone, "show", f"{commit}:{task[0]}")
        )
        text = text.replace("Array.mkArray", "Array.replicate")
        texts[f"{task[1]}.lean"] = re.sub(_PROOF.format("proof"), r"\1  sorry\n\2", text)
    return texts


def vericoding(clone: Path, size: int, seed: int) -> dict[str, str]:
    paths = sorted((clone / "specs").glob("*.lean"))
    return {
        path.name: read_text(path) for path in Random(seed).sample(paths, min(size, len(paths)))
    }


def human_eval(clone: Path) -> dict[str, str]:
    """The finished files that have a `have` with a statement, each with `sorry` for its proof."""
    texts = {path.name: read_text(path) for path in sorted(clone.glob("HumanEvalLean/*.lean"))}
    sketches = {name: "\n".join(_sketched(text.split("\n"))) for name, text in texts.items()}
    return {
        name: sketch
        for name, sketch in sketches.items()
        if sketch != texts[name] and "sorry" not in texts[name]
    }


def _sketched(lines: list[str]) -> Iterator[str]:
    position = 0
    while position < len(lines):
        start, position = position, position + 1
        if not (found := _HAVE.fullmatch(lines[start])):
            yield lines[start]
            continue
        column = len(found[1]) + len(found[2] or "")
        while position < len(lines) and lines[position].startswith(" " * (column + 1)):
            position += 1
        block = "\n".join(lines[start:position])
        stated = _statement(block)
        yield f"{stated}:= sorry" if stated else block


def _statement(block: str) -> str | None:
    """What stands before the `:=` of a `have` that states its type."""
    depth, is_typed = 0, False
    for token in re.finditer(r":=|::|[:(\[{⟨)\]}⟩]|\blet\b", block):
        depth += (token[0] in "([{⟨") - (token[0] in ")]}⟩")
        if not depth and token[0] in (":=", "let"):
            return block[: token.start()] if is_typed and token[0] == ":=" else None
        is_typed |= not depth and token[0] == ":"
    return None
