import Pycheck.Terms.Models
import Pycheck.Probing.Source

/-! # The statements of an elaborated file -/

open Lean Meta Elab

namespace Pycheck

def statementHeartbeats := 50000

structure Statement where
  info : ConstantInfo
  line : Nat

def Statement.name (statement : Statement) : Name :=
  (privateToUserName? statement.info.name).getD statement.info.name

/-- The theorems, axioms and examples that stand in the file, in its order. -/
def statementsOf : MetaM (Array Statement) := do
  let env ← getEnv
  let mut found : Array Statement := #[]
  for (name, info) in env.constants.map₂.toList do
    unless info matches .thmInfo _ | .axiomInfo _ | .defnInfo _ | .opaqueInfo _ do continue
    let some ranges := declRangeExt.find? (level := .server) env name | continue
    let statement : Statement := { info, line := ranges.selectionRange.pos.line }
    if statement.name.isInternal || env.isProjectionFn name then continue
    if ← isProp info.type then found := found.push statement
  return found.qsort fun a b => a.line < b.line || (a.line == b.line && a.name.lt b.name)

/-- Whether a statement, and all of the file's that it rests on, is the same in both environments. -/
def agree (first second : Environment) (name : Name) : Bool := Id.run do
  let meaning (info : ConstantInfo) := (info.type, if info matches .defnInfo _ then info.value? else none)
  let mut pending := #[name]
  let mut seen : NameSet := {}
  while !pending.isEmpty do
    let next := pending.back!
    pending := pending.pop
    if seen.contains next || (first.getModuleIdxFor? next).isSome then continue
    seen := seen.insert next
    let (some a, some b) := (first.find? next, second.find? next) | return false
    let (type, value) := meaning a
    unless (type, value) == meaning b do return false
    pending := pending ++ type.getUsedConstants ++ value.elim #[] (·.getUsedConstants)
    if let .inductInfo inductive' := a then pending := pending.appendList inductive'.ctors
  return true

/-- Whether more imports could give the statement more models. -/
def wantsModels (statement : Statement) : MetaM Bool := do
  return (← hasTypeVariable statement.info.type) && !(← classesAsked statement.info.type).isEmpty

/-- The modules of models that are built, and that a file on Mathlib has not imported. -/
def missingModelModules (env : Environment) : IO (Array Name) := do
  unless env.header.moduleNames.any (·.getRoot == `Mathlib) do return #[]
  modelModules.filterM fun name => do
    if (env.getModuleIdx? name).isSome then return false
    let .ok file ← (findOLean name).toBaseIO | return false
    file.pathExists

end Pycheck
