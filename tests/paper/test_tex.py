"""Expected numbers follow the rules of LaTeX and amsmath."""

import os
import subprocess

import pytest

from pycheck.crosscheck.paper.tex.reading import read_document
from pycheck.crosscheck.paper.tex.wording import in_words, passage_hash, printed
from pycheck.errors import PycheckError

PREAMBLE = r"\newtheorem{thm}{Theorem}[section]\newtheorem{lem}[thm]{Lemma}"


@pytest.fixture
def read(tmp_path):
    def labelled(body, preamble="", kind="article"):
        text = (
            f"\\documentclass{{{kind}}}{PREAMBLE}{preamble}\n"
            f"\\begin{{document}}\n{body}\n\\end{{document}}\n"
        )
        (tmp_path / "main.tex").write_text(text, encoding="utf-8", newline="")
        return read_document(tmp_path / "main.tex", tmp_path).labelled()

    return labelled


def numbers(labelled):
    return " ".join(
        f"{label}={printed(p.kind, p.name, p.number or '?')}" for label, p in labelled.items()
    )


def equation(label, text="x"):
    return rf"\begin{{equation}}{text}\label{{{label}}}\end{{equation}}"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"\begin{align}x\label{a}\\y\nonumber\\[2pt]z\label{b}\end{align}", "a=(1) b=(2)"),
        (r"\begin{align}x\\\end{align}" + equation("a"), "a=(3)"),
        (r"\begin{multline}x\\y\label{a}\end{multline}" + equation("b"), "a=(1) b=(2)"),
        (equation("a", r"\begin{split}x\\y\end{split}") + equation("b"), "a=(1) b=(2)"),
        (
            r"\begin{gather}\begin{cases}x\\y\end{cases}\substack{i\\j}\label{a}\end{gather}",
            "a=(1)",
        ),
        (equation("a", r"x\tag{$\ast$}") + equation("b"), "a=(*) b=(1)"),
        (r"\[x\] $$y$$ \begin{align*}x\\y\end{align*}" + equation("a"), "a=(1)"),
        (
            r"\begin{subequations}\label{s}\begin{align}x\label{a}\\y\label{b}\end{align}"
            r"\end{subequations}" + equation("c"),
            "s=(1) a=(1a) b=(1b) c=(2)",
        ),
        (r"\setcounter{equation}{9}" + equation("a"), "a=(10)"),
        (r"{\renewcommand\theequation{A}" + equation("a") + "}" + equation("b"), "a=(A) b=(2)"),
        (
            r"\section{A}\begin{thm}\end{thm}\section*{B}\begin{lem}[on $[0,1)$]\label{a}\end{lem}"
            r"\appendix\section{C}\label{b}\begin{thm}\label{c}\end{thm}",
            "a=Lemma 1.2 b=Appendix A c=Theorem A.1",
        ),
        (r"\iffalse $a \iff b$" + equation("x") + r"\else" + equation("a") + r"\fi", "a=(1)"),
        (
            r"\begin{comment}" + equation("x") + r"\end{comment}\verb|$\label{y}|" + equation("a"),
            "a=(1)",
        ),
        (r"\url{a%b}\href{c%d}{e}" + equation("a") + "%" + equation("x"), "a=(1)"),
        (r"\begin{tabular}{>{$}c<{$}}x\end{tabular}" + equation("a"), "a=(1)"),
        (r"\begin{theorem}\label{a}\end{theorem}", "a=Theorem ?"),
    ],
)
def test_printed_numbers(read, body, expected):
    assert numbers(read(body)) == expected


