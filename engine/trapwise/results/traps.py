"""The recommendation for one steam trap."""

from typing import Any

from trapwise.results.common import Item, Result


class Choice(Result):
    """A trap type that suits the duty, and its size. The capacity is the total, however many traps share it."""

    type: str
    name: str
    safety_factor: float | None
    required_capacity_kg_h: float | None
    sizing_differential_bar: float | None
    traps_in_parallel: int | None
    body_materials: list[str] | None
    elements: list[str] | None = None


class Rejection(Result):
    """`hard` if a limit rules the type out; otherwise it is only not advised for the duty."""

    type: str
    reason: str
    hard: bool


class Branch(Result):
    """The answer if the missing facts are as in `when`. `type` is None where no trap would work."""

    when: dict[str, Any]
    type: str | None
    alternatives: list[str]
    safety_factor: float | None
    required_capacity_kg_h: float | None
    sizing_differential_bar: float | None


class Load(Result):
    """The condensate load by one method, or the keys that the method still needs."""

    rule: str
    method: str
    condensate_load_kg_h: float | None
    missing: list[str]


class Rating(Result):
    code: str
    feature: str
    by_type: dict[str, str]


class TrapResult(Item):
    application: str | None
    first_choice: Choice | None
    alternatives: list[Choice]
    rejected: list[Rejection]
    branches: list[Branch]
    feature_codes: list[str]
    ratings: list[Rating]
    loads: list[Load]
    condensate_load_kg_h: float | None
    max_differential_bar: float | None
    operating_differential_bar: float | None
    stall_load_percent: float | None
