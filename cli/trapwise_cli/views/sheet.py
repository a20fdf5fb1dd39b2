"""How a sheet's columns and words were read."""

from trapwise.results.sheets import SheetReading
from trapwise_cli.views.screen import Screen


def print_reading(screen: Screen, sheet: SheetReading) -> None:
    pass
