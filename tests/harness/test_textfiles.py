import pytest

from pycheck.errors import PycheckError
from pycheck.textfiles import MEBIBYTE, read_text, source_hash, text_hash

TEXT = "def 𝓔 : ℕ :=\n  1\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["\ufeff", ""])
def test_encodings_and_line_ends_read_alike(tmp_path, mark, encoding, line_end):
    path = tmp_path / "é a.lean"
    path.write_bytes((mark + TEXT.replace("\n", line_end)).encode(encoding))
    assert read_text(path) == TEXT
    assert source_hash(path) == text_hash(TEXT)


def test_a_lone_carriage_return_that_extends_a_comment_changes_the_hash():
    assert text_hash("-- a\rdef b := 1\n") != text_hash("-- a\ndef b := 1\n")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("a\ncafé".encode("cp1252"), "A.lean:2: byte 0xe9 is not valid UTF-8"),
        (b"olean\0\1", "holds NUL bytes"),
        (b" " * (MEBIBYTE + 1), "limit of 1 MiB"),
    ],
    ids=["code page", "binary", "large"],
)
def test_a_refusal_names_its_cause(tmp_path, data, message):
    (tmp_path / "A.lean").write_bytes(data)
    with pytest.raises(PycheckError, match=message):
        read_text(tmp_path / "A.lean", "A.lean", MEBIBYTE)
