"""An expert system for plant utilities. The names in `__all__` are the public interface; modules are internal."""

from trapwise.api import advise, select_trap
from trapwise.errors import Fault, InputError, KnowledgeError
from trapwise.results.report import Report
from trapwise.results.traps import TrapResult

__version__ = "1.0.0"
__all__ = ["Fault", "InputError", "KnowledgeError", "Report", "TrapResult", "advise", "select_trap"]
