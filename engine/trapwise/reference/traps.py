"""The ratings, a trap type, or an application's table. The tables come from running the rules, so they cannot drift."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from trapwise.core.inference import Run
from trapwise.explaining.wording import Wording, listed
from trapwise.reference.rules import explanation
from trapwise.results.reference import Explanation, Grid
from trapwise.steam import offers
from trapwise.steam.duty import DECISIONS, infer
from trapwise.steam.ratings import Footnote, Ratings

_GOALS = (*DECISIONS, "offered", "no_solution", "feature_codes", "fixed_differential")


class _Case(NamedTuple):
    """`condition` is the flag that was set against its default, if any; `when` is what else decides the case."""

    condition: str
    when: str
    run: Run

    @property
    def first(self) -> str | None:
        return next(iter(offers.offered(self.run)), None)


def _notes(ratings: Ratings, notes: list[Footnote]) -> list[tuple[str, str]]:
    return [(f"{n.code} {ratings.types[n.family].short if n.family else ''}".strip(), n.text) for n in notes]


def _source(ratings: Ratings, wording: Wording) -> tuple[str, str]:
    return "Source", wording.domain.knowledge.cite(ratings.file.source)


def explain_ratings(ratings: Ratings, wording: Wording, code: str | None = None) -> Explanation:
    file = ratings.file
    notes = [
        *_notes(ratings, [each for each in file.footnotes if code in (None, each.code)]),
        _source(ratings, wording),
    ]
    if code is None:
        rows = [[letter, each.feature, *each.ratings] for letter, each in file.codes.items()]
        matrix = Grid(headers=["", "", *(ratings.types[each].short for each in file.families)], rows=rows)
        return explanation("ratings", "A-Q", "How the five families of trap compare", notes, matrix)
    names = wording.fields["first_choice"].choices
    rows = [[names[family], ratings.of(family, code)] for family in file.families]
    duties = [name for name, cases in _all_cases(wording) if any(code in c.run.facts["feature_codes"] for c in cases)]
    points = [("Matters", listed(duties) or "in no application's table"), *notes]
    return explanation(
        "letter", code, f"{code}: {file.codes[code].feature}", points, Grid(headers=["Type", "Rating"], rows=rows)
    )


def explain_type(trap_type: str, ratings: Ratings, wording: Wording) -> Explanation:
    spec, knowledge = ratings.types[trap_type], wording.domain.knowledge
    points = [("Works", spec.works), *_first_for(trap_type, wording)]
    points += _notes(ratings, [each for each in ratings.file.footnotes if each.family == spec.family])
    points.append(("Source", f"{knowledge.cite(spec.source)}; {_source(ratings, wording)[1]}"))
    show = wording.units.show
    bodies = [
        [
            f"{body['material']} {body.get('element', '')}".strip().replace("-", " "),
            show(body["pressure"], "pressure", wording.system),
            show(body["temperature"], "temperature", wording.system) if "temperature" in body else "not given",
            show(body["capacity"], "mass_flow", wording.system),
        ]
        for body in knowledge.table("trap-bodies").rows.values()
        if trap_type in body["types"].split()
    ]
    rated = [[f"{code} {each.feature}", ratings.of(trap_type, code)] for code, each in ratings.file.codes.items()]
    tables = [Grid(headers=["Letter", "Rating"], rows=rated)]
    if bodies:
        tables.append(Grid(headers=["Body", "Pressure", "Temperature", "Capacity"], rows=bodies))
    title = f"{wording.fields['first_choice'].choices[trap_type]} ({trap_type})"
    return explanation("type", trap_type, title, points, *tables)


def _first_for(trap_type: str, wording: Wording) -> list[tuple[str, str]]:
    """The usual duties case by case, then for each condition the applications where it brings this type in."""
    usual, brought_in = [], defaultdict(list)
    for name, cases in _all_cases(wording):
        plain = {case.when: case.first for case in cases if not case.condition}
        if whens := [when for when, first in plain.items() if first == trap_type]:
            usual.append(name if len(whens) == len(plain) else f"{name} ({'; '.join(_joined(whens, plain))})")
        for case in cases:
            if case.condition and case.first == trap_type and plain.get(case.when) != trap_type:
                brought_in[case.condition].append(name)
    points = [("First for", each) for each in usual]
    points += [
        ("First for", f"with {flag}: {listed(list(dict.fromkeys(names)))}") for flag, names in brought_in.items()
    ]
    return points or [("First for", "no duty; it is offered only as an alternative")]


def _joined(chosen: list[str], every: Iterable[str]) -> Iterable[str]:
    """Each chosen case by its shortest beginning that takes in no other case."""
    others = [each for each in every if each not in chosen]

    def shortest(when: str) -> str:
        parts = when.split(", ")
        starts = (", ".join(parts[:count]) for count in range(1, len(parts)))
        return next((start for start in starts if not any(each.startswith(start) for each in others)), when)

    return dict.fromkeys(map(shortest, chosen))


def explain_application(application: str, wording: Wording) -> Explanation:
    cases = list(_cases(application, wording))
    rows = [[", ".join(filter(None, case[:2])) or "usually", *_cells(case.run, wording)] for case in cases]
    fired = [(rule, run) for *_, run in cases for rule, fact, _ in run.plan.fired if fact == "first_choice"]
    points = [("Because", f"{wording.fill(rule.because, run.facts)} ({rule.source})") for rule, run in fired]
    table = Grid(headers=["When", "Use", "Or", "Factor", "Size at", "Letters"], rows=rows)
    title = wording.fields["application"].choices[application]
    return explanation("application", application, title, list(dict.fromkeys(points)), table)


def _cells(run: Run, wording: Wording) -> list[str]:
    first, *others = offers.offered(run) or ("none",)
    usual = offers.factor(run, first)
    named = [
        each if offers.factor(run, each) == usual else f"{each} (x{offers.factor(run, each):g})" for each in others
    ]
    basis = run.facts.get("size_at", "")
    at = wording.text("fixed_differential", run.facts["fixed_differential"]) if basis == "fixed" else basis
    return [first, ", ".join(named), f"{usual:g}" if usual else "by load", at, "".join(run.facts["feature_codes"])]


def _all_cases(wording: Wording) -> Iterator[tuple[str, list[_Case]]]:
    return ((name, list(_cases(name, wording))) for name in wording.fields["application"].choices)


def _cases(application: str, wording: Wording) -> Iterator[_Case]:
    """Each branch of the bare application, then each condition that changes one."""

    def branches(**facts: Any) -> dict[str, Run]:
        duty = infer(wording.domain, {"application": application, **facts}, _GOALS)
        return {_when(supposed, wording): run for supposed, run in duty.branches}

    usual = branches()
    yield from (_Case("", when, run) for when, run in usual.items())
    known = [_cells(run, wording) for run in usual.values()]
    agenda = wording.domain.program(application, _GOALS).agenda
    for name, field in wording.domain.inputs.items():
        if field.kind == "flag" and name in agenda.words:
            flag = {name: not agenda.facts[name].default}
            cases = (_Case(_when(flag, wording), when, run) for when, run in branches(**flag).items())
            yield from (case for case in cases if _cells(case.run, wording) not in known)


def _when(facts: dict[str, Any], wording: Wording) -> str:
    def words(name: str, value: Any) -> str:
        if isinstance(value, bool):
            return name if value else f"not {name}"
        return wording.text(name, value) + (" stages" if name == "stages" else "")

    return ", ".join(words(name, value) for name, value in facts.items())
