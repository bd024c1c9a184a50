module

public import Pycheck.Probing.Imports

/-! # A file's commands, one by one through Lean's front end -/

public section

open Lean Elab

namespace Pycheck

structure Error where
  line : Nat
  message : String
  deriving ToJson, FromJson

/-- One command, with all that Lean made of it, its proofs included. -/
structure Step where
  stx : Syntax
  /-- From the end of the command before, so with whatever the parser passed over. -/
  start : String.Pos.Raw
  stop : String.Pos.Raw
  /-- Where the parser failed, if it did. -/
  misparsed : Array Position
  error : Option Error
  trees : Array InfoTree
  after : Command.State

/-- What to do with a command at which an earlier reading stalled. -/
structure Stalled extends Error where
  offset : Nat
  /-- Whether to read no further. Otherwise a theorem loses its proof, and all else is left out. -/
  isLast : Bool
  deriving FromJson

def runCommand (input : Parser.InputContext) (state : Command.State)
    (action : Command.CommandElabM α) : IO (α × Command.State) := do
  let context : Command.Context :=
    { fileName := input.fileName, fileMap := input.fileMap, snap? := none, cancelTk? := none }
  match ← ((action.run context).run state).toBaseIO with
  | .ok result => return result
  | .error exception => throw (.userError (← exception.toMessageData.toString))

def errorsIn (messages : MessageLog) : Array Message :=
  messages.reportedPlusUnreported.toArray.filter (·.severity == .error)

def firstError (messages : Array Message) : IO (Option Error) := do
  let some first := messages[0]? | return none
  let message := messages.foldl (fun a b => if b.pos.line < a.pos.line then b else a) first
  return some { line := message.pos.line, message := ← message.data.toString }

def withScopeOptions (state : Command.State) (change : Options → Options) : Command.State :=
  { state with scopes := state.scopes.modifyHead fun scope => { scope with opts := change scope.opts } }

def elaborated (input : Parser.InputContext) (position : String.Pos.Raw) (stx : Syntax)
    (state : Command.State) : IO Command.State := do
  let action := Frontend.runCommandElabM (withLogging (Command.elabCommandTopLevel stx))
  let (_, result) ← (action.run { inputCtx := input }).run
    { commandState := state, parserState := {}, cmdPos := position }
  return result.commandState

/-- Parse the next command, and elaborate it with the options that `alter` makes, if it gives any. -/
def nextStep (input : Parser.InputContext) (parser : Parser.ModuleParserState) (before : Command.State)
    (alter : Syntax → IO (Option (Options → Options))) : IO (Step × Parser.ModuleParserState) := do
  let scope := before.scopes.head!
  let context : Parser.ParserModuleContext := {
    env := before.env, options := scope.opts
    currNamespace := scope.currNamespace, openDecls := scope.openDecls }
  let (stx, next, parsing) := Parser.parseCommand input context parser {}
  let fresh := { before with messages := {}, traceState := {}, snapshotTasks := #[], infoState := {} }
  let state ← match ← alter stx with
    | some change => elaborated input parser.pos stx (withScopeOptions fresh change)
    | none => pure fresh
  let later := state.snapshotTasks.flatMap (·.get.getAll.map (·.diagnostics.msgLog))
  let step : Step := {
    stx, start := parser.pos, stop := next.pos
    misparsed := (errorsIn parsing).map (·.pos)
    -- Where the parser failed, the other errors follow from that.
    error := (← firstError (errorsIn parsing)) <|> (← firstError ((later.push state.messages).flatMap errorsIn))
    trees := state.infoState.substituteLazy.get.trees.toArray
    after := { state with messages := {}, snapshotTasks := #[], infoState := {} } }
  return (step, next)

/-- A file that has been read. -/
structure Source where
  input : Parser.InputContext
  /-- The state after its last command. -/
  state : Command.State

def hasKind (stx : Syntax) (kind : SyntaxNodeKind) : Bool := (stx.find? (·.isOfKind kind)).isSome

/-- Hand each command to `visit`. `announce` hears where a command starts, before Lean runs it. -/
partial def readCommands (input : Parser.InputContext) (parser : Parser.ModuleParserState)
    (state : Command.State) (stalled : Array Stalled) (announce : String.Pos.Raw → IO Unit)
    (visit : Step → IO Unit) : IO Source := do
  let stallAt (stx : Syntax) := stalled.findRev? (·.offset == (stx.getPos?.getD parser.pos).byteIdx)
  let (step, parser) ← nextStep input parser state fun stx => do
    announce (stx.getPos?.getD parser.pos)
    let some stall := stallAt stx | return some id
    if stall.isLast || !hasKind stx ``Parser.Command.theorem then return none
    return some (·.setBool `debug.proofAsSorry true)
  let step := (stallAt step.stx).elim step fun stall => { step with
    error := stall.toError, after := withScopeOptions step.after fun _ => state.scopes.head!.opts }
  visit step
  if Parser.isTerminalCommand step.stx || (stallAt step.stx).any (·.isLast) then
    return { input, state := step.after }
  readCommands input parser step.after stalled announce visit

/-- Run an action at the end of the file, with its namespaces and options, and keep no change. -/
def Source.run (source : Source) (action : TermElabM α) : IO α :=
  let state := { source.state with infoState.enabled := false }
  (·.1) <$> runCommand source.input (withScopeOptions state (Elab.async.set · false))
    (Command.liftTermElabM (withoutExporting action))

/-- Give `action` a budget of its own, in the unit of `maxHeartbeats`; any failure is its message. -/
def attempting (heartbeats : Nat) (action : TermElabM α) : TermElabM (Except String α) :=
  withTheReader Core.Context (fun context => { context with
      maxHeartbeats := heartbeats * 1000, options := maxHeartbeats.set context.options heartbeats })
    <| withCurrHeartbeats <| tryCatchRuntimeEx (.ok <$> action) fun exception =>
      return .error (← exception.toMessageData.toString)

end Pycheck
