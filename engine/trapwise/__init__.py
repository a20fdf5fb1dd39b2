"""An expert system for plant utilities. The names in `__all__` are the public interface; modules are internal."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from trapwise.api import (
    advise,
    ask,
    audit_plant,
    calculate,
    check_knowledge,
    design_air,
    diagnose,
    explain,
    json_schema,
    select_trap,
    size_reducer,
)
from trapwise.errors import Fault, InputError, KnowledgeError
from trapwise.results.air import AirResult
from trapwise.results.reducers import ReducerResult
from trapwise.results.report import Report
from trapwise.results.traps import TrapResult

if TYPE_CHECKING:
    from trapwise.results.audit import AuditReport
    from trapwise.results.calculations import Calculation
    from trapwise.results.knowledge import KnowledgeCheck
    from trapwise.results.questions import Answer
    from trapwise.results.reference import Diagnosis, Explanation

__version__ = "1.0.0"
__all__ = [
    "AirResult",
    "Answer",
    "AuditReport",
    "Calculation",
    "Diagnosis",
    "Explanation",
    "Fault",
    "InputError",
    "KnowledgeCheck",
    "KnowledgeError",
    "ReducerResult",
    "Report",
    "TrapResult",
    "advise",
    "ask",
    "audit_plant",
    "calculate",
    "check_knowledge",
    "design_air",
    "diagnose",
    "explain",
    "json_schema",
    "select_trap",
    "size_reducer",
]

# Imported on first use, so that one answer starts fast.
_LATE = {
    "Answer": "results.questions",
    "Calculation": "results.calculations",
    "AuditReport": "results.audit",
    "Diagnosis": "results.reference",
    "Explanation": "results.reference",
    "KnowledgeCheck": "results.knowledge",
}


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module 'trapwise' has no attribute '{name}'")
    return getattr(import_module(f"trapwise.{_LATE[name]}"), name)
