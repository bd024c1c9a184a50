"""Which passages of the paper a claim points to, by its label and its printed numbers."""

import re
from dataclasses import dataclass, field

from pycheck.crosscheck.claims.model import Claim
from pycheck.crosscheck.paper.outline import Heading, Outline, Pairing
from pycheck.crosscheck.paper.tex.wording import digest

_WORDS = {"equation": ("Equation", "Formula"), "section": ("Section", "§", "Subsection")}


@dataclass
class Citation:
    claim: Claim
    labelled: Heading | None
    """The passage that has the claim's label."""
    passages: list[Heading] = field(default_factory=list)
    """Those whose text the claim restates; none of them lies in another."""
    unmatched: list[str] = field(default_factory=list)
    """The claim's numbers that are not the paper's."""

    @property
    def pairing(self) -> Pairing:
        words = (" ".join(text.split()) for text in (self.claim.title, self.claim.statement))
        return Pairing(claim=digest(*words), paper=digest(*(h.hash for h in self.passages)))


def cite(claim: Claim, outline: Outline) -> Citation:
    own = outline.labelled.get(claim.label)
    citation, numbered = Citation(claim, own), []
    for number in claim.numbers:
        found = [h for h in outline.passages if is_called(h, number) and _near(h, own, outline)]
        numbered += found[:1]
        citation.unmatched += [] if found else [number]
    if own:
        # A number inside a labelled section narrows the claim to that part of it.
        inner = [h for h in numbered if own.kind == "section" and own in outline.around(h)]
        numbered = inner or [own]
    outermost = (h for h in numbered if not any(o in numbered for o in outline.around(h)))
    citation.passages = list(dict.fromkeys(outermost))
    return citation


def _near(heading: Heading, own: Heading | None, outline: Outline) -> bool:
    if own is None or own == heading:
        return True
    return own in outline.around(heading) or heading in outline.around(own)


def is_called(heading: Heading, number: str) -> bool:
    """Abbreviations pass, and so does a part, as in `Thm. 2.1(a)`.

    >>> lemma = Heading(kind="theorem", name="Lemma", number="2.1", hash="")
    >>> [is_called(lemma, n) for n in ("Lem. 2.1 (ii)", "2.1", "Theorem 2.1", "(2.1)", "12.1")]
    [True, True, False, False, False]
    """
    if heading.number is None or heading.number not in number:
        return False
    own = re.escape(heading.number)
    own = rf"(?:\({own}\)|{own})" if heading.kind == "equation" else rf"{own}(?:\s*\(\w+\))?"
    found = re.fullmatch(rf"([^\d(]*?)[.\s~]*(?<!\w){own}", number)
    if not found:
        return False
    names = (heading.name, *_WORDS.get(heading.kind, ()))
    if heading.kind == "theorem" and not heading.name:
        return True
    return not found[1] or any(_abbreviates(found[1], name) for name in names if name)


def _abbreviates(short: str, word: str) -> bool:
    """A start of the word, and then some of its consonants.

    >>> [_abbreviates(s, "Conjecture") for s in ("Conj", "Cnj", "Conjre", "Cor")]
    [True, True, False, False]
    """
    short, word = short.casefold(), word.casefold()
    for length in (n for n in range(1, len(short) + 1) if n != 2 or len(short) == 2):
        rest = short[length:]
        pattern = ".*".join(map(re.escape, (short[:length], *rest)))
        if not set(rest) & set("aeiou") and re.match(pattern, word):
            return True
    return False
