"""Runs every ```console block of the README and the docs, and compares what it prints.

Each page starts in a folder that has only `examples`.
A block headed ```rules NAME (or another language) is first saved as the file NAME.
In expected output, a line of `...` stands for any lines.
"""

import re
import sys

from harness import BUILD, ROOT, Case

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose_of(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose_of(page))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Docs(Case):
    def test_commands_print_what_the_docs_show(self):
        top = self.folder
        self.write(
            "nerode.pc",
            "Name: nerode\nDescription: as built\nVersion: 0\nRequires: fmt pugixml\n"
            f"Cflags: -I{ROOT}/include\n"
            f"Libs: -L{BUILD}/driver -Wl,-rpath,{BUILD}/driver -lnerode\n",
        )
        sessions = 0
        for page in PAGES:
            self.folder = top / page.stem
            self.folder.mkdir()
            (self.folder / "examples").symlink_to(ROOT / "examples")
            blocks = re.findall(
                r"^```(\w*) ?(\S*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL
            )
            for language, name, body in blocks:
                if name:
                    self.write(name, body)
                elif language == "console":
                    sessions += 1
                    with self.subTest(page.name):
                        self.check_session(body, BUILD / "examples", PKG_CONFIG_PATH=top)
        self.assertGreater(sessions, 0)

    def check_links(self, pages):
        self.assertEqual(len(pages), len(PAGES))
        for page in pages:
            prose = re.sub(r"`[^`\n]*`", "", prose_of(page))
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)", prose):
                target = page.parent / path if path else page
                with self.subTest(f"{page.name}: {path}#{anchor}"):
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors_of(target))

    def test_links_lead_to_files_and_headings(self):
        self.check_links(PAGES)

    def test_the_installed_manual_has_no_dead_links(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", self.folder)
        self.check_links(list(self.folder.rglob("*.md")))

    def test_the_chart_shows_the_published_figures(self):
        drawn = self.run_program(sys.executable, ROOT / "bench/chart.py").out
        self.assertEqual(drawn, (ROOT / "docs/images/speed.svg").read_text())
