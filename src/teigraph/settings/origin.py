"""Where in `teigraph.toml` a setting stands. tomllib keeps no positions."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

_TOKEN = re.compile(
    r'''#.*|"""(?s:\\.|.)*?"""|\'\'\'(?s:.*?)\'\'\'|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[\w-]+|[][{},=]''',
)


@dataclass(frozen=True)
class SettingsFile:
    path: Path | None = None
    text: str = ""
    corpora: frozenset[Path] = frozenset()
    """The folders of its corpora."""
    mappings: tuple[str, ...] = ()
    """Those of its corpora, whether or not this run builds them."""

    def line_of(self, setting: str, word: str) -> int:
        """The line of a key or string within a setting; 0 if the file does not have it."""
        is_within = False
        for start, token in self._words():
            if is_within and token == word:
                return self.text.count("\n", 0, start) + 1
            is_within = is_within or token == setting
        return 0

    def line_of_key(self, steps: Sequence[str | int]) -> int:
        """For steps such as ("corpus", 1, "path"), since several tables may have the same key."""
        names = [step for step in steps if isinstance(step, str)]
        start = 0
        if len(names) > 1:
            header = rf"^[ \t]*\[+[ \t]*{re.escape(names[0])}[ \t]*\]"
            starts = [found.end() for found in re.finditer(header, self.text, re.MULTILINE)]
            number = steps[1] if isinstance(steps[1], int) else 0
            if number >= len(starts):  # The table is written inline.
                return self.line_of(names[0], names[-1]) or self.line_of_key(names[:1])
            start = starts[number]
        key = re.compile(rf"""^[ \t\["']*{re.escape(names[-1])}["' \t]*[=.\]]""", re.MULTILINE)
        found = key.search(self.text, start)
        return self.text.count("\n", 0, found.start() if found else start) + 1

    def lines_of_items(self, setting: str) -> list[int]:
        """Where each item of this list starts, in whichever tables it stands, inline or as [[table.setting]]."""
        tokens = [match for match in _TOKEN.finditer(self.text) if match[0][0] != "#"]
        words, starts = [*(match[0] for match in tokens), "", ""], []
        for index, word in enumerate(words):
            if word.strip("\"'") != setting:
                continue
            if words[index + 1 : index + 3] == ["]", "]"] and words[index - 3 : index - 1] == ["[", "["]:
                starts.append(index)
            depth = int(words[index + 1 : index + 3] == ["=", "["])
            for at in range(index + 3, len(tokens)):
                if depth == 0:
                    break
                starts += [at] if depth == 1 and words[at] != "]" and words[at - 1] in ("[", ",") else []
                depth += (words[at] in ("[", "{")) - (words[at] in ("]", "}"))
        return [self.text.count("\n", 0, tokens[index].start()) + 1 for index in starts]

    def place_of(self, setting: str, word: str) -> str:
        """The start of a message, as in `teigraph.toml:3: `."""
        line = self.line_of(setting, word)
        return f"{self.path}:{line}: " if line else ""

    def _words(self) -> Iterator[tuple[int, str]]:
        for match in _TOKEN.finditer(self.text):
            if match[0][0] in "\"'":
                with suppress(tomllib.TOMLDecodeError):
                    yield match.start(), tomllib.loads(f"word = {match[0]}")["word"]
            elif match[0][0] != "#":
                yield match.start(), match[0]
