"""Groups, rings and spaces on few points. Importing a module registers its notions."""

from pycheck.evaluator.textbook import lattices
from pycheck.evaluator.textbook.algebra import groups, homomorphisms, powers, substructures
from pycheck.evaluator.textbook.notions import NEVER_UNFOLDED, NOTIONS, Notions
from pycheck.evaluator.textbook.spaces import filters, metrics, properties, topologies

__all__ = ["NEVER_UNFOLDED", "NOTIONS", "Notions", "filters", "groups", "homomorphisms"]
__all__ += ["lattices", "metrics", "powers", "properties", "substructures", "topologies"]
