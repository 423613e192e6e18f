"""Refuses a query before Oxigraph sees it: one that is too long or too deep, an update, or one that calls out.

Oxigraph cannot switch SERVICE off, and overflows its stack on deep nesting. SPARQL cannot be tokenised
without its grammar, since `<` starts an IRI or compares. So every reading that stays possible is
followed, and a query is refused if any of them offends.
"""

import re
from collections.abc import Collection, Iterator

from teigraph.diagnostics.errors import QueryError

_NAME = r"\w\u00b7-\U000effff"
_TOKEN = re.compile(
    rf"""(?P<space>[ \t\r\n]+|\#[^\r\n]*)
    |(?P<string>'''(?:(?:'|'')?(?:[^'\\]|\\.))*+'''|\"\"\"(?:(?:"|"")?(?:[^"\\]|\\.))*+\"\"\"
        |'(?:[^'\\\r\n]|\\.)*+'|"(?:[^"\\\r\n]|\\.)*+")
    |(?P<iri><[^<>"{{}}|^`\x00-\x20]*+>)
    |(?P<variable>[?$][{_NAME}]+)
    |(?P<word>[{_NAME}:@](?:[{_NAME}:%-]|\\[^uU\s]|\.+(?=[{_NAME}:%\\-]))*+)
    |(?P<mark>.)""",
    re.VERBOSE | re.DOTALL,
)
_CLOSES = {")": "(", "}": "{", "]": "["}
_UPDATES = frozenset(["insert", "delete", "load", "clear", "create", "drop", "copy", "move", "add", "with"])
_FORMS = frozenset(["select", "ask", "construct", "describe"])
_CODEPOINT = re.compile(r"\\u([0-9A-Fa-f]{4})|\\U(000[0-9A-Fa-f]{5}|0010[0-9A-Fa-f]{4})")
_MAX_READINGS = 8
READ_ONLY = "The graph is read-only, so updates are refused. Edit the sources and build again."


def check_query(query: str, max_characters: int, max_nesting: int, allowed_services: Collection[str]) -> None:
    """Raises QueryError."""
    if len(query) > max_characters:
        raise QueryError(f"The query is longer than {max_characters:,} characters. Send it in parts.", 413)
    if not query.strip():
        raise QueryError("The query is empty. Try: SELECT * { ?s ?p ?o } LIMIT 10")
    if query_form(query) in _UPDATES:
        raise QueryError(READ_ONLY, 403)
    # A parser may resolve \u escapes before it tokenises, or not.
    for text in {query, _CODEPOINT.sub(_character, query)} if "\\" in query else (query,):
        if "service" in text.lower() or sum(map(text.count, "({[<")) > max_nesting:
            _follow_readings(text, max_nesting, allowed_services)


def _character(escape: re.Match[str]) -> str:
    return chr(int(escape[1] or escape[2], 16))


def query_form(query: str) -> str:
    """The keyword that says what kind of request this is, in lower case; '' if there is none."""
    if query.startswith(("SELECT ", "select ")):
        return "select"
    for match in _tokens(query, 0):
        if match.lastgroup == "word" and ":" not in match[0] and match[0].lower() in _UPDATES | _FORMS:
            return match[0].lower()
    return ""


def words(query: str) -> Iterator[re.Match[str]]:
    """The tokens of a query as it is usually read, with `lastgroup` as their kind."""
    return _tokens(query, 0)


def _tokens(query: str, position: int) -> Iterator[re.Match[str]]:
    return (match for match in _TOKEN.finditer(query, position) if match.lastgroup != "space")


def _follow_readings(query: str, max_nesting: int, allowed: Collection[str]) -> None:
    # A state is a position, the open brackets, and whether an operand came last.
    pending = [(0, "", False)]
    seen: dict[int, set[tuple[str, bool]]] = {}
    while pending:
        position, brackets, after_operand = pending.pop()
        states = seen.setdefault(position, set())
        if position == len(query) or (brackets, after_operand) in states:
            continue
        states.add((brackets, after_operand))
        if len(states) > _MAX_READINGS:
            raise _refusal(
                query,
                position,
                "Its uses of < are too ambiguous to check. Put spaces around comparisons.",
                400,
            )
        match = _TOKEN.match(query, position)
        assert match is not None
        kind, token = match.lastgroup, match[0]
        if kind == "iri" and after_operand and brackets.endswith("("):
            pending.append((position + 1, brackets, False))
        if kind == "word" and "service" in token.lower() and not brackets.endswith("("):
            _check_service(query, match, allowed)
        if kind == "mark":
            if query.startswith("//", position) and brackets.endswith("("):
                continue  # No expression has this, so it was an IRI after all.
            if query.startswith("<<", position) and not brackets.endswith("("):
                brackets += "<"
            elif token in "({[":
                brackets += token
            elif brackets and (
                _CLOSES.get(token) == brackets[-1]
                or (query.startswith(">>", position) and brackets[-1] == "<")
            ):
                brackets = brackets[:-1]
            if len(brackets) > max_nesting:
                raise _refusal(
                    query, position, f"Brackets nest more than {max_nesting} deep. Flatten them.", 400
                )
        operand = after_operand if kind == "space" else kind != "mark" or token in ")}>."
        pending.append((match.end(), brackets, operand))


def _check_service(query: str, word: re.Match[str], allowed: Collection[str]) -> None:
    """A keyword needs no space around it, so it may hide in a word: `1SERVICE`, `ex:a.b.SERVICE`, `SERVICE:x`."""
    following = [match[0] for match, _ in zip(_tokens(query, word.end()), range(3), strict=False)]
    prefix, colon, local = word[0].lower().partition(":")
    if colon and ("{" not in following or "service" not in prefix + local.partition(".")[2]):
        return
    if word[0].lower() == "service":
        endpoint = following[1:2] if following[:1] and following[0].lower() == "silent" else following[:1]
        if endpoint and endpoint[0][0] == "<" and endpoint[0][1:-1] in allowed:
            return
    remedy = f"Allowed, written in full: {', '.join(f'<{iri}>' for iri in allowed)}." if allowed else ""
    message = f"SERVICE is refused unless its endpoint is in the setting allowed_services. {remedy}"
    raise _refusal(query, word.start(), message.strip(), 403)


def _refusal(query: str, position: int, message: str, status: int) -> QueryError:
    line, column = query.count("\n", 0, position) + 1, position - query.rfind("\n", 0, position)
    return QueryError(f"Line {line}, column {column}: {message}", status)
