"""Finished tasks on disk. The file is a SQLite database, so a crash cannot leave half a task."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from pycheck.errors import PycheckError

Result = list[list[int]]
"""What a task returns."""

# Raise it whenever the meaning of a task's arguments or of its result changes.
VERSION = 1
_APPLICATION_ID = int.from_bytes(b"pyCP")


class Checkpoint:
    """The results of one job, by task. A file that holds anything else is refused, untouched."""

    def __init__(self, path: Path, job: str) -> None:
        self._path = path
        with self._transaction() as database:
            if database.execute("SELECT 1 FROM sqlite_master").fetchone() is None:
                database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                database.execute(f"PRAGMA user_version = {VERSION}")
                database.execute("CREATE TABLE job (description TEXT NOT NULL)")
                database.execute("CREATE TABLE results (task TEXT PRIMARY KEY, result TEXT)")
                database.execute("INSERT INTO job VALUES (?)", (job,))
            if database.execute("PRAGMA application_id").fetchone() != (_APPLICATION_ID,):
                raise self._error("it is another program's database")
            (version,) = database.execute("PRAGMA user_version").fetchone()
            if version != VERSION:
                raise self._error(f"its format is version {version}, and pycheck reads {VERSION}")
            (saved,) = database.execute("SELECT max(description) FROM job").fetchone()
            if saved != job:
                raise self._error(f"it holds {saved}, not {job}")

    def load(self, task: str) -> Result | None:
        with self._transaction() as database:
            row = database.execute("SELECT result FROM results WHERE task = ?", (task,)).fetchone()
        if row is None:
            return None
        try:
            return [[int(digits, 16) for digits in numbers] for numbers in json.loads(row[0])]
        except (ValueError, TypeError) as error:
            raise self._error("a saved result is damaged") from error

    def save(self, task: str, result: Result) -> None:
        text = json.dumps([[f"{number:x}" for number in numbers] for numbers in result])
        with self._transaction() as database:
            database.execute("INSERT OR REPLACE INTO results VALUES (?, ?)", (task, text))

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        # A connection must not be open when a worker is forked. An absolute path keeps a file
        # named `:memory:` a file.
        try:
            with closing(sqlite3.connect(self._path.absolute())) as database, database:
                database.execute("BEGIN IMMEDIATE")
                yield database
        except sqlite3.Error as error:
            raise self._error(str(error)) from error

    def _error(self, cause: str) -> PycheckError:
        message = f"cannot use it as the checkpoint: {cause}; name another file"
        return PycheckError(message, str(self._path))
