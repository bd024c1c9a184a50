"""Terms as short text, for messages. Types are left out."""

from pycheck.lean.terms import Term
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
}
_SILENT = {"OfNat.ofNat", "Nat.cast", "Int.cast", "Fin.val"}
_BINDERS = {"fun": "fun {} ↦", "forall": "∀ {},", "arrow": "Π {},", "let": "let {};"}
_TYPE_FORMERS = {
    *("Nat", "Int", "Rat", "Bool", "Unit", "PUnit", "Fin", "Prod", "List", "Option", "Finset"),
    *("Set", "Finsupp", "Matrix", "Polynomial", "PowerSeries", "MvPowerSeries", "Submodule"),
    *("Real", "Complex", "Array", "Multiset", "Char", "String", "ZMod", "Sum", "Equiv.Perm"),
}


def is_type(term: Term) -> bool:
    return term.kind in ("sort", "arrow") or term.head in _TYPE_FORMERS


def _entries(term: Term) -> list[Term] | None:
    """Those of a list that is written out."""
    entries = []
    while term.head == "List.cons" and len(term.arguments) == 3:
        entries.append(term.arguments[1])
        term = term.arguments[2]
    return entries if term.head == "List.nil" else None


def show(term: Term, names: tuple[str, ...] = (), nested: bool = False) -> str:
    """`names` are those of the bound variables, outermost first."""
    arguments = term.arguments
    if term.kind == "var":
        return names[-1 - int(term.data)]
    if term.kind == "nat":
        return digits(int(term.data))
    if (entries := _entries(term)) is not None:
        return f"[{', '.join(show(entry, names) for entry in entries)}]"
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
        body = show(term.parts[1], (*names, str(term.data)))
        text = f"{_BINDERS[term.kind].format(term.data)} {body}"
    return f"({text})" if nested else text
