"""Draw the README's chart from the table of speeds in docs/performance.md, to standard output."""

from pathlib import Path

WORKLOADS = {"c": "C", "json-short": "JSON", "python": "Python", "log": "a log"}
# The label and the colour of a bar, and the columns of which it shows the best.
BARS = [
    ("nerode", "#0b6bcb", ["scan"]),
    ("re2c, best build", "#c2570c", ["re2c", "re2c -b", "re2c -g"]),
    ("flex -Cfa", "#6b7280", ["flex -Cfa"]),
    ("flex", "#a8aeb8", ["flex"]),
]
WIDTH, TOP, LEFT, LONGEST, ROW, GAP = 680, 44, 190, 430, 19, 14


def read_speeds() -> dict[str, dict[str, str]]:
    page = (Path(__file__).parents[1] / "docs/performance.md").read_text()
    lines = page.split("Speed in MB/s:\n\n")[1].split("\n\n")[0].split("\n")
    headings, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
    return {row[0]: dict(zip(headings, row)) for row in rows}


def text(x: float, y: int, content: object, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y}"{style}>{content}</text>'


def main() -> None:
    table = read_speeds()
    speeds = {
        title: [max(int(table[name][column]) for column in columns) for _, _, columns in BARS]
        for name, title in WORKLOADS.items()
    }
    scale = LONGEST / max(max(values) for values in speeds.values())
    bold = ' font-weight="bold"'
    shapes = [text(12, 24, "Scanning real files, in MB/s on one core", bold)]
    y = TOP
    for title, values in speeds.items():
        shapes.append(text(12, y + 12, title, bold))
        for (label, colour, _), value in zip(BARS, values):
            length = round(value * scale)
            shapes += [
                text(LEFT - 8, y + 12, label, ' text-anchor="end"'),
                f'<rect x="{LEFT}" y="{y}" width="{length}" height="15" fill="{colour}"/>',
                text(LEFT + length + 6, y + 12, value),
            ]
            y += ROW
        y += GAP
    print(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y}" '
        'font-family="sans-serif" font-size="13" fill="#1f2328">',
        f'<rect width="{WIDTH}" height="{y}" fill="white"/>',
        *shapes,
        "</svg>",
        sep="\n",
    )


if __name__ == "__main__":
    main()
