"""Find claims by their labels or by their printed numbers."""

import re
from collections.abc import Sequence

from pycheck.crosscheck.claims.model import Claim, Section
from pycheck.errors import PycheckError
from pycheck.suggestions import did_you_mean


def select_claims(sections: list[Section], only: Sequence[str]) -> list[tuple[Section, Claim]]:
    """The claims that `only` names, in the order of the files; all of them if it is empty."""
    claims = [claim for section in sections for claim in section.claims]
    by_label = {claim.label: claim for claim in claims}
    labels = {
        claim.label
        for wanted in only
        for claim in ([by_label[wanted]] if wanted in by_label else _numbered(claims, wanted))
    }
    return [(s, claim) for s in sections for claim in s.claims if not only or claim.label in labels]


def _numbered(claims: list[Claim], wanted: str) -> list[Claim]:
    """`5.12` finds `(5.12)` or `Lemma 5.12`, if the paper has only one of the two."""
    numbers = [(number, claim) for claim in claims for number in claim.numbers]
    found = [(number, c) for number, c in numbers if _folded(number) == _folded(wanted)]
    found = found or [(number, c) for number, c in numbers if _bare(number) == _folded(wanted)]
    if not found:
        hint = did_you_mean(wanted, [*(c.label for c in claims), *(n for n, _ in numbers)])
        raise PycheckError(f"no claim has the label `{wanted}`, nor that number{hint}")
    if len(spellings := dict.fromkeys(number for number, _ in found)) > 1:
        options = " or ".join(f"`{number}`" for number in spellings)
        raise PycheckError(f"`{wanted}` may be {options}; give one of those")
    return [claim for _, claim in found]


def _folded(text: str) -> str:
    return "".join(text.split()).casefold()


def _bare(number: str) -> str:
    return _folded(re.sub(r"[()§]", "", number.split()[-1]))
