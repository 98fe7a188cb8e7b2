import re

from harness import BUILD, JSON_RULES, Case


class Examples(Case):
    def test_json_tokens_have_their_places(self):
        self.assertEqual(
            self.run_program(BUILD / "examples/example_json", text='[\n "é",1').out,
            '1:1\tleft_bracket\t[\n2:2\tstring\t"é"\n2:5\tcomma\t,\n2:6\tnumber\t1\n',
        )

    def test_c_identifiers_are_counted_outside_comments(self):
        self.assertEqual(
            self.run_program(BUILD / "examples/example_c", text="int a=b+b; // a a").out,
            "2\tb\n1\ta\n",
        )

    def test_both_calculators_know_precedence_and_refuse_nonsense(self):
        for name in "calculator", "bison":
            program = BUILD / f"examples/example_{name}"
            sums = "1 + 2 × 3\n\n-(8 - 3 - 1) ÷ 1.6e1\r\n2*-2"
            self.assertEqual(self.run_program(program, text=sums).out, "7\n-0.25\n-4\n")
            self.assertIn("unexpected x", self.run_program(program, text="2 + x", status=1).err)
            self.assertIn("unexpected end", self.run_program(program, text="(2", status=1).err)

    def test_the_log_reader_counts_across_its_pieces(self):
        lines = "2026-12-20 03:44:01 install re2c:amd64 <none> 3.0-2\n"
        lines += 2 * "2026-12-20 03:44:02 status installed re2c:amd64 3.0-2\n"
        printed = self.run_program(BUILD / "examples/example_log", text=5000 * lines).out
        self.assertEqual(printed, "5000\tinstall\n10000\tstatus\n")

    def test_highlighting_adds_only_colours_and_makes_errors_red(self):
        program, text = BUILD / "examples/example_highlight", ' {"a": [1, ?]}\n'
        printed = self.run_program(program, JSON_RULES, text=text).out
        self.assertEqual(re.sub("\x1b\\[\\d+m", "", printed), text)
        self.assertIn("\x1b[31m?\x1b[0m", printed)
        broken = self.write("broken.rules", "a = /(/")
        self.assertIn("broken.rules:1:6: error", self.run_program(program, broken, status=2).err)

    def test_the_stages_give_the_textbook_sizes(self):
        printed = self.run_program(BUILD / "examples/example_stages").out
        self.assertIn("states: 11 5 5 4\n", printed)
        self.assertIn("differs on bb\n// A scanner generated", printed)
