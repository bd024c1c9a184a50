"""Which statement each proof of a document proves."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from pycheck.crosscheck.paper.tex.document import Document, Marks, Passage

_TITLE = re.compile(r"(?:Proof of|of)[\w ~]*\\(?:[cC]|auto)?ref\{([^{},]*)\}\.?", re.IGNORECASE)
_ASIDES = ("remark", "example", "note", "notation")


@dataclass
class Proof:
    marks: Marks
    before: list[Passage]
    """The statements before it, or the one in which it stands."""
    title: str
    proves: str | None = None


def attach_proofs(document: Document, proofs: list[Proof]) -> None:
    r"""No `\leanok` is lost: a proof that counts for no statement is stray."""
    labelled = document.labelled()
    for proof in proofs:
        passage, marks = _proved(proof, labelled), proof.marks
        if passage is None or passage.marks is None:
            document.stray.append(marks)
        elif passage.proof and (passage.proof.leanok or not marks.leanok):
            passage.proof.lean |= marks.lean
            # Of two proofs, the one that is in Lean says what is used.
            passage.proof.uses |= {} if passage.proof.leanok else marks.uses
        else:
            marks.lean |= passage.proof.lean if passage.proof else {}
            passage.proof = marks


def _proved(proof: Proof, labelled: Mapping[str, Passage]) -> Passage | None:
    if proof.proves is not None:
        return labelled.get(proof.proves)
    titled = _TITLE.fullmatch(proof.title)
    if titled and (named := labelled.get(titled[1])) and named.marks:
        return named
    if not proof.before:
        return None
    stated = next((p for p in reversed(proof.before) if not _is_aside(p)), None)
    return stated if stated and not stated.proof else proof.before[-1]


def _is_aside(passage: Passage) -> bool:
    speaks_of_lean = passage.marks and (passage.marks.lean or passage.marks.leanok)
    return passage.name.lower() in _ASIDES and not speaks_of_lean
