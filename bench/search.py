"""Searching: the library against RE2, PCRE2 and Hyperscan, and the commands against grep's."""

import math
import re
import shlex
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from search_cases import Case, make_cases, make_texts
from timing import best_runs, print_table

PEERS = ["RE2", "PCRE2", "Hyperscan"]
COPIES = 25  # of a text, in the file for the commands

# The command, the regex and the text. grep reads these regexes as nerode does.
COMMANDS = [
    ("find", "regular expression", "prose"),
    ("find", "Windows|Linux|Amiga|Macintosh|Solaris", "prose"),
    ("find", "[a-z]+ing", "prose"),
    ("find", "[A-Za-z]{12,}", "prose"),
    ("find", "[A-Za-z0-9_]+", "code"),
    ("find", r"[a-z0-9._]+@[a-z0-9]+\.[a-z.]+", "code"),
    ("match", ".*deprecated.*", "code"),
    ("match", " *# *include .*", "code"),
    ("match", r"[A-Z].*\.", "prose"),
    ("match", "[a-z ]*", "prose"),
]


def ratios(runs: dict[str, dict[str, float]]) -> list[float | None]:
    """Our speed over that of each peer, and then over RE2's on short lines."""
    pairs = [("nerode", peer) for peer in PEERS] + [("nerode lines", "RE2 lines")]
    return [
        runs[peer]["real_time"] / runs[ours]["real_time"] if peer in runs else None
        for ours, peer in pairs
    ]


def ratio_text(ratio: float | None) -> str:
    return "refuses" if ratio is None else f"{ratio:.1f}" if ratio >= 2 else f"{ratio:.2f}"


def race_library(build: Path, rounds: int, cases: list[Case], folder: Path) -> None:
    arguments = [word for c in cases for word in (c.name, c.regex, str(folder / c.text))]
    results = best_runs(build / "bench/bench_search", rounds, ".", arguments)
    rows = [
        [
            name,
            f"{runs['nerode']['matches']:,.0f}",
            f"{1e3 * runs['nerode']['bytes'] / runs['nerode']['real_time']:,.0f}",
            *map(ratio_text, ratios(runs)),
            f"{runs['compile']['real_time'] / 1e6:.2f}",
            f"{runs['first search']['real_time'] / 1e6:.2f}",
        ]
        for name, runs in results.items()
    ]
    columns = zip(*map(ratios, results.values()))
    means = [statistics.geometric_mean([r for r in column if r] or [1]) for column in columns]
    headings = ["case", "matches", "MB/s", *(f"over {peer}" for peer in PEERS)]
    print_table(
        "Listing all matches",
        [*headings, "80 bytes, over RE2", "compiling, ms", "with the filter"],
        [*rows, ["geometric mean", "", "", *map(ratio_text, means), "", ""]],
    )


def command_lines(nerode: Path, command: str, regex: str, path: Path) -> list[str]:
    """For nerode, grep and ripgrep. grep is at its fastest in the C locale."""
    operands = f"-e {shlex.quote(regex)} {shlex.quote(str(path))}"
    ours = f"{shlex.quote(str(nerode))} {command} --count {operands}"
    if command == "find":
        return [ours, f"LC_ALL=C grep -Eo {operands} | wc -l", f"rg --count-matches {operands}"]
    return [ours, f"LC_ALL=C grep -Exc {operands}", f"rg -xc {operands}"]


def best_seconds(lines: list[str], rounds: int) -> list[float]:
    """All must print the same count."""
    best = [math.inf] * len(lines)
    counts = set()
    for _ in range(rounds):
        for i, line in enumerate(lines):
            start = time.perf_counter()
            counts.add(int(subprocess.check_output(line, shell=True)))
            best[i] = min(best[i], time.perf_counter() - start)
    if len(counts) != 1:
        raise SystemExit(f"the counts differ, {counts}: {lines}")
    return best


def race_commands(build: Path, rounds: int, only: str, folder: Path) -> None:
    rows = []
    large = folder / "large"
    for command, regex, text in COMMANDS:
        if not re.search(only, f"{command} {regex}"):
            continue
        size = large.write_bytes((folder / text).read_bytes() * COPIES)
        ours, *theirs = best_seconds(command_lines(build / "nerode", command, regex, large), rounds)
        job = f"`{command} --count -e '{regex}'`".replace("|", r"\|")
        rows.append([job, f"{size / ours / 1e6:,.0f}", *(ratio_text(t / ours) for t in theirs)])
    print_table("Searching a large file", ["job", "MB/s", "over grep -E", "over ripgrep"], rows)


def run(build: Path, rounds: int, only: str) -> None:
    texts = make_texts()
    cases = [case for case in make_cases(texts) if re.search(only, case.name)]
    with tempfile.TemporaryDirectory() as folder:
        for name, text in texts.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        if cases:
            race_library(build, rounds, cases, Path(folder))
        race_commands(build, min(rounds, 3), only, Path(folder))
