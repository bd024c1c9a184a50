import json
import os
import shutil
import signal
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from pycheck import cli

REPOSITORY = Path(__file__).parents[1]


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
        assert (self.status, self.out, self.err.count("\n")) == (2, "", 1)
        return self.err


@pytest.fixture
def pycheck(monkeypatch, capsys):
    """Run the command line in this process."""
    monkeypatch.setattr(signal, "signal", lambda *_: None)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["pycheck", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return Outcome(stop.value.code, *capsys.readouterr())

    return run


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
