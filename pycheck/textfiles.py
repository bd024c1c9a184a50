"""The one place where text is read from disk."""

import codecs
import hashlib
import stat
from pathlib import Path

from pycheck.errors import PycheckError

MEBIBYTE = 1 << 20
MAX_FILE_BYTES = 64 * MEBIBYTE

# The mark of UTF-32 LE starts with that of UTF-16 LE, so it goes first.
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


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
    r"""UTF-8, or what a byte-order mark declares. A code page is never guessed.

    >>> decode("ℕ\r\n".encode("utf-16"), "Windows.lean")
    'ℕ\n'
    """
    encoding = next((label for mark, label in _MARKED_ENCODINGS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data:
        raise PycheckError(
            "holds NUL bytes, so it is binary or UTF-16 with no byte-order mark; save it as UTF-8",
            name,
        )
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise PycheckError(
            f"byte 0x{data[error.start]:02x} is not valid {encoding.upper()}; "
            "save the file as UTF-8",
            name,
            data.count(b"\n", 0, error.start) + 1,
        ) from error
    return normalise_line_ends(text.lstrip("\ufeff"))


def normalise_line_ends(text: str) -> str:
    # Lean does not end a `--` comment at a lone CR, so one counts only where no LF does.
    return text.replace("\r\n", "\n") if "\n" in text else text.replace("\r", "\n")


def text_hash(text: str) -> str:
    """The SHA-256 of the text, the same for every kind of line end."""
    return hashlib.sha256(normalise_line_ends(text).encode()).hexdigest()


def source_hash(path: Path, shown_as: str | None = None) -> str:
    return text_hash(read_text(path, shown_as))
