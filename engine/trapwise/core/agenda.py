"""Puts facts in rounds, so that each is settled only after everything that its rules read."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from functools import partial
from graphlib import CycleError, TopologicalSorter
from typing import Any

from trapwise.core.plans import keep
from trapwise.core.rules import Fact, Rule
from trapwise.errors import Fault, KnowledgeError

Classes = dict[str, Hashable]
"""For each fact, the class of all values that no rule can tell from its own; None while it is unknown."""


class Exact:
    """The class of one value alone: a word, or a number that the rules state. It is quicker to compare than a list."""

    __slots__ = ()


class _ExactClasses(dict[Any, Exact]):
    def __missing__(self, value: Any) -> Exact:
        return keep(self, value, Exact())


class Agenda:
    """The rules that lead to `goals` (all of them if None), by the fact they set, and those facts by round."""

    def __init__(self, rules: Sequence[Rule], facts: Mapping[str, Fact], goals: Collection[str] | None = None) -> None:
        self.facts = facts
        self.producers: dict[str, list[Rule]] = defaultdict(list)
        for rule in rules:
            for name in rule.sets:
                self.producers[name].append(rule)
        wanted = self._leading_to(self.producers if goals is None else goals)
        self.rules = [rule for rule in rules if not wanted.isdisjoint(rule.sets)]
        self.rounds = self._in_rounds([name for name in facts if name in wanted])

        cuts: dict[str, set[float]] = defaultdict(set)
        self.words: dict[str, set[Any]] = defaultdict(set)
        for test in (test for rule in self.rules for test in rule.when.tests()):
            if test.cut is not None:
                cuts[test.fact].add(test.cut)
            elif test.operator != "known":
                self.words[test.fact].update(test.operand)
        self.cuts = {name: sorted(values) for name, values in cuts.items()}
        self.exact = _ExactClasses().__getitem__
        self.classify = {name: self._classifier(fact) for name, fact in facts.items()}

    def _leading_to(self, goals: Collection[str]) -> set[str]:
        wanted, queue = set(goals), list(goals)
        while queue:
            for rule in self.producers.get(queue.pop(), ()):
                fresh = {*rule.reads, *rule.quotes} - wanted
                wanted |= fresh
                queue += fresh
        return wanted

    def _in_rounds(self, names: list[str]) -> list[list[str]]:
        graph = {name: [read for rule in self.producers.get(name, ()) for read in rule.reads] for name in names}
        sorter = TopologicalSorter(graph)
        try:
            sorter.prepare()
        except CycleError as error:
            raise KnowledgeError(self._cycle(error.args[1])) from None
        rounds = []
        while ready := set(sorter.get_ready()):
            rounds.append([name for name in names if name in ready])
            sorter.done(*ready)
        return rounds

    def _cycle(self, path: list[str]) -> Fault:
        links = [
            next(rule for rule in self.producers[later] if earlier in rule.reads)
            for earlier, later in zip(path, path[1:], strict=False)  # noqa: RUF007
        ]
        blamed = max(links, key=lambda rule: (rule.site, rule.id))
        start = links.index(blamed)
        links, path = links[start:] + links[:start], path[start:-1] + path[: start + 1]
        return Fault(
            f"the rules {', '.join(rule.id for rule in links)} form a cycle: {' -> '.join(path)}. "
            "A rule cannot read a fact that follows from its own conclusion.",
            blamed.file,
            blamed.line,
        )

    def _classifier(self, fact: Fact) -> Callable[[Any], Hashable]:
        """Maps a value to the class of all values that no rule can tell from it."""
        if not fact.varied:
            return self.exact
        if fact.name in self.cuts:
            return partial(bisect, self.cuts[fact.name])
        words = self.words.get(fact.name)
        return (lambda value: value if value in words else ...) if words else (lambda _: ...)
