"""Terms as short text, for messages. Types are left out."""

import json

from pycheck.lean.terms import Term, numeral_of
from pycheck.wording import digits

INFIX = {
    "HAdd.hAdd": "+",
    "HSub.hSub": "-",
    "HMul.hMul": "*",
    "HDiv.hDiv": "/",
    "HMod.hMod": "%",
    "HPow.hPow": "^",
    "HSMul.hSMul": "•",
    "Eq": "=",
    "Ne": "≠",
    "LT.lt": "<",
    "LE.le": "≤",
    "GT.gt": ">",
    "GE.ge": "≥",
    "Dvd.dvd": "∣",
    "And": "∧",
    "Or": "∨",
    "Iff": "↔",
    "BEq.beq": "==",
    "bne": "!=",
    "Bool.and": "&&",
    "Bool.or": "||",
    "HAppend.hAppend": "++",
}
_SILENT = {"OfNat.ofNat", "Nat.cast", "Int.cast", "Fin.val", "Decidable.decide"}
_INDEXING = {"GetElem.getElem": "", "GetElem?.getElem!": "!", "GetElem?.getElem?": "?"}
_RECEIVERS = ("List", "Array", "String", "Char", "Option", "Vector")
"""A function of one of these, with no other argument, is written after it."""
_BINDERS = {"fun": "fun {} ↦", "forall": "∀ {},", "arrow": "Π {},", "let": "let {};"}
_TYPE_FORMERS = {
    *("Nat", "Int", "Rat", "Bool", "Unit", "PUnit", "Fin", "Prod", "List", "Option", "Finset"),
    *("Set", "Finsupp", "Matrix", "Polynomial", "PowerSeries", "MvPowerSeries", "Submodule"),
    *("Real", "Complex", "Array", "Multiset", "Char", "String", "ZMod", "Sum", "Equiv.Perm"),
    "Float",
}


def is_type(term: Term) -> bool:
    return term.kind in ("sort", "arrow") or term.head in _TYPE_FORMERS


def fresh_name(binder: Term, names: tuple[str, ...]) -> str:
    """Two patterns both name a field `fst`, and `fst < fst` would mislead.

    >>> fresh_name(Term("fun", "fst"), ("fst", "snd"))
    "fst'"
    """
    name = str(binder.data)
    while name and name in names:
        name += "'"
    return name


def _entries(term: Term) -> list[Term] | None:
    """Those of a list that is written out."""
    entries = []
    while term.head == "List.cons" and len(term.arguments) == 3:
        entries.append(term.arguments[1])
        term = term.arguments[2]
    return entries if term.head == "List.nil" else None


def _as_in_programs(term: Term, names: tuple[str, ...]) -> str | None:
    """The notations of lists and strings, which need no brackets."""
    head, arguments = term.head or "", [x for x in term.arguments if not is_type(x)]
    if term.kind == "str":
        return json.dumps(term.data, ensure_ascii=False)
    if term.is_own:
        return None
    if head in ("Bool.true", "Bool.false"):
        return head.removeprefix("Bool.")
    if head in _INDEXING and len(term.arguments) == 6:
        whole, index = term.arguments[-2:]
        return f"{show(whole, names, True)}[{show(index, names)}]{_INDEXING[head]}"
    if head == "Char.ofNat" and arguments and 32 <= (point := numeral_of(arguments[0]) or 0) < 127:
        return repr(chr(point))
    if head in ("Prod.fst", "Prod.snd") and len(term.arguments) == 3:
        return f"{show(term.arguments[2], names, True)}.{1 + (head == 'Prod.snd')}"
    owner, _, method = head.partition(".")
    is_made = method.startswith(("of", "mk", "some", "range", "singleton", "finRange", "toArray"))
    if owner in _RECEIVERS and len(arguments) == 1 and method and not is_made:
        return f"{show(arguments[0], names, True)}.{method}"
    return None


def show(term: Term, names: tuple[str, ...] = (), nested: bool = False) -> str:
    """`names` are those of the bound variables, outermost first."""
    arguments = term.arguments
    if term.kind == "var":
        return names[-1 - int(term.data)]
    if term.kind == "nat":
        return digits(int(term.data))
    if (entries := _entries(term)) is not None:
        return f"[{', '.join(show(entry, names) for entry in entries)}]"
    if (text := _as_in_programs(term, names)) is not None:
        return text
    if not term.parts:
        return "_" if term.kind == "erased" else str(term.data)
    if term.kind == "given":
        return show(term.parts[1], (*names, "_"), nested)
    if term.head in _SILENT:
        return show(arguments[-1], names, nested)
    if term.head == "DFunLike.coe" and len(arguments) > 3:
        text = " ".join(show(part, names, True) for part in arguments[3:])
    elif term.head in INFIX and len(arguments) >= 2:
        text = f" {INFIX[term.head]} ".join(show(part, names, True) for part in arguments[-2:])
    elif term.head == "Membership.mem" and len(arguments) == 4:
        text = f"{show(arguments[3], names, True)} ∈ {show(arguments[2], names, True)}"
    elif term.head == "Exists" and len(arguments) == 2 and arguments[1].kind == "fun":
        name = fresh_name(arguments[1], names)
        text = f"∃ {name}, {show(arguments[1].parts[1], (*names, name))}"
    elif term.head in ("Not", "Bool.not") and arguments:
        text = ("¬" if term.head == "Not" else "!") + show(arguments[0], names, True)
    elif term.head == "Neg.neg":
        text = "-" + show(arguments[-1], names, True)
    elif term.kind == "app":
        parts = [
            show(part, names, True) for part in (term.function, *arguments) if not is_type(part)
        ]
        text, nested = " ".join(parts), nested and len(parts) > 1
    elif term.kind == "instance":
        return show(term.parts[0], names, nested)
    elif term.kind == "field":
        text, nested = f"{show(term.parts[1], names, True)}.{int(term.data) + 1}", False
    elif term.kind == "cases":
        subject, *branches = (show(part, names, True) for part in term.parts[1:])
        text = f"match {subject} with {' | '.join(branches)}"
    elif term.kind in ("make", "constructors"):
        text, nested = f"⟨{', '.join(show(part, names) for part in term.parts[1:])}⟩", False
    elif term.kind == "implies":
        text = f"{show(term.parts[0], names, True)} → {show(term.parts[1], names)}"
    else:
        name = fresh_name(term, names)
        text = f"{_BINDERS[term.kind].format(name)} {show(term.parts[1], (*names, name))}"
    return f"({text})" if nested else text
