import json
import re
import xml.etree.ElementTree as xml

from harness import C_RULES, JSON_RULES, ROOT, Case

CASES = ROOT / "tests/cases/automata"
EXPECTED = json.loads((CASES / "expected.json").read_text())
MINIMIZERS = [
    "hopcroft",
    "moore",
    "dragon",
    "table-filling",
    "hopcroft-ullman",
    "watson",
    "brzozowski",
]


class Show(Case):
    def automaton(self, *words):
        return json.loads(self.nerode(*words, "--format", "json").out)

    def test_every_minimizer_finds_the_textbook_classes(self):
        for name, expected in EXPECTED.items():
            for minimizer in MINIMIZERS:
                with self.subTest(name, minimizer=minimizer):
                    states = self.automaton("show", CASES / name, "--minimizer", minimizer)[
                        "states"
                    ]
                    self.assertEqual(
                        sorted(each["name"].split("+") for each in states), expected["classes"]
                    )

    def test_every_minimizer_generates_the_same_scanner(self):
        headers = {self.nerode("gen", C_RULES, "--minimizer", each).out for each in MINIMIZERS}
        self.assertEqual(len(headers), 1)
        self.assert_refused(
            "gen", C_RULES, "--minimizer", "hopcraft", saying="did you mean 'hopcroft'"
        )

    def test_stages(self):
        sizes = [
            len(self.automaton("show", "-e", "(a|b)*abb", "--stage", stage)["states"])
            for stage in ("nfa", "dfa", "min")
        ]
        self.assertEqual(sizes, [11, 5, 4])

    def test_the_table_of_a_rule_file_keeps_its_tokens_and_modes(self):
        for rules, stage in [
            (ROOT / "tests/cli/odd.rules", "min"),
            (ROOT / "examples/script/script.rules", "dfa"),
            (JSON_RULES, "nfa"),
        ]:
            self.nerode("show", rules, "--stage", stage, "-o", "copy.fa")
            self.nerode("equiv", rules, "copy.fa")
        self.assertEqual(
            self.nerode("scan", "copy.fa", text="[1 true").out,
            self.nerode("scan", JSON_RULES, text="[1 true").out,
        )

    def test_openfst_reads_what_is_written_and_finds_it_minimal(self):
        for source in ["-e", "[^a]é*|ab"], [CASES / "machine.fa"], [CASES / "nine-states.fa"]:
            self.nerode("show", *source, "-o", "x.att", "--symbols", "x.syms")
            tables = ["--isymbols=x.syms", "--osymbols=x.syms"]
            self.run_program("fstcompile", *tables, "x.att", "x.fst")
            self.run_program("fstminimize", "x.fst", "min.fst")
            self.run_program("fstisomorphic", "x.fst", "min.fst")
            self.run_program("fstprint", *tables, "min.fst", "back.att")
            self.nerode("equiv", "back.att", *source)
        self.run_program("fstcompile", "x.att", "x.fst")

    def test_a_drawing_joins_edges_and_shows_characters(self):
        self.require("dot")
        self.nerode("show", "-e", "[a-z]|é|😀x", "-o", "x.svg")
        texts = [each.text for each in xml.parse(self.folder / "x.svg").iterfind(".//{*}text")]
        self.assertCountEqual(texts, ["q0", "q1", "q2", "[a-zé]", "😀", "x"])
        self.nerode("show", "-e", "a", "-o", "x.png")
        self.assertEqual((self.folder / "x.png").read_bytes()[:4], b"\x89PNG")
        self.assert_refused(
            "show", "-e", "a", "-o", "y.svg", saying="graphviz", env={"PATH": "/nonexistent"}
        )

    def test_names_stay_text_in_every_format(self):
        self.require("dot")
        name = '"]; <b>&amp;\\N`'
        quoted = json.dumps(name)
        self.write("x.fa", f'  "a\\"|<"\n->*{quoted} {quoted}\n')
        self.assertEqual(self.automaton("show", "x.fa")["states"][0]["name"], name)
        self.nerode("show", "x.fa", "-o", "x.svg")
        self.assertIn(
            name, [each.text for each in xml.parse(self.folder / "x.svg").iterfind(".//{*}text")]
        )
        self.assertEqual(
            xml.fromstring(self.nerode("show", "x.fa", "--format", "jff").out)
            .find(".//state")
            .get("name"),
            name,
        )
        for caption in re.findall(
            r'"(.*)"', self.nerode("show", "x.fa", "--format", "mermaid").out
        ):
            self.assertRegex(caption, r"^(\w| |#\d+;)*$")

    def test_the_suffixes_tell_all_classes_apart(self):
        header, *rows = [
            line.split()
            for line in self.nerode(
                "show", "-e", "a(bc)*|b", "--format", "classes"
            ).out.splitlines()
        ]
        self.assertEqual(len({tuple(row[2:]) for row in rows}), 5)
        for row in rows:
            for suffix, answer in zip(header[2:], row[2:]):
                text = json.loads(row[1]) + json.loads(suffix[1:])
                self.assertEqual(answer == "yes", bool(re.fullmatch("a(bc)*|b", text)))


