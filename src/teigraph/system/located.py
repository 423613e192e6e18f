"""YAML in which every word remembers its file and line, so that errors can name them."""

from pathlib import Path
from typing import Any

import yaml

from teigraph.diagnostics.errors import UsageError
from teigraph.system.textfiles import read_text_file

_XPATH_REMEDY = (
    "Check the indentation, and put an XPath in quotes if it starts with @ or holds ': ' or ' #' "
    "(inside { } and [ ], also if it holds a comma or a bracket)."
)


class Located(str):
    file: str = ""
    line: int = 0

    def error(self, message: str) -> UsageError:
        return UsageError(f"{self.file}{f':{self.line}' if self.line else ''}: {message}")

    def with_text(self, text: str) -> "Located":
        return located(text, self.file, self.line)


def located(text: str, file: str, line: int) -> Located:
    word = Located(text)
    word.file, word.line = file, line
    return word


def all_located(value: Any, file: str, line: int) -> Any:
    """Data from elsewhere in the form that `load_yaml` gives."""
    if isinstance(value, dict):
        return {all_located(key, file, line): all_located(one, file, line) for key, one in value.items()}
    if isinstance(value, list | tuple):
        return [all_located(one, file, line) for one in value]
    return value if value is None or isinstance(value, Located) else located(str(value), file, line)


def load_yaml(path: Path, remedy: str = _XPATH_REMEDY) -> Any:
    """Dicts, lists, None and `Located` strings; numbers and booleans stay strings."""
    loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
    try:
        root = yaml.compose(read_text_file(path), Loader=loader)
        return None if root is None else _plain(root, str(path))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise UsageError(
            f"{path}:{mark.line + 1 if mark else 1}: this is not valid YAML: {getattr(error, 'problem', error)}. "
            + remedy
        ) from None
    except RecursionError:
        raise UsageError(f"{path}:1: a YAML alias contains itself. Call the rule by its name.") from None


def _plain(node: yaml.Node, file: str) -> Any:
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, file) for item in node.value]
    if isinstance(node, yaml.MappingNode):
        entries = {}
        for key_node, value in node.value:
            key = located(str(key_node.value), file, key_node.start_mark.line + 1)
            if key in entries:
                raise key.error(f"'{key}' stands twice. Give it once, with a list of values.")
            entries[key] = _plain(value, file)
        return entries
    return None if node.tag.endswith(":null") else located(node.value, file, node.start_mark.line + 1)
