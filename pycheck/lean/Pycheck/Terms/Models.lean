module

public import Pycheck.Terms.Lineups

/-! # Replacing the type variables of a statement by small types, through instance search -/

public section

open Lean Meta Elab

namespace Pycheck

/-- For a type variable of which nothing is asked but equality, finiteness or an element. -/
def plainModels : List String := ["Nat", "Fin 2", "Fin 3", "Fin 0", "Fin 4", "Fin 1"]

/-- For all others. Those that the imports lack are passed over. -/
def structuredModels : List String :=
  ["Int", "ZMod 2", "Nat", "ZMod 3", "Rat", "Equiv.Perm (Fin 3)", "ZMod 4", "Fin 3",
    "Finset (Fin 2)", "Real", "Multiplicative Int", "Multiplicative (ZMod 4)", "ZMod 5", "Bool",
    "Matrix (Fin 2) (Fin 2) Int", "Set (Fin 2)", "Complex", "NNReal", "ENat", "Fin 1"]

/-- For one whose instances are drawn too. There are few operations on these. -/
def tinyModels : List String := ["Fin 2", "Fin 3"]

/-- For a variable such as `m : Type → Type`. -/
def constructorModels : List String := ["Option", "Id", "List"]

/-- The modules of Mathlib that supply the models, and that a file may not have imported. -/
def modelModules : Array Name :=
  #[`Mathlib.Algebra.Field.ZMod, `Mathlib.Algebra.Field.Rat, `Mathlib.Data.Fintype.Perm,
    `Mathlib.Algebra.Group.TypeTags.Finite, `Mathlib.Algebra.Module.PUnit,
    `Mathlib.GroupTheory.SpecificGroups.Quaternion]

def plainClasses : List Name :=
  [``Decidable, `Fintype, `Finite, `Infinite, `Countable, ``Inhabited, ``Nonempty, `Nontrivial,
    ``Subsingleton, `Unique, `IsEmpty, ``BEq, ``LawfulBEq, ``ReflBEq, ``EquivBEq,
    ``PartialEquivBEq, ``Hashable]

def maxVariants := 6
def maxPlainVariants := 4

structure Model where
  text : String
  value : Expr

structure Models where
  /-- By their text. Most statements need none, so each is read when it is first asked for. -/
  known : IO.Ref (Std.HashMap String (Option Model))
  /-- The answers of instance search, which recur from one statement to the next. -/
  found : IO.Ref (Std.HashMap Expr (Option Expr))

