"""A judgement as a full result, with the recommendation and its trace."""

from collections.abc import Sequence
from dataclasses import replace

from trapwise.audit.traps import Judge, Judgement
from trapwise.explaining.wording import Wording
from trapwise.results.audit import AuditedTrap
from trapwise.results.common import Step
from trapwise.steam.recommend import result_of


def audited_trap(judge: Judge, judgement: Judgement, headers: Sequence[str]) -> AuditedTrap:
    description, place, wording = judgement.description, judgement.place, judge.wording
    duty = judge.infer(judgement.duty.run.given, None)
    trusted = {name: value for name, value in description.facts.items() if name in duty.run.given}
    advice = dict(result_of(duty, replace(description, facts=trusted), wording))
    lacking = (name for name in advice["missing"] if name not in description.facts)
    advice |= {
        "application": description.facts.get("application"),
        "trace": [*_listing_steps(judgement, wording), *advice["trace"]],
        "given": wording.given(description.facts),
        "missing": list(dict.fromkeys([*judgement.missing, *lacking])),
    }
    return AuditedTrap(
        **advice,
        **judgement.year._asdict(),
        row=place.row,
        area=place.area,
        verdict=judgement.verdict,
        verdict_reason=judgement.reason,
        findings=[each.result() for each in judgement.findings],
        steam_loss_kg_h=judgement.steam_loss_kg_h,
        estimated_steam_loss_kg_h=judgement.estimated_steam_loss_kg_h,
        tests_per_year=judgement.tests_per_year,
        cells=_by_header(headers, place.cells),
    )


def _listing_steps(judgement: Judgement, wording: Wording) -> list[Step]:
    read = {"installed.model": judgement.description.facts.get("installed.model")}
    found = wording.values(judgement.listed)
    said = (each for each in judgement.findings if each.id == "from-catalogue")
    return [Step(rule=each.rule, source=each.source, because=each.message, read=read, set=found) for each in said]


def _by_header(headers: Sequence[str], cells: Sequence[str]) -> dict[str, str]:
    named: dict[str, str] = {}
    for number, (header, cell) in enumerate(zip(headers, cells, strict=False), 1):
        named[header if header and header not in named else f"{header} (column {number})".strip()] = cell
    return named
