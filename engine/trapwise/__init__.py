"""An expert system for plant utilities. The names in `__all__` are the public interface; modules are internal."""

from trapwise.api import advise, design_air, select_trap, size_reducer
from trapwise.errors import Fault, InputError, KnowledgeError
from trapwise.results.air import AirResult
from trapwise.results.reducers import ReducerResult
from trapwise.results.report import Report
from trapwise.results.traps import TrapResult

__version__ = "1.0.0"
__all__ = [
    "AirResult",
    "Fault",
    "InputError",
    "KnowledgeError",
    "ReducerResult",
    "Report",
    "TrapResult",
    "advise",
    "design_air",
    "select_trap",
    "size_reducer",
]
