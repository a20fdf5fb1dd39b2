"""Decides which rules fire. Each decision is kept under the classes of only the facts that it read.

Whole cases seldom repeat, since a plant's types, conditions and pressures combine in thousands of ways. The few facts
behind one round, one fact or one rule repeat far more often, so the planner looks for each of those in turn.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from operator import itemgetter
from typing import Any

from trapwise.core.agenda import Agenda, Classes, Exact
from trapwise.core.conditions import Facts, is_known
from trapwise.core.matchers import Matcher
from trapwise.core.plans import Call, Decision, Firing, Step, keep
from trapwise.core.rules import OutOfRange, Rule
from trapwise.errors import Fault, KnowledgeError

Holds = Mapping[Rule, bool | None]


def _key_of(names: Iterable[str]) -> Callable[[Classes], Hashable]:
    distinct = dict.fromkeys(names)
    return itemgetter(*distinct) if distinct else lambda _: None


class Round:
    """`steps` holds the steps made so far, each under its `key`."""

    def __init__(self, agenda: Agenda, matcher: Matcher, number: int, names: list[str]) -> None:
        self._agenda, self._matcher, self._number = agenda, matcher, number
        reads = {name: [name, *(each for rule in agenda.producers[name] for each in rule.reads)] for name in names}
        self.key = _key_of(each for names in reads.values() for each in names)
        self.steps: dict[Hashable, Step] = {}
        self._facts: list[tuple[str, Callable[[Classes], Hashable], dict[Hashable, Decision]]] = [
            (name, _key_of(reads[name]), {}) for name in names
        ]
        self._rules: dict[Rule, tuple[Callable[[Classes], Hashable], dict[Hashable, bool | None]]] = {
            rule: (_key_of(test.fact for test in rule.when.tests()), {})
            for name in names
            for rule in agenda.producers[name]
        }

    def plan(self, facts: Facts, classes: Classes) -> Step:
        decisions, holds = {}, None
        for name, key_of, made in self._facts:
            if name in facts:
                continue
            if not (decision := made.get(key := key_of(classes))):
                holds = holds or self._holds(facts, classes)
                decision = keep(made, key, _decide(self._agenda, name, holds, facts, classes))
            decisions[name] = decision
        return keep(self.steps, self.key(classes), Step(decisions))

    def _holds(self, facts: Facts, classes: Classes) -> Holds:
        """Whether each rule's condition is true, false or undecided."""
        holds, matched = {}, None
        for rule, (key_of, known) in self._rules.items():
            try:
                holds[rule] = known[key_of(classes)]
            except KeyError:
                matched = self._matcher.matching(self._number, facts) if matched is None else matched
                answer = rule in matched or (None if rule.when.holds(facts) is None else False)
                holds[rule] = keep(known, key_of(classes), answer)
        return holds


def _decide(agenda: Agenda, name: str, holds: Holds, facts: Facts, classes: Classes) -> Decision:
    fact, live = agenda.facts[name], [rule for rule in agenda.producers[name] if holds[rule] is not False]
    ready = [rule for rule in live if holds[rule] and all(is_known(facts.get(each)) for each in rule.required)]
    overridden = {each for rule in ready for each in rule.overrides}
    waiting = [rule for rule in live if rule not in ready and rule.id not in overridden]
    winners = [rule for rule in ready if rule.id not in overridden]
    if fact.merge != "collect":
        # A conclusion that an undecided rule might yet override is not drawn.
        winners = [rule for rule in winners if not any(rule.id in other.overrides for other in waiting)]
    for other in winners[1:] if fact.merge == "agree" else ():
        if fault := conflict(name, winners[0], other):
            raise KnowledgeError(fault)
    fired = [Firing(rule, name, tuple([each for each in ready if each.id in rule.overrides])) for rule in winners]
    decision = Decision(fired, waiting)

    value = None
    if fact.merge == "collect":
        decision.words = [(word, rule) for rule in winners for word in rule.then[name]]
        value = tuple(dict(decision.words))
    elif not winners and not waiting and fact.default is not None:
        value, decision.defaulted = fact.default, True
    elif winners and all(name in rule.then for rule in winners):
        value = max(rule.then[name] for rule in winners) if fact.merge == "largest" else winners[0].then[name]
    elif winners:
        calls = [Call(rule, name, *_bound(decision, rule, name, facts), agenda.classify[name]) for rule in winners]
        read = (each for each in winners[0].arguments if is_known(facts.get(each)))
        if fact.merge == "agree" and all(type(classes[each]) is Exact for each in read):
            # Nothing that it reads differs between such cases, so it is worked out once.
            value = _value(calls[0], {**facts, **decision.constants})
        decision.calls = calls if value is None else []
    if value is not None:
        decision.constants, decision.classes = {name: value}, {name: agenda.exact(value)}
    return decision


def _bound(
    decision: Decision, rule: Rule, name: str, facts: Facts
) -> tuple[Callable[..., Any], Callable[[Facts], tuple[Any, ...]]]:
    """Stated values join the facts under private keys, so that one getter fetches every argument."""
    if name in rule.then or not rule.compute:
        return lambda: rule.then[name], lambda _: ()
    keys = []
    for operand in rule.compute.operands:
        if operand.fact and is_known(facts.get(operand.fact)):
            keys.append(operand.fact)
        else:
            keys.append(f"{rule.id} {operand.parameter}")
            decision.constants[keys[-1]] = operand.load()
    return rule.compute.function, itemgetter(*keys) if len(keys) > 1 else lambda known: (known[keys[0]],)


def _value(call: Call, facts: Facts) -> Any:
    try:
        return call.function(*call.arguments(facts))
    except (OutOfRange, ArithmeticError):
        return None


def conflict(name: str, first: Rule, second: Rule) -> Fault | None:
    """What is wrong if both rules set the fact, laid at the door of a site's rule rather than ours."""
    if name in first.then and first.then[name] == second.then.get(name):
        return None
    ours, blamed = sorted((first, second), key=lambda rule: rule.site)
    message = (
        f"the rules {blamed.id} and {ours.id} both apply and set {name} differently. "
        f"Narrow one of them, or add 'overrides: [{ours.id}]' to {blamed.id}."
    )
    return Fault(message, blamed.file, blamed.line, key=name)
