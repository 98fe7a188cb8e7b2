"""Draw the README's chart from the tables in docs/performance.md, to standard output."""

from pathlib import Path

COLOURS = {"C": "#0b6bcb", "Python": "#2f9e6e", "JSON": "#c2570c"}
# The columns of the table for steering that are shown, and their labels.
STEERED = {"`set_mode`, 100": "per 100 tokens", "`set_mode`, 1": "every token"}
WIDTH, HEIGHT, LEFT, BASE, UNIT, BAR, GROUP = 760, 300, 14, 246, 64, 26, 92


def read_table(first_heading: str) -> dict[str, dict[str, str]]:
    """By row and column, the table whose first column of figures has this heading."""
    page = (Path(__file__).parents[1] / "docs/performance.md").read_text()
    table = next(part for part in page.split("\n\n") if part.startswith(f"|  | {first_heading} |"))
    headings, _, *rows = (
        [cell.strip() for cell in line.split("|")[1:-1]] for line in table.split("\n")
    )
    return {row[0]: dict(zip(headings[1:], row[1:])) for row in rows}


def read_groups() -> dict[str, list[float]]:
    sizes = read_table("to 256 B")
    steered = read_table(next(iter(STEERED)))
    return {
        column: [float(sizes[f"{language}, `scan`"][column]) for language in COLOURS]
        for column in sizes["C, `scan`"]
    } | {
        label: [float(steered[f"{language}, `Lexer`"][column]) for language in COLOURS]
        for column, label in STEERED.items()
    }


def text(x: float, y: float, content: object, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}"{style}>{content}</text>'


def main() -> None:
    bold, middle = ' font-weight="bold"', ' text-anchor="middle"'
    groups = read_groups()
    shapes = [text(LEFT, 24, "Speed over that of re2c's best build, which is the line", bold)]
    for number, (language, colour) in enumerate(COLOURS.items()):
        style = f'{bold}{middle} fill="{colour}"'
        shapes.append(text(LEFT + 52 * number + 6, 46, language, style))
    for number, (label, ratios) in enumerate(groups.items()):
        left = LEFT + number * GROUP
        shapes.append(text(left + 1.5 * BAR, BASE + 18, label, middle))
        for x, ratio, colour in zip(range(left, WIDTH, BAR), ratios, COLOURS.values()):
            height = round(ratio * UNIT)
            shapes += [
                f'<rect x="{x}" y="{BASE - height}" width="{BAR - 2}" height="{height}" '
                f'fill="{colour}"/>',
                text(x + BAR / 2 - 1, BASE - 8, f"{ratio:.1f}", f'{middle} fill="white"'),
            ]
    steering = LEFT + (len(groups) - len(STEERED)) * GROUP
    shapes += [
        f'<path d="M{LEFT} {BASE - UNIT}H{WIDTH - LEFT}" stroke="#1f2328" stroke-dasharray="4"/>',
        text((LEFT + steering) / 2, BASE + 40, "whole files, by size", bold + middle),
        text((steering + WIDTH - LEFT) / 2, BASE + 40, "a parser changes the mode", bold + middle),
    ]
    print(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
        'font-family="sans-serif" font-size="12" fill="#1f2328">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        *shapes,
        "</svg>",
        sep="\n",
    )


if __name__ == "__main__":
    main()
