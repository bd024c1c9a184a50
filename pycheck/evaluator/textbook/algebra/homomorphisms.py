"""Homomorphisms of small algebras. A value is the function; an isomorphism has its inverse too."""

from collections.abc import Hashable, Iterator, Sequence
from functools import partial

from pycheck.evaluator.limits import at_most, effort
from pycheck.evaluator.textbook.algebra.tables import Algebra, Module, algebra_of
from pycheck.evaluator.textbook.notions import Library, define, notion
from pycheck.evaluator.textbook.points import noted
from pycheck.evaluator.types.base import LeanType, Value, kept
from pycheck.evaluator.types.functions import function
from pycheck.evaluator.types.generation import Style
from pycheck.values import Exact

MAX_MAPS = 20_000

Images = dict[int, int]

_TEXTS = {
    **dict.fromkeys(("MonoidHom", "AddMonoidHom", "LinearMap"), "⟨⟨{0}, □⟩, □⟩"),
    **dict.fromkeys(("MulEquiv", "AddEquiv"), "⟨⟨{0}, {1}, □, □⟩, □⟩"),
    "RingHom": "⟨⟨⟨{0}, □⟩, □⟩, □, □⟩",
    "RingEquiv": "⟨⟨{0}, {1}, □, □⟩, □, □⟩",
    "LinearEquiv": "⟨⟨⟨{0}, □⟩, □⟩, {1}, □, □⟩",
}


def _forced(
    source: Algebra, target: Algebra, known: Images, pending: list[tuple[int, int]]
) -> Images | None:
    """With further images and all that the operations then force, unless these disagree."""
    images = dict(known)
    for x, y in pending:
        if x in images:
            if images[x] != y:
                return None
            continue
        images[x] = y
        effort.charge(1 + len(images) // 4)
        pending += [(a[x], b[y]) for a, b in zip(source.unary, target.unary, strict=True)]
        for a, b in zip(source.binary, target.binary, strict=True):
            pending += [(a[x][u], b[y][v]) for u, v in images.items()]
            pending += [(a[u][x], b[v][y]) for u, v in images.items()]
    return images


def _extensions(
    source: Algebra, target: Algebra, images: Images | None, is_injective: bool
) -> Iterator[Images]:
    if images is None or (is_injective and len(set(images.values())) < len(images)):
        return
    free = next((x for x in range(source.points.size) if x not in images), None)
    if free is None:
        yield images
        return
    for y in range(target.points.size):
        more = _forced(source, target, images, [(free, y)])
        yield from _extensions(source, target, more, is_injective)


class Homomorphisms(LeanType):
    def __init__(self, name: str, source: Algebra, target: Algebra) -> None:
        self._source, self._target, self._text = source, target, _TEXTS[name]
        self._has_inverse = name.endswith("Equiv")
        self._there = function(source.points.kind, target.points.kind)
        self._back = function(target.points.kind, source.points.kind)
        self.name = f"{name} {source.points.kind.name} {target.points.kind.name}"

    def _value(self, images: Images) -> Value:
        source, target = self._source.points, self._target.points
        there = self._there.tabulate(target.elements[images[x]] for x in range(source.size))
        if not self._has_inverse:
            return there
        origins = sorted(images, key=images.__getitem__)
        return there, self._back.tabulate(source.elements[x] for x in origins)

    @kept
    def _elements(self) -> Sequence[Value]:
        source, target, found = self._source, self._target, list[Value]()
        if self._has_inverse and source.points.size != target.points.size:
            return found
        units = _forced(source, target, {}, [*zip(source.constants, target.constants, strict=True)])
        for images in _extensions(source, target, units, self._has_inverse):
            found.append(self._value(images))
            at_most(len(found), MAX_MAPS, f"the size of {self.name}")
        return found

    def elements(self) -> Sequence[Value]:
        return self._elements

    def estimate(self) -> float:
        return len(self._elements)

    def key(self, a: Value) -> Hashable:
        return self._there.key(a[0] if self._has_inverse else a)

    def spell(self, a: Value, style: Style) -> str:
        maps = zip((self._there, self._back), a if self._has_inverse else [a], strict=False)
        return self._text.replace("□", "by decide").format(*(k.spell(f, style) for k, f in maps))

    def to_exact(self, a: Value) -> Exact:
        return self._there.to_exact(a[0] if self._has_inverse else a)


def _between(name: str, source: Algebra, target: Algebra) -> Homomorphisms:
    key = name, source, target
    return noted(source.points.kind, key, partial(Homomorphisms, *key))


def _of_class(name: str, given: str, library: Library, *arguments: Value) -> Homomorphisms:
    a, b, first, second = arguments
    return _between(
        name, algebra_of(library, a, first, given), algebra_of(library, b, second, given)
    )


for _name, _class in (
    ("MonoidHom", "MulOne"),
    ("AddMonoidHom", "AddZero"),
    ("RingHom", "NonAssocSemiring"),
    ("MulEquiv", "Mul"),
    ("AddEquiv", "Add"),
):
    define(_name, "@TTii", partial(_of_class, _name, _class))


@notion("RingEquiv", "@TTiiii")
def _of_rings(library: Library, a: LeanType, b: LeanType, *instances: Value) -> Homomorphisms:
    source, target = (
        algebra_of(library, kind, times, "Mul") + algebra_of(library, kind, plus, "Add")
        for kind, (times, plus) in ((a, instances[::2]), (b, instances[1::2]))
    )
    return _between("RingEquiv", source, target)


def _linear(name: str, library: Library, *arguments: Value) -> Homomorphisms:
    """The scalars of the target are the images of the source's, under a map of rings."""
    r, s, ring, other_ring, twist, m, n, *instances = arguments
    source, target = Module(r, m, ring, *instances[::2]), Module(s, n, other_ring, *instances[1::2])
    scalars = source.listed_scalars()
    images = [twist()(c) for c in scalars]
    return _between(name, source.algebra(library, scalars), target.algebra(library, images))


define("LinearMap", "@TTiilTTiiii", partial(_linear, "LinearMap"))
define("LinearEquiv", "@TTiil_TTiiii", partial(_linear, "LinearEquiv"))
