"""Run lean4export."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.gate.second_kernel.export_file import ExportFile, spelt
from pycheck.gate.second_kernel.running import Deadline, started


class CannotShareError(PycheckError):
    """The modules declare the same name, so Lean cannot import them together."""


@dataclass(frozen=True)
class Lean4export:
    program: str
    root: Path
    variables: Mapping[str, str]
    """What Lake sets for the project."""

    def export(
        self,
        modules: Sequence[str],
        names: Sequence[str],
        target: Path,
        deadline: Deadline,
        progress: Callable[[str], None],
    ) -> ExportFile:
        """These declarations and all beneath them. Each one is sure to be in the result."""
        command = [self.program, *map(spelt, modules), "--", *map(spelt, names)]
        with started(command, target, self.root, self.variables) as running:
            while running.process.poll() is None:
                progress(f"exporting ({target.stat().st_size // 10**6} MB)")
                deadline.pause()
            errors = running.printed(running.errors)
            if running.process.returncode and "environment already contains" in errors:
                raise CannotShareError(str(running.failure("lean4export")))
            if running.process.returncode and "incompatible header" in errors:
                raise PycheckError("`lean4export` was built for another Lean than the project's")
            # After a panic Lean goes on with a made-up value, and exits with status 0.
            if running.process.returncode or "PANIC" in errors:
                raise running.failure("lean4export")
        exported = ExportFile.read(target)
        if not exported.entries:
            raise PycheckError("`lean4export` wrote no declaration, so there is nothing to check")
        if missing := sorted(set(map(spelt, names)) - exported.names):
            raise PycheckError(f"`lean4export` left out `{missing[0]}`, so it cannot be checked")
        return exported
