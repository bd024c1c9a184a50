"""The number B(n, s) of alternating sign matrices with a zero s × s corner, and its probability.

>>> count(7, 2)
115089
>>> count_row(6)
[7436, 7007, 2889, 49]
>>> probability(200, 27).str(15, radius=False)
'0.957366243477473'
"""

from pycheck.counting.counts import count, count_row
from pycheck.counting.limits import Method
from pycheck.counting.probabilities import probability, probability_row
from pycheck.counting.work import Work

__all__ = ["Method", "Work", "count", "count_row", "probability", "probability_row"]
