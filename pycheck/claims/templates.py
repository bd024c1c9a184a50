"""Render the statement that a claim expects of a theorem."""

from jinja2 import TemplateError, TemplateNotFound, UndefinedError

from pycheck.claims.model import Section, Theorem
from pycheck.claims.sandbox import MAX_TEXT_LENGTH, Sandbox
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
