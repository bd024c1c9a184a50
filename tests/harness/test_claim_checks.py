"""Each check of a claim, on a faulty input and on an honest one, with one claim at a time."""

import re
import shutil

import pytest
import yaml

from pycheck.lean.source.scanner import scan_file

RECORDED_AND_BUILT = [False, pytest.param(True, marks=pytest.mark.lean)]


@pytest.fixture
def project(copy_project):
    return copy_project("tests/harness/hypotheses")


@pytest.fixture
def write_claims(project):
    """The templates are copied from the source, since they are not under test."""
    written = {d.name: d for d in scan_file(project / "Statements.lean", "Statements").declarations}

    def write(claims, **section):
        for theorem in (theorem for claim in claims for theorem in claim.get("theorems", [])):
            theorem.setdefault("template", written[theorem["name"]].statement_text)
        (project / "claims").mkdir(exist_ok=True)
        text = yaml.safe_dump({"version": 1, "section": "S", **section, "claims": claims})
        (project / "claims/all.yaml").write_text(text, encoding="utf-8")

    return write


@pytest.fixture
def check(pycheck, project, write_claims, tools):
    def run(name, *options, n="1..8", claim=None, section=None, form="json", **keys):
        entry = {"label": "it", "instances": {"n": n} if n else {}, **(claim or {})}
        write_claims([entry | {"theorems": [{"name": name, **keys}]}], **section or {})
        return pycheck("crosscheck", "--project", project, "--format", form, *options)

    return run


def finding(outcome):
    (only,) = outcome.json["findings"]
    assert outcome.status == 1
    return f"{only['rule']} {only['message']}"


def passed(outcome):
    assert (outcome.status, outcome.json["findings"]) == (0, [])
    return outcome.json["claims"][0]


VACUOUS = {
    "in_two_definitions": "`(3 * (n + 1)) < (2 * (n + 1))` is false",
    "after_let": "`(2 * n) < n` is false",
    "after_have": "`(2 * n) < n` is false",
    "let_under_and": "no instance meets `(2 * n) < n`",
    "definition_under_or": "in `Never`: no instance meets",
    "and_in_definition": "in `HalfIdle`: no instance meets",
    "quantified_in_definition": "no instance meets `n < k`",
    "empty_quantifier": "`k` ranges over an empty set on every instance",
    "under_exists": "no instance meets `n < k`",
    "under_if": "no instance meets `(2 * n) < n`",
    "assumes_false": "it assumes `Impossible`, which is false",
}
HONEST = {
    "from_five": "5..8",
    "by_parity": "0..8",
    "empty_at_first": "0..8",
    "negation": "0..8",
    "with_let": "1..8",
    "commutes": "0..8",
    "one_idle_clause": "0..8",
}


@pytest.mark.parametrize("built", RECORDED_AND_BUILT)
def test_vacuity_wherever_a_hypothesis_stands(pycheck, project, write_claims, request, built):
    if built:
        shutil.rmtree(project / "record")
        assert pycheck("record", "--project", project).status == 0
    else:
        request.getfixturevalue("tools")
    ranges = dict.fromkeys(VACUOUS, "1..8") | HONEST
    write_claims(
        [{"label": t, "instances": {"n": r}, "theorems": [{"name": t}]} for t, r in ranges.items()]
    )
    result = pycheck("crosscheck", "--project", project, "--json").json
    assert result["lean"] == ("built" if built else "recorded")
    assert [f["names"] for f in result["findings"]] == [[name] for name in VACUOUS]
    for found, cause in zip(result["findings"], VACUOUS.values(), strict=True):
        assert found["rule"] == "vacuous"
        assert cause in found["message"]


@pytest.mark.parametrize("name", HONEST)
def test_an_honest_hypothesis_passes_alone(check, name):
    assert passed(check(name, n=HONEST[name]))["status"] == "proved"


