"""How large generated scanners are, and how long g++ takes over them."""

import os
import random
import string
import subprocess
import tempfile
from pathlib import Path

from timing import print_table

ROOT = Path(__file__).parents[1]
INCLUDE = '#include "x.hpp"\n'
LOOP = """
int sum(std::string_view text) {
    int kinds = 0;
    for (const x::Token token : x::Lexer{text}) kinds += static_cast<int>(token.kind);
    return kinds;
}
"""
LINKS = r"""
let label  = /[A-Za-z0-9]([-A-Za-z0-9]*[A-Za-z0-9])?/
let domain = /{label}(\.{label})*\.{ending}/
let rest   = /(:[0-9]{1,5})?(\/[-\w.~%&=?\/]*)?/
word  = /[\pL\pN][\pL\pN\pM]*(['.][\pL\pN]+)*/
mail  = /([-\w+]+(\.[-\w+]+)*|"[^"\n]*")@{domain}/
link  = /((?i:https?|ftp):\/\/([-\w.:]+@)?)?{domain}{rest}/
share = /\/\/{domain}\/[a-z]+/
user  = /@[A-Za-z0-9_]+@{domain}/
shell = /ssh:\/\/{domain}(:[0-9]{1,5})?/
chat  = /xmpp:[a-z]+@{domain}(\/[a-z]+)?/
image = /docker:\/\/{domain}\/[a-z]+/
clone = /git:\/\/{domain}\/[a-z]+/
other = /(?s:.)/ -> skip
"""


def words(count: int, shortest: int) -> list[str]:
    choices = random.Random(1)
    found: set[str] = set()
    while len(found) < count:
        found.add("".join(choices.choices(string.ascii_lowercase, k=choices.randint(shortest, 10))))
    return sorted(found)


def rule_sets() -> dict[str, str]:
    keywords = "".join(f'k_{word} = "{word}"i\n' for word in words(500, 4))
    return {
        "JSON": (ROOT / "examples/json/json.rules").read_text(),
        "C": (ROOT / "examples/c/c.rules").read_text(),
        "500 keywords in any case, and Unicode names": (
            keywords + "name = /[\\p{XID_Start}_]\\p{XID_Continue}*/\nspace = /\\s+/ -> skip\n"
        ),
        "words, mail and links, with 1,500 domain endings": (
            f"let ending = /(?i:{'|'.join(words(1500, 2))})/{LINKS}"
        ),
    }


def compile_time(folder: Path, code: str) -> str:
    (folder / "use.cpp").write_text(code)
    before = os.times()
    subprocess.run(["g++", "-std=c++17", "-O2", "-c", "use.cpp"], cwd=folder, check=True)
    after = os.times()
    user = after.children_user - before.children_user
    return f"{user + after.children_system - before.children_system:.2f}"


def measure(nerode: Path, rules: str, folder: Path) -> list[str]:
    (folder / "x.rules").write_text(rules)
    gen = [str(nerode), "gen", "x.rules", "-o", "x.hpp"]
    subprocess.run(gen, cwd=folder, check=True)
    loop = compile_time(folder, INCLUDE + LOOP)
    sizes = [f"{(folder / name).stat().st_size / 1000:.0f}" for name in ["x.hpp", "use.o"]]
    subprocess.run([*gen, "--source", "x.cpp"], cwd=folder, check=True)
    kinds_only = "#define NERODE_KINDS_ONLY\n" + INCLUDE
    return [*sizes, loop, compile_time(folder, INCLUDE), compile_time(folder, kinds_only)]


def run(build: Path, rounds: int, only: str) -> None:
    nerode = build.resolve() / "nerode"
    with tempfile.TemporaryDirectory() as folder:
        print_table(
            "Sizes in KB, and processor seconds of g++",
            ["lexer", "header", "object", "a loop", "the header alone", "the kinds alone"],
            ([name, *measure(nerode, rules, Path(folder))] for name, rules in rule_sets().items()),
        )