@pytest.mark.parametrize(
    ("preamble", "body", "expected"),
    [
        (r"\def\be{\begin{equation}}\def\ee{\end{equation}}", r"\be x\label{a}\ee", "a=(1)"),
        (r"\newcommand\eq[2][a]{\begin{equation}#2\label{#1}\end{equation}}", r"\eq x", "a=(1)"),
        (
            r"\newenvironment{t}{\begin{lem}}{\end{lem}}",
            r"\begin{t}\label{a}\end{t}",
            "a=Lemma 0.1",
        ),
        (
            r"\newcounter{c}\newenvironment{t}{\refstepcounter{c}}{}",
            r"\begin{t}\label{a}\end{t}",
            "a=1",
        ),
        (r"\declaretheorem[name=Fact, sibling=thm]{f}", r"\begin{f}\label{a}\end{f}", "a=Fact 0.1"),
        (r"\numberwithin{equation}{section}", r"\section{A}\section{B}" + equation("a"), "a=(2.1)"),
        (
            r"\newif\iflong\longtrue",
            r"\iflong" + equation("a") + r"\else" + equation("b") + r"\fi",
            "a=(1)",
        ),
        (
            r"\let\old\section\renewcommand\section{\clearpage\old}",
            r"\section{A}\label{a}",
            "a=Section 1",
        ),
        (r"\usepackage[showonlyrefs]{mathtools}", equation("a"), "a=(?)"),
    ],
)
def test_the_preamble_is_followed(read, preamble, body, expected):
    assert numbers(read(body, preamble)) == expected


def within(environment, label, arguments=""):
    return rf"\begin{{{environment}}}{arguments}\label{{{label}}}x\end{{{environment}}}"


def rows(environment, arguments=""):
    return within(environment, "b", arguments + r"x\label{a}\\") + equation("c")


