"""Putting a question together in the browser, as a reader does."""

import json
import re
from urllib.parse import urlencode


def link(**question):
    return "ask?" + urlencode({"q": json.dumps(question)})


class Asker:
    def __init__(self, page):
        self.page, self.dialog, self.clicks = page, page.get_by_role("dialog"), 0

    def click(self, name, within=None):
        """On the first button whose name starts so."""
        self.clicks += 1
        (within or self.page).get_by_role(
            "button", name=re.compile(f"^{re.escape(name)}(?!\\w)")
        ).first.click()

    def start(self, plural):
        self.page.goto("")
        self.clicks = 1
        self.page.get_by_role("link", name="Put a question together").click()
        self.click(plural)

    def choose(self, *names):
        for name in names:
            self.click(name, self.dialog)

    def add(self, *names):
        self.page.locator("#add").click()
        self.clicks += 1
        self.choose(*names)

    def type(self, text):
        self.dialog.get_by_label("Type to find a value").fill(text)

    def years(self, first, last):
        self.dialog.get_by_label("From the year").fill(str(first))
        self.dialog.get_by_label("To the year").fill(str(last))
        self.choose("Apply")

    def options(self):
        """What the dialog's list offers."""
        self.dialog.locator(".options[aria-busy=false]").wait_for()
        return [" ".join(text.split()) for text in self.dialog.locator(".options button").all_text_contents()]

    def rows(self):
        """Of the answer's first page."""
        self.dialog.wait_for(state="hidden")
        self.page.locator("#outcome[aria-busy=false]").wait_for()
        assert self.page.locator(".problem[role=alert]").all_inner_texts() == []
        cells = "rows => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()))"
        return self.page.locator("#outcome table").first.locator("tbody tr").evaluate_all(cells)

    def found(self):
        return [row[0] for row in self.rows()]

    def sentence(self):
        self.rows()
        return self.page.inner_text("#sentence")

    def ask(self, **question):
        self.page.goto(link(**question))
        return self.rows()
