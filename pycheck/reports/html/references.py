"""What a reader of the paper calls each claim and definition, and where the report has it."""

import re
from collections import Counter

from markupsafe import Markup, escape

from pycheck.crosscheck.claims.model import Claim
from pycheck.crosscheck.results import CrosscheckResult
from pycheck.reports.html.library import Library, slug


class References:
    def __init__(self, result: CrosscheckResult, library: Library) -> None:
        outline = result.paper.paper.outline.labelled if result.paper else {}
        self._printed = {label: h.printed for label, h in outline.items() if h.printed}
        self._claims = {entry.claim.label: entry.claim for entry in result.claims}
        self._bearers = Counter(n for c in self._claims.values() for n in self.numbers(c)[:1])
        self._addresses = {label: f"#claim-{slug(label)}" for label in self._claims}
        self.definition_labels: dict[str, list[str]] = {}
        for definition in (checked.definition for checked in result.definitions):
            if definition.label and definition.lean in library.definitions:
                self.definition_labels.setdefault(definition.lean, []).append(definition.label)
                self._addresses.setdefault(definition.label, f"#definition-{slug(definition.lean)}")

    def numbers(self, claim: Claim) -> list[str]:
        """The claim's own, or else the one that the paper prints for its label."""
        return claim.numbers or self._number_of(claim.label)

    def definition_numbers(self, name: str) -> list[str]:
        labels = dict.fromkeys(self.definition_labels.get(name, ()))
        return [number for label in labels for number in self._number_of(label)]

    def name(self, label: str) -> str:
        """The printed number, with the title where the number alone would not tell the claim."""
        claim = self._claims.get(label)
        number = next(iter(self.numbers(claim) if claim else self._number_of(label)), label)
        if claim and number != label and (claim.own_label or self._bearers[number] > 1):
            return f"{number} {claim.title.replace('$', '') or label}"
        return number

    def prose(self, text: str) -> Markup:
        """What stands between backticks is code, unless it is a label: that shows its number."""
        pieces = re.split("`([^`]+)`", text)
        return Markup().join(self._quoted(p) if i % 2 else p for i, p in enumerate(pieces))

    def _quoted(self, word: str) -> Markup:
        # A plain word between backticks may be a variable that some label happens to equal.
        if word.isalnum() or (word not in self._addresses and word not in self._printed):
            return Markup("<code>{}</code>").format(word)
        if word in self._addresses:
            return Markup('<a href="{}">{}</a>').format(self._addresses[word], self.name(word))
        return escape(self.name(word))

    def _number_of(self, label: str) -> list[str]:
        return [self._printed[label]] if label in self._printed else []
