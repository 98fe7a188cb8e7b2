"""What `check` prints, and how findings reach the other commands."""

import re

from harness import ROOT, Case

RULES = """\
hex = /[0-9a-f]+/
name = /[a-z]+/
if = "if"
mode inner
text = /./
"""


class Check(Case):
    def setUp(self):
        super().setUp()
        self.write("a.rules", RULES)

    def codes(self, *words, status=1):
        return [each["code"] for each in self.objects("check", *words, status=status)]

    def test_faults_come_in_full_and_notes_as_a_count(self):
        result = self.nerode("check", "a.rules", status=1)
        self.assertEqual(result.out, "2 faults found\n")
        self.assertEqual(result.err.count("warning:"), 2)
        self.assertEqual(
            re.findall("note: (.*)", result.err),
            ["--notes shows 3 notes: 1 overlap, 2 untaken-text"],
        )

    def test_notes_and_json_have_all(self):
        self.assertEqual(self.nerode("check", "a.rules", "--notes", status=1).err.count("note:"), 3)
        self.assertEqual(
            self.codes("a.rules"),
            ["shadowed", "unentered-mode", "overlap", "untaken-text", "untaken-text"],
        )

    def test_an_allowed_code_is_dropped_and_fails_nothing(self):
        allow = ["--allow", "shadowed", "--allow", "unentered-mode,untaken-text"]
        self.assertEqual(self.codes(*allow, "a.rules", status=0), ["overlap"])
        self.assert_refused("gen", "a.rules", "--werror", *allow[:2], saying="never entered")
        self.assertEqual(self.nerode("gen", "a.rules", "--werror", *allow).err, "")
        lazy = ["-e", "a+?", "--werror", "--allow", "lazy-quantifier"]
        for command in "scan", "find", "gen":
            self.assertEqual(self.nerode(command, *lazy, text="a").err, "")

    def test_a_misspelt_code_is_refused(self):
        self.assert_refused("check", "a.rules", "--allow", "shadow", saying="mean 'shadowed'")

    def test_commands_that_take_no_longest_match_keep_quiet_about_lazy_quantifiers_only(self):
        self.write("list", " a+?\n")
        for command in "match", "stats":
            messages = self.nerode(command, "-f", "list", text=" a").err
            self.assertEqual(re.findall("warning: the (\\w+ \\w+)", messages), ["regex starts"])

    def test_the_manual_lists_every_code(self):
        known = self.nerode("check", "a.rules", "--allow", "?", status=2).err.split("codes are")[1]
        manual = (ROOT / "docs/rule-files.md").read_text()
        listed = re.findall(r"(?m)^\| `([a-z-]+)` \| (?:warning|note) ", manual)
        self.assertCountEqual(listed, re.findall("[a-z-]+", known))
