"""Taking the lines of a log apart, against re2c's tags and RE2."""

from pathlib import Path

from timing import best_runs, print_table


def row(name: str, runs: dict[str, dict[str, float]]) -> list[str]:
    speed = {contender: run["bytes_per_second"] / 1e6 for contender, run in runs.items()}
    re2c = max(each for contender, each in speed.items() if contender.startswith("re2c"))
    ours = [speed["generated"], speed["library"]]
    return [
        name,
        *(f"{each:.0f}" for each in [*ours, re2c, speed["RE2"]]),
        *(f"{each / peer:.2f}" for each in ours for peer in [re2c, speed["RE2"]]),
    ]


def run(build: Path, rounds: int, only: str) -> None:
    results = best_runs(build / "bench/parts/bench_parts", rounds, only)
    print_table(
        "Six parts of every line, in MB/s and as ratios",
        ["log", "generated", "library", "re2c", "RE2"]
        + [f"{ours} / {peer}" for ours in ["generated", "library"] for peer in ["re2c", "RE2"]],
        (row(name, runs) for name, runs in results.items()),
    )
