"""Each way in which a project gets past the kernel, once, from its build and its text."""

import sys
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from pycheck.findings import Rule
from pycheck.gate.usage import Key, Usage, key
from pycheck.lean.names import user_name
from pycheck.lean.record.model import Declaration, Module, Record
from pycheck.lean.source.forbidden import ADVICE
from pycheck.lean.source.scanner import FileScan, Scan, WrittenConstruct

ALLOWED_AXIOMS = frozenset({"propext", "Classical.choice", "Quot.sound"})

GAP, NATIVE, AXIOM, UNCHECKED = "sorry", "native_decide", "axiom", "debug.skipKernelTC"
CODE_FLAGS = ("unsafe", "implemented_by", "extern")

_COMPILER_AXIOMS = frozenset({"Lean.ofReduceBool", "Lean.ofReduceNat", "Lean.trustCompiler"})
_GENERATED = "._native."
_KIND_BY_ADVICE = {ADVICE[word]: word for word in (GAP, NATIVE, UNCHECKED)}


@dataclass
class Cause:
    kind: str
    """One word for all the spellings of a construct, such as `sorry` for any gap."""
    rule: Rule
    file: str
    line: int
    message: str
    faulty: list[Declaration] = field(default_factory=list)
    owners: set[str] = field(default_factory=set)
    """The declarations in which it stands, as they are written."""
    axiom: str | None = None
    lines: range = range(0)
    """Those in which its text must lie."""
    in_build: bool = True
    """False if only the text shows it."""


def causes(record: Record, scan: Scan, usage: Usage) -> Iterator[Cause]:
    written = {
        (file.file, d.name) for file in scan.files for d in file.declarations if d.kind == "axiom"
    }
    found: dict[str, list[Cause]] = defaultdict(list)
    for cause in (*_axioms(usage, written), *_flags(usage), *_refusals(usage)):
        found[cause.file].append(cause)
    for module in record.modules:
        found[module.file] += _warned_gaps(module, usage)
    for file in scan.files:
        yield from _with_text(found.pop(file.file, []), file, usage)
    for rest in found.values():
        yield from rest


def _axioms(usage: Usage, written: set[Key]) -> list[Cause]:
    grouped: dict[tuple[Key, str], Cause] = {}
    for axiom, entry in _entries(usage):
        name, declared = user_name(axiom), entry.name == axiom
        is_native = (
            "native" in entry.flags and (entry.file, name) not in written
            if declared
            else axiom in _COMPILER_AXIOMS or _GENERATED in name
        )
        kind = NATIVE if is_native else GAP if axiom == "sorryAx" and not declared else AXIOM
        author = usage.author(entry)
        if declared and kind == NATIVE:
            author = next(iter(usage.written(entry.file, name.partition(_GENERATED)[0])), author)
        subject = f"`{user_name(author.name)}` rests on the axiom `{name}`"
        if declared and kind == AXIOM:
            subject = f"the project declares the axiom `{name}`"
        advice = ADVICE[kind]
        if declared and name.rstrip("»").endswith(tuple(ALLOWED_AXIOMS)):
            advice = f"only imitates one of Lean's own, and {advice}"
        fresh = _cause(
            kind, Rule.FORBIDDEN_AXIOM, usage.author(author), f"{subject}, which {advice}"
        )
        cause = grouped.setdefault((key(author), name if kind == AXIOM else kind), fresh)
        cause.axiom = name
        cause.faulty.append(entry)
        cause.owners |= {user_name(entry.name), user_name(author.name)}
        if kind == NATIVE and _GENERATED in name:
            cause.owners.add(name.partition(_GENERATED)[0])
    return list(grouped.values())


def _entries(usage: Usage) -> Iterator[tuple[str, Declaration]]:
    """Each forbidden axiom, with each declaration through which it comes into the project."""
    resting: dict[str, list[Declaration]] = defaultdict(list)
    for declaration in usage.declarations.values():
        # An axiom of the project's own is forbidden whatever it is called.
        if declaration.kind == "axiom":
            yield declaration.name, declaration
        yield from ((axiom, declaration) for axiom in declaration.direct or ())
        for axiom in declaration.axioms if declaration.direct is None else ():
            if axiom not in ALLOWED_AXIOMS and not usage.is_own(axiom):
                resting[axiom].append(declaration)
    for axiom, affected in resting.items():
        yield from ((axiom, entry) for entry in usage.entry_points(affected))


