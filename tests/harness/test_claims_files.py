import re

import pytest

from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.claims.model import Section, Theorem
from pycheck.crosscheck.claims.ranges import instances
from pycheck.crosscheck.claims.templates import render_statement
from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.project import open_project

HEAD = "version: 1\nsection: One\n"
PLACE = Place("claims/a.yaml", 7)
ALIAS_BOMB = "a0: &a0 [x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(20)
)


@pytest.fixture
def load(tmp_path):
    def load_files(**files):
        (tmp_path / "pycheck.yaml").write_text("version: 1")
        (tmp_path / "claims").mkdir()
        for name, text in files.items():
            (tmp_path / f"claims/{name}.yaml").write_text(text, encoding="utf-8")
        return load_sections(open_project(tmp_path))

    return load_files


def test_entries_keep_their_text_and_their_places(load):
    text = """definitions:
claims:
  - &first
    label: 1.10
    title: no
    instances: {n: 3}
    theorems:
      - {name: t, template: x, with: {sign: -1}}
  - {<<: *first, label: two}
"""
    (section,) = load(a=HEAD + text)
    first, second = section.claims
    assert (first.label, first.title, first.instances) == ("1.10", "no", {"n": "3"})
    assert (first.theorems[0].place, first.theorems[0].variables) == (
        Place("claims/a.yaml", 10),
        {"sign": "-1"},
    )
    assert (second.label, second.title, second.place.line) == ("two", "no", 11)


def test_files_load_in_numerical_order(load):
    sections = load(s10="version: 1\nsection: ten", s2="version: 1\nsection: two")
    assert [section.section for section in sections] == ["two", "ten"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "a.yaml:1: the file is empty"),
        ("- a", "a.yaml:1: the file is not a mapping"),
        ("version: 2\nnew: key", "a.yaml:1: the format version is 2, and this pycheck reads 1; up"),
        ("section: One", "a.yaml:1: the key `version` is missing"),
        (HEAD + "section: Two", "a.yaml:3: duplicate key `section`, first on line 2"),
        (HEAD + "claims:\n- lable: a", "a.yaml:4: unknown key `lable` (did you mean `label`?)"),
        (HEAD + "claims:\n- label: a\n  theorem:", "5: unknown key `theorem` (did you mean `theor"),
        (HEAD + "claims:\n- label: a\n- label: a", "5: duplicate label `a`, first at claims/a.ya"),
        (HEAD + "claims: 3", "a.yaml:3: `claims` must be a list"),
        (HEAD + "claims:\n- label: {{ a }}", "a.yaml:4: a key must be text; quote"),
        (HEAD + "claims: [\n", "a.yaml:4: not valid YAML"),
        (HEAD + "claims:\n\t- label: a", "indent with plain spaces"),
        ("version:\xa01\nsection: One", "a.yaml:1: not valid YAML: this line has a no-break"),
        (f"```yaml\n{HEAD}```", "a.yaml:1: not valid YAML: this line is a Markdown fence"),
        (HEAD + "claims: !!python/name:len", "a.yaml:3: the tag"),
        (HEAD + "claims: " + "[" * 40 + "]" * 40, "a.yaml:3: nested deeper than the limit"),
        (HEAD + "claims: &a [*a]", "aliases nest deeper than the limit"),
        (HEAD + ALIAS_BOMB, "aliases expand past the limit"),
    ],
    ids=lambda value: value[-25:],
)
def test_a_malformed_file_is_refused_with_its_place(load, text, message):
    with pytest.raises(PycheckError, match=re.escape(message)):
        load(a=text)


def render(template):
    shared = {"shared": "{{ left }} = 0", "loop": '{% include "loop" %}'}
    theorem = Theorem.model_validate({"name": "t", "template": template, "with": {"left": "a<b"}})
    return render_statement(Section(version=1, section="One", templates=shared), theorem)


def test_a_template_includes_a_shared_one():
    assert render(': {% include "shared" %}') == ": a<b = 0"


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("{{ right }}", "'right' is undefined"),
        ("{{ left", "unexpected end of template"),
        ('{% include "sharde" %}', "did you mean `shared`"),
        ('{% include "loop" %}', "includes itself"),
        ("{{ left.__class__ }}", "unsafe"),
        ("{{ left.ljust(10 ** 12) }}", "not safely callable"),
        ("{{ left * 10 ** 12 }}", "numbers only"),
        ("{{ 9 ** (9 ** 9) }}", "limit of 4096 bits"),
        ("{% for i in range(999) %}{% for j in range(999) %}{% endfor %}{% endfor %}", "loops run"),
        ("{% for i in range(99999) %}{{ left }}{% endfor %}", "renders past the limit"),
    ],
)
def test_a_bad_template_is_refused(template, message):
    with pytest.raises(PycheckError, match=message):
        render(template)


def test_instances_come_smallest_first():
    found = instances({"m": "0..size", "k": "min(1, size)..size", "d": "m - k"}, {"size": 2}, PLACE)
    assert [tuple(sizes.values()) for sizes in found] == [
        *((0, 1, -1), (1, 1, 0)),
        *((0, 2, -2), (1, 2, -1), (2, 1, 1), (2, 2, 0)),
    ]
    assert instances({}, {}, PLACE) == [{}]
    assert instances({"n": "2..1"}, {}, PLACE) == []


@pytest.mark.parametrize(
    ("ranges", "message"),
    [
        ({"n": "1..szie"}, "'szie' is undefined; the names known are size"),
        ({"n": "1..size / 2"}, "not a whole number"),
        ({"n": "1..size // 0"}, "by zero"),
        ({"n": "1.."}, "write `low..high`"),
        ({"n": "1...3"}, "write `low..high`"),
        ({"n": "1..2..3"}, "write `low..high`"),
        ({"n": "0..10 ** 9"}, "past the limit of 10,000"),
        ({"n": "0..9999", "m": "0..9999"}, "limit of 1,000,000 instances"),
    ],
)
def test_a_bad_range_is_refused_with_its_place(ranges, message):
    with pytest.raises(PycheckError, match=f"claims/a.yaml:7: .*{re.escape(message)}"):
        instances(ranges, {"size": 3}, PLACE)
