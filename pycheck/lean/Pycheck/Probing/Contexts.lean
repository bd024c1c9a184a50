module

public import Pycheck.Probing.Source

/-!
# Examples, and the goals at a `sorry`

Lean keeps neither, so they are read from a command's info trees. Each is a proposition in a local
context, which is closed here.
-/

public section

open Lean Meta Elab

namespace Pycheck

/-- A type in a local context, as the elaborator saw it. -/
structure Sighting where
  stx : Syntax
  /-- The innermost first. An outer one knows more of what was still to be inferred. -/
  contexts : List ContextInfo
  lctx : LocalContext
  type : Expr

structure Example extends Sighting where
  /-- The variable by which its body could refer to it. -/
  self : FVarId
  /-- The declaration that Lean checked and then forgot, with its environment. -/
  checked : Option (Environment × ConstantInfo) := none

structure Sightings where
  examples : Array Example := #[]
  /-- The last example's declaration. Lean shows it just before it shows whose it is. -/
  declared : Option (Environment × ConstantInfo) := none
  gaps : Array Sighting := #[]
  /-- The value of each declaration, as it was written; not that of a `where` in one. -/
  bodies : Array Syntax := #[]

def isExampleName : Name → Bool
  | .str _ "_example" => true
  | _ => false

def Sightings.noteExample (found : Sightings) (contexts : List ContextInfo) (command : Syntax)
    (lctx : LocalContext) : Sightings :=
  match lctx.findFromUserName? `_example with
  | some self =>
    if found.examples.back?.any (·.self == self.fvarId) then found else
      let stx := (command.find? (·.isOfKind ``Parser.Command.example)).getD command
      let seen := { stx, contexts, lctx, type := self.type, self := self.fvarId }
      { found with examples := found.examples.push seen }
  | none => found

def Sightings.noteTerm (found : Sightings) (contexts : List ContextInfo) (info : TermInfo) : Sightings :=
  match info.expr, contexts, info.expectedType? with
  | .const name _, context :: _, _ =>
    if !info.isBinder || !isExampleName name.eraseMacroScopes then found else
      { found with declared := (context.env.find? name).map (context.env, ·) }
  | .fvar self, _, _ =>
    if !info.isBinder || found.examples.back?.all (·.self != self) then found else { found with
      examples := found.examples.modify (found.examples.size - 1) ({ · with checked := found.declared })
      declared := none }
  | _, _, some type =>
    if !info.stx.isOfKind ``Parser.Term.sorry then found
    else { found with gaps := found.gaps.push { stx := info.stx, contexts, lctx := info.lctx, type } }
  | _, _, _ => found

/-- Inside `grind =>`, a `sorry` closes its goal without a term. -/
def Sightings.noteTactic (found : Sightings) (contexts : List ContextInfo) (info : TacticInfo) : Sightings :=
  if !info.stx.isOfKind ``Parser.Tactic.Grind.sorry then found else
    match contexts, info.goalsBefore.head?.bind info.mctxBefore.findDecl? with
    | context :: _, some goal =>
      let contexts := { context with mctx := info.mctxBefore } :: contexts
      { found with gaps := found.gaps.push { stx := info.stx, contexts, lctx := goal.lctx, type := goal.type } }
    | _, _ => found

partial def sight (contexts : List ContextInfo) (command : Syntax) (found : Sightings) :
    InfoTree → Sightings
  | .context more tree =>
    sight ((more.mergeIntoOuter? contexts.head?).toList ++ contexts) command found tree
  | .node info children =>
    let command := if let .ofCommandInfo inner := info then inner.stx else command
    let found := match info with
      | .ofTermInfo term => (found.noteExample contexts command term.lctx).noteTerm contexts term
      | .ofPartialTermInfo term => found.noteExample contexts command term.lctx
      | .ofTacticInfo tactic => found.noteTactic contexts tactic
      | _ => found
    let contexts := match info, contexts with
      -- `grind` forgets what was inferred inside it.
      | .ofTacticInfo tactic, context :: _ =>
        if !tactic.stx.isOfKind ``Parser.Tactic.Grind.have then contexts
        else { context with mctx := tactic.mctxAfter } :: contexts
      | _, _ => contexts
    let inner := children.foldl (sight contexts command) found
    match info with
    | .ofCustomInfo custom =>
      if custom.value.typeName != ``Term.BodyInfo then inner
      else { inner with bodies := found.bodies.push custom.stx }
    | _ => inner
  | .hole _ => found

def Step.sightings (step : Step) : Sightings := step.trees.foldl (sight [] step.stx) {}

/-- A proposition with no free variable. -/
structure Closed where
  type : Expr
  /-- As the editor shows it, without its context. -/
  text : String
  /-- The hypotheses that its context adds. -/
  assumed : Array Name := #[]
  deriving Inhabited

/-- Leave out the variables that nothing mentions, if their types are known to have a value. -/
def closeOver (variables : Array Expr) (type : Expr) : MetaM Expr :=
  variables.foldrM (init := type) fun x body => do
    let declaration ← x.fvarId!.getDecl
    let isIdle ← pure (!body.containsFVar x.fvarId!) <&&> (pure declaration.isLet <||> do
      if ← isProp declaration.type then return false
      withErasedFVars ((variables.toList.dropWhile (· != x)).toArray.map (·.fvarId!)) do
        return (← observing? (do synthInstance (← mkAppM ``Nonempty #[declaration.type]))).isSome)
    if isIdle then return body
    instantiateMVars (← mkForallFVars #[x] body)

def inlining (isKept : Name → Bool) (type : Expr) : CoreM Expr :=
  Core.transform type fun e => do
    let .const name levels := e.getAppFn | return .continue
    if isKept name then return .continue
    let info ← getConstInfo name
    let some value := info.value? (allowOpaque := true) | return .continue
    return .visit (← Core.betaReduce (mkAppN (value.instantiateLevelParams info.levelParams levels) e.getAppArgs))

/-- Write out what only the declaration's own environment has, such as the functions of a `match`. -/
def inlineLost (kept : Environment) : Expr → CoreM Expr := inlining kept.contains

/-- `none` if it is no proposition. `kept` is the environment after its command. -/
def Sighting.close (seen : Sighting) (kept : Environment) (before : Option FVarId := none) :
    IO (Option Closed) := do
  let attempt : MetaM (Option Closed) := do
    let type := (← instantiateMVars seen.type).cleanupAnnotations
    unless ← isProp type do return none
    let visible := (← getLCtx).foldl (·.push ·) #[] |>.takeWhile (some ·.fvarId != before)
    let variables := (visible.filter (!·.isAuxDecl)).map (·.toExpr)
    let closed ← inlineLost kept (← closeOver variables type)
    return some {
      type := closed, text := (← ppExpr type).pretty 10000
      assumed := ← (← variables.filterM isProof).mapM (·.fvarId!.getUserName) }
  let mut found := none
  for context in seen.contexts do
    if let .ok closed ← (context.runMetaM seen.lctx attempt).toBaseIO then
      found := closed
      if closed.any (!·.type.hasMVar) then break
  return found

/-- With a whole proof, it has just the variables of its section that Lean gave it. -/
def Example.close (seen : Example) (kept : Environment) : IO (Option Closed) := do
  let some closed ← seen.toSighting.close kept seen.self | return none
  let (some (env, info), context :: _) := (seen.checked, seen.contexts) | return closed
  if (info.value? (allowOpaque := true)).all (·.hasSorry) then return closed
  return some { text := closed.text, type := ← { context with env }.runCoreM (inlineLost kept info.type) }

end Pycheck
