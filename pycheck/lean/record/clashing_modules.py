"""Part the modules that cannot share an environment, such as two with a `main` each."""

from collections.abc import Iterable, Mapping
from typing import Any


def import_closure(imports: Mapping[str, Iterable[str]], start: Iterable[str]) -> set[str]:
    """These modules, and those among the keys of `imports` that they import at any distance."""
    reached = set(start)
    pending = list(reached)
    while pending:
        fresh = {name for name in imports[pending.pop()] if name in imports} - reached
        reached |= fresh
        pending += fresh
    return reached


def split(clash: dict[str, dict[str, Any]]) -> list[set[str]]:
    """Smaller batches that hold all their imports, from the exporter's report; none if none is.

    >>> def module(name, *imports):
    ...     return {"imports": imports, "names": {"main": name} if imports else {}}
    >>> [sorted(b) for b in split({"A": module("A", "L"), "B": module("B", "L"), "L": module("L")})]
    [['A', 'L'], ['B', 'L']]
    """
    imports = {name: module["imports"] for name, module in clash.items()}
    leaves = sorted(imports.keys() - {name for names in imports.values() for name in names})
    if len(leaves) < 2:
        return []
    batches: list[tuple[set[str], dict[str, str]]] = []
    for leaf in leaves:
        needed = import_closure(imports, [leaf])
        for modules, names in [*batches, (set[str](), {})]:
            added = {n: mark for m in needed - modules for n, mark in clash[m]["names"].items()}
            if all(names.get(name, mark) == mark for name, mark in added.items()):
                if not modules:
                    batches.append((modules, names))
                modules |= needed
                names |= added
                break
    if len(batches) > 1:
        return [modules for modules, _ in batches]
    # The clash is in what they import, or in no name at all.
    half = len(leaves) // 2
    return [import_closure(imports, leaves[:half]), import_closure(imports, leaves[half:])]
