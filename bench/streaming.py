"""The command line on long input through a pipe: time and memory at two sizes."""

import re
import shlex
import tempfile
from pathlib import Path

from compiling import best_costs
from timing import print_table

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
C_RULES = shlex.quote(str(EXAMPLES / "c/c.rules"))
RUN_OF_A = "tr '\\0' a < /dev/zero"

# What makes the input, the command, and the smaller size in MB.
JOBS = {
    "`scan`, C statements": (
        "yes 'if (x > 10) return f(\"text\"); /* note */'",
        f"scan {C_RULES}",
        500,
    ),
    "`scan`, `a*b` and `a` on a run of `a`": (RUN_OF_A, "scan -e 'a*b' -e a", 2),
    "`scan`, unclosed `/*`": ("yes '/* '", f"scan {C_RULES}", 2),
    "`find`, `a*b` and `a` on a run of `a`": (RUN_OF_A, "find -e 'a*b' -e a", 2),
}


def run(build: Path, rounds: int, only: str) -> None:
    nerode = shlex.quote(str((build / "nerode").resolve()))
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, (source, command, size) in JOBS.items():
            for megabytes in (size, 10 * size) if re.search(only, name) else ():
                line = f"{source} | head -c {megabytes}000000 | {nerode} {command} --count"
                rows.append(
                    [
                        name,
                        str(megabytes),
                        str(best_costs({name: line}, Path(folder), min(rounds, 2))[name]),
                    ]
                )
    print_table("The command line, through a pipe", ["job", "MB", "time and peak memory"], rows)
