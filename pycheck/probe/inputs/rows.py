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
_CLAIM = re.compile(r"\b(?:theorem|lemma|example|axiom)\b")
_SURROGATE = re.compile("[\\ud800-\\udfff]")
_COMMENTED_ANSWER = re.compile(
    r"(?m)(?:noncomputable +)?((?:\babbrev |\bdef putnam_)\S+_solution\b(?:(?!:=).|\n(?= ))*:=\s*?)"
    r" *(?:by +)?sorry *\n *-- ?(.+)$((?:\n *--.*)*)"
)
_OPERATOR = r"[-+*/\\^%&|=<>↦→↔∧∨∪∩×≤≥≠∈∣•∘]"
# A `let` with no `;` has its body on the next line.
_WANTS_MORE = re.compile(
    rf"(?:=>|[\s\d)]:?{_OPERATOR}+(?<!\|)|[,;]|\b(?:if|then|else|with|by|fun|in)|\blet\b[^;\n]*)\Z"
)
_GOES_ON = re.compile(rf" *(?:(?:then|else)\b|{_OPERATOR}|::)| {{2}}")
_PROSE = re.compile(r"[ (*-]*(?!(?:if|then|else|fun|let|match)\b)[A-Za-z]+:? [a-z]{3,}(?![\w.]\w)")
"""A remark may be indented too, or be an item of a list."""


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
    wholes, statements = _texts(row, _WHOLE), _texts(row, _STATEMENTS)
    # Beside a statement, `code` may hold only its proof.
    is_whole = bool(wholes) and (not statements or bool(_CLAIM.search(wholes[0])))
    if not is_whole and not statements:
        fields = ", ".join(f"`{name}`" for name in (*_WHOLE, *_STATEMENTS))
        raise BadRow(f"the row has no Lean text; it needs one of {fields}")
    main = _plain(wholes[0] if is_whole else statements[0])
    before = [] if is_whole and _apart(main)[0] else [_unrepeated(p, main) for p in _before(row)]
    first, *rest = filter(None, (_plain(header), *before, main or "\n"))
    # Lean takes imports only at the top, and several parts may bring their own.
    later = [_apart(part) for part in rest]
    imports = [line for lines, _ in later for line in lines]
    return _finished("\n".join([*imports, first, *(body for _, body in later)]))


def _texts(row: Mapping[str, Any], fields: tuple[str, ...]) -> list[str]:
    found = {field: text for field in fields if isinstance(text := row.get(field), str)}
    for field, text in found.items():
        if _SURROGATE.search(text):
            raise BadRow(f"the row's `{field}` has an escape for half a character")
    return [text for text in found.values() if text.strip()]


def _before(row: Mapping[str, Any]) -> list[str]:
    """Without its header a statement means something else, so none is passed over."""
    for field in _BEFORE:
        if isinstance(value := row.get(field), list | dict) and value:
            raise BadRow(f"the row's `{field}` is not a string")
    return list(map(_plain, dict.fromkeys(_texts(row, _BEFORE))))


def _plain(part: str) -> str:
    return _FENCED.sub(r"\1", part.removeprefix("\ufeff").replace("\r\n", "\n"))


def _unrepeated(part: str, main: str) -> str:
    """Only its imports, if the main text starts with the rest."""
    imports, body = _apart(part)
    is_repeated = f"{_apart(main)[1].lstrip()}\n".startswith(f"{body.strip()}\n")
    return "\n".join(imports) if is_repeated else part


def _apart(part: str) -> tuple[list[str], str]:
    r"""Its imports, and the rest.

    >>> _apart("import A\n/- We\nimport B -/")
    (['import A'], '/- We\nimport B -/')
    """
    try:
        masked = mask(part)
    except UnclosedError as error:
        masked = mask(part[: error.offset])
    spans = [found.span() for found in _IMPORT.finditer(masked)]
    imports = [part[start:end].rstrip() for start, end in spans]
    for start, end in reversed(spans):
        part = part[:start] + part[end:]
    return imports, part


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
    'noncomputable abbrev p_solution : Nat :=\n  4'
    """
    return _COMMENTED_ANSWER.sub(_answered, text)


def _answered(found: re.Match[str]) -> str:
    answer, comments = found[2], found[3].split("\n")[1:]
    while comments and _continues(answer, line := re.sub(r"^ *-- ?", "", comments[0])):
        answer += f"\n  {line}"
        del comments[0]
    # A `sorry` compiles, but a real number in its place does not.
    return "\n".join([f"noncomputable {found[1]}", f"  {answer}", *comments])


def _continues(answer: str, line: str) -> bool:
    """Whether the answer is unfinished, or the line is indented or starts with an operator."""
    with suppress(UnclosedError):
        answer = mask(answer)
    is_open = sum(map(answer.count, "([{⟨⌊⌈")) > sum(map(answer.count, ")]}⟩⌋⌉"))
    if is_open or _WANTS_MORE.search(answer.rstrip()):
        return True
    return bool(_GOES_ON.match(line)) and not _PROSE.match(line)
