"""The texts and the regexes of the race at searching."""

import random
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

TEXT_BYTES = 4_000_000


@dataclass(frozen=True)
class Case:
    """`text` is a key of `make_texts`."""

    name: str
    regex: str
    text: str


def files(folder: str, *patterns: str) -> Iterator[bytes]:
    """In a seeded order."""
    paths = sorted(p for pattern in patterns for p in Path(folder).glob(pattern) if p.is_file())
    random.Random(1).shuffle(paths)
    return (path.read_bytes() for path in paths)


def joined(pieces: Iterable[bytes]) -> str:
    """Leaves out what is not UTF-8, and what is so large that it would decide the result."""
    kept = []
    size = 0
    for piece in pieces:
        if size >= TEXT_BYTES:
            break
        text = piece.decode(errors="replace")
        if "\ufffd" not in text and "\0" not in text and len(piece) <= TEXT_BYTES / 16:
            kept.append(text)
            size += len(piece)
    return "\n".join(kept)


def make_texts() -> dict[str, str]:
    catalogs = files("/usr/share/locale/ru/LC_MESSAGES", "*.mo")
    messages = (message for catalog in catalogs for message in catalog.split(b"\0"))
    return {
        "prose": joined(files("/usr/share/vim", "vim*/doc/*.txt")),
        "code": joined(files("/usr", "include/**/*.h", "lib/python3*/**/*.py")),
        "Russian": joined(each for each in messages if re.search(rb"\xd0[\xb0-\xbf]\xd1", each)),
    }


def some_words(text: str, count: int) -> str:
    """The longest come first, so that PCRE2 chooses as the others do."""
    words = random.Random(1).sample(sorted(set(re.findall(r"\b[a-z]{6,}\b", text))), count)
    return "|".join(sorted(words, key=len, reverse=True))


def make_cases(texts: dict[str, str]) -> list[Case]:
    byte = r"(?:25[0-5]|2[0-4][0-9]|[01]?[0-9][0-9]?)"
    return [
        Case("literal", "regular expression", "prose"),
        Case("any case", "(?i)regular expression", "prose"),
        Case("Cyrillic", "командной строки", "Russian"),
        Case("Cyrillic in any case", "(?i)командной строки", "Russian"),
        Case("5 words", "Windows|Linux|Amiga|Macintosh|Solaris", "prose"),
        Case("50 words", some_words(texts["prose"], 50), "prose"),
        Case("2,000 words", some_words(texts["prose"], 2000), "prose"),
        Case("every word", r"\b\w+\b", "prose"),
        Case("long words", r"\b\w{12,}\b", "prose"),
        Case("letters", r"\pL{8,13}", "prose"),
        Case("Cyrillic letters", r"\pL{8,13}", "Russian"),
        Case("suffix", "[a-z]+ing", "prose"),
        Case("inner literal", r"\w+\s+cursor\s+\w+", "prose"),
        Case("quoted", r'"[^"\n]*"', "code"),
        Case("mail", r"[\w.+-]+@[\w-]+\.[\w.-]+", "code"),
        Case("URL", r"\w+://[^/\s?#]+[^\s?#]*(?:\?[^\s#]*)?(?:#\S*)?", "code"),
        Case("IP address", rf"\b(?:{byte}\.){{3}}{byte}\b", "code"),
        Case("keys", "(?:AKIA|ASIA|AROA|AIDA)[A-Z0-7]{16}", "code"),
        Case("lines", r"(?m)^.*deprecated.*$", "code"),
        Case("blow-up", "[a-q][^u-z]{13}x", "prose"),
    ]
