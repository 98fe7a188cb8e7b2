"""Seeded random lex programs against flex. NERODE_LEX_ROUNDS asks for more of them."""

import os
import random

from lex_harness import SANITIZERS, STRICT_C, LexCase

PROLOGUE = r"""%top{
#define YY_BUF_SIZE @size@
}
%{
static int piece;
int edits = 300;
#define YY_INPUT(to, result, most) \
    result = (int)fread(to, 1, (size_t)(piece < most ? piece : most), yyin)
#define SHOW printf("%d,%d,%d:", yy_act, YY_START, yylineno); ECHO; putchar('|')
%}
%option noyywrap @options@
%s IN
%x EX
AB [ab]
%%
"""

EPILOGUE = """%%
int main(int count, char** words) {
    piece = atoi(words[count - 1]);
    while (yylex()) putchar('R');
    return yylex_destroy();
}
"""

ATOMS = ["a", "a", "b", "c", r"\n", r"\0", ".", "{AB}", "[^a]", '"ab"', r"[\0c\xff]", "(?i:B)"]


def pattern(rng, depth):
    if depth == 0 or rng.random() < 0.15:
        return rng.choice(ATOMS)
    one, other = pattern(rng, depth - 1), pattern(rng, depth - 1)
    repeat = rng.choice(["*", "+", "?", "{2}", "{1,3}", "{2,}"])
    return rng.choice([one + other, one + other, f"({one}|{other})", f"({one}){repeat}"])


def rule_pattern(rng):
    """A head is never empty, and never shares a byte with a tail that varies: flex errs there."""
    head = rng.choice(ATOMS) + pattern(rng, 2)
    return rng.choice(["", "", "", "^"]) + rng.choice(
        [
            *(pattern(rng, 3) for _ in range(6)),
            head + "$",
            head + "/" + rng.choice(ATOMS),
            rng.choice(ATOMS) + "/" + pattern(rng, 2),
            "[ab]+/c+" + rng.choice(["", "a", r"\n?"]),
        ]
    )


def program(rng):
    rejects = rng.random() < 0.25
    edits = ["BEGIN IN;", "BEGIN EX;", "BEGIN INITIAL;", "return 1;", "", ""]
    edits += rng.choice(
        [
            ["REJECT;"] * 3 if rejects else [],
            ["yymore();", "if (edits-- > 0) yyless(yyleng / 2); SHOW;"],
            ["if (edits-- > 0) { unput('a'); unput('\\n'); }", 'printf("%d", input());'],
        ][: 1 if rejects else 3]
    )
    rules = ""
    for _ in range(rng.randint(1, 7)):
        conditions = rng.choice(["", "", "", "<IN>", "<EX>", "<*>", "<INITIAL,EX>"])
        text = rule_pattern(rng)
        is_joined = rng.random() < 0.1
        rules += f"{conditions}{text} " + (f"|\n{pattern(rng, 1)} " if is_joined else "")
        rules += f"{{ SHOW; {rng.choice(edits)} }}\n"
    rules += rng.choice(["", '<EX><<EOF>> { puts("end"); BEGIN INITIAL; }\n'])

    # flex cannot grow its buffer for REJECT, unput, or trailing context of which both parts vary.
    is_fixed = rejects or "unput" in rules or "/" in rules or "$" in rules
    options = rng.choice(["8bit", "batch"])
    # Nor does it count lines rightly under REJECT, or in its default rule.
    if not rejects and rng.random() < 0.5:
        options += " yylineno"
        rules += "<*>\\n ECHO;\n"
    prologue = PROLOGUE.replace("@size@", "16384" if is_fixed else rng.choice(["4", "64"]))
    return prologue.replace("@options@", options) + rules + EPILOGUE


def text(rng):
    pieces = [b"a", b"a", b"b", b"c", b"\n", b"\0", b"ab", b"B", b"\xff", b"a" * 150]
    return b"".join(rng.choices(pieces, k=rng.randint(1, 60)))


class RandomPrograms(LexCase):
    def test_they_do_what_flexs_do_on_input_in_pieces_of_every_size(self):
        for seed in range(int(os.environ.get("NERODE_LEX_ROUNDS", 30))):
            rng = random.Random(seed)
            source = program(rng)
            theirs = self.build(source, "-w", tool="flex", compiler=["gcc", "-w"])
            compiler = [*STRICT_C, *(SANITIZERS if seed % 3 == 0 else [])]
            ours = self.build(source, "-wf" if seed % 5 == 4 else "-w", compiler=compiler)
            for size in *range(1, 9), rng.randint(9, 200), 10000:
                data = text(rng)
                with self.subTest(seed=seed, size=size):
                    expected = self.outcome(theirs, 10000, text=data)
                    self.assertEqual(
                        self.outcome(ours, size, text=data), expected, f"\n{source}\n{data}"
                    )
