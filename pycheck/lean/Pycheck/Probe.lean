import Pycheck.Probing.Reading
import Pycheck.Probing.Richer

/-!
# The Lean side of `pycheck probe`

It answers each line of JSON on standard input with one on standard output. It stays alive, so
imports are loaded once, and a definition is exported only when the evaluator opens it.
-/

open Lean Meta Elab

namespace Pycheck

structure Session where
  say : Json → IO Unit
  loaded : IO.Ref (Option Loaded)
  /-- By the file, and whether the modules of models were added. -/
  readings : IO.Ref (Std.HashMap (String × Bool) Reading)

/-- The positions of those that `--only` names, and that stand on one of the lines asked for. -/
def chosen (statements : Array Statement) (only : Array String) (lines : Array Nat) : Array Nat :=
  let isOn (line : Nat) (statement : Statement) :=
    if statements.any (·.place.line == line) then statement.place.line == line
    else statement.lines.1 ≤ line && line ≤ statement.lines.2
  statements.zipIdx.filterMap fun (statement, index) => do
    guard (only.isEmpty || only.any fun name => s!".{statement.name}".endsWith s!".{name}")
    guard (lines.isEmpty || lines.any (isOn · statement))
    return index

def Session.read (session : Session) (request : Json) (extra : Array Name) :
    IO (Except Error Reading) := do
  let (file, text) := (← field String request "file", ← field String request "text")
  let setup ← field ModuleSetup request "setup"
  let loaded ← (← session.loaded.get).elim (Loaded.new setup) pure
  session.loaded.set loaded
  let announce (offset line : Nat) :=
    session.say (Json.mkObj [("running", Json.arr #[offset, line, !extra.isEmpty])])
  session.say (Json.mkObj [("running", .null)])
  let outcome ← readFile loaded setup file text extra (← field _ request "stalled") announce
  session.say (Json.mkObj [("running", .null)])
  match outcome with
  | .error error => return .error error
  | .ok contents =>
    let imports := contents.source.state.env.imports.map ({ module := ·.module })
    let reading : Reading := { ← Reading.new contents with
      extra
      unveiled := if setup.isModule then some (loaded.environment imports extra false) else none
      forbidsWarnings := warningAsError.get setup.options.toOptions }
    session.readings.modify (·.insert (file, !extra.isEmpty) reading)
    return .ok reading

def Session.load (session : Session) (request : Json) : IO Json := do
  let plain ← match ← session.read request #[] with
    | .ok reading => pure reading
    | .error error => return Json.mkObj [("refusal", toJson error)]
  let lines ← field (Array Nat) request "lines"
  let indices := chosen plain.statements (← field _ request "only") lines
  let wanting ← plain.source.run (indices.filterM (wantsModels plain.statements[·]!))
  -- More imports can change what a text means, so they serve only where they change nothing.
  let extra ← missingModelModules plain.source.state.env
  let richer ← if extra.isEmpty || wanting.isEmpty || !(← field Bool request "richer") then pure none
    else (·.toOption) <$> session.read request extra
  let described ← indices.mapM fun index => do
    session.say (Json.mkObj [("running", .null)])
    let serves (other : Reading) := wanting.contains index && agree plain.toContents other.toContents index
    ((richer.filter serves).getD plain).describe index
  return Json.mkObj [("statements", toJson described), ("errors", toJson plain.notes.mishaps),
    ("read", toJson ((plain.statements.filter (·.goal.isNone)).map (·.place.line))), ("exit", toJson plain.notes.exit),
    ("gaps", toJson plain.notes.gaps),
    ("vacant", toJson (lines.filter fun line => (chosen plain.statements #[] #[line]).isEmpty)),
    ("vectors", toJson (plain.source.state.env.contains `Matrix.vecCons))]

def Session.reading (session : Session) (request : Json) : IO Reading := do
  let key := (← field String request "file", ← field Bool request "richer")
  let some reading := (← session.readings.get)[key]? | throw (.userError "the file is not loaded")
  return reading

/-- The imports of each text, in the form that `lake setup-file` takes. -/
def headers (request : Json) : IO Json := do
  let found ← (← field (Array String) request "texts").mapM fun text => do
    let (header, _) ← Parser.parseHeader (Parser.mkInputContext text "")
    return ({ imports := headerToImports header (includeInit := false)
              isModule := HeaderSyntax.isModule header } : ModuleHeader)
  return Json.mkObj [("headers", toJson found)]

def Session.answer (session : Session) (line : String) : IO Json := do
  let request ← IO.ofExcept (Json.parse line)
  match ← field String request "request" with
  | "headers" => headers request
  | "load" => session.load request
  | "define" => (← session.reading request).define request
  | "certify" => (← session.reading request).certify request
  | "forget" => session.readings.set {} *> pure (Json.mkObj [])
  | other => throw (.userError s!"unknown request {other}")

end Pycheck

/-- Each answer starts with the mark given, since a file's own code may print as well. -/
def main (arguments : List String) : IO Unit := do
  initSearchPath (← findSysroot)
  let (input, output) := (← IO.getStdin, ← IO.getStdout)
  let say (answer : Json) := output.putStr s!"\n{arguments.headD ""}{answer.compress}\n" *> output.flush
  let session : Pycheck.Session := { say, loaded := ← IO.mkRef none, readings := ← IO.mkRef {} }
  -- A file that reads its input must not take our requests.
  discard <| IO.setStdin (.ofBuffer (← IO.mkRef {}))
  repeat
    let line ← input.getLine
    if line.isEmpty then break
    say (← try session.answer line catch cause => pure (Json.mkObj [("failure", toJson (toString cause))]))
