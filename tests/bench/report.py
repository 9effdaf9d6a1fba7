"""Prints a section's figures row by row, and keeps them for --json and --chart."""

import statistics

Row = dict[str, float | None]
Rows = dict[str, Row]


class Table:
    def __init__(self, columns: dict[str, int], name_width: int = 10) -> None:
        """`columns` gives each heading its number of decimals."""
        self.columns = columns
        self.name_width = name_width
        self.rows: Rows = {}
        self.print_line("", list(columns))

    def print_line(self, name: str, cells: list[str]) -> None:
        padded = (cell.rjust(max(len(heading), 6)) for heading, cell in zip(self.columns, cells))
        print(name.ljust(self.name_width), *padded, sep="  ", flush=True)

    def add(self, name: str, *figures: float | None, unprinted: Row | None = None) -> None:
        row = dict(zip(self.columns, figures, strict=True))
        self.rows[name] = row | (unprinted or {})
        self.print_line(name, ["-" if figure is None else f"{figure:.{self.columns[heading]}f}"
                               for heading, figure in row.items()])

    def print_mean(self, names: list[str], *headings: str) -> None:
        """Prints the geometric means of some ratios, over those of the rows that were measured."""
        names = [name for name in names if name in self.rows]
        if names:
            means = (f"{self.mean(names, heading):.2f}{heading}" for heading in headings)
            print(f"geometric mean of {', '.join(names)}: {', '.join(means)}")

    def mean(self, names: list[str], heading: str) -> float:
        return statistics.geometric_mean(filter(None, (self.rows[name][heading] for name in names)))


def ratio(ours: float | None, theirs: float | None) -> float | None:
    return None if ours is None or theirs is None else ours / theirs
