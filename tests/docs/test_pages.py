"""The README and each page of docs/ do what they show."""
import re

from harness import ROOT
from pages import MANUAL, Reader

# The scripts of other pages install, test or measure munch, or are recipes for test_recipes.py.
PAGES_WITH_SCRIPTS = ("debugging.md",)


class Pages(Reader):
    maxDiff = None


def add_test(page):
    def test(self):
        self.follow(page.read_text(), runs_scripts=page.name in PAGES_WITH_SCRIPTS)

    name = str(page.relative_to(ROOT).with_suffix("")).lower()
    setattr(Pages, "test_" + re.sub(r"\W", "_", name), test)


for each_page in MANUAL:
    add_test(each_page)
