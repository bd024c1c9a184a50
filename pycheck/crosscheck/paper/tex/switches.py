"""The conditionals of `ifthen` and `etoolbox`, which take their branches as arguments."""

import re
from collections.abc import Callable
from functools import partial

from plasTeX.Tokenizer import EscapeSequence

from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Token

_TOGGLE = "@toggle@"


class Switches:
    def __init__(self, macros: Macros) -> None:
        self._macros, self._source = macros, macros.source
        for word, space in (("boolean", ""), ("bool", ""), ("toggle", _TOGGLE)):
            macros.define(f"\\new{word}", partial(self._new, space))
            macros.define(f"\\provide{word}", partial(self._new, space))
            macros.define(f"\\set{word}", partial(self._set, space))
        tests: dict[str, Callable[[], bool | None]] = {
            "\\ifthenelse": lambda: self._holds(self._argument().strip()),
            "\\ifstrempty": lambda: not self._source.argument(),
            "\\ifblank": lambda: not "".join(self._source.argument()).strip(),
            # A file that is not beside the paper may still be a part of TeX.
            "\\IfFileExists": lambda: bool(macros.file_named(macros.word())) or None,
        }
        for word, space in (("bool", ""), ("toggle", _TOGGLE)):
            macros.define(f"\\{word}true", partial(self._set, space, "true"))
            macros.define(f"\\{word}false", partial(self._set, space, "false"))
            tests[f"\\if{word}"] = partial(self._is, space, True)
            tests[f"\\not{word}"] = partial(self._is, space, False)
        for name, test in tests.items():
            macros.define(name, partial(self._choose, name, test))

    def _new(self, space: str) -> list[Token]:
        name = f"if{space}{self._macros.word()}"
        is_new = f"\\{name}" not in self._macros
        return [EscapeSequence("newif"), EscapeSequence(name)] if is_new else []

    def _set(self, space: str, value: str = "") -> list[Token]:
        name = self._macros.word()
        return [EscapeSequence(f"{space}{name}{value or self._macros.word().lower()}")]

    def _is(self, space: str, wanted: bool) -> bool | None:
        value = self._macros.switch(f"\\if{space}{self._macros.word()}")
        return None if value is None else value == wanted

    def _argument(self) -> str:
        return "".join(self._macros.expanded(self._source.argument()))

    def _holds(self, test: str) -> bool | None:
        if found := re.fullmatch(r"\\(?:NOT|not) ?(\\.*)", test):
            inner = self._holds(found[1])
            return None if inner is None else not inner
        if found := re.fullmatch(r"\\boolean\{([^{}]*)\}", test):
            return self._macros.switch(f"\\if{found[1]}")
        if found := re.fullmatch(r"\\equal\{([^{}\\]*)\}\{([^{}\\]*)\}", test):
            return found[1] == found[2]
        if found := re.fullmatch(r"\\isempty\{([^{}]*)\}", test):
            return not found[1].strip()
        return None

    def _choose(self, name: str, test: Callable[[], bool | None]) -> list[Token]:
        place, holds = self._source.place, test()
        first, second = self._source.argument(), self._source.argument()
        if holds is not None:
            return first if holds else second
        self._macros.undecided.append((name, place))
        left, right = self._source.tokens_of("{}")
        return [left, *first, right, left, *second, right, EscapeSequence("fi")]
