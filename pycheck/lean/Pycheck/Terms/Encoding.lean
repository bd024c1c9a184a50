module

public import Pycheck.Terms.Erasure

/-! # Terms, as the evaluator reads them. `pycheck/lean/terms.py` describes the nodes. -/

public section

open Lean Meta

namespace Pycheck

/-- Whose an instance is. One that is built from others has the greatest of their origins. -/
inductive Origin where
  | library
  | derived
  | own
  deriving BEq, Inhabited

def Origin.join : Origin → Origin → Origin
  | .own, _ | _, .own => .own
  | .library, other => other
  | .derived, _ => .derived

def Origin.text : Origin → String
  | .library => "library"
  | .derived => "derived"
  | .own => "own"

/-- The distinct nodes of one declaration's terms. A node refers to earlier nodes by position. -/
structure Table where
  nodes : Array Json := #[]
  positions : Std.HashMap String Nat := {}
  encoded : Std.HashMap (ExprStructEq × Nat) Nat := {}
  origins : Std.HashMap (Expr × Expr) Origin := {}

structure Setting where
  exporter : Exporter
  /-- In a library's definition, nothing reads the names and types of a function's variables. -/
  inLibrary : Bool := false

abbrev EncodeM := ReaderT Setting <| StateRefT Table MetaM

