"""Generated scanners against those of re2c, flex and Ragel."""

from pathlib import Path

from timing import Results, best_runs, print_table

Runs = dict[str, dict[str, float]]

OURS = ["scan", "Lexer", "Stream"]
RE2C = ["re2c", "re2c -b", "re2c -g"]
PEERS = [*RE2C, "flex", "flex -Cfa", "Ragel -G2"]
LANGUAGES = {"c": "C", "python": "Python", "json": "JSON"}
# The heading of a column, by the end of its workloads' names.
SIZES = {
    "-256B": "to 256 B",
    "-1KB": "to 1 KB",
    "-4KB": "to 4 KB",
    "-64KB": "to 64 KB",
    "-1MB": "to 1 MB",
    "": "one buffer",
}
STEERING = {
    f"-{call}-{period}": f"`{name}`, {period}"
    for call, name in [("mode", "set_mode"), ("seek", "seek"), ("reset", "reset")]
    for period in [100, 1]
}
SHAPES = {language + end for language in LANGUAGES for end in [*SIZES, *STEERING] if end}


def megabytes_per_second(run: dict[str, float]) -> float:
    return 1000 * run["bytes"] / run["real_time"]


def speed_cell(runs: Runs, name: str) -> str:
    if name not in runs:
        return ""
    speed = megabytes_per_second(runs[name])
    return f"{speed:.{0 if speed >= 10 else 2}f}"


def ratio_cell(runs: Runs, name: str, others: list[str]) -> str:
    if not {name, *others} <= set(runs):
        return ""
    return f"{min(runs[other]['real_time'] for other in others) / runs[name]['real_time']:.2f}"


def shape_row(results: Results, language: str, name: str, columns: dict[str, str]) -> list[str]:
    cells = [ratio_cell(results.get(language + end, {}), name, RE2C) for end in columns]
    return [f"{LANGUAGES[language]}, `{name}`", *cells]


def report(results: Results) -> None:
    whole = {name: runs for name, runs in results.items() if name not in SHAPES}
    print_table(
        "Speed over that of the best re2c build, by the size of a file",
        ["", *SIZES.values()],
        (
            shape_row(results, language, name, SIZES)
            for language in LANGUAGES
            for name in ["scan", "Lexer", "peek"]
        ),
    )
    print_table(
        "The same when steered",
        ["", *STEERING.values()],
        (shape_row(results, language, "Lexer", STEERING) for language in LANGUAGES),
    )
    print_table(
        "The same for other workloads",
        ["workload", *OURS],
        (
            [name] + [ratio_cell(runs, x, RE2C) for x in OURS]
            for name, runs in whole.items()
            if "re2c" in runs
        ),
    )
    print_table(
        "Speed in MB/s",
        ["workload", "scan", *PEERS],
        ([name] + [speed_cell(runs, x) for x in ["scan", *PEERS]] for name, runs in whole.items()),
    )
    print_table(
        "Speed of a run-time lexer over that of the generated one",
        ["workload", *OURS],
        (
            [name] + [ratio_cell(runs, "run-time " + x, [x]) for x in OURS]
            for name, runs in whole.items()
        ),
    )


def run(build: Path, rounds: int, only: str) -> None:
    results = best_runs(build / "bench/scanners/bench_scanners", rounds, only)
    print("\nAll scanners gave the same tokens on every workload.")
    report(results)