def _flags(usage: Usage) -> list[Cause]:
    grouped: dict[tuple[Key, str], Cause] = {}
    for declaration in usage.declarations.values():
        for flag in (flag for flag in declaration.flags if flag in CODE_FLAGS):
            # Lean compiles recursive and `partial` definitions by way of unsafe copies.
            if (flag == "unsafe" and not declaration.span) or (
                flag == "implemented_by" and "partial" in declaration.flags
            ):
                continue
            # This is what the term `unsafe e` leaves.
            is_term = declaration.name.rpartition(".")[2].lstrip("_").startswith("unsafe_impl")
            kind = "unsafe" if is_term else flag
            author = usage.author(declaration)
            message = f"`{user_name(author.name)}`: `{kind}` {ADVICE[kind]}"
            fresh = _cause(kind, Rule.FORBIDDEN_CONSTRUCT, author, message)
            cause = grouped.setdefault((key(author), kind), fresh)
            cause.faulty.append(declaration)
            cause.owners.add(user_name(declaration.name))
    return list(grouped.values())


def _refusals(usage: Usage) -> Iterator[Cause]:
    for declaration in usage.declarations.values():
        name = user_name(declaration.name)
        said = declaration.kernel_message.partition("\n")[0].rstrip(",: ")
        if "kernel-rejected" in declaration.flags:
            kind, rule = UNCHECKED, Rule.FORBIDDEN_AXIOM
            message = (
                f"the kernel refuses `{name}` when it is replayed{f' ({said})' if said else ''}, "
                "so it was added unchecked and is as good as an axiom; remove what added it"
            )
        elif "not-replayed" in declaration.flags:
            kind, rule = "replay", Rule.REPLAY_FAILED
            message = (
                f"the replay stopped at `{name}` with no verdict on it or on what uses it; "
                f"Lean says: {said}"
            )
        else:
            continue
        cause = _cause(kind, rule, usage.author(declaration), message)
        yield replace(cause, faulty=[declaration])


def _cause(kind: str, rule: Rule, author: Declaration, message: str) -> Cause:
    lines = range(author.span[0], author.span[2] + 1) if author.span else range(0)
    return Cause(
        kind, rule, author.file, author.line, message, [], {user_name(author.name)}, None, lines
    )


def _warned_gaps(module: Module, usage: Usage) -> Iterator[Cause]:
    """Those of which the environment shows nothing, as in an `example`."""
    shown = {
        line
        for declaration in module.declarations
        if "sorryAx" in declaration.axioms and (span := usage.author(declaration).span)
        for line in range(span[0], span[2] + 1)
    }
    for line, following in zip(module.gaps, (*module.gaps[1:], sys.maxsize), strict=False):
        if line not in shown:
            lines = range(line, min(following, usage.next_command(module.file, line) or following))
            message = f"Lean warns that this declaration uses `sorry`, which {ADVICE[GAP]}"
            yield Cause(GAP, Rule.FORBIDDEN_AXIOM, module.file, line, message, lines=lines)


def _with_text(found: list[Cause], file: FileScan, usage: Usage) -> Iterator[Cause]:
    """Where the text shows what the build does, it gives the exact word and line."""
    constructs = sorted(file.constructs, key=lambda construct: construct.finding.line)
    lines = [construct.finding.line for construct in constructs]
    about: dict[str, list[int]] = defaultdict(list)
    for index, construct in enumerate(constructs):
        for name in construct.finding.names:
            about[name].append(index)
    explained = set()
    for cause in found:
        near = {index for owner in cause.owners for index in about.get(owner, ())}
        if cause.kind != AXIOM and cause.lines:
            near.update(
                range(bisect_left(lines, cause.lines[0]), bisect_right(lines, cause.lines[-1]))
            )
        own = [
            i
            for i in sorted(near)
            if _kind(constructs[i]) == cause.kind and not constructs[i].quoted
        ]
        explained.update(own)
        for finding in (constructs[index].finding for index in own):
            message = (
                f"{finding.message}; {cause.message}"
                if cause.kind == UNCHECKED
                else finding.message
            )
            yield replace(cause, rule=finding.rule, line=finding.line, message=message)
        if not own:
            yield cause
    for index, construct in enumerate(constructs):
        if index not in explained:
            finding = construct.finding
            faulty = [d for name in finding.names for d in usage.written(file.file, name)]
            place = (finding.rule, file.file, finding.line, finding.message)
            yield Cause(_kind(construct), *place, faulty, set(finding.names), in_build=False)


def _kind(construct: WrittenConstruct) -> str:
    return _KIND_BY_ADVICE.get(ADVICE[construct.word], construct.word)
