"""An audit: the summary and the worst traps, or single items in full."""

from collections.abc import Iterable, Iterator

from trapwise.audit.session import Audit
from trapwise.audit.traps import Judgement
from trapwise.results.audit import AuditedAir, AuditedReducer, AuditedTrap, Summary
from trapwise_cli.views import air, reducer, trap
from trapwise_cli.views.reasons import print_footer
from trapwise_cli.views.screen import Cell, Screen, sentence, text
from trapwise_cli.views.sheet import print_reading

_WORST_SHOWN = 10
_GROUPS_SHOWN = 6
_COLOURS = {"hazard": "bold red", "major": "red", "unsuitable": "bold red", "first-choice": "green", "ok": "green"}


def print_audit(audit: Audit, traps: Iterable[Judgement], in_full: bool, why: bool) -> None:
    screen = Screen(audit.system, knowledge=audit.knowledge)
    currency = audit.prices.currency
    for judgement in traps:
        if in_full:
            _print_trap(screen, audit.result(judgement), currency, why)
            screen.line()
    if not in_full and audit.trap_count:
        _print_summary(screen, audit.summary())
        screen.line()
    for item in audit.air:
        _print_verdict(screen, item, "Instrument air")
        if in_full:
            air.print_air(screen, item, why)
    for valve in audit.reducers:
        _print_verdict(screen, valve, "Pressure reducer")
        if in_full:
            reducer.print_reducer(screen, valve, why)
    if not in_full:
        if sheet := audit.sheet():
            print_reading(screen, sheet)
        screen.line("--tag TAG --why explains one item. --output report.html writes the full report.", "dim")


def _money(amount: float | None, currency: str | None) -> str:
    return "" if amount is None else f"{amount:,.0f} {currency}"


def _finding_rows(item: AuditedTrap | AuditedAir | AuditedReducer) -> Iterator[tuple[str, Cell]]:
    return ((sentence(each.severity), text(each.message, _COLOURS.get(each.severity, ""))) for each in item.findings)


def _print_verdict(screen: Screen, item: AuditedAir | AuditedReducer, title: str) -> None:
    screen.heading(item.tag, title)
    needs = [("Give", screen.keys(item.missing))] if item.verdict == "unknown" and item.missing else []
    screen.fields([("Verdict", text(item.verdict, _COLOURS.get(item.verdict, ""))), *_finding_rows(item), *needs])
    screen.line()


def _print_trap(screen: Screen, item: AuditedTrap, currency: str | None, why: bool) -> None:
    screen.heading(item.tag, trap.title(screen, item) + (f" (row {item.row})" if item.row else ""))
    verdict = text(f"{sentence(item.verdict.replace('-', ' '))}. ", _COLOURS.get(item.verdict, "bold"))
    rows: list[tuple[str, Cell]] = [("Verdict", verdict.append(text(item.verdict_reason, "not bold default")))]
    rows += (row for row in _finding_rows(item) if str(row[1]) not in item.verdict_reason)
    for loss, cost, words in (
        (item.steam_loss_kg_h, item.annual_cost, ""),
        (item.estimated_steam_loss_kg_h, item.estimated_annual_cost, "An estimated "),
    ):
        if loss:
            yearly = f", {_money(cost, currency)} a year" if cost is not None else ""
            method = next(step.source for step in item.trace if "leak" in step.set)
            rows.append(("Loss", f"{words}{screen.quantity(loss, 'mass_flow')}{yearly} ({method})"))
    if item.tests_per_year:
        rows.append(("Test", f"{item.tests_per_year} a year"))
    screen.fields(rows)
    if item.first_choice or item.branches:
        screen.line()
        screen.fields(trap.answer_rows(screen, item))
    print_footer(screen, item, trap.deciding_sources(item), "--why shows each step.", why)


