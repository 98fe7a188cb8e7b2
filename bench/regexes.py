"""The library's Regex against RE2."""

from pathlib import Path

from timing import best_runs, print_table


def row(name: str, runs: dict[str, dict[str, float]]) -> list[str]:
    time = {job: run["real_time"] for job, run in runs.items()}
    return [
        name,
        f"{time['compile'] / 1e6:.2f}",
        f"{time['RE2 compile'] / 1e6:.2f}",
        f"{time['RE2 match'] / time['match']:.2f}",
    ]


def run(build: Path, rounds: int, only: str) -> None:
    results = best_runs(build / "bench/bench_regexes", rounds, only)
    print_table(
        "Regex against RE2",
        ["regex", "compiling, ms", "RE2, ms", "speed of `matches` over `FullMatch`"],
        (row(name, runs) for name, runs in results.items()),
    )
