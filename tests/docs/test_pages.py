"""The README and each page of docs/ do what they show."""
import re

from pages import MANUAL, Reader

# The scripts of other pages install, test or measure munch, or are recipes for test_recipes.py.
PAGES_WITH_SCRIPTS = ("debugging.md", "tutorial.md")


class Pages(Reader):
    maxDiff = None


def add_test(page):
    def test(self):
        self.follow(page.read_text(), runs_scripts=page.name in PAGES_WITH_SCRIPTS)

    setattr(Pages, "test_" + re.sub(r"\W", "_", page.stem.lower()), test)


for each_page in MANUAL:
    add_test(each_page)
