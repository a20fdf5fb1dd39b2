"""`--help`: what a command does, its options under their headings, then examples that can be pasted."""

import inspect
import sys
import textwrap
from collections.abc import Iterable, Iterator
from typing import Any

from trapwise_cli.views.screen import Screen

_NAME_WIDTH = 24


def print_help(command: Any, context: Any) -> None:
    screen = Screen()
    screen.line(f"Usage: {usage(command, context.command_path)}", "bold")
    for paragraph in inspect.cleandoc(command.help or "").split("\n\n"):
        screen.line()
        screen.line(paragraph)
    for heading, entries in sections(command).items():
        screen.line()
        screen.line(heading, "bold")
        sys.stdout.writelines(_lines(entries, screen.console.width))
    if command.epilog:
        screen.line()
        screen.line("Examples", "bold")
        sys.stdout.writelines(f"  {line}\n" for line in command.epilog.splitlines())


def usage(command: Any, path: str) -> str:
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    names = [_name(each) if each.required else f"[{_name(each)}]" for each in arguments]
    return " ".join([path, *(["COMMAND"] if hasattr(command, "commands") else names), "[OPTIONS]"])


def sections(command: Any) -> dict[str, list[tuple[str, str]]]:
    """Each heading's commands or options, with their help."""
    found: dict[str, list[tuple[str, str]]] = {}
    for name, inner in getattr(command, "commands", {}).items():
        summary = inner.short_help or inspect.cleandoc(inner.help).partition("\n")[0]
        found.setdefault(_heading(inner, "Commands"), []).append((name, summary))
    for each in command.params:
        heading = _heading(each, "Arguments" if each.param_type_name == "argument" else "Options")
        if each.help and not each.hidden:
            found.setdefault(heading, []).append((_name(each), each.help))
    return found | ({"Your site": command.site_options} if hasattr(command, "site_options") else {})


def _heading(entry: Any, otherwise: str) -> str:
    return entry.rich_help_panel if isinstance(entry.rich_help_panel, str) else otherwise


def _name(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        return str(parameter.metavar or parameter.name.upper())
    names = f"--[no-]{parameter.opts[0][2:]}" if parameter.secondary_opts else ", ".join(parameter.opts)
    return f"{names} {parameter.metavar or ''}".strip()


def _lines(entries: Iterable[tuple[str, str]], width: int) -> Iterator[str]:
    """A name too long for its column stands whole on a line of its own."""
    margin = " " * (_NAME_WIDTH + 2)
    for name, text in entries:
        if len(name) > _NAME_WIDTH - 2:
            yield f"  {name}\n"
        first = margin if len(name) > _NAME_WIDTH - 2 else f"  {name:<{_NAME_WIDTH}}"
        wrapped = textwrap.fill(
            text, max(width, 50), initial_indent=first, subsequent_indent=margin, break_on_hyphens=False
        )
        yield f"{wrapped}\n"
