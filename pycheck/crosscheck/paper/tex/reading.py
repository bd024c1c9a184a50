"""Find the theorems, equations and sections of a LaTeX document, with their numbers."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from plasTeX.Tokenizer import EscapeSequence

from pycheck.crosscheck.paper.tex.counters import LEVELS, Counters, as_printed
from pycheck.crosscheck.paper.tex.document import LITERAL, Document, Kind, Marks, Passage
from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Source, plain
from pycheck.crosscheck.paper.tex.theorems import Theorems
from pycheck.crosscheck.paper.tex.wording import DISPLAYS, REFERENCES
from pycheck.errors import PycheckError
from pycheck.findings import Place

_ONE_NUMBER = ("equation", "multline", "displaymath", "\\[", "$$")
_VERBATIM = ("verbatim", "verbatim*", "Verbatim", "lstlisting", "minted", "filecontents")
_FLOATS = ("figure", "table", "algorithm", "enumerate")
_FIXED = ("\\begin", "\\end", "\\label", "\\appendix", *(f"\\{name}" for name in LEVELS))
_CLOSERS = {"{": "}", "$": "$", "$$": "$$", "\\[": "\\]", "\\begingroup": "\\endgroup"}


@dataclass
class _Row:
    """The lines of a display since its last number."""

    start: int
    place: Place | None = None
    labels: list[str] = field(default_factory=list)
    tag: str | None = None
    is_numbered: bool = True


@dataclass
class _Group:
    """An environment, a formula or a pair of braces that is open."""

    name: str
    place: Place
    start: int
    passage: Passage | None = None
    row: _Row | None = None
    marks: Marks | None = None
    last_theorem: Passage | None = None
    """What a proof that starts here would prove."""
    proves: Passage | str | None = None
    on_close: Callable[[], None] = lambda: None

    @property
    def opener(self) -> str:
        return self.name if self.name in _CLOSERS else f"\\begin{{{self.name}}}"


def read_document(
    path: Path, root: Path, is_blueprint: bool = False, is_body: bool = False
) -> Document:
    """It starts no program and writes no file. Places are named from the folder `root`.

    With `is_body`, the file is only what stands inside the environment `document`.
    """
    return _Reader(Source(path, root), is_blueprint).read(is_body)


class _Reader:
    def __init__(self, source: Source, is_blueprint: bool) -> None:
        self.source, self.document = source, Document()
        self.text: list[str] = []
        self.groups: list[_Group] = []
        self.sections: list[tuple[int, Passage, int]] = []
        self.proofs: list[tuple[Passage | str | None, Marks]] = []
        self.in_appendix, self.in_main_matter, self.has_ended = False, True, False
        self.commands = self._commands() | (self._blueprint_commands() if is_blueprint else {})
        self.macros = Macros(
            source, {*_FIXED, *(self._blueprint_commands() if is_blueprint else ())}
        )
        self.counters = Counters(self.macros)
        self.theorems = Theorems(self.macros, self.counters)

    def _commands(self) -> dict[str, Callable[[], object]]:
        return {
            "\\begin": self._begin,
            "\\end": self._end,
            "\\end of environment": lambda: self._close(self.macros.word()),
            "\\end of title": self._end_title,
            "{": partial(self._open, "{"),
            "}": partial(self._close, "{"),
            "\\begingroup": partial(self._open, "\\begingroup"),
            "\\endgroup": partial(self._close, "\\begingroup"),
            "$": self._dollar,
            "\\(": partial(self._open, "$"),
            "\\)": partial(self._close, "$"),
            "\\[": partial(self._open, "\\["),
            "\\]": partial(self._close, "\\["),
            "\\par": self._paragraph,
            "\\\\": self._line_break,
            "\\label": self._label,
            "\\tag": self._tag,
            "\\nonumber": self._no_number,
            "\\notag": self._no_number,
            "\\refstepcounter": self._numbered_by_hand,
            "\\appendix": self._appendix,
            "\\frontmatter": partial(setattr, self, "in_main_matter", False),
            "\\mainmatter": partial(setattr, self, "in_main_matter", True),
            "\\backmatter": partial(setattr, self, "in_main_matter", False),
            "\\verb": self._verb,
            "\\lstinline": self._verb,
            "\\url": self._verb,
            "\\href": self._link,
            **{f"\\{name}": partial(self._section, name) for name in LEVELS},
            **{name: partial(self._reference, name) for name in REFERENCES},
        }

    def _blueprint_commands(self) -> dict[str, Callable[[], object]]:
        return {
            "\\lean": lambda: self._marks().lean.update(self._listed()),
            "\\uses": lambda: self._marks().uses.update(self._listed()),
            "\\leanok": self._lean_ok,
            "\\mathlibok": partial(self._lean_ok, in_mathlib=True),
            "\\proves": self._proves,
            "\\notready": lambda: None,
            "\\discussion": self.source.argument,
            "\\alsoIn": self.source.argument,
        }

    def read(self, is_body: bool) -> Document:
        if is_body:
            self._open("document")
        else:
            self._preamble()
        while not self.has_ended and (token := self.macros.next()) is not None:
            if command := self.commands.get(token):
                command()
            else:
                self.text.append(token)
        if len(self.groups) > is_body:
            group = self.groups[-1]
            raise self.source.error(f"the `{group.opener}` here is never closed", group.place)
        self._end_sections(0)
        labelled = self.document.labelled()
        for target, marks in self.proofs:
            if passage := labelled.get(target) if isinstance(target, str) else target:
                passage.proof = marks
            else:
                self.document.stray.append(marks)
        return self.document

    def _preamble(self) -> None:
        main = self.source.place.file
        while (token := self.macros.next()) is not None:
            if token == "\\begin" and (name := self.macros.word()):
                if name == "document":
                    # A package's conditional may end in a way that is not followed here.
                    self.macros.undecided = [c for c in self.macros.undecided if c is None]
                    return self._open(name)
                self.source.verbatim(f"\\end{{{name}}}", f"the `\\begin{{{name}}}`")
            elif token == "{":
                # The argument of a command that sets the layout, which need not be valid alone.
                self.source.until("}", "the `{`")
            elif token == "\\documentclass":
                self.source.optional()
                self.document.document_class = self.macros.word()
                self.counters.use_class(self.document.document_class)
            elif token in ("\\usepackage", "\\RequirePackage"):
                self._packages()
            elif token == "\\mathtoolsset":
                self.document.packages["mathtools"] = self.macros.word()
        raise PycheckError("it has no `\\begin{document}`; name the paper's main TeX file", main, 1)

    def _packages(self) -> None:
        options = plain(self.source.optional() or ())
        for name in map(str.strip, reversed(self.macros.word().split(","))):
            path = self.source.folder / f"{name}.sty"
            if name not in self.document.packages and path.is_file():
                self.source.open(path)
                self.source.push(self.source.tokens_of(r"\makeatletter"))
            self.document.packages.setdefault(name, options)

    def _open(self, name: str) -> None:
        group = _Group(name, self.source.place, len(self.text) + 1)
        self.text.append({"$$": "\\[", "\\begingroup": "{"}.get(name, group.opener))
        if name.rstrip("*") in (*DISPLAYS, "\\[", "$$"):
            group.row = _Row(group.start)
        self.groups.append(group)
        self.macros.open_group()

    def _close(self, name: str) -> None:
        closer = _CLOSERS.get(name, f"\\end{{{name}}}")
        # A column of a table may open a formula in one pair of braces, and close it in another.
        if name == "{" and self.groups[-1].name == "$":
            self._close("$")
        group = self.groups[-1]
        if all(other.name != name for other in self.groups) and group.name in (
            *_CLOSERS,
            "document",
        ):
            raise self.source.error(f"this `{closer}` closes nothing")
        if group.name != name:
            here = self.source.place
            message = (
                f"the `{group.opener}` here is still open at the `{closer}` of line {here.line}"
            )
            raise self.source.error(message, group.place)
        if group.row:
            self._end_row(group, is_last=True)
        if group.passage:
            group.passage.text = self.text[group.start :]
        if group.name == "proof" and group.marks:
            self.proofs.append((group.proves, group.marks))
        self.text.append({"$$": "\\]", "\\begingroup": "}"}.get(name, closer))
        self.groups.pop()
        self.macros.close_group()
        group.on_close()
        self.has_ended = not self.groups

    def _dollar(self) -> None:
        inside = self.groups[-1].name
        if inside == "$":
            self._close("$")
        elif not self.source.takes("$", after_spaces=False):
            self._open("$")
        elif inside == "$$":
            self._close("$$")
        else:
            self._open("$$")

    def _paragraph(self) -> None:
        if (group := self.groups[-1]).name == "$":
            raise self.source.error("the `$` here is not closed in its paragraph", group.place)
        self.text.append("\\par")

    def _begin(self) -> None:
        name, outer = self.macros.word(), self.groups[-1]
        if name in (*_VERBATIM, "comment") and f"\\begin{{{name}}}" not in self.macros:
            content = self.source.verbatim(f"\\end{{{name}}}", f"the `\\begin{{{name}}}`")
            self.text += [] if name == "comment" else [LITERAL + content]
            return
        self._open(name)
        group = self.groups[-1]
        if style := self.theorems.styles.get(name) if self._is_theorem(name) else None:
            number = self.counters.next_number(style.counter) if style.counter else None
            group.passage = outer.last_theorem = self._add("theorem", style.name, number)
            group.passage.marks = group.marks = Marks(group.place)
            if (title := self.source.optional()) is not None:
                self.source.push([*title, EscapeSequence("end of title")])
            return
        if name == "proof":
            group.marks, group.proves = Marks(group.place), outer.last_theorem
        elif name == "subequations":
            self._subequations(group)
        elif name == "appendices":
            self._appendix()
        elif name.rstrip("*") in _FLOATS:
            group.passage = self._add("other")
        elif name.rstrip("*").endswith("alignat"):
            self.source.argument()
        if group.opener in self.macros:
            self.source.push([EscapeSequence(group.opener[1:])])

    def _is_theorem(self, name: str) -> bool:
        """A usual name may also be a wrapper that the document defines around another theorem."""
        return f"\\begin{{{name}}}" not in self.macros

    def _end(self) -> None:
        name = self.source.argument()
        ending = f"\\end{{{''.join(self.macros.expanded(name)).strip()}}}"
        left, right = self.source.tokens_of("{}")
        own = [EscapeSequence(ending[1:])] if ending in self.macros else []
        self.source.push([*own, EscapeSequence("end of environment"), left, *name, right])

    def _end_title(self) -> None:
        group = self.groups[-1]
        if group.passage and group.passage.kind == "theorem":
            group.passage.title, group.start = self.text[group.start :], len(self.text)
        elif self.sections:
            _, section, start = self.sections[-1]
            section.title = self.text[start:]

    def _add(self, kind: Kind, name: str = "", number: str | None = None) -> Passage:
        around = [g.passage for g in self.groups if g.passage and g.passage.kind != "other"]
        within = around[-1] if around else self.sections[-1][1] if self.sections else None
        group = self.groups[-1]
        passage = Passage(kind, group.place, name, number, group.name, within)
        self.document.passages.append(passage)
        return passage

    def _section(self, name: str) -> None:
        level, place, starred = LEVELS[name], self.source.place, self.source.takes("*")
        self.source.optional()
        title = self.source.argument()
        self._end_sections(level)
        is_numbered = not starred and level <= self.counters.values["secnumdepth"]
        is_numbered &= self.in_main_matter or name != "chapter"
        word = "Appendix" if self.in_appendix else "Chapter" if name == "chapter" else "Section"
        section = self._add(
            "section", word, self.counters.next_number(name) if is_numbered else None
        )
        section.place, self.groups[-1].last_theorem = place, None
        self.sections.append((level, section, len(self.text)))
        self.source.push([*title, EscapeSequence("end of title")])

    def _end_sections(self, level: int) -> None:
        while self.sections and self.sections[-1][0] >= level:
            _, section, start = self.sections.pop()
            section.text = self.text[start + len(section.title) :]

    def _appendix(self) -> None:
        self.in_appendix = True
        self.counters.values[self.counters.top] = 0
        self.counters.print_as(self.counters.top, "Alph")

    def _subequations(self, group: _Group) -> None:
        number = self.counters.next_number("equation")
        group.passage, values = self._add("equation", "", number), self.counters.values
        resumed, values["equation"] = values["equation"], 0
        tokens = self.source.tokens_of(number + r"\alph{equation}")
        self.macros.define("\\theequation", lambda: tokens)
        group.on_close = partial(values.__setitem__, "equation", resumed)

    def _numbered_by_hand(self) -> None:
        counter, group = self.macros.word(), self.groups[-1]
        number = self.counters.next_number(counter)
        if group.opener in self.macros and not group.passage and counter != "equation":
            group.passage = self._add("theorem", "", number)

    def _row(self) -> _Row | None:
        return next((group.row for group in reversed(self.groups) if group.row), None)

    def _line_break(self) -> None:
        group = self.groups[-1]
        self.source.takes("*", after_spaces=False)
        if self.source.takes("[", after_spaces=False):
            self.source.until("]", "the `[`")
        if group.row and group.name.rstrip("*") not in _ONE_NUMBER:
            self._end_row(group)
        self.text.append("\\\\")

    def _end_row(self, group: _Group, is_last: bool = False) -> None:
        row = group.row or _Row(group.start)
        counts = group.name in DISPLAYS and group.name != "displaymath" and row.is_numbered
        number = row.tag or (self.counters.next_number("equation") if counts else None)
        row.is_numbered = True
        if number or (is_last and row.labels):
            passage = self._add("equation", "", None if self._hides_numbers() else number)
            passage.place, passage.labels = row.place or group.place, row.labels
            passage.text, group.row = self.text[row.start :], _Row(len(self.text) + 1)
        elif is_last and row.start > group.start:
            # Lines after the last number continue that formula.
            self.document.passages[-1].text += self.text[row.start - 1 :]

    def _hides_numbers(self) -> bool:
        """Whether only the equations that are referred to get numbers."""
        packages = self.document.packages
        return "autonum" in packages or "showonlyrefs" in packages.get("mathtools", "")

    def _tag(self) -> None:
        self.source.takes("*")
        tag = as_printed(self.macros.expanded(self.source.argument()))
        if row := self._row():
            row.tag = tag or "?"

    def _no_number(self) -> None:
        if row := self._row():
            row.is_numbered = False

    def _label(self) -> None:
        place = self.source.place
        self.source.optional()
        label = self.macros.word()
        if row := self._row():
            row.labels.append(label)
            row.place = place
            return
        around = [group.passage for group in self.groups if group.passage]
        if around:
            around[-1].labels.append(label)
        elif self.sections:
            self.sections[-1][1].labels.append(label)
        else:
            self._add("other").labels.append(label)

    def _reference(self, command: str) -> None:
        self.source.takes("*")
        self.text.append(f"{command}{{{self.macros.word()}}}")

    def _verb(self) -> None:
        self.source.takes("*", after_spaces=False)
        self.source.optional()
        self.text.append(LITERAL + self.source.verbatim(None, "the verbatim text"))

    def _link(self) -> None:
        if self.source.takes("{"):
            self.source.verbatim("}", "the `{`")

    def _marks(self) -> Marks:
        if marks := next((group.marks for group in reversed(self.groups) if group.marks), None):
            return marks
        self.document.stray.append(Marks(self.source.place))
        return self.document.stray[-1]

    def _listed(self) -> dict[str, Place]:
        place, items = self.source.place, self.macros.word().replace("\\_", "_").split(",")
        return {item.strip(): place for item in items if item.strip()}

    def _lean_ok(self, in_mathlib: bool = False) -> None:
        marks = self._marks()
        marks.leanok, marks.mathlibok = self.source.place, marks.mathlibok or in_mathlib

    def _proves(self) -> None:
        label = self.macros.word()
        if proofs := [group for group in self.groups if group.name == "proof"]:
            proofs[-1].proves = label
