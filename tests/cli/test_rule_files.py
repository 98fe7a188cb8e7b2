"""What the commands make of end rules, of text that is not UTF-8, and of a wish for C."""

from harness import NERODE, ROOT, Case

MODES = 'open = "(" -> push(inner)\nmode inner\nclose = ")" -> pop\n'


class EndRules(Case):
    def test_equiv_tells_end_rules_apart(self):
        self.write("none.rules", MODES)
        self.write("one.rules", MODES + "unclosed = end")
        self.write("other.rules", MODES + "eof = end")
        self.assertEqual(
            self.nerode("equiv", "one.rules", "none.rules", status=1).out,
            "not equivalent: the end of the input in inner\n"
            "  one.rules   makes it unclosed\n"
            "  none.rules  has no token for it\n",
        )
        self.nerode("equiv", "one.rules", "other.rules", status=1)
        self.nerode("equiv", "one.rules", "none.rules", "--subset", status=1)
        self.nerode("equiv", "none.rules", "one.rules", "--subset")

    def test_a_table_of_any_stage_keeps_them(self):
        for rules in "eof = end", 'a = "a"\na = end', MODES + "mode initial, inner\neof = end":
            self.write("a.rules", rules)
            for stage in "nfa", "dfa", "min":
                with self.subTest(rules, stage=stage):
                    self.nerode("show", "a.rules", "--stage", stage, "-o", "a.fa")
                    self.assertIn("initial.end", (self.folder / "a.fa").read_text())
                    self.nerode("equiv", "a.rules", "a.fa")

    def test_they_are_no_part_of_the_language(self):
        self.write("a.rules", 'a = "a"\neof = end')
        self.nerode("equiv", "a.rules", "-e", "a")
        self.assertEqual(self.nerode("match", "a.rules", text="a\n\n").out, "a\n")
        self.assertEqual(self.nerode("find", "a.rules", "-c", text="ba").out, "1\n")


class InvalidBytes(Case):
    def test_scan_names_the_first_even_after_another_error(self):
        messages = self.nerode("scan", "-e", "a", text=b"?\xc3\xa9\na\xe9\xff", status=1).err
        self.assertIn('<stdin>:2:2: note: the byte "\\xe9" is not UTF-8', messages)
        self.assertEqual(messages.count("note:"), 1)

    def test_rules_for_bytes_get_no_such_note(self):
        self.assertNotIn("UTF-8", self.nerode("scan", "--bytes", "-e", "a", text="é", status=1).err)

    def test_lenient_holds_for_every_command_that_reads_text(self):
        for command in "scan", "find", "match":
            counted = self.nerode(command, "--lenient", "-e", "<.>", "-c", text=b"<\xe9>")
            self.assertEqual(counted.out, "1\n")

    def test_lazy_rules_and_parts_count_an_invalid_byte_as_a_character(self):
        self.write("a.rules", "option lenient\nquoted = /<(?<most>.*?)(?<last>.)>/")
        tokens = self.objects("scan", "a.rules", text=b"<a\xe9><\xe9\xc3\xa9>")
        self.assertEqual(
            [token["parts"] for token in tokens],
            [{"most": "a", "last": "\ufffd"}, {"most": "\ufffd", "last": "é"}],
        )


class NoScannerInC(Case):
    def test_gen_points_to_lex(self):
        self.assert_refused("gen", "-e", "a", "-o", "x.c", saying="nerode lex")
        self.assertFalse((self.folder / "x.c").exists())

    def test_a_cmake_project_in_c_is_pointed_to_lex(self):
        self.write("main.c", "int main(void) { return 0; }")
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.21)\nproject(app C)\nadd_executable(app main.c)\n"
            f'include("{ROOT}/cmake/NerodeAddLexer.cmake")\nnerode_add_lexer(app a.rules)\n',
        )
        words = ["cmake", "-S", ".", "-B", "out", f"-DNERODE_EXECUTABLE={NERODE}"]
        self.assertRegex(self.run_program(*words, status=1).err, r"'nerode\s+lex'")
