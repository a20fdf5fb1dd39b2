"""Judges an installed air supply. A drier treatment than is needed is no fault, so the one in place is tried first."""

from typing import Any

from trapwise.air.recommend import chain_of, result_of
from trapwise.air.search import infer
from trapwise.audit.findings import pending, verdict_of
from trapwise.core.branches import Branch
from trapwise.core.conditions import Facts
from trapwise.core.inference import Run
from trapwise.explaining import account
from trapwise.explaining.wording import Wording
from trapwise.readers.description import Description
from trapwise.results.audit import AuditedAir

_DRYERS_DRIEST_FIRST = ("adsorption-dryer", "refrigeration-dryer", "water-cooler")


def judge(description: Description, wording: Wording) -> AuditedAir:
    design = infer(description, wording)
    advice = result_of(design, description, wording)
    branches = [Branch(dict(each.supposed), _as_installed(each.final, wording)) for each in design.searches]
    runs = [branch.run for branch in branches]
    findings = [each.worded(runs[0].facts, wording).result() for each in pending(runs)]
    recorded = "installed.chain" in description.facts
    open_points = any("fails" in run.plan.waiting or (run.facts["major"] and run.facts.get("absent")) for run in runs)
    missing = advice.missing if recorded else ["installed.chain", *advice.missing]
    changes: dict[str, Any] = {"missing": missing, "trace": account.trace([*design.branches(), *branches], wording)}
    return AuditedAir(
        **dict(advice) | changes, findings=findings, verdict=verdict_of(findings, recorded and not open_points)
    )


def _as_installed(recommended: Run, wording: Wording) -> Run:
    facts: Facts = recommended.given
    if "installed.chain" not in facts:
        return recommended
    chain = list(facts["installed.chain"])
    if chain.count("reducing-unit") > 1 and "first-reducing-unit" not in chain:
        chain[chain.index("reducing-unit")] = "first-reducing-unit"
    dryer = next((each for each in _DRYERS_DRIEST_FIRST if each in chain), None)
    candidate = dryer or ("stepped-reduction" if "first-reducing-unit" in chain else "none")
    in_place = {**facts, "installed.chain": tuple(chain), "candidate": candidate, "search": "found"}
    if dryer:
        in_place |= {"dryer_possible": True, "cooling_water": True}
    program = wording.domain.program()
    trial = program.run(in_place)
    will_do = set(trial.facts["fails"]) <= {"not-drainable"} or "chain" not in recommended.facts
    required = tuple(element.id for element in chain_of(trial if will_do else recommended, wording))
    return program.run({**in_place, "required_chain": required})
