"""Mutation testing of nerode's checks. scripts/mutate runs it.

`plant FOLDER` copies the sources there with every bug of mutants.toml in them. Each is switched on
by its number in the environment, so that one build serves them all (Untch, Offutt and Harrold's
mutant schemata, 1993). `run NERODE [WORD...]` then tries the bugs one by one. A bug passes if it
changes the output under --no-verify, and if the checks stop it and name its stage. `fit` only makes
sure that every bug still has its place in the sources.
"""

import os
import subprocess
import sys
import tempfile
import tomllib
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FAILED_CHECK = 4  # nerode's exit status

SWITCH = """#include <cstdlib>
inline bool is_mutant(int number) {
    static const char* const chosen = std::getenv("NERODE_MUTANT");
    return chosen != nullptr && std::atoi(chosen) == number;
}
"""


@dataclass(frozen=True)
class Mutant:
    """A table of mutants.toml, which describes the fields."""

    number: int
    bug: str
    file: str
    right: str
    wrong: str
    stage: str
    input: str
    within: str = ""
    command: str = "gen x.rules"

    def planted_in(self, source: str) -> str:
        place = self.within or self.right
        if source.count(place) != 1 or place.count(self.right) != 1:
            sys.exit(f"{self.file} should have this just once, for '{self.bug}': {place}")
        switched = f"(is_mutant({self.number}) ? ({self.wrong}) : ({self.right}))"
        return source.replace(place, place.replace(self.right, switched))


def read_mutants() -> list[Mutant]:
    tables = tomllib.loads((ROOT / "scripts/mutants.toml").read_text())["mutant"]
    return [Mutant(number, **table) for number, table in enumerate(tables, 1)]


def mutated_sources(mutants: list[Mutant]) -> dict[str, bytes]:
    sources: dict[str, str] = {}
    for mutant in mutants:
        source = sources.get(mutant.file) or (ROOT / mutant.file).read_text()
        sources[mutant.file] = mutant.planted_in(source)
    return {name: source.encode() for name, source in sources.items()}


def plant(folder: Path, mutants: list[Mutant]) -> None:
    """Leaves the files that are right already, so that the next build is quick."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.check_output(listing, cwd=ROOT, text=True).split("\0")
    files = {name: (ROOT / name).read_bytes() for name in names if (ROOT / name).is_file()}
    files |= mutated_sources(mutants) | {"mutant.hpp": SWITCH.encode()}
    for path in list(folder.rglob("*")):
        if path.is_file() and files.get(str(path.relative_to(folder))) != path.read_bytes():
            path.unlink()
    for name, content in files.items():
        if not (folder / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)


def compile_with(
    nerode: Path, mutant: Mutant, number: int, *flags: str
) -> subprocess.CompletedProcess[str]:
    """Runs the mutant's command with the bug of that number switched on, or none for 0."""
    arguments = mutant.command.split()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, arguments[-1]).write_text(mutant.input + "\n")
        return subprocess.run(
            [str(nerode), arguments[0], *flags, *arguments[1:]],
            cwd=folder,
            env=os.environ | {"NERODE_MUTANT": str(number)},
            capture_output=True,
            text=True,
            timeout=60,
        )


def problem_with(nerode: Path, mutant: Mutant) -> str | None:
    clean = compile_with(nerode, mutant, 0)
    if clean.returncode != 0:
        return f"its input fails without the bug: {clean.stderr}"
    if compile_with(nerode, mutant, mutant.number, "--no-verify").stdout == clean.stdout:
        return "its input does not show the bug"
    checked = compile_with(nerode, mutant, mutant.number)
    if checked.returncode != FAILED_CHECK or checked.stdout:
        return f"no check stopped it: status {checked.returncode} {checked.stderr}"
    if f"{mutant.stage} failed its check" not in checked.stderr:
        return f"another stage was blamed: {checked.stderr}"
    return None


def run(nerode: Path, mutants: list[Mutant]) -> int:
    missed = 0
    for mutant in mutants:
        problem = problem_with(nerode, mutant)
        print(f"{'MISSED' if problem else 'caught'}  {mutant.stage:26}  {mutant.bug}")
        if problem:
            print(f"        {problem.strip()}")
            missed += 1
    print(f"{len(mutants) - missed} of {len(mutants)} caught")
    return 1 if missed or not mutants else 0


def main(arguments: list[str]) -> int:
    mutants = read_mutants()
    match arguments:
        case ["fit"]:
            mutated_sources(mutants)
            return 0
        case ["plant", folder]:
            plant(Path(folder), mutants)
            return 0
        case ["run", nerode, *words]:
            chosen = [each for each in mutants if any(w in each.file for w in words or [""])]
            return run(Path(nerode).resolve(), chosen)
    sys.exit(__doc__)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