def _print_summary(screen: Screen, summary: Summary) -> None:
    screen.heading(None, f"Audit of {summary.traps} trap{'s' * (summary.traps != 1)}")
    screen.fields(_summary_rows(screen, summary))
    if jobs := summary.work_list:
        screen.line()
        rows: Iterator[list[Cell]] = (
            [
                job.tag or (f"row {job.row}" if job.row else ""),
                text(job.severity, _COLOURS.get(job.severity, "")),
                ", ".join(job.findings),
                "/".join(trap.short(screen, each) for each in job.use.split("/")) if job.use else "",
                "~" * job.estimated + _job_loss(screen, job.steam_loss_kg_h, job.annual_cost, summary.currency),
            ]
            for job in jobs[:_WORST_SHOWN]
        )
        money = "A year" if summary.annual_cost is not None else "Loss"
        screen.table(["Do first", "Severity", "Findings", "Use", money], rows, right=(4,))
        if len(jobs) > _WORST_SHOWN:
            screen.line(f"... and {len(jobs) - _WORST_SHOWN} more jobs in the report.", indent=2)
    for title, groups in (("Area", summary.by_area), ("Application", summary.by_application)):
        if len(groups) > 1:
            screen.line()
            screen.table(
                [title, "Traps", "Failed", "Wrong type", "Loss"],
                (
                    [
                        group.name or "not recorded",
                        str(group.traps),
                        str(group.failed),
                        str(group.verdicts["not-recommended"] + group.verdicts["unsuitable"]),
                        screen.quantity(group.steam_loss_kg_h, "mass_flow"),
                    ]
                    for group in groups[:_GROUPS_SHOWN]
                ),
                right=(1, 2, 3, 4),
            )
            break


def _job_loss(screen: Screen, loss: float | None, cost: float | None, currency: str | None) -> str:
    return (_money(cost, currency) or screen.quantity(loss, "mass_flow")) if loss else ""


def _summary_rows(screen: Screen, summary: Summary) -> Iterator[tuple[str, Cell]]:
    cost = f", {_money(summary.annual_cost, summary.currency)} a year" if summary.annual_cost is not None else ""
    yield (
        "Loss",
        text(f"{screen.quantity(summary.steam_loss_kg_h, 'mass_flow')}{cost}, by {summary.loss_method}", "bold"),
    )
    if summary.annual_steam_t is not None:
        co2 = f", {screen.quantity(summary.annual_co2_t, 'tonnage')} of CO2" if summary.annual_co2_t is not None else ""
        steam, heat = screen.quantity(summary.annual_steam_t, "tonnage"), summary.annual_energy_mwh
        yield "Loss", f"A year: {steam} of steam, {screen.quantity(heat, 'energy')}{co2}"
    if summary.estimated_steam_loss_kg_h:
        money = summary.estimated_annual_cost
        yearly = f" ({_money(money, summary.currency)} a year)" if money is not None else ""
        yield (
            "Loss",
            f"Estimated besides (~): {screen.quantity(summary.estimated_steam_loss_kg_h, 'mass_flow')}{yearly}",
        )
    if summary.unknown_losses:
        yield "Loss", f"Not known for {summary.unknown_losses} of the traps"
    if summary.failure_rate_percent is not None:
        failed = f"{summary.failed_open} open and {summary.failed_closed} closed"
        yield "Failed", f"{failed}: {summary.failure_rate_percent:.0f} % of the {summary.tested} tested"
    yield "Types", ", ".join(f"{count} {name.replace('-', ' ')}" for name, count in summary.verdicts.items() if count)
    if column := summary.most_useful_column:
        yield "Give", f"{column.key}, to help settle {column.rows} of the {summary.verdicts['unknown']} unknown"
    lacking = {"--hours": summary.hours, "--steam-cost": summary.steam_cost, "--emission-factor": summary.annual_co2_t}
    if summary.failed_open and (wanted := [option for option, value in lacking.items() if value is None]):
        yield "Give", f"{', '.join(wanted)}, for the yearly figures"
