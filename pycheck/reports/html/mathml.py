"""Text with TeX, and exact values, as MathML that a browser sets by itself."""

import re
from collections.abc import Iterator, Sequence

from flint import fmpq, fmpz
from markupsafe import Markup, escape
from math_core import LatexError, LatexToMathML

from pycheck.values import Exact, Terms

MAX_ENTRIES = 9
"""In a row, a column or a polynomial; dots stand for the rest."""
MAX_DIGITS = 24

_MACROS = {"widetilde": r"\tilde", "substack": r"\begin{subarray}{c}#1\end{subarray}"}
"""Commands of LaTeX and amsmath that the converter lacks."""
_CONVERTER = LatexToMathML(fancy_error=False, macros=_MACROS)
_FORMULA = re.compile(r"\\\$|(\$\$?)((?:\\.|[^$\\])+)\1([.,;:)]*)", re.DOTALL)
_TAG = re.compile(r"<(/?)[^>]*?(/?)>")
_BREAK_AFTER = re.compile(r".<mo>[=+−≤≥]</mo>\Z", re.DOTALL)
_DOTS = "<mo>⋯</mo>"


def typeset(text: str) -> Markup:
    r"""A formula that cannot be set stays as it was written.

    >>> print(typeset(r"<b> $x$ \$"))
    &lt;b&gt; <span class="formula"><math><mi>x</mi></math></span> $
    """
    pieces, position = [], 0
    for match in _FORMULA.finditer(text):
        pieces += [escape(text[position : match.start()]), _formula(match)]
        position = match.end()
    return Markup().join([*pieces, text[position:]])


def without_formulas(text: str) -> str:
    return _FORMULA.sub(" ", text)


def _formula(match: re.Match[str]) -> Markup:
    if match[2] is None:
        return Markup("$")
    try:
        mathml = _CONVERTER.convert_with_local_state(match[2], displaystyle=False)
    except LatexError as error:
        return Markup('<code class="tex" title="{}">{}</code>').format(error, match[0])
    return _breakable(mathml.removeprefix("<math>").removesuffix("</math>"), match[3])


def _breakable(mathml: str, punctuation: str = "") -> Markup:
    """Chromium never wraps a formula, so it is cut after operators outside parentheses."""
    pieces, start, depth = [], 0, 0
    for tag in _TAG.finditer(mathml):
        depth += -1 if tag[1] else 0 if tag[2] else 1
        if not depth and tag.end() < len(mathml):
            piece = mathml[start : tag.end()]
            if _BREAK_AFTER.search(piece) and piece.count(">(<") <= piece.count(">)<"):
                pieces.append(piece)
                start = tag.end()
    maths = [f"<math>{piece}</math>" for piece in (*pieces, mathml[start:])]
    maths[-1] += str(escape(punctuation))
    return Markup("<wbr>".join(f'<span class="formula">{math}</span>' for math in maths))


def typeset_value(value: Exact) -> Markup:
    return _breakable(_value(value))


def _value(value: Exact) -> str:
    match value:
        case bool():
            return f"<mtext>{str(value).lower()}</mtext>"
        case str():
            return f"<mtext>{escape(value)}</mtext>"
        case fmpq():
            return f"<mrow><mo>−</mo>{_magnitude(value)}</mrow>" if value < 0 else _magnitude(value)
        case Terms():
            return "".join(_polynomial(value)) or "<mn>0</mn>"
    rows = [row for row in value if isinstance(row, list)]
    if len(rows) == len(value):
        return _matrix(rows)
    # Polynomials are too wide to stand side by side.
    in_column = any(isinstance(entry, Terms) for entry in value)
    return _matrix([[entry] for entry in value] if in_column else [value])


def _matrix(rows: Sequence[Sequence[Exact]]) -> str:
    cells = [
        [*map(_value, row[:MAX_ENTRIES]), *([_DOTS] if len(row) > MAX_ENTRIES else [])]
        for row in rows[:MAX_ENTRIES]
    ]
    cells += [["<mo>⋮</mo>"]] if len(rows) > MAX_ENTRIES else []
    table = "".join(f"<mtr>{''.join(f'<mtd>{c}</mtd>' for c in row)}</mtr>" for row in cells)
    return f'<mrow class="matrix"><mtable>{table}</mtable></mrow>'


def _magnitude(number: fmpq) -> str:
    top = _digits(abs(number.p))
    return top if number.q == 1 else f"<mfrac>{top}{_digits(number.q)}</mfrac>"


def _digits(number: fmpz) -> str:
    text = str(number)
    if len(text) > MAX_DIGITS:
        return f"<mtext>{text[:8]}…{text[-4:]} ({len(text):,} digits)</mtext>"
    return f"<mn>{text}</mn>"


def _polynomial(polynomial: Terms) -> Iterator[str]:
    ordered = sorted(polynomial.coefficients.items(), key=lambda t: (sum(t[0]), t[0][::-1]))
    for index, (exponents, coefficient) in enumerate(ordered[:MAX_ENTRIES]):
        if index or coefficient < 0:
            yield "<mo>−</mo>" if coefficient < 0 else "<mo>+</mo>"
        if abs(coefficient) != 1 or not any(exponents):
            yield _magnitude(coefficient)
        for position, exponent in enumerate(exponents):
            variable = f"<msub><mi>x</mi><mn>{position + 1}</mn></msub>"
            if len(exponents) <= 3:
                variable = f"<mi>{'xyz'[position]}</mi>"
            if exponent:
                yield variable if exponent == 1 else f"<msup>{variable}<mn>{exponent}</mn></msup>"
    if len(ordered) > MAX_ENTRIES:
        yield f"<mo>+</mo>{_DOTS}"
