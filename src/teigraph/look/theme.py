"""All the colours of site.css, derived from the three that a project may set."""

from teigraph.look.model import Colours
from teigraph.settings.colours import BLACK, READABLE, WHITE, contrast, is_dark, mixed, readable

# Those of site.css.
_PAPER, _INK, _RUBRIC, _ASIDE, _MARK = "#fcfaf5", "#26221d", "#8a2b1e", "#2f5566", "#e0a820"
_INK_ON_DARK = "#ece8e1"
_SHADES = (0.15, 0.32, 0.52, 0.8, 1)


def completed(given: Colours) -> Colours:
    """What the project leaves out suits its background, so a dark background alone makes a dark theme."""
    paper = given.background or _PAPER
    return Colours(
        given.accent or readable(_RUBRIC, paper, 7),
        paper,
        given.text or readable(_INK_ON_DARK if is_dark(paper) else _INK, paper, 7),
    )


def _wash(paper: str, colour: str, share: float, *texts: str) -> str:
    """The paper with a little of a colour, but never so much that a readable text ceases to be so."""
    legible = [text for text in texts if contrast(text, paper) >= READABLE]
    washes = (mixed(paper, colour, share * quarters / 4) for quarters in (4, 3, 2, 1))
    return next((wash for wash in washes if all(contrast(text, wash) >= READABLE for text in legible)), paper)


def variables(given: Colours) -> dict[str, str]:
    colours = completed(given)
    paper, ink, accent = colours.background, colours.text, colours.accent
    strongest, weakest = (WHITE, BLACK) if is_dark(paper) else (BLACK, WHITE)
    tint = _wash(paper, ink, 0.07 if is_dark(paper) else 0.05, ink, accent, strongest)

    def text_on(ground: str) -> str:
        return next(text for text in (ink, paper, WHITE, BLACK) if contrast(text, ground) >= READABLE)

    def legible(colour: str, wanted: float = READABLE) -> str:
        # On a paper of middle lightness, the tint may call for black where the paper calls for white.
        found = readable(readable(colour, paper, wanted), tint, wanted)
        return found if contrast(found, paper) >= min(wanted, READABLE) else strongest

    shades = {number: mixed(paper, accent, share) for number, share in enumerate(_SHADES, 1)}
    return {
        "paper": paper,
        "ink": ink,
        "faint": legible(mixed(ink, paper, 0.3)),
        "rule": mixed(paper, ink, 0.17),
        "edge": legible(mixed(paper, ink, 0.5), 3),
        "tint": tint,
        "field": mixed(paper, weakest, 0.3 if is_dark(paper) else 1),
        "rubric": accent,
        "on-rubric": text_on(accent),
        "underline": mixed(paper, accent, 0.45),
        "aside": legible(_ASIDE, 6),
        "mark": _wash(paper, _MARK, 0.35, ink),
        "editor-link": readable(accent, "#eeeeee"),
        "shade-0": tint,
        **{f"shade-{number}": shade for number, shade in shades.items()},
        **{f"on-shade-{number}": text_on(shade) for number, shade in shades.items()},
    }


def style_sheet(given: Colours) -> str:
    scheme = "dark" if is_dark(completed(given).background) else "light"
    lines = "".join(f"  --{name}: {colour};\n" for name, colour in variables(given).items())
    return f":root {{\n  color-scheme: {scheme};\n{lines}}}\n#editor {{ padding: .5rem; }}\n"
