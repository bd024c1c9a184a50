module

public meta import Pycheck.Probing.Reading

/-!
# The tactic `probe` and the command `#probe`

They hand a goal to `pycheck editor`, and answer its questions until it gives a verdict. The program
is kept for the next goal, and ends when Lean does.
-/

public meta section

open Lean Meta Elab

register_option probe.timeout : Nat := {
  defValue := 10
  descr := "the seconds that `probe` may spend on the search for a counterexample" }

namespace Pycheck

abbrev Program := IO.Process.Child { stdin := .piped, stdout := .piped, stderr := .piped }

/-- Those that are waiting for a goal. Proofs are elaborated in parallel, so there may be several. -/
initialize idlePrograms : IO.Ref (List Program) ← IO.mkRef []

def howToInstall := "`probe` needs the program `pycheck`: run `pipx install .` in a clone of the \
  repository that this package came from, or name it in PYCHECK_PROGRAM"

def startProgram (cmd : String) : IO Program :=
  IO.Process.spawn { cmd, args := #["editor"], stdin := .piped, stdout := .piped, stderr := .piped }

partial def takeProgram : IO Program := do
  if let some idle ← idlePrograms.modifyGet fun all => (all.head?, all.tail) then
    return ← if (← idle.tryWait).isNone then pure idle else takeProgram
  startProgram ((← IO.getEnv "PYCHECK_PROGRAM").getD "pycheck")

/-- The next line. The wait ends when the editor cancels. -/
def Program.hear (program : Program) : CoreM String := do
  let line ← IO.asTask program.stdout.getLine .dedicated
  let mut pause := 1
  while !(← IO.hasFinished line) do
    Core.checkInterrupted
    IO.sleep (pause / 8)
    pause := min (pause + 1) 160
  IO.ofExcept line.get

/-- What to do about a definition that a `module` sees as an axiom. -/
def howToUnveil (env : Environment) (name : Name) : Option String := do
  guard (getOriginalConstKind? env name matches some .defn)
  guard (env.find? name matches some (.axiomInfo _))
  let home ← env.header.modules[(← env.getModuleIdxFor? name).toNat]?
  return s!"this `module` cannot see the body of `{userName name}`, so add `import all {home.module}`"

/-- The verdict. Its reason ends with `advice`, on the hidden definitions that the search met. -/
partial def Program.converse (program : Program) (reading : Reading) (mayCertify : Bool)
    (message : Json) (advice : Array String := #[]) : CoreM Json := do
  -- If it has ended, that shows when we listen.
  discard (program.stdin.putStrLn message.compress *> program.stdin.flush).toBaseIO
  let .ok request := Json.parse (← program.hear) | do
    let complaint := ((← program.stderr.readToEnd).splitOn "\n").filter (!·.isEmpty)
    if complaint.any (·.startsWith "could not execute") then throwError howToInstall
    throwError "`pycheck editor` stopped: {complaint.getLastD "it gave no reason"}"
  match ← field String request "request" with
  | "define" =>
    let name ← nameOf reading.exporter (← field String request "name")
    program.converse reading mayCertify (← reading.define request)
      (advice ++ (howToUnveil reading.source.state.env name).toArray)
  | "certify" =>
    let answer ← if mayCertify then reading.certify request else pure (.mkObj [])
    program.converse reading mayCertify answer advice
  | _ =>
    let advice := if (← field String request "verdict") == "refuted" then #[] else advice
    let reason := "; ".intercalate ((← field String request "reason") :: advice.toList)
    return request.setObjVal! "reason" reason

/-- The verdict on a statement, at the point of a file that `state` describes. -/
def verdictOn (state : Command.State) (statement : Statement) (mayCertify : Bool) : CoreM Json := do
  let flaw := flawOf state.env #[] #[] statement.place statement.type
  let source : Source := { input := Parser.mkInputContext "" (← getFileName), state }
  let reading ← Reading.new { source, statements := #[{ statement with flaw }], notes := {} }
  let goal := Json.mkObj [("protocol", 1), ("timeout", toJson (probe.timeout.get (← getOptions))),
    ("statements", toJson [← reading.describe 0]), ("vectors", state.env.contains `Matrix.vecCons)]
  let .ok program ← takeProgram.toBaseIO | throwError howToInstall
  Prod.fst <$> tryFinally' (program.converse reading mayCertify goal) fun
    | some _ => idlePrograms.modify (program :: ·)
    | none => discard (program.kill *> program.wait).toBaseIO

def report (answer : Json) : CoreM Unit := do
  let verdict ← field String answer "verdict"
  let text := s!"{verdict}: {← field String answer "reason"}"
  match verdict with
  | "refuted" | "vacuous" => logError text
  | "suspect" => logWarning text
  | _ => logInfo text

def closeInContext (type : Expr) : MetaM Expr := do
  let variables := (← getLCtx).foldl (fun all x => if x.isAuxDecl then all else all.push x.toExpr) #[]
  closeOver variables (← instantiateMVars type).cleanupAnnotations

/-- Run the main goal on instances, and show the smallest counterexample. It changes no goal. -/
elab "probe" : tactic => Tactic.withMainContext do
  let target ← Tactic.getMainTarget
  unless ← isProp target do throwError "`probe` needs a goal that is a proposition"
  let type ← closeInContext target
  report <| ← verdictOn (Command.mkState (← getEnv).unlockAsync {} (← getOptions))
    { name := "goal", place := default, lines := (0, 0), type, goal := "", borrows := true } false

/-- Run a theorem, or a proposition, on instances. A refutation is offered once Lean has checked it. -/
elab "#probe " subject:term : command => do
  let state ← get
  -- A `match` in it adds a definition, which the rest of the file must not come to use.
  withoutModifyingEnv <| Command.runTermElabM fun _ => do
    let value ← Term.withoutErrToSorry <| Term.elabTermAndSynthesize
      (← if subject.raw.isIdent then `(@$subject) else pure subject) none
    let unnamed : Statement := { name := "statement", place := default, lines := (0, 0), type := value }
    let statement ← match value.constName?, ← isProp value, ← isProof value with
      | _, true, _ =>
        -- The hypotheses of a section bear only on what mentions its variables.
        let borrows := value.hasFVar && (← (← getLCtx).getFVars.anyM (isProof ·))
        let type ← Term.levelMVarToParam (← if value.hasFVar then closeInContext value else pure value)
        pure { unnamed with type, borrows, levelParams := (collectLevelParams {} type).params.toList }
      | some name, _, true =>
        let info ← getConstInfo name
        pure { unnamed with
          name := toString (userName name), type := info.type, levelParams := info.levelParams
          constant := name, proof := (state.env, name) }
      | _, _, _ => throwError "`#probe` needs a proposition, or the name of a theorem"
    let answer ← verdictOn { state with env := (← getEnv).unlockAsync } statement true
    report answer
    if let .ok certificate := answer.getObjValAs? String "certificate" then
      Tactic.TryThis.addSuggestion (← getRef) { suggestion := .string certificate }

end Pycheck
