"""The Chinese remainder theorem, for many numbers that share their moduli."""

from collections.abc import Sequence

from flint import fmpz, fmpz_mat

from pycheck.counting.total import balanced_product

Congruences = tuple[fmpz, list[fmpz]]
"""A modulus, and a residue for each of the numbers."""


def from_primes(residues: dict[int, list[int]]) -> Congruences:
    """Join the residues modulo a batch of primes, in one matrix product.

    >>> from_primes({3: [1, 2], 5: [0, 4]})
    (15, [10, 14])
    """
    modulus = balanced_product([fmpz(prime) for prime in residues])
    basis = [modulus // p * pow(int(modulus // p % p), -1, p) for p in residues]
    sums = fmpz_mat([basis]) * fmpz_mat(list(residues.values()))
    return modulus, [total % modulus for total in sums.entries()]


def join(batches: Sequence[Congruences]) -> Congruences:
    """Join batches whose moduli are coprime, by halves."""
    if len(batches) == 1:
        return batches[0]
    middle = len(batches) // 2
    (first, lows), (second, highs) = join(batches[:middle]), join(batches[middle:])
    inverse = pow(first, -1, second)
    return first * second, [
        low + first * ((high - low) * inverse % second)
        for low, high in zip(lows, highs, strict=True)
    ]
