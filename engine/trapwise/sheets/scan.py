"""Tells a table's traps from its other rows: blanks, totals, headings and repeated headers."""

import re
from typing import Any

from trapwise.errors import Fault, InputError
from trapwise.readers.nearest import quoted
from trapwise.readers.vocabulary import Vocabulary, phrase_key, words_of
from trapwise.sheets.grid import past_limits, text_of
from trapwise.sheets.headers import Column, Headers
from trapwise.sheets.table import Table

_LIKE_A_TAG = re.compile(r"(?:\S+ )?(?=\S*\d)\S+")
_WORDS_IN_A_VALUE = 5


class Scan:
    """One pass over the whole table, for what must be known before its first row is read."""

    def __init__(
        self,
        table: Table,
        columns: list[Column],
        gathered: list[int],
        headers: Headers,
        vocabulary: Vocabulary,
        file: str,
    ) -> None:
        self._words, self._vocabulary, self._columns = headers.words, vocabulary, columns
        self._headers, self._file = headers, file
        self._header_rows = [_filled_keys(row) for row in table.header_cells]
        self._first_headers = {cell.casefold() for row in table.header_cells for cell in row if cell}
        self._total_starts = tuple({word[:3] for word in headers.words.totals})
        self.skipped: dict[int, str] = {}
        self.texts: dict[int, dict[Any, int]] = {index: {} for index in gathered}
        """For each gathered column, its distinct cells and the row where each first stands."""
        self.count = self.last_row = 0
        self.width = max(index for index, header in enumerate(table.headers, 1) if header)
        self._short_rows: list[int] = []
        self._read(table)
        if problem := past_limits(self.last_row, self.width):
            raise InputError(Fault(problem, file))
        if not self.count:
            raise InputError(Fault("has no traps below its header row. Add a row for each.", file))
        cut_off = table.grid.unended and self.count > 1 and self._short_rows == [self.last_row]
        self.cut_row = self.last_row if cut_off else None

    def _read(self, table: Table) -> None:
        gathered = list(self.texts.items())
        for number, row in table.body():
            if why := self._why_skipped(row, number):
                self.skipped[number] = why
                continue
            self.count, self.last_row, length = self.count + 1, number, len(row)
            if length > self.width:
                filled = (index + 1 for index in range(self.width, length) if str(row[index]).strip())
                self.width = max(filled, default=self.width)
            elif length < len(table.headers):
                self._short_rows.append(number)
            for index, texts in gathered:
                if index < length and row[index] not in texts:
                    texts[row[index]] = number
            if self.count % 1000 == 0 and past_limits(number, self.width):
                break

    def _why_skipped(self, row: list[Any], number: int) -> str | None:
        filled = [cell for cell in row if cell != "" and not (type(cell) is str and cell.isspace())]
        if not filled:
            return "blank"
        first = str(filled[0]).strip().casefold()
        if first in self._first_headers and self._is_header(row, len(filled), number):
            return "repeated header"
        suspect = first.startswith(self._total_starts) or "total" in first or len(filled) * 2 <= len(row)
        if suspect and self._is_total(row, filled):
            return "total"
        if len(filled) == 1 and not self._is_lone_value(row.index(filled[0]), text_of(filled[0]).strip()):
            return f"a heading or remark: {quoted(filled[0])}"
        return None

    def _is_header(self, row: list[Any], filled: int, number: int) -> bool:
        if _filled_keys(row) in self._header_rows:
            return True
        if 2 * self._headers.score([text_of(cell).strip() for cell in row]) > filled:
            message = (
                "a second table starts here, with other columns or units. Give each table its own worksheet or file."
            )
            raise InputError(Fault(message, self._file, number))
        return False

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
        """A tag with nothing beside it is still a trap; a word with no number is a heading."""
        key = self._columns[index].key if index < len(self._columns) else None
        if key == "tag":
            return len(text) < 100 and bool(_LIKE_A_TAG.fullmatch(text))
        return key not in (None, "plant_area", "location") and len(text.split()) <= _WORDS_IN_A_VALUE


def _filled_keys(row: list[Any]) -> dict[int, str]:
    return {index: key for index, cell in enumerate(row) if (key := phrase_key(text_of(cell)))}
