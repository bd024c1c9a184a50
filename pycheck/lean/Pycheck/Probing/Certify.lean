module

public import Pycheck.Probing.Statements

/-!
# Having the kernel check a refutation, or that hypotheses contradict one another

What is checked is the very text that the user gets, as a command at the end of the file.
-/

public section

open Lean Meta Elab

namespace Pycheck

def certificateHeartbeats := 20000

/-- That the hypotheses of a statement are never met. -/
def contradictionOf (statement : Expr) : MetaM Expr :=
  forallTelescope statement fun xs _ => mkForallFVars xs (mkConst ``False)

/-- Whether a constant rests on Lean's three axioms alone. The file's own often rest on `sorry`. -/
def isWhollyProved (env : Environment) (name : Name) : IO Bool := do
  let axioms ← axiomsOf env name
  return env.contains name && axioms.all [``propext, ``Classical.choice, ``Quot.sound].contains

/-- Elaborate a text after the file. If it is one example with no error, its declaration. -/
def Source.checked (source : Source) (text : String) : IO (Option (Environment × ConstantInfo)) := do
  let input := Parser.mkInputContext text source.input.fileName
  let quick (options : Options) :=
    (maxHeartbeats.set (Elab.async.set options false) certificateHeartbeats).setBool `linter.all false
      |>.setBool `debug.skipKernelTC false
  let (step, parser) ← nextStep input {} source.state fun _ => return some quick
  unless step.error.isNone && input.atEnd parser.pos do return none
  return step.sightings.examples[0]?.bind (·.checked)

/-- Whether a declaration states `goal`, and no variable of an open section has crept in. -/
def states (source : Source) (goal : Expr) (parameters : List Name) (found : Environment × ConstantInfo) :
    IO Bool := do
  let (env, info) := found
  let outcome ← { source with state.env := env }.run <| attempting certificateHeartbeats do
    let levels ← info.levelParams.mapM fun name =>
      if parameters.contains name then pure (Level.param name) else mkFreshLevelMVar
    isDefEq (info.type.instantiateLevelParams info.levelParams levels) goal
  return outcome matches .ok true

/-- Outside a module, Lean names an instance after the file in one way, and the editor in another. -/
def isFickle (text : String) : Bool := (text.splitOn "__unknown").length > 1

/-- Ways to write a proposition, from the plainest to the one that leaves Lean nothing to infer. -/
def spellings (statement : Expr) : Array (MetaM String) :=
  let typed := [`pp.funBinderTypes, `pp.numericTypes, `pp.coercions.types, `pp.deepTerms, `pp.proofs]
  #[typed, `pp.analyze :: typed, [`pp.all, `pp.deepTerms, `pp.proofs]].map fun names =>
    withOptions (fun options => names.foldl (·.setBool · true) (options.set `pp.maxSteps (1000000 : Nat))) do
      -- A name that Lean made up for a variable cannot be typed.
      let plain ← Core.transform (← inlining (!isFickle ·.toString) statement) (post := fun
        | .forallE name type body info => return .done (.forallE name.eraseMacroScopes type body info)
        | .lam name type body info => return .done (.lam name.eraseMacroScopes type body info)
        | .letE name type value body nondep =>
          return .done (.letE name.eraseMacroScopes type value body nondep)
        | e => return .done e)
      return ((← ppExpr plain).pretty 96).replace "\n" "\n    "

/-- What stands before the script: the opening of an `example` that Lean reads as `goal`. -/
def openingFor (source : Source) (goal : Expr) (parameters : List Name) (byName : Array String) :
    IO (Option String) := do
  let scope := source.state.scopes.head!
  let unknown := parameters.filter (!scope.levelNames.contains ·)
  let universes := if unknown.isEmpty then "" else s!"universe {" ".intercalate (unknown.map toString)} in\n"
  for spelling in byName.map (pure : _ → MetaM _) ++ spellings goal do
    let .ok text ← source.run (attempting certificateHeartbeats (liftM spelling)) | continue
    let opening := s!"{universes}example : {text} := by\n"
    if let some found ← source.checked s!"set_option warningAsError false in\n{opening}  sorry" then
      if ← states source goal parameters found then return opening
  return none

/-- The first script that proves `goal` from the three axioms, and the certificate made of it. -/
def certificateOf (source : Source) (goal : Expr) (parameters : List Name) (byName : Array String)
    (scripts : Array String) (forbidsWarnings : Bool) : IO (Option (String × String)) := do
  let some opening ← openingFor source goal parameters byName | return none
  let lenient := if forbidsWarnings || warningAsError.get source.state.scopes.head!.opts
    then "set_option warningAsError false in\n" else ""
  -- The file may have made a keyword of the name that the scripts give the statement.
  let escaped (script : String) :=
    if ((Parser.getTokenTable source.state.env).find? "claim").isNone then script
    else (script.replace "intro claim" "intro «claim»").replace "@claim" "@«claim»"
  scripts.findSomeM? fun script => do
    let text := lenient ++ opening ++ escaped script
    if isFickle text then return none
    let some (env, info) ← source.checked text | return none
    unless ← isWhollyProved env info.name <&&> states source goal parameters (env, info) do return none
    return (script, text)

end Pycheck
