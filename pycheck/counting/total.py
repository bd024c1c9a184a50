"""A_n from its prime factors; the product formula's own factorials are far larger than A_n."""

from flint import fmpz


def asm_count(n: int) -> fmpz:
    """The number of all ASMs of size n.

    >>> asm_count(7)
    218348
    """
    primes = (p for p in map(fmpz, range(2, 3 * n)) if p.is_prime())
    return balanced_product([p ** _exponent(n, int(p)) for p in primes])


def balanced_product(factors: list[fmpz]) -> fmpz:
    if len(factors) <= 1:
        return factors[0] if factors else fmpz(1)
    middle = len(factors) // 2
    return balanced_product(factors[:middle]) * balanced_product(factors[middle:])


def _exponent(n: int, prime: int) -> int:
    """For each multiple of a prime power, count the (3j + 1)! and the (n + j)! that reach it."""
    exponent, power = 0, prime
    while power < 3 * n:
        for multiple in range(power, 3 * n, power):
            exponent += n - (multiple + 1) // 3 - max(0, min(n, 2 * n - multiple))
        power *= prime
    return exponent
