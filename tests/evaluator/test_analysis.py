"""The primitives of analysis on seeded formulas, against mpmath."""

import random

import mpmath
import pytest
from flint import arb, fmpq

from pycheck.evaluator import Budget, junk
from pycheck.evaluator.analysis.line_sets import Interval, Run
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.reals import functions as real
from pycheck.evaluator.reals.growth import growth, size_at
from pycheck.evaluator.reals.irrational import Rigor, approximate, ball_of, rigor_of, sign
from pycheck.evaluator.reals.symbolic import variable
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.containers import product
from pycheck.evaluator.types.numbers import NAT
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import Graph

SEEDS = range(25)
ZERO, ONE = fmpq(0), fmpq(1)

# Each is smooth and of moderate size on all of ℝ: as the evaluator has it, and as mpmath does.
SMOOTH = [
    (real.sine, mpmath.sin),
    (real.cosine, mpmath.cos),
    (real.arctangent, mpmath.atan),
    (lambda x: real.exponential(real.sine(x)), lambda x: mpmath.exp(mpmath.sin(x))),
    (lambda x: real.logarithm(1 + x * x), lambda x: mpmath.log(1 + x * x)),
    (lambda x: real.root(2 + x * x), lambda x: mpmath.sqrt(2 + x * x)),
    (lambda x: real.divided(x, 3 + x * x), lambda x: x / (3 + x * x)),
    (lambda x: real.real_power(1 + x * x, fmpq(1, 3)), lambda x: mpmath.cbrt(1 + x * x)),
]


@pytest.fixture(autouse=True)
def estimating():
    budget = Budget(200_000, may_guess=True, may_estimate=True)
    with budget.applied(), refusing(), mpmath.workdps(30):
        yield


def call(name, *arguments):
    return PRIMITIVES[name].function(*arguments)


def precise(x):
    return mpmath.mpf(ball_of(x).mid().str(30, radius=False))


def number(rng, low=-2, high=2):
    return fmpq(rng.randint(low * 4, high * 4), 4)


def smooth_function(rng):
    (f, f_), (g, g_), (h, h_) = rng.choices(SMOOTH, k=3)
    a, b = number(rng) or ONE, number(rng)
    return (
        lambda x: f(a * x + b) * g(x) + h(g(x)),
        lambda x: f_(precise(a) * x + precise(b)) * g_(x) + h_(g_(x)),
    )


def assert_holds_it(ours, theirs, digits=12):
    """The ball has the value, and is narrow."""
    ball = ball_of(ours)
    assert ball.overlaps(arb(str(theirs), 1e-18)), (ball, theirs)
    assert ball.rad() < 10**-digits


def volume(kind=REAL):
    return call("MeasureTheory.MeasureSpace.volume", kind)


def infinite_sum(terms, name="tsum"):
    return call(name, REAL, NAT, terms, call("SummationFilter.unconditional"))


