module

public import Pycheck.Terms.Erasure

/-! # A triple of `Std.Do`, as the proposition over states that it unfolds to -/

public section

open Lean Meta

namespace Pycheck

/-- The user's programs stay folded, so that their results can be shown. -/
def unfoldLibrary (e : Expr) : MetaM Expr :=
  withCanUnfoldPred (fun _ info => return !isOwn (← getEnv) info.name && !(← isIrreducible info.name))
    (whnf e)

/-- Its states become variables, and its precondition a hypothesis. What is stuck is left. -/
def withPlainTriples (statement : Expr) : MetaM Expr := do
  let isTriple (e : Expr) := e.isAppOf `Std.Do.Triple || e.isAppOf `Std.Do.SPred.entails
  if (statement.find? isTriple).isNone then return statement
  transform statement (skipConstInApp := true) fun e => do
    if isTriple e then
      let opened ← unfoldLibrary e
      if opened.isForall then return .visit opened
    let assertion? := match e with
      | .proj ``ULift _ inner => some inner
      | _ => if e.isAppOfArity ``ULift.down 2 then some e.appArg! else none
    if let some assertion := assertion? then
      if ← isProp e then
        let opened ← unfoldLibrary assertion
        if opened.isAppOfArity ``ULift.up 2 then return .visit opened.appArg!
    return .continue

end Pycheck
