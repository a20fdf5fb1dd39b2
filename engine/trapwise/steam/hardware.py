"""The orifices and flanges of the stainless steel buckets, the only models that the handbook rates."""

from typing import NamedTuple

from trapwise.core.arithmetic import Lookup
from trapwise.core.conditions import TOLERANCE
from trapwise.core.rules import formula

Words = tuple[str, ...]
_BODY = "unflanged"


class Opening(NamedTuple):
    model: str
    size: str
    diameter_mm: float
    differential_bar: float

    def __str__(self) -> str:
        return f"{self.model} {self.size}"


@formula()
def hotter(working_c: float, design_c: float | None = None) -> float:
    return working_c if design_c is None else max(working_c, design_c)


def _holding(table: Lookup, pressure_barg: float, temperature_c: float) -> dict[str, list[str]]:
    return {
        model: [
            name
            for name, rating in connections.items()
            if pressure_barg <= rating["pressure"] + TOLERANCE and temperature_c <= rating["temperature"] + TOLERANCE
        ]
        for models, connections in table.rows.items()
        for model in models.split()
    }


@formula("{table} at {pressure_barg}, {temperature_c}")
def standing_models(table: Lookup, pressure_barg: float, temperature_c: float) -> Words:
    return tuple(model for model, held in _holding(table, pressure_barg, temperature_c).items() if _BODY in held)


@formula("{table} at {differential_bar}")
def largest_orifices(table: Lookup, models: Words, differential_bar: float) -> tuple[Opening, ...]:
    found = []
    for model in models:
        openings = (
            Opening(model, size, row["diameter"], row["differential"]) for size, row in table.rows[model].items()
        )
        found += [each for each in openings if differential_bar <= each.differential_bar + TOLERANCE][:1]
    return tuple(found)


def flanges_of(table: Lookup, pressure_barg: float, temperature_c: float) -> dict[str, list[str]]:
    """The flange classes that hold, by model."""
    held = _holding(table, pressure_barg, temperature_c)
    return {model: [name for name in names if name != _BODY] for model, names in held.items()}


@formula("{table} at {pressure_barg}, {temperature_c}")
def common_flanges(table: Lookup, orifices: tuple[Opening, ...], pressure_barg: float, temperature_c: float) -> Words:
    held = flanges_of(table, pressure_barg, temperature_c)
    lists = [held[each.model] for each in orifices]
    return tuple(name for first in lists[:1] for name in first if all(name in other for other in lists))


@formula()
def count_of(members: tuple[object, ...]) -> int:
    return len(members)