@pytest.mark.parametrize("seed", SEEDS)
def test_derivatives_are_exact(seed):
    rng = random.Random(seed)
    (f, f_), x, n = smooth_function(rng), number(rng), rng.randint(1, 4)
    ours = call("iteratedDeriv", REAL, REAL, n, f, x)
    assert rigor_of(ours) is Rigor.EXACT
    assert_holds_it(ours, mpmath.diff(f_, precise(x), n))
    assert call("Continuous", REAL, REAL, f)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_corner_has_no_derivative_and_a_jump_no_continuity(seed):
    rng = random.Random(seed)
    (f, _), a = smooth_function(rng), number(rng)
    with junk.watching() as log:
        assert call("deriv", REAL, REAL, lambda x: f(x) + abs(x - a), a) == 0
    assert log.met == {junk.NO_DERIVATIVE}
    assert call("ContinuousAt", REAL, REAL, lambda x: f(x) + abs(x - a), a)
    assert not call("ContinuousAt", REAL, REAL, lambda x: f(x) + int(x > a), a)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_limit_of_quotients_is_the_derivative(seed):
    rng = random.Random(seed)
    (f, f_), a = smooth_function(rng), number(rng)
    along = call("nhdsWithin", REAL, a, lambda x: x != a)
    ours = call("Filter.limUnder", REAL, along, lambda x: real.divided(f(x) - f(a), x - a))
    assert_holds_it(ours, mpmath.diff(f_, precise(a)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_limit_of_partial_sums(seed):
    a = number(random.Random(seed), 1, 4)

    def partial_sum(n):
        return real.total(real.divided(ONE, a * n + k) for k in range(1, n + 1))

    ours = call("Filter.limUnder", REAL, call("Filter.atTop", NAT), partial_sum)
    assert rigor_of(ours) is Rigor.ESTIMATED
    assert_holds_it(ours, mpmath.log(1 + 1 / precise(a)), digits=6)


@pytest.mark.parametrize("seed", SEEDS)
def test_integrals_over_an_interval_are_enclosed(seed):
    rng = random.Random(seed)
    (f, f_), a, b, corner = (
        smooth_function(rng),
        number(rng, -3, -1),
        number(rng, 1, 3),
        number(rng, -1, 1),
    )
    ours = call("intervalIntegral", REAL, lambda x: f(x) * abs(x - corner), b, a, volume())
    assert rigor_of(ours) is Rigor.ENCLOSED
    ends = map(precise, (b, corner, a))
    assert_holds_it(ours, mpmath.quad(lambda x: f_(x) * abs(x - precise(corner)), list(ends)))


@pytest.mark.parametrize("seed", SEEDS)
def test_integrals_over_a_half_line(seed):
    rng = random.Random(seed)
    a, rate, power = number(rng, 0, 2), number(rng, 1, 3), number(rng, 0, 3) - fmpq(1, 2)
    ours = call(
        "MeasureTheory.integral",
        REAL,
        volume().within(Interval(Run(a))),
        lambda x: real.real_power(x, power) * real.exponential(-rate * x),
    )
    s, r = precise(power) + 1, precise(rate)
    assert_holds_it(ours, mpmath.gammainc(s, r * precise(a)) / r**s, digits=6)


@pytest.mark.parametrize("frequency", range(1, 9))
def test_the_error_of_a_tail_that_keeps_turning_is_seen(frequency):
    def f(x):
        return real.real_power(x, fmpq(-3, 2)) * real.cosine(frequency * real.logarithm(x))

    ours = call("MeasureTheory.integral", REAL, volume().within(Interval(Run(fmpq(4)))), f)
    power = mpmath.mpc(-0.5, frequency)
    assert_holds_it(ours, (-(4**power) / power).real, digits=3)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_power_is_integrable_on_the_right_side_of_one(seed):
    power = number(random.Random(seed))

    def f(x):
        return real.divided(2 + real.sine(x), real.real_power(x, power))

    assert call("IntervalIntegrable", REAL, f, volume(), ZERO, ONE) == (power < 1)
    assert call("MeasureTheory.IntegrableOn", REAL, f, Interval(Run(ONE)), volume()) == (power > 1)
    assert infinite_sum(lambda n: f(n + ONE), "Summable") == (power > 1)


@pytest.mark.parametrize("seed", range(6))
def test_double_integrals(seed):
    (f, f_), plane = smooth_function(random.Random(seed)), product(REAL, REAL)
    square = call("Set.prod", REAL, REAL)(*[Interval(Run(ZERO, ONE))] * 2)
    ours = call(
        "MeasureTheory.integral", REAL, volume(plane).within(square), lambda p: f(p[0] * p[1])
    )
    assert_holds_it(ours, mpmath.quad(lambda t: -f_(t) * mpmath.log(t), [0, 1]), digits=10)


@pytest.mark.parametrize("seed", range(8))
def test_a_circle_takes_the_residues_inside_it(seed):
    rng = random.Random(seed)
    pole = (number(rng, -1, 1) + fmpq(1, 8), number(rng, -1, 1))

    def f(z):
        return COMPLEX.div(COMPLEX.exponential(z), COMPLEX.sub(z, pole))

    ours = call("circleIntegral", COMPLEX, f, (ZERO, ZERO), fmpq(3, 4))
    w = mpmath.mpc(*map(precise, pole))
    theirs = 2j * mpmath.pi * mpmath.exp(w) * (abs(w) < 0.75)
    assert_holds_it(ours[0], theirs.real, digits=8)
    assert_holds_it(ours[1], theirs.imag, digits=8)


@pytest.mark.parametrize("seed", SEEDS)
def test_sums_are_enclosed(seed):
    rng = random.Random(seed)
    ratio, shift, power = (
        fmpq(rng.randint(-7, 7), 8) or fmpq(1, 8),
        number(rng, 1, 3),
        rng.randint(2, 4),
    )
    for z in (ratio, ONE):
        ours = infinite_sum(lambda n, z=z: real.divided(z**n, (n + shift) ** power))
        assert rigor_of(ours) is Rigor.ENCLOSED
        theirs = mpmath.nsum(
            lambda n, z=z: precise(z) ** n / (n + precise(shift)) ** power, [0, mpmath.inf]
        )
        assert_holds_it(ours, theirs, digits=4)


@pytest.mark.parametrize("seed", range(8))
def test_products(seed):
    q = fmpq(random.Random(seed).randint(1, 5), 8)
    ours = infinite_sum(lambda n: 1 - q ** (n + 1), "tprod")
    assert_holds_it(ours, mpmath.qp(precise(q)), digits=10)


@pytest.mark.parametrize("seed", range(60))
def test_a_bound_holds_at_every_place_past_its_start(seed):
    rng = random.Random(seed)
    a, b = number(rng), number(rng, 1, 2)
    atoms = [
        lambda t: t * t + a * t,
        lambda t: real.exponential(a * t + b),
        lambda t: real.exponential(-b * t * t),
        lambda t: real.logarithm(b * t + a),
        lambda t: real.logarithm(1 + real.divided(a, t)),
        lambda t: real.sine(real.divided(b, t)),
        lambda t: 2 + real.cosine(t),
        lambda t: real.real_power(t + b, a / 3),
    ]
    f, g, h = rng.choices(atoms, k=3)

    def formula(t):
        return real.divided(f(t) * g(t), t + b) + h(t)

    bound = growth(formula(variable()), True, 64)
    for t in (64, 65, 100, 1000, 10**6):
        assert (bound.signed * size_at(bound.scale, t)).overlaps(ball_of(formula(fmpq(t))))


@pytest.mark.parametrize("seed", SEEDS)
def test_extremes_of_a_cubic(seed):
    rng = random.Random(seed)
    a, b = number(rng), number(rng)
    image = Interval(Run())
    image.graph = lambda: Graph([REAL], Run(fmpq(-2), fmpq(2)), lambda x: x**3 + a * x * x + b * x)
    p = [1, precise(a), precise(b), 0]
    turns = [x.real for x in mpmath.polyroots([3, 2 * p[1], p[2]], 200, extraprec=200)]
    values = [mpmath.polyval(p, x) for x in (-2, 2, *turns) if abs(x) <= 2]
    assert_holds_it(call("SupSet.sSup", REAL, image), max(values))
    assert_holds_it(call("InfSet.sInf", REAL, image), min(values))


@pytest.mark.parametrize("seed", SEEDS)
def test_angles_and_complex_powers(seed):
    rng = random.Random(seed)
    z, w = ((number(rng) or ONE, number(rng)) for _ in range(2))
    z_, w_ = (mpmath.mpc(*map(precise, x)) for x in (z, w))
    assert_holds_it(call("InnerProductGeometry.angle", COMPLEX, z, w), abs(mpmath.arg(z_ / w_)))
    assert_holds_it(call("Complex.cpow", z, w)[1], (z_**w_).imag)


def test_numbers_whose_balls_overlap_are_never_certainly_equal():
    close = approximate(arb(1, 1e-12), Rigor.ENCLOSED) - 1
    before = effort.guesses
    assert sign(close) == 0
    assert effort.guesses > before
    assert effort.evidence is None
    with effort.certain(), pytest.raises(Undecided):
        sign(close)


def test_an_enclosure_is_certain_and_an_estimate_is_not():
    with effort.certain():
        assert sign(approximate(arb(2, 1e-12), Rigor.ENCLOSED) - 1) == 1
        with pytest.raises(Undecided, match="only an estimate"):
            sign(approximate(arb(2, 1e-12), Rigor.ESTIMATED) - 1)
