"""The triangular factors of the paper's section 4.1, in integers, by a recurrence.

Number the indices from the frozen corner: k = s − 1 − i. Up to signs that cancel and a transpose,
det(I − M) is then the leading minor of size s of I − X, for one matrix X that serves every s:

    X[k, l] = Σ_j first[k, j] · second[l, j] / weight[j].

Column j of both factors belongs to the order m = n − j, and starts at row j. By eq:coeff-transform
its entries are the coefficients of (1 ± t/(1 − t)) Φ_m(t), the signs alternating with j.
"""

from collections.abc import Sequence

from flint import fmpz


def weight(m: int) -> fmpz:
    """The divisor for columns scaled as in `partial_sums`; b_m is the ratio of its two factors."""
    return fmpz.bin_uiui(2 * m - 2, m - 1) * fmpz.bin_uiui(3 * m - 2, m - 1)


def partial_sums(m: int, terms: int) -> list[fmpz]:
    """The first coefficients, at most m, of binom(3m − 2, m − 1) Φ_m(t)/(1 − t).

    With q = m − 1, the differential equation of h_m in lem:fractional becomes
    2qΦ′ − tΦ″ = −q(q + 1)Φ/(1 − t)², which gives each coefficient from a double partial sum.

    >>> partial_sums(3, 3)
    [6, -3, -6]
    """
    q = m - 1
    single = double = fmpz.bin_uiui(2 * q, q)
    sums = [single]
    for d in range(terms - 1):
        single += double * (-q * (q + 1)) // ((d + 1) * (2 * q - d))
        double += single
        sums.append(single)
    return sums


def column_pair(j: int, sums: Sequence[fmpz], start: int = 0) -> tuple[list[fmpz], list[fmpz]]:
    """Column j of the first and of the second factor, from `start` places below the diagonal."""
    plus = list(sums[start:])
    minus = [sums[d] - 2 * sums[d - 1] if d else sums[0] for d in range(start, len(sums))]
    return (minus, plus) if j % 2 else (plus, minus)
