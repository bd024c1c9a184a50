"""The slower routes to a count: each is one formula of the paper, evaluated as it stands."""

from flint import fmpq

from pycheck import reference
from pycheck.counting.checkpoint import Result
from pycheck.counting.limits import Method
from pycheck.reference.folded import even_minor, odd_minor
from pycheck.reference.matrices import bordered, identity, principal


def _conjecture(n: int, s: int) -> fmpq:
    return (identity(s) - reference.M(n, s)).det() * reference.A(n)


def _binomial(n: int, s: int) -> fmpq:
    return (reference.K(n) - reference.E(n, s)).det()


def _folded(n: int, s: int) -> fmpq:
    N, odd = divmod(n, 2)
    return (odd_minor if odd else even_minor)(N, s) * reference.A(N) ** 2


def _pfaffian(n: int, s: int) -> fmpq:
    N, odd = divmod(n, 2)
    if odd:
        skew = bordered(principal(reference.O(N), range(s, n - s)), reference.nu(N)[s : n - s])
    else:
        skew = -principal(reference.C(N), range(s, n - s))  # This gives the sign (−1)^{N−s}.
    return reference.pfaffian(skew) * reference.A(N) ** 2


def _count(method: Method, n: int, s: int) -> fmpq:
    if method == "enumeration":
        return fmpq(reference.B(n, s))
    if method in ("conjecture", "binomial"):
        return (_conjecture if method == "conjecture" else _binomial)(n, s)
    # The kernels exist for n ≥ 2 and 2s ≤ n; section 10.3 settles the other sizes.
    if 2 * s > n:
        return fmpq(0)
    if n < 2:
        return fmpq(1)
    return (_folded if method == "folded" else _pfaffian)(n, s)


def direct_counts(method: Method, n: int, corners: list[int]) -> Result:
    """One task: B(n, s) for these corners."""
    values = [_count(method, n, s) for s in corners]
    if any(value.q != 1 for value in values):
        raise ArithmeticError(f"the {method} method gave a fraction at n = {n}")
    return [[int(value.p) for value in values]]
