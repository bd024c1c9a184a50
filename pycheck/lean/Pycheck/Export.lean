import Pycheck.Gate.Fingerprint
import Pycheck.Terms.Library
import Pycheck.Terms.Models

/-! # The exporter for a record: what the gate needs, and each statement and definition -/

open Lean Meta Pycheck

/-- A library theorem that a person might cite, unlike the inner lemmas of tactics. -/
def Pycheck.isPremise (env : Environment) (name : Name) : Bool :=
  !name.isInternalDetail && name.getRoot != `Lean && name.getRoot != `Mathlib
    && !isInstanceCore env name && env.find? name matches some (.thmInfo _)

/-- A theorem with type variables at one choice of them, and the field `models` that says which. -/
def Pycheck.atOneModel (models : Models) (info : ConstantInfo) :
    MetaM (ConstantInfo × List (String × Json)) := do
  let .thmInfo value := info | return (info, [])
  let search : MetaM (Array Variant) := do
    if !(← hasTypeVariable info.type) then return #[]
    variantsOf models info.levelParams info.type (most := 1)
  let some variant := (← withCurrHeartbeats <| tryCatchRuntimeEx search fun _ => pure #[])[0]?
    | return (info, [])
  let chosen := variant.slots.filterMap fun
    | .model name text => some s!"{name.eraseMacroScopes} = {text}"
    | _ => none
  return (.thmInfo { value with type := variant.statement }, [("models", toJson chosen)])

/-- The definitions that the terms need are added to `file`, one a line. -/
def Pycheck.recordDetails (file : System.FilePath) (project : Project) : IO Details := do
  let exporter ← Exporter.new
  let models ← Models.new
  let core ← IO.mkRef ({ env := project.env } : Core.State)
  let definitions ← IO.FS.Handle.mk file .append
  -- The line of such a definition has its body. A type is wanted again, for its `synonym`.
  let hasLine name := project.repeated.contains name && !project.env.isProjectionFn name
    && (declRangeExt.find? (level := .server) project.env name).isSome
    && (project.env.find? name).any fun info => info matches .defnInfo _ && !givesType info
  let isRefused name := project.replayed.failures.contains name
  return fun info outer => do
    let terms : MetaM _ := do
      let (info, chosen) ← atOneModel models info
      let fields ← termFields exporter info
      return (chosen ++ fields, ← exportNeeded exporter fun n => hasLine n || isRefused n)
    let ((fields, needed), state) ←
      terms.run'.toIO { fileName := "<export>", fileMap := default } (← core.get)
    core.set state
    for entry in needed do definitions.putStrLn entry.compress
    definitions.flush
    return ("premises", sortedNames (outer.filter (isPremise project.env)))
      :: ("fingerprints", toJson (spellings project info)) :: fields

unsafe def main (arguments : List String) : IO UInt32 := do
  enableInitializersExecution
  exportModules arguments (loadExts := true) (recordDetails (arguments.head! / "definitions.txt"))
