module

public import Pycheck.Probing.Flaws

/-! # The statements of a file: what its commands added, its examples, and its goals at a `sorry` -/

public section

open Lean Meta Elab

namespace Pycheck

structure Statement where
  /-- For a goal, that of the declaration around it. -/
  name : String
  place : Position
  /-- The lines of its whole declaration. -/
  lines : Nat × Nat
  type : Expr
  levelParams : List Name := (collectLevelParams {} type).params.toList
  /-- The constant that states it, if the file keeps one. -/
  constant : Option Name := none
  /-- What Lean accepted as its proof, and where. -/
  proof : Option (Environment × Name) := none
  /-- The text of a goal at a `sorry`. -/
  goal : Option String := none
  /-- Whether some of its hypotheses are only there because they were in scope. -/
  borrows : Bool := false
  flaw : Option String := none
  deriving Inhabited

/-- An error, with the first line of the text that it may have cost. -/
structure Mishap extends Error where
  first : Nat
  deriving ToJson

/-- What the commands so far have shown. -/
structure Notes where
  summaries : Array Summary := #[]
  unnamed : Array Statement := #[]
  mishaps : Array Mishap := #[]
  /-- The lines of each `sorry` that Lean got to. -/
  gaps : Array Nat := #[]
  previous : Syntax := .missing
  /-- The depth of a section in which a `variable` or an `include` failed, and its line. -/
  spoilt : Option (Nat × Nat) := none
  /-- The line at which Lean was told to stop. -/
  exit : Option Nat := none

def exampleName (line : Nat) := s!"example_at_line_{line}"

