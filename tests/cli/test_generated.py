import random
import re

from harness import C_RULES, JSON_RULES, ROOT, Case

WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]

# Prints the tokens of its input. Then it scans that 300 times over, for which it expands its table.
LARGE_PROGRAM = """
#include <iostream>
#include <iterator>
#include "large.hpp"

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    std::size_t once = 0;
    for (const large::Token token : large::Lexer{text}) {
        std::cout << large::name(token.kind) << ' ' << token.offset << '\\n';
        once += static_cast<std::size_t>(token.kind) * token.text.size();
    }
    std::string repeated;
    for (int i = 0; i < 300; ++i) repeated += text;
    std::size_t sum = 0;
    large::scan(repeated, [&](large::Token token) {
        sum += static_cast<std::size_t>(token.kind) * token.text.size();
    });
    return sum == 300 * once ? 0 : 1;
}
"""


def c_text():
    pieces = [
        "int ",
        "x1",
        " ",
        "\n",
        "1e",
        "..",
        "'",
        '"',
        "/*",
        "*/",
        "\0",
        "é",
        "if (a) b;\n" * 9,
    ]
    return "".join(random.Random(1).choices(pieces, k=50000))


class Generated(Case):
    def build_program(self, compiler, *options):
        self.nerode("gen", C_RULES, "-o", "c.hpp")
        self.nerode("gen", JSON_RULES, "-o", "json.hpp")
        self.nerode("gen", ROOT / "tests/cli/odd.rules", "-o", "odd.hpp", "--namespace", "my::odd")
        self.nerode("gen", ROOT / "tests/cli/sought.rules", "-o", "sought.hpp")
        self.write("second.cpp", '#include "json.hpp"\n#include "json.hpp"\n')
        self.run_program(
            compiler,
            *WARNINGS,
            *options,
            "-I.",
            "-o",
            "program",
            "second.cpp",
            ROOT / "tests/cli/generated_program.cpp",
        )

    def check_program(self, compiler, *options, runner=()):
        self.build_program(compiler, *options)
        expected = "".join(
            f"{each['kind']} {each['start']} {each['end'] - each['start']}\n"
            for each in self.objects("scan", C_RULES, text=c_text(), status=1)
        )
        self.assertTrue(self.run_program(*runner, "./program", text=c_text()).out == expected)

    def test_a_c_file_as_the_output_is_refused_with_a_pointer_to_lex(self):
        self.assert_refused("gen", JSON_RULES, "-o", "json.c", saying="'nerode lex'")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_gcc_cxx17(self):
        self.check_program("g++", "-std=c++17", "-O2", "-fno-exceptions", "-fno-rtti")

    def test_gcc_cxx20_with_sanitizers(self):
        self.check_program("g++", "-std=c++20", *SANITIZERS)

    def test_clang_cxx17_without_vector_code(self):
        self.check_program("clang++", "-std=c++17", "-DNERODE_PORTABLE")

    def test_clang_cxx20(self):
        self.check_program("clang++", "-std=c++20", "-O2")

    def test_aarch64_with_neon(self):
        self.check_program("aarch64-linux-gnu-g++", "-O2", "-static", runner=["qemu-aarch64"])

    def test_mingw_builds_a_program_for_windows(self):
        self.build_program("x86_64-w64-mingw32-g++-posix", "-std=c++17", "-O1")
        self.assertEqual((self.folder / "program.exe").read_bytes()[:2], b"MZ")

    def test_a_header_is_the_same_on_every_run_and_from_every_folder(self):
        copy = self.write("elsewhere/c.rules", C_RULES.read_text())
        self.assertEqual(
            self.nerode("gen", C_RULES).out, self.nerode("gen", copy, "--no-verify").out
        )

    def test_only_rules_for_searching_get_a_filter(self):
        self.assertIn("class Filter {", self.nerode("gen", "-e", "[a-z]+ing").out)
        self.assertNotIn("class Filter {", self.nerode("gen", C_RULES).out)
        self.assertNotIn("class Filter {", self.nerode("gen", "-e", "[a-z]+", "-e", " +").out)

    def test_a_scanner_has_no_variables_of_static_storage(self):
        self.nerode("gen", JSON_RULES, "-o", "json.hpp")
        self.write(
            "use.cpp",
            '#include "json.hpp"\n'
            "bool use(std::string_view text) { return !json::Lexer{text}.next(); }",
        )
        self.run_program("g++", "-std=c++17", "-fno-pie", "-c", "use.cpp")
        symbols = self.run_program("objdump", "-t", "use.o").out
        self.assertIn(" O .rodata", symbols)
        self.assertEqual(re.findall(r" O \.(?:data|bss|tbss|tdata).*", symbols), [])

    def test_a_large_lexer_is_small_and_gives_the_same_tokens_from_a_source_file(self):
        choices = random.Random(2)
        words = sorted({"".join(choices.choices("aeioubcdklmnrst", k=7)) for _ in range(500)})
        rules = self.write(
            "large.rules",
            "space = /\\s+/ -> skip\n"
            + "".join(f'{word} = "{word}"i\n' for word in words)
            + "name = /\\p{XID_Start}\\p{XID_Continue}*/\n",
        )
        self.assertLess(len(self.nerode("gen", rules).out), 400_000)
        self.nerode("gen", rules, "-o", "large.hpp", "--source", "large.cpp")
        self.write("main.cpp", LARGE_PROGRAM)
        self.run_program("g++", "-std=c++17", "-O1", *WARNINGS, "main.cpp", "large.cpp")
        pieces = [*words, *map(str.upper, words), *[" ", " ", " ", "é", "語", "€", "ſ"] * 200]
        text = "".join(choices.choices(pieces, k=9000)) + " "
        tokens = self.objects("scan", rules, text=text, status=1)
        expected = "".join(f"{each['kind']} {each['start']}\n" for each in tokens)
        self.assertTrue(self.run_program("./a.out", text=text).out == expected)

    def test_a_header_does_not_link_with_the_source_of_other_rules(self):
        self.nerode("gen", "-e", "ab", "-o", "x.hpp", "--source", "x.cpp")
        self.nerode("gen", "-e", "a+b", "-o", "x.hpp", "--source", "y.cpp")
        self.write("main.cpp", '#include "x.hpp"\nint main() { return !x::matches("aab"); }')
        self.run_program("g++", "-std=c++17", "-c", "main.cpp", "x.cpp", "y.cpp")
        self.run_program("g++", "main.o", "x.o", status=1)
        self.run_program("g++", "main.o", "y.o")
        self.run_program("./a.out")

    def test_a_file_may_take_only_the_kinds_and_later_the_rest(self):
        self.nerode("gen", "-e", "(?<first>a)b+", "-o", "x.hpp")
        only = '#define NERODE_KINDS_ONLY\n#include "x.hpp"\nx::Kind kind = x::Kind::error;\n'
        self.write("only.cpp", only)
        self.assertNotIn("std", self.run_program("g++", "-E", "-P", "only.cpp").out)
        rest = '#undef NERODE_KINDS_ONLY\n#include "x.hpp"\nauto found = x::find("ab");\n'
        self.write("both.cpp", only + rest)
        self.run_program("g++", "-std=c++17", "-fsyntax-only", "both.cpp")

    def test_the_source_file_overwrites_neither_the_header_nor_the_rules(self):
        self.write("x.rules", 'a = "a"')
        self.assert_refused("gen", "x.rules", "-o", "x.h", "--source", "./x.h", saying="same file")
        self.assert_refused("gen", "x.rules", "-o", "x.h", "--source", "x.rules", saying="x.rules")
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ['a = "a"'])

    def test_huge_tables_get_a_note_that_names_the_rule(self):
        rules = self.write("x.rules", "word = /[c-z]+/\nlate = /[ab]*a[ab]{17}/\nsign = /[-+]/")
        noted = self.nerode("gen", rules, "-o", "x.hpp").err
        self.assertRegex(noted, r"x.rules:2:\d+: note: the tables take .* MB .* the rule 'late'")

    def test_the_namespace_comes_from_any_file_name(self):
        for stem, namespace in [
            ("my-lang", "my_lang"),
            ("3d", "scanner_3d"),
            ("log", "log_"),
            ("int", "int_"),
            ("a*\n#error \\", "a___error__"),
        ]:
            self.nerode("gen", self.write(stem + ".rules", 'a = "a"'), "-o", namespace + ".hpp")
            with open(self.folder / "all.cpp", "a") as program:
                program.write(
                    f'#include "{namespace}.hpp"\nstatic_assert({namespace}::matches("a"));\n'
                )
        self.run_program(
            "g++", "-std=c++17", *WARNINGS, "-include", "cmath", "-fsyntax-only", "all.cpp"
        )
