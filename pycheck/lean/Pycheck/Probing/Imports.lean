module

public import Lean

/-! # The environment in which a file starts, as `lake setup-file` describes it -/

public section

open Lean Elab

namespace Pycheck

/-- What has been loaded. All the files of one process have the same imports. -/
structure Loaded where
  /-- The first file's: where the imports lie, and the native code that they need. -/
  setup : ModuleSetup
  /-- By the modules added to the file's own, and by whether hidden definitions stay hidden. -/
  environments : IO.Ref (Std.HashMap (Array Name × Bool) Environment)

def Loaded.new (setup : ModuleSetup) : IO Loaded := do
  setup.dynlibs.forM loadDynlib
  return { setup, environments := ← IO.mkRef {} }

def failOnError (messages : MessageLog) : IO Unit := do
  if let some message := messages.toList.find? (·.severity == .error) then
    throw (.userError (← message.data.toString))

def Loaded.environment (loaded : Loaded) (imports : Array Import) (extra : Array Name)
    (isModule : Bool) : IO Environment := do
  let known ← loaded.environments.get
  if let some env := known[(extra, isModule)]? then return env
  unsafe enableInitializersExecution
  let setup := loaded.setup
  let (env, messages) ← processHeaderCore 0 (imports ++ extra.map ({ module := · })) isModule {} {}
    (Parser.mkInputContext "" "") (plugins := if known.isEmpty then setup.plugins else #[])
    (leakEnv := true) (package? := setup.package?) (arts := setup.importArts)
  failOnError messages
  loaded.environments.modify (·.insert (extra, isModule) env)
  return env

/-- A file's options as `lean` has them, but that a `sorry` is no error. -/
def optionsOf (setup : ModuleSetup) : IO Options := do
  let options ← Language.Lean.reparseOptions setup.options.toOptions
  return warningAsError.set (Elab.async.setIfNotSet options true) false

end Pycheck
