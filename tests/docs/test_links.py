"""What the pages point to exists: files, headings and paths in the source tree."""
import re
import unittest

from harness import ROOT
from pages import MANUAL, prose

PAGES = [*MANUAL, *ROOT.glob("specs/*.md"), *ROOT.glob("examples/**/README.md")]


def links(page):
    text = re.sub(r"`[^`\n]*`", "", prose(page))
    targets = re.findall(r'(?:\]\(|\bsrc=")([^)"\s]+)', text)
    return [target for target in targets if "://" not in target]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Links(unittest.TestCase):
    def test_links_resolve(self):
        for page in PAGES:
            for link in links(page):
                with self.subTest(page=page.name, link=link):
                    path, _, anchor = link.partition("#")
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_named_paths_exist(self):
        path = r"(?<![\w/.])(?:\.ci|cmake|docs|examples|runtime|scripts|specs|src|tests)/[\w/.*-]*"
        for page in MANUAL:
            for name in re.findall(path, page.read_text()):
                with self.subTest(page=page.name, path=name):
                    self.assertTrue(list(ROOT.glob(name.rstrip("./"))))

    def test_the_index_lists_every_page(self):
        index = ROOT / "docs/README.md"
        self.assertIn("docs/README.md", links(ROOT / "README.md"))
        listed = {index.parent / link.partition("#")[0] for link in links(index)}
        self.assertEqual(set(ROOT.glob("docs/*.md")) - listed, {index})