/-- Whether this is all of a declaration's proof, which then is no goal of its own. -/
def isWholeProof (seen : Sightings) (gap : Syntax) : Bool :=
  seen.bodies.any fun body =>
    let words := (nodesOf body fun stx => stx.isAtom || stx.isIdent).map (·.getAtomVal)
    let last := words.filter (!["by", "exact", "(", ")", ";"].contains ·)
    (last == #["sorry"] || last == #["admit"]) && (body.getRange?.any (·.contains (gap.getPos?.getD 0) true))

def axiomsOf (env : Environment) (name : Name) : IO (Array Name) := do
  let walk : CoreM _ := collectAxioms name
  (·.1) <$> walk.toIO { fileName := "", fileMap := default } { env := env.setExporting false }

/-- Whether the declaration has no gap, so that a `sorry` in it lies on a way that Lean gave up. -/
def isAbandoned (step : Step) (seen : Sightings) (gap : Sighting) : IO Bool := do
  let some around := gap.contexts.head?.bind (·.parentDecl?) | return false
  let env := if !isExampleName around then step.after.env
    else ((seen.examples.back?.bind (·.checked)).map (·.1)).getD step.after.env
  -- The constant of a `partial def` lacks its body.
  if env.find? around matches some (.opaqueInfo _) then return false
  return step.error.isNone && env.contains around && !(← axiomsOf env around).contains ``sorryAx

def Step.unnamed (step : Step) (map : FileMap) (seen : Sightings) : IO (Array Statement) := do
  let placeOf (stx : Syntax) := map.toPosition (stx.getPos?.getD step.start)
  let lines := ((placeOf step.stx).line, (map.toPosition (step.stx.getTailPos?.getD step.stop)).line)
  let included := step.after.scopes.head!.includedVars.map (·.eraseMacroScopes)
  let examples ← seen.examples.filterMapM fun found => do
    let place := placeOf found.stx
    return (← found.close step.after.env).map fun closed => {
      name := exampleName place.line, place, lines, type := closed.type
      borrows := closed.assumed.any (!included.contains ·)
      proof := found.checked.map fun (env, info) => (env, info.name) : Statement }
  let mut goals : Array Statement := #[]
  for gap in seen.gaps do
    if ← pure (isWholeProof seen gap.stx) <||> isAbandoned step seen gap then continue
    let some closed ← gap.close step.after.env | continue
    let place := placeOf gap.stx
    -- A tactic that tries again, or a macro, may show one goal several times.
    if goals.any fun other => other.place == place && other.type == closed.type then continue
    let around := (gap.contexts.head?.bind (·.parentDecl?)).elim .anonymous userName
    let name := if !around.isAnonymous && !(around.components.any isExampleName) then toString around
      else ((examples.findRev? (!place.lt ·.place)).map (·.name)).getD (exampleName lines.1)
    goals := goals.push { name, place, lines, type := closed.type, goal := closed.text, borrows := true }
  return examples ++ goals

def Notes.add (notes : Notes) (map : FileMap) (step : Step) : IO Notes := do
  let seen := step.sightings
  let mut summary := step.summary map seen
  let mut summaries := notes.summaries
  -- At the start of a line, a word is a command that Lean lacks. Anything else went on from above.
  let goesOn (place : Position) :=
    let first := (map.ofPosition place).get map.source
    place.column > 0 || !(first.isAlpha || "#@/".any (· == first))
  if let some place := step.misparsed.find? fun place => place.lt summary.start && goesOn place then
    summaries := summaries.modify (summaries.size - 1) (·.cutShort notes.previous place.line)
  let depth := step.after.scopes.length
  let isContext := [``Parser.Command.variable, ``Parser.Command.include].any step.stx.isOfKind
  let spoilt := notes.spoilt.filter (·.1 ≤ depth)
    <|> if isContext && step.error.isSome then some (depth, summary.start.line) else none
  if let some (_, line) := spoilt then
    summary := { summary with misstated := s!"the variables of its section have an error on line {line}" }
  let first := (map.toPosition step.start).line
  return {
    summaries := summaries.push summary, previous := step.stx, spoilt
    gaps := notes.gaps ++ seen.gaps.filterMap fun gap => gap.stx.getPos?.map (map.toPosition · |>.line)
    unnamed := notes.unnamed ++ (← step.unnamed map seen)
    mishaps := notes.mishaps ++ (step.error.map ({ toError := ·, first })).toArray
    exit := if Parser.isTerminalCommand step.stx && !step.stx.isOfKind ``Parser.Command.eoi
      then some summary.start.line else none }

/-- Whether it is a part of another declaration, as a `let rec` is, and lacks that one's context. -/
def isInner (ranges : Std.HashMap Name DeclarationRange) (name : Name) (range : DeclarationRange) :
    Name → Bool
  | .anonymous => false
  | .num outer _ => isInner ranges name range outer
  | .str outer _ => isInner ranges name range outer || ranges[outer]?.any fun around =>
    !range.pos.lt around.pos && !around.endPos.lt range.endPos && (around != range || name.isInternal)

/-- The propositions among the file's constants, but for those that Lean generated and proved. -/
def namedStatements (lineOf : Name → Nat) : MetaM (Array Statement) := do
  let env ← getEnv
  let infos := (← env.getLocalConstantInfos (skipTheoremSubDecls := true)).map (·.toConstantInfo)
  let ranges : Std.HashMap Name DeclarationRange := infos.foldl (init := {}) fun all info =>
    (rangeOf env info.name).elim all (all.insert (userName info.name) ·.range)
  infos.filterMapM fun info => do
    unless info matches .thmInfo _ | .axiomInfo _ | .defnInfo _ | .opaqueInfo _ do return none
    let name := userName info.name
    let (place, lines) ← match rangeOf env info.name with
      | some found =>
        if env.isProjectionFn info.name || isInner ranges name found.range name then return none
        pure (found.selectionRange.pos, found.range.pos.line, found.range.endPos.line)
      | none =>
        if name.isInternalDetail || isReservedName env info.name || ranges.contains name.getPrefix
          || (info.value? (allowOpaque := true)).any (!·.hasSorry) then return none
        let line := lineOf info.name
        pure (⟨line, 0⟩, line, line)
    unless ← isProp info.type do return none
    return some {
      name := toString name, place, lines, type := info.type, levelParams := info.levelParams
      constant := info.name, proof := (env, info.name) }

structure Contents where
  source : Source
  statements : Array Statement
  notes : Notes

def readFile (loaded : Loaded) (setup : ModuleSetup) (file text : String) (extra : Array Name)
    (stalled : Array Stalled) (announce : Nat → Nat → IO Unit) : IO (Except Error Contents) := do
  let input := Parser.mkInputContext text file
  let (header, parser, messages) ← Parser.parseHeader input
  if let some error ← firstError (errorsIn messages) then return .error error
  let start : IO Command.State := do
    let env ← loaded.environment (headerToImports header) extra setup.isModule
    return Command.mkState (env.setMainModule setup.name) {} (← optionsOf setup)
  let state ← match ← start.toBaseIO with
    | .ok state => pure state
    | .error cause => return .error { line := 1, message := toString cause }
  let notes ← IO.mkRef ({} : Notes)
  let environments ← IO.mkRef #[]
  let map := input.fileMap
  let source ← readCommands input parser state stalled
    (fun position => announce position.byteIdx (map.toPosition position).line) fun step => do
      notes.set (← (← notes.swap {}).add map step)
      environments.modify (·.push (step.after.env, (map.toPosition (step.stx.getPos?.getD 0)).line))
  let notes ← notes.get
  let environments ← environments.get
  let lineOf name := (environments.find? (·.1.contains name)).elim 1 (·.2)
  let all := (← source.run (namedStatements lineOf)) ++ notes.unnamed
  let failed := notes.summaries.filter (·.hasError)
  let statements := all.map fun statement => { statement with
    flaw := flawOf source.state.env notes.summaries failed statement.place statement.type }
  let ordered := statements.zipIdx.qsort fun (a, i) (b, j) =>
    a.place.lt b.place || (a.place == b.place && i < j)
  return .ok { source, notes, statements := ordered.map (·.1) }

end Pycheck
