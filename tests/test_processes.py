"""Child processes, which end when they are told to and when we do."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from pycheck import processes
from pycheck.errors import PycheckError

FAMILY = ["sh", "-c", "sleep 600 & echo $$ $!; wait"]
OWNER = f"""
import os, time
from pycheck.processes import Child
child = Child({FAMILY})
family = child.process.stdout.readline().decode()
if not (fork := os.fork()):
    time.sleep(600)
print(fork, family, flush=True)
time.sleep(600)
"""


def survivors(numbers):
    def alive(number):
        try:
            return psutil.Process(int(number)).status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    assert numbers
    end = time.monotonic() + 20
    while any(map(alive, numbers)) and time.monotonic() < end:
        time.sleep(0.02)
    return list(filter(alive, numbers))


def test_a_run_gives_the_status_and_output(tmp_path, monkeypatch):
    monkeypatch.setenv("GONE", "here")
    script = 'echo "$NEW$GONE"; pwd -P >&2; exit 3'
    ended = processes.run(["sh", "-c", script], tmp_path, {"NEW": "new", "GONE": None})
    assert (ended.returncode, ended.stdout.decode()) == (3, f"new\n{tmp_path.resolve()}\n")


def test_a_missing_program_is_named_and_leaves_nothing():
    before = psutil.Process().children()
    with pytest.raises(PycheckError, match="cannot start `absent`: No such file"):
        processes.run(["/nowhere/absent"])
    assert psutil.Process().children() == before


def test_a_timeout_stops_grandchildren(tmp_path):
    with pytest.raises(TimeoutError):
        processes.run(["sh", "-c", "sleep 600 & echo $$ $! >family; wait"], tmp_path, seconds=2)
    assert not survivors((tmp_path / "family").read_text().split())


def test_what_a_finished_program_left_behind_is_stopped():
    ended = processes.run(["sh", "-c", "sleep 600 >/dev/null 2>&1 & echo $!"])
    assert not survivors(ended.stdout.split())


def test_a_grandchild_in_a_session_of_its_own_is_stopped():
    script = (
        "import subprocess as s; p = s.Popen(['sleep', '600'], start_new_session=True); "
        "print(p.pid, flush=True); p.wait()"
    )
    with processes.Child([sys.executable, "-c", script]) as child:
        grandchild = child.process.stdout.readline().split()
    assert not survivors(grandchild)


def test_a_child_outlives_the_thread_that_started_it_and_another_can_stop_it():
    with ThreadPoolExecutor(1) as pool:
        child = pool.submit(processes.Child, ["cat"], stdin=processes.PIPE).result()
    with child, ThreadPoolExecutor(1) as pool:
        child.process.stdin.write(b"echo\n")
        child.process.stdin.flush()
        assert child.process.stdout.readline() == b"echo\n"
        reading = pool.submit(child.process.stdout.read)
        child.stop()
        assert reading.result(20) == b""


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGHUP])
def test_nothing_outlives_us_although_a_fork_does(ending):
    with subprocess.Popen([sys.executable, "-c", OWNER], stdout=subprocess.PIPE) as owner:
        fork, *family = owner.stdout.readline().split()
        try:
            assert all(psutil.pid_exists(int(number)) for number in family)
            owner.send_signal(ending)
            assert not survivors(family)
        finally:
            os.kill(int(fork), signal.SIGKILL)


def test_memory_is_measured():
    script = "kept = b'x' * (80 << 20); print(flush=True); input()"
    with processes.Child([sys.executable, "-c", script], stdin=processes.PIPE) as child:
        child.process.stdout.readline()
        assert 80 << 20 < processes.resident_bytes(child.process.pid) < 160 << 20
    assert processes.resident_bytes(child.process.pid) == 0
