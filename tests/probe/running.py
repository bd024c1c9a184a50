"""`probe` and Lean as other processes, for the tests that hold one against the other."""

import json
import re
import subprocess
import sys


def probe(folder, *arguments):
    command = [
        sys.executable,
        "-m",
        "pycheck",
        "probe",
        "--json",
        "--no-cache",
        *map(str, arguments),
    ]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert run.stdout, run.stderr
    return json.loads(run.stdout)


def lean(path, text):
    """What Lean prints for the text."""
    path.write_text(text, encoding="utf-8")
    return subprocess.run(["lean", path], cwd=path.parent, capture_output=True, text=True).stdout


def pasting_errors(path, text, answers):
    """Lean's errors and gaps in the certificates, once they stand at the end of the text."""
    proofs = [answer["certificate"] for answer in answers if answer["certified"]]
    printed = lean(path, "\n".join([text, *proofs])) if proofs else ""
    found = re.finditer(r"(?m)^.*\.lean:(\d+):\d+: (?:error|warning: declaration uses).*", printed)
    return [match[0] for match in found if int(match[1]) > text.count("\n") + 1]
