"""Finds the decisions for a case. Each decision is kept under the classes of only the facts that it read.

Whole cases seldom repeat, since a plant's types, conditions and pressures combine in thousands of ways. The few facts
behind one round, one fact or one rule repeat far more often, so the planner looks for each of those in turn.
"""

import sys
from collections.abc import Callable, Collection, Hashable, Iterable
from functools import lru_cache
from operator import itemgetter

from trapwise.core.agenda import Agenda
from trapwise.core.classes import Classes, Exact
from trapwise.core.conditions import Facts, is_known
from trapwise.core.deciding import decide
from trapwise.core.matchers import Matcher
from trapwise.core.plans import Decision, Step, keep
from trapwise.core.rules import Fact, Rule

Key = Callable[[Classes], Hashable]


def _key_of(names: Iterable[str]) -> Key:
    distinct = dict.fromkeys(map(sys.intern, names))
    return itemgetter(*distinct) if distinct else lambda _: None


@lru_cache(maxsize=5000)
def _answers(_: type[Matcher], rule: Rule) -> tuple[Key, list[str], dict[Hashable, bool | None]]:
    """Whether a rule's condition was true, false or undecided, in any program that has the rule.

    Of the facts in the list, it asks only whether they are known.
    """
    tests = list(rule.when.tests())
    key_of = _key_of(test.fact for test in tests if test.operator != "known")
    return key_of, [test.fact for test in tests if test.operator == "known"], {}


@lru_cache(maxsize=5000)
def _decisions(_: type[Matcher], fact: Fact, *rules: Rule) -> tuple[Key, dict[Hashable, Decision]]:
    """The decisions made on a fact, in any program that has the same rules for it."""
    return _key_of(name for rule in rules for name in rule.reads), {}


class Round:
    """`steps` holds the steps made so far, each under its `key`."""

    def __init__(self, agenda: Agenda, matcher: Matcher, number: int, names: list[str]) -> None:
        self._agenda, self._matcher, self._number = agenda, matcher, number
        rules = [(name, agenda.producers[name]) for name in names]
        self._facts = [(name, *_decisions(type(matcher), agenda.facts[name], *each)) for name, each in rules]
        self._reads = dict.fromkeys(read for _, each in rules for rule in each for read in rule.reads)
        self._alike: dict[Hashable, Step] = {}
        self.steps: dict[Hashable, Step] = {}
        self.widen(())

    def widen(self, given: Collection[str]) -> None:
        """Most inputs are never given, and stay out of the key. A key that grows cannot match a shorter one."""
        reads = (name for name in self._reads if name in given or self._agenda.producers.get(name))
        self.key = _key_of([*reads, *(name for name, _, _ in self._facts if name in given)])

    def plan(self, facts: Facts, classes: Classes) -> Step:
        decisions: dict[str, Decision] = {}
        matched: list[set[Rule]] = []
        for name, key_of, made in self._facts:
            if name not in facts:
                key = key_of(classes)
                decisions[name] = made.get(key) or keep(made, key, self._decide(name, facts, classes, matched))
        alike = tuple(decisions.values())
        step = self._alike.get(alike) or keep(self._alike, alike, Step(decisions, self._agenda.classify))
        return keep(self.steps, self.key(classes), step)

    def _decide(self, name: str, facts: Facts, classes: Classes, matched: list[set[Rule]]) -> Decision:
        """`matched` takes the matcher's answer, so that it is asked at most once for a step."""
        live: dict[Rule, bool | None] = {}
        for rule in self._agenda.producers[name]:
            key_of, present, answers = _answers(type(self._matcher), rule)
            key = (key_of(classes), *[is_known(facts.get(each)) for each in present]) if present else key_of(classes)
            holds = answers.get(key, ...)
            if holds is ...:
                if not matched:
                    matched.append(self._matcher.matching(self._number, facts))
                holds = keep(answers, key, rule in matched[0] or (None if rule.when.holds(facts) is None else False))
            if holds is not False:
                live[rule] = holds
        names = dict.fromkeys(each for rule in live for each in rule.arguments if is_known(facts.get(each)))
        known = [(each, own if isinstance(own := classes[each], Exact) else None) for each in names]
        return decide(self._agenda.facts[name], tuple(live.items()), tuple(known))
