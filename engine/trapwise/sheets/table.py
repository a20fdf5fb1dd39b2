"""Finds the table in a file: the worksheet or separator, the header row, and the rows that are not traps."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from trapwise.errors import Fault, InputError
from trapwise.readers.files import read_bytes
from trapwise.readers.nearest import quoted, suggestion
from trapwise.readers.vocabulary import Vocabulary, phrase_key, words_of
from trapwise.sheets import WORKBOOK_SUFFIXES
from trapwise.sheets.grid import MOST_COLUMNS, MOST_MB, Grid, past_limits, text_of
from trapwise.sheets.headers import Column, Headers
from trapwise.sheets.text_files import text_grids
from trapwise.sheets.words import SheetWords
from trapwise.sheets.workbooks import OLE, ZIP, workbook_grids

_HEADER_WITHIN = 50  # rows
_LIKE_A_TAG = re.compile(r"\S+|\S+ \S*\d\S*")
_WORDS_IN_A_VALUE = 5


@dataclass
class Table:
    grid: Grid
    score: int
    header_row: int
    last_header_row: int
    headers: list[str]
    sample: list[list[str]]

    def body(self) -> Iterator[tuple[int, list[Any]]]:
        return islice(enumerate(self.grid.rows(), 1), self.last_header_row, None)


def find_table(path: Path, headers: Headers, sheet: str | None, encoding: str | None) -> Table:
    name, data = str(path), read_bytes(path, MOST_MB)
    is_workbook = path.suffix.lower() in WORKBOOK_SUFFIXES or data.startswith((ZIP, OLE))
    grids = workbook_grids(data, name) if is_workbook else text_grids(data, name, encoding)
    if sheet is not None:
        grids = [_named(grids, sheet, name)]
    tables, errors = [], []
    for grid in grids:
        try:
            tables += filter(None, [_table(grid, headers)])
        except InputError as error:  # a quote may be unclosed only under the wrong separator
            errors.append(error)
    if errors and (is_workbook or not tables):
        raise errors[0]
    if not tables:
        message = (
            f"no header row was found in the first {_HEADER_WITHIN} rows. Head the columns with words such as Tag, "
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
    top = [[text_of(cell).strip() for cell in row[:MOST_COLUMNS]] for row in islice(grid.rows(), 2 * _HEADER_WITHIN)]
    scores = [headers.score(row) for row in top[:_HEADER_WITHIN]]
    if not any(scores):
        return None
    first = scores.index(max(scores)) + 1
    joined = headers.with_units(top[first - 1], top[first]) if first < len(top) else None
    last = first + bool(joined)
    return Table(grid, max(scores), first, last, joined or top[first - 1], [row for row in top[last:] if any(row)])


class Scan:
    """One pass over the whole table, for what must be known before its first row is read."""

    def __init__(
        self, table: Table, columns: list[Column], gathered: list[int], words: SheetWords, vocabulary: Vocabulary
    ) -> None:
        self._words, self._vocabulary, self._columns = words, vocabulary, columns
        self._headers = {phrase_key(form) for form in table.headers if form}
        self._first_headers = {header.casefold() for header in table.headers if header}
        self._total_starts = tuple({word[:3] for word in words.totals})
        self.skipped: dict[int, str] = {}
        self.texts: dict[int, dict[Any, int]] = {index: {} for index in gathered}
        """For each gathered column, its distinct cells and the row where each first stands."""
        self.count = self.last_row = 0
        self.width = max(index for index, header in enumerate(table.headers, 1) if header)
        self.problem: str | None = None
        self._read(table)

    def _read(self, table: Table) -> None:
        gathered = list(self.texts.items())
        for number, row in table.body():
            if why := self._why_skipped(row):
                self.skipped[number] = why
                continue
            self.count, self.last_row, length = self.count + 1, number, len(row)
            if length > self.width:
                filled = (index + 1 for index in range(self.width, length) if str(row[index]).strip())
                self.width = max(filled, default=self.width)
            for index, texts in gathered:
                if index < length and row[index] not in texts:
                    texts[row[index]] = number
            if self.count % 1000 == 0 and past_limits(number, self.width):
                break
        self.problem = past_limits(self.last_row, self.width)

    def _why_skipped(self, row: list[Any]) -> str | None:
        filled = [cell for cell in row if cell != "" and not (type(cell) is str and cell.isspace())]
        if not filled:
            return "blank"
        first = str(filled[0]).strip().casefold()
        if first in self._first_headers and len(filled) > 1:
            repeats = sum(phrase_key(text_of(cell)) in self._headers for cell in filled)
            if repeats > max(1, len(filled) / 2):
                return "repeated header"
        suspect = first.startswith(self._total_starts) or "total" in first or len(filled) * 2 <= len(row)
        if suspect and self._is_total(row, filled):
            return "total"
        if len(filled) == 1 and not self._is_lone_value(row.index(filled[0]), text_of(filled[0]).strip()):
            return f"a heading or remark: {quoted(filled[0])}"
        return None

    def _is_total(self, row: list[Any], filled: list[Any]) -> bool:
        label = next((cell for cell in filled if type(cell) is str), "")
        keys = [word.key for word in words_of(label[:100])]
        if not keys or self._words.totals.isdisjoint((keys[0], keys[-1], "".join(keys[:2]))):
            return False
        cells = {column.key: text_of(cell).strip() for column, cell in zip(self._columns, row, strict=False)}
        tag = cells.get("tag", "")
        if re.fullmatch(r"[^\s:]*\d\S*", tag) and not tag.isdigit():
            return False
        facts = ("application", "installed.type", "installed.condition")
        return not any(self._vocabulary.meaning(cells.get(fact, ""), fact) for fact in facts)

    def _is_lone_value(self, index: int, text: str) -> bool:
        """A tag with nothing beside it is still a trap."""
        key = self._columns[index].key if index < len(self._columns) else None
        if key == "tag":
            return bool(_LIKE_A_TAG.fullmatch(text) and phrase_key(text))
        return key not in (None, "plant_area", "location") and len(text.split()) <= _WORDS_IN_A_VALUE
