"""B(n, s)/A_n with a certified absolute error, without the exact counts.

The probability is a leading minor of I − X, where X = F Sᵀ (see `factors`). Scaled to share the
weights evenly, F and S have small Frobenius norms, and all their entries are tiny outside a window
of width about n^{1/3} around the arctic curve. So we cut each entry to a fixed number of binary
places, eliminate only the window, in ball arithmetic, and add the effect of the cut:

    |det(I − X) − det(I − X′)| ≤ ‖X − X′‖₁ exp(1 + ‖X‖₁ + ‖X′‖₁),    ‖F Sᵀ‖₁ ≤ ‖F‖₂ ‖S‖₂.

The probabilities fall as s grows, so the first negligible one bounds all that follow.
"""

from collections.abc import Iterator

from flint import arb, arb_poly, ctx, fmpz, fmpz_mat

from pycheck.counting.checkpoint import Result
from pycheck.counting.factors import column_pair, partial_sums, weight
from pycheck.counting.limits import check_probability
from pycheck.counting.scaling import centre, width
from pycheck.counting.work import IN_PROCESS, Runner, Work

RADIUS = 2e-17
"""No ball that is returned is wider, so 16 decimal places are right to within 10⁻¹⁶."""

# First guesses, which are raised when the result is not certified with them.
FIRST_PLACES = 120
FIRST_WIDTHS = 9

COLUMNS_PER_TASK = 32
POOL_SIZE = 1500


def probability(n: int, s: int, *, work: Work = IN_PROCESS) -> arb:
    """A ball that contains B(n, s)/A_n, for 0 ≤ s ≤ n."""
    check_probability(n, s)
    return arb(0) if 2 * s > n else _probabilities(n, s, work)[s]


def probability_row(n: int, *, work: Work = IN_PROCESS) -> list[arb]:
    """Balls that contain B(n, s)/A_n, for s = 0, …, ⌊n/2⌋."""
    check_probability(n, 0)
    return _probabilities(n, n // 2, work)


def _probabilities(n: int, last: int, work: Work) -> list[arb]:
    runner = Runner(work, f"the probabilities for n = {n}")
    places, size = FIRST_PLACES, min(last, int(centre(n) + FIRST_WIDTHS * width(n)) + 4)
    while True:
        columns = _cut_factors(n, size, places, runner)
        with ctx.workprec(2 * places):
            balls = _certified_minors(columns, size, places)
            if not all(ball.rad() < RADIUS / 2 for ball in balls):
                places *= 2
            elif len(balls) > last or balls[-1] < RADIUS:
                return balls + [balls[-1].union(0)] * (last + 1 - len(balls))
            else:
                size = min(last, size + size // 8 + 1)


def cut_columns(n: int, size: int, places: int, start: int, stop: int) -> Result:
    """One task: the columns of F and S in turn, in units of 2^−places, without leading zeros.

    Each entry, given or left out, is off by less than one unit.
    """
    result: Result = []
    for j in range(start, stop):
        sums, divisor = partial_sums(n - j, size - j), weight(n - j)
        root = (divisor.bit_length() - 1) // 2  # F takes 2^root of the divisor, and S the rest.
        visible = (d for d, entry in enumerate(sums) if entry.bit_length() > root - places - 2)
        first, second = column_pair(j, sums, next(visible, len(sums)))
        result.append([int((entry << places) >> root) for entry in first])
        result.append([int((entry << (root + places)) // divisor) for entry in second])
    return result


def _cut_factors(n: int, size: int, places: int, runner: Runner) -> Result:
    starts = range(0, size, COLUMNS_PER_TASK)
    tasks = [(n, size, places, start, min(start + COLUMNS_PER_TASK, size)) for start in starts]
    results = runner.map(f"factors for n = {n}", cut_columns, tasks, n >= POOL_SIZE)
    return [column for result in results for column in result if column]


def _certified_minors(columns: Result, size: int, places: int) -> list[arb]:
    """The leading minors from size 0, up to `size` or to the first that is negligible."""
    window = max(map(len, columns), default=0)
    padded = [[0] * (window - len(column)) + column for column in columns]
    unit = arb(2) ** -places
    cut = size * unit  # The Frobenius norm of what was cut from either factor is less.
    first_norm, second_norm = (
        arb(sum(entry * entry for column in factor for entry in column)).sqrt() * unit + cut
        for factor in (columns[::2], columns[1::2])
    )
    error = arb(0, cut * (first_norm + second_norm) * (1 + 2 * first_norm * second_norm).exp())

    balls = [arb(1)] + [1 + error] * (size - window)
    product = fmpz_mat(padded[::2]).transpose() * fmpz_mat(padded[1::2])
    for minor in _leading_minors(product.tolist(), unit * unit):
        balls.append(minor + error)
        if not balls[-1] > 0 or balls[-1] < RADIUS:
            break
    return balls


def _leading_minors(product: list[list[fmpz]], unit: arb) -> Iterator[arb]:
    """Of I − unit · product. A row is a reversed polynomial, which Arb updates in one call."""
    reduced: list[arb_poly] = []
    minor, last = arb(1), len(product) - 1
    for k, entries in enumerate(product):
        row = arb_poly(entries[::-1]) * -unit
        row[last - k] += 1
        for j, earlier in enumerate(reduced):
            row = row.truncate(last - j) - earlier * row[last - j]
        minor *= row[last - k]
        yield minor
        reduced.append(row.truncate(last - k) * (1 / row[last - k]))