class Trace(Case):
    def test_the_rounds_of_moore_are_those_of_the_textbooks(self):
        for name, expected in EXPECTED.items():
            if rounds := expected.get("moore_rounds_keeping_unreachable"):
                trace = self.nerode(
                    "trace", CASES / name, "--minimizer", "moore", "--keep-unreachable"
                ).out
                found = [
                    [block.split(", ") for block in re.findall(r"\{(.*?)\}", line)]
                    for line in re.findall(r"π\d+ = (.*)", trace)
                ]
                self.assertEqual(found, rounds, name)

    def test_each_minimizer_shows_its_own_steps(self):
        steps = [
            "splits {q0, q1, q2} into",
            "π1 = {q0} {q1, q2} {q3, q4}",
            "pass 2",
            "q2  x1  =",
            "on the list of",
            "merge (q1, q2)",
            "reverse again",
        ]
        for minimizer, step in zip(MINIMIZERS, steps):
            self.assertIn(
                step, self.nerode("trace", CASES / "marked-pairs.fa", "--minimizer", minimizer).out
            )

    def test_closures_subsets_and_removals_are_shown(self):
        trace = self.nerode("trace", CASES / "epsilon.fa").out
        self.assertIn("q1: {q1, q2}", trace)
        self.assertIn("A on b: closure {q1} = {q1, q2} = B, new", trace)
        self.assertIn("unreachable: {q3}", self.nerode("trace", CASES / "eight-states.fa").out)


class Equiv(Case):
    def difference(self, *words):
        return self.nerode("equiv", *words, status=1).out

    def test_any_two_sources_can_be_compared(self):
        self.nerode("equiv", "-e", "(a|b)*", "-e", "^(a*?b*)*$")
        self.nerode("equiv", CASES / "epsilon.fa", "-e", "ba?1*")
        self.nerode("equiv", self.write("x.rules", 'a = "a"\nb = "b"'), "-e", "[ab]")
        self.nerode("equiv", self.write("x.fa", "é\n->*q q"), "-e", "(?-u:\\xC3\\xA9)*")
        self.assert_refused("equiv", CASES / "machine.fa", "-e", "a", saying="over names")
        self.assert_refused("equiv", "-e", "a", saying="two sources")

    def test_the_difference_is_shortest_and_readable(self):
        self.assertIn('"ba"', self.difference("-e", "b.", "-e", "b[\\x00-\\x20]|bbbb"))
        self.assertIn('""', self.difference("-e", "a*", "-e", "a+"))
        self.assertIn(
            '"\\xff"',
            self.difference("-e", "a|(?-u:\\xff)", self.write("x.fa", "a é\n->p q -\n*q - -")),
        )
        self.assertIn(
            '"arrive hand_on"',
            self.difference(CASES / "machine.fa", self.write("y.fa", "arrive\n->*p -")),
        )
        self.difference("-e", "a(?=b)", "-e", "ab")

    def test_rule_files_differ_in_kinds_commands_and_modes(self):
        old = self.write("old.rules", 'if = "if" -> push(m)\nname = /[a-z]+/\nmode m\nx = /x/')
        for rules, words in [
            ('name = /[a-z]+/\nif = "if" -> push(m)\nmode m\nx = /x/', ['"if"', "makes it name"]),
            ('if = "if" -> goto(m)\nname = /[a-z]+/\nmode m\nx = /x/', ["if -> goto(m)"]),
            ('if = "if" -> push(m)\nname = /[a-z]+/\nmode m\nx = /^x/', ['"x" in m@word']),
        ]:
            for word in words:
                self.assertIn(word, self.difference(old, self.write("new.rules", rules)))
        self.nerode(
            "equiv",
            old,
            self.write(
                "new.rules",
                'mode m\nx = "x"\nmode initial\nif = /i[f]/ -> push(m)\nname = /[a-z][a-z]*/',
            ),
        )

    def test_trailing_context_differs_only_by_a_text_that_shows_it(self):
        self.nerode("equiv", "-e", "[ac](?=b+)", "-e", "(a|c)(?=bb*)")
        self.assertIn('"abc"', self.difference("-e", "ab(?=c)", "-e", "a(?=bc)"))
        self.assertIn('"abb"', self.difference("-e", "a(?=b)", "-e", "ab?(?=b)"))
        one = self.write("one.rules", "a = /[ac](?=b)/")
        two = self.write("two.rules", "a = /a(?=b)/\na = /c(?=b)/")
        self.assert_refused("equiv", one, two, saying="cannot tell")

    def test_subset_goes_one_way(self):
        self.nerode("equiv", "--subset", "-e", "a+", "-e", "a*")
        self.assertIn('not included: ""', self.difference("--subset", "-e", "a*", "-e", "a+"))


