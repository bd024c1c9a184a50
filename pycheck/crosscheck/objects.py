"""One object of the paper, from Lean's definition or from the reference."""

from collections.abc import Callable, Sequence

from pycheck.builds.obtaining import obtain_record
from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.claims.model import Definition
from pycheck.crosscheck.claims.ranges import instances
from pycheck.crosscheck.comparing.definitions import lean_value, paper_value, type_arguments
from pycheck.crosscheck.context import Context, Sizes
from pycheck.errors import PycheckError
from pycheck.evaluator import NotEvaluable
from pycheck.project import Project
from pycheck.suggestions import did_you_mean
from pycheck.values import Plain, plain

MAX_SHOWN_SIZE = 500


def show_object(
    project: Project,
    name: str,
    values: Sequence[int],
    from_lean: bool,
    progress: Callable[[str], None] = lambda _: None,
) -> Plain:
    known = {d.show: d for s in load_sections(project) for d in s.definitions if d.show}
    if name not in known:
        hint = did_you_mean(name, known)
        raise PycheckError(f"no object is named `{name}`{hint}; the names are {' '.join(known)}")
    definition = known[name]
    context = Context.of(project, {}, next(iter(project.settings.profiles)))
    sizes = _sizes(context, definition, values)
    if not from_lean:
        return plain(paper_value(context, definition, sizes))
    record, _, findings = obtain_record(project, False, progress)
    if findings:
        raise PycheckError(findings[0].message, findings[0].file, findings[0].line)
    if definition.lean not in record.declarations:
        place = definition.place
        raise PycheckError(f"`{definition.lean}` is not in the record", place.file, place.line)
    context.declarations = record.declarations
    try:
        declaration = record.declarations[definition.lean]
        types = type_arguments(declaration, definition)
        return plain(lean_value(context.evaluator(), declaration, sizes, types=types))
    except NotEvaluable as error:
        raise PycheckError(f"`{definition.lean}` cannot be evaluated: {error}") from error


def _sizes(context: Context, definition: Definition, values: Sequence[int]) -> Sizes:
    """Sizes may pass the profile's bounds, but not the limits that the paper sets."""
    if len(values) != len(definition.instances):
        wanted = " ".join(definition.instances) or "no size"
        raise PycheckError(f"`{definition.show}` takes {wanted}, but {len(values)} given")
    sizes: Sizes = {}
    wide = dict.fromkeys(context.bounds, MAX_SHOWN_SIZE)
    for (name, written), value in zip(definition.instances.items(), values, strict=True):
        allowed = instances({name: written}, wide | sizes, definition.place)
        tried = [instance[name] for instance in allowed]
        low, high = min(tried, default=0), max(tried, default=-1)
        if not low <= value <= high:
            raise PycheckError(f"`{definition.show}` needs {low} ≤ {name} ≤ {high}, not {value}")
        sizes[name] = value
    return sizes
