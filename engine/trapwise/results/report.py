"""The answer to a command: one result for each item described."""

from typing import Literal

from pydantic import Field

from trapwise.readers.units import System
from trapwise.results.air import AirResult
from trapwise.results.common import Result
from trapwise.results.reducers import ReducerResult
from trapwise.results.sheets import SheetReading
from trapwise.results.traps import TrapResult


class Report(Result):
    format: Literal[1] = 1
    traps: list[TrapResult] = []
    air: list[AirResult] = []
    reducers: list[ReducerResult] = []
    sheet: SheetReading | None = None
    """How the sheet was read, if the items came from one."""
    units: System = Field("si", exclude=True)
    """The units that the messages are written in. Numbers are always in the unit that their key names."""
