"""`nerode lex` against flex, on the same lex files."""

import random
import re
import string
import subprocess
import tempfile
import time
from pathlib import Path

from timing import best_runs, print_table

PEERS = ["flex", "flex -Cfa"]


def commands(build: Path) -> dict[str, list[str]]:
    return {"nerode lex": [str(build / "nerode"), "lex"], **{peer: peer.split() for peer in PEERS}}


def table_bytes(command: list[str], source: Path, folder: Path) -> int:
    """Of the constant arrays in the compiled scanner."""
    code, binary = folder / "scanner.cpp", folder / "scanner.o"
    subprocess.run([*command, "-o", code, source], check=True)
    options = [f"-I{Path(__file__).parent / 'scanners'}", '-DLANGUAGE=""', '-DNAME=""']
    subprocess.run(["g++", "-std=c++17", *options, "-c", code, "-o", binary], check=True)
    symbols = subprocess.run(["nm", "-CS", binary], check=True, capture_output=True, text=True)
    return sum(int(size, 16) for size in re.findall(r" (\w+) r yy_\w+\n", symbols.stdout))


def large_scanner() -> str:
    rng = random.Random(1)
    words = ("".join(rng.choices(string.ascii_lowercase + "_", k=12)) for _ in range(996))
    patterns = [*words, "[A-Za-z_][A-Za-z0-9_]*", r"[0-9]+(\.[0-9]+)?", r'\"[^"]*\"', r".|\n"]
    return "%%\n" + "".join(f"{each} return {i};\n" for i, each in enumerate(patterns, 1))


def seconds(command: list[str], source: str) -> float:
    start = time.perf_counter()
    subprocess.run([*command, "-t"], input=source.encode(), check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def print_speeds(build: Path, rounds: int) -> None:
    only = "^(c|json-short|json-long|python|log)/(nerode lex|flex)"
    results = best_runs(build / "bench/scanners/bench_scanners", rounds, only)
    rows = []
    for name, runs in results.items():
        ours = runs["nerode lex"]
        ratios = (f"{runs[peer]['real_time'] / ours['real_time']:.2f}" for peer in PEERS)
        rows.append([name, f"{1000 * ours['bytes'] / ours['real_time']:.0f}", *ratios])
    print_table("Speed", ["workload", "MB/s", *(f"over {peer}" for peer in PEERS)], rows)


def run(build: Path, rounds: int, only: str) -> None:
    print_speeds(build, rounds)
    tools = commands(build)
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for language in "c", "json":
            source = build / f"bench/scanners/{language}_flex.flex"
            sizes = (table_bytes(command, source, Path(folder)) for command in tools.values())
            rows.append([f"tables for {language}, bytes", *(f"{size:,}" for size in sizes)])
    large = large_scanner()
    times = (min(seconds(command, large) for _ in range(3)) for command in tools.values())
    rows.append(["compiling 1,000 rules, seconds", *(f"{each:.2f}" for each in times)])
    print_table("Sizes and compiling", ["", *tools], rows)
    subprocess.run([*tools["nerode lex"], "-tv"], input=large.encode(), stdout=subprocess.DEVNULL)
