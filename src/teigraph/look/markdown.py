"""A Markdown file as HTML that fits into a page: no raw HTML, no unsafe link, and no image from another host."""

import codecs
import hashlib
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token

from teigraph.diagnostics.findings import Finding, printable
from teigraph.look.images import UnusableFile, read_image, read_limited
from teigraph.look.model import FILES, IMPRINT, OWN, Text
from teigraph.rdf.addresses import is_route

_TEXT_MEGABYTES, _IMAGE_MEGABYTES = 1, 5
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FRONT_MATTER = re.compile(r"\A---\n\w+:.*?\n---$", re.DOTALL | re.MULTILINE)
_STRAY = re.compile(r"[\udc80-\udcff]")
# Where # needs the Alt key, the space after it easily becomes a no-break space.
_STUCK_MARKER = re.compile(r"^( *(?:#{1,6}|[-*+>]|\d+\.))\xa0", re.MULTILINE)
_ELSEWHERE = re.compile(r"[a-z][a-z0-9+.-]+:|//", re.IGNORECASE)
_SAFE = re.compile(r"https?://[^/]|mailto:|tel:", re.IGNORECASE)
_ANCHOR = "about-"  # Keeps the ids of headings apart from those of the page.


class _Parser(MarkdownIt):
    def __init__(self, html: bool = False) -> None:
        super().__init__(config="commonmark", options_update={"html": html, "xhtmlOut": False})
        self.enable(["table", "strikethrough"])

    def validateLink(self, url: str) -> bool:
        """Each link is judged afterwards, so that its author hears of a refusal."""
        return True


def _within(tokens: list[Token]) -> Iterator[tuple[int, Token]]:
    """Each block and each part of its text, with its line."""
    line = 1
    for block in tokens:
        line = block.map[0] + 1 if block.map else line
        yield line, block
        for token in block.children or ():
            line += token.type in ("softbreak", "hardbreak")
            yield line, token


def _words(token: Token) -> str:
    if token.children is None:
        return " " if token.type.endswith("break") else token.content
    return "".join(map(_words, token.children))


def _from_windows(data: bytes) -> str:
    """If most of it is UTF-8, only the bytes that were pasted in are Windows-1252."""
    text = data.decode(errors="surrogateescape")
    if 2 * len(_STRAY.findall(text)) > sum(not character.isascii() for character in text):
        return data.decode("cp1252", errors="replace")
    return _STRAY.sub(lambda found: bytes([ord(found[0]) & 0xFF]).decode("cp1252", errors="replace"), text)


def _become_text(token: Token, words: str) -> None:
    token.type, token.content, token.children = "text", words, None


