"""Polynomials and power series, in one variable and in several."""

from pycheck.evaluator import junk
from pycheck.evaluator.limits import MAX_DEGREE, at_most
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.types.algebra.finsupp import finitely_supported
from pycheck.evaluator.types.algebra.polynomials import Dense, OneVariable, polynomials
from pycheck.evaluator.types.algebra.series import PowerSeries, Series, power_series
from pycheck.evaluator.types.base import UNIT, LeanType, Value
from pycheck.evaluator.types.functions import function
from pycheck.evaluator.types.numbers import NAT

define("Polynomial", "v", polynomials)
define("Polynomial.X", "v", lambda base: polynomials(base).monomial(1, base.numeral(1)))
define("Polynomial.C", "T", lambda base: lambda: polynomials(base).constant)
define("Polynomial.coeff", "Tvv", lambda base: polynomials(base).coefficient)
define("Polynomial.natDegree", "Tv", lambda base: polynomials(base).degree, meets_junk=True)
define("Polynomial.eval", "vvv", lambda base, x, p: polynomials(base).substitute(p, base, x))


define("Polynomial.monomial", "vvv", lambda base, n, c: polynomials(base).monomial(n, c))


@primitive("Polynomial.support", "vv")
def _support(base: LeanType, p: Value) -> tuple[int, ...]:
    coefficients, zero = polynomials(base).coefficients(p), base.numeral(0)
    return tuple([k for k, c in enumerate(coefficients) if not base.equal(c, zero)])


@primitive("Polynomial.derivative", "vv")
def _derivative(base: LeanType, p: Value) -> Value:
    ring = polynomials(base)
    terms = enumerate(ring.coefficients(p)[1:], start=1)
    return ring.from_coefficients(base.mul(base.numeral(k), c) for k, c in terms)


@primitive("Polynomial.aeval", "vvvv")
def _substitute(base: LeanType, target: LeanType, x: Value, p: Value) -> Value:
    ring = polynomials(base)
    if isinstance(target, PowerSeries):
        return target.substitute(list(ring.coefficients(p)), x)
    return ring.substitute(p, target, x)


@primitive("Polynomial.comp", "vvv")
def _compose(base: LeanType, p: Value, q: Value) -> Value:
    ring = polynomials(base)
    return ring.substitute(p, ring, q)


@primitive("Polynomial.reflect", "vvv")
def _reflect(base: LeanType, n: int, p: Value) -> Value:
    """Reverse the coefficients up to degree n; those above it stay where they are."""
    ring = polynomials(base)
    low = [ring.coefficient(p, n - k) for k in range(at_most(n, MAX_DEGREE, "a degree") + 1)]
    return ring.from_coefficients([*low, *ring.coefficients(p)[n + 1 :]])


def _divide_by_monic(base: LeanType, p: Value, q: Value) -> Value:
    ring = polynomials(base)
    if not base.equal([base.numeral(0), *ring.coefficients(q)][-1], base.numeral(1)):
        return ring.numeral(junk.value(junk.NON_MONIC_DIVISOR, p, q))
    if isinstance(ring, Dense):
        return ring.divided(p, q)[0] if q else q
    return expect(OneVariable, ring, "`/ₘ`") and p // q


define("Polynomial.divByMonic", "vvv", _divide_by_monic, meets_junk=True)


@primitive("Polynomial.modByMonic", "vvv", meets_junk=True)
def _remainder(base: LeanType, p: Value, q: Value) -> Value:
    ring = polynomials(base)
    return ring.sub(p, ring.mul(q, _divide_by_monic(base, p, q)))


define("Finsupp", "vv", finitely_supported)


@primitive("Finsupp.single", "vvvv")
def _single(index: LeanType, values: LeanType, i: Value, x: Value) -> Value:
    return finitely_supported(index, values).of([(i, x)])


define("MvPowerSeries", "vv", power_series)
define("PowerSeries", "v", lambda base: power_series(UNIT, base))


@primitive("MvPowerSeries.X", "vvv")
def _variable(index: LeanType, base: LeanType, i: Value) -> Value:
    ring = power_series(index, base)
    return ring.of(ring.context.gen(index.elements().index(i)))


@primitive("MvPowerSeries.coeff", "vvvv")
def _coefficient(index: LeanType, base: LeanType, exponents: Value, series: Value) -> Value:
    degrees = tuple(function(index, NAT).values(exponents))
    return power_series(index, base).coefficient(series, degrees)


@primitive("PowerSeries.mk", "vv")
def _from_coefficients(base: LeanType, coefficient: Value) -> Value:
    context = power_series(UNIT, base).context
    return Series(lambda n: context.from_dict({(k,): coefficient(k) for k in range(n)}))


@primitive("Polynomial.toPowerSeries", "vv")
def _as_series(base: LeanType, p: Value) -> Value:
    return _from_coefficients(base, lambda k: polynomials(base).coefficient(p, k))


def _constant_series(index: LeanType, base: LeanType, c: Value) -> Value:
    ring = power_series(index, base)
    return ring.of(ring.context.constant(c))


define("MvPowerSeries.C", "vvv", _constant_series)
define("PowerSeries.C", "vv", lambda base, c: _constant_series(UNIT, base, c))
define("PowerSeries.constantCoeff", "vv", lambda base, f: _coefficient(UNIT, base, lambda _: 0, f))
define("PowerSeries.X", "v", lambda base: _variable(UNIT, base, ()))
define("PowerSeries.coeff", "vvv", lambda base, k, f: _coefficient(UNIT, base, lambda _: k, f))