def node (kind : String) (data : Json := "") (parts : Array Nat := #[]) : EncodeM Nat := do
  let json := Json.arr (#[toJson kind, data] ++ parts.map toJson)
  let key := json.compress
  if let some position := (← get).positions[key]? then return position
  modifyGet fun table => (table.nodes.size,
    { table with nodes := table.nodes.push json
                 positions := table.positions.insert key table.nodes.size })

def constant (name : Name) : EncodeM Nat := do
  let text := toString name
  (← read).exporter.modify fun memory =>
    if memory.names.contains text then memory
    else { memory with names := memory.names.insert text name, pending := memory.pending.push name }
  node (if isOwn (← getEnv) name then "own" else "const") text

def call (function : Nat) (arguments : Array Nat) : EncodeM Nat :=
  if arguments.isEmpty then pure function else node "app" "" (#[function] ++ arguments)

def applied (name : Name) (arguments : Array Nat) : EncodeM Nat := do
  call (← constant name) arguments

/-- A branch that Lean has proved is never taken. -/
def unreachable : EncodeM Nat := do node "cases" "" #[← node "erased", ← node "erased"]

def binderName (name : Name) : Json := toString name.eraseMacroScopes

def parameters (name : Name) : EncodeM (Array Parameter) := do
  parametersOf (← read).exporter name

def fieldsOf (constructor : Name) : EncodeM (Array Parameter) := do
  let all ← parameters constructor
  return all.extract (← getConstInfoCtor constructor).numParams all.size

/-- The name of a type that is being taken apart or built. -/
def openedType (name : Name) : EncodeM Nat := do
  if isSealed (← getEnv) name || name == `Fintype then throwError "it looks inside `{name}`"
  constant name

partial def originOf (scope : Array Expr) (expected value : Expr) : EncodeM Origin := do
  if let some known := (← get).origins[(expected, value)]? then return known
  let exporter := (← read).exporter
  let found ← if !(← fits exporter expected value) then pure Origin.own else
    lambdaTelescope value.cleanupAnnotations fun _ value => do
      let name ← match value.getAppFn with
        | .const name _ => pure name
        | x@(.fvar _) => return if scope.contains x then .derived else .library
        | _ => return .own
      if name == ``inferInstance && value.getAppNumArgs == 2 then
        return ← originOf scope value.appFn!.appArg! value.appArg!
      unless ← isLibraryInstance exporter name do return .own
      let mut origin := Origin.library
      let mut type ← inferType value.getAppFn
      for argument in value.getAppArgs, parameter in ← parameters name do
        let .forallE _ domain rest _ := type | return .own
        if parameter.role == .dictionary then origin := origin.join (← originOf scope domain argument)
        type := rest.instantiate1 argument
      return origin
  modify fun table => { table with origins := table.origins.insert (expected, value) found }
  return found

/-- The evaluator always has this arithmetic, so its instances would only lengthen the record. -/
def isPlainArithmetic (name : Name) (expected : Expr) : Bool :=
  [``OfNat.ofNat, ``HAdd.hAdd, ``HSub.hSub, ``HMul.hMul, ``HDiv.hDiv, ``HPow.hPow, ``Neg.neg,
    ``LE.le, ``LT.lt, ``Nat.cast, ``Int.cast].contains name
  && expected.getAppArgs.all fun a => a.isRawNatLit || [``Nat, ``Int, ``Rat].any a.isConstOf

/-- Definitions that only choose a branch. They are inlined, so that the others are not run. -/
def onlyBranches (env : Environment) (name : Name) : Bool :=
  isMatcherCore env name || isCasesOnRecursor env name
    || (name.isStr && name.getString!.startsWith "_sparseCasesOn")

def isNoConfusion (name : Name) : Bool := name.isStr && name.getString! == "noConfusion"

def withMoreArguments (e : Expr) (count : Nat) : MetaM Expr := do
  forallBoundedTelescope (← inferType e) count fun xs _ => do
    unless xs.size == count do throwError "function expected in {e}"
    mkLambdaFVars xs (mkAppN e xs)

def unfoldHead (e : Expr) : MetaM Expr := do
  let .const name levels := e.getAppFn | return e
  return (← instantiateValueLevelParams (← getConstInfo name) levels).beta e.getAppArgs

mutual

/-- Encode `e`, where `scope` holds the bound variables that were not erased. -/
partial def encode (scope : Array Expr) (e : Expr) : EncodeM Nat := do
  let key := (ExprStructEq.mk e, if e.hasFVar then scope.size else 0)
  if let some position := (← get).encoded[key]? then return position
  let position ← withIncRecDepth (encodeFresh scope e)
  modify fun table => { table with encoded := table.encoded.insert key position }
  return position

partial def encodeFresh (scope : Array Expr) (e : Expr) : EncodeM Nat := do
  match e with
  | .mdata _ inner => encode scope inner
  | .lit (.natVal n) => node "nat" (toString n)
  | .lit (.strVal s) => node "str" s
  | .sort level => node "sort" (if level.normalize.isZero then "Prop" else "Type")
  | .fvar _ =>
    match scope.idxOf? e with
    | some i => node "var" (toJson (scope.size - 1 - i))
    | none => node "erased"
  | .proj owner i value =>
    let some constructor := (← getConstInfoInduct owner).ctors.head? | throwError "empty {owner}"
    let earlier := ((← fieldsOf constructor).extract 0 i).filter (·.role != .erased)
    node "field" (toJson earlier.size) #[← openedType owner, ← encode scope value]
  | .const .. | .app .. => encodeApp scope e
  | .letE name type value body _ =>
    -- An instance is inlined, so that it is judged wherever it is used.
    if (← roleOf type) != .value then return ← encode scope (body.instantiate1 value)
    let bound ← encode scope value
    withLetDecl name type value fun x => do
      node "let" (binderName name) #[bound, ← encode (scope.push x) (body.instantiate1 x)]
  | .lam name type body info =>
    withLocalDecl name info type fun x => do
      let rest scope := encode scope (body.instantiate1 x)
      match ← roleOf type with
      | .erased => rest scope
      | .dictionary => node "given" "" #[← node "erased", ← rest (scope.push x)]
      | .value => encodeFunction scope x rest
  | .forallE name type body info =>
    let isStatement ← isProp e
    let type := type.cleanupAnnotations
    withLocalDecl name info type fun x => do
      let rest scope := encode scope (body.instantiate1 x)
      let assuming condition := do node "implies" "" #[← encode scope condition, ← rest scope]
      match ← roleOf type, isStatement with
      | .erased, false =>
        -- A function of a proof is held as its value, which means nothing if there is no proof.
        if !(← isProp type) then rest scope else
          let anything ← applied ``Squash #[← constant ``Unit]
          applied ``ite #[← node "sort" "Type", ← encode scope type, ← rest scope, anything]
      | .erased, true =>
        if ← isProp type then assuming type
        else if type.isAppOfArity `Fintype 1 && (← getEnv).contains `Finite then
          assuming (← mkAppM `Finite #[type.appArg!])
        else rest scope
      -- A statement about every instance is more than one about the library's.
      | .dictionary, true =>
        let className := (← isClass? type).getD .anonymous
        if !listedClasses.contains className then node "foreign" (toString className)
        else node "forall" (binderName name) #[← encode scope type, ← rest (scope.push x)]
      | _, _ =>
        node (if isStatement then "forall" else "arrow") (binderName name)
          #[← encode scope type, ← rest (scope.push x)]
  | .bvar _ | .mvar _ => throwError "unexpected loose variable in {e}"

partial def encodeFunction (scope : Array Expr) (x : Expr) (body : Array Expr → EncodeM Nat) :
    EncodeM Nat := do
  let type ← inferType x
  if (← read).inLibrary || (← isProp type) then
    return ← node "fun" "" #[← node "erased", ← body (scope.push x)]
  node "fun" (binderName (← x.fvarId!.getUserName))
    #[← encode scope type.cleanupAnnotations, ← body (scope.push x)]

partial def encodeInstance (scope : Array Expr) (expected value : Expr) : EncodeM Nat := do
  let origin ← originOf scope expected value
  let mut parts := #[← encode scope value]
  if let .app (.const ..) carrier := expected.cleanupAnnotations then
    if origin != .own && (← isType carrier) then parts := parts.push (← encode scope carrier)
  node "instance" origin.text parts

partial def encodeApp (scope : Array Expr) (e : Expr) : EncodeM Nat := do
  let .const name _ := e.getAppFn | do
    let function := e.getAppFn.consumeMData
    if function.isLambda || e.getAppFn.isMData then return ← encode scope (function.beta e.getAppArgs)
    call (← encode scope function) (← encodeArguments scope e #[])
  let env ← getEnv
  let info ← getConstInfo name
  let declared ← parameters name
  let arguments := e.getAppArgs
  let buildsClass := if let .ctorInfo c := info then isDictionary env c.induct else false
  -- A call gets all its instances, so that they are judged together, and all that may be proofs.
  let takesProofs ← (declared.zip arguments).anyM fun (parameter, argument) =>
    pure parameter.mayBeProposition <&&> isProp argument
  let isWhole := buildsClass || takesProofs || info matches .recInfo _ || onlyBranches env name
  let needed := if isWhole then declared.size
    else (declared.zipIdx.filter (·.1.role == .dictionary)).back?.elim 0 (·.2 + 1)
  if arguments.size < needed then
    return ← encode scope (← withMoreArguments e (needed - arguments.size))
  if isMatcherCore env name then return ← encode scope (← unfoldHead e)
  if onlyBranches env name then
    let mut inner ← unfoldHead e
    while inner.getAppFn.constName?.any (onlyBranches env) do inner ← unfoldHead inner
    if let some (.recInfo recursor) := inner.getAppFn.constName?.bind env.find? then
      return ← encodeCases scope recursor inner
    return ← encode scope inner
  if isNoConfusion name then
    -- After the equation comes the rest of the branch, unless the constructors differ.
    let some last := declared.zipIdx.filter (·.1.role == .erased) |>.back? | throwError "unexpected {e}"
    let some rest := arguments[last.2 + 1]? | return ← unreachable
    let equations := (← inferType rest).getNumHeadForalls - (← inferType
      (mkAppRange e.getAppFn 0 (last.2 + 2) arguments)).getNumHeadForalls
    return ← forallBoundedTelescope (← inferType rest) equations fun hs _ =>
      encode scope (rest.beta (hs ++ arguments.extract (last.2 + 2) arguments.size))
  if let .recInfo recursor := info then
    unless (← getConstInfoInduct recursor.getMajorInduct).isRec do
      return ← encodeCases scope recursor e
  if e.isAppOfArity ``Exists 2 then
    if ← isProp arguments[0]! then
      return ← withLocalDeclD `h arguments[0]! fun h => do
        applied ``And #[← encode scope arguments[0]!, ← encode scope (arguments[1]!.beta #[h])]
    if arguments[0]!.isAppOfArity `Fintype 1 && env.contains `Finite then
      return ← withLocalDeclD `h arguments[0]! fun h => do
        let finite ← mkAppM `Finite #[arguments[0]!.appArg!]
        applied ``And #[← encode scope finite, ← encode scope (arguments[1]!.beta #[h])]
  -- The caller erases such proofs, and the definition would pass them. Inlined, the two agree.
  let hidesProofs ← (declared.zip arguments).anyM fun (parameter, argument) =>
    pure parameter.mayHideProofs <&&> do isPropFormerType (← inferType argument)
  if hidesProofs then
    if (info matches .defnInfo _) && !(← isRecursiveDefinition name) then
      return ← encode scope (← unfoldHead e)
    return ← node "foreign" s!"`{name}` at a proposition"
  match info, buildsClass with
  | .ctorInfo constructor, true =>
    let fields ← encodeArguments scope e declared (skipped := constructor.numParams)
    node "make" (toJson 0) (#[← openedType constructor.induct] ++ fields)
  | _, _ => call (← constant name) (← encodeArguments scope e declared)

partial def encodeArguments (scope : Array Expr) (e : Expr) (declared : Array Parameter)
    (skipped : Nat := 0) : EncodeM (Array Nat) := do
  let function := e.getAppFn
  let arguments := e.getAppArgs
  let isProposition (i : Nat) : EncodeM Bool :=
    if declared[i]!.mayBeProposition then isProp arguments[i]! else pure false
  let mut parts := #[]
  let mut type ← inferType function
  for argument in arguments, i in [0:arguments.size] do
    let .forallE _ expected rest _ ← if type.isForall then pure type else whnfD type
      | do
        -- A branch of a `match` may know that a variable is a function, though its type does not say.
        unless function.isFVar do throwError "function expected in {e}"
        match ← roleOf (← inferType argument) with
        | .erased => continue
        | .dictionary => throwError "function expected in {e}"
        | .value => parts := parts.push (← encode scope argument); continue
    type := rest.instantiate1 argument
    if i < skipped then continue
    match ← declared[i]?.elim (roleOf expected) (pure ·.role), declared[i]? with
    | .erased, _ => pure ()
    | .dictionary, _ =>
      unless function.constName?.any (isPlainArithmetic · expected)
          && (← originOf scope expected argument) == .library do
        parts := parts.push (← encodeInstance scope expected argument)
    | .value, none => parts := parts.push (← encode scope argument)
    | .value, some parameter =>
      if ← pure parameter.mayBeProof <&&> isProp expected then
        parts := parts.push (← node "erased")
      else if ← isProposition i then
        -- In the place of a type, a proposition is the type of its proofs, which are all `()`.
        let predicate := mkLambda `h .default (mkConst ``Unit) argument
        parts := parts.push (← encode scope (← mkAppM ``Subtype #[predicate]))
      else if ← parameter.domain.elim (pure false) isProposition then
        parts := parts.push <| ← withLocalDeclD `h arguments[parameter.domain.get!]! fun h =>
          encodeFunction scope h (encode · (argument.beta #[h]))
      else parts := parts.push (← encode scope argument)
  return parts

/-- One step of a recursor: a branch for each constructor, as a function of its fields. -/
partial def encodeCases (scope : Array Expr) (recursor : RecursorVal) (e : Expr) : EncodeM Nat := do
  let arguments := e.getAppArgs
  let major := arguments[recursor.getMajorIdx]!
  let majorType ← whnfD (← inferType major)
  let .const owner levels := majorType.getAppFn | throwError "no inductive type in {e}"
  let typeArguments := majorType.getAppArgs.extract 0 (← getConstInfoInduct owner).numParams
  let isProof ← isProp majorType
  let branches ← recursor.rules.toArray.mapM fun rule => do
    let constructor := mkAppN (mkConst rule.ctor levels) typeArguments
    forallBoundedTelescope (← inferType constructor) rule.nfields fun fields _ => do
      let roles ← fieldsOf rule.ctor
      let kept := (fields.zip roles).filterMap fun (x, p) => if p.role == .erased then none else x
      -- The data in a proof are among its indices.
      let indices := majorType.getAppArgs
      let stated := (← inferType (mkAppN constructor fields)).getAppArgs
      let values := if !isProof then fields else
        fields.map fun x => ((stated.idxOf? x).bind (indices[·]?)).getD x
      let step := rule.rhs.instantiateLevelParams recursor.levelParams e.getAppFn.constLevels!
      let before := arguments.extract 0 recursor.getFirstIndexIdx
      let after := arguments.extract (recursor.getMajorIdx + 1) arguments.size
      let body := (mkAppN (step.beta (before ++ values)).headBeta after).headBeta
      let bind (x : Expr) (rest : Array Expr → EncodeM Nat) (scope : Array Expr) :=
        encodeFunction scope x rest
      let branch := (if isProof then #[] else kept).foldr bind (fun scope => encode scope body)
      branch scope
  if isProof then
    return ← branches[0]?.elim unreachable pure
  let subject := if owner == ``Decidable then typeArguments[0]! else major
  node "cases" "" (#[← openedType (if owner == ``Decidable then ``Bool else owner),
    ← encode scope subject] ++ branches)

end

/-- The type of a declaration, without its instances: a caller that has none gets the library's. -/
partial def encodeSignature (scope : Array Expr) (type : Expr) : EncodeM Nat := do
  let .forallE name domain body info := type | encode scope type
  if ← isProp type then return ← encode scope type
  withLocalDecl name info domain fun x => do
    if (← roleOf domain) != .value then return ← encodeSignature scope (body.instantiate1 x)
    node "arrow" (binderName name)
      #[← encode scope domain.cleanupAnnotations, ← encodeSignature (scope.push x) (body.instantiate1 x)]

end Pycheck
