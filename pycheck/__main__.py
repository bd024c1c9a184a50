"""`python -m pycheck`."""

from pycheck.cli import main

if __name__ == "__main__":
    main()
