#!/usr/bin/env python3
"""Write frontend/src/unicode/tables.inc from the Unicode Character Database.

Give one or more folders of UCD files. Each file is taken from the first folder that has it.
"""

import argparse
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

Ranges = list[tuple[int, int]]

OUTPUT = Path(__file__).parent.parent / "frontend/src/unicode/tables.inc"
LAST_CHARACTER = 0x10FFFF

# The ISO 15924 codes of the scripts that came with Unicode 16 and 17. With these, the alias files
# and PropList.txt may be as old as Unicode 15, which is what Debian 12 packages.
NEWER_SCRIPT_CODES = {
    "Beria_Erfe": "Berf", "Garay": "Gara", "Gurung_Khema": "Gukh", "Kirat_Rai": "Krai",
    "Ol_Onal": "Onao", "Sidetic": "Sidt", "Sunuwar": "Sunu", "Tai_Yo": "Tayo",
    "Todhri": "Todr", "Tolong_Siki": "Tols", "Tulu_Tigalari": "Tutg",
}


class Database:
    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders

    def text(self, name: str) -> str:
        for folder in self.folders:
            for path in sorted(folder.rglob(name)):
                return path.read_text(encoding="utf-8")
        raise SystemExit(f"no folder has {name}")

    def records(self, name: str) -> Iterator[list[str]]:
        for line in self.text(name).splitlines():
            if data := line.partition("#")[0].strip():
                yield [field.strip() for field in data.split(";")]

    def ranges_by_value(self, name: str) -> dict[str, Ranges]:
        """Records of three fields give a property that is not binary, and are left out."""
        values: dict[str, Ranges] = defaultdict(list)
        for span, value, *more in self.records(name):
            first, _, last = span.partition("..")
            if not more:
                values[value].append((int(first, 16), int(last or first, 16)))
        return dict(values)


def merged(ranges: Iterable[tuple[int, int]]) -> Ranges:
    result: Ranges = []
    for first, last in sorted(ranges):
        if result and first <= result[-1][1] + 1:
            result[-1] = (result[-1][0], max(last, result[-1][1]))
        else:
            result.append((first, last))
    return result


def complement(ranges: Iterable[tuple[int, int]]) -> Ranges:
    inside = merged(ranges)
    firsts = [0] + [last + 1 for _, last in inside]
    lasts = [first - 1 for first, _ in inside] + [LAST_CHARACTER]
    return [(first, last) for first, last in zip(firsts, lasts) if first <= last]


def categories(database: Database) -> dict[str, Ranges]:
    leaves = database.ranges_by_value("DerivedGeneralCategory.txt")
    groups: dict[str, Ranges] = defaultdict(list)
    for name, ranges in leaves.items():
        groups[name[0]] += ranges
    return leaves | groups | {"LC": leaves["Lu"] + leaves["Ll"] + leaves["Lt"]}


def scripts(database: Database) -> dict[str, Ranges]:
    known = database.ranges_by_value("Scripts.txt")
    return known | {"Unknown": complement(each for ranges in known.values() for each in ranges)}


def binary_properties(database: Database) -> dict[str, Ranges]:
    return (
        database.ranges_by_value("DerivedCoreProperties.txt")
        | database.ranges_by_value("emoji-data.txt")
        | {
            "White_Space": database.ranges_by_value("PropList.txt")["White_Space"],
            "Any": [(0, LAST_CHARACTER)],
            "ASCII": [(0, 0x7F)],
            "Assigned": complement(categories(database)["Cn"]),
        }
    )


def properties(database: Database) -> Iterator[tuple[str, list[str], Ranges]]:
    """The family, the names and the ranges of each property."""
    values = list(database.records("PropertyValueAliases.txt"))
    script_names = [names for kind, *names in values if kind == "sc"]
    script_names += [list(names) for names in NEWER_SCRIPT_CODES.items()]
    for family, sets, aliases in [
        ("category", categories(database), [names for kind, *names in values if kind == "gc"]),
        ("script", scripts(database), script_names),
        ("binary", binary_properties(database), list(database.records("PropertyAliases.txt"))),
    ]:
        for name, ranges in sorted(sets.items()):
            names = next((each for each in aliases if name in each), [name])
            yield family, list(dict.fromkeys(names)), merged(ranges)


def case_steps(database: Database) -> Ranges:
    rings: dict[int, list[int]] = {}
    for code, status, folded, *_ in database.records("CaseFolding.txt"):
        if status in ("C", "S"):
            rings.setdefault(int(folded, 16), [int(folded, 16)]).append(int(code, 16))
    return sorted(step for ring in rings.values() for step in zip(ring, ring[1:] + ring[:1]))


def array(element: str, name: str, items: list[str]) -> str:
    body = textwrap.fill(", ".join(items), 100, break_on_hyphens=False)
    return f"constexpr std::array<{element}, {len(items)}> {name}{{{{\n{body}}}}};\n"


def pairs(values: Ranges) -> list[str]:
    return [f"{{{first},{second}}}" for first, second in values]


def tables(database: Database) -> str:
    entries: list[str] = []
    all_ranges: Ranges = []
    for family, names, ranges in properties(database):
        place = f"{len(all_ranges)},{len(ranges)}"
        entries += [f'{{"{name}",Family::{family},{place}}}' for name in names]
        all_ranges += ranges
    version = re.findall(r"Scripts-([\d.]+)\.txt", database.text("Scripts.txt"))[0]
    notice = (
        f"// Generated by scripts/unicode_tables.py from the Unicode Character Database {version}."
        "\n// Copyright © 1991-2025 Unicode, Inc. Used under the Unicode License v3: see NOTICE.\n"
    )
    return "\n".join([
        notice,
        array("Property", "properties", entries),
        array("Range", "property_ranges", pairs(all_ranges)),
        array("CaseStep", "case_steps", pairs(case_steps(database))),
    ])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    OUTPUT.write_text(tables(Database(parser.parse_args().folders)), encoding="utf-8")


if __name__ == "__main__":
    main()
