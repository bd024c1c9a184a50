"""What users stored with an earlier release opens whole. `released/` is never renewed."""

import shutil
from pathlib import Path

import pytest
import yaml

from pycheck.counting import Work, count_row
from pycheck.crosscheck.mutation.trial import Reasons
from pycheck.documents.loading import load_document
from pycheck.lean.record import record_files
from pycheck.project import open_project
from pycheck.reference import B

RELEASED = Path(__file__).parent / "released"


@pytest.fixture(params=[1, 2], ids="format {}".format)
def prisms(copy_project, request):
    project = copy_project("tests/released/pitfalls" + "-format-2" * (request.param == 2))
    assert record_files.parse(record_files.read_files(project / "record")).version == request.param
    return project


def test_settings(prisms):
    stored = yaml.safe_load((prisms / "pycheck.yaml").read_text(encoding="utf-8"))
    assert open_project(prisms).settings.model_dump(include=set(stored)) == stored


@pytest.mark.usefixtures("tools")
def test_claims_run_from_an_older_record(pycheck, prisms):
    result = pycheck("crosscheck", "--project", prisms, "--json")
    statuses = {claim["label"]: claim["status"] for claim in result.json["claims"]}
    assert statuses == {"lem:handshake": "proved", "thm:euler": "failed"}
    assert result.rules == {"definition-mismatch", "vacuous"}


@pytest.mark.lean
def test_an_older_record_holds_against_a_build_until_a_source_changes(pycheck, prisms, edit):
    audit = ("audit", "--require-lean", "--project", prisms, "--json")
    assert pycheck(*audit).status == 0
    edit(prisms / "Pitfalls.lean", "2 * n", "4 * n")
    assert "stale-record" in pycheck(*audit).rules


def test_reasons_for_mutants():
    file = RELEASED / "mutants.yaml"
    stored = yaml.safe_load(file.read_text(encoding="utf-8"))["survivors"]
    assert stored and load_document(file, file.name, Reasons).survivors == stored


def test_a_checkpoint_supplies_every_task(tmp_path):
    file = Path(shutil.copy(RELEASED / "row-12.checkpoint", tmp_path))
    row = count_row(12, method="modular", work=Work(checkpoint=file))
    assert list(row[:7]) == [B(12, s) for s in range(7)]
    assert file.read_bytes() == (RELEASED / "row-12.checkpoint").read_bytes()
