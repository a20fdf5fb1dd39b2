"""A survey sheet as a stream of descriptions, one for each trap."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from trapwise.loader.domain import Domain
from trapwise.readers.description import Description
from trapwise.readers.numbers import DecimalMark
from trapwise.readers.units import System
from trapwise.readers.vocabulary import load_vocabulary
from trapwise.results.sheets import ColumnReading, SheetReading, SkippedRow
from trapwise.sheets import conventions
from trapwise.sheets.cells import Cell, ColumnReader, Context
from trapwise.sheets.columns import columns_of
from trapwise.sheets.dates import DateOrder
from trapwise.sheets.grid import column_letters, text_of
from trapwise.sheets.headers import Column, Headers
from trapwise.sheets.phrases import Phrases
from trapwise.sheets.scan import Scan
from trapwise.sheets.table import find_table
from trapwise.sheets.words import load_sheet_words

_MOST_SKIPPED_LISTED = 200


@dataclass(frozen=True)
class SheetOptions:
    """Each of `columns` is `HEADER=key`; the key may be `ignore`, or be followed by a unit."""

    sheet: str | None = None
    columns: tuple[str, ...] = ()
    input_units: System | None = None
    dates: DateOrder | None = None
    decimal_mark: DecimalMark | None = None
    encoding: str | None = None


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows. Each of `notes` is an id and a message."""

    number: int
    cells: list[str]
    description: Description
    area: str | None
    notes: list[tuple[str, str]]


