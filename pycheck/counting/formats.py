"""Counts and probabilities as text, JSON, CSV or an OEIS b-file."""

import json
from collections.abc import Iterator, Mapping

from flint import arb, fmpq, fmpz

FORMATS = ("text", "json", "csv", "bfile")
DECIMALS = 16


def count_digits(count: int) -> str:
    """FLINT's conversion is fast, and free of Python's limit on the number of digits."""
    return str(fmpz(count))


def probability_digits(ball: arb) -> str:
    """The midpoint rounded to 16 places.

    >>> probability_digits(arb(1) / 8)
    '0.1250000000000000'
    """
    mantissa, exponent = ball.mid().man_exp()
    rounded = (mantissa * fmpq(2) ** int(exponent) * 10**DECIMALS + fmpq(1, 2)).floor()
    whole, fraction = divmod(int(rounded), 10**DECIMALS)
    return f"{whole}.{fraction:0{DECIMALS}}"


def lines(n: int, values: Mapping[int, str], form: str, probabilities: bool) -> Iterator[str]:
    """The output for these values by corner size. A row as text has one `s value` on each line."""
    if form == "json":
        fields = {"probabilities": values, "error": f"1e-{DECIMALS}"}
        yield json.dumps({"n": n, **(fields if probabilities else {"counts": values})}, indent=2)
    elif form == "csv":
        yield f"n,s,{'probability' if probabilities else 'count'}"
        yield from (f"{n},{s},{value}" for s, value in values.items())
    elif form == "bfile":
        yield f"# Alternating sign matrices of size {n} with a zero s X s corner, by s."
        yield from (f"{s} {value}" for s, value in values.items())
    else:
        digits = len(str(max(values)))
        yield from (f"{s:>{digits}}  {value}" for s, value in values.items())
