"""Look-around, against Python's re."""

import itertools
import random
import re

from harness import Case

TEXTS = ["".join(each) for size in range(5) for each in itertools.product("abé ", repeat=size)]
ATOMS = "a", "b", "é", " ", "[ab]", "[^a]", "."


def fixed_width(rng):
    """Python looks behind only by a fixed width."""
    parts = [rng.choice(ATOMS) for _ in range(rng.randint(1, 2))]
    if rng.random() < 0.3:
        inner = rng.choice(["(?=%s)", "(?!%s)", "(?<=%s)", "(?<!%s)"]) % rng.choice(ATOMS)
        parts.insert(rng.randint(0, len(parts)), inner)
    return "".join(parts)


def random_regex(rng, depth, forms):
    if depth == 0:
        return rng.choice([*ATOMS, *ATOMS, "\\b", "$"])
    form = rng.choice(forms)
    if "<" in form:
        return form % fixed_width(rng) + random_regex(rng, depth - 1, forms)
    return form % tuple(random_regex(rng, depth - 1, forms) for _ in range(form.count("%s")))


BOUNDED = "%s", "%s%s", "(?:%s|%s)", "(?:%s)?"
PLAIN = *BOUNDED, "(?:%s)+", "(?:%s)*"
ANY = *PLAIN, "%s.*", "(?=%s)%s", "(?!%s)%s", "%s(?!%s)", "%s(?=%s)", "(?<=%s)", "(?<!%s)"


class WholeTexts(Case):
    def test_random_regexes_match_what_python_matches(self):
        rng = random.Random(16)
        lines = self.write("lines", "".join(text + "\n" for text in TEXTS))
        for _ in range(150):
            regex = random_regex(rng, 3, ANY)
            expected = [text for text in TEXTS if re.fullmatch(regex, text, re.ASCII)]
            result = self.nerode("match", "-e", regex, lines, status=0 if expected else 1)
            self.assertEqual(result.out.split("\n")[:-1], expected, regex)

    def test_look_behind_may_have_any_width(self):
        self.nerode("equiv", "-e", ".*(?<=a.*b)", "-e", ".*a.*b")
        self.nerode("equiv", "-e", "[ab]*(?<!^(?:aa)*)", "-e", "a(aa)*|[ab]*b[ab]*")

    def test_password_rules_are_compared(self):
        rule = r"(?=.*\d)(?!.*\s).{8,}"
        self.nerode("equiv", "-e", rule, "-e", r"(?=\S{8})\S*\d\S*")
        stricter = r"^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?!.*\s).{8,64}$"
        self.nerode("equiv", "--subset", "-e", stricter, "-e", rule)
        example = self.nerode("equiv", "-e", rule, "-e", stricter, status=1).out.split('"')[1]
        self.assertTrue(re.fullmatch(rule, example) and not re.fullmatch(stricter, example))

    def test_the_other_commands_on_whole_texts_take_it(self):
        self.assertEqual(self.nerode("show", "-e", "(?!a)[ab]", "--format", "regex").out, "b\n")
        self.assertEqual(self.objects("stats", "-e", "(?!a)[ab]")[0]["min_states"], 2)
        for regex, language in ("a(?!$)|b", "b"), ("b(?=c*)", "b"), ("b(?!c)", "b"):
            self.nerode("op", "star", "-e", regex, "-o", "x.fa")
            self.nerode("equiv", "x.fa", "-e", language + "*")

    def test_where_tokens_are_wanted_the_error_says_what_works(self):
        for regex, cause in [
            ("(?<=a)b", "look-behind"),
            ("(?!a)b", "at the very end"),
            ("a(?!b*c)", "bounded length"),
        ]:
            for command in "scan", "find", "gen", "check":
                error = self.assert_refused(command, "-e", regex, saying=cause).err
                self.assertIn("match, equiv, show, stats and op take it", error)
            self.assert_refused("gen", self.write("x.rules", f"x = /{regex}/"), saying=cause)
        self.assert_refused("gen", self.write("x.rules", "x = /a+?(?!b)/"), saying="lazy")


def longest_token(rules, text, at):
    """The rule and the end of the longest match, where a final (?!...) does not count."""
    for end in range(len(text), at, -1):
        for number, regex in enumerate(rules, 1):
            if re.compile(f"{regex}(?=.{{{len(text) - end}}}\\Z)", re.ASCII).match(text, at):
                return f"rule{number}", end
    return "error", at + 1


class Tokens(Case):
    def texts_of(self, rules, text):
        return [each["text"] for each in self.objects("scan", rules, text=text, status=None)]

    def test_what_is_forbidden_does_not_count_toward_the_length(self):
        rules = self.write("x.rules", r"number = /[0-9]+(\.[0-9]+)?(?![a-z0-9])/" "\nother = /./")
        self.assertEqual(self.texts_of(rules, "12.34ab"), ["12", ".", "3", "4", "a", "b"])
        self.assertEqual(self.texts_of(rules, "12.34"), ["12.34"])
        rules = self.write("x.rules", "a = /a(?!bcd)/\nab = /ab/")
        self.assertEqual(self.texts_of(rules, "abc"), ["ab", "c"])

    def test_a_rule_that_may_fail_shadows_no_other(self):
        self.nerode("check", self.write("x.rules", "name = /[a-z]+(?!\\()/\ncall = /[a-z]+/"))

    def test_check_finds_how_far_such_a_rule_backs_up(self):
        for regex in "#.*(?!x)", "(aé)+(?!cd)":
            self.assertIn("back-up", [each["code"] for each in self.objects("check", "-e", regex)])

    def test_equiv_finds_a_text_that_only_one_rule_forbids(self):
        for one, other, text in ("a(?!b)", "a", "ab"), (">(?!>)", ">(?![>=])", ">="):
            files = self.write("a.rules", f"x = /{one}/"), self.write("b.rules", f"x = /{other}/")
            self.assertIn(f'not equivalent: "{text}"', self.nerode("equiv", *files, status=1).out)

    def test_random_rules_give_the_tokens_of_a_slow_lexer(self):
        rng = random.Random(17)
        for _ in range(80):
            rules = [
                f"(?:{random_regex(rng, 2, PLAIN)})"
                + (f"(?!{random_regex(rng, 2, BOUNDED)})" if rng.random() < 0.7 else "")
                for _ in range(3)
            ]
            text = "".join(rng.choices("aabé ", k=12))
            expected, at = [], 0
            while at < len(text):
                kind, end = longest_token(rules, text, at)
                expected.append((kind, text[at:end]))
                at = end
            words = [word for regex in rules for word in ("-e", regex)]
            tokens = self.objects("scan", *words, text=text, status=None)
            self.assertEqual([(each["kind"], each["text"]) for each in tokens], expected, rules)
