"""Says which key each column holds, and in what unit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from trapwise.errors import Fault, InputError
from trapwise.readers.nearest import quoted, suggestion
from trapwise.readers.numbers import split_number
from trapwise.readers.units import Unit
from trapwise.readers.values import Field, word_key
from trapwise.readers.vocabulary import phrase_key, words_of
from trapwise.sheets.words import SheetWords

LABELS = ("tag", "plant_area", "location", "equipment")
"""Columns that are read, but are not facts."""

_CHOSEN, _CLEAR, _VAGUE, _REMARKED = 0, 1000, 2000, 3000
_LONGEST_HEADER = 100
_LEAD_IN = re.compile(r"^[\s,:;/_.*-]*(?:(?:in|en)\s+(?=\S))?", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[].*[)\]]", re.DOTALL)


@dataclass(frozen=True)
class Column:
    """Of two columns for one key the lower `rank` wins. `remark` is what a header has in brackets, if not a unit."""

    index: int
    header: str
    key: str | None = None
    unit: Unit | None = None
    rank: int = _CLEAR
    remark: str = ""


def kinds_of(field: Field) -> tuple[str, ...]:
    return (field.kind, *field.spec.also)


class Headers:
    def __init__(self, inputs: Mapping[str, Field], words: SheetWords, choices: Sequence[str]) -> None:
        self.inputs = inputs
        self._keys = {phrase_key(key): (key, _CLEAR) for key in (*inputs, *LABELS)}
        self._names = dict(self._keys)
        for table, rank in ((words.headers, _CLEAR), (words.vague_headers, _VAGUE)):
            self._names |= {word: (key, rank + place) for word, (key, place) in table.items() if self._has(key)}
        self._chosen = dict(map(self._choice, choices))

    def _has(self, key: str) -> bool:
        return key in self.inputs or key in LABELS

    def _choice(self, text: str) -> tuple[str, Column]:
        header, equals, target = text.rpartition("=")
        if not equals or not header.strip():
            raise InputError(f'--column {quoted(text)} is not HEADER=key. Write it like --column "P1=pressure".')
        column = Column(0, header)
        if target.strip().lower() != "ignore":
            column = self._named(0, target, self._keys)
            column = column if column.key else self._named(0, target, self._names)
            if column.key is None or column.remark:
                fix = suggestion(target, (*LABELS, *self.inputs, "ignore"))
                raise InputError(f"--column {quoted(text)}: {quoted(target)} is not a key, or a key and a unit. {fix}")
        return word_key(header), replace(column, header=header, rank=_CHOSEN)

    def column(self, index: int, header: str) -> Column:
        """What one header says, without regard to the others."""
        if len(header) > _LONGEST_HEADER or not header.strip():
            return Column(index, header)
        bare = _BRACKETED.sub("", header)
        if chosen := self._chosen.get(word_key(header)) or self._chosen.get(word_key(bare)):
            tails = (header[word.end :] for word in words_of(header))
            unit = next(filter(None, (self._unit(tail, chosen.key) for tail in (*tails, header))), None)
            return replace(chosen, index=index, header=header, unit=chosen.unit or unit)
        exact = header.strip().lower()
        if "_" in exact and exact in self.inputs:
            return Column(index, header, exact)
        if header.strip() == "#":
            return Column(index, header, "tag", rank=_REMARKED)
        column = self._named(index, header, self._names)
        if column.key is None and len(bare) > 2 and (unit := self._unit(header, "pressure")):
            return Column(index, header, "pressure", unit, _REMARKED)
        return column

    def _named(self, index: int, header: str, names: Mapping[str, tuple[str, int]]) -> Column:
        words = words_of(header)
        for count in range(len(words), 0, -1):
            if named := names.get("".join(word.key for word in words[:count])):
                key, rank = named
                rest = header[words[count - 1].end :].strip()
                if key == "plant_area" and self._unit(rest, "area"):
                    key = "area"
                unit = self._unit(rest, key)
                if unit or count == len(words):
                    return Column(index, header, key, unit, rank)
                if _BRACKETED.fullmatch(rest):
                    return Column(index, header, key, None, _REMARKED, rest)
        return Column(index, header)

    def _unit(self, text: str, key: str | None) -> Unit | None:
        field = self.inputs.get(key or "")
        if field is None or not field.spec.is_quantity:
            return None
        text = _LEAD_IN.sub("", " ".join(text.split()).strip("()[]:*"))
        if field.kind == "pipe_size" and text.upper() == "DN":
            text = "mm"
        spellings = (text, text.replace("_", "/")) if text not in ("", "#") else ()
        return next(filter(None, (field.units.find(each, kinds_of(field)) for each in spellings)), None)

    def score(self, row: Sequence[str]) -> int:
        """How many keys a row names, if it can be the header row."""
        keys = {self.column(0, cell).key for cell in row if cell} - {None}
        return len(keys) if len(keys) > 1 and not keys.isdisjoint(self.inputs) else 0

    def with_units(self, headers: Sequence[str], below: Sequence[str]) -> list[str] | None:
        """The headers joined to the row below, if that row holds their units."""
        pairs = [(top, low if low != top else "") for top, low in zip(headers, below, strict=False)]
        read = [(key, low) for top, low in pairs if low.strip(" -") and (key := self.column(0, top).key)]
        units = [
            bool(self._unit(low, key)) for key, low in read if not _BRACKETED.fullmatch(low) or self._unit(low, key)
        ]
        if not units or not all(units):
            return None
        joined = [f"{top} ({low.strip(' ()[]')})" if low.strip(" -") else top for top, low in pairs]
        return joined + list(headers[len(joined) :])

    def columns(self, headers: Sequence[str], sample: Sequence[Sequence[str]], file: str, line: int) -> list[Column]:
        """One column at most for each key. `sample` settles the headers that have two meanings."""
        present = {word_key(form) for header in headers for form in (header, _BRACKETED.sub("", header))}
        for key, chosen in self._chosen.items():
            if key not in present:
                fix = suggestion(chosen.header, filter(None, headers))
                raise InputError(
                    Fault(f"--column names {quoted(chosen.header)}, which is no header. {fix}", file, line)
                )
        columns = [
            self._by_content(self.column(index, header), [row[index] for row in sample if index < len(row)])
            for index, header in enumerate(headers)
        ]
        taken: dict[str, Column] = {}
        for column in sorted(columns, key=lambda each: each.rank):
            first = taken.setdefault(column.key, column) if column.key else column
            if first is column:
                continue
            if column.key in self.inputs and (
                first.rank == column.rank or _CLEAR <= first.rank <= column.rank < _VAGUE
            ):
                message = (
                    f"the columns {quoted(first.header)} and {quoted(column.header)} both give {column.key}. "
                    f'Rename one, or leave one out with --column "{column.header}=ignore".'
                )
                raise InputError(Fault(message, file, line))
            own = self._named(column.index, column.header, self._keys)
            free = own.key in self.inputs and own.key not in (*taken, "area") and self.inputs[own.key].spec.is_quantity
            columns[column.index] = own if free else Column(column.index, column.header)
        return columns

    def _by_content(self, column: Column, cells: Sequence[str]) -> Column:
        """`Area` is a heating surface only beside a unit of area; `Service` is the key only with that key's words."""
        header = phrase_key(column.header)
        if column.key in ("area", "plant_area") and not column.unit and (header == "area" or column.rank == _CHOSEN):
            measured = any((parts := split_number(cell)) and self._unit(parts[1], "area") for cell in cells)
            return replace(column, key="area" if measured else "plant_area")
        field = self.inputs.get(header)
        if field and column.rank >= _VAGUE and set(map(phrase_key, cells)) & set(map(phrase_key, field.choices)):
            return Column(column.index, column.header, field.name)
        return column
