/-!
The end of a generated file, after its imports. `#rival` runs Plausible or atp-checkers on statements
of the module `Stated`, and writes to a log before and after each, since either may never return.
-/

namespace Rival
open Lean Meta Elab

def parsed (category : Name) (text : String) : CoreM Syntax := do
  ofExcept (Parser.runParserCategory (← getEnv) category text)

def mentions (text part : String) : Bool := (text.splitOn part).length > 1

/-- Plausible takes a variable in `Type` for ℤ, so the universes are chosen to allow that. -/
def atLowestLevels (info : ConstantInfo) : Expr :=
  let isSort name := (info.type.find? (· == .sort (.param name))).isSome
  info.instantiateTypeLevelParams (info.levelParams.map fun name => if isSort name then 1 else 0)

def plausible (info : ConstantInfo) : TermElabM String := do
  let tactic ← parsed `term "by plausible (config := { randomSeed := some 0 })"
  let said ← tryCatchRuntimeEx (do
      discard <| Term.withoutErrToSorry <| Term.withSynthesize <|
        Term.elabTermEnsuringType tactic (atLowestLevels info)
      String.join <$> (← Core.getMessageLog).toList.mapM (·.data.toString))
    (·.toMessageData.toString)
  return if mentions said "Found a counter-example" then "refuted"
    else if mentions said "Unable to find" then "holds" else "unknown"

def atpCheckers (info : ConstantInfo) : Command.CommandElabM String := do
  let command ← Command.liftCoreM (parsed `command "#check_atp x")
  Command.elabCommand (command.setArg 1 (mkCIdent info.name))
  let said := String.join (← (← get).messages.toList.mapM (·.data.toString))
  -- That a statement is an axiom, or rests on `sorry`, is how it was handed over.
  let warns := (said.splitOn "\n").any fun line =>
    (line.startsWith "[WARNING]" || line.startsWith "[ERROR]") &&
      ["Unsound Axiom", "Linter Internal Error"].all (!mentions line ·)
  return if mentions said "Counterexample Found" then "refuted"
    else if mentions said "Vacuous Theorem" then "vacuous"
    else if warns then "suspect" else "unknown"

/-- The processor time of this process, in Linux's ticks. -/
def ticks : IO Nat := do
  let fields := (((← IO.FS.readFile "/proc/self/stat").splitOn ") ").getLastD "").splitOn " "
  return fields[11]!.toNat! + fields[12]!.toNat!

elab "#rival " tool:str names:str log:str : command => do
  let output ← IO.FS.Handle.mk log.getString .append
  let env ← getEnv
  let some index := env.getModuleIdx? `Stated | throwError "`Stated` is not imported"
  let all : Std.HashMap String ConstantInfo := env.header.moduleData[index.toNat]!.constants.foldl
    (fun all info => all.insert (toString (privateToUserName info.name)) info) {}
  for name in ← IO.FS.lines names.getString do
    let some info := all[name]? | continue
    output.putStr s!"{name}\t"
    output.flush
    let before ← get
    modify ({ · with messages := {} })
    let start ← ticks
    let verdict ← if tool.getString == "plausible" then Command.liftTermElabM (plausible info)
      else atpCheckers info
    set before
    output.putStrLn s!"{verdict} {(← ticks) - start}"
    output.flush

end Rival
