"""How a sheet was read, as tables."""

from trapwise.results.sheets import SheetReading
from trapwise_cli.files.tables import Table


def reading_tables(sheet: SheetReading | None) -> list[Table]:
    return []
