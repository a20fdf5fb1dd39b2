"""A workbook written a row at a time, in which text never becomes a formula, a link or a date."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from trapwise import InputError
from trapwise_cli.files.tables import Cell, Table

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": "#17324d"},
    "heading": {"bold": True, "font_size": 12, "font_color": "#17324d"},
    "header": {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#17324d", "font_color": "#ffffff"},
    "figures": {
        "bold": True,
        "text_wrap": True,
        "align": "right",
        "valign": "top",
        "bg_color": "#17324d",
        "font_color": "#ffffff",
    },
    "copied": {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#dde4ea"},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "decimal": {"num_format": "#,##0.00", "valign": "top"},
    "text": {"num_format": 49},
    "date": {"num_format": "yyyy-mm-dd"},
}
# Only what a spreadsheet shows again as it was typed. 1.500 may be thousands, so it stays text.
_PLAIN_NUMBER = re.compile(r"0|-?[1-9]\d{0,9}(?:\.\d?[1-9])?|-?0\.\d{0,5}[1-9]", re.ASCII)
_NAMES = re.compile(r"tag|\bid\b|\bno\b|n°|number|rep[eè]re|mod[eè]l|serial", re.IGNORECASE)
_MOST_ROWS = 1_048_575
_ROWS_FOR_WIDTHS = 200


class Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}

    def sheet(self, name: str) -> Any:
        sheet = self.workbook.add_worksheet(name)
        sheet.set_landscape()
        return sheet

    def write(self, sheet: Any, row: int, cells: Sequence[Cell], style: str | None = None) -> None:
        look, decimal = self.styles[style] if style else None, self.styles["decimal"]
        for column, cell in enumerate(cells):
            if not isinstance(cell, str):
                if cell is not None:
                    sheet.write_number(row, column, cell, decimal if type(cell) is float else look)
            elif cell.startswith("<r>") and cell.endswith("</r>"):
                # xlsxwriter would take this for its own markup.
                sheet.write_rich_string(row, column, cell[0], cell[1], cell[2:])
            elif cell:
                sheet.write_string(row, column, cell, look)

    def fill(self, sheet: Any, table: Table, wrapped: bool = False) -> None:
        """A table that has a worksheet to itself. If `wrapped`, it prints on the width of one page."""
        rows = iter(table.rows)
        first = list(islice(rows, _ROWS_FOR_WIDTHS))
        widths = []
        for at, header in enumerate(table.headers):
            longest = max((len(str(row[at] or "")) for row in first), default=0)
            widths.append(min(36 if wrapped else 60, max(longest + 3, max(map(len, header.split()), default=0) + 4)))
            sheet.set_column(at, at, widths[at])
        sheet.set_row(0, 46)
        self.write(sheet, 0, table.headers, "header")
        self.write(sheet, 0, table.headers[: table.copied], "copied")
        figures = [at for at in range(table.copied) if not _NAMES.search(table.headers[at])]
        last = 0
        for last, row in enumerate(chain(first, rows), 1):
            if last > _MOST_ROWS:
                raise InputError(f"A worksheet holds only {_MOST_ROWS} rows. Write this survey as .csv.")
            numbers = {at: float(str(row[at])) for at in figures if _PLAIN_NUMBER.fullmatch(str(row[at]))}
            if wrapped:  # Not every spreadsheet fits a row to its text on opening.
                lines = (1 + len(str(cell)) // (width - 2) for cell, width in zip(row, widths, strict=True))
                sheet.set_row(last, 3 + 15 * max(lines))
            cells = [None if at in numbers else cell for at, cell in enumerate(row)]
            self.write(sheet, last, cells, "wrapped" if wrapped else None)
            for at, number in numbers.items():
                sheet.write_number(last, at, number)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, last, len(table.headers) - 1)
        sheet.repeat_rows(0)
        if wrapped:
            sheet.fit_to_pages(1, 0)


@contextmanager
def open_book(stream: BinaryIO) -> Iterator[Book]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        workbook = Workbook(stream, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        try:
            yield Book(workbook)
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in workbook.worksheets():
                with suppress(OSError):
                    sheet.row_data_fh.close()
