"""Give each node of a blueprint the status that the build bears out."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from pycheck.builds.obtaining import LeanMode
from pycheck.crosscheck.claims.model import Claim, Section
from pycheck.crosscheck.paper.blueprint.libraries import look_up
from pycheck.crosscheck.paper.blueprint.nodes import Blueprint, Node
from pycheck.crosscheck.paper.blueprint.proofs import SORRY, Proofs
from pycheck.crosscheck.paper.blueprint.uses import Uses
from pycheck.crosscheck.results import ClaimResult, Evidence, Stage, TheoremResult
from pycheck.findings import Finding, Place, Rule
from pycheck.lean.names import user_name
from pycheck.lean.record.model import Declaration, Record, definitions_reached
from pycheck.lean.source.scanner import Scan
from pycheck.project import Project
from pycheck.suggestions import did_you_mean
from pycheck.wording import some


@dataclass
class BlueprintJudge:
    project: Project
    blueprint: Blueprint
    record: Record
    mode: LeanMode
    scan: Scan
    gaps: list[Finding]
    """Each `sorry` of the project that `allow` does not accept."""

    def judge(
        self,
        checked: list[ClaimResult],
        others: Sequence[tuple[Section, Claim]],
        jobs: int,
        progress: Callable[[str], None],
    ) -> list[ClaimResult]:
        """Complete the results of the claims files, and return those of the other nodes."""
        fresh = [ClaimResult(claim, section, "failed", [], None, []) for section, claim in others]
        unprobed, ranged = [], []
        for result in (*checked, *fresh):
            node = self.blueprint.nodes.get(result.claim.label)
            # A gap is only excused in what the blueprint keeps track of.
            own = {d.name for d in self._proofs.of(node).values()} if node else set()
            outside = {theorem.name for theorem in result.theorems} - own
            result.findings += [gap for gap in self.gaps if outside.intersection(gap.names)]
            if node:
                ranged += [(result, t) for t in result.theorems if self._may_be_false(t, result)]
                unprobed += [(result, theorem) for theorem in self._add_theorems(node, result)]
                result.findings += self._uses.findings(node)
                result.stage = self._stage(node, result)
        if self.mode == "built":
            from pycheck.crosscheck.paper.blueprint.probing import probe_theorems

            probe_theorems(self.project, self.record, self.scan, unprobed, ranged, jobs, progress)
        for _, theorem in unprobed if self.mode != "built" else ():
            theorem.not_run = "Probing it needs a build made here"
        return fresh

    def notes(self) -> list[Finding]:
        """What belongs to no node, and so is not judged."""
        named = self._proofs.owners.keys()
        notes = [
            Finding(gap.rule, gap.file, gap.line, "no node of the blueprint rests on this `sorry`")
            for gap in self.gaps
            if named.isdisjoint(gap.names)
        ]
        text = "this `\\lean` or `\\leanok` belongs to no statement, and is not checked"
        stray = (m for m in self.blueprint.document.stray if m.lean or m.leanok)
        return notes + [_at(marks.place, Rule.NOTHING_CHECKED, text) for marks in stray]

    @cached_property
    def _proofs(self) -> Proofs:
        return Proofs(self.record, self.blueprint.nodes.values())

    @cached_property
    def _uses(self) -> Uses:
        return Uses(self.blueprint, self._proofs)

    @cached_property
    def _library(self) -> dict[str, bool]:
        """The names that are not the project's, and whether each rests on a `sorry`."""
        nodes = self.blueprint.nodes.values()
        names = sorted({n for node in nodes for n in node.names.keys() - self._proofs.of(node)})
        if self.mode == "built":
            return look_up(self.project.root, self.record, names)
        complete = (d for d in self.record.declarations.values() if SORRY not in d.axioms)
        return dict.fromkeys({name for d in complete for name in d.premises} & {*names}, False)

    def _may_be_false(self, theorem: TheoremResult, result: ClaimResult) -> bool:
        """Whether it is unproved, and the ranges of its claim have not refuted it."""
        declaration = self.record.declarations.get(theorem.name)
        is_refuted = any(finding.rule is Rule.COUNTEREXAMPLE for finding in result.findings)
        return declaration is not None and SORRY in declaration.axioms and not is_refuted

    def _add_theorems(self, node: Node, result: ClaimResult) -> list[TheoremResult]:
        """Give each declaration a result. Returns the theorems that no claim has run."""
        results, unprobed = {theorem.name: theorem for theorem in result.theorems}, []
        for declaration in self._proofs.of(node).values():
            name = declaration.name
            if name not in results:
                definitions = definitions_reached(self.record.declarations, name)
                results[name] = TheoremResult(name, Evidence(), definitions, [])
                unprobed += [results[name]] if declaration.kind in ("theorem", "axiom") else []
            borrowed = self._proofs.support(node, [declaration]).borrowed
            results[name].assumes += [user_name(d.name) for d in borrowed if SORRY in d.axioms]
        result.theorems = list(results.values())
        return unprobed

    def _stage(self, node: Node, result: ClaimResult) -> Stage | None:
        """`None` leaves it to the theorems: proved, or conditional."""
        own, place = self._proofs.of(node), node.passage.place
        if not node.names:
            if result.theorems or result.reference or result.claim.external:
                return None
            if node.mark:
                text = "it is marked `\\leanok`, but no `\\lean` names its declarations"
                result.remarks.append(_at(node.mark, Rule.NOTHING_CHECKED, text))
            return "unchecked" if node.mark else "not-started"
        foreign = [name for name in node.names if name not in own]
        if lost := [name for name in foreign if name not in self._library]:
            stage = self._lost(node, lost, result)
        gaps = self._proofs.support(node, own.values()).gaps
        open_names = [name for name in foreign if self._library.get(name)]
        self._judge_gaps(node, gaps, open_names, result)
        if lost:
            return stage
        if own and not gaps:
            result.remarks += self._uses.notes(node)
        kinds = {declaration.kind for declaration in own.values()}
        if own and (node.is_definition or kinds.isdisjoint(("theorem", "axiom"))):
            return "stated" if gaps and not node.is_definition else "defined"
        if gaps or open_names or "axiom" in kinds:
            return "stated"
        if own and node.proof and not node.proof_mark:
            text = "its Lean proof is written, so the proof can be marked `\\leanok`"
            result.remarks.append(_at(place, Rule.BLUEPRINT_MISMATCH, text))
        return None if own else "library"

    def _lost(self, node: Node, names: list[str], result: ClaimResult) -> Stage:
        is_certain = self.mode == "built" and bool(self.record.modules)
        is_certain &= not self.project.chosen_targets
        for name in names:
            place, hint = node.names[name], did_you_mean(name, self.scan.declarations)
            if name in self.scan.declarations:
                hint = f", though {self.scan.declarations[name].file} has its text"
            if not is_certain:
                text = f"`{name}` is not in this build{hint}; only a whole build can look further"
                result.remarks.append(_at(place, Rule.MISSING_NAME, text))
            elif node.mark:
                message = (
                    f"{node.label} is marked `\\leanok`, but neither the build nor its imports "
                    f"declare `{name}`{hint}; correct the name, or remove the mark"
                )
                result.findings.append(_at(place, Rule.MISSING_NAME, message))
            else:
                text = f"`{name}` is not declared yet{hint}"
                result.remarks.append(_at(place, Rule.MISSING_NAME, text))
        return "not-started" if is_certain or not node.mark else "unchecked"

    def _as_written(self, declaration: Declaration) -> Declaration:
        """Lean makes parts such as `name._f` and `name._proof_1`, which have no line."""
        parent = re.sub(r"(\._\w+)+$", "", declaration.name)
        return self.record.declarations.get(parent, declaration)

    def _judge_gaps(
        self, node: Node, gaps: list[Declaration], in_library: list[str], result: ClaimResult
    ) -> None:
        refused = {name for gap in self.gaps for name in gap.names}
        written = {self._as_written(d).name: self._as_written(d) for d in gaps if d.name in refused}
        places = [f"`{user_name(d.name)}` ({d.file}:{d.line})" for d in written.values()]
        places += [f"`{name}`" for name in in_library]
        if places and node.proof_mark:
            message = (
                f"the proof of {node.label} is marked `\\leanok`, but there is a `sorry` in "
                f"{some(places)}; finish it, or remove the mark"
            )
            result.findings.append(_at(node.proof_mark, Rule.BLUEPRINT_MISMATCH, message))
        elif places and node.is_definition:
            text = f"there is a `sorry` in {some(places)}"
            result.remarks.append(_at(node.passage.place, Rule.BLUEPRINT_MISMATCH, text))


def _at(place: Place, rule: Rule, message: str) -> Finding:
    return Finding(rule, place.file, place.line, message)
