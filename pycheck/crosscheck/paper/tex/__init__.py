"""Reading LaTeX. Only `source`, `macros`, `counters` and `reading` load plasTeX."""
