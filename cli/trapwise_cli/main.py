"""Builds the application, and turns every expected failure into one plain message."""

import contextlib
import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

import trapwise
from trapwise.core.matchers import matcher_name

# name: (module, heading in --help). A module is imported only when its command may run.
COMMANDS = {
    "trap": ("trap", "Recommend"),
    "air": ("air", "Recommend"),
    "reducer": ("reducer", "Recommend"),
    "advise": ("advise", "Recommend"),
    "audit": ("audit", "Check what is installed"),
    "diagnose": ("diagnose", "Check what is installed"),
    "explain": ("explain", "Look things up"),
}
_MOST_FAULTS_SHOWN = 50
_WELCOME = """\
trapwise chooses and sizes steam traps, instrument-air treatment and pressure
reducers, and shows its reasons. Three things to try:

  trapwise ask "which trap for a jacketed kettle at 100 psig?"
  trapwise wizard
  trapwise audit --template survey.xlsx

trapwise --help lists every command."""


def _show_version(wanted: bool) -> None:
    if wanted:
        matcher = {"durable": "durable-rules", "python": "python"}[matcher_name()]
        typer.echo(f"trapwise {trapwise.__version__} (matcher: {matcher})")
        raise typer.Exit


def _root(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and the matcher.")
    ] = False,
) -> None:
    """Steam traps, instrument air and pressure reducers: what to use, how large, and why."""
    if context.invoked_subcommand is None:
        typer.echo(_WELCOME)


def build_app(only: str | None = None) -> typer.Typer:
    app = typer.Typer(pretty_exceptions_enable=False, rich_markup_mode="rich")
    app.callback(invoke_without_command=True)(_root)
    for name, (module, heading) in COMMANDS.items():
        if only not in COMMANDS or name == only:
            import_module(f"trapwise_cli.commands.{module}").register(app, name, heading)
    return app


def _report(error: trapwise.InputError) -> None:
    for fault in error.faults[:_MOST_FAULTS_SHOWN]:
        print("".join(each if each.isprintable() else " " for each in str(fault)), file=sys.stderr)
    if len(error.faults) > _MOST_FAULTS_SHOWN:
        print(f"... and {len(error.faults) - _MOST_FAULTS_SHOWN} more faults.", file=sys.stderr)


def run(arguments: list[str]) -> int:
    """Runs one command and gives its exit status."""
    try:
        try:
            build_app(arguments[0] if arguments else None)(arguments, prog_name="trapwise")
        finally:
            sys.stdout.flush()
    except SystemExit as done:
        return int(done.code or 0)
    except trapwise.InputError as error:
        _report(error)
        return 2
    except OSError as error:
        # Or Python would try the same flush again on the way out, and print a traceback.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        print(f"The output could not be written: {error.strerror}.", file=sys.stderr)
        return 2
    return 0


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a tag may hold what a legacy console cannot show
    # Start-up makes many objects and no garbage, so collecting at the usual pace would only slow it.
    gc.freeze()
    gc.set_threshold(100_000)
    sys.exit(run(sys.argv[1:]))
