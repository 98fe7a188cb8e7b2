"""What the benchmarks share: running Google Benchmark programs, and printing tables."""

import json
import subprocess
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

Results = dict[str, dict[str, dict[str, float]]]


def best_runs(
    program: Path, rounds: int, only: str = ".", arguments: Iterable[str] = ()
) -> Results:
    """The fastest of `rounds` interleaved runs of each `workload/contender`."""
    command = [
        str(program),
        "--benchmark_format=json",
        "--benchmark_min_time=0.01",
        "--benchmark_enable_random_interleaving=true",
        f"--benchmark_repetitions={rounds}",
        f"--benchmark_filter={only}",
        *arguments,
    ]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    runs = [run for run in json.loads(output)["benchmarks"] if run["run_type"] == "iteration"]
    results: Results = defaultdict(dict)
    for run in sorted(runs, key=lambda run: (run["family_index"], run["real_time"])):
        workload, contender = run["name"].split("/")[:2]
        results[workload].setdefault(contender, run)
    return results


def print_table(title: str, headings: list[str], rows: Iterable[list[str]]) -> None:
    """Markdown, with every column but the first set to the right."""
    print(f"\n{title}\n")
    for row in [headings, ["---"] + ["--:"] * (len(headings) - 1), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