def readModel (text : String) : TermElabM (Option Model) := do
  let .ok stx := Parser.runParserCategory (← getEnv) `term text | return none
  let isKnown ← match stx.find? (·.isIdent) with
    | some head => pure ((← getEnv).contains head.getId)
    | none => pure false
  unless isKnown do return none
  try
    let value ← Term.withoutErrToSorry (Term.elabTermAndSynthesize stx none)
    for level in (collectLevelMVars {} value).result do assignLevelMVar level .zero
    return some { text, value := ← instantiateMVars value }
  catch _ => return none

def Models.new : IO Models := return { known := ← IO.mkRef {}, found := ← IO.mkRef {} }

def Models.read (models : Models) (texts : List String) : MetaM (Array Model) :=
  texts.toArray.filterMapM fun text => do
    if let some known := (← models.known.get)[text]? then return known
    let model ← withLCtx {} {} (readModel text).run'
    models.known.modify (·.insert text model)
    return model

def Models.instance? (models : Models) (type : Expr) : MetaM (Option Expr) := do
  let type ← instantiateMVars type
  let search : MetaM _ := tryCatchRuntimeEx (synthInstance? type) fun _ => pure none
  if type.hasFVar || type.hasMVar then return ← search
  if let some known := (← models.found.get)[type]? then return known
  let result ← search
  models.found.modify (·.insert type result)
  return result

/-- What stands for one leading binder of the original statement. -/
inductive Slot where
  | model (name : Name) (text : String)
  /-- An instance that Lean finds; only when asked, if its binder has no square brackets. -/
  | found (mustAsk : Bool)
  /-- An instance of `Fintype`, for which the variant has a hypothesis. -/
  | finite (name : Name)
  /-- An instance of a proposition, such as `NeZero n`, which is a hypothesis too. -/
  | fact
  /-- With `p` for each argument that it takes and that is a proof, and `v` for any other. -/
  | variable (arguments : String)
  /-- With the text of the function or set that it defines, if it is a plain definition. -/
  | hypothesis (name : Name) (defines : Option String := none)
  /-- A variable of a class. A slot for each of its fields follows, and `text` has a `□` for each. -/
  | drawn (name : Name) (text : String)
  /-- A variable of a class, at the one instance that Lean finds. -/
  | usual (name : Name)
  /-- No binder: here a definition was opened, and the author wrote none of those that follow.
  `applied` are the constants at the head of its arguments, such as a program. -/
  | opened (definition : Name) (applied : Array Name)

def Slot.toJson : Slot → Json
  | .model name text => Lean.toJson ["model", toString name.eraseMacroScopes, text]
  | .drawn name text => Lean.toJson ["drawn", toString name.eraseMacroScopes, text]
  | .usual name => Lean.toJson ["usual", toString name.eraseMacroScopes, "inferInstance"]
  | .opened name applied =>
    Lean.toJson ["opened", toString name, " ".intercalate (applied.toList.map toString)]
  | .fact => Lean.toJson ["fact"]
  | .found mustAsk => Lean.toJson ["found", "", if mustAsk then "inferInstance" else ""]
  | .finite name => Lean.toJson ["finite", toString name.eraseMacroScopes]
  | .variable arguments => Lean.toJson ["variable", "", arguments]
  | .hypothesis name defines =>
    Lean.toJson ["hypothesis", if name.hasMacroScopes then "" else toString name, defines.getD ""]

/-- A statement at one choice of types. -/
structure Variant where
  statement : Expr
  levels : List Level
  slots : Array Slot

/-- Whether its leading binders are those of the statement, so that it has the same hypotheses. -/
def Variant.isAsWritten (variant : Variant) : Bool :=
  !variant.slots.any (· matches .model .. | .finite _ | .drawn .. | .usual _ | .opened ..)

/-- The classes, apart from the plain ones, that are asked of the variable that `body` has just lost. -/
def classesOn (type body : Expr) : MetaM (Array Name) :=
  withLocalDeclD `α type fun α => forallTelescope (body.instantiate1 α) fun xs _ => xs.filterMapM fun x => do
    let asked ← inferType x
    return (← isClass? asked).filter fun name => !plainClasses.contains name && asked.containsFVar α.fvarId!

/-- The classes that a statement assumes, apart from the plain ones. -/
def classesAsked (statement : Expr) : MetaM (Array Name) :=
  forallTelescope statement fun xs _ => xs.filterMapM fun x => do
    return (← isClass? (← inferType x)).filter (!plainClasses.contains ·)

/-- The models that can stand for a variable of this type, in the order in which to try them. -/
def Models.candidates (models : Models) (type body : Expr) (first : List String := [])
    (inRow : Option (Family → List String) := none) : MetaM (Array Model) := do
  let asked ← classesOn type body
  let usual := match inRow, (if asked.isEmpty then some indexFamily else familyFor? asked) with
    | some choose, some family => choose family
    | _, _ => if asked.isEmpty then plainModels else structuredModels
  let base ← models.read (first ++ usual).eraseDups
  forallTelescopeReducing type fun xs _ => do
    if xs.isEmpty then return base
    if xs.size == 1 && (← isTypeVariable (← inferType xs[0]!)) then
      return ← models.read constructorModels
    base.mapM fun model => return {
      text := s!"fun{String.join (xs.toList.map fun _ => " _")} => {model.text}"
      value := ← mkLambdaFVars xs model.value }

