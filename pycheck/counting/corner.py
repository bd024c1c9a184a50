"""The matrix for small corners: its leading minor of size s is B(n, s)/A_n, by thm:main."""

from functools import reduce

from flint import fmpq, fmpz, fmpz_mat

from pycheck.counting.factors import column_pair, partial_sums, weight
from pycheck.counting.work import Progress

# The product goes tile by tile, which skips the zero triangles and lets Ctrl-C through.
TILE = 128


def corner_matrix(n: int, size: int, progress: Progress) -> tuple[list[list[fmpz]], fmpz]:
    """The numerators of I − X (see `factors`), and their common denominator.

    >>> corner_matrix(4, 1, lambda *_: None)
    ([[5]], 6)
    """
    firsts, seconds, scales = [], [], []
    for j in range(size):
        sums = partial_sums(n - j, size - j)
        content = reduce(fmpz.gcd, sums)
        first, second = column_pair(j, [entry // content for entry in sums])
        firsts.append([fmpz(0)] * j + first)
        seconds.append([fmpz(0)] * j + second)
        scales.append(fmpq(content**2, weight(n - j)))
    denominator = reduce(fmpz.lcm, (scale.q for scale in scales), fmpz(1))
    for first, scale in zip(firsts, scales, strict=True):
        multiplier = -(scale * denominator).p
        first[:] = [entry * multiplier for entry in first]

    rows: list[list[fmpz]] = []
    for top in range(0, size, TILE):
        band: list[list[fmpz]] = [[] for _ in range(top, min(top + TILE, size))]
        for left in range(0, size, TILE):
            progress("building the corner matrix", top * size + left * len(band), size * size)
            inner = min(top, left) + TILE
            first_tile = fmpz_mat([column[top : top + TILE] for column in firsts[:inner]])
            second_tile = fmpz_mat([column[left : left + TILE] for column in seconds[:inner]])
            for row, piece in zip(
                band, (first_tile.transpose() * second_tile).tolist(), strict=True
            ):
                row += piece
        rows += band
    for k, row in enumerate(rows):
        row[k] += denominator
    return rows, denominator
