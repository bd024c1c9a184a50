"""Render the statement that a claim expects of a theorem."""

from jinja2 import TemplateError, TemplateNotFound, UndefinedError, meta, nodes

from pycheck.crosscheck.claims.model import Section, Theorem
from pycheck.crosscheck.claims.sandbox import MAX_TEXT_LENGTH, Sandbox
from pycheck.errors import PycheckError
from pycheck.suggestions import did_you_mean


def render_statement(section: Section, theorem: Theorem) -> str:
    """The theorem's template, filled in from its `with` values and the section's templates."""

    def refusal(cause: str) -> PycheckError:
        place = theorem.place
        return PycheckError(f"the template of `{theorem.name}`: {cause}", place.file, place.line)

    text = ""
    try:
        template = Sandbox(section.templates).from_string(theorem.template)
        for piece in template.generate(theorem.variables):
            text += piece
            if len(text) > MAX_TEXT_LENGTH:
                raise refusal(f"it renders past the limit of {MAX_TEXT_LENGTH:,} characters")
    except TemplateNotFound as error:
        hint = did_you_mean(str(error.name), section.templates)
        raise refusal(f"this file's `templates` has no `{error.name}`{hint}") from error
    except UndefinedError as error:
        raise refusal(f"{error.message}; give it a value under `with`") from error
    except RecursionError as error:
        raise refusal("it includes itself, or is nested too deeply") from error
    except (TemplateError, ArithmeticError, TypeError, ValueError, SyntaxError) as error:
        raise refusal(str(error)) from error
    return text


def template_reads(section: Section, theorem: Theorem) -> tuple[set[str], set[str]]:
    """The names, and the section's templates, that the theorem's template may read."""
    names, included, pending = set[str](), set[str](), [theorem.template]
    for source in pending:
        if "{" not in source:
            continue
        try:
            tree = Sandbox().parse(source)
        except (TemplateError, RecursionError):
            continue  # Rendering reports it.
        names.update(node.name for node in tree.find_all(nodes.Name))
        for name in meta.find_referenced_templates(tree):
            # A name that is computed may be any of them.
            found = section.templates.keys() if name is None else section.templates.keys() & {name}
            pending += [section.templates[new] for new in found - included]
            included |= found
    return names, included
