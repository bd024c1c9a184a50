module

public import Pycheck.Terms.Encoding

/-! # The definitions that a term needs, from whichever library they are in -/

public section

open Lean Meta

namespace Pycheck

def rightSide (equation : Name) : MetaM (Option Expr) := do
  forallTelescope (← getConstInfo equation).type fun xs statement =>
    statement.eq?.mapM fun (_, _, right) => mkLambdaFVars xs right

/-- Whether `equation` says what `name` is at all of its parameters, and so is no special case. -/
def reveals (name equation : Name) : MetaM Bool := do
  let some info := (← getEnv).find? equation | return false
  forallTelescope info.type fun xs statement =>
    return statement.eq?.any fun (_, left, _) => left.isAppOf name && left.getAppArgs == xs

/-- A definition's value; for a recursive one, the right side of its unfolding equation. -/
def bodyOf (info : ConstantInfo) : MetaM (Option Expr) := do
  let .defnInfo definition := info | return none
  let env ← getEnv
  if info.isUnsafe || info.isPartial || (← isProp info.type) then return none
  -- Mathlib's `irreducible_def` hides the value in an opaque constant, and proves this equation.
  if definition.value.getUsedConstants.any fun c => c.eraseMacroScopes.isStr
      && c.eraseMacroScopes.getString! == "wrapped" then
    if let some equation ← (["_def", "_def'"].map info.name.appendAfter).findM? (reveals info.name) then
      return ← rightSide equation
  -- A `module` is not given the equations of what it imports.
  if !isOwn env info.name || (env.header.isModule && env.isImportedConst info.name) then
    -- Proving the equation takes far longer than reading what it will say.
    if let some written := Elab.Structural.eqnInfoExt.find? env info.name then return written.value
    if let some written := Elab.WF.eqnInfoExt.find? env info.name then return written.value
  unless ← isRecursiveDefinition info.name do return definition.value
  (← getUnfoldEqnFor? info.name).bindM rightSide

/-- A function of the parameters of `name` that are kept. -/
def encodeOver (name : Name) (body : Array Expr → Array Expr → EncodeM Nat) : EncodeM Nat := do
  forallTelescope (← getConstInfo name).type fun xs _ => do
    let bind (pair : Expr × Parameter) (rest : Array Expr → EncodeM Nat) scope : EncodeM Nat := do
      match pair.2.role with
      | .erased => rest scope
      | .dictionary => node "given" "" #[← node "erased", ← rest (scope.push pair.1)]
      | .value => encodeFunction scope pair.1 rest
    let function := (xs.zip (← parameters name)).foldr bind (body xs)
    function #[]

