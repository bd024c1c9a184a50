import Lean.Meta.Sorry
import Pycheck.Gate.Declarations

/-!
# A declaration spelt out whole

The recorded terms leave out what evaluation does not need. These texts leave out only what varies
while a declaration stays the same: macro scopes, metadata and the names of generated lemmas. The
record keeps the SHA-256 of each.
-/

open Lean

namespace Pycheck

structure Spelling where
  /-- One for each distinct subterm, which later lines cite by its number. -/
  lines : Array String := #[]
  byLine : Std.HashMap String Nat := {}
  byTerm : ExprStructMap Nat := {}
  /-- The generated constants that were met, such as the inner function of a recursion. -/
  generated : Array ConstantInfo := #[]

def Project.generated? (project : Project) (name : Name) : Option ConstantInfo := do
  guard (project.repeated.contains name)
  guard (declRangeExt.find? (level := .server) project.env name).isNone
  project.env.find? name

def subterms (term : Expr) : List Expr :=
  match term with
  | .app function argument =>
    -- The last argument of a `sorry` is its place in the source.
    if term.isAppOfArity ``sorryAx 3 && (Meta.isLabeledSorry? term).isSome then [function]
    else [function, argument]
  | .lam _ type body _ | .forallE _ type body _ => [type, body]
  | .letE _ type value body _ => [type, value, body]
  | .mdata _ inner | .proj _ _ inner => [inner]
  | _ => []

def nodeLabel (project : Project) : Expr → String
  | .bvar index => s!"var {index}"
  | .sort level => s!"sort {level}"
  | .const name levels =>
    if project.generated? name matches some (.thmInfo _) then "lemma" else s!"const {name} {levels}"
  | .lam name _ _ brackets => s!"fun {name.eraseMacroScopes} {brackets.toUInt64}"
  | .forallE name _ _ brackets => s!"forall {name.eraseMacroScopes} {brackets.toUInt64}"
  | .letE name .. => s!"let {name.eraseMacroScopes}"
  | .lit (.natVal number) => s!"nat {number}"
  | .lit (.strVal text) => s!"str {text.quote}"
  | .proj name index _ => s!"field {name} {index}"
  | _ => "app"

/-- The number of a term's line. It does not recurse, as a long list is a deep term. -/
def spellTerm (project : Project) (root : Expr) : StateM Spelling Nat := do
  let mut pending := [root]
  repeat
    let term :: rest := pending | break
    if (← get).byTerm.contains term then
      pending := rest
      continue
    let parts := subterms term
    let missing ← parts.filterM fun part : Expr => return !(← get).byTerm.contains part
    pending := if missing.isEmpty then rest else missing ++ pending
    if !missing.isEmpty then continue
    let numbers ← parts.mapM fun part : Expr => return (← get).byTerm.getD part 0
    let number ← if term.isMData then pure numbers.head! else
      let line := s!"{nodeLabel project term} {numbers}"
      modifyGet fun state => match state.byLine[line]? with
        | some number => (number, state)
        | none => (state.lines.size, { state with
          lines := state.lines.push line, byLine := state.byLine.insert line state.lines.size })
    modify fun state => { state with byTerm := state.byTerm.insert term number }
    if let some info := term.constName?.bind project.generated? then
      unless info matches .thmInfo _ || (← get).generated.any (·.name == info.name) do
        modify fun state => { state with generated := state.generated.push info }
  return (← get).byTerm.getD root 0

/-- What gives a constant its meaning, beyond its type. -/
def contentsOf (env : Environment) (info : ConstantInfo) : List Expr :=
  match info with
  | .defnInfo { value, .. } => [value]
  -- The body of a `partial def` is in its implementation.
  | .opaqueInfo { value, .. } =>
    let implementations := (Compiler.getImplementedBy? env info.name).toList
      ++ [Compiler.mkUnsafeRecName info.name].filter env.contains
    value :: implementations.map mkConst
  | .inductInfo { ctors, .. } => ctors.map mkConst
  | _ => []

/-- These terms, and all that Lean generated for them. -/
def spell (project : Project) (terms : List Expr) : String :=
  let all : StateM Spelling String := do
    let mut roots := #[← terms.mapM (spellTerm project)]
    repeat
      let some info := (← get).generated[roots.size - 1]? | break
      roots := roots.push (← (info.type :: contentsOf project.env info).mapM (spellTerm project))
    return "\n".intercalate (toString roots :: (← get).lines.toList)
  all.run' {}

/-- The texts whose hashes are a declaration's fingerprints: of its type, then of any value. -/
def spellings (project : Project) (info : ConstantInfo) : List String :=
  let contents := contentsOf project.env info
  s!"{info.levelParams}\n{spell project [info.type]}"
    :: if contents.isEmpty then [] else [spell project contents]

end Pycheck
