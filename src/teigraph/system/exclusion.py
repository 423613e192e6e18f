"""Exclude patterns, which mean what they do in a .gitignore at the top of the corpus."""

import re
import unicodedata
import warnings
from collections.abc import Sequence

# pathspec lets a pattern match all that lies below a match, while git decides level by level.
# With a last step that no file can have, a pattern matches only the entry itself.
_END = "/\0"


class Pattern:
    """Raises ValueError, with cause and remedy, for a pattern that could never match."""

    def __init__(self, text: str) -> None:
        from pathspec import GitIgnoreSpec  # Slow to import, and most projects exclude nothing.

        self.text = text
        self.takes_back = text.startswith("!")
        body = re.sub(r"(?<!\\) +$", "", unicodedata.normalize("NFC", text).removeprefix("!"))
        _check(text, body)
        self._folders_only = body.endswith("/")
        body = body.removesuffix("/")
        body = body if "/" in body else f"**/{body}"
        body += "/*" if body.endswith("/**") else ""
        try:
            with warnings.catch_warnings(action="ignore", category=FutureWarning):
                self._spec = GitIgnoreSpec.from_lines([f"/{body.removeprefix('/')}{_END}"])
            is_valid = any(pattern.include for pattern in self._spec.patterns)
        except (ValueError, re.error):
            is_valid = False
        if not is_valid:
            raise ValueError(r"has a faulty range. Write it like [a-z], or write \[ for the bracket itself")

    def matches(self, path: str, is_folder: bool) -> bool:
        return (is_folder or not self._folders_only) and self._spec.match_file(path + _END)


def _check(text: str, body: str) -> None:
    steps = body.removeprefix("/").removesuffix("/").split("/")
    if not body.strip("/ "):
        raise ValueError("names nothing. Name a file or folder, as in 'drafts/', or remove it")
    if text.startswith("#"):
        raise ValueError(r"would be a comment. Write \# for a name that starts with #")
    if re.search(r"[\0\n\r]", body):
        raise ValueError("has a line break or a null character. Give each pattern on its own")
    if {"", ".", ".."} & set(steps):
        raise ValueError("has a step '.', '..' or '//'. Write the path from the corpus folder, as in '/a/b'")
    if any(re.sub(r"\\.", "", step).endswith("\\") for step in steps):
        raise ValueError("has a backslash that escapes nothing. Separate folders with /")
    if re.search(r"\[:[a-z]+:\]", body):
        raise ValueError("has a named character class. Write a range such as [0-9] instead")


class Exclusion:
    def __init__(self, patterns: Sequence[str]) -> None:
        self._patterns = [Pattern(text) for text in patterns]
        self.matched: set[str] = set()
        """The patterns that have applied to something so far."""

    def excludes(self, path: str, is_folder: bool, folder_is_excluded: bool) -> bool:
        """The last pattern that matches decides, but nothing comes back out of an excluded folder."""
        excluded = folder_is_excluded
        for pattern in self._patterns:
            if not (pattern.takes_back and folder_is_excluded) and pattern.matches(path, is_folder):
                self.matched.add(pattern.text)
                excluded = not pattern.takes_back
        return excluded
