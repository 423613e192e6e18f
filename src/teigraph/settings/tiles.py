"""The address of a map's tiles."""

import re

_TEMPLATE = re.compile(
    r"(https?://[A-Za-z0-9][A-Za-z0-9.-]*(?::\d{1,5})?)/[\w.~!$&()*+,;=:@/?%{}-]*", re.ASCII
)
_EXAMPLE = '"https://tiles.example.org/{z}/{x}/{y}.png"'


def checked_template(text: str) -> str:
    """Raises ValueError with the remedy."""
    if not (text := text.strip()):
        return text
    if "{s}" in text:
        raise ValueError("pages may load tiles from one host only, so write a subdomain, such as a, for {s}")
    if not _TEMPLATE.fullmatch(text) or not all(part in text for part in ("{z}", "{x}", "{y}")):
        raise ValueError(f"give an http(s) address with {{z}}, {{x}} and {{y}} in its path, as in {_EXAMPLE}")
    if unknown := re.search(r"\{[^{}]*\}|[{}]", re.sub(r"\{[zxyr]\}", "", text)):
        raise ValueError(f"nothing fills in {unknown[0]}, so write its value in its place")
    return text


def origin_of(template: str) -> str:
    """Its scheme, host and port, as a content security policy names them; '' without a template."""
    found = _TEMPLATE.fullmatch(template)
    return found[1] if found else ""
