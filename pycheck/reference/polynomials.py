"""Polynomials and truncated series over ℚ, in one variable `z` and in the two variables x, y."""

from flint import fmpq_mat, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from pycheck.reference.matrices import square

z = fmpq_poly([0, 1])
PLANE = fmpq_mpoly_ctx.get(("x", "y"))
x, y = PLANE.gens()


def reverse(polynomial: fmpq_poly, degree: int) -> fmpq_poly:
    """z^degree · polynomial(1/z).

    >>> reverse(2 * z + 3, 2)
    3*x^2 + 2*x
    """
    if polynomial.degree() > degree:
        raise ValueError(f"cannot reverse degree {polynomial.degree()} within degree {degree}")
    return fmpq_poly([polynomial[degree - k] for k in range(degree + 1)])


def power_of_one_minus(exponent: int, terms: int) -> fmpq_poly:
    """The first terms of (1 − z)^exponent, for an exponent of either sign."""
    base = 1 - z if exponent >= 0 else fmpq_poly([1] * terms)
    return base.pow_trunc(abs(exponent), terms)


def fractional_series(polynomial: fmpq_poly, terms: int) -> fmpq_poly:
    """The first terms of polynomial(z / (z − 1)), by Horner's rule."""
    argument = -z * power_of_one_minus(-1, terms)
    result = fmpq_poly()
    for coefficient in reversed(polynomial.coeffs()):
        result = result.mul_low(argument, terms) + coefficient
    return result.truncate(terms)


def substitute(polynomial: fmpq_poly, argument: fmpq_mpoly) -> fmpq_mpoly:
    """polynomial(argument), in the ring of the argument."""
    result = argument.context().constant(0)
    for coefficient in reversed(polynomial.coeffs()):
        result = result * argument + coefficient
    return result


def coefficient_matrix(kernel: fmpq_mpoly, size: int) -> fmpq_mat:
    """The matrix whose entry (i, j) is the coefficient of x^i y^j."""
    return square(size, lambda i, j: kernel[i, j])


def generating_polynomial(source: fmpq_mat) -> fmpq_mpoly:
    """The sum of source[i, j] x^i y^j."""
    return PLANE.from_dict(
        {(i, j): entry for i, row in enumerate(source.tolist()) for j, entry in enumerate(row)}
    )