@pytest.mark.parametrize(
    ("preamble", "body", "expected"),
    [
        ("", within("restatable", "a", "[T]{thm}{again}") + r"\again*", "a=Theorem 1.1"),
        (
            "",
            within("restatable*", "a", "{thm}{again}") + within("lem", "b") + r"\again",
            "a=Theorem 1.2 b=Lemma 1.1",
        ),
        (
            r"\newenvironment{named}[1]{\renewcommand\thethm{#1}\thm}{\endthm}",
            within("named", "a", "{A}"),
            "a=Theorem A",
        ),
        (
            r"\let\old\thm\let\endold\endthm\renewenvironment{thm}{\old}{\endold}",
            within("thm", "a") + within("lem", "b"),
            "a=Theorem 1.1 b=Lemma 1.2",
        ),
        (r"\newenvironment{t}{\lem}{}", within("t", "a"), "a=Lemma 1.1"),
        (r"\NewDocumentEnvironment{t}{}{\begin{lem}}{\end{lem}}", within("t", "a"), "a=Lemma 1.1"),
        (r"\newmdtheoremenv[a=b]{t}[thm]{Fact}", within("t", "a"), "a=Fact 1.1"),
        (
            r"\newtcbtheorem[number within=section]{t}{Fact}{}{f}",
            r"\begin{t}{Title}{a}x\end{t}",
            "f:a=Fact 1.1",
        ),
        (
            r"\newtheorem{t}{\protect\w}\newcommand\w{Th\'eor\`eme}",
            within("t", "a"),
            "a=Théorème 1",
        ),
        ("", within("prop", "a"), "a=Proposition ?"),
        ("", r"\begin{lem}" + within("enumerate", "a") + r"\end{lem}", "a=Lemma 1.1"),
        ("", within("spacing", "a", r"{2}\section{B}"), "a=Section 2"),
        ("", within("appendix", "a", r"\section{B}"), "a=Appendix A"),
        (r"\newenvironment{t}{\equation}{\endequation}", within("t", "a"), "a=(1)"),
        (r"\NewEnviron{t}{\begin{equation}\BODY\end{equation}}", within("t", "a"), "a=(1)"),
        (r"\renewenvironment{equation}{\align}{\endalign}", rows("align"), "a=(1) b=(2) c=(3)"),
        ("", rows("empheq", "[box=x]{align}"), "a=(1) b=(2) c=(3)"),
        ("", rows("IEEEeqnarray", "{rCl}"), "a=(1) b=(2) c=(3)"),
        ("", rows("numcases", "{f=}"), "a=(1) b=(2) c=(3)"),
        ("", rows("subnumcases", "{f=}"), "a=(1a) b=(1b) c=(2)"),
        ("", within("dmath", "a"), "a=(1)"),
        ("", within("align", "b", r"x\label{a}\intertext{so}\intertext{and}"), "a=(1) b=(2)"),
        ("", within("align", "b", r"x\label{a}\\ \intertext{so}"), "a=(1) b=(2)"),
        ("", equation("a") + equation("b", r"\tag{\ref{a}$'$}"), "a=(1) b=(1')"),
        ("", equation("a", r"\tag{$P_\lambda$}") + equation("b", r"\tag*{(A)}"), "a=(?) b=(A)"),
        (
            r"\makeatletter\let\c@equation\c@thm\def\theequation{\thesection.\@arabic\c@equation}",
            within("thm", "a") + equation("b") + r"\section{B}" + equation("c"),
            "a=Theorem 1.1 b=(1.2) c=(2.1)",
        ),
        (
            r"\let\old\section\renewcommand\section{\setcounter{equation}{0}\old}",
            equation("a") + r"\section{B}" + equation("b"),
            "a=(1) b=(1)",
        ),
        (
            "",
            r"\begin{subequations}\def\theequation{\theparentequation.\arabic{equation}}"
            + equation("a")
            + r"\end{subequations}",
            "a=(1.1)",
        ),
        (r"\edef\kept{\thesection}\def\theequation{\kept'}", equation("a"), "a=(0')"),
        (r"\newif\iflong", r"{\global\longtrue}\iflong" + equation("a") + r"\fi", "a=(1)"),
        (
            r"\newtoggle{long}\toggletrue{long}",
            rf"\iftoggle{{long}}{{{equation('a')}}}{{{equation('x')}}}",
            "a=(1)",
        ),
        (
            r"\newboolean{long}\setboolean{long}{false}",
            rf"\ifthenelse{{\boolean{{long}}}}{{{equation('x')}}}{{{equation('a')}}}",
            "a=(1)",
        ),
        (
            r"\newenvironment{t}{}{}\excludecomment{t}",
            within("t", "x", equation("y")) + equation("a"),
            "a=(1)",
        ),
        (r"\newenvironment{t}{\comment}{\endcomment}", within("t", "x") + equation("a"), "a=(1)"),
        (r"\lstnewenvironment{t}{}{}", within("t", "x", "f $ x\n\n") + equation("a"), "a=(1)"),
    ],
)
def test_the_idioms_of_authors_and_packages(read, preamble, body, expected):
    assert numbers(read(r"\section{A}" + body, preamble)) == expected


def test_an_equation_before_the_first_chapter_has_a_plain_number(read):
    assert numbers(read(equation("a"), kind="book")) == "a=(1)"


def test_a_book_numbers_by_chapter(read):
    body = r"\chapter{A}\chapter{B}\section{C}\begin{thm}\label{a}\end{thm}" + equation("b")
    assert numbers(read(body, kind="report")) == "a=Theorem 2.1.1 b=(2.1)"


def test_other_files_are_read_in_place(read, tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "mine.sty").write_text(r"\def\my@x{z}\newcommand\x{\my@x}\endinput }")
    (tmp_path / "parts/é 1.tex").write_text("% one\n\n" + equation("b", r"\x"), encoding="utf-16")
    found = read(equation("a") + r"\input{parts/é 1}" + equation("c"), r"\usepackage{mine}")
    assert numbers(found) == "a=(1) b=(2) c=(3)"
    assert (found["b"].place.file, found["b"].place.line) == ("parts/é 1.tex", 3)
    assert found["b"].text == ["z"]


STATEMENT = r"Let $x^2 \in \R$ be a typical number, as in~\eqref{e}."


