import Lean.Compiler.ExternAttr
import Lean.Compiler.ImplementedByAttr
import Lean.DeclarationRange
import Pycheck.Gate.Replay

/-!
# What the gate needs to know of a project

`exportModules` writes `<Module>.jsonl` for each module: a header line, then one line for each
declaration.
-/

open Lean

namespace Pycheck

/-- What is known of the project as a whole. -/
structure Project where
  env : Environment
  modules : Array ModuleIdx
  /-- The names that the project declares, and whether more than one module does. -/
  repeated : Std.HashMap Name Bool
  axioms : Std.HashMap Name (Array Name)
  replayed : Replayed

/-- Further fields for a declaration that stands in a source, given the constants that it uses. -/
abbrev Details := ConstantInfo → Array Name → IO (List (String × Json))

def kindOf : ConstantInfo → String
  | .axiomInfo _ => "axiom"
  | .defnInfo _ => "definition"
  | .thmInfo _ => "theorem"
  | .opaqueInfo _ => "opaque"
  | .quotInfo _ => "quotient"
  | .inductInfo _ => "inductive"
  | .ctorInfo _ => "constructor"
  | .recInfo _ => "recursor"

/-- Whether this is the axiom that a native computation declares: that a `Bool` is `true`. -/
def isNativeResult (info : ConstantInfo) : Bool :=
  info matches .axiomInfo _ && info.name.components.contains `_native
    && info.type.isAppOfArity ``Eq 3 && info.type.appArg!.isConstOf ``Bool.true

def flagsOf (env : Environment) (info : ConstantInfo) (failure : Option Failure) : List String :=
  [("private", isPrivateName info.name), ("unsafe", info.isUnsafe), ("partial", info.isPartial),
    ("implemented_by", (Compiler.getImplementedBy? env info.name).isSome),
    ("extern", isExtern env info.name), ("native", isNativeResult info),
    ("kernel-rejected", failure matches some (.refused _)),
    ("not-replayed", failure matches some (.undecided _))]
  |>.filterMap fun (flag, holds) => if holds then some flag else none

def sortedNames (names : Array Name) : Json :=
  toJson ((names.map toString).qsort (· < ·)).eraseReps

def Project.axiomsOf (project : Project) (info : ConstantInfo) (used : Array Name) : Array Name :=
  let all := used.foldl (init := #[]) fun all name =>
    (project.axioms.getD name #[]).foldl (fun all a => if all.contains a then all else all.push a) all
  if !info.isUnsafe && !info.isPartial then all else
    -- Code outside the logic may use the compiler's placeholders, such as `lcProof`.
    all.filter fun name => !(project.env.find? name).any (·.isUnsafe)

def describe (project : Project) (details : Details) (info : ConstantInfo)
    (range : Option DeclarationRange) : IO Json := do
  let used := (dependencies info).filter (· != info.name)
  let (inner, outer) := used.partition project.repeated.contains
  let failure ← match info, project.repeated.getD info.name false with
    | .thmInfo value, true => project.replayed.checkCopy project.env.toKernelEnv value
    | _, _ => pure project.replayed.failures[info.name]?
  let axioms := project.axiomsOf info used ++ if info matches .axiomInfo _ then #[info.name] else #[]
  let mut fields := [("name", toJson (toString info.name)), ("kind", toJson (kindOf info)),
    ("axioms", sortedNames axioms), ("uses", sortedNames inner),
    ("flags", toJson (flagsOf project.env info failure))]
  let isUnusual name := ![``propext, ``Classical.choice, ``Quot.sound].contains name
  if axioms.any isUnusual then
    fields := ("direct", sortedNames ((project.axiomsOf info outer).filter isUnusual)) :: fields
  if let some failure := failure then fields := ("kernel", toJson failure.message) :: fields
  if let some range := range then
    let span := [range.pos.line, range.pos.column, range.endPos.line, range.endPos.column]
    fields := ("span", toJson span) :: fields
    -- What the kernel has not accepted may be ill-typed, and has no meaning to record.
    if failure.isNone then fields := fields ++ (← details info outer)
  return Json.mkObj fields

def describeModule (project : Project) (details : Details) (name : Name) (index : ModuleIdx) :
    IO String := do
  let data := project.env.header.moduleData[index.toNat]!
  let header := Json.mkObj [("module", toJson (toString name)), ("lean", toJson versionString),
    ("imports", sortedNames (data.imports.map (·.module)))]
  let ranges : Std.HashMap Name DeclarationRange :=
    (declRangeExt.getModuleEntries (level := .server) project.env index).foldl
      (fun all (name, ranges) => all.insert name ranges.range) {}
  let entries := data.constants.map fun info =>
    (ranges[info.name]?.elim 0 (·.pos.line), toString info.name, info)
  let entries := entries.qsort fun (k, a, _) (l, b, _) => k < l || (k == l && a < b)
  let lines ← entries.mapM fun (_, _, info) => describe project details info ranges[info.name]?
  return String.join ((#[header] ++ lines).toList.map (·.compress ++ "\n"))

/-- The environment of the project's libraries alone, and that with the project in it. -/
def load (modules : Array (Name × ModuleData)) (loadExts : Bool) :
    IO (Environment × Environment) := withImporting do
  let own : Std.HashSet Name := modules.foldl (·.insert ·.1) {}
  let outer : Array Import := modules.flatMap fun (_, data) =>
    (data.imports.filter (!own.contains ·.module)).map ({ module := ·.module })
  let inner : Array Import := modules.map ({ module := ·.1 })
  let (_, libraries) ← (importModulesCore outer).run
  let (_, everything) ← (importModulesCore inner).run libraries
  let env ← finalizeImport everything inner {} (leakEnv := true) (loadExts := loadExts)
  return (← finalizeImport libraries outer {} (leakEnv := true) (loadExts := false), env)

def examine (library env : Environment) (modules : Array ModuleIdx) : IO Project := do
  let infos := modules.flatMap (env.header.moduleData[·.toNat]!.constants)
  let isOuter name := (library.toKernelEnv.find? name).isSome
  let repeated : Std.HashMap Name Bool := infos.foldl (init := {}) fun seen info =>
    seen.insert info.name (seen.contains info.name || isOuter info.name)
  let copies := infos.filter (repeated.getD ·.name false)
  let names := infos.map (·.name)
  return {
    env, modules, repeated
    axioms := axiomsReached env.toKernelEnv (names ++ copies.flatMap dependencies)
    replayed := ← replay library.toKernelEnv env.toKernelEnv (names.filter (!isOuter ·)) }

/-- What each module imports and declares. Two declarations of a name clash unless marked alike. -/
def clashReport (modules : Array (Name × ModuleData)) : Json :=
  Json.mkObj <| modules.toList.map fun (module, data) =>
    let mark (info : ConstantInfo) :=
      if info matches .thmInfo _ then toString info.type.hash else toString module
    let names := data.constants.toList.map fun info => (toString info.name, toJson (mark info))
    (toString module, Json.mkObj
      [("imports", sortedNames (data.imports.map (·.module))), ("names", Json.mkObj names)])

/--
The arguments are a folder and the modules, with all of the project's that they import. Where they
cannot share an environment, the status is 3 and the folder gets `clash.json`.
-/
def exportModules (arguments : List String) (loadExts : Bool) (details : Project → IO Details) :
    IO UInt32 := do
  let folder :: names := arguments | throw (.userError "expected a folder and modules")
  let folder := System.FilePath.mk folder
  initSearchPath (← findSysroot)
  IO.FS.createDirAll folder
  let modules ← names.toArray.mapM fun name =>
    return (name.toName, (← readModuleData (← findOLean name.toName)).1)
  match ← (load modules loadExts).toBaseIO with
  | .error cause =>
    IO.eprintln s!"error: {cause}"
    IO.FS.writeFile (folder / "clash.json") (clashReport modules).compress
    return 3
  | .ok (library, env) =>
    let project ← examine library env (modules.filterMap (env.getModuleIdx? ·.1))
    let details ← details project
    for (module, _) in modules, index in project.modules do
      IO.FS.writeFile (folder / s!"{module}.jsonl") (← describeModule project details module index)
    return 0

end Pycheck
