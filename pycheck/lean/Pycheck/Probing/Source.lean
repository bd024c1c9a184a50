import Lean

/-! # Elaborating a file that belongs to no build, on imports that are loaded once -/

open Lean Elab

namespace Pycheck

/-- The environments loaded so far, by their imports and whether they are for a `module`. -/
abbrev Loaded := IO.Ref (Std.HashMap (String × Bool) Environment)

/-- A file's first error. -/
structure Refusal where
  line : Nat
  message : String

/-- A file that compiles. -/
structure Source where
  input : Parser.InputContext
  /-- The state after its last command. -/
  state : Command.State

/-- Lean forgets an `example`, so it becomes a definition with this prefix and its line. -/
def examplePrefix := "example_at_line_"

def environmentOf (loaded : Loaded) (imports : Array Import) (asModule : Bool) :
    IO Environment := do
  let plain (i : Import) := toString i.module
  let full (i : Import) := s!"{i.module} {i.importAll} {i.isExported} {i.isMeta}"
  let key := (toString (imports.toList.map (if asModule then full else plain)).eraseDups, asModule)
  if let some env := (← loaded.get)[key]? then return env
  unsafe enableInitializersExecution
  let imports := if asModule then imports else imports.map ({ module := ·.module })
  let env ← importModules imports {} (leakEnv := true) (loadExts := true)
    (level := if asModule then .exported else .private)
  let env := env.setMainModule `Probed
  loaded.modify (·.insert key env)
  return env

def firstError (messages : MessageLog) : IO (Option Refusal) :=
  (messages.toList.find? (·.severity == .error)).mapM fun message =>
    return { line := message.pos.line, message := ← message.data.toString }

def runCommand (input : Parser.InputContext) (state : Command.State)
    (action : Command.CommandElabM α) : IO (α × Command.State) := do
  let context : Command.Context :=
    { fileName := input.fileName, fileMap := input.fileMap, snap? := none, cancelTk? := none }
  match ← ((action.run context).run state).toBaseIO with
  | .ok result => return result
  | .error exception => throw (.userError (← exception.toMessageData.toString))

/-- The same `example` as a definition, if the command is one. -/
def namedExample? (command : Syntax) : Command.CommandElabM (Option Syntax) := do
  unless command.isOfKind ``Parser.Command.declaration do return none
  let original := command[1]
  unless original.isOfKind ``Parser.Command.example do return none
  let line := ((← getFileMap).toPosition (original.getPos?.getD 0)).line
  let name := mkIdentFrom original[0] (.mkSimple s!"{examplePrefix}{line}")
  let pattern ← `(command| noncomputable def $name:ident := 0)
  let named := (pattern.raw[1].setArg 0 original[0] |>.setArg 2 original[1]).setArg 3 original[2]
  return pattern.raw.setArg 1 named

def elaborateCommand (command : Syntax) : Command.CommandElabM Unit := do
  let before ← get
  if let some named ← withRef command (namedExample? command) then
    Command.elabCommandTopLevel named
    unless (← get).messages.hasErrors do return
    set before
  Command.elabCommandTopLevel command

partial def elaborateCommands (input : Parser.InputContext) (parser : Parser.ModuleParserState)
    (state : Command.State) : IO (Except Refusal Source) := do
  let scope := state.scopes.head!
  let context : Parser.ParserModuleContext := {
    env := state.env, options := scope.opts
    currNamespace := scope.currNamespace, openDecls := scope.openDecls }
  let (command, parser, messages) := Parser.parseCommand input context parser {}
  if let some refusal ← firstError messages then return .error refusal
  if Parser.isTerminalCommand command then return .ok { input, state }
  let (_, state) ← runCommand input { state with messages := {} } (elaborateCommand command)
  if let some refusal ← firstError state.messages then return .error refusal
  elaborateCommands input parser state

/--
Elaborate `text`, with `extra` added to its imports. A `module` is first read as a plain file, in
which the bodies of imported definitions can be seen.
-/
def elaborate (loaded : Loaded) (options : Options) (file text : String) (extra : Array Name) :
    IO (Except Refusal Source) := do
  let input := Parser.mkInputContext text file
  let (header, parser, messages) ← Parser.parseHeader input
  if let some refusal ← firstError messages then return .error refusal
  let imports := headerToImports header ++ extra.map ({ module := · })
  let attempt (asModule : Bool) : IO (Except Refusal Source) := do
    match ← (environmentOf loaded imports asModule).toBaseIO with
    | .error cause => return .error { line := 1, message := toString cause }
    | .ok env => elaborateCommands input parser (Command.mkState env {} options)
  let plain ← attempt false
  if plain matches .error _ && HeaderSyntax.isModule header then attempt true else return plain

/-- Run an action at the end of the file, with its namespaces and options, and keep no change. -/
def Source.run (source : Source) (action : TermElabM α) : IO α :=
  (·.1) <$> runCommand source.input source.state (Command.liftTermElabM action)

/-- Give `action` a budget of its own, in the unit of `maxHeartbeats`; any failure is its message. -/
def attempting (heartbeats : Nat) (action : TermElabM α) : TermElabM (Except String α) :=
  withTheReader Core.Context (fun context => { context with
      maxHeartbeats := heartbeats * 1000, options := maxHeartbeats.set context.options heartbeats })
    <| withCurrHeartbeats <| tryCatchRuntimeEx (.ok <$> action) fun exception =>
      return .error (← exception.toMessageData.toString)

end Pycheck
