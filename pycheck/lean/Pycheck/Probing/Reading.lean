module

public import Pycheck.Probing.Certify
public import Pycheck.Probing.Triples
public import Pycheck.Terms.Library
public import Pycheck.Terms.Models

/-! # What the search asks of statements: their terms, the definitions in them, and certificates -/

public section

open Lean Meta Elab

namespace Pycheck

def statementHeartbeats := 50000

/-- A file in one environment. -/
structure Reading extends Contents where
  exporter : Exporter
  models : Models
  /-- What was imported beyond the file's own imports. -/
  extra : Array Name := #[]
  /-- The imports with the definitions that a `module` hides. -/
  unveiled : Option (IO Environment) := none
  forbidsWarnings : Bool := false
  /-- By the statement's position. -/
  variants : IO.Ref (Std.HashMap Nat (Array Variant))

def Reading.new (contents : Contents) : IO Reading :=
  return { contents with exporter := ← Exporter.new, models := ← Models.new, variants := ← IO.mkRef {} }

def field (α : Type) [FromJson α] (request : Json) (key : String) : IO α :=
  IO.ofExcept (request.getObjValAs? α key)

def Reading.variantsJson (reading : Reading) (index : Nat) : IO (Except String Json) :=
  reading.source.run <| attempting statementHeartbeats do
    let statement := reading.statements[index]!
    if let some flaw := statement.flaw then throwError flaw
    let variants ← variantsOf reading.models statement.levelParams (← withPlainTriples statement.type)
    if variants.isEmpty then
      let classes := (← classesAsked statement.type).toList.eraseDups.map (s!"`{·}`")
      let wanted := if classes.isEmpty then "its type variables" else ", ".intercalate classes
      throwError "no small model was found for {wanted}"
    reading.variants.modify (·.insert index variants)
    toJson <$> variants.mapM fun variant => return Json.mkObj [
      ("term", ← exportTerm reading.exporter variant.statement),
      ("slots", toJson (variant.slots.map (·.toJson))),
      ("levels", toJson (variant.levels.map toString))]

def Reading.describe (reading : Reading) (index : Nat) : IO Json := do
  let statement := reading.statements[index]!
  let found := match ← reading.variantsJson index with
    | .ok variants => ("variants", variants)
    | .error cause => ("obstacle", toJson cause)
  return Json.mkObj [found, ("index", toJson index), ("name", toJson statement.name),
    ("line", toJson statement.place.line), ("column", toJson (statement.place.column + 1)),
    ("goal", toJson statement.goal), ("borrows", toJson statement.borrows),
    ("imports", toJson (reading.extra.map toString))]

/-- The type of a function of the user's, which tells how to write or to choose its result. -/
def withSignature (exporter : Exporter) (name : Name) (entry : Json) : MetaM Json := do
  let env ← getEnv
  let some (.defnInfo info) := env.find? name | return entry
  if !isOwn env name || env.isProjectionFn name then return entry
  let fields ← withTable { exporter } (return [("body", toJson (← encodeSignature #[] info.type))]) fun _ => []
  return if fields.isEmpty then entry else entry.setObjVal! "signature" (Json.mkObj fields)

def Reading.define (reading : Reading) (request : Json) : IO Json := do
  let name ← nameOf reading.exporter (← field String request "name")
  let env := reading.source.state.env
  -- What a `module` hides of its imports still has a value.
  let source ← match reading.unveiled with
    | some unveiled =>
      if env.contains name && (env.getModuleIdxFor? name).isNone then pure reading.source
      else pure { reading.source with state := Command.mkState (← unveiled) }
    | none => pure reading.source
  let outcome ← source.run <| attempting statementHeartbeats do
    withSignature reading.exporter name (← exportDefinition reading.exporter name (isAsked := true))
  return Json.mkObj [("entry", toJson outcome.toOption)]

/-- A certificate that the statement is false, or else that its hypotheses are contradictory. -/
def Reading.certify (reading : Reading) (request : Json) : IO Json := do
  let index ← field Nat request "index"
  let (some statement, some variants) := (reading.statements[index]?, (← reading.variants.get)[index]?)
    | throw (.userError "no such statement")
  let some variant := variants[← field Nat request "variant"]? | throw (.userError "no such variant")
  let (goal, parameters, byName) ← if ← field Bool request "refutation" then
      if ← statement.proof.elim (pure false) fun (env, name) => isWhollyProved env name then
        return Json.mkObj [("proved", true)]
      let levels := if variant.levels.isEmpty then ""
        else s!".\{{", ".intercalate (variant.levels.map toString)}}"
      let names := statement.constant.elim #[] fun _ => #[statement.name, s!"_root_.{statement.name}"]
      pure (mkNot (statement.type.instantiateLevelParams statement.levelParams variant.levels), [],
        names.map (s!"¬ type_of% @{·}{levels}"))
    else
      let general := if variant.isAsWritten then variant.statement else statement.type
      let goal ← reading.source.run (contradictionOf general)
      pure (goal, (collectLevelParams {} goal).params.toList, #[])
  let scripts ← field (Array String) request "scripts"
  let some (script, text) ← certificateOf reading.source goal parameters byName scripts reading.forbidsWarnings
    | return Json.mkObj []
  return Json.mkObj [("script", toJson script), ("certificate", toJson text)]

end Pycheck
