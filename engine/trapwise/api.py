"""The library's jobs, one function each. Facts are written as in a plant file: `pressure="7 barg"`."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from trapwise.advising import advise_plant
from trapwise.loader.knowledge import load_knowledge
from trapwise.plant import plant_from, read_plant
from trapwise.readers.units import System
from trapwise.readers.values import Conventions
from trapwise.results.air import AirResult
from trapwise.results.reducers import ReducerResult
from trapwise.results.report import Report
from trapwise.results.traps import TrapResult

FilePath = str | os.PathLike[str]


def advise(
    plant: FilePath | Mapping[str, Any], *, units: System | None = "si", input_units: System | None = None
) -> Report:
    """Recommends for every item of a plant file, or of a mapping with the same keys.

    `units` are those of the messages; None follows the input. `input_units` are those of numbers that have none.
    Raises InputError with every fault found.
    """
    knowledge, conventions = load_knowledge(), Conventions(input_units)
    if isinstance(plant, Mapping):
        return advise_plant(plant_from(plant, knowledge, conventions), knowledge, units)
    return advise_plant(read_plant(Path(plant), knowledge, conventions), knowledge, units)


def select_trap(application: str, *, units: System | None = "si", **facts: Any) -> TrapResult:
    """Chooses and sizes one steam trap.

    >>> select_trap("jacketed-kettle", drainage="gravity", pressure="7 barg").first_choice.type
    'IBLV'
    """
    return advise({"traps": [{"application": application, **facts}]}, units=units).traps[0]


def design_air(*, units: System | None = "si", **facts: Any) -> AirResult:
    """Designs one instrument-air supply.

    >>> design_air(source="oil-free", demand="1 Nm3/h", min_temperature="8 C").treatment
    'refrigeration-dryer'
    """
    return advise({"air": [facts]}, units=units).air[0]


def size_reducer(*, units: System | None = "si", **facts: Any) -> ReducerResult:
    """Sizes one pressure reducer.

    >>> answer = size_reducer(fluid="water", flow="6 m3/h", inlet_pressure="8 barg", outlet_pressure="4.5 barg")
    >>> answer.stages[0].size_dn
    20
    """
    return advise({"reducers": [facts]}, units=units).reducers[0]
