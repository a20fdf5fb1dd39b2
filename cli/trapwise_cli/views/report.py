"""A whole report: one item in full, or many as a schedule."""

from trapwise import Report, TrapResult
from trapwise_cli.answer import Asked
from trapwise_cli.views import trap
from trapwise_cli.views.screen import Screen


def print_report(report: Report, asked: Asked) -> None:
    screen = Screen(report.units, asked.as_options)
    if len(report.traps) > 1 and not (asked.why or asked.why_not or asked.tag):
        _print_schedule(screen, report.traps)
        return
    for number, item in enumerate(report.traps):
        if number:
            screen.line()
        if asked.why_not:
            trap.print_why_not(screen, item, asked.why_not)
        else:
            trap.print_trap(screen, item, asked.why)


def _print_schedule(screen: Screen, traps: list[TrapResult]) -> None:
    screen.heading(None, f"Trap schedule: {len(traps)} traps")
    tags = [item.tag or f"#{number}" for number, item in enumerate(traps, 1)]
    rows = [[tag, *_schedule_row(screen, item)] for tag, item in zip(tags, traps, strict=True)]
    screen.table(["Tag", "Application", "Use", "Capacity", "at", "Fit"], rows, right=(3, 4))
    remarks = [(tag, remark) for tag, item in zip(tags, traps, strict=True) for remark in _remarks(screen, item)]
    if remarks:
        screen.line()
        screen.fields(remarks)
    screen.line()
    screen.line("--tag TAG shows one item in full, with its assumptions; add --why for each step.", "dim")


def _schedule_row(screen: Screen, item: TrapResult) -> list[str]:
    first = item.first_choice
    types = [first.type] if first else [each.type for each in item.branches if each.type]
    capacity, differential = (first.required_capacity_kg_h, first.sizing_differential_bar) if first else (None, None)
    return [
        item.application or "?",
        "/".join(trap.short(screen, each) for each in dict.fromkeys(types)) or "none",
        screen.quantity(capacity, "mass_flow"),
        screen.quantity(differential, "pressure_difference"),
        ", ".join(note.id.replace("-", " ") for note in item.accessories),
    ]


def _remarks(screen: Screen, item: TrapResult) -> list[str]:
    return [
        *([f"Give {screen.keys(item.missing)}."] if item.missing else []),
        *(each.message for each in item.warnings),
    ]
