"""Continuity and derivatives at a point, which may itself be a variable."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import factorial

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.analysis.convergence import limit_along, some_limit, tends
from pycheck.evaluator.analysis.filters import Filter, axes, directions, line, neighbourhoods
from pycheck.evaluator.analysis.spaces import (
    are_equal,
    assembled,
    between,
    coordinates,
    dimension,
    moved,
    shown,
)
from pycheck.evaluator.analysis.tracing import Weighing, traced
from pycheck.evaluator.limits import Undecided, at_most, effort
from pycheck.evaluator.reals.expansions import expansion
from pycheck.evaluator.reals.functions import ONE, ZERO, divided, dot, times
from pycheck.evaluator.reals.irrational import Real, doubted
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.reals import REAL

MAX_ORDER = 40
MAX_SINGULAR_ORDER = 3
"""At a point where a function is not plainly analytic, so many derivatives are looked at."""

Region = Callable[[Value], bool] | None


@dataclass(frozen=True)
class Map:
    """A function, taken within a set if there is one."""

    scalars: LeanType
    source: LeanType
    target: LeanType
    f: Callable[[Value], Value]
    region: Region = None

    def near(self, x: Value, is_punctured: bool = False) -> Filter:
        found = neighbourhoods(self.source, x)
        found = replace(found, points=()) if is_punctured else found
        return found.within(self.region) if self.region else found

    def taylor(
        self, x: Value, order: int, direction: Sequence[Real] | None = None
    ) -> list[list[Real]] | None:
        """The coefficients along a line, if it is real analytic all around the point."""
        path = line(self.source, x, direction or directions(dimension(self.source))[0])

        def expand() -> list[list[Real]]:
            values = coordinates(self.target, self.f(path.at(t)))
            series = [expansion(y, max(t.variables), order + 1) for y in values]
            return [[each.coefficient(k) for each in series] for k in range(order + 1)]

        with path.followed() as t:
            found = traced(expand)
        # A line that leaves a coordinate alone is asked for only where another was smooth.
        return found if path.was_smooth or direction else None

    def is_continuous(self, x: Value) -> bool:
        if self.source.bounds or self.taylor(x, 0) is not None:
            return True
        return tends(self.f, self.near(x, True), neighbourhoods(self.target, self.f(x)))

    def slopes(self, x: Value) -> list[Value] | None:
        """For one variable: the derivative, in a list; none in it if the point is isolated."""
        if self.source is REAL and (series := self.taylor(x, 1)):
            is_isolated = self.region is not None and not self.near(x, True).germs
            return [] if is_isolated else [assembled(self.target, series[1])]
        slanted = self.source is COMPLEX and not self.region and self.taylor(x, 1)
        if slanted and (straight := self.taylor(x, 1, (ONE, ZERO))):
            slope = assembled(COMPLEX, straight[1])
            turned = COMPLEX.mul(slope, tuple(directions(2)[0]))
            return [slope] if are_equal(turned, slanted[1]) else None
        y = self.f(x)

        def quotient(z: Value) -> Value:
            rise, run = between(self.target, y, self.f(z)), between(self.source, x, z)
            if self.source is COMPLEX:
                return COMPLEX.div(tuple(rise), tuple(run))
            return assembled(self.target, [divided(part, run[0]) for part in rise])

        return some_limit(quotient, self.near(x, True), self.target)

    def derivative(self, x: Value) -> Value:
        with Weighing() as weighing:
            found = self.slopes(x)
        if found:
            parts = coordinates(self.target, found[0])
        else:
            parts = [fmpq(junk.value(junk.NO_DERIVATIVE))] * dimension(self.target)
        return assembled(self.target, [doubted(part, weighing.rigor) for part in parts])

    def derived(self) -> "Map":
        return replace(self, f=self.derivative)

    def nth_derivative(self, n: int, x: Value) -> Value:
        at_most(n, MAX_ORDER, "the order of a derivative")
        if n > 1 and self.source is REAL and not self.region:
            with Weighing() as weighing:
                series = self.taylor(x, n)
            if series:
                parts = [times(fmpq(factorial(n)), c) for c in series[n]]
                return assembled(self.target, [doubted(c, weighing.rigor) for c in parts])
        return self.derived().nth_derivative(n - 1, x) if n else self.f(x)

    def has_derivative(self, slope: Value, x: Value) -> bool:
        if (found := self.slopes(x)) is None:
            return effort.deny(lambda: "there is no derivative")
        actual = [coordinates(self.target, each) for each in found]
        return all(are_equal(y, coordinates(self.target, slope)) for y in actual) or effort.deny(
            lambda: f"the derivative is {shown(self.target, actual[0])}"
        )

    def is_differentiable(self, x: Value) -> bool:
        if self.source is self.scalars:
            if self.source is COMPLEX and self.region and self._is_holomorphic(x):
                return True
            return self.slopes(x) is not None
        if self.scalars is not REAL:
            raise self.source.lacks("complex derivative")
        if self.taylor(x, 0) is not None:
            return True
        if self.region:
            raise Undecided("a function is not plainly differentiable within a set")
        return self._seems_linear(x)

    def _is_holomorphic(self, x: Value) -> bool:
        return bool(self.taylor(x, 0) and replace(self, region=None).slopes(x))

    def directional(self, x: Value, direction: Sequence[Real]) -> list[Real] | None:
        y = self.f(x)

        def quotient(t: Real) -> list[Real]:
            z = self.f(moved(self.source, x, direction, t))
            return [divided(part, t) for part in between(self.target, y, z)]

        return limit_along(quotient, line(REAL, ZERO, [ONE]))

    def _seems_linear(self, x: Value) -> bool:
        count = dimension(self.source)
        partials = [self.directional(x, axis) for axis in axes(count)]
        if any(partial is None for partial in partials):
            return False
        for direction in directions(count):
            found = self.directional(x, direction)
            expected = [dot(row, direction) for row in zip(*filter(None, partials), strict=True)]
            if found is None or not are_equal(found, expected):
                return False
        return effort.guess(True, "a point can only be approached from some directions")

    def is_smooth(self, order: float, x: Value, depth: int = 0) -> bool:
        """For a point near which it is so at all others."""
        if not order:
            return self.is_continuous(x)
        if self.scalars is COMPLEX:
            return self.is_differentiable(x)
        if self.taylor(x, 0) is not None:
            return True
        if not self.is_differentiable(x):
            return False
        if self.source is not REAL or depth == MAX_SINGULAR_ORDER:
            raise Undecided("a function is not plainly smooth at a point")
        return self.derived().is_smooth(order - 1, x, depth + 1)
