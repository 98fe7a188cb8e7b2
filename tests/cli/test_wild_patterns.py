"""Patterns as people bring them from other tools: their classes, and their blow-ups."""

import random
import re

from harness import Case


def some_words(count):
    rng = random.Random(18)
    return ["".join(rng.choices("abcdefghiklmnoprstuw", k=5)) for _ in range(count)]


class Classes(Case):
    def test_a_let_of_one_class_goes_into_a_class(self):
        rules = self.write(
            "x.rules",
            'let eol = /[\\r\\n]/\nlet dash = "-"\n'
            "comment = /#[^{eol}]*/\nname = /[{dash}-_a-z]+/\nbrace = /[{x}]/\nend = /{eol}/",
        )
        texts = [each["text"] for each in self.objects("scan", rules, text="# sun\nday-_{")]
        self.assertEqual(texts, ["# sun", "\n", "day-_", "{"])
        self.assertEqual(self.nerode("check", rules).out, "no faults found\n")

    def test_any_other_let_in_a_class_stays_characters_with_a_warning(self):
        for text, cause in [
            ("let eol = /\\r?\\n/\nx = /[{eol}]/\ny = /{eol}/", "is not one class"),
            ("x = /[{eol}]/\nlet eol = /\\n/\ny = /{eol}/", "is not defined above"),
        ]:
            rules = self.write("x.rules", text)
            self.assertEqual(self.nerode("check", rules, status=1).err.count(cause), 1)
            self.assertIn(cause, self.nerode("match", rules, text="e").err)
            self.nerode("gen", rules, "--werror", "--allow", "class-syntax")

    def test_operations_of_other_dialects_keep_their_meaning_and_get_the_spelling(self):
        for regex, meaning, spelling, meant in [
            (r"[\w&&\D]", r"(?s).", r"[\w&&[\D]]", "[A-Za-z_]"),
            ("[a-z--aeiou]", r"[\--z]", "[a-z--[aeiou]]", "[b-df-hj-np-tv-z]"),
            ("[[a-c][x-z]]", r"[\[a-c][x-z]\]", "[a-cx-z]", "[abcxyz]"),
        ]:
            warning = self.nerode("equiv", "-e", regex, "-e", meaning).err
            self.assertIn(f"write {spelling}", warning)
            self.assertEqual(self.nerode("equiv", "-e", spelling, "-e", meant).err, "")

    def test_usual_classes_with_those_characters_get_no_warning(self):
        for regex in "[+--]", "[--/]", "[&&]", "[a&]", "[[]a]", "[[\\]]", "[^[\\]]*]", "[a-z-]":
            self.assertEqual(self.nerode("show", "-e", regex).err, "", regex)


class BlowUps(Case):
    SHAPES = ".*%s.*", "(.*/)?%s/.*"

    def test_a_hundred_alternatives_with_loops_compile_in_little_memory(self):
        words = "(" + "|".join(some_words(100)) + ")"
        for shape in self.SHAPES:
            regex = "|".join(shape % word for word in some_words(100))
            self.nerode("equiv", "-e", regex, "-e", shape % words, "--max-memory", "8M")

    def test_of_many_such_rules_the_earliest_still_wins(self):
        rng, words = random.Random(19), some_words(30)
        lines = ["/".join(rng.sample(words, 3)) + "/é" for _ in range(50)]
        for shape in self.SHAPES:
            regexes = [shape % word for word in words]
            listed = self.write("list", "\n".join(regexes) + "\n\\n")
            text = "\n".join(lines)
            tokens = self.objects("scan", "-f", listed, "--max-memory", "64M", text=text)
            expected = [
                min(n for n, regex in enumerate(regexes, 1) if re.fullmatch(regex, line))
                for line in lines
            ]
            self.assertEqual([each["kind"] for each in tokens[::2]], [f"rule{n}" for n in expected])

    def test_a_rule_among_them_that_never_wins_is_still_found(self):
        words = ["amber", *some_words(20), "chamber"]
        rules = self.write("x.rules", "".join(f"{word} = /.*{word}.*/\n" for word in words))
        (finding,) = [f for f in self.objects("check", rules, status=1) if f["severity"] != "note"]
        self.assertEqual((finding["code"], finding["example"]), ("shadowed", "chamber"))

    def test_rules_that_multiply_are_named_and_others_are_not(self):
        primes = 7, 11, 13, 17, 19, 23
        text = 'if = "if"\n' + "".join(f"n{n} = /(a{{{n}}})*b/\n" for n in primes)
        error = self.nerode("gen", self.write("x.rules", text), "--max-memory", "8M", status=3).err
        self.assertIn("'n7', 'n11', 'n13', 'n17', 'n19' and 'n23' multiply", error)

    def test_a_blow_up_from_folding_gets_the_flag_that_avoids_it(self):
        regex = r"token.{0,20}\b[0-9a-z]{32,64}\b"
        error = self.nerode("gen", "-e", "(?i)" + regex, "--max-memory", "8M", status=3).err
        self.assertIn("(?i-u)", error)
        self.nerode("gen", "-e", "(?i-u)" + regex, "--max-memory", "8M")


class Constructions(Case):
    NAMES = "thompson", "glushkov", "reverse-glushkov", "antimirov"

    def test_each_has_the_states_that_the_textbooks_give(self):
        for regex, sizes in ("(a|b)*abb", [11, 6, 6, 4]), ("x*(xx|y)*", [12, 5, 5, 3]):
            found = [
                self.objects("stats", "-e", regex, "--construction", name)[0]["nfa_states"]
                for name in self.NAMES
            ]
            self.assertEqual(found, sizes)

    def test_all_give_the_same_scanner_and_the_same_findings(self):
        rules = self.write(
            "x.rules",
            "a = /a*/\nshadowed = /aa/\nb = /(b|é)*b[bé]{0,30}c\\b/\nhead = /d*(?=e+)/\n"
            "lazy = /<.*?>/\ncomment = /#(?~##)/\nnumber = /\\d+(?!\\.\\d)/",
        )
        results = set()
        for name in self.NAMES:
            header = self.nerode("gen", rules, "--construction", name)
            results.add((header.out, header.err))
        self.assertEqual(len(results), 1)
