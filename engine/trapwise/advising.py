"""Answers every item of a plant, or refuses it with all its faults at once."""

from collections.abc import Callable
from typing import Any, TypeVar

from trapwise.errors import InputError, KnowledgeError
from trapwise.explaining.wording import Wording
from trapwise.loader.knowledge import Knowledge
from trapwise.plant import Plant
from trapwise.readers.description import Description
from trapwise.readers.units import System
from trapwise.results.report import Report
from trapwise.sections import SECTIONS

Answer = TypeVar("Answer")


def answer_all(plant: Plant, answer: Callable[[str, Description], Answer]) -> dict[str, list[Answer]]:
    faults = list(plant.faults)
    answers: dict[str, list[Answer]] = {}
    for section, description in plant.items:
        faults += description.faults
        try:
            if not description.faults:
                answers.setdefault(section, []).append(answer(section, description))
        except KnowledgeError:
            raise
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*sorted(faults, key=lambda fault: fault.line or 0))
    return answers


def advise_plant(plant: Plant, knowledge: Knowledge, units: System | None = None) -> Report:
    system = units or plant.system

    def recommend(section: str, description: Description) -> Any:
        layout = SECTIONS[section].layout
        return SECTIONS[section].recommend(description, Wording(layout.load(knowledge), system))

    return Report.model_validate({**answer_all(plant, recommend), "units": system})
