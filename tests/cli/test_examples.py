import io
import re
import sys
import sysconfig
import tokenize
from pathlib import Path

from harness import BUILD, JSON_RULES, Case


def python_tokens(source):
    tokens = list(tokenize.tokenize(io.BytesIO(source).readline))[1:]  # but the encoding
    return "".join(f"{tokenize.tok_name[token.type]} {token.string}\n" for token in tokens)


class Examples(Case):
    def example(self, name, text, **options):
        return self.run_program(BUILD / f"examples/example_{name}", text=text, **options)

    def test_python_has_the_tokens_that_tokenize_gives(self):
        if sys.version_info >= (3, 12):
            self.skipTest("this tokenize takes f-strings apart")
        library = sorted(Path(sysconfig.get_path("stdlib")).glob("*.py"))
        self.assertGreater(len(library), 100)
        corners = [b"", b"# a", b"if a:\r\n\tb\r\n\r\n  # c\r\n        (d\r\n)", b"a \\\n b"]
        for source in corners + [path.read_bytes() for path in library]:
            printed = self.example("blocks", source).out
            self.assertTrue(printed == python_tokens(source), source[:80])

    def test_python_must_dedent_to_an_outer_block(self):
        self.assertIn("line 3: no outer", self.example("blocks", "a\n  b\n c\n", status=1).err)

    def test_a_long_bracket_of_lua_ends_at_the_first_closer_of_its_level(self):
        self.assertEqual(
            self.example("lua", "t[ [[a]]] --[=[ ]]\n]=] x --[= y\n[==[]=]]==]").out,
            "name t\noperator [\nlong_string [[a]]\noperator ]\nlong_comment --[=[ ]]\n]=]\n"
            "name x\nlong_string [==[]=]]==]\n",
        )
        self.assertIn("line 2: no ]=] closes", self.example("lua", "\n[=[ ]]", status=1).err)

    def test_javascript_tells_regexes_from_divisions(self):
        for text, regexes in {
            "a / b / c; a++ / b / c; a[0] / b / c; (a) / b / c; a.in / b / c; `a` / b / c": [],
            "a = /[/]\\//g; return /b/; if (f(c)) /d/; {} /e/": ["/[/]\\//g", "/b/", "/d/", "/e/"],
            "`/a/ ${ /b/ + {c: `${ /d/ }`} } /e/`": ["/b/", "/d/"],
        }.items():
            printed = self.example("javascript", text).out
            self.assertEqual(re.findall("(?m)^regex (.*)", printed), regexes)
        self.assertIn("unclosed", self.example("javascript", "`a${b}", status=1).out)

    def test_the_web_log_is_added_up_by_its_parts(self):
        line = b'h - - [20/Dec/2026:03:44:01 +0000] "GET %s HTTP/1.1" %s'
        fields = [(b"/a", b"200 5\r"), (b"/\xe9", b'200 7 "-" "x"'), (b"/a", b"404 9")]
        fields += [(b"/a", b"200 -"), (b"/a", b"200 1x"), (b"/a", b"200 10")]
        result = self.example("weblog", b"\n".join(line % each for each in fields))
        self.assertEqual(result.stdout, b"15\t/a\n7\t/\xe9\n")
        self.assertEqual(result.err, "line 5 is no entry\n")

    def test_the_calculator_points_at_a_mistake(self):
        self.assertEqual(
            self.example("calculator", "1\r\n2 × ) 3\r\n", status=1).err,
            "2:5: unexpected )\n2 × ) 3\n    ^\n",
        )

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

    def test_words_are_split_at_the_boundaries_of_unicode(self):
        text = "The (“brown”) fox can’t jump 32.3 feet, e\u0301h? snake_case2 צה\"ל 漢字カタカナ end."
        self.assertEqual(
            self.run_program(BUILD / "examples/example_words", text=text).out.split(),
            "The brown fox can’t jump 32.3 feet e\u0301h snake_case2 צה\"ל 漢 字 カタカナ end".split(),
        )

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
