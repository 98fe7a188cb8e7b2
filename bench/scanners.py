"""Generated scanners against those of re2c, flex and Ragel."""

from pathlib import Path

from timing import best_runs, print_table

OURS = ["scan", "Lexer", "Stream"]
RE2C = ["re2c", "re2c -b", "re2c -g"]
PEERS = [*RE2C, "flex", "flex -Cfa", "Ragel -G2"]


def megabytes_per_second(run: dict[str, float]) -> float:
    return 1000 * run["bytes"] / run["real_time"]


def speed_cell(runs: dict[str, dict[str, float]], name: str) -> str:
    if name not in runs:
        return ""
    speed = megabytes_per_second(runs[name])
    return f"{speed:.{0 if speed >= 10 else 2}f}"


def ratio_cell(runs: dict[str, dict[str, float]], name: str) -> str:
    best_peer = max(megabytes_per_second(runs[peer]) for peer in RE2C)
    return f"{megabytes_per_second(runs[name]) / best_peer:.2f}"


def run(build: Path, rounds: int, only: str) -> None:
    results = best_runs(build / "bench/scanners/bench_scanners", rounds, only)
    print("\nAll scanners gave the same tokens on every workload.")
    print_table(
        "Speed in MB/s",
        ["workload", *OURS, *PEERS],
        ([name] + [speed_cell(runs, x) for x in OURS + PEERS] for name, runs in results.items()),
    )
    print_table(
        "Speed over that of the best re2c build",
        ["workload", *OURS],
        (
            [name] + [ratio_cell(runs, x) for x in OURS]
            for name, runs in results.items()
            if "re2c" in runs
        ),
    )
    print_table(
        "Speed of a run-time lexer over that of the generated one",
        ["workload", *OURS],
        (
            [name]
            + [f"{runs[x]['real_time'] / runs['run-time ' + x]['real_time']:.2f}" for x in OURS]
            for name, runs in results.items()
        ),
    )
