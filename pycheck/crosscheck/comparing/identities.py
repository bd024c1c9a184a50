"""Check a claim on the reference alone."""

from pycheck.crosscheck.claims.model import Claim
from pycheck.crosscheck.comparing.counterpart import reporting, spell, yielded_nothing
from pycheck.crosscheck.comparing.reference_values import reference_value
from pycheck.crosscheck.comparing.worked import Choice
from pycheck.crosscheck.context import Context, count
from pycheck.crosscheck.results import Evidence, WorkedInstance
from pycheck.findings import Finding, Rule
from pycheck.values import exact, first_difference


def check_identity(context: Context, claim: Claim, path: str) -> Evidence:
    evidence, place = Evidence(), claim.place
    identity = context.reference.function(path, place)
    shown, idle = Choice[WorkedInstance](), []
    for sizes in context.sizes(claim.instances, place):
        with reporting(f"`{path}` at {spell(sizes)}", place):
            equations = [
                (what, reference_value(a), reference_value(b)) for what, a, b in identity(**sizes)
            ]
            differences = [first_difference(left, right) for _, left, right in equations]
        for (what, _, _), difference in zip(equations, differences, strict=True):
            if difference:
                where, ours, theirs = difference
                message = (
                    f"{claim.label} fails in the reference at {spell(sizes)}: in “{what}”, "
                    f"{where} is {ours} on the left and {theirs} on the right; "
                    "check the reference against the paper"
                )
                evidence.findings.append(
                    Finding(Rule.COUNTEREXAMPLE, place.file, place.line, message)
                )
                return evidence
        if equations:
            count(evidence, sizes)
            assignment = {name: exact(size) for name, size in sizes.items()}
            for what, left, right in equations if shown.is_open(sizes) else ():
                shown.offer(WorkedInstance(assignment, left, right, what=what), sizes, left)
        else:
            idle.append(sizes)
    evidence.skipped += yielded_nothing(path, idle)
    evidence.worked = shown.best
    if not evidence.instances:
        message = f"`{path}` compared nothing for {claim.label}; widen its ranges"
        evidence.findings.append(Finding(Rule.NOTHING_CHECKED, place.file, place.line, message))
    return evidence
