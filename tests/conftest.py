import importlib.util
import json
import os
import re
import shutil
import signal
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from uuid import uuid4

import pytest

from pycheck import cli
from pycheck.lean.lake.readiness import obstacle

REPOSITORY = Path(__file__).parents[1]
SMALL_PROJECT = REPOSITORY / "examples/pitfalls"


def not_on_path(*programs):
    return next((f"`{p}` is not on the PATH" for p in programs if not shutil.which(p)), None)


def lacks_lean():
    """Core Lean, of any supported version."""
    return obstacle(SMALL_PROJECT, [])


def lacks_pinned_lean():
    """Core Lean, of the version that made the committed records."""
    if reason := lack_of("lean"):
        return reason
    pinned = (SMALL_PROJECT / "lean-toolchain").read_text(encoding="utf-8").strip()
    run = subprocess.run(["lake", "--version"], cwd=SMALL_PROJECT, capture_output=True, text=True)
    if f"Lean version {pinned.partition(':v')[2]})" not in run.stdout:
        return f"this Lean is not {pinned}"
    return None


def lacks_mathlib():
    """Lean, with Mathlib built."""
    return obstacle(REPOSITORY, ["Mathlib.LinearAlgebra.Matrix.NonsingularInverse"])


def lacks_second_kernel():
    """Lean, with lean4export and nanoda."""
    return lack_of("lean") or not_on_path("lean4export", "nanoda_bin")


def lacks_browser():
    """Chromium and its driver."""
    return (not_on_path("chromium-browser") and not_on_path("chromium")) or not_on_path(
        "chromedriver"
    )


def lacks_dojo():
    """The extra `dojo`."""
    return None if importlib.util.find_spec("lean_dojo") else "the extra `dojo` is not installed"


NEEDS = {
    "lean": lacks_lean,
    "pinned_lean": lacks_pinned_lean,
    "mathlib": lacks_mathlib,
    "second_kernel": lacks_second_kernel,
    "browser": lacks_browser,
    "dojo": lacks_dojo,
}
"""A test with one of these markers skips where the function gives a reason."""


@cache
def lack_of(need):
    return NEEDS[need]()


def pytest_addoption(parser):
    parser.addoption(
        "--require",
        action="append",
        default=[],
        choices=list(NEEDS),
        help="Stop, in place of skipping tests, if this is missing; may be repeated.",
    )
    parser.addoption("--skipped-to", metavar="FILE", help="Write there a line on what was skipped.")


def pytest_configure(config):
    for need, lacks in NEEDS.items():
        config.addinivalue_line("markers", f"{need}: {lacks.__doc__}")
    for need in config.getoption("--require"):
        if reason := lack_of(need):
            raise pytest.UsageError(f"--require {need}: {reason}")


def pytest_collection_modifyitems(items):
    for item in items:
        for need in NEEDS:
            if item.get_closest_marker(need) and (reason := lack_of(need)):
                item.add_marker(pytest.mark.skip(reason=f"needs {need}: {reason}"))


def pytest_terminal_summary(terminalreporter, config):
    reports = terminalreporter.stats.get("skipped", [])
    reasons = Counter(report.longrepr[2].removeprefix("Skipped: ") for report in reports)
    line = "; ".join(f"{count} ({reason})" for reason, count in sorted(reasons.items()))
    line = f"Tests skipped: {line or 'none'}."
    terminalreporter.write_line(line)
    if file := config.getoption("--skipped-to"):
        Path(file).write_text(line + "\n", encoding="utf-8")


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def rules(self):
        return {finding["rule"] for finding in self.json["findings"]}

    @property
    def error(self):
        """The message of a run that could not go on, which is always one line."""
        # A slow run also says how far it has come.
        message = re.sub(r"(?m)^.*: \d+%\n", "", self.err)
        assert (self.status, self.out, message.count("\n")) == (2, "", 1)
        return message


@pytest.fixture
def pycheck(monkeypatch, capsys):
    """Run the command line in this process."""
    install, pytests_own = signal.signal, (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    monkeypatch.setattr(
        signal, "signal", lambda n, handler: n in pytests_own or install(n, handler)
    )

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["pycheck", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return Outcome(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture(autouse=True)
def no_earlier_verdicts(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("PYCHECK_VERDICTS", str(tmp_path_factory.getbasetemp() / uuid4().hex))


@pytest.fixture
def tools(tmp_path, monkeypatch):
    """A PATH without Lean; call it to put a shell script there."""
    folder = tmp_path / "tools"
    folder.mkdir()
    for name in ("git", "sleep"):
        if found := shutil.which(name):
            (folder / name).symlink_to(found)
    monkeypatch.setenv("PATH", str(folder))
    monkeypatch.delenv("ELAN_TOOLCHAIN", raising=False)

    def install(name, script):
        (folder / name).write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
        os.chmod(folder / name, 0o755)

    return install


@pytest.fixture
def copy_project(tmp_path):
    """Copy a project of the repository to a path with a space and an accent."""

    def copy(relative):
        target = tmp_path / "mon projet é"
        shutil.copytree(REPOSITORY / relative, target, ignore=shutil.ignore_patterns(".lake"))
        return target

    return copy


@pytest.fixture
def pitfalls(copy_project):
    return copy_project("examples/pitfalls")


@pytest.fixture
def edit():
    def replace(path, old, new):
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")

    return replace
