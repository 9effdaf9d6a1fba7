"""Draws the tokens section as an SVG bar chart.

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
INK = "#737c87"
MARGIN, PANEL_WIDTH, PANEL_HEIGHT, HEADER_HEIGHT = 12, 410, 118, 76
LABEL_WIDTH, LONGEST_BAR, BAR_HEIGHT, BAR_STEP = 112, 230, 14, 19
COLUMNS = 2


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}"{attributes}>{escape(words)}</text>'


def draw_panel(name: str, row: Row, left: int, top: int) -> list[str]:
    speeds = {series: speed for series in SERIES if (speed := row[series])}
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


def draw(rows: Rows, setting: dict[str, str]) -> str:
    title = "Scanning speed in MB/s (longer is faster; each workload has its own scale)"
    width = 2 * MARGIN + COLUMNS * PANEL_WIDTH
    height = HEADER_HEIGHT + (len(rows) + COLUMNS - 1) // COLUMNS * PANEL_HEIGHT - 2 * MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" role="img" fill="{INK}" font-size="13"'
        ' font-family="system-ui, Helvetica, Arial, sans-serif">',
        f"<title>{title}</title>",
        text(MARGIN, 24, title, ' font-size="16" font-weight="bold"'),
        text(MARGIN, 44, "; ".join(setting.values())),
    ]
    for place, (name, row) in enumerate(rows.items()):
        down, across = divmod(place, COLUMNS)
        parts += draw_panel(name, row, MARGIN + across * PANEL_WIDTH,
                            HEADER_HEIGHT + down * PANEL_HEIGHT)
    return "\n".join([*parts, "</svg>", ""])