@pytest.mark.parametrize(
    ("text", "is_same"),
    [
        (
            "Let\r\n  \\( x^{2}\\in\\R \\) % why\r\n be a typical\tnumber,\n\nas in \\eqref{e}.",
            True,
        ),
        (STATEMENT.replace(r"\R", r"\mathbb{R}\,"), True),
        (STATEMENT.replace("a typical", "a\N{NO-BREAK SPACE}typical"), True),
        (STATEMENT.replace("a typical", r"a\hspace{1em}typical\index{t}\medskip"), True),
        (STATEMENT.replace("a typical", "atypical"), False),
        (STATEMENT.replace("^2", "^3"), False),
        (STATEMENT.replace("{e}", "{f}"), False),
        (r"\renewcommand\R{\mathbb Q}" + STATEMENT, False),
    ],
)
def test_a_hash_follows_the_words_and_not_the_layout(read, text, is_same):
    body = (
        rf"\begin{{thm}}\label{{a}}{STATEMENT}\end{{thm}}\begin{{thm}}{text}\label{{b}}\end{{thm}}"
    )
    found = read(body, r"\newcommand\R{\mathbb R}")
    assert (passage_hash(found["a"]) == passage_hash(found["b"])) == is_same


def test_a_row_has_the_unnumbered_lines_around_it(read):
    found = read(r"\begin{align}u\notag\\v\label{a}\\w\label{b}\\x\notag\end{align}")
    assert ["".join(p.text) for p in found.values()] == [r"u\\v", r"w\\x"]


def test_words_for_a_reader(read):
    body = (
        equation("e")
        + r"\begin{thm}\label{a}By \eqref{e}, \emph{Erd\H{o}s} owes \$5: \[\R\]\end{thm}"
    )
    found = read(body, r"\let\old\R\newcommand\R{\mathbb R}")
    assert in_words(found["a"].text, found) == r"By (1), Erdős owes \$5: $\mathbb R$"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("\n\\begin{thm}\n", r"main.tex:4: the `\begin{thm}` here is still open"),
        ("\\begin{thm}\n\\end{lem}", r"main.tex:3: the `\begin{thm}` here is still open"),
        ("\n\n\\end{thm}", r"main.tex:5: this `\end{thm}` closes nothing"),
        ("a}", "main.tex:3: this `}` closes nothing"),
        ("%\n\\label{a\n\n", "main.tex:4: the `{` here is never closed"),
        ("$x\n\ny", "main.tex:3: the `$` here is not closed"),
        (r"\input{gone}", "main.tex:3: there is no file `gone`"),
        (r"\input{main}", "main.tex:3: main.tex is read from within itself"),
        (r"\def\a{x\a}\a", r"main.tex:3: `\a` expands without end"),
        (r"\def\a#1{#x}\a1", "has a `#` with no digit"),
        (rf"\ifthenelse{{1>2}}{{{equation('a')}}}{{}}", r"depends on this `\ifthenelse`"),
        (r"\iffalse", "main.tex:3: the conditional here is never closed"),
        (
            r"\ifnum1>2" + equation("a") + r"\fi",
            r"main.tex:3: the numbering depends on this `\ifnum`",
        ),
    ],
)
def test_tex_that_cannot_be_read_names_its_line(read, body, message):
    with pytest.raises(PycheckError) as raised:
        read(body)
    assert message in str(raised.value)


def test_reading_starts_no_program_and_writes_no_file(read, tmp_path, monkeypatch):
    started = []
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **_: started.append(a))
    monkeypatch.setattr(os, "system", started.append)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "local.py").write_text("open('imported', 'w')")
    preamble = r"\usepackage{local,graphicx,xr}\begin{filecontents}{x.bib}{\end{filecontents}"
    body = r"\newwrite\f\openout\f=out.txt \write\f{x}\write18{touch ran}\includegraphics{a}"
    assert numbers(read(body + equation("a"), preamble)) == "a=(1)"
    assert (started, sorted(os.listdir(tmp_path))) == ([], ["local.py", "main.tex"])
