import Pycheck.Probing.Source

/-! # Having the kernel check a refutation, or that hypotheses contradict one another -/

open Lean Meta Elab

namespace Pycheck

def certificateHeartbeats := 20000

/-- That the hypotheses of a statement are never met. -/
def contradictionOf (statement : Expr) : MetaM Expr :=
  forallTelescope statement fun xs _ => mkForallFVars xs (mkConst ``False)

/-- Whether the tactics prove `goal`, to the kernel's satisfaction, from Lean's three axioms. -/
def proves (goal : Expr) (parameters : List Name) (script : String) : TermElabM Bool :=
  withoutModifyingState do
    let .ok stx := Parser.runParserCategory (← getEnv) `term s!"by\n{script}" | return false
    let outcome ← attempting certificateHeartbeats do
      let proof ← Term.withoutErrToSorry <| Term.withDeclName `pycheckCertificate do
        let proof ← Term.elabTermEnsuringType stx goal
        Term.synthesizeSyntheticMVarsNoPostponing
        instantiateMVars proof
      let name := `pycheckCertificate
      addDecl (.thmDecl { name, levelParams := parameters, type := goal, value := proof })
      -- The file's own theorems, which `simp` may use, often rest on `sorry`.
      let axioms ← collectAxioms name
      return axioms.all [``propext, ``Classical.choice, ``Quot.sound].contains
    return outcome matches .ok true

/-- A statement in words that Lean reads back as the same. -/
def spelt (statement : Expr) : MetaM String := do
  let explicit (options : Options) :=
    [`pp.funBinderTypes, `pp.numericTypes, `pp.coercions.types, `pp.deepTerms, `pp.proofs].foldl
      (·.setBool · true) options
  withOptions explicit do return (← ppExpr statement).pretty 96

end Pycheck
