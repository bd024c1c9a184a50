import Lean

/-!
`lean --run ListDeclarations.lean MODULE...` prints one JSON line for each constant of these
modules: module, name, whether it is a theorem, and the line and columns of its name.
-/

open Lean

def main (arguments : List String) : IO Unit := do
  initSearchPath (← findSysroot)
  let modules := arguments.toArray.map String.toName
  let env ← importModules (modules.map ({ module := · })) {}
  let output ← IO.getStdout
  for module in modules do
    let some index := env.getModuleIdx? module | continue
    for info in env.header.moduleData[index.toNat]!.constants do
      let place := (declRangeExt.find? (level := .server) env info.name).map fun ranges =>
        let name := ranges.selectionRange
        [name.pos.line, name.pos.column, name.endPos.column]
      let name := (privateToUserName? info.name).getD info.name
      output.putStrLn <| Json.compress <| .arr
        #[toString module, toString name, toJson (info matches .thmInfo _), toJson place]
