"""Hold the claims against the Lean sources: names, and statements token by token."""

from itertools import zip_longest

from pycheck.crosscheck.claims.model import Claim, Definition, Section, Theorem
from pycheck.crosscheck.claims.templates import render_statement
from pycheck.errors import PycheckError
from pycheck.findings import Finding, Place, Rule
from pycheck.lean.record.model import Record, definitions_reached
from pycheck.lean.source.declarations import SourceDeclaration
from pycheck.lean.source.lexer import Token, UnclosedError, tokenize
from pycheck.lean.source.scanner import Scan
from pycheck.suggestions import did_you_mean

_CONTEXT_TOKENS = 5


def source_findings(section: Section, claim: Claim, scan: Scan, record: Record) -> list[Finding]:
    """`missing-name` and `statement-mismatch`, for each theorem of the claim."""
    findings = []
    for theorem in claim.theorems:
        expected = _expected_tokens(section, theorem)
        findings += _missing_name(theorem.name, "theorem", theorem.place, scan, record)
        if written := scan.declarations.get(theorem.name):
            findings += _statement_mismatch(theorem, expected, written)
    return findings


def definition_findings(definition: Definition, scan: Scan, record: Record) -> list[Finding]:
    """`missing-name` for a definition."""
    return _missing_name(definition.lean, "definition", definition.place, scan, record)


def _missing_name(name: str, kind: str, place: Place, scan: Scan, record: Record) -> list[Finding]:
    recorded = record.declarations.get(name)
    if name not in scan.declarations:
        hint = did_you_mean(name, scan.declarations)
        problem = f"is not declared in the Lean sources{hint}; correct the name here or in Lean"
    elif recorded is None:
        problem = (
            f"is written in {scan.declarations[name].file} but is not a public name in the "
            "record; drop any `private`, and renew the record with `pycheck record`"
        )
    elif recorded.kind != kind:
        problem = f"is of the kind `{recorded.kind}` in Lean; name a {kind} here"
    elif twice := declared_twice(record, name):
        problem = f"is ambiguous, since several modules declare `{twice}`; rename one of them"
    else:
        return []
    return [Finding(Rule.MISSING_NAME, place.file, place.line, f"`{name}` {problem}", (name,))]


def declared_twice(record: Record, name: str) -> str | None:
    """The name, or a definition that it reaches, if several modules declare that."""
    reached = definitions_reached(record.declarations, name) if record.ambiguous else []
    return next((n for n in (name, *reached) if n in record.ambiguous), None)


def _expected_tokens(section: Section, theorem: Theorem) -> list[Token]:
    try:
        return tokenize(render_statement(section, theorem))
    except UnclosedError as error:
        message = f"the template of `{theorem.name}`: {error}"
        raise PycheckError(message, theorem.place.file, theorem.place.line) from error


def _statement_mismatch(
    theorem: Theorem, expected: list[Token], written: SourceDeclaration
) -> list[Finding]:
    statement = written.statement
    for index, (found, wanted) in enumerate(zip_longest(statement, expected)):
        if found and wanted and found.text == wanted.text:
            continue
        agreed = statement[max(0, index - _CONTEXT_TOKENS) : index]
        nearest = found.offset if found else agreed[-1].offset if agreed else written.keyword
        where = f"after `{' '.join(t.text for t in agreed)}`" if agreed else "at its start"
        message = (
            f"the statement of `{theorem.name}` has {_shown(found)} {where}, where the template at "
            f"{theorem.place.file}:{theorem.place.line} has {_shown(wanted)}; "
            "check both against the paper"
        )
        line = written.source.line_at(nearest)
        return [Finding(Rule.STATEMENT_MISMATCH, written.file, line, message, (theorem.name,))]
    return []


def _shown(token: Token | None) -> str:
    return f"`{token.text}`" if token else "nothing more"
