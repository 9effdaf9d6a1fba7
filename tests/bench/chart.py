"""Draws the sections programs and tokens as an SVG bar chart.

An image cannot know the colour of the page behind it, so the chart has no background, and each
of its colours has a contrast of at least 3:1 with both white and near-black.
"""

from html import escape

from report import Row, Rows

SERIES = {
    "munch": ("munch", "#2f81f7"),
    "re2c best": ("re2c, best flags", "#c9741a"),
    "flex best": ("flex, best flags", "#2f9470"),
    "flex": ("flex", "#858c95"),
}
HEADINGS = {
    "programs": "Real programs, with their own actions",
    "tokens": "Light actions, which do little more than return a token",
}
INK = "#737c87"
MARGIN, PANEL_WIDTH, PANEL_GAP, HEADER_HEIGHT, HEADING_HEIGHT = 12, 410, 42, 80, 32
LABEL_WIDTH, LONGEST_BAR, BAR_HEIGHT, BAR_STEP = 112, 230, 14, 19
COLUMNS = 2


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}"{attributes}>{escape(words)}</text>'


def draw_panel(name: str, row: Row, left: int, top: int) -> list[str]:
    speeds = {series: speed for series in SERIES if (speed := row.get(series))}
    parts = [text(left, top, name, ' font-size="15" font-weight="bold"')]
    for place, (series, speed) in enumerate(speeds.items()):
        label, colour = SERIES[series]
        x, y = left + LABEL_WIDTH, top + 10 + place * BAR_STEP
        width = LONGEST_BAR * speed / max(speeds.values())
        emphasis = f' font-weight="bold" fill="{colour}"' if series == "munch" else ""
        parts += [
            text(left, y + 12, label, emphasis),
            f'<rect x="{x}" y="{y}" width="{width:.1f}" height="{BAR_HEIGHT}" rx="2"'
            f' fill="{colour}"/>',
            text(x + width + 6, y + 12, f"{speed:,.0f}", emphasis),
        ]
    return parts


def draw_section(heading: str, rows: Rows, top: int) -> tuple[list[str], int]:
    """Also returns where the next section starts."""
    parts = [text(MARGIN, top, heading, ' font-size="16" font-weight="bold"'),
             f'<rect x="{MARGIN}" y="{top + 7}" width="{COLUMNS * PANEL_WIDTH}" height="1"/>']
    top += HEADING_HEIGHT
    bar_count = max(sum(series in row for series in SERIES) for row in rows.values())
    panel_height = bar_count * BAR_STEP + PANEL_GAP
    for place, (name, row) in enumerate(rows.items()):
        down, across = divmod(place, COLUMNS)
        parts += draw_panel(name, row, MARGIN + across * PANEL_WIDTH, top + down * panel_height)
    return parts, top + (len(rows) + COLUMNS - 1) // COLUMNS * panel_height + MARGIN


def draw(figures: dict[str, Rows], setting: dict[str, str]) -> str:
    title = "Scanning speed in MB/s (longer is faster; each workload has its own scale)"
    sections, bottom = [], HEADER_HEIGHT
    for name, heading in HEADINGS.items():
        if name in figures:
            parts, bottom = draw_section(heading, figures[name], bottom)
            sections += parts
    width, height = 2 * MARGIN + COLUMNS * PANEL_WIDTH, bottom - 3 * MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" role="img" fill="{INK}" font-size="13"'
        ' font-family="system-ui, Helvetica, Arial, sans-serif">',
        f"<title>{title}</title>",
        text(MARGIN, 24, title, ' font-size="16" font-weight="bold"'),
        text(MARGIN, 44, "; ".join(setting.values())),
    ]
    return "\n".join([*parts, *sections, "</svg>", ""])
