"""Random alternating sign matrices, for pictures."""

import numpy as np
from numpy.typing import NDArray


def random_asm(n: int, seed: int) -> list[list[int]]:
    """The state of a Markov chain whose limit is uniform, after 2n² sweeps; not an exact sample.

    An ASM is a table of heights that differ by 1 between neighbours, with those of the identity
    matrix on the border. A height with four equal neighbours may lie on either side of them.

    >>> from pycheck.reference.enumeration import is_asm
    >>> is_asm(random_asm(9, seed=1))
    True
    """
    random = np.random.default_rng(seed)
    i, j = np.indices((n + 1, n + 1))
    # Halfway between the least and the greatest table, this start favours no corner.
    heights: NDArray[np.int64] = np.clip(
        n // 2 + (i + j + n // 2) % 2, abs(i - j), n - abs(n - i - j)
    )
    colours = [(i + j)[1:-1, 1:-1] % 2 == parity for parity in (0, 1)]
    inner, above, below = heights[1:-1, 1:-1], heights[:-2, 1:-1], heights[2:, 1:-1]
    left, right = heights[1:-1, :-2], heights[1:-1, 2:]
    for _ in range(2 * n * n):
        tosses = random.integers(0, 2, inner.shape) * 2 - 1
        for colour in colours:
            free = colour & (above == below) & (above == left) & (above == right)
            np.copyto(inner, above + tosses, where=free)
    twice = heights[:-1, 1:] + heights[1:, :-1] - heights[:-1, :-1] - heights[1:, 1:]
    entries: list[list[int]] = (twice // 2).tolist()
    return entries
