"""What each rule means, and what to do about it."""

from typing import NamedTuple, assert_never

from pycheck.findings import Rule


class RuleHelp(NamedTuple):
    summary: str
    why_it_matters: str
    remedy: str


def rule_help(rule: Rule) -> RuleHelp:
    """The match is exhaustive, so mypy refuses a rule that is missing from it."""
    match rule:
        case Rule.MISSING_NAME:
            return RuleHelp(
                "A claim names a declaration that Lean lacks.",
                "A declaration that is absent, private or of another kind cannot be checked.",
                "Correct the name in the claim or in Lean, then run `pycheck record`.",
            )
        case Rule.STATEMENT_MISMATCH:
            return RuleHelp(
                "A Lean statement differs from its claim.",
                "The proof is then of something other than what the claim says.",
                "Compare both with the paper, and correct the one that departs from it.",
            )
        case Rule.FORBIDDEN_CONSTRUCT:
            return RuleHelp(
                "A source uses a construct that gets past the kernel.",
                "Gaps, axioms, unsafe code and trust in the compiler can all hide a false result.",
                "Finish the proof, or remove the construct that the message names.",
            )
        case Rule.FORBIDDEN_AXIOM:
            return RuleHelp(
                "A declaration rests on an axiom beyond Lean's three.",
                "Whatever uses it is only as true as that axiom, or as an unchecked declaration.",
                "Prove what is assumed, or make it a hypothesis of the theorem.",
            )
        case Rule.UNBUILT_MODULE:
            return RuleHelp(
                "A source file is not built.",
                "The kernel has not seen its declarations, so none of them is checked.",
                "Mend the error in the file, import it from a target, or remove it.",
            )
        case Rule.STALE_RECORD:
            return RuleHelp(
                "The record is not that of the project as it stands.",
                "A run without Lean would judge statements that have since changed.",
                "Run `pycheck record` and commit the result.",
            )
        case Rule.COUNTEREXAMPLE:
            return RuleHelp(
                "A statement is false on an instance.",
                "The instance was decided exactly, so the statement cannot hold as written.",
                "Work through the instance in the message, and correct the statement.",
            )
        case Rule.VACUOUS:
            return RuleHelp(
                "No instance meets the hypotheses at a size that the paper allows.",
                "A theorem whose hypotheses cannot be met is true, and says nothing.",
                "Look for a hypothesis that is stronger than intended, or contradicts another.",
            )
        case Rule.DEFINITION_MISMATCH:
            return RuleHelp(
                "A Lean definition differs from the reference.",
                "Every theorem that mentions it may be about the wrong object.",
                "Compare both values in the message with the paper, and correct the wrong one.",
            )
        case Rule.NOT_EVALUABLE:
            return RuleHelp(
                "The evaluator met something that it does not know.",
                "The statement is neither confirmed nor refuted.",
                "Restate it without the constant or the quantifier that the message names.",
            )
        case Rule.NOTHING_CHECKED:
            return RuleHelp(
                "A run, a claim or a definition examined nothing.",
                "A check that looks at nothing would pass whatever is wrong.",
                "Check the path, the targets or the range of sizes that the message names.",
            )
        case Rule.REPLAY_FAILED:
            return RuleHelp(
                "The kernel gave no verdict when a declaration was replayed.",
                "The declaration may be sound, but nothing shows that it was checked.",
                "Read Lean's message; for a limit, make the computation in the proof smaller.",
            )
        case Rule.UNUSED_ALLOWANCE:
            return RuleHelp(
                "An entry of `allow` matches nothing.",
                "It would silently accept whatever came to bear that name.",
                "Correct its name, or remove it.",
            )
        case Rule.UNUSED_KEY:
            return RuleHelp(
                "A key or a file of the claims has no effect.",
                "It suggests a check that is not made.",
                "Correct its spelling, supply what it needs, or remove it.",
            )
        case Rule.UNCOMPARED:
            return RuleHelp(
                "A claim rests on a definition that nothing compared with the reference.",
                "An error in that definition would pass unseen.",
                "Compare the definition with the reference, or accept it by name with a reason.",
            )
        case Rule.JUNK:
            return RuleHelp(
                "A statement holds only thanks to a junk value.",
                "Lean gives a value to such as a division by zero, where the paper gives none.",
                "Add the hypothesis that excludes the case, or accept it by name with a reason.",
            )
        case Rule.NO_THEOREM:
            return RuleHelp(
                "A claim has neither a theorem nor a citation.",
                "Instances alone do not prove it.",
                "Name the Lean theorem that proves it, or the source from which it is cited.",
            )
        case Rule.SUSPECT:
            return RuleHelp(
                "A statement may be true for a poor reason, or seems false by an estimate.",
                "A junk value or a degenerate witness says little, and an estimate is no proof.",
                "Read the reason, and add the condition that the statement leaves out.",
            )
        case Rule.SECOND_KERNEL:
            return RuleHelp(
                "The second kernel does not accept a declaration.",
                "Either the declaration was added unchecked, or one of the two kernels is wrong.",
                "Look for a metaprogram that added it; if there is none, report the difference.",
            )
        case Rule.UNCLAIMED:
            return RuleHelp(
                "A theorem or an equation of the paper has no claim.",
                "Nothing shows that it is proved, or that it was left out on purpose.",
                "Add a claim, list it as a definition, or set it aside with a reason.",
            )
        case Rule.PAPER_MISMATCH:
            return RuleHelp(
                "A label or a printed number is not the paper's.",
                "A reader would compare the Lean with the wrong passage.",
                "Correct the label or the number in the claim.",
            )
        case Rule.PAPER_CHANGED:
            return RuleHelp(
                "The paper's text, or a claim's, has changed.",
                "The claim may no longer say what the paper says.",
                "Read both with `pycheck paper`, and confirm the claim with `--pair`.",
            )
        case Rule.UNPAIRED:
            return RuleHelp(
                "A claim's words were never read beside the paper's.",
                "The report would show them as the paper's result, whatever they say.",
                "Read both with `pycheck paper`, and confirm the claim with `--pair`.",
            )
        case Rule.BLUEPRINT_MISMATCH:
            return RuleHelp(
                "A blueprint says what the build does not bear out.",
                "Its graph then shows a proof as done, or as resting on something else.",
                "Finish the proof, or correct the `\\leanok` or the `\\uses`.",
            )
        case Rule.CIRCULAR:
            return RuleHelp(
                "Nodes of a blueprint use each other.",
                "None of them can be proved first.",
                "Remove the `\\uses` that points the wrong way.",
            )
    assert_never(rule)
