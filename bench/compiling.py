"""Whole runs of nerode against re2c, Ragel, foma and OpenFst: time and peak memory."""

import random
import re
import shlex
import string
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from timing import print_table

PATIENCE = 30  # seconds
RE2C_HEAD = '/*!re2c re2c:yyfill:enable = 0; re2c:define:YYCTYPE = "unsigned char";\n'


@dataclass
class Job:
    """Shell commands, run in a folder that holds `files`. `ours` lacks the name of the program."""

    files: dict[str, str]
    ours: str
    peers: dict[str, str]


@dataclass(order=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def million_states() -> Job:
    """All but re2c write the minimal automaton as AT&T text or as code."""
    arcs = ["0 0 1", "0 0 2", "0 1 1"] + [f"{i} {i + 1} {x}" for i in range(1, 20) for x in (1, 2)]
    return Job(
        {
            "x.re": RE2C_HEAD + '[ab]* "a" [ab]{19} { return 1; }\n*/',
            "x.rl": "%%{ machine x; main := [ab]* 'a' [ab]{19}; }%%\n%% write data;\n",
            "x.txt": "\n".join([*arcs, "20\n"]),
        },
        "show -e '[ab]*a[ab]{19}' -o out.att",
        {
            "re2c": "re2c x.re -o out.c",
            "Ragel": "ragel x.rl -o out.c",
            "foma": "foma -q -e 'regex [a|b]* a [a|b]^19;' -e 'write att out.att' -s",
            "OpenFst": "fstcompile --acceptor x.txt | fstdeterminize | fstminimize | fstprint >out",
        },
    )


def keywords(count: int, more_rules: list[str]) -> Job:
    """A scanner in which each keyword is a kind of its own."""
    generator = random.Random(count)
    words: dict[str, None] = {}
    while len(words) < count:
        words["".join(generator.choices(string.ascii_lowercase, k=generator.randint(4, 11)))] = None
    patterns = [f'"{word}"' for word in words]
    ours = patterns + [f"/{rule}/" for rule in more_rules]
    theirs = list(enumerate(patterns + more_rules))
    return Job(
        {
            "x.rules": "".join(f"k{i} = {each}\n" for i, each in enumerate(ours)),
            "x.re": RE2C_HEAD + "".join(f"{each} {{ return {i}; }}\n" for i, each in theirs) + "*/",
            "x.rl": "%%{ machine x; main := |*\n"
            + "".join(f"{each} => {{ return {i}; }};\n" for i, each in theirs)
            + "*|; }%%\n%% write data;\n%% write exec;\n",
        },
        "gen x.rules -o out.hpp",
        {"re2c": "re2c x.re -o out.c", "Ragel": "ragel x.rl -o out.c"},
    )


def random_dfa(size: int) -> Job:
    generator = random.Random(size)
    lines = []
    for state in range(size):
        lines += [f"{state}\t{generator.randrange(size)}\t{x}\t{x}\n" for x in (1, 2)]
    lines += [f"{state}\n" for state in range(size) if generator.random() < 0.5]
    return Job(
        {"x.att": "".join(lines)},
        "show x.att -o out.att",
        {
            "foma": "foma -q -e 'read att x.att' -e 'minimize net' -e 'write att out.att' -s",
            "OpenFst": "fstcompile x.att | fstminimize | fstprint > out",
        },
    )


def unicode_rule(ours: str, theirs: str) -> Job:
    include = '/*!include:re2c "/usr/share/re2c/stdlib/unicode_categories.re" */\n'
    return Job(
        {"x.re": include + RE2C_HEAD + theirs + " { return 1; }\n*/"},
        f"gen -e '{ours}' -o out.hpp",
        {"re2c": "re2c -8 x.re -o out.c"},
    )


JOBS: dict[str, Callable[[], Job]] = {
    "`[ab]*a[ab]{19}`": million_states,
    "5,000 keywords and identifiers": lambda: keywords(5000, ["[a-zA-Z_][a-zA-Z0-9_]*"]),
    "60,000 keywords": lambda: keywords(60000, []),
    "a random DFA of a million states": lambda: random_dfa(1_000_000),
    "a Unicode identifier": lambda: unicode_rule(
        r"\p{XID_Start}\p{XID_Continue}*", "(L | Nl) (L | Nl | Mn | Mc | Nd | Pc)*"
    ),
    r"`\pL{1,10}`": lambda: unicode_rule(r"\pL{1,10}", "L{1,10}"),
}


def measure(command: str, folder: Path) -> Cost | str:
    """The memory of a pipeline is that of its largest process."""
    words = ["/usr/bin/time", "-o", "peak", "-f", "%M", "timeout", str(PATIENCE)]
    start = time.perf_counter()
    result = subprocess.run([*words, "bash", "-c", command], cwd=folder, capture_output=True)
    seconds = time.perf_counter() - start
    if result.returncode != 0:
        return f"over {PATIENCE} s" if seconds >= PATIENCE else "fails"
    return Cost(seconds, int((folder / "peak").read_text()) / 1024)


def best_costs(commands: dict[str, str], folder: Path, rounds: int) -> dict[str, Cost | str]:
    """The commands take turns, so that all meet the same noise. A slow one runs once."""
    best = {name: measure(command, folder) for name, command in commands.items()}
    for _ in range(rounds - 1):
        for name, known in best.items():
            if isinstance(known, Cost) and known.seconds < PATIENCE / 5:
                again = measure(commands[name], folder)
                best[name] = min(known, again) if isinstance(again, Cost) else again
    return best


def race(name: str, job: Job, nerode: Path, rounds: int) -> list[str]:
    ours = f"{shlex.quote(str(nerode))} {job.ours}"
    commands = {"checked": ours, "unchecked": ours + " --no-verify", **job.peers}
    with tempfile.TemporaryDirectory() as folder:
        for file, text in job.files.items():
            Path(folder, file).write_text(text)
        peers = best_costs(commands, Path(folder), rounds)
    checked, unchecked = peers.pop("checked"), peers.pop("unchecked")
    finishers = [cost for cost in peers.values() if isinstance(cost, Cost)]
    ratios = ""
    if finishers and isinstance(checked, Cost) and isinstance(unchecked, Cost):
        best = min(finishers).seconds
        ratios = f"{best / checked.seconds:.1f}, {best / unchecked.seconds:.1f}"
    others = "; ".join(f"{peer} {cost}" for peer, cost in peers.items())
    return [name, str(checked), str(unchecked), others, ratios]


def run(build: Path, rounds: int, only: str) -> None:
    nerode = (build / "nerode").resolve()
    print_table(
        "Compiling: time and peak memory of the whole process",
        ["job", "with checks", "`--no-verify`", "peers", "speed over the fastest peer"],
        (
            race(name, make(), nerode, min(rounds, 3))
            for name, make in JOBS.items()
            if re.search(only, name)
        ),
    )
