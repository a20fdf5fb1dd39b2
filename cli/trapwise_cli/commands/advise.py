"""`trapwise advise`: everything in a plant file."""

from pathlib import Path
from typing import Annotated

import typer

import trapwise
from trapwise_cli import options
from trapwise_cli.answer import Asked, show


def advise(
    plant: Annotated[Path, typer.Argument(help="A plant file, in YAML or JSON.", show_default=False)],
    tag: options.OnlyTag = None,
    why: options.Why = False,
    why_not: options.WhyNot = None,
    units: options.ShownUnits = None,
    input_units: options.InputUnits = None,
    as_json: options.Json = False,
) -> None:
    """Recommend for everything in a plant file."""
    asked = Asked(as_json, options.system(units), why, why_not, tag)
    show(trapwise.advise(plant, units=asked.system, input_units=options.system(input_units)), asked)


def register(app: typer.Typer, name: str, heading: str) -> None:
    epilog = options.examples("trapwise advise examples/dairy.yaml", "trapwise advise plant.yaml --tag K-101 --why")
    app.command(name, rich_help_panel=heading, epilog=epilog)(advise)
