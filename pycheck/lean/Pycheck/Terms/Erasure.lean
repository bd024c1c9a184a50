module

public import Lean

/-! # What an exported term leaves out, and whose its constants and instances are -/

public section

open Lean Meta

namespace Pycheck

/-- What becomes of a binder, and of the argument that is passed to it. -/
inductive Role where
  | erased
  | dictionary
  | value
  deriving BEq, Inhabited

/-- Any two instances of these classes are equal, so it does not matter whose they are. -/
def isUniqueClass (name : Name) : Bool := name == ``Decidable || name == `Fintype

/-- The evaluator makes instances of these on a finite type, so a variable of one stays a variable. -/
def listedClasses : List Name := [`TopologicalSpace, `MetricSpace, `PseudoMetricSpace]

def isDictionary (env : Environment) (name : Name) : Bool := isClass env name && isStructure env name

def roleOf (type : Expr) : MetaM Role := do
  if ← isProp type then return .erased
  let some name ← isClass? type | return .value
  if isUniqueClass name then return .erased
  return if isDictionary (← getEnv) name then .dictionary else .value

/-- A parameter as its constant declares it. A use may put a proposition for one of its sorts. -/
structure Parameter where
  name : Name
  role : Role
  mayBeProof : Bool
  mayBeProposition : Bool
  /-- If it is a function on the type that an earlier parameter gives, the position of that. -/
  domain : Option Nat
  /-- Whether it may be a proposition or a predicate, of which another parameter takes a proof
  anywhere but as its first argument. -/
  mayHideProofs : Bool
  deriving Inhabited

def isInnerDomain (family other : Expr) : MetaM Bool := do
  let type := (← inferType other).cleanupAnnotations
  let rest := if type.isForall && type.bindingDomain! == family then type.bindingBody! else type
  let isBound (e : Expr) := e.isForall && e.bindingDomain!.getAppFn == family
  if (rest.find? isBound).isNone then return false
  return (← roleOf type) != .erased

def mayBeProp : Expr → Bool
  | .sort u => !u.isNeverZero && !u.isZero
  | _ => false

def readParameters (type : Expr) : MetaM (Array Parameter) :=
  forallTelescope type fun xs _ => xs.mapM fun x => do
    let type := (← inferType x).cleanupAnnotations
    let role ← roleOf type
    return {
      name := ← x.fvarId!.getUserName
      role
      mayBeProof := role == .value && !(← getLevel type).normalize.isNeverZero
      mayBeProposition := mayBeProp type
      mayHideProofs := ← pure (mayBeProp type.getForallBody) <&&> xs.anyM (isInnerDomain x)
      domain := if type.isForall then xs.idxOf? type.bindingDomain! else none }

/-- What is kept from one term to the next, within one environment. -/
structure Memory where
  parameters : Std.HashMap Name (Array Parameter) := {}
  /-- By module, the global instances that it declares. -/
  instances : Std.HashMap Name NameSet := {}
  fitting : Std.HashMap (Expr × Expr) Bool := {}
  /-- Every constant that an exported term mentions, by its text. -/
  names : Std.HashMap String Name := {}
  /-- Those of them that `exportNeeded` has yet to return. -/
  pending : Array Name := #[]

abbrev Exporter := IO.Ref Memory

def Exporter.new : IO Exporter := IO.mkRef {}

def parametersOf (exporter : Exporter) (name : Name) : MetaM (Array Parameter) := do
  if let some known := (← exporter.get).parameters[name]? then return known
  let found ← readParameters (← getConstInfo name).type
  exporter.modify fun memory => { memory with parameters := memory.parameters.insert name found }
  return found

/-- The evaluator has fast paths for these libraries alone. Anything else is the user's own. -/
def isOwn (env : Environment) (name : Name) : Bool :=
  match env.getModuleIdxFor? name with
  | none => true
  | some index =>
    ![`Init, `Std, `Lean, `Batteries, `Mathlib].contains
      env.header.modules[index.toNat]!.module.getRoot

/-- An instance that a library declares for everyone, or the way from a class to its parent. -/
def isLibraryInstance (exporter : Exporter) (name : Name) : MetaM Bool := do
  let env ← getEnv
  let some index := env.getModuleIdxFor? name | return false
  if isOwn env name then return false
  -- `⊥` is the field of a class too, but as a topology it is no one's instance.
  if (env.getProjectionFnInfo? name).any (·.fromClass) then
    return (env.find? name).any (·.type.getForallBody.getAppFn.isConst)
  let home := env.header.modules[index.toNat]!.module
  if let some known := (← exporter.get).instances[home]? then return known.contains name
  let found := (instanceExtension.ext.getModuleEntries env index).foldl (init := ({} : NameSet))
    fun | all, .global { globalName? := some name, .. } => all.insert name
        | all, _ => all
  exporter.modify fun memory =>
    { memory with instances := memory.instances.insert home found }
  return found.contains name

/-- False for an instance that is passed off as one for a synonym, such as that of `α` for `αᵒᵈ`. -/
def fits (exporter : Exporter) (expected value : Expr) : MetaM Bool := do
  let actual ← inferType value
  if actual == expected then return true
  if let some known := (← exporter.get).fitting[(expected, actual)]? then return known
  let found ← tryCatchRuntimeEx (withReducibleAndInstances (isDefEq actual expected))
    fun _ => pure false
  unless expected.hasFVar || actual.hasFVar do
    exporter.modify fun memory =>
      { memory with fitting := memory.fitting.insert (expected, actual) found }
  return found

/-- Types whose values the evaluator holds in a form of its own, or not at all. -/
def isSealed (env : Environment) (name : Name) : Bool :=
  [`Real, `Polynomial, `Float, `Float32].contains name && !isOwn env name

end Pycheck
