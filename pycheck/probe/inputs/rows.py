"""The Lean text of a data set's row, in the forms that provers publish."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from pycheck.lean.source.lexer import UnclosedError, mask

_IDS = ("id", "name", "theorem_name", "problem_id")
_WHOLE = ("lean_code", "lean4_code", "full_code", "code")
_STATEMENTS = ("formal_statement", "formal_stmt", "lean4_formalization", "formal")
_BEFORE = ("header", "lean4_src_header", "helper")

_FENCED = re.compile(r"(?s)\A\s*```(?:lean4?)?[ \t]*\n(.*?)(?:```\s*)?\Z")
_IMPORT = re.compile(r"(?m)^import .*\n?")
_COMMENTED_ANSWER = re.compile(
    r"(?m)^((?:noncomputable )?(?:abbrev|def) \S+_solution\b.*:=) *sorry *\n-- ?(.+)$"
)


class BadRow(Exception):
    """The message says what is wrong with it."""


def parsed(line: str) -> Mapping[str, Any]:
    try:
        line.encode()
        row = json.loads(line, parse_int=str)
    except UnicodeEncodeError:
        raise BadRow("the row is not valid UTF-8") from None
    except (ValueError, RecursionError) as error:
        raise BadRow(f"the row is not JSON: {getattr(error, 'msg', 'it is too deep')}") from None
    if not isinstance(row, dict):
        raise BadRow("the row is not a JSON object")
    return row


def id_of(row: Mapping[str, Any]) -> str | None:
    return next(iter(_texts(row, _IDS)), None)


def code_of(row: Mapping[str, Any], header: str = "") -> str:
    r"""
    >>> code_of({"header": "import A", "formal_statement": "theorem t : p := by\n"})
    'import A\ntheorem t : p := by sorry\n'
    """
    if whole := _texts(row, _WHOLE):
        parts = whole[:1]
    elif statements := _texts(row, _STATEMENTS):
        parts = [*_texts(row, _BEFORE), statements[0]]
    else:
        fields = ", ".join(f"`{name}`" for name in (*_WHOLE, *_STATEMENTS))
        raise BadRow(f"the row has no Lean text; it needs one of {fields}")
    parts = [_FENCED.sub(r"\1", part.replace("\r\n", "\n")) for part in (header, *parts) if part]
    # Lean takes imports only at the top, and several parts may bring their own.
    later = [found.rstrip() for part in parts[1:] for found in _IMPORT.findall(part)]
    return _finished("\n".join([*later, parts[0], *(_IMPORT.sub("", part) for part in parts[1:])]))


def _texts(row: Mapping[str, Any], fields: tuple[str, ...]) -> list[str]:
    found = (row.get(field) for field in fields)
    return [text for text in found if isinstance(text, str) and text.strip()]


def _finished(code: str) -> str:
    """A prover's prompt stops where the proof would start."""
    with suppress(UnclosedError):
        end = len(mask(code).rstrip())
        if re.search(r"(:=|\bby)\Z", code[max(end - 3, 0) : end]):
            return f"{code[:end]} sorry{code[end:]}"
    return code


def with_answers(text: str) -> str:
    r"""PutnamBench keeps each answer in a comment under its `sorry`. Every line keeps its number.

    >>> with_answers("abbrev p_solution : Nat := sorry\n-- 4")
    'abbrev p_solution : Nat :=\n  4'
    """
    return _COMMENTED_ANSWER.sub(r"\1\n  \2", text)
