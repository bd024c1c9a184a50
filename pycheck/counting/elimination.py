"""The pivots of one integer matrix modulo many primes at once.

Residues are doubles, so that BLAS does the work. Nothing is rounded: every value is an integer,
residues lie within p/2 + 2 of zero, and `prime_ceiling` keeps every sum below 2^53.
"""

from collections.abc import Sequence
from functools import cache
from math import isqrt

import numpy as np
from flint import fmpz
from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController

Doubles = NDArray[np.float64]

LIMB_BITS = 16
PANEL = 16


class LimbMatrix:
    """A square integer matrix in 16-bit limbs, so that reducing it is a matrix product."""

    def __init__(self, rows: Sequence[Sequence[fmpz]]) -> None:
        self.size = len(rows)
        self._signs = [np.array([[-1.0 if entry < 0 else 1.0] for entry in row]) for row in rows]
        self._limbs = []
        for row in rows:
            width = max(entry.bit_length() for entry in row) // LIMB_BITS + 1
            data = b"".join(int(abs(entry)).to_bytes(2 * width, "little") for entry in row)
            self._limbs.append(np.frombuffer(data, "<u2").reshape(self.size, width))
        self._width: int = max(limbs.shape[1] for limbs in self._limbs)

    def prime_ceiling(self) -> int:
        """The largest modulus for which an unreduced entry plus `size` products stays exact."""
        linear, quadratic = self._width << LIMB_BITS, self.size + 2
        largest_residue = (isqrt(linear**2 + (quadratic << 55)) - linear) // (2 * quadratic)
        return 2 * (largest_residue - 2)

    def pivots(self, primes: Sequence[int]) -> list[list[int]]:
        """For each prime, the pivots of elimination without exchanges; void after a first 0.

        >>> LimbMatrix([[fmpz(2), fmpz(1)], [fmpz(1), fmpz(-3)]]).pivots([5, 7])
        [[2, 4], [2, 0]]
        """
        if max(primes) > self.prime_ceiling():
            raise ValueError(f"the prime {max(primes)} is too large for exact doubles")
        # The processes already use every core.
        with _thread_pools().limit(limits=1, user_api="blas"):
            pivots = _eliminate(self._congruent(primes), primes)
        return [list(row) for row in zip(*pivots, strict=True)]

    def _congruent(self, primes: Sequence[int]) -> Doubles:
        """One matrix for each prime, congruent to this one and not yet reduced."""
        moduli = np.array(primes, dtype=np.float64)
        powers = np.ones((self._width, len(primes)))
        for k in range(1, self._width):
            powers[k] = _reduce(powers[k - 1] * (1 << LIMB_BITS), moduli)
        stack = np.empty((len(primes), self.size, self.size))
        for i, (limbs, signs) in enumerate(zip(self._limbs, self._signs, strict=True)):
            np.matmul(powers[: limbs.shape[1]].T, (limbs * signs).T, out=stack[:, i])
        return stack


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()


def _reduce(values: Doubles, moduli: Doubles) -> Doubles:
    multiples = values * (1 / moduli)
    np.rint(multiples, out=multiples)
    multiples *= moduli
    return np.subtract(values, multiples, out=multiples)


def _eliminate(stack: Doubles, primes: Sequence[int]) -> list[list[int]]:
    """Crout's order by panels, in place: an entry takes all its updates in one product."""
    moduli = np.array(primes, dtype=np.float64)[:, None, None]
    size = stack.shape[1]
    pivots: list[list[int]] = []
    for start in range(0, size, PANEL):
        stop = min(start + PANEL, size)
        done, panel = slice(start), slice(start, stop)
        columns = stack[:, start:, panel] - stack[:, start:, done] @ stack[:, done, panel]
        stack[:, start:, panel] = _reduce(columns, moduli)
        inverse = _invert(stack[:, panel, panel], primes, pivots)
        rows = stack[:, panel, stop:] - stack[:, panel, done] @ stack[:, done, stop:]
        stack[:, panel, stop:] = _reduce(inverse @ _reduce(rows, moduli), moduli)
    return pivots


def _invert(blocks: Doubles, primes: Sequence[int], pivots: list[list[int]]) -> Doubles:
    """Gauss–Jordan on small blocks, which adds their pivots to the list."""
    moduli = np.array(primes, dtype=np.float64)
    work = blocks.transpose(1, 2, 0).copy()  # The primes last, for long inner loops.
    for k in range(len(work)):
        row, column = _reduce(work[k], moduli), _reduce(work[:, k], moduli)
        pivots.append(np.mod(row[k], moduli).astype(np.int64).tolist())
        inverses = [pow(x, -1, p) if x else 0 for x, p in zip(pivots[-1], primes, strict=True)]
        row[k] = 1
        row = _reduce(row * _reduce(np.array(inverses, dtype=np.float64), moduli), moduli)
        work[:, k] = 0
        work -= column[:, None] * row
        work[k] = row
    return np.ascontiguousarray(_reduce(work, moduli).transpose(2, 0, 1))
