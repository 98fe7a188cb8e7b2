"""The less usual requests: what they give, or why they are refused."""

from harness import JSON_RULES, Case


class Corners(Case):
    def test_a_whole_line_matches_trailing_context_only_with_an_empty_tail(self):
        self.assertEqual(self.nerode("match", "-e", "a+(?=b*)", text="aa\nab\nb\n").out, "aa\n")
        self.nerode("match", "-e", "a+(?=b)", text="aab\n", status=1)
        rules = self.write("x.rules", "x = /a(?=b)/")
        self.assert_refused("op", "star", rules, saying="no plain set of strings")

    def test_the_empty_language_is_a_table_that_can_be_read_back(self):
        self.nerode("op", "intersect", "-e", "a", "-e", "b", "-o", "none.fa")
        self.nerode("equiv", "none.fa", "-e", r"[^\s\S]")
        self.assertEqual(self.nerode("check", "none.fa").out, "no faults found\n")

    def test_formats_without_tokens_say_what_they_leave_out(self):
        self.assertIn("no tokens or modes", self.nerode("show", JSON_RULES, "-o", "json.att").err)
        self.assertEqual(self.nerode("match", "json.att", text="1e5\n1e\n").out, "1e5\n")
        table = self.write("a.fa", "a b\n->*p p -")
        self.assertIn("such as b", self.nerode("show", table, "--format", "jff").err)

    def test_a_table_with_tokens_and_modes_is_also_a_language(self):
        rules = self.write("a.rules", 'a = "a" -> goto(m)\nmode m\nb = "b"')
        for stage in "nfa", "min":
            self.nerode("show", rules, "--stage", stage, "-o", "a.fa")
            self.nerode("op", "star", "a.fa", "-o", "star.fa")
            self.nerode("equiv", "star.fa", "-e", "a*")
            self.assert_refused("scan", "a.fa", saying="use the rule file")

    def test_digits_in_an_att_file_are_bytes_unless_they_are_called_symbols(self):
        digits = self.write("a.att", "0 1 1\n1\n")
        self.assertIn("--from att-symbols", self.nerode("match", digits, text="1", status=1).err)
        self.nerode("match", digits, "--from", "att-symbols", text="1")

    def test_named_symbols_and_states_survive_concatenation(self):
        one, other = self.write("a.fa", "go\n->p q\n*q -"), self.write("b.fa", "stop\n->*r r")
        self.assertEqual(
            self.nerode("op", "concat", one, other, "--format", "regex").out, "<go><stop>*\n"
        )
        self.assertIn("q,r", self.nerode("op", "concat", one, other, "--stage", "dfa").out)

    def test_a_picture_shortens_a_huge_class(self):
        self.assertRegex(
            self.nerode("show", "-e", r"\pL", "--format", "dot").out, r"…\] \(\d+ in all\)"
        )

    def test_check_lists_a_lazy_quantifier_and_counts_the_rules_that_shadow(self):
        self.assertEqual(self.objects("check", "-e", "a+?", status=1)[0]["code"], "lazy-quantifier")
        regexes = self.write("list", "a\nb\nc\nd\ne\n[a-e]")
        self.assertIn("and 2 more rules", self.nerode("check", "-f", regexes, status=1).err)

    def test_a_file_full_of_errors_gets_the_first_hundred(self):
        errors = self.nerode("check", self.write("a.rules", 500 * "?\n"), status=2).err
        self.assertEqual(errors.count("error:"), 100)

    def test_the_fixed_limits_of_output_and_the_size_of_a_source(self):
        for words, saying in [
            (["show", "-e", "a{2000}", "-o", "a.svg"], "limit of 3000"),
            (["trace", "-e", "a{3000}"], "limit of 2000"),
            (
                ["stats", "-f", self.write("list", 3000 * "a"), "--max-memory", "4K"],
                "half the memory",
            ),
        ]:
            self.assert_refused(*words, saying=saying, status=3)

    def test_bad_requests_name_their_cause(self):
        self.write("a.txt", "a")
        for words, saying in [
            (["show", "-e", "a", "-o", "a.pdf"], "only .svg and .png"),
            (["show", "-e", "a", "--symbols", "s"], "goes with --format att"),
            (["show", "a.txt"], "does not tell the format"),
            (["show", self.write("a.jff", "<html/>")], "no JFLAP file"),
            (["show", self.write("a.att", "0 1 a a 1 1")], "at most five fields"),
            (["lex", "a.l", "b.l"], "takes one file"),
            (["lex", "-o"], "needs a value"),
            (["lex", "-D1"], "defines no macro"),
        ]:
            self.assert_refused(*words, saying=saying)
        self.assert_refused(
            "show", "-e", "a", "-o", "a.svg", saying="install the package", env={"PATH": ""}
        )


class LexCorners(Case):
    def test_old_directives_and_flags_are_taken(self):
        self.write(
            "-a.l", '#line 7 "x"\n%array\n%p 4000\n%Start S S\n%%\n<<EOF>> ;\n<S><<EOF>> ;\n'
        )
        result = self.nerode("lex", "-tvDA", "-D", "B=2", "--", "-a.l")
        for part in "char yytext[YYLMAX]", "#define A 1\n#define B 2\n", "#define S 1":
            self.assertIn(part, result.out)
        for part in "declared twice", "<<EOF>> rule already", "0 rules, 2 start conditions":
            self.assertIn(part, result.err)

    def test_slips_in_the_layout_name_their_cause(self):
        for source, saying in [
            ("  %%\na ;", "must start its line"),
            ("#include <a.h>\n%%", "code goes between"),
            ("D a\nD b\n%%", "already defined, on line 1"),
            ("D\n%%", "has no pattern"),
            ("%x A, B\n%%", "separated by blanks"),
            ("%option prefix\n%%", "needs a value"),
            ("%%\n<= ;", "to match the sign itself"),
            ("%%\na ;\n}", "closes nothing"),
        ]:
            self.assert_refused("lex", text=source, saying=saying)
