"""What the results of every domain share."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

Status = Literal["ok", "incomplete", "no-solution"]


class Result(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Note(Result):
    """An assumption, a warning, or something to fit. `id` is stable; `message` is for people."""

    id: str
    message: str
    source: str | None = None


class Step(Result):
    """A rule that fired, with the facts that it read and set. `working` is its formula with the numbers put in."""

    rule: str
    source: str
    because: str
    read: dict[str, Any]
    set: dict[str, Any]
    working: str | None = None
    overrides: list[str] = []
    site_file: str | None = None
    """The file that the rule is from, if it is a site's own."""
    supposing: dict[str, Any] = {}
    """The branch that the step belongs to, if it fired only on supposing a missing fact."""


class Item(Result):
    tag: str | None
    status: Status
    given: dict[str, Any]
    missing: list[str]
    assumptions: list[Note]
    warnings: list[Note]
    accessories: list[Note]
    notes: list[Note]
    trace: list[Step]
