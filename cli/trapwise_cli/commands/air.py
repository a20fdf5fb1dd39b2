"""`trapwise air`: one instrument-air supply, described by options."""

from typing import Annotated, Any

import typer

import trapwise
from trapwise.loader.knowledge import load_knowledge
from trapwise.loader.layouts import AIR
from trapwise.readers.yaml_file import parse_yaml
from trapwise_cli import options
from trapwise_cli.answer import Asked, show

_DEVICE_HELP = "A device, with its keys as in a plant file: 'count: 2, model: XSP 31'. Repeat it for each kind."


def air(
    devices: Annotated[
        list[str] | None, typer.Option("--device", "--devices", metavar="", help=_DEVICE_HELP, rich_help_panel="Supply")
    ] = None,
    tag: options.Tag = None,
    why: options.Why = False,
    units: options.ShownUnits = None,
    input_units: options.InputUnits = None,
    as_json: options.Json = False,
    **facts: Any,
) -> None:
    """Design an instrument-air supply: dryer, filters, compressor and receiver."""
    asked = Asked(as_json, options.system(units), why, as_options=True)
    item = {
        "tag": tag,
        **options.facts_from(facts),
        "devices": [row for each in devices or () for row in _rows(each)] or None,
    }
    show(trapwise.advise({"air": [item]}, units=asked.system, input_units=options.system(input_units)), asked)


def _rows(written: str) -> list[Any]:
    text = written.strip()
    parsed = parse_yaml(text if text[:1] in ("{", "[") else f"{{{text}}}", "--device")
    rows = parsed if isinstance(parsed, list) else [parsed]
    return [dict(row) if isinstance(row, dict) else row for row in rows]  # a plain dict has no line to report


def register(app: typer.Typer, name: str, heading: str) -> None:
    epilog = options.examples(
        'trapwise air --source oil-free --demand "3 Nm3/h" --min-temperature "-10 C"',
        'trapwise air --source oil-free --min-temperature 18C --device "count: 12, model: RCP 20"',
    )
    command = options.with_facts(air, AIR.load(load_knowledge()).inputs, "devices")
    app.command(name, rich_help_panel=heading, epilog=epilog)(command)
