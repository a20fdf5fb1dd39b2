"""Finds the table in a file: the worksheet or the separator, and the header."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from trapwise.errors import Fault, InputError
from trapwise.readers.files import read_bytes
from trapwise.readers.nearest import quoted, suggestion
from trapwise.sheets import WORKBOOK_SUFFIXES
from trapwise.sheets.grid import MOST_COLUMNS, MOST_MB, Grid, text_of
from trapwise.sheets.header_rows import HEADER_WITHIN, find_header
from trapwise.sheets.headers import Headers
from trapwise.sheets.text_files import text_grids
from trapwise.sheets.workbooks import OLE, ZIP, workbook_grids


@dataclass
class Table:
    grid: Grid
    score: int
    header_row: int
    header_cells: list[list[str]]
    headers: list[str]
    sample: list[list[str]]
    other_worksheets: tuple[str, ...] = ()

    def body(self) -> Iterator[tuple[int, list[Any]]]:
        return islice(enumerate(self.grid.rows(), 1), self.header_row - 1 + len(self.header_cells), None)


def find_table(path: Path, headers: Headers, sheet: str | None, encoding: str | None) -> Table:
    name, data = str(path), read_bytes(path, MOST_MB)
    is_workbook = path.suffix.lower() in WORKBOOK_SUFFIXES or data.startswith((ZIP, OLE))
    grids = workbook_grids(data, name) if is_workbook else text_grids(data, name, encoding)
    worksheets = [grid.worksheet for grid in grids if grid.worksheet is not None]
    if sheet is not None:
        grids = [_named(grids, sheet, name)]
    tables: list[Table] = []
    errors = []
    for grid in grids:
        try:
            tables += filter(None, [_table(grid, headers)])
        except InputError as error:  # a quote may be unclosed only under the wrong separator
            errors.append(error)
    if errors and (is_workbook or not tables):
        raise errors[0]
    if not tables:
        message = (
            f"no header row was found in the first {HEADER_WITHIN} rows. Head the columns with words such as Tag, "
            'Application, Trap type and Pressure (barg), or name yours with --column "HEADER=key".'
        )
        raise InputError(Fault(message, name))
    tables = [each for each in tables if each.sample] or tables
    tables = [each for each in tables if not each.grid.hidden] or tables
    best = max(tables, key=lambda each: each.score)
    # A legend or a summary names a few keys too; a second survey names about as many as the first.
    rivals = [quoted(each.grid.worksheet) for each in tables if each.score >= min(4, best.score * 0.7)]
    if is_workbook and len(rivals) > 1:
        raise InputError(
            Fault(f"the worksheets {', '.join(rivals)} all look like surveys. Name one with --sheet.", name)
        )
    best.other_worksheets = tuple(each for each in worksheets if each != best.grid.worksheet)
    return best


def _named(grids: list[Grid], sheet: str, name: str) -> Grid:
    sheets = {grid.worksheet: grid for grid in grids if grid.worksheet is not None}
    if not sheets:
        raise InputError(Fault("has no worksheets. Leave out --sheet.", name))
    alike = (grid for title, grid in sheets.items() if title.strip().casefold() == sheet.strip().casefold())
    if grid := sheets.get(sheet) or next(alike, None):
        return grid
    raise InputError(Fault(f"--sheet {quoted(sheet)} is not one of its worksheets. {suggestion(sheet, sheets)}", name))


def _table(grid: Grid, headers: Headers) -> Table | None:
    top = [[text_of(cell).strip() for cell in row[:MOST_COLUMNS]] for row in islice(grid.rows(), 2 * HEADER_WITHIN)]
    if (header := find_header(top, headers)) is None:
        return None
    first, last, names = header
    return Table(
        grid, headers.score(names), first, top[first - 1 : last], names, [row for row in top[last:] if any(row)]
    )
