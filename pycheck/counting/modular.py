"""Exact counts as the leading minors of one matrix, modulo primes and then joined.

One elimination for each prime gives all the minors, and 0 ≤ B(n, s) ≤ A_n bounds how many primes
are needed. A prime that divides a denominator or a pivot is dropped, and another takes its place.
"""

from collections.abc import Iterator
from functools import reduce
from math import ceil, log2
from typing import Literal

from flint import fmpz

from pycheck.counting.centre import centre_matrix
from pycheck.counting.checkpoint import Result
from pycheck.counting.corner import corner_matrix
from pycheck.counting.elimination import LimbMatrix
from pycheck.counting.remainders import Congruences, from_primes, join
from pycheck.counting.total import asm_count, balanced_product
from pycheck.counting.work import Progress, Runner, quiet
from pycheck.errors import PycheckError

Part = Literal["corner", "centre"]

# Beyond what the bound needs, so that a wrong residue gives a number far outside the bound.
SPARE_BITS = 64
# A batch holds a matrix of doubles for each of its primes.
BATCH_DOUBLES = 1 << 23
BATCH_PRIMES = (32, 256)
POOL_PRIMES = 600


class Problem:
    """A rational matrix whose leading minors, times `known · cofactor`, are counts."""

    def __init__(self, part: Part, n: int, size: int, progress: Progress) -> None:
        rows, common = (corner_matrix if part == "corner" else centre_matrix)(n, size, progress)
        self.common_denominator = common
        self.denominators = []
        for row in rows:
            content = reduce(fmpz.gcd, row, common)
            row[:] = [entry // content for entry in row]
            self.denominators.append(common // content)
        self.matrix = LimbMatrix(rows)

        # What the denominators cannot cancel divides every count, and needs no primes.
        prefactor = asm_count(n) if part == "corner" else asm_count(n // 2) ** 2
        self.cofactor = prefactor.gcd(balanced_product(self.denominators))
        self.known = prefactor // self.cofactor
        self.hadamard_bits = self.cofactor.bit_length() + sum(
            max(0, max(map(fmpz.bit_length, row)) + size.bit_length() - divisor.bit_length() + 1)
            for row, divisor in zip(rows, self.denominators, strict=True)
        )


# The last problem built: a forked worker inherits it, and any other worker builds it once.
_built: dict[tuple[Part, int, int], Problem] = {}


def _problem(part: Part, n: int, size: int, progress: Progress = quiet) -> Problem:
    problem = _built.get((part, n, size))
    if problem is None:
        _built.clear()
        problem = _built[part, n, size] = Problem(part, n, size, progress)
    return problem


def residues(part: Part, n: int, size: int, smallest: int, primes: list[int]) -> Result:
    """One task: the product of the usable primes, and the counts over `known` modulo it."""
    problem = _problem(part, n, size)
    usable = {
        prime: pivots
        for prime, pivots in zip(primes, problem.matrix.pivots(primes), strict=True)
        if all(pivots) and problem.common_denominator % prime
    }
    if not usable:
        return []
    modulus, pivots = from_primes(usable)
    top, bottom, values = problem.cofactor % modulus, fmpz(1), []
    for k, (pivot, denominator) in enumerate(zip(pivots, problem.denominators, strict=True), 1):
        top, bottom = top * pivot % modulus, bottom * denominator % modulus
        if k >= smallest:
            values.append(int(top * pow(bottom, -1, modulus) % modulus))
    return [[int(modulus)], values]


def primes_below(ceiling: int) -> Iterator[int]:
    return (k for k in range(ceiling, 1, -1) if k % 2 and fmpz(k).is_prime())


def minor_counts(part: Part, n: int, sizes: range, ceiling: fmpz, runner: Runner) -> list[fmpz]:
    """The counts for the leading minors of these sizes, from 1 up; none may exceed `ceiling`."""
    if not sizes:
        return []
    size = sizes[-1]
    try:
        problem = _problem(part, n, size, runner.progress)
        bound = min(ceiling // problem.known, fmpz(1) << problem.hadamard_bits)
        supply = primes_below(problem.matrix.prime_ceiling())
        batches: list[Congruences] = []
        missing = bound.bit_length() + SPARE_BITS
        while missing > 0:
            primes = _take(supply, missing + SPARE_BITS)  # A few may be dropped.
            tasks = [(part, n, size, sizes[0], batch) for batch in _split(primes, size)]
            stage = f"{part} matrix modulo {len(primes)} primes"
            for result in filter(
                None, runner.map(stage, residues, tasks, len(primes) > POOL_PRIMES)
            ):
                batches.append((fmpz(result[0][0]), [fmpz(value) for value in result[1]]))
                missing -= batches[-1][0].bit_length() - 1
    finally:
        _built.clear()
    _, values = join(batches)
    if max(values) > bound:
        raise PycheckError("the residues disagree: the checkpoint is damaged or a worker is faulty")
    return [problem.known * value for value in values]


def _take(supply: Iterator[int], bits: float) -> list[int]:
    primes = []
    while bits > 0:
        primes.append(next(supply))
        bits -= log2(primes[-1])
    return primes


def _split(primes: list[int], size: int) -> list[list[int]]:
    fewest, most = BATCH_PRIMES
    count = ceil(len(primes) / max(fewest, min(most, BATCH_DOUBLES // size**2)))
    return [primes[start::count] for start in range(count)]


def modular_counts(n: int, corners: range, runner: Runner) -> list[fmpz]:
    """B(n, s) for consecutive s ≤ n/2.

    Corners up to n/4 come from the corner matrix and the others from the centre matrix, so that
    neither is larger than about n/4.
    """
    total, half = asm_count(n), (n + 1) // 2
    small = range(max(corners.start, 1), min(corners.stop, n // 4 + 1))
    counts = [total] * (0 in corners) + minor_counts("corner", n, small, total, runner)
    if large := corners[len(counts) :]:
        sizes = range(max(half - large[-1], 1), half - large[0] + 1)
        # The counts fall as the corner grows.
        counts += minor_counts("centre", n, sizes, counts[-1] if counts else total, runner)[::-1]
        if half in large:
            counts.append(asm_count(half) ** 2)
    return counts
