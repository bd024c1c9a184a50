"""Stand-ins for lean4export and nanoda: `mock_kernels.py PROGRAM PLAN ARGUMENT...`."""

import json
import re
import sys
import time
from pathlib import Path


def lean4export(plan, folder, arguments):
    with (folder / "exports.txt").open("a", encoding="utf-8") as log:
        print(*arguments, file=log)
    separator = arguments.index("--")
    if plan.get("clash") and separator > 1:
        sys.exit("uncaught exception: import B failed, environment already contains 'main' from A")
    asked = [("thm", name) for name in arguments[separator + 1 :] if name != plan.get("omits")]
    print(json.dumps({"meta": {}}))
    index = 0
    for kind, name in plan["library"] + asked:
        prefix = 0
        for part in re.findall("«[^»]*»|[^.]+", name):
            index += 1
            if part.isdigit():
                print(json.dumps({"in": index, "num": {"pre": prefix, "i": int(part)}}))
            else:
                print(json.dumps({"in": index, "str": {"pre": prefix, "str": part.strip("«»")}}))
            prefix = index
        # The value is the name, and is lost when a theorem is assumed.
        print(json.dumps({kind: {"name": index, "levelParams": [], "type": 0, "value": name}}))


def nanoda_bin(plan, folder, arguments):
    text = Path(arguments[0]).read_text()
    (folder / "settings.json").write_text(text)
    settings = json.loads(text)
    lines = map(json.loads, Path(settings["export_file_path"]).read_text().splitlines())
    declared = [line[kind] for line in lines for kind in ("axiom", "def", "thm") if kind in line]
    checked = [declaration["value"] for declaration in declared if "value" in declaration]
    whole = "permitted_axioms" in settings
    if plan.get("hangs") in (*checked, "only when whole" if whole else ""):
        time.sleep(600)
    misses_a_proof = plan.get("needs_proofs") in checked and len(checked) < len(declared)
    if plan.get("refuses") in checked or misses_a_proof:
        sys.exit("thread 'thread_0' (7) panicked at src/tc.rs:1:1:\nassertion failed: def_eq")
    print(f"Checked {len(declared)} declarations with no errors")


if __name__ == "__main__":
    program, plan_file, *rest = sys.argv[1:]
    globals()[program](json.loads(Path(plan_file).read_text()), Path(plan_file).parent, rest)
