"""An entry that is ready to run."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from lxml import etree

from teigraph.diagnostics.errors import UsageError
from teigraph.mapping.entry_model import OWN, Entry
from teigraph.mapping.functions.strings import substitution, texts
from teigraph.mapping.normalising import editing
from teigraph.mapping.normalising.patterns import Room, destination_of, pattern_of
from teigraph.mapping.normalising.spelling import name_meant
from teigraph.mapping.run import Run
from teigraph.mapping.xpath.compiler import OfElement, XPathCompiler
from teigraph.reading.markup import XML_ID, XML_LANG, Element
from teigraph.reading.prefixes import PrefixDefinition
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled
from teigraph.xpath.nodes import Leaf
from teigraph.xpath.syntax import names_on

_QUOTES = "A fixed word needs quotes of its own, as in \"'person'\"."
_USES_PREFIX = etree.XPath(
    "boolean(descendant-or-self::*[namespace-uri() = $address"
    " or @*[namespace-uri() = $address or contains(concat(' ', normalize-space()), $start)]][1])"
)


class _Said(NamedTuple):
    """The words of an element, and the values of the attributes in it, before an entry changes it."""

    element: Element
    words: str
    values: set[str]

    @classmethod
    def of(cls, node: Any) -> "_Said":
        element = node.element if isinstance(node, Leaf) else node
        values = {value for inner in element.iter() for value in inner.attrib.values()}
        return cls(element, "".join(element.itertext()).strip(), values)

    def is_still_there(self, is_split: bool) -> bool:
        """A value that has only grown, as 982 to P982, conceals nothing."""
        now = self.of(self.element)
        has_words = is_split or self.words in now.words
        return has_words and all(
            any(old in new for new in now.values) for old in self.values - now.values - {""}
        )


class CompiledEntry:
    """Raises UsageError if the entry is wrong. `number` tells it from others on its line."""

    def __init__(self, entry: Entry, number: int, xpaths: XPathCompiler, run: Run) -> None:
        self._entry, self._xpaths, self._run = entry, xpaths, run
        self.place, self.is_own = entry.place, not is_bundled(entry.place.file)
        self._mark = f"{self.place.file}:{self.place.line}:entry {number}"
        if not self.is_own and (
            entry.copy_to or entry.omit or entry.unwrap or entry.split or OWN in entry.set | entry.replace
        ):
            raise self.place.error("a bundled entry may only rename, and set attributes. Write a rule.")
        if self.is_own and entry.match:
            _ = self._matches, self._names, self._values, self._replacements, self._destination

    def idleness(self, matched: set[str], where: str) -> str:
        """Why it had no effect, or ''. `where` is such as "in any file"."""
        if not self.is_own:
            return ""
        for name in (*self._entry.rename.values(), *self._entry.set):
            if meant := name_meant(name):
                return f"The entry '{self.place}' writes {name}, which no bundled rule reads. Did you mean {meant}?"
        if f"{self._mark} changed" in matched:
            idle = (advice for action, advice in self._actions() if f"{self._mark} {action}" not in matched)
            return next((f"In the entry '{self.place}', {advice.format(where=where)}" for advice in idle), "")
        if self._entry.prefix:
            return (
                f"Nothing {where} has the prefix '{self.place}:' or is in its namespace. "
                "Check both against the files, to the last slash, or remove the entry."
            )
        if self._mark in matched:
            return (
                f"The entry '{self.place}' matched, but changed nothing {where}. "
                "Check the names of the attributes, and its XPaths and regular expressions."
            )
        return (
            f"The entry '{self.place}' matched nothing {where}. Check its pattern; "
            "it sees what earlier entries have left, as `teigraph try --normalised` shows."
        )

    def _actions(self) -> Iterator[tuple[str, str]]:
        """The mark of each, and what to say if it never had anything to work on."""
        entry = self._entry
        for key in sorted(entry.rename.keys() - {OWN}):
            yield f"rename {self._name(key)}", f"no match has {key} {{where}}. Check that name."
        for key in entry.set:
            yield f"set {self._name(key)}", f"the XPath for {key} gave nothing {{where}}. {_QUOTES}"
        for key in entry.replace:
            advice = "Check the regular expression, and use the new name if the entry renames it."
            yield f"replace {self._name(key)}", f"`replace` changed no {key} {{where}}. {advice}"
        if entry.split:
            yield "split", "`split` parted nothing {where}. It needs an element that holds only text."

    def _did(self, action: str) -> None:
        if self.is_own:
            self._run.source.changes.matched.add(f"{self._mark} {action}")

    def apply(self, root: Element) -> bool:
        """False if nothing has changed."""
        run = self._run
        is_changed = self._declare(root) if self._entry.prefix else False
        found: Any = self._matches(root) if self._entry.match else ()
        # Every XPath is evaluated first, so that none sees the work of its own entry.
        planned = [
            (node, {key: " ".join(texts(run, value(node))) for key, value in self._values.items()})
            for node in found
        ]
        copies = [(editing.copy_of(node), self._start(node, root)) for node in found if self._entry.copy_to]
        before = (
            [_Said.of(node) for node in found] if self.is_own and run.source.corpus.with_downloads else []
        )
        for number, (node, values) in enumerate(planned):
            if isinstance(node, str):
                is_changed |= self._change_attribute(node)
            elif copies:
                is_changed |= self._copy(node, *copies[number], values)
            else:
                is_changed |= self._change(node, values)
        if before and self._conceals(before, [parent for _, parent in copies]):
            run.source.document.concealed_by = self.place
        for node in found if self._entry.omit or self._entry.unwrap else ():
            is_changed |= not isinstance(node, str) and self._remove(node)
        if self.is_own and (found or is_changed):
            run.source.changes.matched |= (
                {self._mark, f"{self._mark} changed"} if is_changed else {self._mark}
            )
        return is_changed

    @property
    def may_conceal(self) -> bool:
        entry = self._entry
        return self.is_own and bool(entry.omit or entry.unwrap or entry.set or entry.replace)

    def _conceals(self, before: list["_Said"], destinations: list[Element | None]) -> bool:
        """Whether the file's own bytes would give away something that the rules no longer see."""
        entry = self._entry
        if entry.copy_to:  # What is moved is lost only if it is changed on the way, or has nowhere to go.
            return (entry.omit or entry.unwrap) and bool(entry.set or entry.replace or None in destinations)
        if entry.omit:
            return True
        if entry.unwrap:
            return any(set(said.element.keys()) - {XML_ID, XML_LANG} for said in before)
        is_only_split = bool(entry.split) and OWN not in entry.set | entry.replace
        return not all(said.is_still_there(is_only_split) for said in before)

    @cached_property
    def _matches(self) -> OfElement:
        entry, source = self._entry, self.place
        pattern = pattern_of(self._xpaths.parsed(source), source)
        others = (
            entry.set
            or entry.replace
            or entry.copy_to
            or entry.unwrap
            or entry.split
            or set(entry.rename) - {OWN}
        )
        if pattern.of_attributes and others:
            raise source.error(
                f"'{source}' matches attributes, which can only be renamed or omitted. "
                "Match their element, and name the attribute in the action."
            )
        if (name := entry.rename.get(Located(OWN))) and name.startswith("@") != pattern.of_attributes:
            remedy = f"Write '@{name}'." if pattern.of_attributes else f"Write {{'@old': '{name}'}}."
            raise name.error(f"an element cannot become an attribute, nor an attribute an element. {remedy}")
        return self._xpaths.function_of(source, pattern.matches)()

    @cached_property
    def _names(self) -> dict[str, str]:
        for old, new in self._entry.rename.items():
            if old != OWN and not new.startswith("@"):
                raise new.error(f"'{old}' can only become another attribute. Write '@{new}'.")
        return {self._name(old): self._name(new) for old, new in self._entry.rename.items()}

    @cached_property
    def _values(self) -> dict[str, OfElement]:
        return {self._name(key): self._value(source) for key, source in self._entry.set.items()}

    def _value(self, source: Located) -> OfElement:
        if re.fullmatch(r"\d+(-\d+)+", source):
            raise source.error(f"as an XPath, {source} is a subtraction. {_QUOTES}")
        try:
            return self._xpaths.function_of(source, own="match")()
        except UsageError as error:
            raise UsageError(f"{error} {_QUOTES}" if "'" not in source else str(error)) from None

    @cached_property
    def _replacements(self) -> dict[str, Callable[[str], str]]:
        pairs = self._entry.replace.items()
        return {self._name(key): substitution(old, editing.as_xml_text(new)) for key, (old, new) in pairs}

    @cached_property
    def _destination(self) -> tuple[OfElement | None, list[Room]]:
        if not (source := self._entry.copy_to):
            return None, []
        start, rooms = destination_of(self._xpaths.parsed(source), source)
        return self._xpaths.function_of(source, start)() if start else None, rooms

    def _name(self, word: Located) -> str:
        """As lxml writes it."""
        if word == OWN:
            return OWN
        if re.fullmatch(r"@?[^\W\d][\w.-]*(:[^\W\d][\w.-]*)?", word) and not word.startswith("@xmlns"):
            return names_on("attribute" if word[0] == "@" else "child", self._xpaths.parsed(word))[0]
        raise word.error(
            f"'{word}' is no name of an element or attribute. Write one such as persName or @role."
        )

    def _declare(self, root: Element) -> bool:
        """False if nothing has one of the prefixes."""
        for name, address in self._entry.prefix.items():
            replacement = address if "$1" in address else address + "$1"
            self._run.source.document.declare(name, PrefixDefinition(re.compile("(.+)"), replacement, ""))
        return any(
            _USES_PREFIX(root, address=iri, start=f" {name}:") for name, iri in self._entry.prefix.items()
        )

    def _start(self, element: Element, root: Element) -> Element | None:
        if start := self._destination[0]:
            found: Any = start(element)
            return next((node for node in found if not isinstance(node, str)), None)
        return root if root.tag != "teiCorpus" else next(element.iterancestors("TEI", "teiCorpus"), root)

    def _copy(
        self, element: Element, copied: Element, parent: Element | None, values: dict[str, str]
    ) -> bool:
        if parent is None:
            return False
        document, made = self._run.source.document, []
        for room in self._destination[1]:
            parent, is_new = editing.room_in(parent, room, element)
            made += [parent] if is_new else []
        editing.copy_into(parent, element, copied, keeps_ids=self._entry.omit or self._entry.unwrap)
        for new in (*made, copied):
            document.keep_origin(new, document.path_of(element))
        for original, new in zip(element.iter(), copied.iter(), strict=False):
            self._run.source.changes.entries[new] = list(self._run.source.changes.entries.get(original, ()))
        for new in (*made, *copied.iter()):
            self._run.source.changes.note(new, self.place)
        self._change(copied, values)
        return True

    def _change(self, element: Element, values: dict[str, str]) -> bool:
        is_reworded, emptied = (
            False,
            {self._name(key) for key, source in self._entry.set.items() if source == "''"},
        )
        for key in self._names.keys() & element.keys():
            self._did(f"rename {key}")
        for key in emptied.union(key for key, value in values.items() if value):
            self._did(f"set {key}")
        renamed_last = sorted(element.items(), key=lambda pair: pair[0] in self._names)
        attributes = {self._names.get(key, key): value for key, value in renamed_last if key not in emptied}
        attributes |= {key: editing.as_xml_text(value) for key, value in values.items() if value}
        if (text := attributes.pop(OWN, None)) or OWN in emptied:
            element[:], element.text, is_reworded = [], text, True
        for key, replace in self._replacements.items():
            if key == OWN and editing.rewrite_texts(element, replace):
                is_reworded = True
                self._did(f"replace {key}")
            elif key in attributes and attributes[key] != (new := replace(attributes[key])):
                attributes[key] = new
                self._did(f"replace {key}")
        is_changed = self._become(element, self._names.get(OWN, str(element.tag)), attributes, is_reworded)
        for part in editing.split(element, self._entry.split) if self._entry.split else ():
            self._run.source.changes.note(part, self.place)
            self._did("split")
            is_changed = True
        return is_changed

    def _change_attribute(self, attribute: Any) -> bool:
        attributes = dict(attribute.element.items())
        attributes.pop(attribute.key, "")
        attributes |= {self._names[OWN]: str(attribute)} if self._names else {}
        return self._become(attribute.element, attribute.element.tag, attributes, False)

    def _become(self, element: Element, tag: str, attributes: dict[str, str], is_reworded: bool) -> bool:
        if not is_reworded and (tag, attributes) == (element.tag, dict(element.items())):
            return False
        if self.is_own:
            self._run.source.changes.keep_pointers(element)
        else:
            self._run.source.changes.keep(element)
        self._run.source.changes.note(element, self.place)
        element.tag = tag
        for key in set(element.keys()) - attributes.keys():
            del element.attrib[key]
        element.attrib.update(attributes)
        return True

    def _remove(self, element: Element) -> bool:
        document, parent = self._run.source.document, element.getparent()
        if element is document.root and self._entry.omit:
            document.omitted_by = self.place
            return True
        if parent is None:
            return False
        path, children = document.path_of(element), list(element) if self._entry.unwrap else []
        editing.remove(element, keeps_content=self._entry.unwrap)
        for child in children:
            document.keep_origin(child, path)
        self._run.source.changes.note(parent, self.place)
        return True
