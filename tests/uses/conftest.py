import shutil
from pathlib import Path

import pytest


@pytest.fixture
def write(tmp_path, monkeypatch):
    """A project as the working folder. Call it to write a file."""
    shutil.copy(Path(__file__).parents[2] / "lean-toolchain", tmp_path)
    (tmp_path / "lakefile.toml").write_text('name = "demo"\n[[lean_lib]]\nname = "Demo"\n')
    monkeypatch.chdir(tmp_path)

    def write(name, text, encoding="utf-8"):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text, encoding=encoding)
        return name

    return write