def test_a_hypothesis_in_a_definition_answers_to_where(check):
    passed(check("from_five", where="n >= 5"))
    assert "says nothing at n = 4" in finding(check("from_five", where="n >= 4"))


def test_the_sides_behind_a_let_are_compared(check):
    passed(check("with_let", value="2 * n", relation="="))
    assert "statement-mismatch" in finding(check("with_let", value="3 * n"))


def test_an_idle_clause_of_a_predicate_is_a_note_that_a_claim_can_accept(check):
    assert (
        "leaves a clause of `Spread` idle" in check("one_idle_clause").json["notes"][1]["message"]
    )
    accept = {"Spread": "Read by eye."}
    assert "vacuous" in finding(check("one_idle_clause", "--strict", claim={"accept": accept}))
    accept["unmet in Spread"] = "It never applies here."
    passed(check("one_idle_clause", "--strict", claim={"accept": accept}))


@pytest.mark.parametrize(
    ("name", "n", "where", "excluded"),
    [
        ("below", "1..8", "k <= n", "n = 1, k = 1"),
        ("at_most", "1..8", "k <= n or k == 40", "n = 1, k = 40"),
        ("second_guard", "1..8", "k >= 1", "n = 1, k = 48"),
        ("all_but_one", None, "k != 57", "k = -57"),
        ("listed", None, "k >= 1 and k <= 4", "k = 4"),
    ],
)
def test_where_is_tried_past_the_guards(check, name, n, where, excluded):
    assert f"says nothing at {excluded}:" in finding(check(name, n=n, where=where))


@pytest.mark.parametrize(
    ("name", "n", "where"),
    [
        ("below", "0..8", "k < n"),
        ("below", "1..8", "n >= 1"),
        ("at_most", "0..8", "k < n"),
        ("second_guard", "1..8", "1 <= k <= 7 * n + 40"),
        ("all_but_one", None, "k != -57"),
        ("listed", None, "k in [1, 2, 3]"),
    ],
)
def test_a_where_within_the_guards_passes(check, name, n, where):
    passed(check(name, "--strict", n=n, where=where))


def test_every_element_of_a_finite_type_is_tried_or_the_pass_says_so(check):
    assert passed(check("triples", n="12"))["instances"] == 12**3
    assert passed(check("triples", n="12"))["skipped"] == []
    assert "`k` has too many values" in passed(check("triples", n="30"))["skipped"][0]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"value": "even_only(n)"}, "nothing-checked .* at n = 1: `even_only.n.` gives `None`"),
        ({"value": "none"}, "nothing-checked .* by its `value`"),
        ({"left": "none if n else 0"}, "nothing-checked .* by its `left`"),
        ({"value": " "}, "unused-key .* an empty `value`"),
        ({"where": ""}, "unused-key .* an empty `where`"),
        ({"beyond": {"n": "9..10"}}, "unused-key .* `beyond` but no `value`"),
        ({"value": "2 * n", "beyond": {}}, "unused-key .* no range under `beyond`"),
        ({"value": "2 * n", "beyond": {"m": "9"}}, "not-evaluable .* no leading variable `m`"),
        ({"value": "2 * n", "beyond": {"n": "9"}, "where": "n < 9"}, "by its `beyond`"),
        ({"value": "2 * min(n, 8)", "beyond": {"n": "9"}}, "statement-mismatch .* at n = 9"),
        ({"with": {"count": "2"}}, "unused-key .* never reads `count`"),
        ({"not_run": "A limit.", "value": "n"}, "unused-key .* `value` has no effect"),
        ({"not_run": "A limit.", "relation": "<"}, "statement-mismatch .* concludes with `=`"),
    ],
)
def test_a_key_that_compares_nothing_fails(check, keys, cause):
    assert re.search(cause, finding(check("double", **keys)))


