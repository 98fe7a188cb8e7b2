from harness import BUILD, Case

LEX = BUILD / "nerode-lex"
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]
STRICT_C = ["gcc", "-std=c99", *WARNINGS]
STRICT_CXX = ["clang++", "-x", "c++", "-std=c++11", *WARNINGS]
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]


class LexCase(Case):
    def build(self, source, *flags, tool=LEX, compiler=(*STRICT_C, *SANITIZERS), libraries=()):
        """Returns the program. `source` is a path, or the text of scanner.l."""
        path = self.write("scanner.l", source).name if isinstance(source, str) else source
        name = "ours" if tool == LEX else "theirs"
        self.run_program(tool, *flags, "-o", f"{name}.c", path)
        self.run_program(*compiler, f"{name}.c", "-x", "none", *libraries, "-o", name)
        return self.folder / name

    def outcome(self, program, *words, text):
        result = self.run_program(program, *words, text=text, status=None, timeout=20)
        return result.returncode, result.out, result.err

    def assert_as_flex(self, source, *texts, flags=()):
        """As C and as C++, with no warning. Returns what the first text gives."""
        theirs = self.build(source, *flags, tool="flex", compiler=["gcc", "-w"])
        expected = [self.outcome(theirs, text=text) for text in texts]
        self.assertNotEqual(expected[0][1:], ("", ""))
        for compiler in [*STRICT_C, *SANITIZERS], STRICT_CXX:
            ours = self.build(source, *flags, compiler=compiler)
            self.assertEqual([self.outcome(ours, text=text) for text in texts], expected)
        return expected[0][1]
