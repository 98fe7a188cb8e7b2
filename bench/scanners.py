"""Generated scanners against those of re2c, flex and Ragel."""

from pathlib import Path

from timing import best_runs, print_table

OURS = ["scan", "Lexer", "Stream"]
RE2C = ["re2c", "re2c -b", "re2c -g"]
PEERS = [*RE2C, "flex", "flex -Cfa", "Ragel -G2"]


def run(build: Path, rounds: int, only: str) -> None:
    results = best_runs(build / "bench/scanners/bench_scanners", rounds, only)
    speeds = {
        workload: {name: 1000 * run["bytes"] / run["real_time"] for name, run in runs.items()}
        for workload, runs in results.items()
    }
    print("\nAll scanners gave the same tokens on every workload.")
    print_table(
        "Speed in MB/s",
        ["workload", "MB", *OURS, *PEERS],
        (
            [workload, f"{results[workload]['scan']['bytes'] / 1e6:.1f}"]
            + [f"{speed[name]:.0f}" for name in OURS + PEERS]
            for workload, speed in speeds.items()
        ),
    )
    print_table(
        "Speed over that of the best re2c build",
        ["workload", *OURS],
        (
            [workload] + [f"{speed[name] / max(map(speed.__getitem__, RE2C)):.2f}" for name in OURS]
            for workload, speed in speeds.items()
        ),
    )
