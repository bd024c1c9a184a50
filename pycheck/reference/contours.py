"""The functions under the paper's residues, at rational points of ℂ given as pairs."""

from collections.abc import Iterator, Sequence
from itertools import product

from flint import fmpq

from pycheck.reference import integral, points, refined
from pycheck.reference.candidate import f_minus, f_plus
from pycheck.reference.inputs import rational_points

Point = Sequence[fmpq]


def f(sign: Point, n: int, s: int, i: int, z: Point) -> Point:
    """f_i^±(z), with its pole at 0."""
    numerator = {1: f_plus, -1: f_minus}[int(_real(sign))](n, s, i)
    return _complex(numerator(_real(z)) / _real(z) ** (i + 1))


def f_inputs() -> Iterator[tuple[Point, int, int, int, Point]]:
    entries = [(n, s, i) for n in range(1, 6) for s in range(1, n + 1) for i in range(s)]
    for sign, entry, (z,) in product((1, -1), entries, rational_points()):
        yield _complex(fmpq(sign)), *entry, _complex(z)


def h_multi(r: int, z: Sequence[Point]) -> Point:
    return _complex(points.h_multi(r, [_real(point) for point in z]))


def integrand(r: int, z: Sequence[Point]) -> Point:
    return _complex(points.integrand(r, [_real(point) for point in z]))


def integrand_inputs(d: int) -> Iterator[tuple[int, list[Point]]]:
    return ((r, [_complex(point) for point in z]) for r, z in points.integrand_inputs(d))


def Delta(r: int, z: Sequence[Point]) -> Point:
    return _complex(integral.Delta(r, [_real(point) for point in z]))


def tau(z: Point) -> Point:
    return _complex(refined.tau(_real(z)))


def tau_inputs() -> Iterator[tuple[Point]]:
    return ((_complex(z),) for (z,) in rational_points())


def script_H(N: int, x: Point, y: Point) -> Point:
    return _complex(points.script_H(N, _real(x), _real(y)))


def kernel_inputs() -> Iterator[tuple[int, Point, Point]]:
    return ((N, _complex(x), _complex(y)) for N, x, y in points.kernel_inputs())


def _complex(x: fmpq) -> Point:
    return [fmpq(x), fmpq(0)]


def _real(z: Point) -> fmpq:
    if z[1]:
        raise ValueError("the reference takes the integrands on the real axis only")
    return z[0]
