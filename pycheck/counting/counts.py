"""Exact counts, by the method of the caller's choice."""

from pycheck.counting.direct import direct_counts
from pycheck.counting.limits import Method, check_count
from pycheck.counting.work import IN_PROCESS, Runner, Work

# From this size on a direct method may spend long in one FLINT call, where Ctrl-C cannot reach.
POOL_SIZE = 50


def count(n: int, s: int, *, method: Method = "modular", work: Work = IN_PROCESS) -> int:
    """B(n, s), for 0 ≤ s ≤ n. A size out of range is a `PycheckError`."""
    check_count(n, s, method)
    return _counts(n, range(s, s + 1), method, work)[0]


def count_row(n: int, *, method: Method = "modular", work: Work = IN_PROCESS) -> list[int]:
    """B(n, s) for s = 0, …, ⌊n/2⌋; every later count is 0."""
    check_count(n, 0, method)
    return _counts(n, range(n // 2 + 1), method, work)


def _counts(n: int, corners: range, method: Method, work: Work) -> list[int]:
    runner = Runner(work, f"the counts for n = {n} by the {method} method")
    if method == "modular":
        from pycheck.counting.modular import modular_counts  # NumPy is slow to import.

        return [0] if 2 * corners[0] > n else list(map(int, modular_counts(n, corners, runner)))
    # One pass of the enumeration serves every corner.
    groups = [list(corners)] if method == "enumeration" else [[s] for s in corners]
    tasks = [(method, n, group) for group in groups]
    results = runner.map(f"the {method} method", direct_counts, tasks, n >= POOL_SIZE)
    return [value for (values,) in results for value in values]
