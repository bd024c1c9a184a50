"""Put the pages of the report together."""

import base64
import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from pycheck import __version__
from pycheck.crosscheck.notes import claim_notes, other_notes, placed_notes, scope_notes
from pycheck.crosscheck.results import COMPARED_PARTS, ClaimResult, CrosscheckResult
from pycheck.errors import PycheckError
from pycheck.gate.escapes import ALLOWED_AXIOMS
from pycheck.project import SETTINGS_FILE, Project
from pycheck.reports.figures import Figure
from pycheck.reports.html.dependencies import Graph, beneath, claim_graph, in_circles, users
from pycheck.reports.html.layout import draw
from pycheck.reports.html.library import Library, slug
from pycheck.reports.html.mathml import typeset, typeset_value, without_formulas
from pycheck.reports.html.references import References
from pycheck.reports.text import LEAN_MODES, instances_by_kind
from pycheck.suggestions import did_you_mean
from pycheck.wording import counted, some

INDEX = "index.html"
_SCRIPTS = ("search.js", "folds.js", "trace.js")
_CAPTION_LENGTH = 22

STATUS_MEANINGS = {
    "failed": "in at least one check",
    "proved": "in Lean",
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
    references, notes = References(result, library), {k: claim_notes(c) for k, c in claims.items()}
    scripts = files(__package__) / "templates" / "scripts"
    script = "".join((scripts / name).read_text(encoding="utf-8") for name in _SCRIPTS)
    headline = _headline(project, claims)
    templates.globals.update(
        settings=project.settings,
        result=result,
        library=library,
        references=references,
        claims=claims,
        rests_on=rests_on,
        used_by=users(rests_on),
        notes=notes,
        compared_parts=COMPARED_PARTS,
        version=__version__,
    )
    index = templates.get_template("index.html").render(
        **_trust(result, library, headline),
        **_counts(result, notes),
        **_graph(rests_on, references, project.settings.headline),
        headline=headline,
        groups=_groups(result),
        remarks={c.section.section: c.section.remark for c in result.claims if c.section.remark},
        figures=figures,
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    page, ways_back = templates.get_template("source.html"), _ways_back(result, library, references)
    return {INDEX: index} | {
        file.page: page.render(file=file, ways_back=ways_back[file.file])
        for file in (*library.files.values(), library.challenge)
        if file
    }


def _trust(
    result: CrosscheckResult, library: Library, headline: list[ClaimResult]
) -> dict[str, object]:
    behind = {name for c in headline for theorem in c.theorems for name in theorem.definitions}
    axioms = {axiom for declaration in library.recorded.values() for axiom in declaration.axioms}
    return {
        "to_read": [name for name in library.definitions if name in behind],
        "axioms": sorted(axioms),
        "standard_axioms": axioms <= ALLOWED_AXIOMS,
        "hypotheses": sorted({h for c in result.claims for t in c.theorems for h in t.assumes}),
        "lean_mode": LEAN_MODES[result.lean],
        # Files outside the build bear on no proof, so they are named under Sources.
        "scope_notes": scope_notes(result.record, result.allowed, left_out=False),
        "left_out": some(result.record.coverage.left_out),
    }


def _counts(result: CrosscheckResult, notes: dict[str, list[str]]) -> dict[str, object]:
    tally = Counter[str](claim.status for claim in result.claims)
    return {
        "tally": {status: tally[status] for status in STATUS_MEANINGS if tally[status]},
        "meanings": STATUS_MEANINGS,
        "theorem_count": len({t.name for claim in result.claims for t in claim.theorems}),
        "instances_by_kind": instances_by_kind(result),
        "not_run": [claim for claim in result.claims if claim.not_run],
        "not_run_count": len({t.name for claim in result.claims for t in claim.not_run}),
        "with_notes": [label for label, texts in notes.items() if texts],
        "note_count": len(placed_notes(result)),
        "other_notes": other_notes(result),
    }


def _graph(rests_on: Graph, references: References, headline: list[str]) -> dict[str, object]:
    captions = {
        label: name if len(name) <= _CAPTION_LENGTH else f"{name[: _CAPTION_LENGTH - 1].rstrip()}…"
        for label in rests_on
        for name in [references.name(label)]
    }
    main = {*headline, *beneath(rests_on, headline)}
    return {
        "drawing": draw(rests_on, captions) if rests_on else None,
        "captions": captions,
        "aside": rests_on.keys() - main if headline else set(),
        "in_circles": in_circles(rests_on),
    }


def _ways_back(
    result: CrosscheckResult, library: Library, references: References
) -> dict[str, dict[int, list[tuple[str, str]]]]:
    """By file and line, the address and the name of each entry that shows a declaration."""
    entries = [(name, f"#definition-{slug(name)}", "Definitions") for name in library.definitions]
    entries += [
        (theorem.name, f"#claim-{slug(claim.label)}", references.name(claim.label))
        for claim in (entry.claim for entry in result.claims)
        for theorem in claim.theorems
    ]
    ways: dict[str, dict[int, list[tuple[str, str]]]] = defaultdict(dict)
    for name, address, caption in entries:
        if written := library.written.get(name):
            ways[written.file].setdefault(written.line, []).append((address, caption))
    return ways


def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("pycheck.reports.html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        typeset=typeset,
        value=typeset_value,
        slug=slug,
        counted=counted,
        prose=_prose,
        without_formulas=without_formulas,
    )
    return environment


def _prose(text: str) -> Markup:
    """A message, with what stands between backticks set as code."""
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
