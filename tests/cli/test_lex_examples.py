"""The examples of Debian's flex and bison packages, read in place, under flex and under nerode."""

import unittest
from pathlib import Path

from lex_harness import LEX, LexCase

FLEX = Path("/usr/share/doc/flex/examples")
BISON = Path("/usr/share/doc/bison/examples")

# Their actions start on the line after the pattern.
REFUSED_BY_FLEX = ["eof_rules", "pas_include"]
# The actions of this one are not valid C.
BROKEN = ["pascal"]
WITH_PARSER = ["expr", "front"]

TEXT = b"""Words: %NAME yy YY GNU is not UNIX, "a \\n\\x41 string\\
more" 1.5e3 0x1F 017 22L 'c' 01/02/1993 Monday 12th March 1066
name host tick\t(a [b]) {c} program begin x := 1 end.
"open
"""


@unittest.skipUnless(FLEX.exists() and BISON.exists(), "this system leaves out packages' documents")
class Examples(LexCase):
    def both(self, source, compiler=("gcc", "-w", "-I."), libraries=(), flags=()):
        return [
            self.build(
                source,
                "-w",
                *flags,
                tool=tool,
                compiler=compiler,
                libraries=[*libraries, "-lfl", "-lm"],
            )
            for tool in ["flex", LEX]
        ]

    def assert_alike(self, programs, *words, text):
        theirs, ours = (self.outcome(each, *words, text=text) for each in programs)
        self.assertEqual(ours, theirs)
        return ours[1]

    def test_those_that_stand_alone(self):
        data = sorted([*FLEX.glob("manual/*.dat"), *FLEX.glob("manual/*.txt")])
        sources = sorted([*FLEX.glob("manual/*.lex"), *FLEX.glob("fastwc/*.l")])
        self.assertGreater(len(sources), 20)
        for source in sources:
            if source.stem in [*REFUSED_BY_FLEX, *BROKEN, *WITH_PARSER]:
                continue
            with self.subTest(source.name):
                programs = self.both(source)
                words = {"cat": data, "replace": ["zz", "ZZ"], "wc": ["-lwc", *data]}.get(
                    source.stem, []
                )
                texts = [TEXT, *(path.read_bytes() for path in data)]
                if source.stem == "userinit":
                    texts = [b"absent\n" + bytes(data[0]) + b"\n"]
                self.assertTrue(
                    any([self.assert_alike(programs, *words, text=each) for each in texts])
                )

    def test_those_that_flex_refuses_get_a_message(self):
        for name in REFUSED_BY_FLEX:
            source = FLEX / f"manual/{name}.lex"
            self.run_program("flex", source, status=1)
            self.assertIn("on the line of its pattern", self.run_program(LEX, source, status=2).err)

    def test_those_with_a_yacc_parser(self):
        for name, text in zip(
            WITH_PARSER, ["1 + 2.5 * (3 - 1)\n", "I eat the apple.\nI have 3 dogs.\n"]
        ):
            with self.subTest(name):
                self.run_program("bison", "-yd", FLEX / f"manual/{name}.y")
                programs = self.both(FLEX / f"manual/{name}.lex", libraries=["y.tab.c"])
                self.assertTrue(self.assert_alike(programs, text=text))

    def test_bisons_calculators_in_c(self):
        for name, text in ("lexcalc", "1 + 2 * 3\n1 ? 2\n(4 - 1) / 0\n"), (
            "reccalc",
            "((1 + 2) * 3) - 1\n",
        ):
            with self.subTest(name):
                self.run_program("bison", "--header", "-o", "parse.c", BISON / f"c/{name}/parse.y")
                programs = self.both(
                    BISON / f"c/{name}/scan.l", libraries=["parse.c"], flags=["--header=scan.h"]
                )
                self.assertRegex(self.assert_alike(programs, text=text), "7|8")

    def test_bisons_calculator_in_cxx(self):
        folder = BISON / "c++/calc++"
        compiler = ["g++", "-w", "-I.", f"-I{folder}"]
        self.run_program("bison", "-o", "parser.cc", folder / "parser.yy")
        self.write("rest.cc", '#include "parser.cc"\n#include "driver.cc"\n#include "calc++.cc"\n')
        self.run_program(*compiler, "-c", "rest.cc")
        programs = self.both(folder / "scanner.ll", compiler, ["rest.o"])
        self.assertEqual(
            self.assert_alike(programs, "-", text="a := 3\nb := 4\n(a + b) * two\n"), "14\n"
        )
        self.assert_alike(programs, "-", text="a := 3\n\n  a ? 1")
