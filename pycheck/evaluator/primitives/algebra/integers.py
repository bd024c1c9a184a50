"""Functions on ℕ and ℤ, whose definitions would count in unary or search."""

import math
import operator

from flint import fmpz

from pycheck.evaluator.code import identity
from pycheck.evaluator.limits import MAX_BITS, MAX_DEGREE, MAX_ELEMENTS, at_most, effort
from pycheck.evaluator.primitives.registry import constant, define, primitive
from pycheck.evaluator.reals.symbolic import Symbolic
from pycheck.evaluator.types.algebra.finsupp import finitely_supported
from pycheck.evaluator.types.base import Value
from pycheck.evaluator.types.numbers import (
    INT,
    NAT,
    RAT,
    charge_for_bits,
    factorization,
    positive_divisors,
)

MAX_PRIME_BITS = 2048

_fibonacci: Value = fmpz.fib_ui


def _long(n: int) -> int:
    charge_for_bits(n.bit_length())
    return n


constant("Nat.zero", 0)
define("Nat.succ", "v", lambda n: n + 1)
define("Nat.add Int.add Rat.add", "vv", operator.add)
define("Nat.mul Int.mul Rat.mul", "vv", operator.mul)
define("Int.sub Rat.sub", "vv", operator.sub)
define("Nat.sub", "vv", NAT.sub, meets_junk=True)
define("Nat.div Int.ediv", "vv", INT.div, meets_junk=True)
define("Nat.mod Int.emod", "vv", INT.mod, meets_junk=True)
define("Rat.inv", "v", RAT.inv, meets_junk=True)
define("Nat.pow Int.pow", "vv", INT.pow)
define("Nat.le Nat.ble Int.le", "vv", operator.le)
define("Nat.lt Int.lt", "vv", operator.lt)
define("Nat.beq", "vv", operator.eq)
define("Int.ofNat", "v", identity)
define("Int.neg", "v", operator.neg)
define("Int.toNat", "v", lambda n: max(n, 0))
define("Int.natAbs", "v", abs)

define("Nat.land", "vv", operator.and_)
define("Nat.lor", "vv", operator.or_)
define("Nat.xor", "vv", operator.xor)
define("Nat.shiftLeft", "vv", lambda n, k: n and _long(n << at_most(k, MAX_BITS, "a shift")))
define("Nat.shiftRight", "vv", lambda n, k: n >> min(k, n.bit_length()))
define("Nat.testBit", "vv", lambda n, k: k < n.bit_length() and n >> k & 1 == 1)
define("Nat.log2", "v", lambda n: max(n.bit_length() - 1, 0))

define("Nat.gcd", "vv", math.gcd)
define("Nat.sqrt", "v", math.isqrt)
define("Nat.fib", "v", lambda n: _long(int(_fibonacci(at_most(n, MAX_ELEMENTS, "an index")))))
define("Nat.divisors", "v", positive_divisors)
define("Nat.properDivisors", "v", lambda n: positive_divisors(n)[:-1])
define("Nat.primeFactors", "v", lambda n: tuple([p for p, _ in factorization(n)]))
define("Nat.factorization", "v", lambda n: finitely_supported(NAT, NAT).of(factorization(n)))
define("Nat.minFac", "v", lambda n: factorization(n)[0][0] if n > 1 else 2 - n)
define("Nat.totient", "v", lambda n: n and math.prod(p**e - p**e // p for p, e in factorization(n)))


@primitive("Nat.factorial", "v")
def _factorial(n: Value) -> Value:
    if type(n) is Symbolic:
        return Symbolic("factorial", n)
    return _long(math.factorial(at_most(n, MAX_DEGREE, "a factorial")))


@primitive("Nat.choose", "vv")
def _choose(n: int, k: int) -> int:
    at_most(min(k, n - k), MAX_DEGREE, "a binomial")
    return _long(math.comb(n, k))


@primitive("Nat.Prime", "v")
def is_prime(n: int) -> bool:
    at_most(n.bit_length(), MAX_PRIME_BITS, "the length of a prime")
    effort.charge((n.bit_length() >> 4) ** 3 >> 3)
    return bool(fmpz(n).is_prime())


@primitive("Nat.primeFactorsList", "v")
def _factors(n: int) -> tuple[int, ...]:
    return tuple([p for p, e in factorization(n) for _ in range(e)])


@primitive("Nat.find", "v")
def _least(test: Value) -> int:
    """Lean has proved that there is one."""
    n = 0
    with effort.certain():
        while not test(n):
            effort.spend()
            n = at_most(n + 1, MAX_ELEMENTS, "the least witness")
    return n