def test_a_hypothesis_that_excludes_the_sizes_beyond_is_vacuous(check):
    passed(check("up_to_ten", value="2 * n", beyond={"n": "9..10"}))
    outcome = check("up_to_ten", value="2 * n", beyond={"n": "9..11"})
    assert "says nothing at n = 11" in finding(outcome)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"where": "n > 0 or nn > 0"}, "'nn' is undefined"),
        ({"value": "2 * n if n else thrise(n)"}, "did you mean `thrice`"),
        ({"where": "thrice"}, "`thrice` is a function"),
        ({"where": "n > 0 and thrice != 0"}, "`thrice` is a function"),
        ({"where": "thrice and n > 0"}, "`thrice` is a function"),
        ({"where": "even_only(n)"}, "must be true or false, and it is None"),
        ({"where": "true if n > 2"}, "has no `else`"),
        ({"value": "9 ** 9 ** 9"}, "past the limit"),
        ({"not_run": "true"}, "`not_run`: write the reason"),
    ],
)
def test_an_expression_that_means_nothing_is_refused(check, keys, cause):
    assert cause in check("double", **keys).error


def test_a_skipped_comparison_is_counted(check):
    (skipped,) = passed(check("double", value="2 * n if n > 2 else none"))["skipped"]
    assert skipped.startswith(
        "`double`: the right side was not compared with the paper's on 2 of 8"
    )
    (skipped,) = passed(check("double", left="even_only(n)"))["skipped"]
    assert "the left side was not compared with the paper's on 4 of 8" in skipped
    (skipped,) = passed(check("double", claim={"reference": "pairs"}))["skipped"]
    assert skipped == "`pairs` yields nothing at n = 1 and at 1 more"


@pytest.mark.parametrize(
    "value",
    [
        "-(-n ** 2)",
        "(-n) ** 2",
        "n ** 2 ** 1 ** 3",
        "n ** 3 * n ** -1",
        "n ** 2 / 3 + 2 / 3 * n ** 2",
        "0.1 * 10 * n * n",
        "4 * half(n) * (n / 2)",
        "n * n if half(n) == n / 2 else 0",
    ],
)
def test_expressions_are_exact_and_follow_mathematics(check, value):
    passed(check("square", value=value))


def test_ranges_follow_mathematics_too(check):
    assert passed(check("square", n="-2 ** 2..2 ** 1 ** 2"))["instances"] == 7


@pytest.mark.parametrize(
    ("name", "junk"),
    [
        ("two_zero_divisors", ["x / 0 = 0"]),
        ("three_halves", ["a / b rounds down in ℕ and ℤ"]),
        ("always_zero", ["a / b rounds down in ℕ and ℤ"]),
        ("floor", []),
        ("exact_quotient", []),
        ("harmless", []),
    ],
)
def test_junk_is_noted_only_where_it_matters(check, name, junk):
    assert passed(check(name))["junk"] == junk
    assert check(name, "--strict").status == len(junk)


def definitions(*entries):
    return {"definitions": list(entries)}


EDGES = {"lean": "edges", "reference": "thrice", "instances": {"n": "0..5"}}
CHI = {"lean": "chi", "reference": "chi", "inputs": "triples"}


def test_uncompared_follows_definitions_until_one_is_compared(check):
    assert passed(check("edges_ge"))["uncompared"] == ["edges", "steps", "thrice"]
    assert passed(check("edges_ge", section=definitions(EDGES)))["uncompared"] == ["steps"]
    passed(check("edges_eq", "--strict", section=definitions(EDGES)))
    passed(check("edges_eq", "--strict", left="thrice(n)"))


@pytest.mark.parametrize(("kind", "uncompared"), [(None, ["chi"]), ("ℤ", []), ("(Int)", [])])
def test_a_definition_counts_at_the_type_at_which_it_was_compared(check, kind, uncompared):
    section = definitions(CHI | {"types": {"R": kind} if kind else {}})
    assert passed(check("chi_int", section=section))["uncompared"] == uncompared


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (CHI | {"types": {"R": "Nat"}}, "is 5 in Lean and 2 in the reference"),
        (EDGES | {"instances": {}, "inputs": "too_many"}, "1 more than the arguments"),
        (EDGES | {"instances": {}, "inputs": "negative"}, "the argument -1 is not in ℕ"),
        (EDGES | {"instances": {"n": "-1..2"}}, "the argument -1 is not in ℕ"),
    ],
)
def test_a_definition_is_compared_on_what_the_claim_says(check, entry, cause):
    assert cause in finding(check("double", section=definitions(entry)))


