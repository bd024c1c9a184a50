"""Hash maps and hash sets, whose definitions rest on the width of a machine's word.

Both are wrappers of `Std.DHashMap`. With the library's instances, its lemmas fix every result but
for the order of a listing.
"""

from collections.abc import Callable

from pycheck.evaluator.dictionaries import PARENT
from pycheck.evaluator.limits import Inapplicable, effort
from pycheck.evaluator.primitives.logic import default_value
from pycheck.evaluator.primitives.registry import define
from pycheck.evaluator.truth import every
from pycheck.evaluator.types.base import UNIT, LeanType, Opaque, Value
from pycheck.evaluator.types.containers import Array, List
from pycheck.evaluator.types.programs.hash_maps import Hashed, hash_maps

_STEP = Opaque("ForInStep")


def _define(names: str, signature: str, function: Callable[..., Value], **flags: bool) -> None:
    define(" ".join(f"Std.DHashMap.{name}" for name in names.split()), signature, function, **flags)


def _plain(kind: LeanType) -> LeanType:
    """On other types, a library's `==` need not be `=`."""
    if not kind.is_plain:
        raise kind.lacks("hash map")
    return kind


def _listable(kind: LeanType) -> LeanType:
    if type(kind) not in (List, Array):
        raise kind.lacks("way to fill a hash map")
    return kind


def _if_new(table: Hashed, key: Value, value: Value) -> Hashed:
    return table.with_entries([(key, table.entries.get(key, value))])


def _found(table: Hashed, key: Value) -> Value:
    return (table.entries[key],) if key in table.entries else ()


def _found_or_default(kind: LeanType, inhabited: Value, table: Hashed, key: Value) -> Value:
    return table.entries[key] if key in table.entries else default_value(kind, inhabited, key)


def _mapped(change: Callable[[Value, Value], Value], table: Hashed) -> Hashed:
    """`change` gives an option."""
    return Hashed([(k, new) for k, x in table.entries.items() for new in change(k, x)])


def _altered(table: Hashed, key: Value, change: Value) -> Hashed:
    rest = [(k, x) for k, x in table.entries.items() if k != key]
    return Hashed([*rest, *((key, new) for new in change(_found(table, key)))])


def _all(table: Hashed, test: Value, wanted: bool = True) -> bool:
    return every(lambda entry: bool(test(entry[0])(entry[1])) is wanted, table.entries.items())


def _fold(step: Value, total: Value, table: Hashed) -> Value:
    for key, value in table.listed():
        total = step(total)(key)(value)
    return total


def _loop(result: LeanType, monad: Value, body: Value, start: Value, table: Value) -> Value:
    """`forIn`: the body gives `.done`, which has the position 0, or `.yield`."""
    return _in_monad(result, _STEP, monad, body, start, table, lambda step: (not step[0], step[1]))


def _in_monad(
    result: LeanType,
    outcome: LeanType,
    monad: Value,
    body: Value,
    start: Value,
    table: Value,
    read: Callable[[Value], tuple[bool, Value]] = lambda value: (False, value),
) -> Value:
    """`read` tells from what the body gave whether to stop, and with which value."""
    if not isinstance(table, Hashed):
        raise Inapplicable("it has buckets of its own")
    bind = monad.field(1, PARENT).field(0, "bind")(outcome)(result)
    pure = monad.field(0, PARENT).field(1, PARENT).field(0, "pure")(result)

    def go(entries: Value, is_done: bool, value: Value) -> Value:
        effort.spend()
        if is_done or not entries:
            return pure(value)
        (key, entry), rest = entries[0], entries[1:]
        return bind(body(key)(entry)(value))(lambda step: go(rest, *read(step)))

    return go(table.listed(), False, start)


def _fold_in_monad(
    result: LeanType, monad: Value, step: Value, start: Value, table: Value
) -> Value:
    return _in_monad(
        result, result, monad, lambda k: lambda x: lambda total: step(total)(k)(x), start, table
    )


