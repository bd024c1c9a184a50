"""Turn pip's resolution report into the lock file: `write_lock.py REPORT LOCK`."""

import json
import sys
from pathlib import Path


def main(report: Path, lock: Path) -> None:
    resolved = json.loads(report.read_text(encoding="utf-8"))["install"]
    pins = sorted(
        f"{item['metadata']['name'].lower().replace('_', '-')}=={item['metadata']['version']}\n"
        for item in resolved
        if not item["is_direct"]
    )
    lock.write_text("# Written by `make lock` from pyproject.toml.\n" + "".join(pins), "utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