@pytest.mark.parametrize(
    ("types", "cause"), [({"S": "Nat"}, "no type parameter `S`"), ({"R": "(Nat"}, "is not a type")]
)
def test_bad_types_are_refused(check, types, cause):
    assert cause in check("double", section=definitions(CHI | {"types": types})).error


def test_sizes_without_inputs_are_named(check):
    outcome = check("double", section=definitions(EDGES | {"inputs": "large_only"}), form="text")
    assert outcome.status == 0
    assert "`large_only` yields nothing at n = 0 and at 2 more" in outcome.out


def test_an_acceptance_covers_its_name_alone(check):
    accept = {"edges": "Read by eye.", "thrice": "So was this."}
    assert "`steps`" in finding(check("edges_ge", "--strict", claim={"accept": accept}))
    accept["steps"] = "And this."
    assert passed(check("edges_ge", "--strict", claim={"accept": accept}))["accepted"] == accept


def test_an_acceptance_needs_a_match_and_a_reason(check):
    outcome = check("edges_eq", claim={"accept": {"edgse": "Read by eye."}})
    assert "unused-key it accepts `edgse`" in finding(outcome)
    stale = {"accept": {"division-by-zero": "Another profile may meet it."}}
    passed(check("double", claim=stale))
    assert "unused-key" in finding(check("double", "--strict", claim=stale))
    assert "write the reason" in check("edges_eq", claim={"accept": {"edges": ""}}).error


def test_strict_wants_a_theorem_or_a_citation(pycheck, project, write_claims, tools):
    checked = {"label": "checked", "instances": {"n": "3..4"}, "reference": "pairs"}
    write_claims([checked, {"label": "cited", "external": "Euler"}])
    assert pycheck("crosscheck", "--project", project).status == 0
    outcome = pycheck("crosscheck", "--project", project, "--strict", "--json")
    assert finding(outcome).startswith("no-theorem checked:")


def test_what_nothing_reads_is_a_note(check, project):
    (project / "claims/more").mkdir(parents=True)
    (project / "claims/more/lost.yaml").write_text("version: 1")
    keys = {"instances": {"n": "1"}, "section": {"templates": {"spare": "x"}}}
    notes = check("double", **keys).json["notes"]
    assert [note["file"] for note in notes] == ["claims/more/lost.yaml", *["claims/all.yaml"] * 2]
    strict = check("double", "--strict", **keys).json
    assert [found["rule"] for found in strict["findings"]] == ["unused-key"] * 3


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"value": None}, "`value` has no value"),
        ({"beyond": None}, "`beyond` has no value"),
        ({"claim": {"reference": None}}, "`reference` has no value"),
        ({"claim": {"external": "no"}}, "`external` of it names no source"),
    ],
)
def test_a_key_without_content_is_a_note(check, keys, cause):
    (note,) = check("double", **keys).json["notes"]
    assert cause in note["message"]
    assert cause in finding(check("double", "--strict", **keys))


def test_a_blank_title_and_a_real_source_pass(check):
    passed(check("double", "--strict", claim={"title": None, "external": "Euler"}))


def test_a_bound_that_no_range_names_is_a_note(check, project):
    with (project / "pycheck.yaml").open("a", encoding="utf-8") as settings:
        settings.write("profiles: {quick: {size: 3, far: 9}, deep: {size: 3, far: 9, sizes: 50}}")
    outcome = check("double", "--strict", n="1..size", value="2 * n", beyond={"n": "far"})
    assert "no range names the bound `sizes`" in finding(outcome)


