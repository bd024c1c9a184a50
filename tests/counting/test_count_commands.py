"""`pycheck count` and `pycheck tracy-widom`, as a user runs them."""

import csv
import json
import os
import signal
import subprocess
import sys
from dataclasses import astuple

import pytest
from flint import fmpz

from pycheck.counting.total import asm_count


@pytest.fixture
def run(pycheck):
    return lambda *arguments: astuple(pycheck(*arguments))


def test_one_count_is_its_digits_alone(run):
    assert run("count", 7, 2) == (0, "115089\n", "")
    assert run("count", 7, 7) == (0, "0\n", "")


def test_a_row_in_every_format(run):
    assert run("count", 4)[1] == "0  42\n1  35\n2  4\n"
    assert json.loads(run("count", 4, "--json")[1]) == {
        "n": 4,
        "counts": {"0": "42", "1": "35", "2": "4"},
    }
    table = list(csv.DictReader(run("count", 4, "--format", "csv")[1].splitlines()))
    assert table[2] == {"n": "4", "s": "2", "count": "4"}
    assert run("count", 4, "--format", "bfile")[1].splitlines()[1:] == ["0 42", "1 35", "2 4"]


def test_probabilities(run):
    assert run("count", 200, 27, "--probability")[1].startswith("0.95736624347747")
    assert json.loads(run("count", 4, 1, "--probability", "--json")[1])["probabilities"] == {
        "1": "0.8333333333333333"
    }
    lines = run("count", 100, "--probability")[1].splitlines()
    assert (lines[0], lines[-1]) == (" 0  1.0000000000000000", "50  0.0000000000000000")


def test_a_million_digits_print_whole(run):
    digits = run("count", 3000, 1)[1].strip()
    assert len(digits) > 1_000_000
    # The matrices with a 1 in the corner are those of the next smaller size.
    assert fmpz(digits) == asm_count(3000) - asm_count(2999)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("count -3", "n must not be negative"),
        ("count 5 -1", "s must not be negative"),
        ("count 5 6", "larger than the matrix"),
        ("count five", "whole number, got 'five'"),
        ("count 5 1.5", "whole number"),
        ("count 5 --probabilty", "no such option"),
        ("count 3001", "limit of 3000"),
        ("count 20001 --probability", "limit of 20000"),
        ("count 30 --method enumeration", "limit of 22"),
        pytest.param("count " + "9" * 5000, "past the limit", id="thousands of digits"),
        ("count 5 --method guess", "unknown method"),
        ("count 5 --format xml", "unknown format"),
        ("count 5 --json --format csv", "contradicts"),
        ("count 5 --probability --format bfile", "integers"),
        ("count 5 --probability --method folded", "--method"),
        ("count 5 --jobs 0", "at least 1"),
        ("count 5 --checkpoint no/such/folder", "checkpoint"),
        ("tracy-widom 0", "n ≥ 1"),
        ("tracy-widom 20 -4", "negative"),
        ("tracy-widom 20 --plot laws.gif", ".svg or .png"),
        ("tracy-widom 20 --plot no/such/laws.svg", "does not exist"),
    ],
)
def test_bad_input_gets_one_line(run, arguments, cause):
    status, output, errors = run(*arguments.split())
    assert (status, output) == (2, "")
    assert len(errors.splitlines()) == 1
    assert cause in errors


def test_the_comparison_as_a_table_as_json_and_as_a_picture(run, tmp_path):
    status, table, _ = run("tracy-widom", 20, 60, "--plot", tmp_path / "laws.png")
    summary = json.loads(run("tracy-widom", 20, 60, "--json")[1])
    assert status == 0
    assert "CP.tracy_widom" in table
    distances = next(line for line in table.splitlines() if line.startswith("distance"))
    assert distances.split()[1:] == [f"{law['distance']:.6f}" for law in summary["laws"]]
    assert (tmp_path / "laws.png").read_bytes().startswith(b"\x89PNG")


def test_ctrl_c_leaves_one_line_and_no_process():
    program = "from pycheck.cli import main, terminal; terminal.SECONDS_BETWEEN_LINES = 0; main()"
    with subprocess.Popen(
        [sys.executable, "-c", program, "count", "400", "--jobs", "2"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        assert any("primes" in line and " 0%" not in line for line in process.stderr)
        os.killpg(process.pid, signal.SIGINT)
        # The pipes close only when the workers, which share them, have gone too.
        errors = [line for line in process.stderr if not line.endswith("%\n")]
        assert (errors, process.stdout.read()) == (["error: interrupted\n"], "")
    assert process.returncode == 2


def test_a_malformed_scheduler_address_gets_one_line():
    pytest.importorskip("distributed")
    program = "from pycheck.cli import main; main()"
    command = [sys.executable, "-c", program, "count", "9", "--scheduler", "tpc://127.0.0.1:0"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 2
    (line,) = result.stderr.splitlines()
    assert "unknown address scheme" in line
