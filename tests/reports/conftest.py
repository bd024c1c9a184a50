from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest


class Page(HTMLParser):
    """The elements and the visible text of a page."""

    def __init__(self, path):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += "" if self.lasttag in ("style", "script") else data

    def values(self, attribute):
        return [found[attribute] for _, found in self.elements if attribute in found]


@pytest.fixture
def read_page():
    return Page


@pytest.fixture
def broken_links():
    """The addresses in a report that leave it or lead nowhere, and the ids that repeat."""

    def find(site, outside=()):
        pages = {path.resolve(): Page(path) for path in site.rglob("*.html")}
        ids = {path: page.values("id") for path, page in pages.items()}
        broken = [name for names in ids.values() for name in set(names) if names.count(name) > 1]
        for path, page in pages.items():
            for address in set(page.values("href") + page.values("src")) - {"data:,", *outside}:
                url = urlsplit(address)
                target = (path.parent / unquote(url.path)).resolve() if url.path else path
                if url.netloc or target not in pages or url.fragment not in ("", *ids[target]):
                    broken.append(address)
        return broken

    return find