def _for_each(monad: Value, step: Value, table: Value) -> Value:
    return _fold_in_monad(UNIT, monad, lambda _: step, (), table)


define("Std.HashMap", "vv", lambda keys, values: hash_maps(_plain(keys), values))
define("Std.HashSet", "v", lambda keys: hash_maps(_plain(keys), None))

_define("emptyWithCapacity", "T_v", lambda keys: _plain(keys) and (lambda _: Hashed()))
_define("size", "__v", lambda m: len(m.entries))
_define("isEmpty", "__v", lambda m: not m.entries)
_define("contains", "__vv", lambda m, k: k in m.entries)
_define("insert", "__vvv", lambda m, k, x: m.with_entries([(k, x)]))
_define("insertIfNew", "__vvv", _if_new)
_define("containsThenInsert", "__vvv", lambda m, k, x: (k in m.entries, m.with_entries([(k, x)])))
_define("containsThenInsertIfNew", "__vvv", lambda m, k, x: (k in m.entries, _if_new(m, k, x)))
_define("Const.getThenInsertIfNew?", "__vvv", lambda m, k, x: (_found(m, k), _if_new(m, k, x)))
_define("erase", "__vv", lambda m, k: _altered(m, k, lambda _: ()))
_define("Const.alter", "__vvv", _altered)
_define("Const.modify", "__vvv", lambda m, k, f: _altered(m, k, lambda old: [f(x) for x in old]))

_define("Const.get?", "__vv", _found)
_define("Const.get", "__vv", lambda m, k: m.entries[k])
_define("Const.getD", "__vvv", lambda m, k, fallback: m.entries.get(k, fallback))
_define("Const.get!", "_vvvv", _found_or_default, takes_instance=True, meets_junk=True)
_define("getKey?", "__vv", lambda m, k: (k,) * (k in m.entries))
_define("getKey", "__vv", lambda _, k: k)
_define("getKeyD", "__vvv", lambda m, k, fallback: k if k in m.entries else fallback)

_define(
    "Const.insertMany",
    "__Tvv",
    lambda source: _listable(source) and (lambda m, pairs: m.with_entries(pairs)),
)
_define(
    "Const.insertManyIfNewUnit",
    "_Tvv",
    lambda source: _listable(source) and (lambda m, keys: m.with_entries((k, ()) for k in keys)),
)
_define("union", "__vv", lambda a, b: a.with_entries(b.entries.items()))
_define("inter", "__vv", lambda a, b: _mapped(lambda k, x: (x,) * (k in b.entries), a))
_define("diff", "__vv", lambda a, b: _mapped(lambda k, x: (x,) * (k not in b.entries), a))
_define("filter", "__vv", lambda test, m: _mapped(lambda k, x: (x,) * bool(test(k)(x)), m))
_define("filterMap", "___vv", lambda f, m: _mapped(lambda k, x: f(k)(x), m))
_define("map", "___vv", lambda f, m: _mapped(lambda k, x: (f(k)(x),), m))
_define("all", "__vv", _all)
_define("any", "__vv", lambda m, test: not _all(m, test, False))
_define("Const.beq", "_Tvv", lambda kind: _plain(kind) and (lambda a, b: a.entries == b.entries))

_define("Const.toList Const.toArray", "__v", lambda m: m.listed())
_define("keys keysArray", "__v", lambda m: tuple([k for k, _ in m.listed()]))
_define("values valuesArray", "__v", lambda m: tuple([x for _, x in m.listed()]))
_define("fold", "___vvv", _fold)
# These have their monad as their last instance, which the wrappers have not.
_define("Raw.foldM", "__v_vvvv", _fold_in_monad, takes_instance=True)
_define("Raw.forIn", "__v_vvvv", _loop, takes_instance=True)
_define("Raw.forM", "___vvv", _for_each, takes_instance=True)
