"""Put the pages of the report together."""

import base64
import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from pycheck import __version__
from pycheck.crosscheck.notes import claim_notes, other_notes, scope_notes
from pycheck.crosscheck.results import ClaimResult, CrosscheckResult
from pycheck.errors import PycheckError
from pycheck.project import SETTINGS_FILE, Project
from pycheck.reports.figures import Figure
from pycheck.reports.html.dependencies import claim_graph, users
from pycheck.reports.html.layout import draw
from pycheck.reports.html.library import Library, slug
from pycheck.reports.html.mathml import typeset, typeset_value
from pycheck.reports.text import LEAN_MODES, counted
from pycheck.suggestions import did_you_mean

INDEX = "index.html"

STATUS_MEANINGS = {
    "failed": "in at least one check",
    "proved": "in Lean, and run on instances",
    "conditional": "in Lean, given a named hypothesis",
    "checked": "on exact instances only",
    "external": "cited, and not checked",
    "defined": "in Lean",
    "library": "in a library that the project imports",
    "stated": "in Lean, and not yet proved",
    "not-started": "in the blueprint only",
    "unchecked": "marked as done, which could not be checked",
}


def site_files(
    project: Project, result: CrosscheckResult, figures: Sequence[Figure] = ()
) -> dict[str, str]:
    """The text of each page, by its path. The same result always gives the same pages."""
    library, templates = Library(project, result), _templates()
    claims = {claim.claim.label: claim for claim in result.claims}
    theorems = {label: [t.name for t in c.theorems] for label, c in claims.items() if c.theorems}
    rests_on = claim_graph(theorems, library.recorded)
    script = (files(__package__) / "templates" / "report.js").read_text(encoding="utf-8")
    tally = Counter[str](claim.status for claim in result.claims)
    templates.globals.update(
        settings=project.settings,
        result=result,
        library=library,
        claims=claims,
        rests_on=rests_on,
        used_by=users(rests_on),
        notes={label: list(claim_notes(claim)) for label, claim in claims.items()},
        version=__version__,
    )
    index = templates.get_template("index.html").render(
        headline=_headline(project, claims),
        other_notes=[*other_notes(result), *scope_notes(result.record, result.allowed)],
        not_run=[c for c in result.claims if any(theorem.not_run for theorem in c.theorems)],
        groups=_groups(result),
        tally={status: tally[status] for status in STATUS_MEANINGS if tally[status]},
        meanings=STATUS_MEANINGS,
        lean_mode=LEAN_MODES[result.lean],
        theorem_count=len({name for names in theorems.values() for name in names}),
        axioms=sorted({axiom for d in library.recorded.values() for axiom in d.axioms}),
        hypotheses=sorted({h for c in result.claims for t in c.theorems for h in t.assumes}),
        instances=sum(claim.instances for claim in result.claims)
        + sum(checked.evidence.instances for checked in result.definitions),
        drawing=draw(rests_on) if rests_on else None,
        figures=figures,
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    page = templates.get_template("source.html")
    return {INDEX: index} | {file.page: page.render(file=file) for file in library.files.values()}


def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("pycheck.reports.html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        typeset=typeset, value=typeset_value, slug=slug, counted=counted, prose=_prose
    )
    return environment


def _prose(text: str) -> Markup:
    """A message or a docstring, with what stands between backticks set as code."""
    return Markup(re.sub("`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _headline(project: Project, claims: dict[str, ClaimResult]) -> list[ClaimResult]:
    for label in project.settings.headline:
        if label not in claims:
            message = f"`headline` names `{label}`, which is no claim{did_you_mean(label, claims)}"
            raise PycheckError(message, SETTINGS_FILE)
    return [claims[label] for label in project.settings.headline]


def _groups(result: CrosscheckResult) -> dict[str, list[ClaimResult]]:
    """The claims under their headings, with the failures first."""
    groups: dict[str, list[ClaimResult]] = {}
    for claim in sorted(result.claims, key=lambda claim: claim.status != "failed"):
        heading = "Failed claims" if claim.status == "failed" else claim.section.section
        groups.setdefault(heading, []).append(claim)
    return groups
