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

# The type, the short name and the file of the properties for finding boundaries (UAX #29).
BREAK_PROPERTIES = [
    ("grapheme_cluster_break", "GCB", "GraphemeBreakProperty.txt"),
    ("word_break", "WB", "WordBreakProperty.txt"),
    ("sentence_break", "SB", "SentenceBreakProperty.txt"),
]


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

    def value_names(self, short_name: str) -> list[list[str]]:
        """All the names of each value of a property."""
        records = self.records("PropertyValueAliases.txt")
        return [names for name, *names in records if name == short_name]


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


def with_rest(values: dict[str, Ranges], name: str) -> dict[str, Ranges]:
    """Gives the characters that have none of the values one of that name."""
    return values | {name: complement(each for ranges in values.values() for each in ranges)}


def scripts(database: Database) -> dict[str, Ranges]:
    return with_rest(database.ranges_by_value("Scripts.txt"), "Unknown")


def script_extensions(database: Database) -> dict[str, Ranges]:
    """A character that the file lists has those scripts, and any other has just its own."""
    listed = database.ranges_by_value("ScriptExtensions.txt")
    all_listed = [each for ranges in listed.values() for each in ranges]
    extended = {
        name: complement(complement(ranges) + all_listed)
        for name, ranges in scripts(database).items()
    }
    long_names = {short: long for short, long, *_ in database.value_names("sc")}
    for codes, ranges in listed.items():
        for code in codes.split():
            extended[long_names[code]] += ranges
    return extended


def binary_properties(database: Database) -> dict[str, Ranges]:
    return (
        database.ranges_by_value("DerivedCoreProperties.txt")
        | database.ranges_by_value("emoji-data.txt")
        | database.ranges_by_value("PropList.txt")
        | {
            "Any": [(0, LAST_CHARACTER)],
            "ASCII": [(0, 0x7F)],
            "Assigned": complement(categories(database)["Cn"]),
        }
    )


def break_values(database: Database, short_name: str, file: str) -> dict[str, Ranges]:
    """Some values have no characters any more, but patterns still name them."""
    unused: dict[str, Ranges] = {long: [] for _, long, *_ in database.value_names(short_name)}
    return unused | with_rest(database.ranges_by_value(file), "Other")


def properties(database: Database) -> Iterator[tuple[str, list[str], Ranges]]:
    """The type, the names and the ranges of each set. A name alone means the first that has it."""
    types = [
        ("category", categories(database), database.value_names("gc")),
        ("script", scripts(database), database.value_names("sc")),
        ("binary", binary_properties(database), list(database.records("PropertyAliases.txt"))),
        ("script_extensions", script_extensions(database), database.value_names("sc")),
    ]
    for kind, short_name, file in BREAK_PROPERTIES:
        values = break_values(database, short_name, file)
        types.append((kind, values, database.value_names(short_name)))
    for kind, sets, aliases in types:
        for name, ranges in sorted(sets.items()):
            names = next((each for each in aliases if name in each), [name])
            yield kind, list(dict.fromkeys([name, *names])), merged(ranges)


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
    places: dict[tuple[tuple[int, int], ...], int] = {}  # equal sets share their ranges
    for kind, names, ranges in properties(database):
        first = places.setdefault(tuple(ranges), len(all_ranges))
        if first == len(all_ranges):
            all_ranges += ranges
        entries += [f'{{"{name}",PropertyType::{kind},{first},{len(ranges)}}}' for name in names]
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
