"""The one error that stops a run."""


class PycheckError(Exception):
    """The run cannot go on (exit status 2). The message is one line that names the cause."""

    def __init__(self, message: str, file: str | None = None, line: int | None = None) -> None:
        place = "" if file is None else f"{file}: " if line is None else f"{file}:{line}: "
        super().__init__(place + message)
