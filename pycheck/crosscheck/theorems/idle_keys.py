"""Keys and files of the claims that could have no effect, whatever the instances."""

import re
from collections.abc import Collection, Iterator

from pycheck.crosscheck.claims.loader import unread_files
from pycheck.crosscheck.claims.model import Claim, Section, Theorem, says_nothing
from pycheck.crosscheck.claims.templates import template_reads
from pycheck.crosscheck.comparing.counterpart import parsed
from pycheck.crosscheck.context import Context
from pycheck.documents.entry import Entry
from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.project import CLAIMS_FOLDER, SETTINGS_FILE, Project
from pycheck.suggestions import did_you_mean

_OF_THE_SIDES = ("value", "left", "beyond")
_OF_A_RUN = ("instances", "points", "where", *_OF_THE_SIDES)
_OF_A_COMPARISON = (*_OF_A_RUN, "terms", "relation", "reference", "theorems", "inputs", "types")


def idle_keys(theorem: Theorem) -> Iterator[str]:
    """Each problem, to follow the theorem's name."""
    if theorem.not_run is not None:
        for key in _OF_A_RUN if theorem.terms is None else _OF_THE_SIDES:
            if getattr(theorem, key) is not None:
                yield f"is `not_run`, so its `{key}` has no effect; remove one of them"
        if theorem.terms is None:
            return
    elif theorem.terms is not None:
        yield "has `terms` but no `not_run`; say there why the limit itself is not run"
    for key in ("where", "value", "left", "terms"):
        if (expression := getattr(theorem, key)) is not None and not expression.strip():
            yield f"has an empty `{key}`; write the expression, or remove the key"
    if theorem.beyond is not None and theorem.value is None:
        yield "has `beyond` but no `value`, so nothing is compared there; give it one"
    elif theorem.beyond == {}:
        yield "has no range under `beyond`; give one, or remove the key"


def require_known_names(context: Context, theorem: Theorem, variables: Collection[str]) -> None:
    """A misspelt name behind `or` or `if` might never be reached by an instance."""
    for key in ("terms", "where", "value", "left"):
        expression = getattr(theorem, key)
        for name in sorted(parsed(expression, theorem.place).names) if expression else ():
            if name not in variables and name not in context.reference.scope:
                hint = did_you_mean(name, [*variables, *context.reference.scope])
                raise PycheckError(
                    f"'{name}' is undefined{hint} in the `{key}` of `{theorem.name}`: it is no "
                    "leading variable of the statement, and no name of the reference",
                    theorem.place.file,
                    theorem.place.line,
                )


def idle_values(section: Section, claim: Claim) -> Iterator[Finding]:
    """Values under `with` that the template never reads."""
    for theorem in (theorem for theorem in claim.theorems if theorem.variables):
        read, _ = template_reads(section, theorem)
        for name in (name for name in theorem.variables if name not in read):
            message = (
                f"the template of `{theorem.name}` never reads `{name}`, which `with` gives it"
                f"{did_you_mean(name, read)}; use it or remove it"
            )
            yield Finding(Rule.UNUSED_KEY, theorem.place.file, theorem.place.line, message)


def unread(project: Project, sections: list[Section]) -> Iterator[Finding]:
    """What is written and has no effect, but lets every claim run."""
    yield from _unread_files_and_templates(project, sections)
    for section in sections:
        yield from _without_content(section)
    yield from _unread_bounds(project, sections)


def _unread_files_and_templates(project: Project, sections: list[Section]) -> Iterator[Finding]:
    for path in unread_files(project):
        message = f"this file is not read; claims are the *.yaml files directly in {CLAIMS_FOLDER}/"
        yield Finding(Rule.UNUSED_KEY, project.relative(path), 1, message)
    for section in (section for section in sections if section.templates):
        theorems = (theorem for claim in section.claims for theorem in claim.theorems)
        used = {name for theorem in theorems for name in template_reads(section, theorem)[1]}
        for name in (name for name in section.templates if name not in used):
            message = f"no theorem includes the template `{name}`; use it or remove it"
            yield Finding(Rule.UNUSED_KEY, section.place.file, section.place.line, message)


def _without_content(section: Section) -> Iterator[Finding]:
    theorems = (theorem for claim in section.claims for theorem in claim.theorems)
    entries: list[Entry] = [*section.definitions, *section.claims, *theorems]
    for key, place in (blank for entry in entries for blank in entry.blanks.items()):
        if key in _OF_A_COMPARISON:
            message = (
                f"`{key}` has no value, and so no effect; give it one (quoted, if it starts "
                "with `#`), or remove the key"
            )
            yield Finding(Rule.UNUSED_KEY, place.file, place.line, message)
    for claim in section.claims:
        if claim.external is not None and says_nothing(claim.external):
            message = (
                f"the `external` of {claim.label} names no source; cite one, or remove the key"
            )
            yield Finding(Rule.UNUSED_KEY, claim.place.file, claim.place.line, message)


def _unread_bounds(project: Project, sections: list[Section]) -> Iterator[Finding]:
    named = {name for s in sections for text in _ranges(s) for name in re.findall(r"\w+", text)}
    bounds = (bound for profile in project.settings.profiles.values() for bound in profile)
    for bound in dict.fromkeys(bound for bound in bounds if bound not in named):
        message = f"no range names the bound `{bound}` of `profiles`; use it or remove it"
        yield Finding(Rule.UNUSED_KEY, SETTINGS_FILE, 1, message)


def _ranges(section: Section) -> Iterator[str]:
    for definition in section.definitions:
        yield from definition.instances.values()
        yield from definition.examples.instances.values() if definition.examples else ()
    for claim in section.claims:
        yield from claim.instances.values()
        for theorem in claim.theorems:
            yield from (*(theorem.instances or {}).values(), *(theorem.beyond or {}).values())
