module

public import Pycheck.Terms.Classes

/-! # The finite groups, rings and spaces on which a statement about their parts is run -/

public section

open Lean Meta

namespace Pycheck

/-- Row `r` gives the first variable of a family entry `r` of `first`, and others that of `later`. -/
structure Family where
  classes : List Name
  first : List String
  later : List String := first

def cyclicModel (n : Nat) := s!"Multiplicative (ZMod {n})"

def groupFamily : Family where
  classes := [`Group, `CommGroup]
  first := ["Unit", cyclicModel 2, cyclicModel 3, "Equiv.Perm (Fin 3)", cyclicModel 6,
    "Multiplicative (ZMod 2 × ZMod 2)", "DihedralGroup 4", "QuaternionGroup 2", "Equiv.Perm (Fin 4)"]
  later := [cyclicModel 2, "Equiv.Perm (Fin 3)", cyclicModel 3, "Equiv.Perm (Fin 3)", cyclicModel 3,
    cyclicModel 4, cyclicModel 2, "Multiplicative (ZMod 2 × ZMod 2)", "Equiv.Perm (Fin 3)"]

def fieldFamily : Family where
  classes := [`Field, `DivisionRing]
  first := ["ZMod 2", "ZMod 2", "ZMod 3", "ZMod 2", "ZMod 3", "ZMod 2", "ZMod 2", "ZMod 2"]

def ringFamily : Family where
  classes := [`Ring, `CommRing, `Semiring, `CommSemiring]
  first := ["ZMod 2", "ZMod 2", "ZMod 4", "ZMod 1", "ZMod 6", "ZMod 2 × ZMod 2",
    "Matrix (Fin 2) (Fin 2) (ZMod 2)", "ZMod 8"]
  later := ["ZMod 2", "ZMod 2 × ZMod 2", "ZMod 2", "ZMod 1", "ZMod 3", "ZMod 2",
    "Matrix (Fin 2) (Fin 2) (ZMod 2)", "ZMod 4"]

def additiveFamily : Family where
  classes := [`AddGroup, `AddCommGroup, `AddCommMonoid]
  first := ["ZMod 2", "ZMod 2 × ZMod 2", "ZMod 3 × ZMod 3", "Unit", "ZMod 6", "ZMod 3", "ZMod 4",
    "ZMod 8"]

def spaceFamily : Family where
  classes := listedClasses
  first := ["Fin 2", "Fin 1", "Fin 0", "Fin 3", "Fin 2", "Fin 3", "Fin 4", "Fin 2"]
  later := ["Fin 2", "Fin 2", "Fin 0", "Fin 2", "Fin 3", "Fin 3", "Fin 2", "Fin 1"]

/-- For a space with an order that need not be linear. -/
def posetFamily : Family where
  classes := [`PartialOrder, `Preorder]
  first := ["Fin 2", "Fin 1", "Fin 0", "Fin 3", "Fin 2 ⊕ Fin 1", "Fin 2 × Fin 2"]

/-- For a type of indices. -/
def indexFamily : Family where
  classes := []
  first := ["Fin 2", "Fin 1", "Fin 0", "Fin 2", "Fin 3", "Fin 2", "Fin 2", "Fin 0"]

def lineupRows := 9

/-- The family of a type variable of which these classes are asked. -/
def familyFor? (asked : Array Name) : Option Family :=
  [groupFamily, fieldFamily, ringFamily, additiveFamily, posetFamily, spaceFamily].find?
    (·.classes.any asked.contains)

/-- The models to try in one row, the row's own first. -/
def Family.inRow (family : Family) (row : Nat) (taken : List String) : List String :=
  ((if taken.any family.first.contains then family.later else family.first).rotateLeft row).eraseDups

/-- The evaluator decides these on a finite model, where Lean may know of no instance. -/
def decidedClasses : List Name :=
  [`IsCyclic, `IsAddCyclic, `IsSimpleGroup, `IsSolvable, `Group.IsSolvable, `IsLocalRing]

/-- Whether a statement that asks for these classes is run on the rows. -/
def wantsLineups (asked : Array Name) (statement : Expr) : MetaM Bool := do
  if [groupFamily, spaceFamily].any (·.classes.any asked.contains) then return true
  unless [fieldFamily, ringFamily, additiveFamily].any (·.classes.any asked.contains) do return false
  let parts := [`Ideal, `Submodule, `Subring, `Subsemiring, `Subfield, `AddSubgroup, `IsNilpotent, `addOrderOf]
  -- Many constants are such maps, as `Polynomial.C` is, so only a variable counts.
  let maps := [`RingHom, `RingEquiv, `AddMonoidHom, `AddEquiv, `LinearMap, `LinearEquiv, `Module.End]
  if statement.getUsedConstants.any parts.contains then return true
  forallTelescope statement fun xs _ => xs.anyM fun x =>
    return (← inferType x).cleanupAnnotations.getAppFn.constName?.any maps.contains

end Pycheck
