"""The terminal, and the few shapes that every view is made of. Nothing printed here is read as markup."""

import sys
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from trapwise.loader.knowledge import Knowledge, load_knowledge
from trapwise.readers.units import System
from trapwise_cli.options import option_name

Cell = str | Text
_WIDEST = 110
_CONTROLS = dict.fromkeys([*range(10), *range(11, 32), *range(127, 160)], " ")


def text(content: Cell, style: str = "") -> Text:
    return content if isinstance(content, Text) else Text(content.translate(_CONTROLS), style)


def sentence(words: str) -> str:
    return words[:1].upper() + words[1:]


class Screen:
    def __init__(self, system: System = "si", as_options: bool = False, knowledge: Knowledge | None = None) -> None:
        self.system, self.as_options = system, as_options
        self.knowledge = knowledge or load_knowledge()
        self.console = Console(markup=False, highlight=False, emoji=False)
        self.console.width = min(self.console.width, _WIDEST)

    def quantity(self, value: float | None, kind: str) -> str:
        return "?" if value is None else self.knowledge.units.show(value, kind, self.system)

    def keys(self, names: Iterable[str]) -> str:
        return ", ".join(option_name(name) if self.as_options else name for name in names)

    def line(self, content: Cell = "", style: str = "", indent: int = 0) -> None:
        self._print(text(content, style), indent)

    def heading(self, tag: str | None, title: str) -> None:
        self.line(Text.assemble(text(f"{tag}  " if tag else "", "bold cyan"), text(title, "bold")))
        self.line()

    def fields(self, rows: Iterable[tuple[str, Cell]], indent: int = 2) -> None:
        """Labels and their text. A label that repeats is printed once."""
        grid, before = Table.grid(padding=(0, 2)), None
        grid.add_column(style="bold", no_wrap=True, min_width=7)
        grid.add_column(overflow="fold")
        for label, content in rows:
            grid.add_row(text("" if label == before else label, "yellow" if label == "Beware" else ""), text(content))
            before = label
        if grid.row_count:
            self._print(grid, indent)

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[Cell]], right: Sequence[int] = ()) -> None:
        """Only the widest column wraps, so that tags and figures stay whole."""
        cells = [[text(cell) for cell in row] for row in rows]
        widths = [max((len(row[at]) for row in cells), default=0) for at in range(len(headers))]
        crowded = sum(widths) - max(widths) + 2 * len(widths) + 20 > self.console.width
        table = Table(box=None, padding=(0, 1), pad_edge=False, header_style="bold")
        for at, header in enumerate(headers):
            keep = widths[at] < (13 if crowded else max(widths))
            table.add_column(text(header), justify="right" if at in right else "left", no_wrap=keep, overflow="fold")
        for row in cells:
            table.add_row(*row)
        self._print(table, 2)

    def _print(self, shape: Text | Table, indent: int) -> None:
        """Without the trailing spaces that rich pads with, which would litter a piped answer."""
        padded = Padding(shape, (0, 0, 0, indent), expand=False) if indent else shape
        if self.console.legacy_windows:
            self.console.print(padded)
            return
        with self.console.capture() as captured:
            self.console.print(padded)
        sys.stdout.write("".join(f"{line.rstrip()}\n" for line in captured.get().splitlines()))
