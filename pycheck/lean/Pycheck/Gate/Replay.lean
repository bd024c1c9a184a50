import Lean.AddDecl
import Pycheck.Gate.Walk

/-!
# Sending declarations through the kernel again

Lean's own `replay` stops at the first refusal, throws on honest code in some releases, and has
changed its name. This one needs only `Kernel.Environment.addDecl`, and names every culprit.
-/

open Lean

namespace Pycheck

inductive Failure where
  /-- The kernel finds the declaration wrong. -/
  | refused (message : String)
  /-- The kernel gave no verdict. -/
  | undecided (message : String)

def Failure.message : Failure → String
  | .refused message | .undecided message => message

/-- The checked environment, and what is not in it. -/
structure Replayed where
  kernel : Kernel.Environment
  failures : Std.HashMap Name Failure := {}
  /-- The failures and all that rests on one, about which the kernel's word would mean nothing. -/
  absent : Std.HashSet Name := {}

def submit (kernel : Kernel.Environment) (declaration : Declaration) :
    IO (Except Failure Kernel.Environment) := do
  match kernel.addDecl (maxRecDepth.set (maxHeartbeats.set {} 0) 0) declaration with
  | .ok kernel => return .ok kernel
  | .error exception =>
    let message ← (exception.toMessageData {}).toString
    return .error <| match exception with
      | .deterministicTimeout | .excessiveMemory | .deepRecursion | .interrupted =>
        .undecided message
      | _ => .refused message

/-- The type whose declaration generates this constant, if it is another than the constant. -/
def generator? : ConstantInfo → Option Name
  | .ctorInfo value => some value.induct
  | .recInfo value => value.all.head?
  | .inductInfo value => value.all.head?.filter (· != value.name)
  | .quotInfo value => if value.name == `Quot then none else some `Quot
  | _ => none

def blockOf (env : Kernel.Environment) (value : InductiveVal) : List InductiveType :=
  value.all.filterMap fun name => do
    let .inductInfo type ← env.find? name | none
    let ctors := type.ctors.filterMap fun name => (env.find? name).map (⟨name, ·.type⟩)
    return { name, type := type.type, ctors }

/-- What the kernel must have before it sees this constant. -/
def prerequisites (env : Kernel.Environment) (info : ConstantInfo) : Array Name :=
  match generator? info, info with
  | some type, _ => #[type]
  | _, .quotInfo _ => #[`Eq]
  | _, .inductInfo value =>
    let parts := (blockOf env value).toArray.flatMap fun type =>
      #[(type.name, type.type)] ++ type.ctors.toArray.map fun ctor => (ctor.name, ctor.type)
    (parts.flatMap (·.2.getUsedConstants)).filter fun name => parts.all (·.1 != name)
  | _, _ => dependencies info

def declarationOf (env : Kernel.Environment) (info : ConstantInfo) (used : Array Name) :
    Option Declaration :=
  if (generator? info).isSome then none else match info with
    | .thmInfo value =>
      -- This would run compiled code, which the kernel here lacks. The walk reports its axiom.
      if used.contains `Lean.ofReduceBool || used.contains `Lean.ofReduceNat then
        some (.axiomDecl { toConstantVal := value.toConstantVal, isUnsafe := false })
      else some (.thmDecl value)
    | .defnInfo value => some (.defnDecl value)
    | .opaqueInfo value => some (.opaqueDecl value)
    | .axiomInfo value => some (.axiomDecl value)
    | .inductInfo value =>
      some (.inductDecl value.levelParams value.numParams (blockOf env value) false)
    | .quotInfo _ => some .quotDecl
    | _ => none

/-- Whether a constant that the kernel generates itself was stored as the kernel has it. -/
def isAsGenerated (kernel : Kernel.Environment) (info : ConstantInfo) : Bool :=
  match info, kernel.find? info.name with
  | .ctorInfo stored, some (.ctorInfo made) => stored == made
  | .recInfo stored, some (.recInfo made) => stored == made
  | .inductInfo stored, some (.inductInfo made) =>
    stored.type == made.type && stored.levelParams == made.levelParams
      && stored.numParams == made.numParams && stored.numIndices == made.numIndices
      && stored.all == made.all && stored.ctors == made.ctors && stored.isRec == made.isRec
  | .quotInfo stored, some (.quotInfo made) => stored.type == made.type
  | .ctorInfo _, _ | .recInfo _, _ | .inductInfo _, _ | .quotInfo _, _ => false
  | _, _ => true

def Replayed.add (state : Replayed) (env : Kernel.Environment) (info : ConstantInfo)
    (used : Array Name) : IO Replayed := do
  if !state.absent.isEmpty && used.any state.absent.contains then
    return { state with absent := state.absent.insert info.name }
  let outcome ← (declarationOf env info used).elim (pure (.ok state.kernel)) (submit state.kernel)
  let fail (failure : Failure) : Replayed := { state with
    failures := state.failures.insert info.name failure, absent := state.absent.insert info.name }
  match outcome with
  | .error failure => return fail failure
  | .ok kernel =>
    if isAsGenerated kernel info then return { state with kernel }
    return fail (.refused "it is not what the kernel generates for its inductive type")

/--
Add the constants of `env` with these names to `library`, each after what it needs. Unsafe and
partial ones are left out, so the kernel refuses whatever else uses them.
-/
def replay (library env : Kernel.Environment) (names : Array Name) : IO Replayed := do
  let mut waiting : Std.HashSet Name := names.foldl (·.insert ·) {}
  let mut state : Replayed := { kernel := library }
  -- A stack of our own, since a chain of lemmas can be deeper than the interpreter's.
  let mut stack : Array (Name × Option (Array Name)) := names.reverse.map (·, none)
  while !stack.isEmpty do
    let (name, ready) := stack.back!
    stack := stack.pop
    let some info := env.find? name | continue
    if let some used := ready then
      state ← state.add env info used
    else if waiting.contains name then
      waiting := waiting.erase name
      unless info.isUnsafe || info.isPartial do
        let used := prerequisites env info
        stack := stack.push (name, some used) ++ (used.filter waiting.contains).map (·, none)
  return state

/-- Check one of several proofs of a theorem. An import keeps only one, and that may be another. -/
def Replayed.checkCopy (state : Replayed) (env : Kernel.Environment) (value : TheoremVal) :
    IO (Option Failure) := do
  let name := Name.num value.name 0
  let copy := ConstantInfo.thmInfo { value with name, all := [name] }
  return (← state.add env copy (dependencies copy)).failures[name]?

end Pycheck
