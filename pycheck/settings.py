"""The shape of `pycheck.yaml`."""

from typing import Annotated, Literal, Self
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, model_validator

from pycheck.documents.entry import Entry

Construct = Literal[
    "sorry", "native_decide", "axiom", "unsafe", "implemented_by", "extern", "autoImplicit"
]
_EVERYWHERE = ("sorryAx", "Lean.ofReduceBool", "Lean.ofReduceNat", "Lean.trustCompiler")


class Allowance(Entry):
    """An axiom or a construct that the gate accepts, or a declaration that `probe` may accuse."""

    reason: str
    """Why it is acceptable. Every run shows it."""
    axiom: str | None = None
    word: Construct | None = Field(default=None, alias="construct")
    """`sorry` stands for any gap, and `native_decide` for any trust in the compiler."""
    declaration: str | None = None
    module: str | None = None
    """A module, or `lakefile` for an option that is set there."""

    @property
    def is_for_probe(self) -> bool:
        return self.declaration is not None and (self.axiom, self.word, self.module) == (None,) * 3

    @property
    def subject(self) -> str:
        if self.axiom is not None:
            return f"the axiom `{self.axiom}`"
        return f"`{self.word}` in `{self.declaration or self.module}`"

    @model_validator(mode="after")
    def _names_one_thing(self) -> Self:
        places = (self.declaration is not None) + (self.module is not None)
        if (self.axiom is None, self.word is None, places) not in _SHAPES and not self.is_for_probe:
            shapes = "`axiom` alone, or `construct` with `declaration` or `module`"
            raise ValueError(f"give {shapes}; or, for `probe`, `declaration` alone")
        if self.axiom in _EVERYWHERE:
            raise ValueError(
                f"`{self.axiom}` would admit every use; give a `construct` and its place"
            )
        if not self.reason.strip():
            raise ValueError("the `reason` is empty")
        return self


_SHAPES = ((False, True, 0), (True, False, 1))


def _web_address(text: str) -> str:
    """Another scheme, such as `javascript:`, could run in the reader's browser."""
    if not text.startswith(("https://", "http://")) or not urlsplit(text).netloc:
        raise ValueError("give a whole address, starting with https://")
    return text


class Settings(Entry):
    """The settings of a project."""

    version: Literal[1] = 1
    title: str = "Lean project"
    about: str = ""
    """A few sentences under the report's title, with TeX between `$` signs."""
    links: dict[str, Annotated[str, AfterValidator(_web_address)]] = {}
    """Web addresses for the report's first screen, by their captions."""
    sources: str = "."
    """Examine only the modules in this folder, with those that they import."""
    targets: list[str] = []
    """The Lake targets to examine, in place of the default ones."""
    allow: list[Allowance] = []
    """What the gate accepts beyond its defaults, and the findings of `probe` that are known."""
    reference: str | None = None
    """A Python module, or a `.py` file of the project, that restates the paper."""
    paper: str | None = None
    """The paper's main TeX file. Where it is absent, the stored outline stands for it."""
    headline: list[str] = []
    """The labels that the report opens with."""
    challenge: str | None = None
    """A Lean file that states the headline claims alone, which the report offers for reading."""
    figures: str | None = None
    """`module:function` or `file.py:function`: what yields the report's figures."""
    profiles: dict[str, dict[str, int]] = {"quick": {}, "paper": {}, "deep": {}}
    """For each profile, the bounds that ranges may name."""
