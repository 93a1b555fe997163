#!/usr/bin/env python3
"""Draws the README's chart from the tables in docs/measurements/words.md."""

from pathlib import Path

PAGE = Path(__file__).resolve().parents[3] / "docs/measurements/words.md"
LIBRARIES = ["Wordform", "pluralizer", "cruet", "Inflector"]
PANEL_WIDTH, LABEL_WIDTH, LONGEST_BAR, ROW_HEIGHT = 280, 80, 130, 26


def figures(first_cell: str, skipped: int) -> list[float]:
    """Each library's figure in the first row of the page that starts with this cell."""
    row = next(line for line in PAGE.read_text().splitlines() if line.startswith(f"| {first_cell} |"))
    return [float(cell) for cell in row.split("|")[2 + skipped :][: len(LIBRARIES)]]


def panel(number: int, title: str, values: list[float], form: str) -> str:
    parts = [f'<g transform="translate({16 + number * PANEL_WIDTH} 28)">', f'<text font-weight="bold">{title}</text>']
    for row, (name, value) in enumerate(zip(LIBRARIES, values)):
        top, length = 14 + row * ROW_HEIGHT, LONGEST_BAR * value / max(values)
        colour = "#9aa3ad" if row else "#1a7f5a"
        parts += [
            f'<text y="{top + 14}">{name}</text>',
            f'<rect x="{LABEL_WIDTH}" y="{top}" width="{length:.1f}" height="18" fill="{colour}"/>',
            f'<text x="{LABEL_WIDTH + length + 6:.1f}" y="{top + 14}">{form.format(value)}</text>',
        ]
    return "\n".join([*parts, "</g>"])


def main() -> None:
    panels = [
        panel(0, "Wrong plurals", [100 - right for right in figures("`plural`", 1)], "{:.2f}%"),
        panel(1, "Wrong singulars", [100 - right for right in figures("`singular`", 1)], "{:.2f}%"),
        panel(2, "Time for a plural", figures("`plural`, ns", 0), "{:,.0f} ns"),
    ]
    size = f'width="{len(panels) * PANEL_WIDTH + 16}" height="156"'
    start = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13" fill="#1f2328">'
    background = f'<rect {size} rx="6" fill="#fff"/>'
    PAGE.with_suffix(".svg").write_text("\n".join([start, background, *panels, "</svg>\n"]))


if __name__ == "__main__":
    main()
