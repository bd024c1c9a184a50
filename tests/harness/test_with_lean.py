"""Real builds of the small projects on core Lean."""

import os
import shutil

import pytest

from pycheck.lean import lake
from pycheck.lean.record import record_files

pytestmark = pytest.mark.pinned_lean


def test_a_real_build_of_the_escapes_gives_the_committed_record(pycheck, copy_project):
    project = copy_project("tests/harness/escapes")
    committed = record_files.read_files(project / "record")
    shutil.rmtree(project / "record")
    audit = pycheck("audit", "--project", project, "--json")
    assert (audit.status, audit.json["lean"]) == (1, "built")
    assert audit.rules == {"forbidden-axiom", "forbidden-construct"}
    assert pycheck("record", "--project", project).status == 0
    assert record_files.read_files(project / "record") == committed


def test_a_project_through_its_edits(pycheck, pitfalls, edit):
    """One test, so that each step reuses the build before it."""
    source = pitfalls / "Pitfalls.lean"

    def audit():
        return pycheck("audit", "--project", pitfalls, "--require-lean", "--json")

    assert (audit().json["lean"], audit().status) == ("built", 0)

    # Lake goes by content, so a newer time stamp alone means nothing.
    os.utime(source, (2e9, 2e9))
    assert audit().status == 0

    # Products that are left over from a build by hand do not make a module part of the build.
    (pitfalls / "Pitfalls").mkdir()
    (pitfalls / "Pitfalls/Orphan.lean").write_text("theorem orphan : True := trivial")
    assert lake.run(pitfalls, "build", "Pitfalls.Orphan").status == 0
    (finding,) = audit().json["findings"]
    assert (finding["rule"], finding["file"]) == ("unbuilt-module", "Pitfalls/Orphan.lean")
    shutil.rmtree(pitfalls / "Pitfalls")

    # Old products are never examined in place of a source that no longer builds.
    before = record_files.read_files(pitfalls / "record")
    edit(source, "def edges", "def sides")
    broken = pycheck("crosscheck", "--project", pitfalls, "--json")
    assert broken.status == 1
    assert {"unbuilt-module", "stale-record", "missing-name"} <= broken.rules
    assert "Pitfalls.lean:16" in pycheck("record", "--project", pitfalls).error
    assert record_files.read_files(pitfalls / "record") == before

    # An edit that builds is examined as it now stands, and is stale until it is recorded.
    edit(source, "def sides", "def edges")
    edit(source, "end Prism", "theorem late : False := by stop trivial\n\nend Prism")
    assert audit().rules == {"stale-record", "forbidden-construct"}
    assert pycheck("record", "--project", pitfalls).status == 0
    assert audit().rules == {"forbidden-construct"}
