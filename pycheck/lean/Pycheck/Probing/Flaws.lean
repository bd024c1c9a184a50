module

public import Pycheck.Probing.Contexts

/-!
# Why a statement that Lean accepted may not be the one that was written

Lean recovers from an error by guessing: it puts in a `sorry`, stops where the parser did, or takes a
name that failed to be declared for a variable. What rests on such a guess claims nothing.
-/

public section

open Lean Elab

namespace Pycheck

/-- What is kept of a command, once its info trees have been read. -/
structure Summary where
  start : Position
  stop : Position
  hasError : Bool
  /-- Why nothing that it states is as it was written. -/
  misstated : Option String
  /-- The same, for what it defines. -/
  misdefined : Option String
  /-- The names that it failed to declare. -/
  attempted : Array Name
  /-- The variables that were written in braces, here or for the section. Lean adds any others. -/
  braced : Array Name
  /-- Whether an error in it may have left a name undeclared or out of scope. -/
  mayLoseNames : Bool
  deriving Inhabited

def sorryInStatement := "it holds a `sorry`, so it claims nothing yet"

partial def nodesOf (stx : Syntax) (isWanted : Syntax → Bool) : Array Syntax :=
  if isWanted stx then #[stx]
  else if stx.isQuot then #[]
  else stx.getArgs.flatMap (nodesOf · isWanted)

def userName (name : Name) : Name := ((privateToUserName? name.eraseMacroScopes).getD name).eraseMacroScopes

def rangeOf (env : Environment) (name : Name) : Option DeclarationRanges :=
  declRangeExt.find? (level := .server) env name

def isValue (stx : Syntax) : Bool :=
  [``Parser.Command.declValSimple, ``Parser.Command.declValEqns, ``Parser.Command.whereStructInst].any
    stx.isOfKind && stx.getPos?.isSome

/-- Where a macro took a `sorry` and made something else of it: in a statement, and anywhere. -/
def swallowedGaps (step : Step) (seen : Sightings) : Bool × Bool :=
  let isGap (stx : Syntax) := stx.isOfKind ``Parser.Term.sorry
  let isSwallowed (stx : Syntax) := isGap stx && seen.gaps.all (·.stx.getPos? != stx.getPos?)
  if !hasKind step.stx ``Parser.Term.sorry then (false, false) else
    ((nodesOf step.stx fun stx => isGap stx || isValue stx).any isSwallowed,
      (nodesOf step.stx isGap).any isSwallowed)

