"""What the catalogue adds to the record of an installed trap, and the findings that say so."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from trapwise.audit.catalogue_facts import Finder
from trapwise.audit.findings import Found
from trapwise.catalogue.models import Catalogue
from trapwise.catalogue.reading import catalogue_of
from trapwise.core.conditions import Facts
from trapwise.errors import Fault
from trapwise.explaining.wording import Wording
from trapwise.steam.duty import Duty
from trapwise.steam.ratings import Ratings

RULE = "catalogue.installed-model"
_CAPACITY = ("installed.capacity", "installed.capacity_differential")


class Listed(NamedTuple):
    facts: Facts
    findings: list[Found]


class Lister:
    def __init__(self, catalogue: Catalogue, wording: Wording, infer: Callable[[Facts], Duty]) -> None:
        self._finder = Finder(catalogue, Ratings(wording.domain.knowledge).types)
        self._wording, self._infer = wording, infer

    def look_up(self, facts: Facts, faults: Sequence[Fault]) -> Listed:
        doubted, text = [fault.key for fault in faults], self._wording.text
        found, entry, source, problem = self._finder.listing(facts, doubted)
        said = [f"{name.partition('.')[2].replace('_', ' ')} {text(name, value)}" for name, value in found.items()]
        beyond = ""
        if entry and _CAPACITY[0] not in facts and _CAPACITY[0] not in doubted:
            sizing = [run.facts.get("sizing_differential") for run in self._infer(facts).runs]
            if differential := max(filter(None, sizing), default=None):
                at, capacity = entry.nearest_point(differential)
                found |= dict(zip(_CAPACITY, (capacity, at), strict=True))
                said.append(f"capacity {text(_CAPACITY[0], capacity)} at {text(_CAPACITY[1], at)}")
                if at != differential:
                    beyond = f" Its curve does not reach {text(_CAPACITY[1], differential)}, so that is scaled."
        findings = [Found(problem[0], "info", problem[1], RULE, source)] if problem else []
        if said:
            message = f"From the catalogue, for {facts['installed.model']}: {', '.join(said)}.{beyond}"
            findings.insert(0, Found("from-catalogue", "info", message, RULE, source))
        return Listed(found, findings)


def lister_for(wording: Wording, infer: Callable[[Facts], Duty]) -> Lister | None:
    catalogue = catalogue_of(wording.domain.knowledge)
    return Lister(catalogue, wording, infer) if catalogue else None
