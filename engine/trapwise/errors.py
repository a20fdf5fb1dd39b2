"""The only exceptions that the library raises on purpose."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing wrong: where it is, and a message with the value and the fix."""

    message: str
    file: str | None = None
    line: int | None = None
    tag: str | None = None
    key: str | None = None

    def __str__(self) -> str:
        place = ", ".join(part for part in (self.file, self.line and f"line {self.line}") if part)
        if self.tag:
            place = f"{place} ({self.tag})" if place else self.tag
        return f"{place}: {self.message}" if place else self.message


class InputError(ValueError):
    """The input cannot be used. `faults` holds everything found wrong with it."""

    def __init__(self, *faults: Fault | str) -> None:
        self.faults = tuple(Fault(each) if isinstance(each, str) else each for each in faults)
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class KnowledgeError(InputError):
    """A rule or knowledge file is wrong, or two rules disagree."""