class MarkdownFile:
    def __init__(self, path: Path) -> None:
        """Raises UnusableFile."""
        self._path = path
        self.findings: list[Finding] = []
        self.images: dict[str, bytes] = {}
        """Those that `text` has taken in, by the name under which the site shows them."""
        text = self._decoded(read_limited(path, _TEXT_MEGABYTES))
        text = _STUCK_MARKER.sub(r"\1 ", text)
        self._source = _FRONT_MATTER.sub(lambda found: "\n" * found[0].count("\n"), text)
        self._parser = _Parser()

    def image_files(self) -> list[Path]:
        tokens = _within(self._parser.parse(self._source))
        sources = (str(token.attrs["src"]) for _, token in tokens if token.type == "image")
        return [self._file_at(source) for source in sources if not _ELSEWHERE.match(source)]

    def text(self, base: str, imprint: Path | None, under: str | None = None) -> Text | None:
        """`under` is the heading of the page that shows it. Without one, its own first heading is the title."""
        tokens = self._parser.parse(self._source)
        if not tokens:
            self._warn(0, "The file is empty, so the site does not show it. Write its text.")
            return None
        self._notice_html()
        title = self._take_title(tokens, under)
        anchors = self._fit_headings(tokens)
        is_in_link = False
        for line, token in _within(tokens):
            if token.type == "link_open":
                is_in_link = True
                if address := self._address(str(token.attrs.pop("href")), line, base, imprint, anchors):
                    token.attrs["href"] = address
            elif token.type == "link_close":
                is_in_link = False
            elif token.type == "image":
                self._take_image(token, line, is_in_link)
            elif token.type == "table_open":
                token.attrs["tabindex"] = 0  # It scrolls on a narrow screen.
            elif style := token.attrs.pop(
                "style", ""
            ):  # The alignment of a cell. Pages allow no inline style.
                token.attrs["class"] = str(style).replace("text-align:", "to-")
        return Text(self._parser.renderer.render(tokens, self._parser.options, {}), title)

    def _warn(self, line: int, message: str) -> None:
        self.findings.append(Finding("warning", "site-file", str(self._path), line, printable(message)))

    def _decoded(self, data: bytes) -> str:
        codec = next((codec for mark, codec in _MARKS if data.startswith(mark)), "")
        if not codec and b"\0" in data[:2]:
            codec = "utf-16-be" if data[0] == 0 else "utf-16-le"
        try:
            text = data.decode(codec or "utf-8")
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            if codec:
                raise UnusableFile(f"has a damaged character in line {line}. Save it as UTF-8") from None
            text = _from_windows(data)
            doubtful = data[error.start : error.start + 1].decode("cp1252", errors="replace")
            self._warn(
                line,
                f"The file is not UTF-8, so it was read as Windows-1252, which gives '{doubtful}' here. "
                "Save it as UTF-8.",
            )
        if "\0" in text or text.startswith(("%PDF", "{\\rtf")):
            raise UnusableFile("is no plain text. Write it in Markdown, and save it as UTF-8")
        return re.sub("\r\n?", "\n", unicodedata.normalize("NFC", text)).lstrip("\ufeff").rstrip("\x1a")

    def _notice_html(self) -> None:
        tokens = _within(_Parser(html=True).parse(self._source))
        if line := next((line for line, token in tokens if token.type.startswith("html_")), 0):
            self._warn(line, "The site shows HTML as plain text. Write this in Markdown, or take it out.")

    def _take_title(self, tokens: list[Token], under: str | None) -> str:
        """Removes a first heading that heads the whole text, unless it says something else than the page's."""
        levels = [token.tag for token in tokens if token.type == "heading_open"]
        if tokens[0].type != "heading_open" or any(level <= levels[0] for level in levels[1:]):
            return ""
        title = _words(tokens[1])
        if under is not None and title.casefold() != under.casefold():
            return ""
        del tokens[:3]
        return title

    def _fit_headings(self, tokens: list[Token]) -> set[str]:
        """They start at h2 and skip no level. Returns their anchors, which are formed as on GitHub."""
        above: list[str] = []
        anchors: set[str] = set()
        for position, token in enumerate(tokens):
            if token.type == "heading_open":
                above = [*(tag for tag in above if tag < token.tag), token.tag]
                token.tag = tokens[position + 2].tag = f"h{min(len(above) + 1, 6)}"
                anchor = re.sub(r"[^\w -]", "", _words(tokens[position + 1]).lower()).replace(" ", "-")
                if anchor not in anchors:
                    anchors.add(anchor)
                    token.attrs["id"] = _ANCHOR + anchor
        return anchors

    def _file_at(self, address: str) -> Path:
        return self._path.parent / unquote(re.split("[?#]", address)[0]).replace("\\", "/")

    def _address(self, given: str, line: int, base: str, imprint: Path | None, anchors: set[str]) -> str:
        """Where a link leads; '' if it is refused."""
        rest = given.removeprefix("./").removeprefix("/")
        if given.startswith(base):
            return OWN + given.removeprefix(base)
        if _SAFE.match(given):
            return given
        if given.startswith("#"):
            if unquote(given[1:]).lower() in anchors:
                return f"#{_ANCHOR}{unquote(given[1:]).lower()}"
            advice = "No heading of this file has that name."
        elif imprint and (rest == IMPRINT or self._file_at(given) == imprint):
            return OWN + IMPRINT
        elif not _ELSEWHERE.match(given) and (is_route(rest) or rest.startswith("id/")):
            return OWN + rest
        else:
            advice = (
                "Give a full address with https://, mailto: or tel:, or a page of the site, such as search."
            )
        self._warn(line, f"The link to '{unquote(given)[:80]}' is shown as plain text. {advice}")
        return ""

    def _take_image(self, token: Token, line: int, is_in_link: bool) -> None:
        source = str(token.attrs["src"])
        try:
            if _ELSEWHERE.match(source):
                raise UnusableFile(
                    "is no file of the project, and pages load nothing from other hosts. "
                    "Save it beside this file, and give its name"
                )
            image = read_image(self._file_at(source), _IMAGE_MEGABYTES)
        except UnusableFile as error:
            self._warn(line, f"The image '{unquote(source)[:80]}' is left out, since it {error}.")
            _become_text(token, _words(token) or ("image" if is_in_link else ""))
            return
        name = f"{hashlib.sha256(image.data).hexdigest()[:16]}.{image.suffix}"
        self.images[name] = image.data
        self.findings += image.findings
        token.attrs["src"] = OWN + FILES + name
