import Lean

/-!
# The exporter

`lake env lean --run Export.lean OUT_DIR MODULE...` writes `OUT_DIR/<Module>.jsonl` for each
module: a header line, then one line for each declaration. It imports only `Lean`, so it runs on
any Lake project.
-/

open Lean Meta

namespace Export

/-! ## Terms -/

/-- The distinct nodes of one declaration's terms. A node refers to earlier nodes by position. -/
structure Table where
  nodes : Array Json := #[]
  positions : Std.HashMap String Nat := {}
  encoded : Std.HashMap (ExprStructEq × Nat) Nat := {}

/-- Verdicts on (expected class, instance), which recur from one declaration to the next. -/
abbrev Verdicts := IO.Ref (Std.HashMap (Expr × Expr) Bool)

abbrev EncodeM := ReaderT Verdicts <| StateRefT Table MetaM

def node (kind : String) (data : Json := "") (parts : Array Nat := #[]) : EncodeM Nat := do
  let json := Json.arr (#[toJson kind, data] ++ parts.map toJson)
  let key := json.compress
  if let some position := (← get).positions[key]? then return position
  modifyGet fun table => (table.nodes.size,
    { table with nodes := table.nodes.push json
                 positions := table.positions.insert key table.nodes.size })

/-- Any two instances of these classes are equal, so it does not matter whose they are. -/
def isUniqueClass (name : Name) : Bool := name == ``Decidable || name == `Fintype

/-- Whether `value` is what instance search finds. The project's instances are switched off. -/
def isLibraryInstance (expected value : Expr) : EncodeM Bool := do
  let verdicts ← read
  if let some verdict := (← verdicts.get)[(expected, value)]? then return verdict
  let search : MetaM Bool := withCurrHeartbeats do
    let some found ← synthInstance? expected | return false
    isDefEq found value
  let verdict ← (tryCatchRuntimeEx search fun _ => pure false : MetaM Bool)
  verdicts.modify (·.insert (expected, value) verdict)
  return verdict

def binderName (name : Name) : Json := toString name.eraseMacroScopes

mutual

/-- Encode `e`, where `scope` holds the bound variables that were not erased. -/
partial def encode (scope : Array Expr) (e : Expr) : EncodeM Nat := do
  let key := (ExprStructEq.mk e, scope.size)
  if let some position := (← get).encoded[key]? then return position
  let position ← encodeFresh scope e
  modify fun table => { table with encoded := table.encoded.insert key position }
  return position

partial def encodeFresh (scope : Array Expr) (e : Expr) : EncodeM Nat := do
  match e with
  | .mdata _ inner => encode scope inner
  | .lit (.natVal n) => node "nat" (toString n)
  | .lit (.strVal s) => node "str" s
  | .sort level => node "sort" (if level.isZero then "Prop" else "Type")
  | .const name _ => node "const" (toString name)
  | .fvar _ =>
    match scope.idxOf? e with
    | some i => node "var" (toJson (scope.size - 1 - i))
    | none => node "foreign" "a local instance"
  | .proj owner i value =>
    let some field := (getStructureInfo? (← getEnv) owner).bind (·.fieldNames[i]?)
      | node "const" s!"{owner}.{i + 1}"
    encode scope (← mkProjection value field)
  | .app .. => encodeApp scope e
  | .letE name type value body _ =>
    if (← isProp type) || (← isClass? type).isSome then
      -- Inlined, so that a local instance is judged wherever it is used.
      return ← encode scope (body.instantiate1 value)
    let bound ← encode scope value
    withLetDecl name type value fun x => do
      node "let" (binderName name) #[bound, ← encode (scope.push x) (body.instantiate1 x)]
  | .lam name type body info => encodeBinder scope "fun" name type body info
  | .forallE name type body info =>
    encodeBinder scope (if ← isProp e then "forall" else "arrow") name type body info
  | .bvar _ | .mvar _ => throwError "unexpected loose variable in {e}"

partial def encodeBinder (scope : Array Expr) (kind : String) (name : Name) (type body : Expr)
    (info : BinderInfo) : EncodeM Nat := do
  let isProof ← isProp type
  let className ← isClass? type
  let keepsDomain := if isProof then kind == "forall" else className.isNone
  let domain ← if keepsDomain then some <$> encode scope type.cleanupAnnotations else pure none
  withLocalDecl name info type fun x => do
    let body := body.instantiate1 x
    match domain, className with
    | some domain, _ =>
      if isProof then node "implies" "" #[domain, ← encode scope body]
      else node kind (binderName name) #[domain, ← encode (scope.push x) body]
    | none, some className =>
      -- A statement about every instance is more than one about the library's.
      if kind == "forall" && !isUniqueClass className then node "foreign" (toString className)
      else encode scope body
    | none, none => encode scope body

partial def encodeApp (scope : Array Expr) (e : Expr) : EncodeM Nat := do
  let function := e.getAppFn
  if let .const name levels := function then
    if isMatcherCore (← getEnv) name then
      let value ← instantiateValueLevelParams (← getConstInfo name) levels
      return ← encode scope (← Core.betaReduce (value.beta e.getAppArgs))
  let mut parts := #[← encode scope function]
  let mut type ← inferType function
  for argument in e.getAppArgs do
    let .forallE _ expected rest _ ← whnfForall type | throwError "function expected in {e}"
    type := rest.instantiate1 argument
    if ← isProp expected then continue
    match ← isClass? expected with
    | none => parts := parts.push (← encode scope argument)
    | some name =>
      unless isUniqueClass name || (← isLibraryInstance expected argument) do
        parts := parts.push (← node "foreign" (toString name))
  if parts.size == 1 then return parts[0]! else node "app" "" parts

end

/-- A definition's value; for a recursive one, the right side of its unfolding equation. -/
def bodyOf (info : ConstantInfo) : MetaM (Option Expr) := do
  let .defnInfo definition := info | return none
  if (← getEnv).isProjectionFn info.name || (← isProp info.type) then return none
  unless ← isRecursiveDefinition info.name do return definition.value
  let some equation ← getUnfoldEqnFor? info.name | return none
  forallTelescope (← getConstInfo equation).type fun xs statement =>
    statement.eq?.mapM fun (_, _, right) => mkLambdaFVars xs right

/-- Switch off the instances that the project's modules declare. -/
def hideInstances (env : Environment) (modules : Array ModuleIdx) : Environment := Id.run do
  let mut erased := (instanceExtension.getState env).erased
  for module in modules do
    for entry in instanceExtension.ext.getModuleEntries env module do
      if let .global { globalName? := some name, .. } := entry then erased := erased.insert name
  return instanceExtension.modifyState env ({ · with erased })

/-! ## Axioms -/

/-- All that a constant rests on: its type, its value, and the constructors of an inductive type. -/
def dependencies (info : ConstantInfo) : Array Name :=
  info.type.getUsedConstants ++ match info with
    | .inductInfo type => type.ctors.toArray ++ type.all.toArray
    | .recInfo recursor => recursor.rules.toArray.flatMap (·.rhs.getUsedConstants)
    | _ => (info.value? (allowOpaque := true)).elim #[] (·.getUsedConstants)

/-- For each constant that `roots` reach, the axioms that it reaches. -/
def axiomsReached (env : Environment) (roots : Array Name) : Std.HashMap Name (Array Name) :=
  Id.run do
    let mut users : Std.HashMap Name (List Name) := roots.foldl (·.insert · []) {}
    let mut pending := roots
    let mut axioms := #[]
    while !pending.isEmpty do
      let name := pending.back!
      pending := pending.pop
      let info := env.find? name
      if info matches none | some (.axiomInfo _) then axioms := axioms.push name
      for used in info.elim #[] dependencies do
        let known := users[used]?
        if known.isNone then pending := pending.push used
        users := users.insert used (name :: known.getD [])
    -- Walking back from each axiom is right even where types and constructors form cycles.
    let mut reached : Std.HashMap Name (Array Name) := {}
    for source in axioms do
      pending := #[source]
      while !pending.isEmpty do
        let name := pending.back!
        pending := pending.pop
        let known := reached.getD name #[]
        unless known.contains source do
          reached := reached.insert name (known.push source)
          pending := pending.appendList (users.getD name [])
    return reached

/-! ## Replay -/

/-- Whether the kernel refuses this one declaration, given all the others. -/
def failsAlone (env : Environment) (info : ConstantInfo) : Bool :=
  let name := Name.num info.name 0
  let refused (copy : Declaration) := !(env.addDeclCore 0 copy none).isOk
  match info with
  | .thmInfo value => refused (.thmDecl { value with name, all := [name] })
  | .defnInfo value => value.safety == .safe && refused (.defnDecl { value with name, all := [name] })
  | .opaqueInfo value => !value.isUnsafe && refused (.opaqueDecl { value with name, all := [name] })
  | _ => false

/-- Send the project's declarations through the kernel again, and return those that it refuses. -/
def rejected (library env : Environment) (infos : Array ConstantInfo) : IO NameSet := do
  try
    discard <| library.replay (infos.foldl (fun all info => all.insert info.name info) {})
    return {}
  catch _ =>
    -- A cycle or a forged inductive type has no single culprit, and discredits everything.
    let culprits := infos.filter (failsAlone env)
    return (if culprits.isEmpty then infos else culprits).foldl (·.insert ·.name) {}

/-! ## Declarations -/

/-- What is known of the project as a whole. -/
structure Project where
  names : NameSet
  axioms : Std.HashMap Name (Array Name)
  rejected : NameSet
  verdicts : Verdicts

def kindOf : ConstantInfo → String
  | .axiomInfo _ => "axiom"
  | .defnInfo _ => "definition"
  | .thmInfo _ => "theorem"
  | .opaqueInfo _ => "opaque"
  | .quotInfo _ => "quotient"
  | .inductInfo _ => "inductive"
  | .ctorInfo _ => "constructor"
  | .recInfo _ => "recursor"

def flagsOf (env : Environment) (project : Project) (info : ConstantInfo) : List String :=
  [("private", isPrivateName info.name), ("unsafe", info.isUnsafe), ("partial", info.isPartial),
    ("implemented_by", (Compiler.getImplementedBy? env info.name).isSome),
    ("extern", isExtern env info.name), ("kernel-rejected", project.rejected.contains info.name)]
  |>.filterMap fun (flag, holds) => if holds then some flag else none

/-- A library theorem that a person might cite, unlike the inner lemmas of tactics. -/
def isPremise (env : Environment) (name : Name) : Bool :=
  !name.isInternalDetail && name.getRoot != `Lean && name.getRoot != `Mathlib
    && !isInstanceCore env name && env.find? name matches some (.thmInfo _)

def sortedNames (names : Array Name) : Json :=
  toJson ((names.map toString).qsort (· < ·)).eraseReps

def describe (project : Project) (info : ConstantInfo) (range : Option DeclarationRange) :
    MetaM Json := withCurrHeartbeats do
  let env ← getEnv
  let used := (dependencies info).filter (· != info.name)
  let mut fields := [("name", toJson (toString info.name)), ("kind", toJson (kindOf info)),
    ("axioms", sortedNames (project.axioms.getD info.name #[])),
    ("uses", sortedNames (used.filter project.names.contains)),
    ("flags", toJson (flagsOf env project info))]
  let some range := range | return Json.mkObj fields
  fields := fields ++ [
    ("span", toJson [range.pos.line, range.pos.column, range.endPos.line, range.endPos.column]),
    ("premises", sortedNames (used.filter fun n => !project.names.contains n && isPremise env n))]
  -- What the kernel refused may be ill-typed, and has no meaning to record.
  if project.rejected.contains info.name then return Json.mkObj fields
  let terms : EncodeM _ := do
    return (← encode #[] info.type, ← (← bodyOf info).mapM (encode #[]))
  let ((type, body), table) ← (terms.run project.verdicts).run {}
  return Json.mkObj <|
    fields ++ [("type", toJson type), ("body", toJson body), ("terms", toJson table.nodes)]

def describeModule (project : Project) (name : Name) (data : ModuleData) : MetaM String := do
  let env ← getEnv
  let header := Json.mkObj [("module", toJson (toString name)), ("lean", toJson versionString),
    ("imports", sortedNames (data.imports.map (·.module)))]
  let entries := data.constNames.map fun name =>
    (name, (declRangeExt.find? (level := .server) env name).map (·.range))
  let line (range : Option DeclarationRange) := range.elim 0 (·.pos.line)
  let entries := entries.qsort fun (a, r) (b, s) =>
    line r < line s || (line r == line s && toString a < toString b)
  let lines ← entries.mapM fun (name, range) => do describe project (← getConstInfo name) range
  return String.join ((#[header] ++ lines).toList.map (·.compress ++ "\n"))

/-- The environment of the project's libraries alone, and that with the project in it. -/
def load (modules : Array Name) : IO (Environment × Environment) := withImporting do
  let mut outer : Array Import := #[]
  for module in modules do
    for entry in (← readModuleData (← findOLean module)).1.imports do
      unless modules.contains entry.module do outer := outer.push { module := entry.module }
  let inner : Array Import := modules.map ({ module := · })
  let (_, libraries) ← (importModulesCore outer).run
  let (_, everything) ← (importModulesCore inner).run libraries
  return (← finalizeImport libraries outer {} (leakEnv := true) (loadExts := false),
    ← finalizeImport everything inner {} (leakEnv := true) (loadExts := true))

end Export

open Export in
unsafe def main (arguments : List String) : IO UInt32 := do
  let folder :: moduleNames := arguments
    | IO.eprintln "usage: lean --run Export.lean OUT_DIR MODULE..."; return 2
  initSearchPath (← findSysroot)
  enableInitializersExecution
  let modules := moduleNames.toArray.map String.toName
  let (library, env) ← load modules
  let indices := modules.filterMap env.getModuleIdx?
  let dataOf (index : ModuleIdx) := env.header.moduleData[index.toNat]!
  let names := indices.flatMap (dataOf · |>.constNames)
  let infos := (names.filter (!library.contains ·)).filterMap (env.find? ·)
  let project : Project := {
    names := names.foldl (·.insert ·) {}
    axioms := axiomsReached env names
    rejected := ← rejected library env infos
    verdicts := ← IO.mkRef {} }
  IO.FS.createDirAll folder
  let write : MetaM Unit := do
    for module in modules, index in indices do
      let text ← describeModule project module (dataOf index)
      IO.FS.writeFile (System.FilePath.mk folder / s!"{module}.jsonl") text
  discard <| write.run'.toIO { fileName := "<export>", fileMap := default }
    { env := hideInstances env indices }
  return 0
