"""The page's elements with no browser: enough to tell whether a name stands for anything."""

from functools import cache
from html.parser import HTMLParser
from pathlib import Path

from ziggu.site.pages import template

ROOT = Path(__file__).parents[2]
VOID = {"br", "hr", "img", "input", "link", "meta", "wbr"}


class Element:
    def __init__(self, attributes):
        self.attributes, self.children = attributes, []


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element({})]

    def handle_starttag(self, name, attributes):
        self.open[-1].children.append(element := Element(dict(attributes)))
        if name not in VOID:
            self.open.append(element)

    def handle_endtag(self, name):
        if name not in VOID:
            self.open.pop()


def parsed(markup):
    parser = _Parser()
    parser.feed(markup)
    return parser.open[0].children


@cache
def page_markup():
    return template(ROOT)


@cache
def _page():
    return parsed(page_markup())[0]


def _copied(element):
    copy = Element(element.attributes)
    copy.children = list(map(_copied, element.children))
    return copy


def within(element):
    found = [element]
    for each in found:
        found += each.children
    return found


class Document:
    def __init__(self):
        self.page = _copied(_page())
        self._parts = {}  # by root
        self.written = set()  # every (attribute, value) that has been painted

    def by_id(self, name):
        found = [each for each in within(self.page) if each.attributes.get("id") == name]
        assert found, f"No element has the id {name}"
        return found[0]

    def parts(self, root_id):
        if root_id not in self._parts:
            parts = self._parts[root_id] = {}
            for each in within(self.by_id(root_id)):
                parts.setdefault(each.attributes.get("data-p"), []).append(each)
        return self._parts[root_id]

    def paint(self, root_id, pose):
        for key, value in pose.items():
            part, name = key.split(":")
            assert part in self.parts(root_id), f"#{root_id} has no part for {key}"
            if name != "html":
                self.written.add((name, value))
                continue
            for element in self.parts(root_id)[part]:
                before = within(element)[1:]
                element.children = parsed(value)
                after = within(element)[1:]
                self.written.update(pair for each in after for pair in each.attributes.items())
                if any("data-p" in each.attributes for each in before + after):
                    self._parts.clear()
