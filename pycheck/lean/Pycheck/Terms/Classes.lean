module

public import Pycheck.Terms.Erasure

/-! # A variable of a class, taken apart into variables for its data and hypotheses for its laws -/

public section

open Lean Meta

namespace Pycheck

/-- Whether a variable of this type is a type, or a family of them. Propositions are values. -/
def isTypeVariable (type : Expr) : MetaM Bool :=
  forallTelescopeReducing type fun _ result => return result.isSort && !result.isProp

def hasTypeVariable (statement : Expr) : MetaM Bool :=
  forallTelescope statement fun xs _ => xs.anyM fun x => do isTypeVariable (← inferType x)

/-- The constructor of a class at its parameters, unless all its instances are equal. -/
def constructorOf? (type : Expr) : MetaM (Option Expr) := do
  let type ← whnfR type
  let .const name levels := type.getAppFn | return none
  let env ← getEnv
  if !isDictionary env name || isUniqueClass name || (← isProp type) then return none
  return mkAppN (mkConst (getStructureCtor env name).name levels) type.getAppArgs

/-- Whether a class is a few values and functions, of which any choice is an instance. -/
partial def isLawless (type : Expr) : MetaM Bool := do
  let some constructor ← constructorOf? type | return false
  forallTelescope (← inferType constructor) fun fields _ => fields.allM fun x => do
    let field ← inferType x
    if (← isProp field) || (← isTypeVariable field) || (← hasTypeVariable field) then return false
    if (← isClass? field).isSome then isLawless field else return true

def modelledMark := `modelled

/-- Marks the leading binders whose types mention the variable `index`, which gets a model. -/
def markModelled (statement : Expr) (index := 0) : Expr :=
  match statement with
  | .forallE name type body info =>
    let isNew := type.hasLooseBVar index && (annotation? modelledMark type).isNone
    let type := if isNew then mkAnnotation modelledMark type else type
    .forallE name type (markModelled body (index + 1)) info
  | .letE name type value body nondep =>
    .letE name type value (markModelled body (index + 1)) nondep
  | .mdata _ inner => markModelled inner index
  | _ => statement

/-- Whether a later binder leaves the instance `index` no choice but equality. -/
def isPinned (statement : Expr) (index := 0) : Bool :=
  match statement with
  | .forallE _ type body _ =>
    (type.cleanupAnnotations.isAppOf ``LawfulBEq && type.hasLooseBVar index)
      || isPinned body (index + 1)
  | _ => false

/--
`∀ fields, body ⟨fields⟩`, and the text of that instance with `□` for each field.
The fields are named after `name`.
-/
def overFields (name : Name) (constructor body : Expr) (isModelled : Bool) :
    MetaM (Expr × String) := do
  forallTelescope (← inferType constructor) fun fields _ => do
    let mut statement := body.instantiate1 (mkAppN constructor fields)
    for x in fields.reverse do
      let field ← x.fvarId!.getDecl
      let type := if isModelled then mkAnnotation modelledMark field.type else field.type
      let fullName := name.eraseMacroScopes ++ field.userName.eraseMacroScopes
      statement := .forallE fullName type (statement.abstract #[x]) field.binderInfo
    let holes := fields.toList.map fun _ => "□"
    if ← fields.allM fun x => return (← x.fvarId!.getBinderInfo).isExplicit then
      return (statement, s!"⟨{", ".intercalate holes}⟩")
    let head := privateToUserName constructor.getAppFn.constName!
    let parameters := constructor.getAppArgs.toList.map fun _ => "_"
    return (statement, " ".intercalate (s!"@{head}" :: parameters ++ holes))

end Pycheck