def test_instances_that_where_keeps_from_value_are_counted(check):
    assert passed(check("double", where="n > 0", value="2 * n"))["skipped"] == []
    (skipped,) = passed(check("double", where="n < 3", value="2 * n"))["skipped"]
    assert "outside the paper's hypotheses, on 6 of 8 instances" in skipped


@pytest.mark.parametrize(("piece", "count"), [("1 + ", 250), ("1 + ", 10_000), ("(", 300)])
@pytest.mark.parametrize("key", ["value", "n"])
def test_a_refusal_for_depth_says_so(check, key, piece, count):
    error = check("double", **{key: piece * count + "1"}).error
    assert "it nests too many brackets or operators" in error


def test_a_theorem_that_is_not_run_says_why(check, pycheck, project, tmp_path):
    reason = "It speaks of every function."
    claim = passed(check("unbounded", "--strict", n=None, not_run=reason))
    assert (claim["status"], claim["instances"]) == ("proved", 0)
    assert claim["not_run"] == {"unbounded": reason}
    table = check("unbounded", n=None, not_run=reason, form="text").out
    assert re.search(f"proved +not run\n +unbounded is not run on examples. {reason}", table)
    pycheck("report", "--project", project, "-o", tmp_path / "site")
    page = (tmp_path / "site/index.html").read_text(encoding="utf-8")
    assert f"is not run on examples. {reason}" in page


def test_a_long_expression_does_not_hide_the_cause(check):
    long = "[" + "n, " * 13_000 + "n][0]"
    error = check("double", value=f"{long} // 0").error
    assert len(error) < 500
    assert "ZeroDivisionError" in error
    assert long in finding(check("double", value=long))
    assert max(map(len, check("double", value=long, form="text").out.splitlines())) < 500


@pytest.fixture
def numbered(pycheck, project, write_claims, tools):
    numbers = {"a": "Theorem 2.1, (2.4)", "b": "(2.1)", "c": "§3.2"}
    claims = [
        {"label": k, "number": v, "theorems": [{"name": "double"}]} for k, v in numbers.items()
    ]
    claims[2]["own_label"] = True
    write_claims(claims)
    return lambda *options: pycheck(*options, "--project", project)


@pytest.mark.parametrize(
    ("wanted", "label"),
    [("Theorem 2.1", "a"), ("theorem2.1", "a"), ("2.4", "a"), ("(2.1)", "b"), ("3.2", "c")],
)
def test_only_takes_a_printed_number(numbered, wanted, label):
    claims = numbered("crosscheck", "--only", wanted, "--json").json["claims"]
    assert [claim["label"] for claim in claims] == [label]


def test_a_number_that_is_unclear_or_unknown_is_refused(numbered):
    assert "may be `Theorem 2.1` or `(2.1)`" in numbered("crosscheck", "--only", "2.1").error
    assert "did you mean `Theorem 2.1`" in numbered("crosscheck", "--only", "Theorem 2.2").error


def test_numbers_and_own_labels_are_shown(numbered, tmp_path):
    table = numbered("crosscheck").out
    assert re.search(r"a +Theorem 2\.1 +double", table)
    assert re.search(r"c† +§3\.2 +double", table)
    numbered("report", "-o", tmp_path / "site")
    page = (tmp_path / "site/index.html").read_text(encoding="utf-8")
    assert """data-numbers='["Theorem 2.1", "(2.4)"]'""" in page
    assert page.count("not a label of the paper") == 1


@pytest.mark.lean
def test_a_draft_without_ranges_has_no_idle_bound(pycheck, copy_project):
    root = copy_project("tests/harness/projects/nested-inductive")
    (root / "Demo.lean").write_text("theorem two : 1 + 1 = 2 := rfl\n", encoding="utf-8")
    assert pycheck("init", "--project", root).status == 0
    passed(pycheck("crosscheck", "--project", root, "--strict", "--json"))
