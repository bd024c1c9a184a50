"""Checkpoints, lost workers and Dask."""

import multiprocessing
import os
import socket
import sqlite3
import sys
import time
from contextlib import closing

import pytest

from pycheck.counting import Work, count_row, modular, probability_row
from pycheck.counting.work import Runner
from pycheck.errors import PycheckError


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(modular, "BATCH_PRIMES", (8, 8))


def edit(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement)


def test_an_interrupted_row_resumes_where_it_stopped(tmp_path, small_batches):
    def interrupt(stage, done, total):
        if "primes" in stage and done == 3:
            raise KeyboardInterrupt

    file, steps = tmp_path / "row", []
    with pytest.raises(KeyboardInterrupt):
        count_row(60, work=Work(checkpoint=file, progress=interrupt))
    row = count_row(60, work=Work(checkpoint=file, progress=lambda *step: steps.append(step)))
    assert row == count_row(60)
    assert next(done for stage, done, _ in steps if "primes" in stage) == 3


def test_probabilities_come_back_from_a_checkpoint(tmp_path):
    first, second = (probability_row(60, work=Work(checkpoint=tmp_path / "p")) for _ in range(2))
    assert list(map(str, first)) == list(map(str, second))


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("PRAGMA user_version = 99", "version 99"),
        ("PRAGMA application_id = 1", "another program"),
        ("UPDATE job SET description = 'the counts for n = 5'", "holds the counts for n = 5"),
        ("UPDATE results SET result = 'junk'", "damaged"),
    ],
)
def test_a_foreign_or_damaged_checkpoint_is_refused_untouched(tmp_path, statement, cause):
    file = tmp_path / "row"
    count_row(12, work=Work(checkpoint=file))
    edit(file, statement)
    before = file.read_bytes()
    with pytest.raises(PycheckError, match=cause):
        count_row(12, work=Work(checkpoint=file))
    assert file.read_bytes() == before


def test_a_file_of_notes_is_not_overwritten(tmp_path):
    notes = tmp_path / "notes.txt"
    notes.write_text("my only copy\n")
    with pytest.raises(PycheckError, match="not a database"):
        count_row(12, work=Work(checkpoint=notes))
    assert notes.read_text() == "my only copy\n"


def test_a_worker_that_dies_is_an_error():
    with pytest.raises(PycheckError, match="worker process died"):
        Runner(Work(jobs=2), "job").map("stage", os._exit, [(1,)], long=True)


def test_an_interrupt_ends_busy_workers():
    def interrupt(stage, done, total):
        if done:
            raise KeyboardInterrupt

    before = multiprocessing.active_children()
    runner = Runner(Work(jobs=2, progress=interrupt), "job")
    with pytest.raises(KeyboardInterrupt):
        runner.map("stage", time.sleep, [(0,), (3600,)], long=True)
    assert multiprocessing.active_children() == before


def test_the_scheduler_option_names_the_missing_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(PycheckError, match=r"pycheck\[dask\]"):
        count_row(12, work=Work(scheduler="tcp://127.0.0.1:0"))


def test_an_unreachable_scheduler_is_an_error(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("pycheck.workers.CONNECTION_SECONDS", 0.2)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(PycheckError, match="cannot reach a Dask scheduler"):
            count_row(12, work=Work(scheduler=address))


def test_a_cluster_that_loses_a_worker_midway(small_batches):
    distributed = pytest.importorskip("distributed")
    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as observer,
    ):
        observer.wait_for_workers(2)
        victim, process = next(iter(observer.run(os.getpid).items()))
        alive = [process]

        def lose_a_worker(stage, done, total):
            if "primes" in stage and 0 < done < total and alive:
                os.kill(alive.pop(), 9)

        work = Work(scheduler=cluster.scheduler_address, progress=lose_a_worker)
        assert count_row(100, work=work) == count_row(100)
        assert victim not in observer.nthreads()
