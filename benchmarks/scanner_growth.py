"""The scanner on files that grow in one direction: `python -m benchmarks.scanner_growth`."""

import time
from collections.abc import Callable

from pycheck.lean.source.scanner import scan_text

SIZES = (2_000, 20_000)


def repeated(piece: str, before: str = "", after: str = "") -> Callable[[int], str]:
    return lambda size: before + "".join(piece.replace("@@", str(i)) for i in range(size)) + after


SHAPES = {
    "theorems with a gap": repeated("theorem t@@ : p := by\n  sorry\n"),
    "theorems with `stop`": repeated("theorem t@@ : p := by\n  stop\n  rfl\n"),
    "gaps in one theorem": repeated("  have h@@ : p := sorry\n", "theorem t : p := by\n"),
    "the same, not indented": repeated("have h@@ : p := sorry\n", "theorem t : p := by\n"),
    "theorems on one line": repeated("theorem t@@ : p := by admit "),
    "theorems after an attribute": repeated("theorem t@@ : p := rfl\n", "@[simp] "),
    "options": repeated("set_option autoImplicit true\ndef d@@ := 1\n"),
    "options in sections": repeated("section\nset_option autoImplicit true\ndef d@@ := 1\nend\n"),
    "nested sections": repeated("section\ndef d@@ := 1\n"),
    "macros and their uses": repeated('macro "m@@" "end" : command => `(sorry)\nm@@ end\n'),
    "strings": repeated('def s@@ := s!"a {b} c" ++ "sorry"\n'),
    "nested comments": lambda size: "/- " * size + "-/ " * size,
    "unclosed attributes": repeated("@[simp unsafe def d@@ := 1\n"),
    "spaces": lambda size: "theorem t : p :=" + " " * (50 * size) + "sorry",
}


def cpu_seconds(text: str) -> float:
    started = time.process_time()
    scan_text(text, "A.lean")
    return time.process_time() - started


def main() -> None:
    print(f"{'CPU seconds':30}" + "".join(f"{size:>8,}" for size in SIZES))
    for name, shape in SHAPES.items():
        print(f"{name:30}" + "".join(f"{cpu_seconds(shape(size)):8.2f}" for size in SIZES))


if __name__ == "__main__":
    main()
