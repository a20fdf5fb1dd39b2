"""Findings, from the words that the rules add to each severity."""

from collections.abc import Sequence
from typing import NamedTuple, get_args

from trapwise.core.conditions import Facts
from trapwise.core.inference import Run
from trapwise.core.rules import Rule
from trapwise.explaining.wording import Wording
from trapwise.results.audit import Finding, Severity, Verdict

SEVERITIES: tuple[Severity, ...] = get_args(Severity)


class Found(NamedTuple):
    """A finding without the cost of a pydantic model, for the rows of a large survey."""

    id: str
    severity: Severity
    message: str
    rule: str
    source: str

    def result(self) -> Finding:
        return Finding(**self._asdict())


class Pending(NamedTuple):
    """A finding whose message still needs a case's own numbers."""

    id: str
    severity: Severity
    rule: Rule
    member: dict[str, tuple[str]]

    def worded(self, facts: Facts, wording: Wording) -> Found:
        message = wording.fill(self.rule.because, {**facts, **self.member} if self.member else facts)
        if symptom := self.rule.then.get("failure_symptom"):
            message += f" For causes: trapwise diagnose --symptom {symptom}"
            message += f" --type {facts['installed.type']}" if "installed.type" in facts else ""
        return Found(self.id, self.severity, message, self.rule.id, self.rule.source)


def quotes_figures(rule: Rule, run: Run) -> bool:
    """If not, the rule's text is the same for every case with this plan."""
    return any(run.agenda.facts[name].varied for name in rule.quotes)


def pending(runs: Sequence[Run]) -> list[Pending]:
    """The findings that hold in every one of `runs`, the worst first."""
    first, *others = map(_pending, runs)
    return [entry for key, entry in first.items() if all(key in other for other in others)]


def _pending(run: Run) -> dict[str, Pending]:
    entries: dict[str, Pending] = {}
    for severity in SEVERITIES:
        for word, rule in run.collected(severity) if run.facts.get(severity) else ():
            prefix, _, name = word.removesuffix("}").partition("{")
            for member in run.facts.get(name, ()) if name else ("",):
                entries.setdefault(
                    prefix + member, Pending(prefix + member, severity, rule, {name: (member,)} if name else {})
                )
    return entries


def findings_of(run: Run, wording: Wording) -> list[Finding]:
    return [each.worded(run.facts, wording).result() for each in pending([run])]


def verdict_of(findings: Sequence[Finding], settled: bool) -> Verdict:
    """Of an air supply or a reducer. One serious finding is enough, whatever else is unknown."""
    return "unsuitable" if any(each.severity in SEVERITIES[:2] for each in findings) else "ok" if settled else "unknown"
