"""How reading fails."""


class SourceError(Exception):
    """A file cannot be read. `path` is the faulty file, which may be an included one."""

    def __init__(self, code: str, path: str, line: int, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.path = path
        self.line = line
