"""Section 6: reflection turns the Pfaffians into determinants."""

from flint import fmpq_mat

from pycheck.reference.enumeration import B
from pycheck.reference.folded import even_minor, odd_minor
from pycheck.reference.identities.equations import Equations, samples
from pycheck.reference.matrices import assemble, block, bordered, column, pfaffian
from pycheck.reference.pascal import R
from pycheck.reference.refined import A
from pycheck.reference.support import sign


def fold(source: fmpq_mat) -> fmpq_mat:
    """Minus the sum of the left-left and left-right blocks; a central index takes no part."""
    size = source.nrows()
    left = range(size // 2)
    return -block(source, left, left) - block(source, left, [size - 1 - j for j in left])


def _seeded_skew_and_odd(size: int) -> fmpq_mat:
    seeded = fmpq_mat(size, size, samples(size * size, f"fold {size}"))
    skew = seeded - seeded.transpose()
    return skew - R(size) * skew * R(size)


def folded_pfaffians(m: int) -> Equations:
    even = _seeded_skew_and_odd(2 * m)
    yield "the even fold", sign(m) * pfaffian(even), fold(even).det()
    odd = _seeded_skew_and_odd(2 * m + 1)
    *v, alpha = samples(m + 1, f"border {m}")
    folded = assemble(
        [[fold(odd), block(odd, range(m), [m])], [-2 * column(v).transpose(), column([alpha])]]
    )
    yield "the odd fold", pfaffian(bordered(odd, [*v, alpha, *v[::-1]])), folded.det()


def determinants(N: int, s: int) -> Equations:
    yield "B(2N, s) from D_N", B(2 * N, s), even_minor(N, s) * A(N) ** 2
    yield "B(2N + 1, s) from 𝓔_N", B(2 * N + 1, s), odd_minor(N, s) * A(N) ** 2
