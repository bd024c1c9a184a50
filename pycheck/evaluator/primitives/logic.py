"""Connectives, equality, branching and the structures of core Lean."""

import operator

from pycheck.evaluator.code import identity
from pycheck.evaluator.primitives.registry import constant, define, primitive
from pycheck.evaluator.types.base import BOOL, UNIT, LeanType, Value
from pycheck.evaluator.types.containers import option, product

constant("True Bool.true", True)
constant("False Bool.false", False)
constant("Bool", BOOL)
constant("Unit", UNIT)
constant("Unit.unit", ())

define("Not Bool.not", "v", operator.not_)
define("And Bool.and", "vl", lambda p, q: p and q())
define("Or Bool.or", "vl", lambda p, q: p or q())
define("Iff", "vv", operator.eq)
define("Decidable.decide", "v", bool)
define("Eq BEq.beq", "Tvv", lambda kind: kind.equal)
define("ite dite", "_vll", lambda test, yes, no: yes() if test else no())


@primitive("Ne", "Tvv")
def _different(kind: LeanType) -> Value:
    equal = kind.equal
    return lambda a, b: not equal(a, b)


define("id", "_v", identity)
define("Function.comp", "___vvv", lambda f, g, x: f(g(x)))
# A bundled map is held as its function.
define("DFunLike.coe", "___v", identity)
# A rewrite along an equation, as compiled `match` leaves it, changes only the type.
define("Eq.ndrec", "___v_", identity)

define("Prod", "vv", product)
define("Prod.mk", "__vv", lambda a, b: (a, b))
define("Prod.fst", "__v", operator.itemgetter(0))
define("Prod.snd", "__v", operator.itemgetter(1))
define("Option", "v", option)
define("Option.none", "_", tuple)
define("Option.some", "_v", lambda x: (x,))

define("Bool.casesOn", "_vll", lambda b, no, yes: yes() if b else no())
define("Nat.casesOn", "_vlv", lambda n, zero, succ: succ(n - 1) if n else zero())
define("Prod.casesOn", "___vv", lambda pair, mk: mk(pair[0])(pair[1]))
define("Option.casesOn", "__vlv", lambda x, none, some: some(x[0]) if x else none())
define("List.casesOn", "__vlv", lambda xs, nil, cons: cons(xs[0])(xs[1:]) if xs else nil())
