/-!
The end of a generated file, after its imports. `#sample` restates imported theorems as axioms of
the file, so that `pycheck probe` meets them as it would a user's.
-/

namespace Sample
open Lean Meta Elab

abbrev SampleM := StateRefT StdGen TermElabM

def below (n : Nat) : SampleM Nat := modifyGet (randNat · 0 (n - 1))

def shuffled {α : Type} (items : Array α) : SampleM (Array α) := do
  let mut items := items
  for i in [1:items.size] do items := items.swapIfInBounds i (← below (i + 1))
  return items

/-- Every result of changing one explicit part of `e`. Proofs and types of variables stay. -/
partial def changes (change : Expr → MetaM (Array Expr)) (e : Expr) : MetaM (Array Expr) := do
  if ← isProof e then return #[]
  let mut found ← change e
  match e with
  | .forallE name type body info | .lam name type body info =>
    if ← isProp type then
      found := found ++ (← changes change type).map fun other =>
        if e.isForall then .forallE name other body info else .lam name other body info
    return found ++ (← withLocalDecl name info type fun x => do
      (← changes change (body.instantiate1 x)).mapM (mkBinding' e.isForall x))
  | .app .. =>
    let arguments := e.getAppArgs
    for i in [:arguments.size], parameter in (← getFunInfoNArgs e.getAppFn arguments.size).paramInfo do
      if parameter.isExplicit then
        found := found ++ (← changes change arguments[i]!).map fun other =>
          mkAppN e.getAppFn (arguments.set! i other)
    return found
  | .mdata _ inner => changes change inner
  | _ => return found
where mkBinding' (isForall : Bool) (x body : Expr) :=
  if isForall then mkForallFVars #[x] body else mkLambdaFVars #[x] body

partial def withoutHypothesis : Expr → MetaM (Array Expr)
  | .forallE name type body info => withLocalDecl name info type fun x => do
    let later ← (← withoutHypothesis (body.instantiate1 x)).mapM (mkForallFVars #[x] ·)
    let isFree := !body.hasLooseBVars && !info.isInstImplicit && (← isProp type)
    return if isFree then later.push body else later
  | _ => return #[]

def toAnd (e : Expr) : MetaM (Array Expr) :=
  return if e.isAppOfArity ``Or 2 || e.isAppOfArity ``Iff 2 then
    #[mkAppN (mkConst ``And) e.getAppArgs] else #[]

def reversed (e : Expr) : MetaM (Array Expr) :=
  return if e.isAppOfArity ``LT.lt 4 || e.isAppOfArity ``GT.gt 4 then
    #[mkAppN e.getAppFn (e.getAppArgs.swapIfInBounds 2 3)] else #[]

def otherVariable (e : Expr) : MetaM (Array Expr) := do
  unless e.isFVar do return #[]
  let type ← inferType e
  if type.isSort && !type.isProp then return #[]
  (← getLCtx).getFVars.filterM fun other => return other != e && (← inferType other) == type

/-- At most one of each kind. -/
def mutants (statement : Expr) : SampleM (Array (String × Expr)) := do
  let kinds := #[("dropped", withoutHypothesis), ("and", changes toAnd),
    ("reversed", changes reversed), ("variable", changes otherVariable)]
  kinds.filterMapM fun (kind, make) => do
    let candidates := (← shuffled (← make statement)).extract 0 6
    return (← candidates.findM? fun e => return e != statement && (← isTypeCorrect e)).map (kind, ·)

/-- Texts that may spell a value of this type, in the order in which to try them. -/
def literals (type : Expr) : SampleM (Array String) := do
  let (a, b, c) := (← below 8, ← below 4, ← below 3)
  let entries ← shuffled #["", s!"{a}", s!"{b}, {a}", s!"{c}, {a}, {b}"]
  let between (left right : String) := entries.map (left ++ · ++ right)
  if let .forallE _ _ result _ := type then
    return if result.isProp then #[s!"fun x => x % 2 = {c}"]
      else if result.isConstOf ``Bool then #[s!"fun x => decide (x < {b})"]
      else #[s!"fun x => x + {c}", s!"fun _ => {a}", s!"fun x y => x + {c} ≤ y"]
  match type.getAppFn.constName?.getD .anonymous with
  | ``List => return between "[" "]"
  | ``Array => return between "#[" "]"
  | `Finset | `Multiset | `Set => return (between "{" "}").map fun | "{}" => "∅" | text => text
  | ``Option => shuffled #[s!"some {b}", "none"]
  | ``Bool => shuffled #["true", "false"]
  | ``Nat => return #[s!"{a}"]
  | ``Rat => return #[s!"{a} / {b + 1} - {c}"]
  | _ => return (if c == 0 then #[s!"-{a}"] else #[]).push s!"{a}"

/-- The statement at values of all its variables. Its hypotheses stay. -/
partial def grounded (model : Expr) (e : Expr) : SampleM (Option Expr) := do
  let .forallE name type body info := e.headBeta | return e
  let fill (value : Expr) := grounded model (body.instantiate1 value)
  if type.isSort && !type.isProp then
    return ← if ← isDefEq type (.sort 1) then fill model else pure none
  if ← isProp type then
    return ← withLocalDecl name info type fun h => do (← fill h).mapM (mkForallFVars #[h] ·)
  if info.isInstImplicit then return ← (← synthInstance? type).bindM fill
  for text in ← literals type.cleanupAnnotations do
    let .ok stx := Parser.runParserCategory (← getEnv) `term text | continue
    let value ← (observing? <| Term.withoutErrToSorry do
      let value ← Term.withSynthesize (Term.elabTermEnsuringType stx type)
      if (← Core.getMessageLog).hasErrors then failure else pure value : TermElabM _)
    Core.resetMessageLog
    if let some value := value then return ← fill (← instantiateMVars value)
  return none

/-- Unlike `Kernel.whnf`, a declaration is held to `maxHeartbeats`. -/
def kernelFinds (decision : Expr) (truth : Bool) : MetaM Bool := do
  let (type, value) := (← mkEq decision (toExpr truth), ← mkEqRefl (toExpr truth))
  withoutModifyingEnv <| Option.isSome <$>
    observing? (addDecl (.thmDecl { name := `decided, levelParams := [], type, value }))

/-- A ground instance, and what the kernel makes of its `Decidable` instance. -/
def decided (model : Name) (parameters : List Name) (statement : Expr) :
    SampleM (Option (Expr × Bool)) := do
  let levels ← parameters.mapM fun _ => mkFreshLevelMVar
  let some ground ← grounded (mkConst model) (statement.instantiateLevelParams parameters levels)
    | return none
  let ground ← Core.betaReduce (← instantiateMVars ground)
  if ground.hasMVar then return none
  let decision ← mkDecide ground
  return (← [true, false].findM? (kernelFinds decision ·)).map (ground, ·)

def state (name : Name) (levelParams : List Name) (type : Expr) : SampleM Unit := do
  addDecl (.axiomDecl { name, levelParams, type, isUnsafe := false })
  addDeclarationRangesFromSyntax name (← getRef)

def hasTypeVariable (statement : Expr) : MetaM Bool :=
  forallTelescope statement fun xs _ => xs.anyM fun x => do
    let result := (← inferType x).getForallBody
    return result.isSort && !result.isProp

/-- The theorems that stand in the sources of the modules with these prefixes. -/
def theoremsIn (prefixes : Array Name) : MetaM (Array ConstantInfo) := do
  let env ← getEnv
  let mut found := #[]
  for module in env.header.moduleNames, data in env.header.moduleData do
    if prefixes.any (·.isPrefixOf module) then
      found := found ++ data.constants.filter fun info => info matches .thmInfo _
        && !info.name.isInternal && !env.isProjectionFn info.name
        && (declRangeExt.find? (level := .server) env info.name).isSome
  return found.qsort (·.name.lt ·.name)

/-- States ground instances of a theorem and of its mutants, if Lean can decide one. -/
def stateGround (info : ConstantInfo) : SampleM Nat := do
  let models := if ← hasTypeVariable info.type then [``Nat, ``Int, ``Rat] else [``Nat]
  let some model ← models.findM? (Option.isSome <$> decided · info.levelParams info.type) | return 0
  for (kind, type) in (← mutants info.type).push ("original", info.type) do
    -- Most instances are true, even of a false statement.
    let mut chosen := none
    for _ in [:if kind == "original" then 1 else 4] do
      unless chosen.any (!·.2) do chosen := (← decided model info.levelParams type) <|> chosen
    if let some (ground, truth) := chosen then
      state ((if truth then `True' else `False') ++ info.name |>.str kind) [] ground
  return 1

def restate (mode : String) (info : ConstantInfo) : SampleM Nat := do
  if mode == "ground" then return ← stateGround info
  let altered ← if mode == "mutants" || mode == "real" then mutants info.type else pure #[]
  state (`Theorem ++ info.name) info.levelParams info.type
  for (kind, type) in altered do state (`Mutant ++ info.name |>.str kind) info.levelParams type
  return 1

/-- `mode` is `theorems`, `plain` (those without type variables), `mutants`, `ground`, or `real`:
the plain ones on ℝ or ℂ, with their mutants. -/
elab "#sample " mode:str size:num seed:num prefixes:ident* : command =>
  Command.liftTermElabM <| (StateRefT'.run' · (mkStdGen seed.getNat)) do
    let mut all ← theoremsIn (prefixes.map (·.getId))
    if mode.getString == "real" then
      all := all.filter (·.type.getUsedConstants.any [`Real, `Complex].contains)
    if ["plain", "real"].contains mode.getString then
      all ← all.filterM fun info => not <$> hasTypeVariable info.type
    let mut count := 0
    for info in ← shuffled all do
      if count < size.getNat then
        count := count + (← withCurrHeartbeats <|
          tryCatchRuntimeEx (restate mode.getString info) fun _ => pure 0)
    state (Name.num `Population all.size |>.str "size") [] (mkConst ``True)

end Sample
