"""`nerode lex` against flex, for a `yylex` that reads a file and returns each token."""

import random
import re
import string
import subprocess
import tempfile
import time
from pathlib import Path

from timing import print_table

BENCH = Path(__file__).parent
LANGUAGES = {"c": "c", "json-short": "json", "json-long": "json", "python": "python", "log": "dpkg"}


def commands(build: Path) -> dict[str, list[str]]:
    ours = [str(build / "nerode"), "lex"]
    return {
        "nerode lex": ours,
        "nerode lex -Cf": [*ours, "-Cf"],
        "flex": ["flex"],
        "flex -Cfa": ["flex", "-Cfa"],
    }


def many_keywords() -> str:
    rng = random.Random(1)
    words = ("".join(rng.choices(string.ascii_lowercase + "_", k=12)) for _ in range(996))
    patterns = [*words, "[A-Za-z_][A-Za-z0-9_]*", r"[0-9]+(\.[0-9]+)?", r'\"[^"]*\"', r".|\n"]
    rules = "".join(f"{each} return {i};\n" for i, each in enumerate(patterns, 1))
    return "%option noyywrap 8bit\n%%\n" + rules


def write_sources(build: Path, folder: Path) -> list[Path]:
    (folder / "keywords.l").write_text(many_keywords())
    for language in set(LANGUAGES.values()):
        rules = BENCH.parent / f"examples/{language}/{language}.rules"
        translate = build / "bench/scanners/bench_translate"
        subprocess.run([translate, "yylex", rules, folder / f"{language}.l"], check=True)
    return sorted(folder.glob("*.l"))


def make_program(command: list[str], source: Path, program: Path) -> Path:
    """Leaves the scanner's own object file beside it."""
    code, binary = program.with_suffix(".c"), program.with_suffix(".o")
    subprocess.run([*command, "-o", code, source], check=True)
    subprocess.run(["gcc", "-O2", "-c", code, "-o", binary], check=True)
    subprocess.run(["gcc", "-O2", BENCH / "yylex/main.c", binary, "-o", program], check=True)
    return program


def object_bytes(program: Path) -> int:
    """Its code and its constants."""
    return int(subprocess.check_output(["size", program.with_suffix(".o")]).split()[6])


def best_seconds(programs: dict[str, Path], text: Path, rounds: int) -> dict[str, float]:
    times: dict[str, list[float]] = {tool: [] for tool in programs}
    checksums = set()
    for _ in range(rounds):
        for tool, program in programs.items():
            with text.open("rb") as file:
                seconds, checksum = subprocess.check_output([program], stdin=file).split()
            times[tool].append(float(seconds))
            checksums.add(checksum)
    assert len(checksums) == 1, f"the scanners disagree on {text.stem}"
    return {tool: min(each) for tool, each in times.items()}


def print_speeds(programs: dict[str, dict[str, Path]], texts: list[Path], rounds: int) -> None:
    rows = []
    for text in texts:
        best = best_seconds(programs[LANGUAGES[text.stem]], text, rounds)
        ours = best["nerode lex"]
        ratios = best["flex"] / ours, best["flex -Cfa"] / ours
        full = best["flex -Cfa"] / best["nerode lex -Cf"]
        speed = text.stat().st_size / ours / 1e6
        rows.append([text.stem, f"{speed:.0f}", *(f"{each:.2f}" for each in (*ratios, full))])
    headings = ["workload", "MB/s", "over flex", "over flex -Cfa", "with -Cf, over flex -Cfa"]
    print_table("Speed", headings, rows)


def seconds_to_write(command: list[str], source: Path) -> float:
    start = time.perf_counter()
    subprocess.run([*command, "-t", source], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def run(build: Path, rounds: int, only: str) -> None:
    tools = commands(build)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        programs = {
            source.stem: {
                tool: make_program(command, source, folder / f"{source.stem}{number}")
                for number, (tool, command) in enumerate(tools.items())
            }
            for source in write_sources(build, folder)
        }
        subprocess.run([build / "bench/yylex/bench_write_corpus", folder], check=True)
        texts = [folder / f"{name}.txt" for name in LANGUAGES if re.search(only, name)]
        print_speeds(programs, [text for text in texts if text.exists()], rounds)

        rows = [
            [f"{language}, bytes", *(f"{object_bytes(each):,}" for each in made.values())]
            for language, made in programs.items()
        ]
        large = folder / "keywords.l"
        times = (min(seconds_to_write(each, large) for _ in range(3)) for each in tools.values())
        rows.append(["keywords, seconds to write", *(f"{each:.2f}" for each in times)])
        print_table("Object code", ["", *tools], rows)
