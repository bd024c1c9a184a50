"""The one place where text is read from disk."""

import hashlib
import json
import stat
from pathlib import Path

from pycheck.errors import PycheckError

MEBIBYTE = 1 << 20
MAX_FILE_BYTES = 64 * MEBIBYTE


def read_text(path: Path, shown_as: str | None = None, limit: int = MAX_FILE_BYTES) -> str:
    """The file's text with `\\n` line ends, whatever the locale. Errors call it `shown_as`."""
    name = shown_as or str(path)
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise PycheckError("not a regular file", name)
        if status.st_size > limit:
            raise PycheckError(f"larger than the limit of {limit // MEBIBYTE} MiB", name)
        return decode(path.read_bytes(), name)
    except OSError as error:
        raise PycheckError(f"cannot read it: {error.strerror}", name) from error


def decode(data: bytes, name: str) -> str:
    r"""UTF-8, UTF-16 or UTF-32. A code page is never guessed.

    >>> decode("ℕ\r\n".encode("utf-16"), "Windows.lean")
    'ℕ\n'
    """
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        raise PycheckError(
            f"byte 0x{error.object[error.start]:02x} is not valid {error.encoding.upper()}; "
            "save the file as UTF-8",
            name,
            error.object.count(b"\n", 0, error.start) + 1,
        ) from error
    if "\0" in text:
        raise PycheckError("holds NUL bytes, so it is not text; save it as UTF-8", name)
    return normalise_line_ends(text.lstrip("\ufeff"))


def normalise_line_ends(text: str) -> str:
    # Lean does not end a `--` comment at a lone CR, so one counts only where no LF does.
    return text.replace("\r\n", "\n") if "\n" in text else text.replace("\r", "\n")


def text_hash(text: str) -> str:
    """The SHA-256 of the text, the same for every kind of line end."""
    return hashlib.sha256(normalise_line_ends(text).encode()).hexdigest()


def source_hash(path: Path, shown_as: str | None = None) -> str:
    return text_hash(read_text(path, shown_as))
