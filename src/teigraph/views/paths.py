"""Property paths: SPARQL's, with named paths, conditions and a fallback. docs/views.md has their form."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, TypeVar

from teigraph.rdf import terms

Node = TypeVar("Node", bound=Hashable)
Step = Callable[[Node, str, bool], Iterable[Node]]
"""Takes a node, a property, and whether to go against its direction. As text, a node is its N-Triples term."""

Operator = Literal["to", "from", ".", "/", "|", "||", "?", "*", "+", "has", "lacks", "a"]
NAME = r"<[^<>\s]*>|[^\W\d][\w.-]*:(?:[\w.-]*[\w-])?"
_TOKEN = re.compile(rf"{NAME}|\$?[\w-]+|\|\||\S")
_TYPE = terms.expand("rdf:type")
_LOOSEST_FIRST: tuple[Operator, ...] = ("||", "|", "/")
_REPEATS: dict[str, Operator] = {"?": "?", "*": "*", "+": "+"}
_MAX_TOKENS = 120


@dataclass(frozen=True)
class PropertyPath:
    operator: Operator
    parts: tuple["PropertyPath", ...] = ()
    iri: str = ""

    def follow(self, start: Node, step: Step[Node]) -> Iterator[Node]:
        """Lazily. A value comes once for each node from which the last step reaches it."""
        match self.operator:
            case "to" | "from":
                yield from step(start, self.iri, self.operator == "from")
            case ".":
                yield start
            case "/":
                for middle in _distinct(self.parts[0].follow(start, step)):
                    yield from self.parts[1].follow(middle, step)
            case "|":
                for part in self.parts:
                    yield from part.follow(start, step)
            case "||":
                yield from list(self.parts[0].follow(start, step)) or self.parts[1].follow(start, step)
            case "?":
                yield start
                yield from self.parts[0].follow(start, step)
            case "*" | "+":
                yield from self._repeated(start, step)
            case "has" | "lacks":
                if self.parts[0].leads_anywhere(start, step) == (self.operator == "has"):
                    yield start
            case "a":
                if f"<{self.iri}>" in map(str, step(start, _TYPE, False)):
                    yield start

    def leads_anywhere(self, start: Node, step: Step[Node]) -> bool:
        return any(True for _ in self.follow(start, step))

    def _repeated(self, start: Node, step: Step[Node]) -> Iterable[Node]:
        reached = {start: None} if self.operator == "*" else {}
        waiting = [start]
        while waiting:
            for found in self.parts[0].follow(waiting.pop(), step):
                if found not in reached:
                    reached[found] = None
                    waiting.append(found)
        return reached

    def pruned(self, is_used: Callable[[str], bool]) -> "PropertyPath | None":
        """The same path for a graph that uses only some properties. None if it can lead nowhere."""
        if self.operator in ("to", "from"):
            return self if is_used(self.iri) else None
        parts = tuple(kept for part in self.parts if (kept := part.pruned(is_used)))
        if len(parts) == len(self.parts):
            return PropertyPath(self.operator, parts, self.iri)
        if self.operator in ("|", "||"):
            return parts[0] if parts else None
        return SELF if self.operator in ("?", "*", "lacks") else None

    def inverse(self) -> "PropertyPath":
        """Of a path of SPARQL."""
        if self.operator in ("to", "from"):
            return PropertyPath("to" if self.operator == "from" else "from", iri=self.iri)
        return PropertyPath(self.operator, tuple(part.inverse() for part in reversed(self.parts)))

    def walk(self) -> Iterator["PropertyPath"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    @property
    def alternatives(self) -> list["PropertyPath"]:
        return [one for part in self.parts for one in part.alternatives] if self.operator == "|" else [self]

    @property
    def last_step(self) -> "PropertyPath | None":
        """The step that names the values. Of alternatives, the first one names all."""
        if self.operator in ("to", "from"):
            return self
        parts = {"/": self.parts[::-1], "has": (), "lacks": ()}.get(self.operator, self.parts)
        return next(filter(None, (part.last_step for part in parts)), None)

    @property
    def is_sparql(self) -> bool:
        return all(part.operator not in (".", "||", "has", "lacks", "a") for part in self.walk())

    def as_sparql(self, name: Callable[[str], str]) -> str:
        if self.operator in ("to", "from"):
            return "^" * (self.operator == "from") + name(self.iri)
        parts = [part.as_sparql(name) for part in self.parts]
        return f"({parts[0]}){self.operator}" if len(parts) == 1 else f"({self.operator.join(parts)})"


SELF = PropertyPath(".")


def _distinct(nodes: Iterable[Node]) -> Iterator[Node]:
    seen = set()
    for node in nodes:
        if node not in seen:
            seen.add(node)
            yield node


def parse_path(text: str, expand: Callable[[str], str], named: Callable[[str], PropertyPath]) -> PropertyPath:
    """Raises ValueError, with the cause and the remedy."""
    tokens = _TOKEN.findall(text)[::-1]
    if len(tokens) > _MAX_TOKENS:
        raise ValueError("this path is too long. Name its parts under `paths`.")

    def refusal(wanted: str) -> ValueError:
        found = f"has '{tokens[-1]}'" if tokens else "ends"
        return ValueError(
            f"the path '{text}' {found} where {wanted} should be. Write it like rel:aut/rdfs:label."
        )

    def took(token: str) -> bool:
        return tokens[-1:] == [token] and bool(tokens.pop())

    def close(bracket: str) -> None:
        if not took(bracket):
            raise refusal(f"'{bracket}'")

    def name() -> str:
        if not tokens or not re.fullmatch(NAME, tokens[-1]):
            raise refusal("a name with a prefix")
        return expand(tokens.pop())

    def joined(level: int = 0) -> PropertyPath:
        if level == len(_LOOSEST_FIRST):
            return qualified()
        path = joined(level + 1)
        while took(_LOOSEST_FIRST[level]):
            path = PropertyPath(_LOOSEST_FIRST[level], (path, joined(level + 1)))
        return path

    def qualified() -> PropertyPath:
        path = primary()
        while True:
            if tokens and tokens[-1] in _REPEATS:
                path = PropertyPath(_REPEATS[tokens.pop()], (path,))
            elif took("["):
                path = PropertyPath("/", (path, condition()))
                close("]")
            else:
                return path

    def condition() -> PropertyPath:
        if took("!"):
            return PropertyPath("lacks", (condition(),))
        return PropertyPath("a", iri=name()) if took("a") else PropertyPath("has", (joined(),))

    def primary() -> PropertyPath:
        if took("("):
            path = joined()
            close(")")
            return path
        if took("."):
            return SELF
        if tokens and tokens[-1].startswith("$"):
            return named(tokens.pop()[1:])
        if tokens[-2:] == ["(", "^"] and took("^"):
            if not (group := primary()).is_sparql:
                raise ValueError(
                    f"the path '{text}' has '^' before a condition or '||'. Put it before each step."
                )
            return group.inverse()
        return PropertyPath("from" if took("^") else "to", iri=name())

    whole = joined()
    if tokens:
        raise refusal("'/' or '|'")
    return whole
