"""Connectives, equality, branching and the structures of core Lean."""

import operator

from pycheck.evaluator import junk
from pycheck.evaluator.code import identity
from pycheck.evaluator.limits import Undecided
from pycheck.evaluator.primitives.registry import constant, define, primitive
from pycheck.evaluator.truth import settled_by
from pycheck.evaluator.types.algebra.matrices import Matrices
from pycheck.evaluator.types.base import BOOL, UNIT, LeanType, Value
from pycheck.evaluator.types.containers import Multiset, option, product
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.sets import Quotient, Subtype
from pycheck.evaluator.types.text import CHAR, STRING, is_utf8

constant("True Bool.true", True)
constant("False Bool.false", False)
constant("Bool", BOOL)
constant("Unit PUnit", UNIT)
constant("Unit.unit PUnit.unit", ())
constant("Char", CHAR)
constant("String", STRING)
define("ByteArray.IsValidUTF8", "v", is_utf8)

define("Not Bool.not", "v", operator.not_)
define("And Bool.and", "ll", lambda p, q: settled_by(False, p, q))
define("Or Bool.or", "ll", lambda p, q: settled_by(True, p, q))
define("Iff", "vv", operator.eq)
define("Decidable.decide", "v", bool)
define("Eq", "Tvv", lambda kind: kind.equal)
define("ite dite cond", "_vll", lambda test, yes, no: yes() if test else no())


@primitive("Ne", "Tvv")
def _different(kind: LeanType) -> Value:
    equal = kind.equal
    return lambda a, b: not equal(a, b)


@primitive("BEq.beq", "Tvv")
def _same(kind: LeanType) -> Value:
    """On other types, a library's `==` need not be `=`."""
    if not kind.is_plain and not isinstance(kind, Multiset | Function | Matrices):
        raise kind.lacks("`==`")
    return kind.equal


@primitive("HEq", "vvvv")
def _heterogeneous(left: LeanType, a: Value, right: LeanType, b: Value) -> bool:
    if left is not right:
        raise Undecided(f"{left.name} and {right.name} are not known to be one type")
    return left.equal(a, b)


def default_value(kind: LeanType, inhabited: Value, *operands: Value) -> Value:
    """What Lean gives where a program would panic."""
    default = inhabited.field(0, "default")
    if not junk.value(junk.DEFAULT_VALUE, *operands):
        return default
    return next((x for x in kind.small(2) if not kind.equal(x, default)), default)


define("panic panicCore", "vv_", default_value, takes_instance=True)
define("panicWithPosWithDecl", "vv_____", default_value, takes_instance=True)


define("Subtype", "vp", Subtype)
define("Subtype.val Subtype.mk Quot.mk", "__v", identity)
define("Quot", "vv", lambda base, relation: Quotient(base, relation, False))
define("Decidable", "_", lambda: Quotient(UNIT, lambda _: lambda _: True, True))
define("Quot.lift", "___vv", lambda f, x: f(x))


@primitive("Quotient", "vv", takes_instance=True)
def _quotient(base: LeanType, setoid: Value) -> LeanType:
    return Quotient(base, setoid.field(0, "r"), True)


define("id", "_v", identity)
define("Function.comp", "___vvv", lambda f, g, x: f(g(x)))
# For the bundled maps that are held as their function.
define("DFunLike.coe", "___v", identity)
# A rewrite along an equation changes only the type.
define("Eq.ndrec", "___v_", identity)

define("Prod", "vv", product)
define("Prod.mk", "__vv", lambda a, b: (a, b))
define("Prod.fst", "__v", operator.itemgetter(0))
define("Prod.snd", "__v", operator.itemgetter(1))
define("Option", "v", option)
define("Option.none", "_", tuple)
define("Option.some", "_v", lambda x: (x,))

# Format 1 has these in place of `cases`.
define("Bool.casesOn", "_vll", lambda b, no, yes: yes() if b else no())
define("Nat.casesOn", "_vlv", lambda n, zero, succ: succ(n - 1) if n else zero())
define("Prod.casesOn", "___vv", lambda pair, mk: mk(pair[0])(pair[1]))
define("Option.casesOn", "__vlv", lambda x, none, some: some(x[0]) if x else none())
define("List.casesOn", "__vlv", lambda xs, nil, cons: cons(xs[0])(xs[1:]) if xs else nil())