def encodeAll (operator empty : Name) (parts : Array Nat) : EncodeM Nat := do
  let some last := parts.back? | constant empty
  parts.pop.foldrM (fun part rest => applied operator #[part, rest]) last

/--
When a constructor gives a value of `type xs`. For a proposition, that is `∃ data, equations of
the indices ∧ premises`; for any other type, `∀ fields, equations`.
-/
def encodeShape (type : InductiveVal) (xs scope : Array Expr) (isStatement : Bool)
    (constructor : Name) : EncodeM Nat := do
  let given := xs.extract 0 type.numParams
  let shape ← instantiateForall (← getConstInfo constructor).type given
  forallTelescope shape fun fields result => do
    let equations ← ((xs.zip result.getAppArgs).extract type.numParams xs.size).filterMapM
      fun (index, value) => do if ← isProof index then pure none else some <$> mkEqHEq index value
    let premises ← (← fields.filterM (isProof ·)).mapM (inferType ·)
    let last scope : EncodeM Nat := do
      encodeAll ``And ``True (← (if isStatement then equations ++ premises else equations).mapM
        (encode scope ·.cleanupAnnotations))
    let bind (pair : Expr × Parameter) (rest : Array Expr → EncodeM Nat) scope : EncodeM Nat := do
      let (x, field) := pair
      let domain := (← inferType x).cleanupAnnotations
      if field.role == .erased then
        if domain.isAppOf `Fintype then
          let finite ← encode scope (← mkAppM `Finite #[domain.appArg!])
          if isStatement then applied ``And #[finite, ← rest scope]
          else node "implies" "" #[finite, ← rest scope]
        else if isStatement || !(← isProp domain) then rest scope
        else node "implies" "" #[← encode scope domain, ← rest scope]
      else if isStatement then applied ``Exists #[← encode scope domain, ← encodeFunction scope x rest]
      else node "forall" (binderName field.name) #[← encode scope domain, ← rest (scope.push x)]
    let statement := (fields.zip (← fieldsOf constructor)).foldr bind last
    statement scope

/-- The constructor's name, those of its fields, and whether it holds a value of its own type. -/
def describeConstructor (type : InductiveVal) (constructor : Name) : EncodeM Json := do
  let env ← getEnv
  forallTelescope (← getConstInfo constructor).type fun xs _ => do
    let fields := xs.extract type.numParams xs.size
    let names ← (fields.zip (← fieldsOf constructor)).filterMapM fun (x, field) => do
      match field.role with
      | .erased => return none
      | .value => return some (binderName field.name)
      | .dictionary =>
        let isParent := isStructure env type.name && (isSubobjectField? env type.name field.name).isSome
        let isAlike := (← inferType x).getAppArgs == xs.extract 0 type.numParams
        return some (toJson (if isParent && isAlike then "[parent]" else "[instance]"))
    let isRecursive ← fields.anyM fun x => return (← inferType x).getUsedConstants.any type.all.contains
    return Json.arr #[toString constructor, toJson names, isRecursive]

def inductiveFields (type : InductiveVal) : EncodeM (List (String × Json)) := do
  let owner ← openedType type.name
  let isStatement := type.type.getForallBody.isProp
  let constructors ← type.ctors.mapM (describeConstructor type)
  if !isStatement && isDictionary (← getEnv) type.name then
    return [("constructors", toJson constructors), ("class", true)]
  let body ← encodeOver type.name fun xs scope => do
    let shapes ← type.ctors.toArray.mapM (encodeShape type xs scope isStatement)
    if isStatement then encodeAll ``Or ``False shapes else node "constructors" "" (#[owner] ++ shapes)
  return ("body", toJson body) :: if isStatement then [] else [("constructors", toJson constructors)]

/-- Nothing that takes or gives one of these can be computed, and their theories are large. -/
def isAnalytic (info : ConstantInfo) : Bool :=
  info.type.getUsedConstants.any
    [`UniformSpace, `MeasurableSpace, `Filter, `CauSeq, `Bornology].contains

def givesType (info : ConstantInfo) : Bool :=
  info.type.getForallBody.isSort && !info.type.getForallBody.isProp

def definitionFields (info : ConstantInfo) : EncodeM (List (String × Json)) := do
  if (← read).inLibrary && isAnalytic info then return []
  let body (position : Nat) := [("body", toJson position)]
  match info with
  | .inductInfo type => inductiveFields type
  | .ctorInfo constructor =>
    body <$> encodeOver info.name fun _ scope => do
      let count := ((← fieldsOf info.name).filter (·.role != .erased)).size
      let fields ← (scope.extract (scope.size - count) scope.size).mapM (encode scope)
      node "make" (toJson constructor.cidx) (#[← openedType constructor.induct] ++ fields)
  | .recInfo recursor =>
    body <$> encodeOver info.name fun xs scope =>
      encodeCases scope recursor (mkAppN (mkConst info.name (info.levelParams.map .param)) xs)
  | _ =>
    let some value ← bodyOf info | return []
    let isSynonym := givesType info && !(← isReducible info.name)
    return body (← encode #[] value) ++ if isSynonym then [("synonym", toJson true)] else []

/-- One term that cannot be encoded must not cost the others theirs. -/
def withTable (setting : Setting) (fields : EncodeM (List (String × Json)))
    (otherwise : String → List (String × Json)) : MetaM (List (String × Json)) :=
  let attempt := do
    let (found, table) ← (fields.run setting).run {}
    return if table.nodes.isEmpty then found else ("terms", toJson table.nodes) :: found
  withCurrHeartbeats <| withTheReader Core.Context ({ · with maxRecDepth := 4096 }) <|
    tryCatchRuntimeEx attempt fun cause => return otherwise (← cause.toMessageData.toString)

def unreadable (field cause : String) : List (String × Json) :=
  [(field, toJson 0), ("terms", toJson [["foreign", s!"a term that Lean cannot export ({cause})"]])]

/-- A closed term, as `terms` and the position `body` among them. -/
def exportTerm (exporter : Exporter) (e : Expr) : MetaM Json := do
  let e ← instantiateMVars e
  Json.mkObj <$> withTable { exporter } (return [("body", toJson (← encode #[] e))]) (unreadable "body")

/-- What a constant means. It has no `body` if it is opaque, or of no use to the evaluator. -/
def exportDefinition (exporter : Exporter) (name : Name) (isAsked := false) : MetaM Json := do
  let own := isOwn (← getEnv) name
  let fields ← withTable { exporter, inLibrary := !own } (do
      let info ← getConstInfo name
      -- A topology can be unfolded on a finite type, but a record would hold all of its theory.
      if !own && !isAsked && info.type.getUsedConstants.contains `TopologicalSpace then return []
      definitionFields info)
    fun _ => []
  let isType := ((← getEnv).find? name).any givesType
  let flags := [("own", own), ("type", isType)].filter (·.2) |>.map (·.1, toJson true)
  return Json.mkObj (("name", toJson (toString name)) :: flags ++ fields)

/-- The constant that an exported term spells in this way. -/
def nameOf (exporter : Exporter) (text : String) : IO Name :=
  return (← exporter.get).names.getD text text.toName

/-- All that the terms exported so far rest on, but for `known` and what was returned before. -/
def exportNeeded (exporter : Exporter) (known : Name → Bool := fun _ => false) :
    MetaM (Array Json) := do
  let mut entries := #[]
  repeat
    let names ← exporter.modifyGet fun memory => (memory.pending, { memory with pending := #[] })
    if names.isEmpty then break
    entries := entries ++ (← (names.filter (!known ·)).mapM (exportDefinition exporter))
  return entries

/-- The fields `type`, `body` and `terms` of a declaration's line in the record. -/
def termFields (exporter : Exporter) (info : ConstantInfo) : MetaM (List (String × Json)) :=
  let fields := do
    let type ← encodeSignature #[] info.type
    let body ← if (← getEnv).isProjectionFn info.name then pure none else bodyOf info
    return [("type", toJson type), ("body", toJson (← body.mapM (encode #[])))]
  withTable { exporter } fields (unreadable "type")

end Pycheck
