"""Automaton files as foma, HFST, OpenFst and JFLAP write and read them, and large automata."""

from harness import ROOT, Case

FILES = ROOT / "tests/cases/files"


class Reading(Case):
    def assert_means(self, name, regex, *flags):
        return self.nerode("equiv", FILES / name, "-e", regex, *flags).err

    def test_digits_stay_bytes_with_a_note_and_are_digits_for_foma(self):
        self.assertIn("--from att-symbols", self.assert_means("foma-digits.att", "[\\x01-\\x03]+"))
        self.assertEqual(self.assert_means("foma-digits.att", "[1-3]+", "--from", "foma"), "")

    def test_the_start_stays_the_first_line_with_a_note_and_is_zero_for_foma(self):
        self.assertIn("--from foma", self.assert_means("start-zero.att", "q"))
        self.assertEqual(self.assert_means("start-zero.att", "pq", "--from", "foma"), "")
        no_zero = self.write("x.att", "1 2 a\n2\n")
        self.assert_refused("show", no_zero, "--from", "foma", saying="starts at state 0")

    def test_special_labels_mean_what_they_mean_there(self):
        self.assert_means("foma-any.att", "(?s).*a")
        self.assert_means("hfst-tab.att", "p\\t")
        self.assert_means("fst-weight-one.att", "x")

    def test_a_symbol_may_hold_a_space(self):
        table = self.write("x.fa", '"red fox"\n->p q\n*q -\n')
        self.nerode("equiv", FILES / "foma-spaced.att", table)

    def test_what_cannot_be_read_is_named(self):
        any_other = "0 1 @_IDENTITY_SYMBOL_@\n"
        for file, cause in [
            (FILES / "foma-flag.att", "flag diacritic"),
            (FILES / "fst-isymbols.att", "--osymbols"),
            (self.write("a.att", "0 1 97 0\n1\n"), "transducer"),
            (self.write("b.att", "0\t1\tred fox\tblue fox\n1\n"), "transducer"),
            (self.write("c.att", any_other + "1 2 go\n2\n"), "beside names such as 'go'"),
        ]:
            self.assert_refused("show", file, saying=cause)

    def test_jflap_7_reads_only_the_first_range_of_a_label(self):
        self.assertIn("the one range [p-r]", self.assert_means("two-ranges.jff", "[p-r]"))

    def test_a_label_of_jflap_8_is_a_string_of_its_symbols(self):
        table = self.write("x.fa", "go stop\n->p q -\nq - r\n*r - -\n")
        text = (FILES / "two-symbols.jflap").read_text()
        for label in "gostop", "go stop":
            self.nerode("equiv", self.write("x.jflap", text.replace("gostop", label)), table)
        self.write("x.jflap", text.replace("gostop", "gone"))
        self.assertIn("not made of the alphabet", self.nerode("show", "x.jflap").err)


class Writing(Case):
    def foma_says_equivalent(self, regex):
        steps = "read att x.att", "minimize net", f"regex {regex};", "test equivalent"
        words = [word for step in steps for word in ("-e", step)]
        return "1 (1 = TRUE" in self.run_program("foma", *words, "-s").out

    def test_an_nfa_means_the_same_in_foma_and_in_openfst(self):
        moves = self.write("moves.fa", "go stop ε\n*p q - -\n->q - - p\n->r - p -\n")
        for table, regex in (FILES / "start-not-first.fa", "[stop go]*"), (moves, "(stop) go*"):
            self.nerode("show", table, "--stage", "nfa", "-o", "x.att", "--symbols", "x.syms")
            self.assertTrue(self.foma_says_equivalent(regex))
            self.assertFalse(self.foma_says_equivalent(f"go {regex}"))
            tables = ["--isymbols=x.syms", "--osymbols=x.syms"]
            self.run_program("fstcompile", *tables, "x.att", "x.fst")
            self.run_program("fstprint", *tables, "x.fst", "back.att")
            self.nerode("equiv", "back.att", table)

    def test_foma_gets_characters_as_themselves(self):
        regex = "(é|0 )*1?"
        self.nerode("show", "-e", regex, "--stage", "nfa", "--format", "foma", "-o", "x.att")
        self.nerode("equiv", "x.att", "--from", "foma", "-e", regex)
        self.assert_refused("show", "-e", "\\n", "--format", "foma", saying="no way to write")
        self.assertTrue(self.foma_says_equivalent('[é | "0" " "]* (1)'))


class Showing(Case):
    def test_large_classes_get_names_that_read_back(self):
        rules = self.write(
            "x.rules", 'if = "if"\nname = /\\p{XID_Start}\\p{XID_Continue}*/\nother = /./\n'
        )
        table = self.nerode("show", rules).out
        self.assertIn("\\p{XID_Start}", table)
        self.assertLess(len(table), 1000)
        self.nerode("equiv", self.write("x.fa", table), rules)

    def test_a_large_class_without_a_name_is_listed_in_short_lines(self):
        regex = "[" + "".join(chr(0x4E00 + n * n) for n in range(100)) + "]+"
        table = self.nerode("show", "-e", regex).out
        self.assertLess(max(map(len, table.splitlines())), 100)
        self.nerode("equiv", self.write("x.fa", table), "-e", regex)
        undefined = self.write("y.fa", "let c1 = [a]\n{c2}\n->*p p\n")
        self.assert_refused("show", undefined, saying="no line above the table defines '{c2}'")

    def test_a_large_picture_gets_a_warning_and_a_depth_that_avoids_it(self):
        for form, cause in ("dot", "Graphviz may take"), ("mermaid", "Mermaid refuses"):
            words = "show", "-e", "[ab]*a[ab]{7}", "--format", form
            warning = self.nerode(*words).err
            self.assertIn(cause, warning)
            near = self.nerode(*words, "--depth", warning.split("--depth ")[1].split()[0])
            self.assertEqual(near.err, "")
            self.assertIn("…", near.out)
        self.assert_refused("show", "-e", "a", "--depth", "1", saying="goes with a picture")

    def test_equiv_explains_contexts(self):
        one, other = self.write("a.rules", "x = /a$/"), self.write("b.rules", "x = /a/")
        note = self.nerode("equiv", one, other, status=1).err
        self.assertIn("edge is the end of the input", note)

    def test_a_wrong_property_gets_a_suggestion_of_its_own_type(self):
        for wrong, right in [
            ("WB=Aleter", "'ALetter'"),
            ("ALetter", "'WB=ALetter'"),
            ("Wordbrek=ALetter", "'Word_Break'"),
            ("Dash=maybe", "Yes and No"),
        ]:
            self.assert_refused("show", "-e", f"\\p{{{wrong}}}", saying=right)
