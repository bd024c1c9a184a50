import Pycheck.Probing.Certify
import Pycheck.Terms.Library
import Pycheck.Probing.Statements

/-!
# The Lean side of `pycheck probe`

It answers each line of JSON on standard input with one on standard output. It stays alive, so
imports are loaded once, and a definition is exported only when the evaluator opens it.
-/

open Lean Meta Elab

namespace Pycheck

/-- A file in one environment. -/
structure Reading where
  source : Source
  exporter : Exporter
  /-- What was imported beyond the file's own imports. -/
  extra : Array Name := #[]
  /-- By the statement's name. -/
  variants : IO.Ref (Std.HashMap String (ConstantInfo × Array Variant))

structure Session where
  loaded : Loaded
  /-- By the file, and whether the modules of models were added. -/
  readings : IO.Ref (Std.HashMap (String × Bool) Reading)

def field (α : Type) [FromJson α] (request : Json) (key : String) : IO α :=
  IO.ofExcept (request.getObjValAs? α key)

def Reading.new (source : Source) (extra : Array Name) : IO Reading :=
  return { source, extra, exporter := ← Exporter.new, variants := ← IO.mkRef {} }

def Reading.describe (reading : Reading) (models : Models) (statement : Statement) : IO Json := do
  let name := toString statement.name
  let outcome ← reading.source.run <| attempting statementHeartbeats do
    let some info := (← getEnv).find? statement.info.name | throwError "it is not in the file"
    let variants ← variantsOf models info.levelParams info.type
    if variants.isEmpty then
      let classes := (← classesAsked info.type).toList.eraseDups.map (s!"`{·}`")
      let wanted := if classes.isEmpty then "its type variables" else ", ".intercalate classes
      throwError "no small model was found for {wanted}"
    reading.variants.modify (·.insert name (info, variants))
    variants.mapM fun variant => return Json.mkObj [
      ("term", ← exportTerm reading.exporter variant.statement),
      ("slots", toJson (variant.slots.map (·.toJson))),
      ("levels", toJson (variant.levels.map toString))]
  let found := match outcome with
    | .ok variants => ("variants", toJson variants)
    | .error cause => ("obstacle", toJson cause)
  return Json.mkObj [("name", toJson name), ("line", toJson statement.line),
    ("imports", toJson (reading.extra.map toString)), found]

def optionsOf (request : Json) : IO Options := do
  let given ← field (Array (String × Json)) request "options"
  return given.foldl (init := {}) fun options (name, value) =>
    match value.getBool?, value.getNat? with
    | .ok flag, _ => options.insert name.toName (.ofBool flag)
    | _, .ok number => options.insert name.toName (.ofNat number)
    | _, _ => options

def isChosen (only : Array String) (statement : Statement) : Bool :=
  only.isEmpty || only.any fun name => s!".{statement.name}".endsWith s!".{name}"

def Session.load (session : Session) (request : Json) : IO Json := do
  let file ← field String request "file"
  let read := elaborate session.loaded (← optionsOf request) file (← field String request "text")
  let source ← match ← read #[] with
    | .ok source => pure source
    | .error refusal =>
      return Json.mkObj [("line", toJson refusal.line), ("error", toJson refusal.message)]
  let statements := (← source.run statementsOf).filter (isChosen (← field _ request "only"))
  let plain ← Reading.new source #[]
  session.readings.modify (·.insert (file, false) plain)
  let models ← Models.new
  -- More imports can change what a text means, so they serve only where they change nothing.
  let mut richer := none
  let extra ← missingModelModules source.state.env
  if !extra.isEmpty && (← source.run (statements.anyM (wantsModels ·))) then
    if let .ok source ← read extra then
      let reading ← Reading.new source extra
      session.readings.modify (·.insert (file, true) reading)
      richer := some (reading, ← Models.new)
  let described ← statements.mapM fun statement => do
    if let some (reading, models) := richer then
      if (← source.run (wantsModels statement))
          && agree source.state.env reading.source.state.env statement.info.name then
        return ← reading.describe models statement
    plain.describe models statement
  return Json.mkObj [("statements", toJson described),
    ("vectors", toJson (source.state.env.contains `Matrix.vecCons))]

def Session.reading (session : Session) (request : Json) : IO Reading := do
  let key := (← field String request "file", ← field Bool request "richer")
  let some reading := (← session.readings.get)[key]? | throw (.userError "the file is not loaded")
  return reading

def Session.define (session : Session) (request : Json) : IO Json := do
  let reading ← session.reading request
  let name ← nameOf reading.exporter (← field String request "name")
  let outcome ← reading.source.run <| attempting statementHeartbeats <|
    exportDefinition reading.exporter name
  return Json.mkObj [("entry", toJson outcome.toOption)]

/-- The first script that proves the statement false, or else its hypotheses contradictory. -/
def Session.certify (session : Session) (request : Json) : IO Json := do
  let reading ← session.reading request
  let some (info, variants) := (← reading.variants.get)[← field String request "name"]?
    | throw (.userError "no such statement")
  let some variant := variants[← field Nat request "variant"]? | throw (.userError "no such variant")
  let scripts ← field (Array String) request "scripts"
  let isRefutation ← field Bool request "refutation"
  reading.source.run do
    let (goal, parameters) ←
      if isRefutation then
        pure (mkNot (info.type.instantiateLevelParams info.levelParams variant.levels), [])
      else
        let general := if variant.isAsWritten then variant.statement else info.type
        pure (← contradictionOf general, info.levelParams)
    let some script ← scripts.findM? (proves goal parameters ·) | return Json.mkObj []
    return Json.mkObj [("script", toJson script), ("goal", toJson (← spelt goal))]

def Session.answer (session : Session) (line : String) : IO Json := do
  let request ← IO.ofExcept (Json.parse line)
  match ← field String request "request" with
  | "load" => session.load request
  | "define" => session.define request
  | "certify" => session.certify request
  | other => throw (.userError s!"unknown request {other}")

end Pycheck

/-- Each answer starts with the mark given, since a file's own code may print as well. -/
def main (arguments : List String) : IO Unit := do
  initSearchPath (← findSysroot)
  let session : Pycheck.Session := { loaded := ← IO.mkRef {}, readings := ← IO.mkRef {} }
  let (input, output) := (← IO.getStdin, ← IO.getStdout)
  repeat
    let line ← input.getLine
    if line.isEmpty then break
    let answer ← try session.answer line catch cause =>
      pure (Json.mkObj [("failure", toJson (toString cause))])
    output.putStr s!"\n{arguments.headD ""}{answer.compress}\n"
    output.flush
