"""Lex files as sources of every command, and what is said about wrong ones."""

import os

from harness import Case

SOURCE = r"""/* Words, and strings. */
%option noyywrap
%x STRING
LETTER	[a-z]
%%
if            return IF;
{LETTER}+     { return NAME; }
\"            BEGIN(STRING);
<STRING>{
  [^"]+       |
  \"          /* the end */ BEGIN(INITIAL);
}
%%
"""


class Commands(Case):
    def setUp(self):
        super().setUp()
        self.write("a.l", SOURCE)

    def test_scan_names_the_line_of_each_rule_in_any_start_condition(self):
        def kinds(*words):
            return [each["kind"] for each in self.objects("scan", "a.l", *words, text='if"iff')]

        self.assertEqual(kinds(), ["line6", "line8", "line7"])
        self.assertEqual(kinds("--start", "INITIAL"), kinds())
        self.assertEqual(kinds("--start", "STRING"), ["line10", "line11", "line10"])
        self.assert_refused("scan", "a.l", "--start", "STRNG", saying="did you mean 'STRING'?")

    def test_check_finds_a_rule_that_never_wins_unless_the_winner_rejects(self):
        self.write("b.l", "%%\n[a-z]* f();\nif g();\n[0-9]+ REJECT;\n0 h();\n")
        faults = [
            each for each in self.objects("check", "b.l", status=1) if each["severity"] == "warning"
        ]
        self.assertEqual([(each["line"], each["example"]) for each in faults], [(3, "if")])
        self.assertIn("'[a-z]*' (line 2) takes \"if\"", self.nerode("lex", "b.l").err)
        self.assertEqual(self.nerode("lex", "-w", "b.l").err, "")
        self.nerode("lex", "--werror", "b.l", status=2)
        self.assertIn('in INITIAL, no rule takes "A"', self.nerode("lex", "-s", "b.l").err)

    def test_equiv_compares_actions_and_not_lines_or_layout(self):
        self.write(
            "b.l",
            "\n\n"
            + SOURCE.replace("{LETTER}+", "[a-z]{LETTER}*").replace(
                "{ return NAME; }", "return  NAME ;"
            ),
        )
        self.assertEqual(self.nerode("equiv", "a.l", "b.l").out, "equivalent\n")
        self.write("c.l", SOURCE.replace("if    ", "i[fn] "))
        printed = self.nerode("equiv", "a.l", "c.l", status=1).out
        self.assertRegex(printed, r'"in"\n.*\{return NAME;\}\n.*\{return IF;\}')

    def test_stats_show_and_trace_take_a_lex_file(self):
        self.assertEqual(self.objects("stats", "a.l")[0]["min_states"], 8)
        self.assertIn("STRING", self.nerode("show", "a.l").out)
        self.assertIn("Minimal DFA", self.nerode("trace", "a.l").out)

    def test_every_saved_form_gives_the_same_scanner(self):
        clean = self.nerode("lex", "-t", text=SOURCE).out
        for form in [
            SOURCE.replace("\n", "\r\n").encode("utf-8-sig"),
            SOURCE.replace("\n", "\r").encode("utf-16"),
            SOURCE.replace("\n", " \t\n").rstrip().encode(),
        ]:
            self.assertEqual(self.nerode("lex", "-t", text=form).out, clean)
        self.assertIn("\udce9", self.nerode("lex", "-t", text=b"/* \xe9 */\n%%").out)

    def test_a_pattern_in_latin_1_matches_its_bytes_and_gets_a_note(self):
        source = self.write("b.l", b"%%\n\xe9 ;")
        self.assertIn("Latin-1", self.nerode("scan", source, text=b"\xe9").err)

    def test_minimizers_and_most_table_flags_change_nothing(self):
        clean = self.nerode("lex", "-t", "a.l").out
        for flags in ["-Cem"], ["-8Ca", "-pp"], ["--align", "--minimizer", "moore"]:
            self.assertEqual(self.nerode("lex", *flags, "-t", "a.l").out, clean)

    def test_parts_that_are_not_used_are_left_out(self):
        plain = self.nerode("lex", "-t", "--nounput", "a.l").out
        full = self.nerode(
            "lex", "-t", "--stack", "--yylineno", text="%%\n^a+/b+ REJECT; yymore();"
        ).out
        for part in (
            "yyn_rejected",
            "yymore()",
            "yyn_split",
            "yy_push_state",
            "yyn_count_lines",
            "void yyunput",
        ):
            self.assertIn(part, full)
            self.assertNotIn(part, plain)

    def test_the_backup_report_has_one_line_if_there_is_none(self):
        for rules, lines in ("ab ;", 1), ("abc ;", 2):
            self.nerode("lex", "-b", text="%%\n" + rules)
            self.assertEqual((self.folder / "lex.backup").read_text().count("\n"), lines)

    def test_no_output_is_replaced_unless_all_can_be(self):
        old = self.write("lex.yy.c", "old")
        self.assert_refused("lex", "--header-file=absent/a.h", "a.l", saying="cannot write")
        self.assert_refused("lex", "--header-file=./lex.yy.c", "a.l", saying="two outputs")
        self.assert_refused("lex", "-o", "a.l", "a.l", saying="overwrite the source")
        self.assertEqual(old.read_text(), "old")
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.l", "lex.yy.c"])


