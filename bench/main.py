"""Race nerode against its peers, and print the results as Markdown."""

import argparse
from pathlib import Path

import compiling
import lex
import limits
import log_parts
import minimizers
import regexes
import scanners
import search
import sizes
import streaming

SUITES = {
    "scanners": scanners.run,
    "sizes": sizes.run,
    "regexes": regexes.run,
    "parts": log_parts.run,
    "search": search.run,
    "lex": lex.run,
    "streaming": streaming.run,
    "compiling": compiling.run,
    "limits": limits.run,
    "minimizers": minimizers.run,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("suites", nargs="*", help=f"any of {', '.join(SUITES)} (default: all)")
    parser.add_argument("--rounds", type=int, default=25, help="of which the fastest counts")
    parser.add_argument("--only", default=".", metavar="REGEX", help="the workloads to run")
    parser.add_argument("--build", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if unknown := set(arguments.suites) - set(SUITES):
        parser.error(f"no such suite: {', '.join(unknown)}")
    for suite in arguments.suites or SUITES:
        SUITES[suite](arguments.build, arguments.rounds, arguments.only)


if __name__ == "__main__":
    main()
