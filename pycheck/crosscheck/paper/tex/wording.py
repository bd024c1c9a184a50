"""The text of a passage: its hash, and its words for a reader."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile

from pycheck.crosscheck.paper.tex.document import LITERAL, Passage
from pycheck.textfiles import text_hash

DISPLAYS = (
    *("equation", "multline", "displaymath", "gather"),
    *("align", "flalign", "alignat", "xalignat", "eqnarray"),
)
REFERENCES = ("\\ref", "\\eqref", "\\cref", "\\Cref", "\\autoref")

_SPACES = {" ", "~", "\\ ", "\\par", "\\,", "\\;", "\\:", "\\!", "\\quad", "\\qquad"}
_SPACES |= {"\\smallskip", "\\medskip", "\\bigskip", "\\enspace", "\\thinspace", "\\hfill"}
_SPACES |= {"\\newline", "\\linebreak", "\\pagebreak", "\\newpage", "\\nobreak"}
LAYOUT = {"\\noindent", "\\relax", "\\protect", "\\allowbreak", "\\displaybreak", "\\xspace"}
FONTS = re.compile(r"\\(emph|em|text(bf|it|rm|sf|tt|sc|up|sl|normal)?|it|bf|rm|mbox|footnote)")
ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
ACCENTS |= {"c": "\u0327", "v": "\u030c", "H": "\u030b"}
_SIGNS = {"\\item": " • ", "\\ldots": "…", "\\dots": "…", "\\S": "§", "\\\\": " ", "\\$": "\\$"}
_ENVIRONMENT = re.compile(r"\\(begin|end)\{(.*?)\*?\}")
_REFERENCE = re.compile(r"(\\\w*ref)\{(.*)\}", re.DOTALL)


def digest(*texts: str) -> str:
    return text_hash(unicodedata.normalize("NFC", "\0".join(texts)))[:16]


def passage_hash(passage: Passage) -> str:
    """The same whatever the layout: only a space that parts two words counts."""
    title, text = (
        " ".join(token for run in _runs(tokens, is_formula) for token in _significant(*run))
        for tokens, is_formula in (
            (passage.title, False),
            (passage.text, passage.kind == "equation"),
        )
    )
    return digest(title, text)


def _significant(tokens: list[str], is_formula: bool) -> list[str]:
    kept: list[str] = []
    after_space = False
    for token in (token for token in tokens if token not in LAYOUT):
        if token in _SPACES or token.isspace():
            after_space = True
            continue
        if token == "}" and kept[-2:-1] == ["{"] and kept[-1] != "}":
            del kept[-2]
        elif kept and not is_formula and not after_space and _is_word(kept[-1] + token):
            kept[-1] += token
        else:
            kept.append(" ".join(token.split()))
        after_space = False
    return ["$", *kept, "$"] if is_formula else kept


def _is_word(text: str) -> bool:
    return all(unicodedata.category(character)[0] in "LMN" for character in text)


def _runs(tokens: Sequence[str], is_formula: bool) -> Iterator[tuple[list[str], bool]]:
    """Text and formulas in turn, without the delimiters of the outermost formulas."""
    if is_formula:
        yield [token for token in tokens if not _display_sign(token)], True
        return
    run: list[str] = []
    closer, depth = None, 0
    for token in tokens:
        depth += (token == "{") - (token == "}")
        if closer is None and (token in ("$", "\\[") or _display_sign(token) == "begin"):
            yield run, False
            run, closer = [], ({"\\[": "\\]"}.get(token, token.replace("begin", "end", 1)), depth)
        elif (token, depth) == closer:
            yield run, True
            run, closer = [], None
        else:
            run.append(token)
    yield run, False


def _display_sign(token: str) -> str | None:
    found = _ENVIRONMENT.fullmatch(token)
    return found[1] if found and found[2] in DISPLAYS else None


def in_words(
    tokens: Sequence[str], labelled: Mapping[str, Passage], is_formula: bool = False
) -> str:
    r"""Plain text with TeX between `$` signs, as the statement of a claim is.

    >>> in_words(["\\emph", "{", "I", "f", "}", "~", "$", "\\alpha", "x", "$"], {})
    'If $\\alpha x$'
    """
    resolved = _cited([_resolved(token, labelled) for token in tokens])
    pieces = (_formula(run) if math else _prose(run) for run, math in _runs(resolved, is_formula))
    return unicodedata.normalize("NFC", " ".join("".join(pieces).split()))


def _cited(tokens: list[str]) -> list[str]:
    r"""Each citation as its keys in brackets.

    >>> "".join(_cited(["\\cite", *"[p. 3]{K} and ", "\\cite", *"{Z}"]))
    '[K, p. 3] and [Z]'
    """
    done: list[str] = []
    rest = iter(tokens)
    for token in rest:
        if token != "\\cite":
            done.append(token)
            continue
        first, place = next(rest, ""), []
        if first == "[":
            place = [",", " ", *takewhile("]".__ne__, rest)]
            first = next(rest, "")
        keys = takewhile("}".__ne__, rest) if first == "{" else [first]
        done += ["[", *filter(None, keys), *place, "]"]
    return done


def _resolved(token: str, labelled: Mapping[str, Passage]) -> str:
    found = _REFERENCE.fullmatch(token)
    if not found:
        return token
    texts = []
    for label in map(str.strip, found[2].split(",")):
        passage = labelled.get(label)
        if not passage or not passage.number:
            texts.append(label)
        elif found[1] == "\\ref":
            texts.append(passage.number)
        else:
            texts.append(printed(passage.kind, passage.name, passage.number))
    return LITERAL + ", ".join(texts)


def printed(kind: str, name: str, number: str) -> str:
    """What a reader calls it.

    >>> printed("equation", "", "2.4"), printed("theorem", "Lemma", "3.1")
    ('(2.4)', 'Lemma 3.1')
    """
    return f"({number})" if kind == "equation" else f"{name} {number}".strip()


def _formula(tokens: list[str]) -> str:
    pieces, depth, has_rows, in_text = [], 0, False, False
    for token in (token for token in tokens if token not in (*LAYOUT, "\\par", "\\qedhere")):
        environment = _ENVIRONMENT.fullmatch(token)
        if environment and environment[2] == "split":
            continue
        depth += (token == "{") - (token == "}")
        depth += (1 if environment[1] == "begin" else -1) if environment else 0
        has_rows |= not depth and token in ("&", "\\\\")
        if token == "$":
            # A formula inside `\text` cannot keep its dollars.
            in_text = not in_text
            pieces.append("}{" if in_text else "}\\text{")
        elif token.startswith(LITERAL):
            pieces.append(f"\\text{{{token.removeprefix(LITERAL).replace('$', '')}}}")
        else:
            pieces.append(f"{token} " if token[1:].isalpha() else token)
    body = "".join(pieces).strip() or "{}"
    return f"$\\begin{{aligned}}{body}\\end{{aligned}}$" if has_rows else f"${body}$"


def _prose(tokens: list[str]) -> str:
    text, accent = "", ""
    for token in tokens:
        if token.startswith(LITERAL):
            text += token.removeprefix(LITERAL).replace("$", "\\$")
        elif token in _SPACES or _ENVIRONMENT.fullmatch(token):
            text += " "
        elif token[0] == "\\" and token[1:] in ACCENTS:
            accent = ACCENTS[token[1:]]
        elif token in _SIGNS:
            text += _SIGNS[token]
        elif token not in ("{", "}", *LAYOUT) and not FONTS.fullmatch(token):
            is_command = token[1:].isalpha()
            text, accent = text + (f"{token} " if is_command else token[-1]) + accent, ""
    for typed, sign in (("---", "—"), ("--", "–"), ("``", "“"), ("''", "”")):
        text = text.replace(typed, sign)
    return text
