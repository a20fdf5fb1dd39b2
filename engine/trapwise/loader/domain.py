"""A domain's facts and rules, ready to run."""

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any

from trapwise.core.inference import Program
from trapwise.core.matchers import matcher_name
from trapwise.core.rules import Fact, Rule
from trapwise.errors import Fault, InputError, KnowledgeError
from trapwise.loader.compiler import Compiler
from trapwise.loader.knowledge import Knowledge
from trapwise.loader.schema import FactFile, RuleFile, read_knowledge, validated
from trapwise.readers.declarations import WORD_KINDS, Declaration
from trapwise.readers.nearest import quoted, suggestion
from trapwise.readers.values import Field


@dataclass(frozen=True)
class Layout:
    """Where a domain's parts are: files in `knowledge/facts/`, patterns under `rules/`, and modules of formulas.

    Rules are sorted out by the value of `scope` first, which keeps each program small.
    """

    name: str
    facts: tuple[str, ...]
    rules: tuple[str, ...]
    formulas: tuple[str, ...]
    scope: str | None = None

    def load(self, knowledge: Knowledge) -> "Domain":
        if self not in knowledge.memo:
            knowledge.memo[self] = Domain(self, knowledge)
        domain: Domain = knowledge.memo[self]
        return domain


class Domain:
    def __init__(self, layout: Layout, knowledge: Knowledge) -> None:
        self.layout, self.knowledge = layout, knowledge
        self._programs: dict[Any, Program] = {}
        self._declared: dict[str, Field] = {}
        for name in layout.facts:
            self._declare(knowledge.document(f"facts/{name}", FactFile), self._declared)
        self.inputs = {name: field for name, field in self._declared.items() if field.group}

    def _declare(self, file: FactFile, fields: dict[str, Field]) -> None:
        for group, declarations in (*file.inputs.items(), (None, file.derives)):
            for name, spec in declarations.items():
                if name in fields or (spec.is_quantity and spec.kind not in self.knowledge.units.kinds):
                    problem = "is declared twice" if name in fields else f"has the unknown kind {quoted(spec.kind)}"
                    raise KnowledgeError(f"the fact {name} {problem}. Correct its declaration.")
                fields[name] = Field(name, spec, self.knowledge.units, self._choices)
                fields[name].group = group

    def _choices(self, spec: Declaration) -> Mapping[str, str]:
        if spec.choices_in:
            return {word: word.replace("-", " ") for word in self.knowledge.table(spec.choices_in).rows}
        if not spec.choices_of:
            return spec.choices
        return {**(self._declared.get(spec.choices_of) or self.fields[spec.choices_of]).choices, **spec.choices}

    @cached_property
    def _files(self) -> list[tuple[RuleFile, Any, str]]:
        knowledge = self.knowledge
        paths = [path for pattern in self.layout.rules for path in sorted((knowledge.root / "rules").glob(pattern))]
        documents = [(read_knowledge(path), knowledge.name_of(path)) for path in paths]
        return [(validated(RuleFile, raw, file), raw, file) for raw, file in documents]

    @cached_property
    def fields(self) -> Mapping[str, Field]:
        fields = dict(self._declared)
        for spec, _, _ in self._files:
            self._declare(spec, fields)
        return fields

    @cached_property
    def rules(self) -> list[Rule]:
        modules = [
            vars(importlib.import_module(f"trapwise.{name}")) for name in ("core.arithmetic", *self.layout.formulas)
        ]
        formulas: dict[str, Callable[..., Any]] = {
            name: value for module in modules for name, value in module.items() if hasattr(value, "equation")
        }
        knowledge = self.knowledge
        compiler = Compiler(self.fields, formulas, knowledge.units, knowledge.tables, knowledge.cite)
        faults: list[Fault] = []
        rules: dict[str, Rule] = {}
        for spec, raw, file in self._files:
            for rule in compiler.rules(spec, raw, file, False, faults):
                if first := rules.get(rule.id):
                    message = f"this id is already used in {first.file}, line {first.line}. Choose another."
                    faults.append(Fault(message, file, rule.line, rule.id))
                rules[rule.id] = rule
        resolved = [] if faults else _with_overrides_resolved(rules, faults)
        if faults:
            raise KnowledgeError(*faults)
        return resolved

    @cached_property
    def facts(self) -> Mapping[str, Fact]:
        return {name: _as_fact(field) for name, field in self.fields.items()}

    def rules_for(self, scope: str | None) -> list[Rule]:
        known = {self.layout.scope or "": scope}
        rules = self.rules  # read once: threads that race to load them each build their own
        tested = (rule for rule in rules if any(test.fact in known for test in rule.when.tests()))
        outside = {
            rule
            for rule in tested
            if all(
                any(test.fact in known and test.holds(known) is False for test in each) for each in rule.when.clauses
            )
        }
        return [rule for rule in rules if rule not in outside]

    def program(self, scope: str | None = None, goals: tuple[str, ...] | None = None, matcher: str = "") -> Program:
        key = (scope, goals, matcher)
        if key not in self._programs:
            self._programs[key] = Program(self.rules_for(scope), self.facts, matcher or matcher_name(), goals)
        return self._programs[key]


def _as_fact(field: Field) -> Fact:
    spec = field.spec
    try:
        default = None if spec.default is None else field.read(spec.default).value
    except InputError as error:
        raise KnowledgeError(f"the default of {error}") from None
    values = (False, True) if spec.kind == "flag" else tuple(field.choices) if spec.branches else ()
    return Fact(
        field.name,
        askable=bool(field.group or spec.ask_as),
        varied=spec.kind not in WORD_KINDS,
        merge="collect" if spec.kind == "set" else "largest" if spec.largest else "agree",
        default=default,
        branches=values if spec.branches else None,
        ask_as=spec.ask_as,
    )


def _with_overrides_resolved(rules: Mapping[str, Rule], faults: list[Fault]) -> list[Rule]:
    """Expands patterns such as `main.*`, and makes overriding transitive."""
    direct: dict[str, set[str]] = {name: set() for name in rules}
    for rule in rules.values():
        for pattern in rule.overrides:
            named = {name for name in rules if fnmatchcase(name, pattern)} if "*" in pattern else {pattern} & set(rules)
            if not named - {rule.id}:
                message = f"it overrides {quoted(pattern)}, which is no other rule's id. {suggestion(pattern, rules)}"
                faults.append(Fault(message, rule.file, rule.line, rule.id))
            direct[rule.id] |= named - {rule.id}
    resolved = []
    for rule in rules.values():
        reached = set(direct[rule.id])
        while fresh := set().union(*(direct[name] for name in reached)) - reached:
            reached |= fresh
        if rule.id in reached:
            message = "it overrides a rule that overrides it in turn, which is a cycle. Remove one 'overrides'."
            faults.append(Fault(message, rule.file, rule.line, rule.id))
        resolved.append(replace(rule, overrides=frozenset(reached)) if reached else rule)
    return resolved
