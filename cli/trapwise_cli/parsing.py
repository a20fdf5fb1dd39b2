"""Typer's commands, with help that fits 80 columns and no time spent on options that were not typed."""

from typing import Any

from typer.core import TyperCommand, TyperGroup


class OutputClosed(Exception):
    """Stands for BrokenPipeError, which typer would turn into a silent exit status of 1."""


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Typer builds a validator for each option, and `trap` has over sixty."""
        typed = {word.partition("=")[0] for word in args if word.startswith("--")}
        names = {each: {*each.opts, *each.secondary_opts} for each in self.params}
        if args and typed <= set().union(*names.values()) and not ctx.resilient_parsing:
            self.params = [each for each in self.params if typed & names[each] or not _can_be_left_out(each)]
        return super().parse_args(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _print_help(self, ctx)


class Group(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise OutputClosed from None

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _print_help(self, ctx)


def _can_be_left_out(parameter: Any) -> bool:
    return parameter.default is None and not parameter.required and all(n.startswith("--") for n in parameter.opts)


def _print_help(command: TyperCommand | TyperGroup, ctx: Any) -> None:
    from trapwise_cli.views.help import print_help

    try:
        print_help(command, ctx)
    except BrokenPipeError:
        raise OutputClosed from None
