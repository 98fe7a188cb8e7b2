"""Named groups and first matches, on the command line and in generated code."""

import random
import re

from harness import Case

WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]

# Python's `re` reads these as nerode does. The second has too many lists of threads for a DFA.
REGEXES = {
    "pair": r"(?P<key>[a-c]+?)(?P<class>c*)=(?P<value>[a-c]*)(?P<errno>!)?;",
    "wide": r"<(?P<Parts>[ab]*)a(?P<std>[ab]{0,30})>",
    "word": r"\b(?P<class_>c)+\b|(?P<token>é)",
    "line": r"#(?P<key>[a-c]+)=(?P<value>[^;#]*);((?P<token>\w+)!|(?P<std>\w+)>)",
    "space": r" ",
}

PROGRAM = r"""
#include <iostream>
#include <iterator>
#include <string>
#include "groups.hpp"
#include "groups.hpp"
#include "other.hpp"

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    for (const my::Token token : my::Lexer{text}) {
        const my::Parts parts = my::parts(token);
        for (const auto& part : {parts.key, parts.class__, parts.value, parts.errno_, parts.Parts,
                                 parts.std, parts.class_, parts.token}) {
            std::cout << part.value_or("-") << ',';
        }
        std::cout << '\n';
    }
    return other::parts(other::find("ab").value()).n1 == "a" ? 0 : 1;
}
"""


class Groups(Case):
    def test_generated_parts_are_those_of_python_whatever_their_names(self):
        self.write("groups.rules", "".join(f"{k} = /{v}/\n" for k, v in REGEXES.items()))
        self.nerode("gen", "groups.rules", "-o", "groups.hpp", "--namespace", "my")
        self.nerode("gen", "-e", "(?<1>a)b", "-o", "other.hpp", "--namespace", "other")
        self.assertIn("PartNfa", (self.folder / "groups.hpp").read_text())
        self.assertNotIn("PartNfa", (self.folder / "other.hpp").read_text())
        self.write("main.cpp", PROGRAM)
        flags = "-std=c++17", *WARNINGS, "-fsanitize=address"
        self.run_program("g++", *flags, "main.cpp", "-o", "main")

        pieces = ["a", "b", "c", "c", "=", "c=", ";", "!;", "<", "<a", ">", " ", "é"]
        rng = random.Random(1)
        text = "".join(rng.choices(pieces, k=20000))
        for _ in range(500):  # fields that end anywhere in a vector, and leave the likely path
            key, value, word = (
                "".join(rng.choices(letters, k=rng.randint(1, 40)))
                for letters in ["abc", "abcdef <=" * 9 + "é\x7f", "az09_AZ"]
            )
            text += f"#{key}={value};{word}{rng.choice('!>')}"
        names = list(dict.fromkeys(re.findall(r"\?P<(\w+)>", "".join(REGEXES.values()))))
        expected = ""
        seen = set()
        for token in self.objects("scan", "groups.rules", text=text, status=1):
            match = re.fullmatch(REGEXES.get(token["kind"], "."), token["text"], re.ASCII)
            parts = {name: part for name, part in match.groupdict().items() if part is not None}
            self.assertEqual(token.get("parts"), parts or None)
            expected += "".join(parts.get(name, "-") + "," for name in names) + "\n"
            seen |= set(parts)
        self.assertEqual(seen, set(names))
        self.assertTrue(self.run_program("./main", text=text).out == expected)

    def test_groups_without_names_change_nothing_in_a_header(self):
        self.write("a/x.rules", "x = /(a|b)+/\n")
        self.write("b/x.rules", "x = /(?:a|b)+/\nlet unused = /(?<n>a|b)/\n")
        header = self.nerode("gen", "x.rules", cwd=self.folder / "a").out
        self.assertNotIn("Parts", header)
        self.assertTrue(header == self.nerode("gen", "x.rules", cwd=self.folder / "b").out)

    def test_find_gives_the_parts_of_each_match_as_json(self):
        found = self.objects("find", "-e", r'(?<quote>")|(?<none>)x|y', text='" x y')
        parts = [each.get("parts") for each in found]
        self.assertEqual(parts, [{"quote": '"'}, {"none": ""}, None])

    def test_the_warning_about_a_lazy_quantifier_suggests_first(self):
        self.assertIn("--first", self.nerode("find", "-e", "a+?", text="aa").err)
        result = self.nerode("find", "--first", "-e", "a+?", "-c", text="aa")
        self.assertEqual((result.out, result.err), ("2\n", ""))

    def test_first_leaves_whole_lines_alone(self):
        self.assertEqual(self.nerode("match", "--first", "-e", "a|ab", text="ab\n").out, "ab\n")

    def test_a_first_match_that_blows_up_names_its_rule(self):
        self.write("x.rules", "y = /b/\nx = /[ab]*a[ab]{40}c*?/\n")
        self.assert_refused("gen", "x.rules", "--max-memory", "8M", saying="rule 'x'", status=3)
