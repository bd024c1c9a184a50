"""Find the theorems, equations and sections of a LaTeX document, with their numbers."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from plasTeX.Tokenizer import EscapeSequence

from pycheck.crosscheck.paper.tex.counters import LEVELS, Counters, as_printed, settled
from pycheck.crosscheck.paper.tex.document import LITERAL, Document, Kind, Marks, Passage
from pycheck.crosscheck.paper.tex.environments import (
    LIKE_AMSMATH,
    Environments,
    is_layout,
    numbers_its_own,
)
from pycheck.crosscheck.paper.tex.groups import CLOSERS, Group, Row
from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.proofs import Proof, attach_proofs
from pycheck.crosscheck.paper.tex.source import Source, plain
from pycheck.crosscheck.paper.tex.switches import Switches
from pycheck.crosscheck.paper.tex.theorems import Theorems
from pycheck.crosscheck.paper.tex.wording import DISPLAYS, REFERENCES
from pycheck.errors import PycheckError
from pycheck.findings import Place

_ONE_NUMBER = ("equation", "multline", "displaymath", "\\[", "$$")
_FIXED = ("\\begin", "\\end", "\\label", "\\appendix", *(f"\\{name}" for name in LEVELS))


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
        self.groups: list[Group] = []
        self.sections: list[tuple[int, Passage, int]] = []
        self.proofs: list[Proof] = []
        self.in_appendix, self.in_main_matter, self.has_ended = False, True, False
        self.commands = self._commands() | (self._blueprint_commands() if is_blueprint else {})
        self.macros = Macros(
            source, {*_FIXED, *(self._blueprint_commands() if is_blueprint else ())}
        )
        self.counters = Counters(self.macros)
        self.theorems = Theorems(self.macros, self.counters)
        self.environments = Environments(self.macros)
        Switches(self.macros)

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
            "\\intertext": self._intertext,
            "\\shortintertext": self._intertext,
            "\\hspace": partial(self._skip_argument, " "),
            "\\vspace": partial(self._skip_argument, " "),
            "\\index": self._skip_argument,
            "\\label": self._label,
            "\\tag": self._tag,
            "\\nonumber": self._no_number,
            "\\notag": self._no_number,
            "\\IEEEnonumber": self._no_number,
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
            elif not (token[0] == "\\" and self._half_of_environment(token[1:])):
                self.text.append(token)
        if len(self.groups) > is_body:
            group = self.groups[-1]
            raise self.source.error(f"the `{group.opener}` here is never closed", group.place)
        self._end_sections(0)
        labelled = self.document.labelled()
        for passage in self.document.passages:
            passage.number = settled(passage.number, labelled)
        attach_proofs(self.document, self.proofs)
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

    def _open(self, name: str, acts_as: str = "") -> None:
        group = Group(name, self.source.place, len(self.text) + 1, acts_as or name)
        opener = f"\\begin{{{acts_as}}}" if acts_as else group.opener
        self.text.append({"$$": "\\[", "\\begingroup": "{"}.get(name, opener))
        if group.acts_as.rstrip("*") in (*DISPLAYS, "\\[", "$$"):
            group.row = Row(group.start)
            # A display that the document redefines is numbered by the one that it opens.
            if self.groups[-1].opener in self.macros:
                self.groups[-1].row = None
        self.groups.append(group)
        self.macros.open_group()

    def _close(self, name: str) -> None:
        closer = CLOSERS.get(name, f"\\end{{{name}}}")
        # A column of a table may open a formula in one pair of braces, and close it in another.
        if name == "{" and self.groups[-1].name == "$":
            self._close("$")
        # LaTeX lets a `\remark` go without its `\endremark`.
        while (last := self.groups[-1]).is_half and last.marks and last.name != name:
            self._close(last.name)
        group = self.groups[-1]
        if all(other.name != name for other in self.groups) and group.name in (
            *CLOSERS,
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
        if group.proof:
            self.proofs.append(group.proof)
        closer = closer if group.acts_as == name else f"\\end{{{group.acts_as}}}"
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
        name = self.macros.word()
        is_hidden = self.environments.is_hidden(name)
        is_defined = f"\\begin{{{name}}}" in self.macros
        if is_hidden or (name in self.environments.verbatim and not is_defined):
            self._unread(name, is_hidden)
        elif name in self.theorems.styles and not is_defined:
            self._theorem(name, name)
        elif name.rstrip("*") == "restatable":
            self._restatable(name)
        else:
            self._environment(name)
            self.source.push([EscapeSequence(f"begin{{{name}}}")] if is_defined else [])

    def _unread(self, name: str, is_hidden: bool) -> None:
        content = self.source.verbatim(f"\\end{{{name}}}", f"the `\\begin{{{name}}}`")
        self.text += [] if is_hidden else [LITERAL + content]

    def _half_of_environment(self, word: str) -> bool:
        r"""Follow `\equation` and `\endequation`, as the definition of a wrapper has them."""
        group = self.groups[-1]
        if group.is_half and word == f"end{group.name}":
            self._close(group.name)
        elif word.rstrip("*") in (*DISPLAYS, "subequations"):
            self._environment(word)
            self.groups[-1].is_half = True
        elif word in self.theorems.declared and any(g.opener in self.macros for g in self.groups):
            self._theorem(word, word)
            self.groups[-1].is_half = True
        elif (
            word in ("comment", "verbatim")
            and group.opener in self.macros
            and len(self.text) == group.start
        ):
            self._unread(group.name, word == "comment")
            self._close(group.name)
        else:
            return False
        return True

    def _theorem(self, name: str, environment: str, is_counted: bool = True) -> Passage:
        style = self.theorems.styles[environment]
        self._open(name)
        group = self.groups[-1]
        number = self.counters.next_number(style.counter) if style.counter and is_counted else None
        group.passage = passage = self._add("theorem", self.theorems.name(environment), number)
        passage.marks = group.marks = Marks(group.place)
        passage.environment = environment
        # A proof may follow a wrapper of the theorem.
        for around in reversed(self.groups[:-1]):
            around.theorems.append(passage)
            if around.opener not in self.macros:
                break
        title = self.source.optional()
        if style.label_prefix is not None:
            title, label = self.source.argument(), self.macros.word()
            passage.labels += [style.label_prefix + label] if label else []
        if title is not None:
            self.source.push([*title, EscapeSequence("end of title")])
        return passage

    def _restatable(self, name: str) -> None:
        """With a star, it is numbered where its macro is used without one."""
        title, environment = self.source.optional(), self.macros.word()
        macro, is_counted = self.macros.word(), not name.endswith("*")
        if environment not in self.theorems.styles:
            return self._environment(name)
        left, right = self.source.tokens_of("[]")
        self.source.push([] if title is None else [left, *title, right])
        passage = self._theorem(name, environment, is_counted)

        def restate() -> None:
            counter = self.theorems.styles[environment].counter
            if not self.source.takes("*") and counter and not is_counted:
                passage.number = self.counters.next_number(counter)

        return self.macros.define(f"\\{macro}", restate, everywhere=True)

    def _environment(self, name: str) -> None:
        outer, base = self.groups[-1], name.rstrip("*")
        is_defined = f"\\begin{{{name}}}" in self.macros
        acts_as = LIKE_AMSMATH[base] + name[len(base) :] if base in LIKE_AMSMATH else ""
        if name == "empheq":
            self.source.optional()
            acts_as = self.macros.word().partition("=")[0]
        self._open(name, "" if is_defined else acts_as)
        group = self.groups[-1]
        if name == "proof":
            group.marks = Marks(group.place)
            before = outer.theorems or ([outer.passage] if outer.marks and outer.passage else [])
            group.proof = Proof(group.marks, [*before], self._proof_title())
        elif name in ("subequations", "subnumcases"):
            number, group.on_close = self.counters.start_subequations()
            group.passage = self._add("equation", "", number)
        elif name in ("appendices", "appendix"):
            self._appendix()
        elif numbers_its_own(name) and not is_defined:
            group.passage = self._add("other")
        elif base.endswith("alignat") or base == "IEEEeqnarray":
            self.source.optional()
            self.source.argument()
        elif base == "dmath":
            self.source.optional()

    def _proof_title(self) -> str:
        title = self.source.optional()
        left, right = self.source.tokens_of("[]")
        self.source.push([] if title is None else [left, *title, right])
        return plain(title or ())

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
        section.place, self.groups[-1].theorems = place, []
        own = self.macros.restyled.get(f"\\{name}", "")
        for counter in re.findall(r"\\setcounter\{(\w+)\}\{0\}", own):
            self.counters.set(counter, 0)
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

    def _numbered_by_hand(self) -> None:
        counter, group = self.macros.word(), self.groups[-1]
        number = self.counters.next_number(counter)
        if group.opener in self.macros and not group.passage and counter != "equation":
            group.passage = self._add("theorem", "", number)

    def _row(self) -> Row | None:
        return next((group.row for group in reversed(self.groups) if group.row), None)

    def _line_break(self) -> None:
        self.source.takes("*", after_spaces=False)
        if self.source.takes("[", after_spaces=False):
            self.source.until("]", "the `[`")
        self._next_row()

    def _next_row(self) -> None:
        group = self.groups[-1]
        if group.row and group.acts_as.rstrip("*") not in _ONE_NUMBER:
            self._end_row(group)
        self.text.append("\\\\")
        group.line_start = len(self.text)

    def _intertext(self) -> None:
        r"""It ends a row that no `\\` has ended."""
        group = self.groups[-1]
        if group.row and "".join(self.text[group.line_start or group.start :]).strip():
            self._next_row()
        self.text.append("\\intertext")
        if self.source.takes("{"):
            self._open("{")
            self.groups[-1].on_close = lambda: setattr(group, "line_start", len(self.text))

    def _skip_argument(self, *shown: str) -> None:
        self.source.takes("*")
        self.source.optional()
        self.source.argument()
        self.text += shown

    def _end_row(self, group: Group, is_last: bool = False) -> None:
        row = group.row or Row(group.start)
        counts = group.acts_as in DISPLAYS and group.name != "displaymath" and row.is_numbered
        number = row.tag or (self.counters.next_number("equation") if counts else None)
        row.is_numbered = True
        if number or (is_last and row.labels):
            passage = self._add("equation", "", None if self._hides_numbers() else number)
            passage.place, passage.labels = row.place or group.place, row.labels
            passage.text, group.row = self.text[row.start :], Row(len(self.text) + 1)
        elif is_last and row.start > group.start:
            # Lines after the last number continue that formula.
            self.document.passages[-1].text += self.text[row.start - 1 :]

    def _hides_numbers(self) -> bool:
        """Whether only the equations that are referred to get numbers."""
        packages = self.document.packages
        return "autonum" in packages or "showonlyrefs" in packages.get("mathtools", "")

    def _tag(self) -> None:
        is_bare = self.source.takes("*")
        tag = as_printed(self.macros.expanded(self.source.argument()))
        if is_bare and re.fullmatch(r"\([^()]*\)", tag):
            tag = tag[1:-1]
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
        around = [g.passage for g in self.groups if g.passage and not self._awaits_item(g)]
        if around:
            around[-1].labels.append(label)
        elif unknown := self._unknown_environment():
            self._add("other", unknown).labels.append(label)
        elif self.sections:
            self.sections[-1][1].labels.append(label)
        else:
            self._add("other").labels.append(label)

    def _unknown_environment(self) -> str | None:
        """One that may number what a label here names, since no heading stands in it."""
        heading_at = self.sections[-1][2] if self.sections else -1
        for group in reversed(self.groups):
            is_known = group.name in CLOSERS or group.passage or is_layout(group.name)
            if group.start > heading_at and not is_known and group.opener not in self.macros:
                return group.name
        return None

    def _awaits_item(self, group: Group) -> bool:
        return "enum" in group.name and "\\item" not in self.text[group.start :]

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
        if proofs := [group.proof for group in self.groups if group.proof]:
            proofs[-1].proves = label
