"""The seven minimizers against each other."""

from pathlib import Path

from timing import best_runs, print_table


def cell(run: dict[str, float]) -> str:
    milliseconds = run["real_time"] / 1e6
    return "limit" if run["refused"] else f"{milliseconds:.{2 if milliseconds < 10 else 0}f}"


def run(build: Path, rounds: int, only: str) -> None:
    results = best_runs(build / "bench/bench_minimizers", min(rounds, 2), only)
    print_table(
        "Minimizing, in milliseconds",
        ["automaton", "states", *next(iter(results.values()))],
        (
            [name.split()[0], f"{runs['hopcroft']['states']:.0f}", *map(cell, runs.values())]
            for name, runs in results.items()
        ),
    )
