"""Lean's identifiers: which characters they hold, and how Lean prints them."""

import re
from collections.abc import Iterable

# Character classes, for use inside `[...]`. They follow `Lean.isIdFirst` and `Lean.isIdRest`.
FIRST = (
    "A-Za-z_\u03b1-\u03ba\u03bc-\u03c9\u0391-\u039f\u03a1\u03a2\u03a4-\u03a9\u03ca-\u03fb"
    "\u1f00-\u1ffe\u2100-\u214f\U0001d49c-\U0001d59f\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u017f"
)
REST = FIRST + "0-9'!?\u2080-\u2089\u2090-\u209c\u1d62-\u1d6a\u2c7c"

_PART = f"(?:[{FIRST}][{REST}]*|«[^»]*»)"
IDENTIFIER = rf"{_PART}(?:\.{_PART})*"

_PLAIN_PART = re.compile(f"[{FIRST}][{REST}]*")
_WRITTEN_PART = re.compile("«([^»]*)»|([^.«]+)")


def split_name(written: str) -> list[str]:
    """The components of a name.

    >>> split_name("Nat.«a.b».succ'")
    ['Nat', 'a.b', "succ'"]
    """
    return [quoted or plain for quoted, plain in _WRITTEN_PART.findall(written)]


def join_name(parts: Iterable[str]) -> str:
    """A name as Lean prints it, with «» only where they are needed.

    >>> join_name(["Nat", "a b"])
    'Nat.«a b»'
    """
    return ".".join(part if _PLAIN_PART.fullmatch(part) else f"«{part}»" for part in parts)


def user_name(name: str) -> str:
    """The name of a declaration as it is written, without the prefix that makes it private.

    >>> user_name("_private.Some.Module.0.Nat.helper")
    'Nat.helper'
    """
    return name.partition(".0.")[2] or name if name.startswith("_private.") else name