class Survey:
    def __init__(self, path: Path, domain: Domain, options: SheetOptions) -> None:
        file, inputs = str(path), domain.inputs
        words, vocabulary = load_sheet_words(domain.knowledge), load_vocabulary(domain.knowledge)
        headers = Headers(inputs, words, options.columns)
        table = find_table(path, headers, options.sheet, options.encoding)
        columns = columns_of(table, headers, vocabulary, file)
        facts = [(column, inputs[column.key]) for column in columns if column.key in inputs]
        measures = [(column, field) for column, field in facts if field.spec.is_numeric or field.kind == "date"]
        scan = Scan(table, columns, [column.index for column, _ in measures], headers, vocabulary, file)

        values = [conventions.Values(column, field, scan.texts[column.index]) for column, field in measures]
        values = conventions.with_units(values, options.input_units, file)
        mark = options.decimal_mark or conventions.decimal_mark(values, table.grid.separator, file)
        dates = options.dates or conventions.date_order(values, file)
        for each in values:
            columns[each.column.index] = each.column
        columns = [*columns, *(Column(index, "") for index in range(len(columns), scan.width))][: scan.width]

        self.headers = [column.header or f"Column {column_letters(column.index)}" for column in columns]
        self.row_count = scan.count
        self.system: System = conventions.system_of(values)
        self._usual_length = min(map(len, table.sample), default=0)
        self._file, self._table, self._columns = file, table, columns
        self._skipped, self._last_row, self._cut_row = scan.skipped, scan.last_row, scan.cut_row
        self._inferred = 0
        self._context = context = Context(inputs, words, Phrases(vocabulary, words), mark, dates)
        keyed = {column.key: column for column in columns if column.key}
        self._readers = [ColumnReader(column, inputs[key], context) for key, column in keyed.items() if key in inputs]
        # Beside an application column, a location is only a place.
        clues = ("equipment",) if "application" in keyed else ("equipment", "location")
        self._clues = [
            ColumnReader(keyed[key], inputs["application"], context)
            for key in clues
            if key in keyed and "application" in inputs
        ]
        self._tag, self._area = keyed.get("tag"), keyed.get("plant_area") or keyed.get("location")

    def rows(self) -> Iterator[Row]:
        width, is_text = len(self.headers), self._table.grid.worksheet is None
        readers = [(reader.column.index, reader.known, reader.read) for reader in self._readers]
        for reader in (*self._readers, *self._clues):
            reader.known.clear()
        self._inferred = 0
        for number, raw in self._table.body():
            if number in self._skipped:
                continue
            broken = self._broken(number, raw) if is_text and len(raw) != len(self._table.headers) else None
            if len(raw) != width:
                raw = raw[:width] + [""] * (width - len(raw))
            cells = raw if is_text else [each if type(each) is str else text_of(each) for each in raw]
            tag = cells[self._tag.index].strip() or None if self._tag else None
            area = cells[self._area.index].strip() or None if self._area else None
            facts: dict[str, Any] = {}
            description = Description(tag, self._file, number, facts, system=self.system)
            row = Row(number, cells, description, area, [])
            if broken:
                description.faults.append(description.fault(broken))
                yield row
                continue
            unusual = []
            for index, known, read in readers:
                cell = known.get(raw[index]) or read(raw[index])
                cell.count += 1
                if cell.value is not None:
                    facts[cell.fact] = cell.value
                    if cell.gauge:
                        description.taken_as_gauge.append(cell.fact)
                if cell.problem or cell.note or cell.implied:
                    unusual.append(cell)
            if self._clues and "application" not in facts:
                unusual = self._with_clues(row, raw, unusual)
            if unusual:
                _settle(row, unusual)
                self._inferred += any(name == "inferred-application" for name, _ in row.notes)
            yield row

    def _broken(self, number: int, raw: list[str]) -> str | None:
        """Why no cell of a line that is longer or shorter than the header can be trusted."""
        if number == self._cut_row:
            return "the file ends in the middle of this row, so it may be cut off. Save it again."
        extra = raw[len(self._table.headers) :]
        split = self._table.grid.separator == "," and any(a.isdigit() and b.isdigit() for a, b in pairwise(raw))
        if any(map(str.strip, extra)) or (extra and split and len(raw) != self._usual_length):
            return (
                "the row has more cells than the header, so they may be out of line. "
                "Put quotes around any cell that holds the separator."
            )
        return None

    def _with_clues(self, row: Row, raw: list[Any], unusual: list[Cell]) -> list[Cell]:
        """Takes the application from the equipment or the location, if that agrees with what else was said."""
        options = next((cell.options for cell in unusual if cell.fact == "application"), ())
        doubt = None
        for reader in self._clues:
            text = raw[reader.column.index]
            cell = reader.known.get(text) or reader.read(text)
            cell.count += 1
            if cell.value is not None and (not options or cell.value in options):
                row.description.facts["application"] = cell.value
                return [*(each for each in unusual if each.fact != "application"), cell]
            options, doubt = options or cell.options, doubt or cell.problem
        if doubt:
            row.notes.append(("ambiguous-application", doubt))
        return unusual

    def reading(self) -> SheetReading:
        """The counts of words are complete once `rows` is exhausted."""
        grid = self._table.grid
        skipped = {row: why for row, why in self._skipped.items() if why != "blank" or row < self._last_row}
        listed = sorted(islice(sorted(skipped, key=lambda row: skipped[row] == "blank"), _MOST_SKIPPED_LISTED))
        return SheetReading(
            worksheet=grid.worksheet,
            other_worksheets=list(self._table.other_worksheets),
            encoding=grid.encoding,
            separator=grid.separator,
            decimal_mark=self._context.decimal_mark,
            dates=self._context.dates,
            header_row=self._table.header_row,
            columns=[
                ColumnReading(header=header, key=column.key, unit=column.unit.name if column.unit else None)
                for header, column in zip(self.headers, self._columns, strict=True)
            ],
            words=[word for reader in (*self._readers, *self._clues) for word in reader.words()],
            inferred_count=self._inferred,
            skipped=[SkippedRow(row=row, why=skipped[row]) for row in listed],
            skipped_count=len(skipped),
        )


def _settle(row: Row, cells: list[Cell]) -> None:
    """A fact's own column wins over what a phrase implies, even where its cell cannot be read."""
    description = row.description
    unread = {cell.fact for cell in cells if cell.problem}
    for cell in cells:
        if cell.problem:
            description.faults.append(description.fault(cell.problem, cell.fact))
        if cell.note:
            row.notes.append(cell.note)
        for fact, value in (cell.implied or {}).items():
            if fact not in unread:
                description.facts.setdefault(fact, value)


def open_survey(path: Path, domain: Domain, options: SheetOptions) -> Survey:
    """Raises an InputError for whatever is wrong or ambiguous for the whole sheet."""
    return Survey(path, domain, options)
