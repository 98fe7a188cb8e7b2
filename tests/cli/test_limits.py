"""Input that would blow up, under a small memory limit so that the tests are quick."""

import json
import random
import re
import xml.etree.ElementTree as ElementTree

from harness import Case

HARMLESS = [f'k{i} = "word{i}"' for i in range(100)]


class Limits(Case):
    def assert_limit(self, *words, saying, **options):
        errors = self.assert_refused(
            *words, "--max-memory", "32M", saying=saying, status=3, **options
        ).err
        self.assertIn("help:", errors)
        self.assertLess(len(errors), 1000)
        return errors

    def test_a_pattern_past_a_fixed_limit_is_refused_in_either_dialect(self):
        for pattern, limit in [
            (200000 * "(" + "a" + 200000 * ")", "limit of 1000 levels"),
            ("a" + 1000000 * "*", "limit of 1000 levels"),
            ("((a{1000}){1000}){1000}", "size limit"),
            ("a{99999999999999999999}", "limit of 100000"),
        ]:
            for name, text in ("x.rules", f'a = "a"\nb = /{pattern}/'), ("x.l", f"%%\n{pattern} ;"):
                self.assertIn(
                    f"{name}:2:", self.assert_limit("check", self.write(name, text), saying=limit)
                )

    def test_definitions_that_double_or_chain_are_refused(self):
        for count, body, limit in (40, "{{d{0}}}{{d{0}}}", "size limit"), (
            5000,
            "{{d{0}}}",
            "1000 levels",
        ):
            bodies = ["a", *(body.format(i) for i in range(count))]
            lets = "".join(f"let d{i} = /{each}/\n" for i, each in enumerate(bodies))
            self.assert_limit(
                "gen", self.write("x.rules", f"{lets}x = /{{d{count}}}/"), saying=limit
            )
            definitions = "".join(f"d{i} {each}\n" for i, each in enumerate(bodies))
            self.assert_limit("lex", text=f"{definitions}%%\n{{d{count}}} ;", saying=limit)

    def test_a_blow_up_names_its_rule_among_harmless_ones(self):
        for bomb in "[ab]*a[ab]{40}", "x(?~a[ab]{40})", r"\pL{3000}", "(?~a[ab]{17})":
            rules = self.write(
                "x.rules",
                "\n".join([*HARMLESS[:50], f"bomb = /{bomb}/", *HARMLESS[50:], r"id = /\pL+/"]),
            )
            for command in "gen", "show":
                errors = self.assert_limit(command, rules, saying="most of it for the rule 'bomb'")
                self.assertIn("x.rules:51:1:", errors)
                self.assertIn("--max-memory", errors)
        self.assert_limit("lex", text="%%\nif ;\n[ab]*a[ab]{40} ;\n. ;", saying="<stdin>:3:1:")

    def test_a_blow_up_in_a_product_a_minimizer_or_a_writer_is_refused(self):
        self.assert_limit("op", "union", "-e", "(a{9973})*", "-e", "(a{9967})*", saying="product")
        self.assert_limit(
            "stats",
            "--minimizer",
            "brzozowski",
            "-e",
            "[ab]{40}a[ab]*",
            saying="use --minimizer hopcroft",
        )
        rng = random.Random(1)
        moves = "".join(f"{i} {rng.randrange(300)} {x}\n" for i in range(300) for x in "abc")
        self.assert_limit(
            "show", self.write("x.att", moves + "7\n"), "--format", "regex", saying="regex"
        )

    def test_a_cubic_minimizer_stops_at_the_limit_of_work(self):
        self.assert_limit(
            "stats", "--minimizer", "table-filling", "-e", "a{4000}", saying="more work than"
        )

    def test_numbers_and_entities_in_automaton_files_allocate_nothing(self):
        self.assert_limit("stats", self.write("x.att", f"0 {2**63} a\n"), saying="limit")
        self.nerode(
            "stats", self.write("x.att", "0 2000000000 a\n2000000000\n"), "--max-memory", "1M"
        )
        entities = "".join(f'<!ENTITY e{i + 1} "&e{i};&e{i};">' for i in range(40))
        self.assert_refused(
            "stats",
            self.write("x.jff", f"<!DOCTYPE s [{entities}]><structure>&e40;</structure>"),
            saying="entit",
        )

    def test_bounded_repeats_and_lists_of_words_need_no_more_states_than_their_result(self):
        rng = random.Random(2)
        words = "|".join("".join(rng.choices("abcdefgh", k=8)) for _ in range(2000))
        for regex in (
            "[^;]*total[^;]{0,300}",
            "([0-7]|[p-s]){1,250}p{1,1000}",
            "(a?){20000}",
            f".*({words})",
        ):
            sizes = self.objects("stats", "--max-memory", "32M", "-e", regex)[0]
            self.assertLess(sizes["dfa_states"], 5 * sizes["min_states"])


