"""Decides which rules fire, a round at a time, and writes the decision down as a plan that like cases can reuse."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, NamedTuple

from trapwise.core.agenda import Agenda
from trapwise.core.conditions import Facts, is_known
from trapwise.core.matchers import Matcher
from trapwise.core.rules import OutOfRange, Rule
from trapwise.errors import Fault, KnowledgeError


class Firing(NamedTuple):
    rule: Rule
    fact: str
    replaced: tuple[Rule, ...]


class Call(NamedTuple):
    """A formula to run on each case's own numbers."""

    rule: Rule
    fact: str
    function: Callable[..., Any]
    arguments: Callable[[Facts], tuple[Any, ...]]


@dataclass(eq=False)
class Plan:
    """Constants to set and formulas to run. What the formulas give picks the next plan from `following`.

    The history (`fired`, `waiting`, `defaulted`) includes that of the plans before. `memo` is for callers to keep
    whatever else is the same for every case that ends in this plan.
    """

    next_round: int = 0
    fixed: set[str] = field(default_factory=set)
    fired: list[Firing] = field(default_factory=list)
    waiting: dict[str, list[Rule]] = field(default_factory=dict)
    defaulted: list[str] = field(default_factory=list)
    constants: dict[str, Any] = field(default_factory=dict)
    calls: list[Call] = field(default_factory=list)
    following: dict[Hashable, "Plan"] = field(default_factory=dict)
    memo: dict[Hashable, Any] = field(default_factory=dict)


def plan_next(agenda: Agenda, matcher: Matcher, before: Plan, known: Facts) -> Plan:
    """Chains forward from `before` until a formula needs a case's own numbers, or nothing is left to settle."""
    facts = dict(known)
    fixed = before.fixed | {name for name in facts if name in agenda.facts and not agenda.facts[name].varied}
    plan = Plan(before.next_round, fixed, list(before.fired), dict(before.waiting), list(before.defaulted))
    while plan.next_round < len(agenda.rounds) and not plan.calls:
        names = [name for name in agenda.rounds[plan.next_round] if name not in facts]
        contested = any(name in agenda.producers for name in names)
        matched = matcher.matching(plan.next_round, facts) if contested else set()
        for name in names:
            _settle(agenda, plan, name, matched, facts)
        facts |= plan.constants
        plan.next_round += 1
    return plan


def _settle(agenda: Agenda, plan: Plan, name: str, matched: set[Rule], facts: Facts) -> None:
    fact, producers = agenda.facts[name], agenda.producers.get(name, [])
    ready = [rule for rule in producers if rule in matched and all(is_known(facts.get(n)) for n in rule.required)]
    waiting = [r for r in producers if r not in ready and (r in matched or r.when.holds(facts) is None)]
    winners = [rule for rule in ready if not any(rule.id in other.overrides for other in ready)]
    waiting = [rule for rule in waiting if not any(rule.id in other.overrides for other in ready)]
    if fact.merge != "collect":
        # A conclusion that an undecided rule might yet override is not drawn.
        winners = [rule for rule in winners if not any(rule.id in other.overrides for other in waiting)]
    if waiting:
        plan.waiting[name] = waiting
    for other in winners[1:] if fact.merge == "agree" else ():
        if fault := conflict(name, winners[0], other):
            raise KnowledgeError(fault)
    plan.fired += [Firing(rule, name, tuple(r for r in ready if r.id in rule.overrides)) for rule in winners]

    value = None
    if fact.merge == "collect":
        value = tuple(dict.fromkeys(word for rule in winners for word in rule.then[name]))
    elif not winners and not waiting and fact.default is not None:
        value = fact.default
        plan.defaulted.append(name)
    elif winners and all(name in rule.then for rule in winners):
        value = max(rule.then[name] for rule in winners) if fact.merge == "largest" else winners[0].then[name]
    elif winners:
        calls = [_call(plan, rule, name, facts) for rule in winners]
        value = _fold(plan, calls[0], facts) if fact.merge == "agree" else None
        if value is None:
            plan.calls += calls
    if value is not None:
        plan.constants[name] = value
        plan.fixed.add(name)


def _call(plan: Plan, rule: Rule, name: str, facts: Facts) -> Call:
    """Stated values join the facts under private keys, so that one getter fetches every argument."""
    if name in rule.then or not rule.compute:
        return Call(rule, name, lambda: rule.then[name], lambda _: ())
    keys = []
    for operand in rule.compute.operands:
        if operand.fact and is_known(facts.get(operand.fact)):
            keys.append(operand.fact)
        else:
            keys.append(f"{rule.id} {operand.parameter}")
            plan.constants[keys[-1]] = operand.load()
    getter = itemgetter(*keys) if len(keys) > 1 else lambda known: (known[keys[0]],)
    return Call(rule, name, rule.compute.function, getter)


def _fold(plan: Plan, call: Call, facts: Facts) -> Any:
    """A formula's value, if it is the same for every case that reaches this plan."""
    if any(is_known(facts.get(name)) and name not in plan.fixed for name in call.rule.arguments):
        return None
    try:
        return call.function(*call.arguments({**facts, **plan.constants}))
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
