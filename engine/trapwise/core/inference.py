"""Runs the rules on one case. Cases that no rule can tell apart share their plans, and differ only in arithmetic."""

import threading
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from trapwise.core.agenda import Agenda
from trapwise.core.conditions import Facts
from trapwise.core.matchers import MATCHERS, Matcher
from trapwise.core.planner import Plan, plan_next
from trapwise.core.rules import Fact, OutOfRange, Rule

_MOST_PLANS = 5000  # then they are forgotten, which bounds memory whatever the input


class Run(NamedTuple):
    """Everything concluded. `outcomes` holds what each formula gave: its value, or why it has none."""

    agenda: Agenda
    given: Facts
    facts: dict[str, Any]
    plan: Plan
    outcomes: dict[Rule, Any]

    def collected(self, name: str) -> list[tuple[str, Rule]]:
        """Each word of a collecting fact, with the rule that added it."""
        memo, key = self.plan.memo, ("collected", name)
        if key not in memo:
            memo[key] = [(word, rule) for rule, fact, _ in self.plan.fired if fact == name for word in rule.then[name]]
        entries: list[tuple[str, Rule]] = memo[key]
        return entries

    def gaps(self) -> list[tuple[Rule, OutOfRange]]:
        return [(rule, outcome) for rule, outcome in self.outcomes.items() if isinstance(outcome, OutOfRange)]


class Program:
    def __init__(
        self, rules: Sequence[Rule], facts: Mapping[str, Fact], matcher: str, goals: Collection[str] | None = None
    ) -> None:
        self.agenda = Agenda(rules, facts, goals)
        self._matcher: Matcher = MATCHERS[matcher](self.agenda)
        self._start = Plan()
        self._plans = 0
        self._lock = threading.Lock()

    def run(self, given: Facts) -> Run:
        """A given fact stands: the rules that would set it are skipped."""
        facts = dict(given)
        outcomes: dict[Rule, Any] = {}
        classify = self.agenda.classify
        plan, signature = self._start, self.agenda.signature(given)
        while True:
            plan = plan.following.get(signature) or self._extend(plan, signature, facts)
            facts.update(plan.constants)
            if not plan.calls:
                return Run(self.agenda, given, facts, plan, outcomes)
            classes: list[Hashable] = []
            for rule, name, function, arguments in plan.calls:
                try:
                    value = outcomes[rule] = function(*arguments(facts))
                except (OutOfRange, ArithmeticError) as error:
                    reason = error.args[0] if isinstance(error, OutOfRange) else f"{rule.id} has no finite result here."
                    outcomes[rule] = OutOfRange(reason)
                    classes.append(None)
                    continue
                if name not in facts or value > facts[name]:
                    facts[name] = value
                classes.append(classify[name](value))
            signature = tuple(classes)

    def _extend(self, before: Plan, signature: Hashable, facts: Facts) -> Plan:
        with self._lock:
            self._plans += 1
            if self._plans > _MOST_PLANS:
                self._start, self._plans = Plan(), 0
            plan = before.following[signature] = plan_next(self.agenda, self._matcher, before, facts)
            return plan
