import Pycheck.Editor
