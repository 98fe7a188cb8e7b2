"""How soon a blow-up is refused, and how the jobs below the limits grow."""

import random
import resource
import string
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from timing import print_table

# A job is the name and the text of a source, and a command's words. SOURCE stands for the file.
Job = tuple[str, str, list[str]]


def words(count: int) -> list[str]:
    rng = random.Random(1)
    return [
        "".join(rng.choices(string.ascii_lowercase, k=rng.randint(4, 10))) for _ in range(count)
    ]


def keywords(count: int) -> str:
    return "".join(f'k{i} = "{word}"\n' for i, word in enumerate(words(count)))


def rules(text: str, command: str = "gen") -> Job:
    return "x.rules", text, [command, "SOURCE"]


def rule(regex: str) -> Job:
    return rules(f"x = /{regex}/")


def among_others(regex: str) -> Job:
    return rules(keywords(100) + f"x = /{regex}/")


def table(states: int) -> Job:
    rng = random.Random(1)
    rows = (
        f"{'*' * (i % 7 == 0)}s{i} s{(i + 1) % states} s{rng.randrange(states)}\n"
        for i in range(states)
    )
    return "x.fa", "a b\n->" + "".join(rows), ["show", "SOURCE"]


def minimizing(name: str, regex: str) -> Job:
    return "x", "", ["stats", "--minimizer", name, "-e", regex]


BLOW_UPS: dict[str, Job] = {
    "200,000 parentheses": rule(200000 * "(" + 200000 * ")"),
    "`((a{1000}){1000}){1000}`": rule("((a{1000}){1000}){1000}"),
    "`[ab]*a[ab]{40}` among 100 rules": among_others("[ab]*a[ab]{40}"),
    "the same in `(?~...)`": among_others("x(?~[ab]*a[ab]{40})"),
    "the check of `(?~a[ab]{17})`": rule("(?~a[ab]{17})"),
    "a product": ("x", "", ["op", "union", "-e", "(a{99991})*", "-e", "(a{99989})*"]),
    "`--format regex`": (*table(1000)[:2], ["show", "SOURCE", "--format", "regex"]),
    "`brzozowski`": minimizing("brzozowski", "[ab]{40}a[ab]*"),
    "`table-filling`": minimizing("table-filling", "a{60000}"),
}

GROWING: dict[str, Callable[[int], Job]] = {
    "3,000 rules, with `check`": lambda n: rules(keywords(3000 * n) + "x = /[a-z]+/", "check"),
    "3,000 alternatives": lambda n: rule("|".join(words(3000 * n))),
    "1,000 alternatives after `.*`": lambda n: rule(f".*({'|'.join(words(1000 * n))})"),
    "a literal of 20,000 letters": lambda n: rule("".join(words(20000 * n))[: 20000 * n]),
    r"`([0-7]\|[p-s]){1,250}p{1,1000}`": lambda n: rule(
        f"([0-7]|[p-s]){{1,{250 * n}}}p{{1,{1000 * n}}}"
    ),
    "`[^;]*total[^;]{0,300}`": lambda n: rule(f"[^;]*total[^;]{{0,{300 * n}}}"),
    "a table of 10,000 states": lambda n: table(10000 * n),
    "a lex file of 1,000 rules": lambda n: (
        "x.l",
        "%%\n" + " ;\n".join(words(1000 * n)),
        ["lex", "-t", "SOURCE"],
    ),
}


def measure(build: Path, job: Job) -> tuple[int, float]:
    """The exit status and the seconds, in an address space of 2 GB."""
    name, text, arguments = job
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, name)
        source.write_text(text)
        start = time.perf_counter()
        status = subprocess.run(
            [build / "nerode", *(str(source) if word == "SOURCE" else word for word in arguments)],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)),
        ).returncode
        return status, time.perf_counter() - start


def blow_up_row(build: Path, name: str) -> list[str]:
    status, seconds = measure(build, BLOW_UPS[name])
    return [name, str(status), f"{seconds:.2f}"]


def growth_row(build: Path, name: str) -> list[str]:
    runs = [min(measure(build, GROWING[name](scale)) for _ in range(3)) for scale in (1, 10)]
    return [
        name,
        *(f"{seconds:.2f}" if status < 2 else f"status {status}" for status, seconds in runs),
    ]


def run(build: Path, rounds: int, only: str) -> None:
    print_table("Blow-ups", ["job", "status", "seconds"], (blow_up_row(build, x) for x in BLOW_UPS))
    print_table(
        "Growth, in seconds",
        ["job", "as named", "ten times that"],
        (growth_row(build, x) for x in GROWING),
    )
