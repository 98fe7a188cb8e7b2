"""Runs every ```console block of the README and the docs, and compares what it prints.

A block headed ```rules NAME (or another language) is first saved as the file NAME.
In expected output, a line of `...` stands for any lines.
"""

import re
import sys

from harness import BUILD, ROOT, Case

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


class Docs(Case):
    def test_commands_print_what_the_docs_show(self):
        (self.folder / "examples").symlink_to(ROOT / "examples")
        self.write(
            "nerode.pc",
            "Name: nerode\nDescription: as built\nVersion: 0\nRequires: fmt pugixml\n"
            f"Cflags: -I{ROOT}/include\n"
            f"Libs: -L{BUILD}/driver -Wl,-rpath,{BUILD}/driver -lnerode\n",
        )
        sessions = 0
        for page in PAGES:
            blocks = re.findall(
                r"^```(\w*) ?(\S*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL
            )
            for language, name, body in blocks:
                if name:
                    self.write(name, body)
                elif language == "console":
                    sessions += 1
                    with self.subTest(page.name):
                        self.check_session(body, BUILD / "examples", PKG_CONFIG_PATH=self.folder)
        self.assertGreater(sessions, 0)

    def test_links_lead_to_files(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.DOTALL)
            for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", prose):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_the_chart_shows_the_published_figures(self):
        drawn = self.run_program(sys.executable, ROOT / "bench/chart.py").out
        self.assertEqual(drawn, (ROOT / "docs/images/speed.svg").read_text())
