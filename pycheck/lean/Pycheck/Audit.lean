import Pycheck.Gate.Declarations

/-! # The exporter for the gate alone: no terms, and none of the project's code is run -/

def main (arguments : List String) : IO UInt32 :=
  Pycheck.exportModules arguments (loadExts := false) fun _ => pure fun _ _ => pure []
