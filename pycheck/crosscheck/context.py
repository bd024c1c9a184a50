"""What the checks by evaluation share."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from pycheck.crosscheck.claims.model import Ranges
from pycheck.crosscheck.claims.ranges import instances
from pycheck.crosscheck.comparing.counterpart import Reference
from pycheck.crosscheck.results import Evidence
from pycheck.errors import PycheckError
from pycheck.evaluator import Evaluator
from pycheck.findings import Place
from pycheck.lean.record.model import Declaration
from pycheck.project import SETTINGS_FILE, Project
from pycheck.suggestions import did_you_mean

Sizes = dict[str, int]


@dataclass
class Context:
    declarations: Mapping[str, Declaration]
    reference: Reference
    bounds: Mapping[str, int]
    explain: bool = True
    """Whether to work out an instance and trace junk values, which a verdict does not need."""
    _evaluators: dict[str | None, Evaluator] = field(default_factory=dict, init=False)

    @classmethod
    def of(
        cls, project: Project, declarations: Mapping[str, Declaration], profile: str
    ) -> "Context":
        profiles = project.settings.profiles
        if profile not in profiles:
            hint = did_you_mean(profile, profiles)
            message = f"no profile `{profile}`{hint}; the profiles are {', '.join(profiles)}"
            raise PycheckError(message, SETTINGS_FILE)
        return cls(declarations, Reference(project), profiles[profile])

    def evaluator(self, altered: str | None = None) -> Evaluator:
        """Each altered junk value gets its own evaluator, since they remember results."""
        if altered not in self._evaluators:
            self._evaluators[altered] = Evaluator(self.declarations)
        return self._evaluators[altered]

    def replacing(self, changed: Declaration) -> "Context":
        """The same project with one declaration changed. What does not rest on it is reused."""
        declarations = {**self.declarations, changed.name: changed}
        context = Context(declarations, self.reference, self.bounds, explain=False)
        context._evaluators[None] = Evaluator(declarations, unchanged=self.evaluator())
        return context

    def sizes(self, ranges: Ranges, place: Place) -> list[Sizes]:
        return instances(ranges, self.bounds, place)


def count(evidence: Evidence, sizes: Sizes) -> None:
    evidence.instances += 1
    for name, value in sizes.items():
        low, high = evidence.ranges.get(name, (value, value))
        evidence.ranges[name] = min(low, value), max(high, value)