class Mistakes(Case):
    def test_each_names_its_place_and_its_cause(self):
        for source, message in [
            ("%option c++ reentrant\n%%", "1:13: error: the options 'c++' and 'reentrant' exclude"),
            ('%option yyclass="A"\n%%', "add %option c++"),
            ("%option unicode\n%%\n[\\p{Greak}] ;", "did you mean 'Greek'?"),
            ("%option unicode\n%%\n\\u12 ;", "3:1: error: this escape is not complete"),
            (b"%option unicode\n%%\n[a\xe9] ;", "3:3: error: the pattern is not UTF-8"),
            ("%option noyywarp\n%%", "did you mean 'noyywrap'?"),
            ("%option prefix=a\n%%", "goes in double quotes"),
            ("%option prefix=“a”\n%%", "a curly quote"),
            ('%option prefix="a;"\n%%', "cannot start a name"),
            ("%option\u00a0stack\n%%", "a no-break space"),
            ("%opton a\n%%", "did you mean 'option'?"),
            ("a ECHO;\n", "the file has no line %%"),
            ("%{\nint a;\n%%\n", "1:1: error: this %{ is never closed"),
            ("D [0-9] /* digit */\n%%\n{D} ;", "1:8: error: the definition 'D' has a blank"),
            ("A {B}\nB {A}\n%%\n{A} ;", "refers to itself"),
            ("DIGIT 0\n%%\n{DIGT} ;", "did you mean 'DIGIT'?"),
            ("%x TEXT\n%%\n<TXT>a ;", "did you mean 'TEXT'?"),
            ("%x S\n%%\n<S>{\na ;\n", "3:4: error: this { is never closed"),
            ("%%\na { f();\nb ;\n", "2:3: error: this { is never closed"),
            ("%%\na /* f();\n", "this comment is never closed"),
            ("%%\na |\n", "there is none"),
            ("%%\na/b$ ;", "only one / or $"),
            ("%%\n(a/b) ;", "outside all groups"),
            ('%%\n"a ;', 'this " is never closed'),
            ("%%\n[z-a] ;", "runs backwards"),
            ("%%\n[[:digt:]] ;", "did you mean 'digit'?"),
        ]:
            with self.subTest(source):
                self.assert_refused("lex", text=source, saying=message)
        self.assertEqual(os.listdir(self.folder), [])

    def test_all_are_reported_in_one_run(self):
        errors = self.nerode("lex", text="%option x\n%%\n( {\n  f();\n}\n[ ;\na ;\n", status=2).err
        self.assertEqual(errors.count("error:"), 3)

    def test_flags_that_are_not_supported_are_named(self):
        for flag, name in (
            ("-T", "'trace'"),
            ("--tables-file", "'tables-file'"),
            ("-Z", "'-Z'"),
            ("-Cq", "'-Cq'"),
        ):
            self.assert_refused("lex", flag, text="%%", saying=name)

    def test_a_curly_quote_in_a_pattern_gets_a_warning(self):
        self.assertIn("a curly quote", self.nerode("lex", text="%%\n“if” ;").err)
