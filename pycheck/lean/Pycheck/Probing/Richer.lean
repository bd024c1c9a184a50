import Pycheck.Probing.Statements
import Pycheck.Terms.Models

/-! # A second reading of a file, with the modules of Mathlib that supply more models -/

open Lean Meta

namespace Pycheck

/-- Whether a statement, and all of the file's that it rests on, is the same in both readings. -/
def agree (first second : Contents) (index : Nat) : Bool :=
  let meaning (contents : Contents) := contents.statements[index]?.map fun statement =>
    let own := ownConstantsOf contents.source.state.env statement.type
    (statement.name, statement.flaw, statement.type,
      own.map fun info => (info.type, if info matches .defnInfo _ then info.value? else none))
  meaning first == meaning second

/-- Whether more imports could give the statement more models. -/
def wantsModels (statement : Statement) : MetaM Bool := do
  if statement.flaw.isSome then return false
  return (← hasTypeVariable statement.type) && !(← classesAsked statement.type).isEmpty

/-- The modules of models that are built, and that a file on Mathlib has not imported. -/
def missingModelModules (env : Environment) : IO (Array Name) := do
  unless env.header.moduleNames.any (·.getRoot == `Mathlib) do return #[]
  modelModules.filterM fun name => do
    if (env.getModuleIdx? name).isSome then return false
    let .ok file ← (findOLean name).toBaseIO | return false
    file.pathExists

end Pycheck
