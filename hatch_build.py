"""Put the project into the wheel, so that an installed `pycheck` checks it from any folder."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BUNDLED = (
    "pycheck.yaml",
    "mutants.yaml",
    "paper-outline.json",
    "claims",
    "lean",
    "Challenge.lean",
    "comparator.json",
    "record",
    "lakefile.lean",
    "lake-manifest.json",
    "lean-toolchain",
)


class BundleProject(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An editable install reads the clone itself, and a copy would go stale.
        if version == "editable":
            return
        for name in BUNDLED:
            if Path(self.root, name).exists():
                build_data["force_include"][name] = f"pycheck/bundled/{name}"
