"""Run nanoda. It prints nothing until it ends, and does not say which declaration it refused."""

import json
import os
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pycheck.gate.second_kernel.running import Deadline, Running, started

_ACCEPTED = re.compile(r"(?m)^Checked (\d+) declarations with no errors$")
# Only the threads that check are named so. A panic elsewhere is a failure to read the export.
_REFUSED = re.compile(r"thread 'thread_\d+'.* panicked at .*\n(.+)\n")
_MOST_THREADS = 8


@dataclass(frozen=True)
class Verdict:
    accepted: int = 0
    """How many declarations it checked, if it accepted them all."""
    refusal: str | None = None


@dataclass(frozen=True)
class Check:
    running: Running

    def verdict(self) -> Verdict | None:
        """`None` while it runs."""
        running = self.running
        status = running.process.poll()
        if refused := _REFUSED.search(running.printed(running.errors)):
            return Verdict(refusal=refused[1][:200])
        if status is None:
            return None
        accepted = _ACCEPTED.search(running.printed(running.output))
        if status or accepted is None:
            raise running.failure("nanoda_bin")
        return Verdict(int(accepted[1]))

    def wait(self, deadline: Deadline) -> Verdict:
        while (verdict := self.verdict()) is None:
            deadline.pause()
        return verdict


@contextmanager
def checking(program: str, export: Path, axioms: Collection[str] | None) -> Iterator[Check]:
    """Start a check that allows these axioms; with `None`, any."""
    settings: dict[str, object] = {
        "export_file_path": export.name,
        "nat_extension": True,
        "string_extension": True,
        # With fewer than two it checks on its main thread, whose stack is smaller.
        "num_threads": min(max(os.cpu_count() or 2, 2), _MOST_THREADS),
        "print_success_message": True,
        "print_axioms": False,
        "unpermitted_axiom_hard_error": axioms is not None,
    }
    if axioms is None:
        settings["unsafe_permit_all_axioms"] = True
    else:
        settings["permitted_axioms"] = sorted(axioms)
    configuration = export.with_suffix(".json")
    configuration.write_text(json.dumps(settings), encoding="utf-8")
    command = [program, configuration.name]
    with started(command, export.with_suffix(".verdict"), export.parent, {}) as running:
        yield Check(running)
