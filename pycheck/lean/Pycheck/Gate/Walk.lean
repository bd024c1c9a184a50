import Lean.Environment
import Lean.Util.FoldConsts

/-! # The axioms on which each declaration rests -/

open Lean

namespace Pycheck

/-- All that a constant rests on: its type, its value, and the constructors of an inductive type. -/
def dependencies (info : ConstantInfo) : Array Name :=
  info.type.getUsedConstants ++ match info with
    | .inductInfo type => type.ctors.toArray ++ type.all.toArray
    | .recInfo recursor => recursor.rules.toArray.flatMap (·.rhs.getUsedConstants)
    | _ => (info.value? (allowOpaque := true)).elim #[] (·.getUsedConstants)

/-- For each constant that `roots` reach, the axioms that it reaches. -/
def axiomsReached (env : Kernel.Environment) (roots : Array Name) : Std.HashMap Name (Array Name) :=
  Id.run do
    let mut users : Std.HashMap Name (List Name) := roots.foldl (·.insert · []) {}
    let mut pending := users.keysArray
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
        unless known.back? == some source do
          reached := reached.insert name (known.push source)
          pending := pending.appendList (users.getD name [])
    return reached

end Pycheck
