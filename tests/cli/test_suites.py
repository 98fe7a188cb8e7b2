"""Other people's suites, from the folder that NERODE_SUITES names."""

import codecs
import os
import re
import tomllib
import unittest
from pathlib import Path

from harness import Case

SUITES = Path(os.environ.get("NERODE_SUITES", "/nonexistent"))


def unescaped(text):
    return codecs.escape_decode(text)[0]


def needs(suite):
    return unittest.skipUnless((SUITES / suite).is_dir(), f"NERODE_SUITES has no {suite}")


class Suites(Case):
    def spans(self, patterns, text, *options):
        words = [word for each in patterns for word in ("-e", each.replace("\0", r"\x00"))]
        result = self.nerode("find", "--json", *words, *options, text=text, status=None)
        if result.returncode > 1:
            return result.err
        return [
            list(map(int, each)) for each in re.findall(r'"start":(\d+),"end":(\d+)', result.out)
        ]

    @needs("fowler")
    def test_every_extended_regex_of_fowler_finds_its_match(self):
        count = 0
        for path in sorted(SUITES.glob("fowler/*.dat")):
            pattern = b""
            for line in path.read_bytes().splitlines():
                fields = re.split(rb"\t+", line)
                flags = re.sub(rb"^:[^:]*:|^\{", b"", fields[0]).decode("latin-1")
                if len(fields) < 4 or line.startswith((b"#", b"NOTE")):
                    continue
                pattern = pattern if fields[1] == b"SAME" else fields[1]
                if "E" not in flags:
                    continue
                regex, text = (b"" if each == b"NULL" else each for each in (pattern, fields[2]))
                if "$" in flags:
                    regex, text = unescaped(regex), unescaped(text)
                options = ["-i"] * ("i" in flags) + ["--bytes"] * (not text.isascii())
                found = self.spans([os.fsdecode(regex)], text, *options)
                count += 1
                with self.subTest(line):
                    if span := re.match(rb"\((\d+),(\d+)\)", fields[3]):
                        self.assertEqual(found[0], list(map(int, span.groups())))
                    elif fields[3] == b"NOMATCH":
                        self.assertEqual(found, [])
                    else:
                        self.assertIn("error", found)
        self.assertEqual(count, 346)

    @needs("rust-regex")
    def test_the_cases_of_rust_regex_that_apply(self):
        count = 0
        for path in sorted(SUITES.glob("rust-regex/*.toml")):
            for case in tomllib.loads(path.read_text())["test"]:
                if not applies(case) or f"{path.stem}/{case['name']}" in DIFFERENT:
                    continue
                text = case["haystack"].encode()
                options = ["-i"] * case.get("case-insensitive", False)
                options += ["--bytes"] * (not case.get("unicode", True))
                found = self.spans(
                    [case["regex"]], unescaped(text) if case.get("unescape") else text, *options
                )
                expected = [
                    each[0] if isinstance(each[0], list) else each for each in case["matches"]
                ]
                count += 1
                with self.subTest(f"{path.stem}/{case['name']}", regex=case["regex"]):
                    self.assertEqual(found[: case.get("match-limit")], expected)
        print(f"{count} cases of rust-regex apply")
        self.assertGreater(count, 250)


def applies(case):
    """Not if it needs what only that library has, or its Unicode \\w, \\d, \\s and \\b."""
    if {"anchored", "bounds", "line-terminator", "search-kind", "match-kind", "compiles"} & set(
        case
    ):
        return False
    if not isinstance(case["regex"], str) or re.search(r"\(\?[a-z]*R|\\b\{|\\[<>]", case["regex"]):
        return False
    if re.match("class-(gcb|word-break|sentence-break)", case["name"]):
        return False
    is_ascii = case["haystack"].isascii() and "\\x" not in case["haystack"]
    is_unicode = case.get("unicode", True) and "(?-u" not in case["regex"]
    return not (is_unicode and re.search(r"\\[wdsb]", case["regex"], re.I) and not is_ascii)


# Here the first alternative that matches is not the longest.
DIFFERENT = {"empty/100", "empty/220", "empty/300", "empty/600", "empty/610", "flags/8"}
DIFFERENT |= {f"multiline/repeat{n}{kind}" for n in range(2, 6) for kind in ("", "-no-multi")}
# This one wants empty matches inside a character.
DIFFERENT.add("no-unicode/iter1-bytes")