/-- A definition of the user's that abbreviates a quantified statement is opened. -/
def openDefinition? (statement : Expr) : MetaM (Option Expr) := do
  let some name := statement.getAppFn.constName? | return none
  let env ← getEnv
  let isLibrary := (env.getModuleIdxFor? name).any fun index =>
    [`Init, `Std, `Lean, `Batteries, `Mathlib].contains env.header.moduleNames[index.toNat]!.getRoot
  if isLibrary then return none
  return (← unfoldDefinition? statement).filter (·.isForall)

/-- `fun x => e` for a hypothesis `∀ x, f x = e`, and `{x | p}` for `∀ x, x ∈ s ↔ p`. -/
def definedBy? (hypothesis : Expr) : MetaM (Option String) :=
  forallTelescope hypothesis fun xs statement => do
    let some (a, b) := (statement.eq?.map (·.2)) <|> statement.iff? | return none
    if xs.isEmpty then return none
    let isFunction (side : Expr) := side.getAppFn.isFVar && side.getAppArgs == xs
    let isSet (side : Expr) := side.isAppOfArity ``Membership.mem 5 && #[side.appArg!] == xs
      && side.appFn!.appArg!.isFVar
    -- If each side could define the other, only the search knows which does.
    let [(defined, value)] := [(a, b), (b, a)].filter fun (side, _) => isFunction side || isSet side
      | return none
    if isFunction defined then return (← ppExpr (← mkLambdaFVars xs value)).pretty 10000
    return s!"\{{← ppExpr xs[0]!} | {(← ppExpr value).pretty 10000}}"

def argumentRoles (type : Expr) : MetaM String :=
  forallTelescope type fun xs _ =>
    xs.foldlM (fun roles x => return roles.push (if ← isProof x then 'p' else 'v')) ""

/-- What the variables of classes become. -/
inductive Instances where
  /-- A model has its own, and all others are drawn. -/
  | ofModels
  /-- Those of a model are drawn too, unless they have laws from a library. -/
  | drawn
  /-- Lean finds them, where it can. Draws seldom meet laws, and this instance does. -/
  | usual
  deriving BEq

structure Attempt where
  models : Models
  instances : Instances
  /-- The other choices that would give another variant. -/
  alternatives : IO.Ref (Array Instances)
  /-- Where in its candidates each type variable starts. -/
  start : Nat
  /-- How many more choices may be tried, since they multiply. -/
  fuel : IO.Ref Nat
  /-- The row of finite models that the type variables take, if any. -/
  row : Option Nat := none

partial def specialise (attempt : Attempt) (statement : Expr) (slots : Array Slot)
    (kept : Array Expr) : MetaM (Option (Expr × Array Slot)) := do
  let statement := statement.cleanupAnnotations.headBeta
  if let .letE _ _ value body _ := statement then
    return ← specialise attempt (body.instantiate1 value) slots kept
  let .forallE name type body info := statement | do
    if let some opened ← openDefinition? statement then
      let applied := statement.getAppArgs.filterMap (·.getAppFn.constName?)
      return ← specialise attempt opened (slots.push (.opened statement.getAppFn.constName! applied)) kept
    return some (← Core.betaReduce (← instantiateMVars (← mkForallFVars kept statement)), slots)
  let isModelled := (annotation? modelledMark type).isSome
  let type ← Core.betaReduce (← instantiateMVars type.cleanupAnnotations)
  let fill value slot := specialise attempt (body.instantiate1 value) (slots.push slot) kept
  let keep slot := withLocalDecl name info type fun x =>
    specialise attempt (body.instantiate1 x) (slots.push slot) (kept.push x)
  if ← isTypeVariable type then
    let first := if attempt.instances == .drawn then tinyModels else []
    let candidates ← attempt.models.candidates type body first <| attempt.row.map fun row family =>
      family.inRow row (slots.toList.filterMap fun | .model _ text => some text | _ => none)
    let marked := markModelled body
    for offset in [:candidates.size] do
      let some model := candidates[(attempt.start + offset) % candidates.size]? | continue
      if (← attempt.fuel.modifyGet fun left => (left, left - 1)) == 0 then break
      let saved ← saveState
      if ← isDefEq (← inferType model.value) type then
        let slots := slots.push (.model name model.text)
        if let some result ← specialise attempt (marked.instantiate1 model.value) slots kept then
          return result
      saved.restore
    return none
  let isProof ← isProp type
  let some className ← isClass? type
    | if isProof then keep (.hypothesis name (← definedBy? type))
      else keep (.variable (← argumentRoles type))
  let hasModel := slots.any (· matches .model ..)
  if isProof && !info.isInstImplicit then return ← keep (.hypothesis name)
  -- Without a model to blame, a missing instance may be the fault of the statement.
  if isProof && !hasModel then return ← keep .fact
  let isListed := listedClasses.contains className
  if isListed && attempt.row.isSome then return ← keep (.variable (← argumentRoles type))
  let slot := Slot.found !info.isInstImplicit
  let found ← attempt.models.instance? type
  if let some constructor ← constructorOf? type then
    let isFree ← isLawless type
    let mayDraw := (isFree && !isPinned body) || isOwn (← getEnv) className
    if !isModelled && attempt.instances == .usual && !isFree then
      if let some found := found then return ← fill found (.usual name)
    if !isModelled || (mayDraw && attempt.instances == .drawn) then
      if !isModelled && !isFree && found.isSome then attempt.alternatives.modify (·.push .usual)
      if isListed && !isModelled then return ← keep (.variable "")
      let (opened, text) ← overFields name constructor body isModelled
      return ← specialise attempt opened (slots.push (.drawn name text)) kept
    if mayDraw then attempt.alternatives.modify (·.push .drawn)
  else if !isModelled && !isProof && (← roleOf type) != .erased then
    return ← keep (.variable (← argumentRoles type))
  if let some found := found then return ← fill found slot
  if className == ``Decidable then return ← keep slot
  if attempt.row.isSome && decidedClasses.contains className then return ← keep .fact
  unless type.hasFVar do return none
  if isProof then return ← keep .fact
  unless type.isAppOfArity `Fintype 1 && (← getEnv).contains `Finite do return none
  -- The exporter erases this binder, but it says that a type is finite.
  withLocalDeclD name (← mkAppM `Finite #[type.appArg!]) fun finite =>
    withLocalDecl name info type fun x =>
      specialise attempt (body.instantiate1 x) (slots.push (.finite name)) (kept ++ #[finite, x])

def Variant.key (variant : Variant) : List String :=
  variant.slots.toList.filterMap fun | .model _ text => some text | _ => none

def variantAt? (attempt : Attempt) (parameters : List Name) (statement : Expr) :
    MetaM (Option Variant) := do
  let levels ← parameters.mapM fun _ => mkFreshLevelMVar
  let opened := statement.instantiateLevelParams parameters levels
  let some (special, slots) ← specialise attempt opened #[] #[] | return none
  for level in levels do
    for unset in (collectLevelMVars {} (.sort (← instantiateLevelMVars level))).result do
      assignLevelMVar unset .zero
  return some {
    statement := ← instantiateMVars special, slots
    levels := ← levels.mapM fun level => (·.normalize) <$> instantiateLevelMVars level }

/-- The statement at each row of finite models. -/
def lineupsOf (models : Models) (parameters : List Name) (statement : Expr) : MetaM (Array Variant) := do
  let mut variants : Array Variant := #[]
  for row in [:lineupRows] do
    let attempt : Attempt :=
      { models, instances := .ofModels, alternatives := ← IO.mkRef #[], start := 0, fuel := ← IO.mkRef 30, row }
    let some variant ← variantAt? attempt parameters statement | if row == 0 then break else continue
    unless variants.any (·.key == variant.key) do variants := variants.push variant
  return variants

def usualVariantsOf (models : Models) (parameters : List Name) (statement : Expr)
    (most : Nat) : MetaM (Array Variant) := do
  let alternatives ← IO.mkRef #[]
  let attempt instances start : MetaM _ := do
    variantAt? { models, instances, alternatives, start, fuel := ← IO.mkRef 60 } parameters statement
  let mut variants : Array Variant := #[]
  for start in [:structuredModels.length] do
    let some variant ← attempt .ofModels start | if start == 0 then break else continue
    unless variants.any (·.key == variant.key) do variants := variants.push variant
    let isPlain := variants.all (·.key.all (plainModels.contains ·))
    if variant.key.isEmpty || variants.size ≥ (if isPlain then min most maxPlainVariants else most) then
      break
    if start + 1 ≥ max plainModels.length (← models.read structuredModels).size then break
  if most < maxVariants then return variants
  let others := (← alternatives.get).toList.eraseDups
  -- Where no model has the instances, only draws are left, and they get a second type.
  let starts := if variants.isEmpty then tinyModels.length else 1
  for instances in others do
    for start in [:starts] do
      if let some variant ← attempt instances start then variants := variants.push variant
  return variants

/-- The statement at a few choices of types and instances; itself, if it leaves no choice. -/
def variantsOf (models : Models) (parameters : List Name) (statement : Expr)
    (most := maxVariants) : MetaM (Array Variant) := do
  let asked ← classesAsked statement
  let isLinedUp ← pure (decide (most ≥ maxVariants)) <&&> hasTypeVariable statement <&&> wantsLineups asked statement
  let rows ← if isLinedUp then lineupsOf models parameters statement else pure #[]
  -- An infinite model has only its own topology, on which little can be decided.
  if !rows.isEmpty && asked.any listedClasses.contains then return rows
  let isNew (variant : Variant) :=
    variant.slots.any (· matches .drawn .. | .usual _) || rows.all (·.key != variant.key)
  return rows ++ (← usualVariantsOf models parameters statement most).filter isNew

end Pycheck