class Op(Case):
    def test_each_operation_gives_its_language(self):
        for name, operands, expected in [
            ("union", ["a", "é"], "a|é"),
            ("intersect", ["a*b*", ".."], "aa|ab|bb"),
            ("difference", ["[ab]", "b"], "a"),
            ("concat", ["a|b", "é*"], "[ab]é*"),
            ("sync", ["ab", "cb"], "acb|cab"),
            ("star", ["ab"], "(ab)*"),
            ("complement", ["a*"], "(?s).*[^a].*"),
            ("reverse", ["é😀+"], "😀+é"),
            ("prefix", ["aé"], "|a|aé"),
            ("complete", ["ab"], "ab"),
            ("trim", ["ab"], "ab"),
        ]:
            with self.subTest(name):
                self.nerode(
                    "op", name, *[word for each in operands for word in ("-e", each)], "-o", "x.fa"
                )
                self.nerode("equiv", "x.fa", "-e", expected)

    def test_files_keep_their_names_and_alphabets(self):
        composed = self.nerode("op", "sync", CASES / "machine.fa", CASES / "buffer.fa").out
        self.assertEqual(len(composed.splitlines()), 5)
        self.assertIn("(working,full)", composed)
        self.assertNotIn(
            " -", self.nerode("op", "complete", CASES / "partial.fa").out.replace("->", "")
        )
        self.assertNotIn("q5", self.nerode("op", "trim", CASES / "one-one.fa").out)
        self.nerode("op", "complement", CASES / "one-one.fa", "-o", "x.fa")
        self.nerode("equiv", "x.fa", "-e", "0*|0*10*1[01]*")

    def test_the_order_of_operands_counts(self):
        self.write("a.fa", "a\n->*p p")
        self.assertEqual(
            self.nerode("op", "difference", "a.fa", "-e", "a+", "--format", "regex").out, "()\n"
        )
        self.assertEqual(
            self.nerode("op", "difference", "-e", "a+", "a.fa", "--format", "regex").out,
            "[^\\s\\S]\n",
        )


class Match(Case):
    def test_whole_lines_are_taken_with_or_without_crlf(self):
        text = "aa\r\nab\n\na"
        self.assertEqual(self.nerode("match", "-e", "a*", text=text).out, "aa\r\n\na\n")
        self.assertEqual(self.nerode("match", "-e", "a*", "-v", text=text).out, "ab\n")
        self.assertEqual(self.nerode("match", "-e", "x", "-c", text=text, status=1).out, "0\n")
        self.assertEqual(self.nerode("match", "-e", "a+", "-c", text="a" * 200000).out, "1\n")

    def test_an_automaton_runs_on_text_unless_it_is_over_names(self):
        self.assertEqual(self.nerode("match", CASES / "one-one.fa", text="010\n011\n").out, "010\n")
        self.assert_refused("match", CASES / "machine.fa", saying="names such as 'arrive'")


class Check(Case):
    def test_faults_set_the_status_and_notes_do_not(self):
        self.assertIn("note:", self.nerode("check", JSON_RULES).err)
        rules = self.write("x.rules", 'name = /[a-z]+/\nif = "if"')
        self.assert_refused(
            "check", rules, saying="x.rules:2:1: warning: the rule 'if' can never win", status=1
        )
        finding = self.objects("check", rules, status=1)[0]
        self.assertEqual(
            (finding["code"], finding["line"], finding["example"]), ("shadowed", 2, "if")
        )

    def test_gen_gives_the_same_warnings(self):
        rules = self.write("x.rules", 'name = /[a-z]+/\nif = "if"')
        self.assertIn("can never win", self.nerode("gen", rules).err)
        self.assert_refused("gen", rules, "--werror", "-o", "x.hpp", saying="error: the rule 'if'")
        self.assertFalse((self.folder / "x.hpp").exists())
        self.assertEqual(self.nerode("gen", JSON_RULES).err, "")
