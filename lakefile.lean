import Lake

open Lake DSL

package CP where
  leanOptions := #[
    ⟨`autoImplicit, false⟩,
    ⟨`relaxedAutoImplicit, false⟩,
    ⟨`pp.unicode.fun, true⟩]

require mathlib from git "https://github.com/leanprover-community/mathlib4" @ "v4.33.0"

@[default_target]
lean_lib CP where
  srcDir := "lean"
  globs := #[.andSubmodules `CP]
  leanOptions := #[⟨`warningAsError, true⟩, ⟨`weak.linter.mathlibStandardSet, true⟩]

/-- The headline statements without their proofs, for `comparator.json`. -/
lean_lib Challenge
