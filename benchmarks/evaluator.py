"""The rows for `thm:inverse`: from the Lean record, directly on FLINT, and on SymPy."""

from math import comb
from pathlib import Path

from flint import fmpq_mat, fmpz_mat

from benchmarks.measure import Row, Timed
from pycheck import reference
from pycheck.crosscheck.run import crosscheck
from pycheck.evaluator import Evaluator
from pycheck.lean.record import record_files
from pycheck.lean.terms import conclusion
from pycheck.project import open_project

N = 40
SIZE = 2 * N
ROOT = Path(__file__).parents[1]
PASCAL = [[(-1) ** (i + j) * comb(i + j, i) for j in range(SIZE)] for i in range(SIZE)]
REVERSAL = [[int(i + j == SIZE - 1) for j in range(SIZE)] for i in range(SIZE)]


def from_the_record(_jobs: int) -> Timed:
    """Compiling the terms is timed; reading the files is not."""
    declarations = record_files.parse(record_files.read_files(ROOT / "record")).declarations
    statement = declarations["CP.Ω_mul_J_sub_Cmat"].type
    assert statement is not None
    return lambda: Evaluator(declarations).evaluate(conclusion(statement), (N,))


def on_flint(_jobs: int) -> Timed:
    def check() -> bool:
        G, R = fmpz_mat(PASCAL), fmpz_mat(REVERSAL)
        inverse = fmpq_mat(G).inv()
        return (G * R - R * G) * (R * inverse - inverse * R - reference.C(N)) == R * R

    return check


def on_sympy(_jobs: int) -> Timed:
    import os

    # Read when SymPy is first imported; it would otherwise compute on FLINT itself.
    os.environ["SYMPY_GROUND_TYPES"] = "python"
    import sympy

    x, y = sympy.symbols("x y")

    def refined(m: int) -> sympy.Poly:
        terms = [comb(m + a - 1, m - 1) * comb(2 * m - a - 2, m - 1) for a in range(m)]
        return sympy.Poly(terms[::-1], x, domain="QQ").quo_ground(comb(3 * m - 2, m - 1))

    def plane(expression: sympy.Expr) -> sympy.Poly:
        return sympy.Poly(expression, x, y, domain="QQ")

    def alternant(u: sympy.Expr, v: sympy.Expr) -> sympy.Poly:
        return plane(u) * plane(v.subs(x, y)) - plane(u.subs(x, y)) * plane(v)

    def check() -> bool:
        u, v = (refined(N + 1).shift(1) * x).as_expr(), (refined(N).shift(1) * (1 + x)).as_expr()
        stars = [sympy.expand(x ** (N + 1) * p.subs(x, 1 / x)) for p in (u, v)]
        first, second = 1 + x + x * y, 1 + y + x * y
        numerator = (alternant(u, v) * alternant(*stars)).quo_ground(refined(N + 1).eval(0) ** 2)
        numerator += plane((y - x) * (y**SIZE * second - x**SIZE * first))
        kernel = numerator.exquo(plane((y - x) * first * second)).as_dict()
        C = sympy.Matrix(SIZE, SIZE, lambda i, j: kernel.get((i, j), 0))
        G, R = sympy.Matrix(PASCAL), sympy.Matrix(REVERSAL)
        inverse = G.inv()
        return bool((G * R - R * G) * (R * inverse - inverse * R - C) == sympy.eye(SIZE))

    return check


def deep_profile(jobs: int) -> Timed:
    def check() -> None:
        # A check stops at its first failure, so the time of a failing run means nothing.
        if findings := crosscheck(open_project(ROOT), "deep", jobs=jobs).findings:
            raise RuntimeError(findings[0].message)

    return check


ROWS = [
    Row("inverse-flint", "thm:inverse, N = 40, directly on FLINT", on_flint),
    Row("inverse-sympy", "thm:inverse, N = 40, on SymPy", on_sympy),
    Row(
        "inverse-record",
        "thm:inverse, N = 40, from the record",
        from_the_record,
        {"inverse-flint": 0.5, "inverse-sympy": 60},
        "inverse-flint",
    ),
    Row("deep", "crosscheck --profile deep", deep_profile, gigabytes=4),
]
