module

public import Pycheck.Editor
