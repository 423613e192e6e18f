"""Takes the pictures in docs/images/ from the bundled example.

Run `python scripts/take_screenshots.py` after the pages have changed. It needs the extra `dev`, and
`chromium` on PATH.
"""

import io
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
MARGIN = 16


@contextmanager
def served_example() -> Iterator[str]:
    command = [sys.executable, "-m", "teigraph", "serve", "--example", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            addresses = (re.search(r" at (http://\S+)", line) for line in server.stderr or ())
            found = next(filter(None, addresses), None)
            yield found[1] if found else sys.exit("error: `teigraph serve --example` did not start.")
        finally:
            server.terminate()


def visit(page: Page, path: str, width: int) -> None:
    page.set_viewport_size({"width": width, "height": 600})
    page.goto(path, wait_until="networkidle")
    page.locator("[data-picture]").first.wait_for(state="detached")  # It goes when the picture is drawn.


def stretch(page: Page, first: str, last: str, most: int = 1000) -> Image.Image:
    """The page from the top of one element to the bottom of another, and at most so many pixels high."""
    top, bottom = (
        page.locator(selector).first.evaluate(f"element => element.getBoundingClientRect().{edge} + scrollY")
        for selector, edge in ((first, "top"), (last, "bottom"))
    )
    # With full_page the window changes its size for a moment, in which a map is blank.
    page.set_viewport_size(
        page.evaluate("({width: innerWidth, height: document.documentElement.scrollHeight})")
    )
    page.wait_for_timeout(1000)
    whole = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    top = max(0, top - MARGIN)
    return whole.crop((0, top, whole.width, min(bottom + MARGIN // 2, top + most, whole.height)))


def side_by_side(left: Image.Image, right: Image.Image) -> Image.Image:
    paper = left.getpixel((0, left.height - 1))
    both = Image.new("RGB", (left.width + right.width, max(left.height, right.height)), paper)
    both.paste(left)
    both.paste(right, (left.width, 0))
    return both


def save(image: Image.Image, name: str) -> None:
    """With a small palette, since each version stays in the repository's history."""
    image.quantize(128, Image.Quantize.MAXCOVERAGE).save(IMAGES / name, optimize=True)
    print(f"{name}: {(IMAGES / name).stat().st_size:,} bytes")


def main() -> None:
    chromium = shutil.which("chromium") or sys.exit("error: chromium is not on PATH.")
    with served_example() as url, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(base_url=url)

        visit(page, "id/fenby/register.xml/quill", 780)
        left = stretch(page, "body", ".timeline")
        right = stretch(page, "h2:text('On the map')", ".network")
        save(side_by_side(left, right), "person.png")

        visit(page, "search?q=Ey+bad-i+seher&kind=work", 1000)
        page.locator("main ol a").first.click()
        page.wait_for_url("**/id/**")
        save(stretch(page, "body", "main", most=800), "work.png")

        visit(page, "queries/makam-by-usul", 1000)
        save(stretch(page, "body", ".chart"), "heatmap.png")


if __name__ == "__main__":
    main()