def Step.summary (step : Step) (map : FileMap) (seen : Sightings) : Summary :=
  let start := map.toPosition (step.stx.getPos?.getD step.start)
  let unparsed := (step.misparsed.find? (!·.lt start)).map fun place =>
    s!"Lean cannot parse line {place.line}"
  let (inStatement, anywhere) := swallowedGaps step seen
  let ids := nodesOf step.stx (·.isOfKind ``Parser.Command.declId)
  let values := nodesOf step.stx isValue
  let env := step.after.env
  let isDeclared (name : Name) :=
    let full := step.after.scopes.head!.currNamespace ++ name
    [full, mkPrivateName env full].any fun name => (rangeOf env name).any (!·.range.pos.lt start)
  let binders := (step.after.scopes.head!.varDecls.map (·.raw)).push step.stx
    |>.flatMap (nodesOf · (·.isOfKind ``Parser.Term.implicitBinder))
  let isStatement := [``Parser.Command.theorem, ``Parser.Command.example].any (hasKind step.stx)
  { start, stop := map.toPosition step.stop, hasError := step.error.isSome
    braced := binders.flatMap (·[1].getArgs.map (·.getId))
    mayLoseNames := step.misparsed.any (·.lt start) || step.error.isSome && !isStatement
    misstated := (unparsed.filter fun _ => values.size < max ids.size 1)
      <|> if inStatement then some sorryInStatement else none
    misdefined := unparsed <|> if anywhere && step.error.isNone then some "it holds a `sorry`" else none
    attempted := if step.error.isSome && !hasKind step.stx ``Parser.Command.theorem then
      (ids.map (·[0].getId)).filter (!isDeclared ·) else #[] }

/-- The parser ended a command early, and stumbled on the rest of its line. -/
def Summary.cutShort (summary : Summary) (stx : Syntax) (line : Nat) : Summary :=
  let cause := some s!"Lean cannot parse line {line}"
  { summary with
    misdefined := cause
    misstated := if (nodesOf stx isValue).isEmpty then cause else summary.misstated }

def summaryAt (summaries : Array Summary) (place : Position) : Option Summary := Id.run do
  let mut (low, high) := (0, summaries.size)
  while low + 1 < high do
    let middle := (low + high) / 2
    if place.lt summaries[middle]!.start then high := middle else low := middle
  return summaries[low]?

/-- The file's own constants on which the meaning of a term rests. -/
def ownConstantsOf (env : Environment) (term : Expr) : Array ConstantInfo := Id.run do
  let mut pending := term.getUsedConstants
  let mut seen : NameSet := {}
  let mut found := #[]
  while !pending.isEmpty do
    let name := pending.back!
    pending := pending.pop
    if seen.contains name || (env.getModuleIdxFor? name).isSome then continue
    seen := seen.insert name
    let some info := env.find? name | continue
    found := found.push info
    pending := pending ++ info.type.getUsedConstants ++ match info with
      | .defnInfo definition => definition.value.getUsedConstants
      | .inductInfo type => type.ctors.toArray
      | _ => #[]
  return found

/-- A gap that Lean left in the place of data. One in the place of a proof changes no value. -/
def hasGuessedData (e : Expr) : Bool :=
  (e.find? fun part => part.isSyntheticSorry && part.getAppFn.constLevels!.all (!·.isAlwaysZero)).isSome

def definitionFlaw (env : Environment) (summaries : Array Summary) (info : ConstantInfo) :
    Option String := do
  guard !(info matches .thmInfo _)
  let name := userName info.name
  let value := if let .defnInfo definition := info then definition.value else info.type
  if hasGuessedData info.type || hasGuessedData value then
    let owner := if name.isInternalDetail then name.getPrefix else name
    return s!"it rests on `{owner}`, which has an error"
  let cause ← (← summaryAt summaries (← rangeOf env info.name).range.pos).misdefined
  guard !value.hasSorry
  return s!"it rests on `{name}`, and {cause}"

/-- A name that an earlier command failed to declare, and that was taken for something else. -/
def mistakenName (env : Environment) (failed : Array Summary) (place : Position) (terms : Array Expr) :
    Option String :=
  failed.findSome? fun summary => summary.attempted.findSome? fun name => do
    guard (!place.lt summary.stop)
    let isNamesake : Expr → Bool
      | .const other _ => name.isSuffixOf (userName other)
          && ((env.getModuleIdxFor? other).isSome || (rangeOf env other).any (·.range.pos.lt summary.start))
      | .forallE other _ _ .implicit | .lam other _ _ .implicit => other == name
      | _ => false
    guard (terms.any fun term => (term.find? isNamesake).isSome)
    return s!"it rests on `{name}`, which has an error on line {summary.start.line}"

/-- A variable that Lean made of an unknown name, after an error that may be why it is unknown. -/
def madeVariable (failed : Array Summary) (summary : Summary) : Expr → Option String
  | .forallE name domain body .implicit =>
    if domain.isSort || name.hasMacroScopes || summary.braced.contains name then
      madeVariable failed summary body
    else (failed.find? fun other => other.mayLoseNames && !summary.start.lt other.start).map fun _ =>
      s!"`{name}` is unknown after an earlier error, and Lean takes it for a variable"
  | .forallE _ _ body _ => madeVariable failed summary body
  | _ => none

def flawOf (env : Environment) (summaries failed : Array Summary) (place : Position) (type : Expr) :
    Option String :=
  let own := ownConstantsOf env type
  let terms := own.flatMap fun info => #[info.type] ++ (info.value?.filter fun _ => info.isDefinition).toArray
  (if type.hasSyntheticSorry then some "its statement has an error" else none)
    <|> (summaryAt summaries place).bind (·.misstated)
    <|> (if type.hasSorry then some sorryInStatement else none)
    <|> (if type.hasMVar then some "Lean has not inferred all of it" else none)
    <|> (if type.hasFVar then some "it speaks of the function that is being defined" else none)
    <|> own.findSome? (definitionFlaw env summaries)
    <|> mistakenName env failed place (terms.push type)
    <|> (summaryAt summaries place).bind (madeVariable failed · type)

end Pycheck