class SavedForms(Case):
    def test_text_in_utf16_or_with_a_mark_gets_a_note_and_is_not_changed(self):
        for command in "scan", "find", "match":
            for encoding, note in (
                ("utf-16", "UTF-16"),
                ("utf-16-be", "UTF-16"),
                ("utf-8-sig", "byte-order mark"),
            ):
                text = "some words".encode(encoding)
                self.assertIn(
                    note, self.nerode(command, "-e", "[a-z ]+", text=text, status=None).err
                )
        self.assertEqual(self.nerode("scan", "-e", ".", text="\ufeffa").err, "")
        self.assertEqual(self.objects("find", "-e", "a", text="\ufeffa")[0]["start"], 3)

    def test_a_pasted_table_may_have_a_fence_but_no_title(self):
        table = ',a,b\n->p,"p,q",p\n*q,,p\n'
        clean = self.nerode("show", self.write("a.fa", table)).out
        self.assertEqual(
            self.nerode("show", self.write("a.fa", f"```csv\n{table}```\n")).out, clean
        )
        self.assert_refused(
            "show", self.write("a.fa", "Moves,,\n" + table), saying="should name the symbols"
        )
        self.assert_refused(
            "show", self.write("a.fa", "|s|a||b|\n|-|\n|->p|p|p|p|"), saying="no heading"
        )

    def test_a_regex_list_says_so_if_a_blank_would_count(self):
        for line, note in ("  a", "starts with a blank"), ("a\u00a0", "no-break space"):
            self.assertIn(note, self.nerode("stats", "-f", self.write("list", line)).err)


class HostileNames(Case):
    NAMES = ['a"b', "c*/d", "e\\", "f\ng", "\x1b[2J", "<&>]]>", "$(touch x)", "%%{", "??/"]

    def source(self):
        names = [json.dumps(name).replace("\\u001b", "\\x1b") for name in self.NAMES]
        rows = [
            f"{'->' if i == 0 else '*'}{name} {names[(i + 1) % len(names)]}"
            for i, name in enumerate(names)
        ]
        return self.write("`x`\n\x1b[2J*\\.fa", "a\n" + "\n".join(rows))

    def test_they_stay_text_in_every_format(self):
        self.require("dot")

        def shown(form):
            return self.nerode("show", self.source(), "--stage", "nfa", "--format", form).out

        for form in "fa", "dot", "mermaid", "json", "classes":
            self.assertNotIn("\x1b", shown(form))
        self.assertEqual(
            [state["name"] for state in json.loads(shown("json"))["states"]], self.NAMES
        )
        self.assertEqual(
            len(list(ElementTree.fromstring(shown("jff")).iter("state"))), len(self.NAMES)
        )
        self.assertEqual(len(re.findall('class="node"', shown("svg"))), len(self.NAMES) + 1)
        self.assertNotIn("<", shown("mermaid"))
        self.assertEqual(len(list(self.folder.iterdir())), 1)

    def test_they_stay_text_in_messages_and_in_cxx(self):
        self.assertNotIn(
            "\x1b", self.nerode("scan", self.source(), self.source(), self.source(), status=1).err
        )
        self.write("x.hpp", self.nerode("gen", self.source()).out)
        self.run_program(
            "g++", "-std=c++17", "-trigraphs", "-Wall", "-Werror", "-fsyntax-only", "x.hpp"
        )
