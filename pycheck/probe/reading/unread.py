"""Findings on the parts of a file that Lean could not read, or did not."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from pycheck.findings import Finding, Rule
from pycheck.lean.source.lexer import UnclosedError, mask
from pycheck.probe.reading.server import Json, LeanFile
from pycheck.wording import some

_STATEMENT = re.compile(
    r"(?<![\w.`'])(?:(?:theorem|lemma|axiom)\s+(?P<name>[^\s:(\[{⦃$]+)|(example|sorry)\b(?!'))"
)


def refused(file: str, line: int, cause: str) -> Finding:
    cause = " ".join(cause.partition("\nNo directory")[0].split())
    if "unknown module prefix" in cause or "object file" in cause:
        cause += "; build what the file imports with `lake build`"
    return Finding(Rule.UNBUILT_MODULE, file, line, f"none of its statements was probed: {cause}")


def findings_of(file: LeanFile, answer: Json) -> list[Finding]:
    """Each error, and the text after `#exit`, with the statements that it cost."""
    stops = [
        (e["first"], Rule.UNBUILT_MODULE, e["line"], f"it does not compile: {e['message']}")
        for e in answer["errors"]
    ]
    if exit_line := answer["exit"]:
        stops.append((exit_line, Rule.NOTHING_CHECKED, exit_line, "Lean stops reading here"))
    costs: list[list[str]] = [[] for _ in stops]
    for line, name in _missed(file.text, answer) if stops else ():
        if after := bisect_right(stops, line, key=lambda stop: stop[0]):
            costs[after - 1].append(name)
    return [
        Finding(rule, file.name, line, _with_cost(" ".join(message.split()), cost))
        for (_, rule, line, message), cost in zip(stops, costs, strict=True)
        if cost or rule is Rule.UNBUILT_MODULE
    ]


def _with_cost(message: str, cost: list[str]) -> str:
    return f"{message}; not examined: {some(cost, 20)}" if cost else message


def _missed(text: str, answer: Json) -> Iterator[tuple[int, str]]:
    """By their keywords alone, since Lean has not said what they are."""
    text = text.replace("#exit", "     ")
    try:
        masked = mask(text)
    except UnclosedError as error:
        masked = mask(text[: error.offset])
    ends = [match.start() for match in re.finditer("\n", text)]
    read, gaps, is_in_read = set(answer["read"]), set(answer["gaps"]), False
    for match in _STATEMENT.finditer(masked):
        line = bisect_right(ends, match.end() - 1) + 1
        if match[2] == "sorry":
            if is_in_read and line not in gaps and line not in read:
                yield line, f"the `sorry` on line {line}"
        elif not (is_in_read := line in read):
            name = text[slice(*match.span("name"))]
            yield line, f"`{name}`" if name else f"the example on line {line}"
