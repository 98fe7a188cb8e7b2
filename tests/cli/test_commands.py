import json
import os
import pty
import subprocess

from harness import JSON_RULES, NERODE, ROOT, Case


def regexes(patterns):
    return [word for pattern in patterns for word in ("-e", pattern)]


class Scan(Case):
    def test_the_mistakes_of_other_generators_are_avoided(self):
        for line in (ROOT / "tests/cases/tokens.jsonl").read_text().splitlines():
            case = json.loads(line)
            with self.subTest(case["about"]):
                tokens = self.objects("scan", *regexes(case["rules"]), text=case["input"])
                self.assertEqual([[each["kind"], each["text"]] for each in tokens], case["tokens"])

    def test_json_has_byte_offsets_and_character_columns(self):
        self.assertEqual(
            self.nerode("scan", JSON_RULES, "--json", text='\n"é" 123').out.splitlines()[1],
            '{"kind":"number","start":6,"end":9,"line":2,"column":5,"text":"123"}',
        )

    def test_text_that_no_rule_takes_is_an_error_token_and_status_1(self):
        tokens = self.objects("scan", "-e", "a", text=b"a\xff\x1b\0", status=1)
        self.assertEqual([each["text"] for each in tokens], ["a", "\ufffd", "\x1b", "\0"])
        self.assertEqual([each["kind"] for each in tokens], ["rule1"] + ["error"] * 3)
        self.assert_refused(
            "scan", "-e", "a", "--count", text="aab", saying="<stdin>:1:3:", status=1
        )

    def test_lines_stay_right_across_pieces_and_skipped_text(self):
        last = self.objects("scan", JSON_RULES, text='"é",\n' * 40000 + " \n" * 70000 + " 1")[-1]
        self.assertEqual((last["line"], last["column"], last["start"]), (110001, 2, 380001))

    def test_each_of_several_files_is_named(self):
        self.write("one", "1 2")
        self.write("[a,b]", "3")
        self.assertEqual(
            self.nerode("scan", JSON_RULES, "one", "[a,b]", "--count").out, "one:2\n[a,b]:1\n"
        )
        self.assertEqual(self.objects("scan", JSON_RULES, "one", "[a,b]")[2]["file"], "[a,b]")

    def test_regexes_are_numbered_in_the_order_given(self):
        self.write("list", "b\n\nc\n")
        tokens = self.objects("scan", "-e", "[a,]", "-f", "list", "-e", "-?d", text=",bc-d")
        self.assertEqual([each["kind"] for each in tokens], ["rule1", "rule2", "rule3", "rule4"])

    def test_options_change_the_unit_and_the_case(self):
        self.assertEqual(self.nerode("scan", "-e", ".", "--bytes", "--count", text="é").out, "2\n")
        self.assertEqual(self.nerode("scan", "-e", "é", "-i", "--count", text="É").out, "1\n")

    def test_a_lazy_quantifier_is_a_warning(self):
        self.assertIn("warning", self.nerode("scan", "-e", "a+?", text="aa").err)
        self.assert_refused("scan", "-e", "a+?", "--werror", saying="1:2: error:")


class Find(Case):
    def test_matches_are_leftmost_longest_and_may_be_empty(self):
        found = self.objects("find", "-e", "a*|ab", text="éabaab")
        self.assertEqual(
            [(each["start"], each["end"]) for each in found], [(0, 0), (2, 4), (4, 6), (7, 7)]
        )

    def test_no_match_is_status_1(self):
        self.assertEqual(self.nerode("find", "-e", "x", "--count", text="abc", status=1).out, "0\n")


class Stats(Case):
    def test_sizes_and_checks_are_reported(self):
        [stats] = self.objects("stats", "-e", "(a|b)*abb")
        self.assertEqual(
            [stats[key] for key in ("nfa_states", "dfa_states", "min_states", "classes")],
            [11, 5, 4, 3],
        )
        self.assertGreater(stats["table_bytes"], 0)
        self.assertEqual(len(stats["checks"]), 5)
        self.assertEqual(self.objects("stats", "-e", "a", "--no-verify")[0]["checks"], [])

    def test_the_empty_language_has_no_states(self):
        self.assertEqual(self.objects("stats", "-e", r"a[^\s\S]")[0]["min_states"], 0)


class Usage(Case):
    def test_help_and_version(self):
        self.assertIn("gen ", self.nerode("--help").out)
        self.assertIn("--namespace", self.nerode("gen", "--help").out)
        self.assertRegex(self.nerode("--version").out, r"^nerode \d+\.\d+\.\d+\n$")

    def test_bad_usage_is_status_2_and_names_the_cause(self):
        self.assert_refused(saying="no command")
        self.assert_refused("sacn", saying="did you mean 'scan'")
        self.assert_refused("scan", saying="no source")
        self.assert_refused("scan", "absent.rules", saying="cannot read absent.rules")
        self.assert_refused("scan", "-e", "a", ".", saying="Is a directory")
        self.assert_refused("gen", "-e", "a", "--json", saying="--json")
        self.assert_refused("gen", JSON_RULES, "more", saying="one source")
        self.assert_refused("gen", "-e", "a", "--max-memory", "lots", saying="not a size")
        self.assert_refused(
            "gen", "-e", "a", "--namespace", "a;b", saying="cannot be a C++ namespace"
        )

    def test_messages_have_colour_only_on_a_terminal_that_wants_it(self):
        def message(**environment):
            terminal, device = pty.openpty()
            subprocess.run(
                [NERODE, "gen", "-e", "("], stderr=device, env={"TERM": "xterm", **environment}
            )
            text = os.read(terminal, 4096)
            os.close(terminal)
            os.close(device)
            return text

        self.assertIn(b"\x1b[", message())
        self.assertNotIn(b"\x1b[", message(NO_COLOR="1"))
        self.assertNotIn("\x1b", self.nerode("gen", "-e", "(", status=2).err)
